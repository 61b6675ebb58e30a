// SPDX-License-Identifier: MIT
//! A user's build script, which compiles the tables that panelspec-gen wrote.

fn main() {
    let script = r#"cd "$OUT_DIR" &&
        cc -fPIC -I"$DEP_PANELSPEC_INCLUDE" -c "$CARGO_MANIFEST_DIR"/tables/*.c &&
        ar crs libacme.a *.o"#;
    assert!(std::process::Command::new("sh").args(["-c", script]).status().unwrap().success());
    println!("cargo:rustc-link-search={}", std::env::var("OUT_DIR").unwrap());
    println!("cargo:rustc-link-arg=-lacme");
}
