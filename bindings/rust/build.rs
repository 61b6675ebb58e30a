// SPDX-License-Identifier: MIT
//! Compiles the C library, and lists the built-in panels' accessors.
//!
//! `c/` links to the repository's sources, so `cargo vendor` and `cargo package` take them along.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

fn variable(name: &str) -> Option<String> {
    println!("cargo:rerun-if-env-changed={name}");
    env::var(name).ok().filter(|value| !value.trim().is_empty())
}

/// A setting such as CC, under the names that cross builds commonly give it.
fn setting(name: &str) -> Option<String> {
    let target = env::var("TARGET").unwrap();
    let side = if is_cross() { "TARGET" } else { "HOST" };
    variable(&format!("{name}_{target}"))
        .or_else(|| variable(&format!("{name}_{}", target.replace(['-', '.'], "_"))))
        .or_else(|| variable(&format!("{side}_{name}")))
        .or_else(|| variable(name))
}

fn is_cross() -> bool {
    env::var("TARGET") != env::var("HOST")
}

fn tool(command_line: &str) -> Command {
    let mut words = command_line.split_whitespace();
    let mut command = Command::new(words.next().unwrap());
    command.args(words);
    command
}

fn run(command: &mut Command) {
    match command.status() {
        Ok(status) if status.success() => {}
        Ok(status) => panic!("{command:?} failed, with {status}"),
        Err(error) => panic!("cannot run {:?}: {error}", command.get_program()),
    }
}

fn compiler() -> Command {
    let mut command = tool(&setting("CC").unwrap_or_else(|| {
        assert!(
            !is_cross(),
            "set CC, and CFLAGS if need be, to compile C for {}",
            env::var("TARGET").unwrap()
        );
        "cc".into()
    }));
    command.args(["-std=c99", "-ffunction-sections", "-fdata-sections", "-c"]);
    command.arg(match env::var("OPT_LEVEL").unwrap().as_str() {
        "z" => "-Os".into(),
        level => format!("-O{level}"),
    });
    let hosted = env::var_os("CARGO_CFG_UNIX").is_some();
    command.arg(if hosted { "-fPIC" } else { "-ffreestanding" });
    command.args(setting("CFLAGS").unwrap_or_default().split_whitespace());
    command
}

fn sources(directory: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(directory)
        .unwrap_or_else(|error| panic!("cannot read {}: {error}", directory.display()))
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension() == Some("c".as_ref()))
        .collect();
    paths.sort();
    paths
}

fn build_library(c: &Path, out: &Path) {
    let archive = out.join("libpanelspec.a");
    let mut archiver = tool(&setting("AR").unwrap_or_else(|| "ar".into()));
    archiver.arg("crs").arg(&archive);
    let all = [sources(&c.join("src")), sources(&c.join("src/generated"))];
    for (index, source) in all.concat().iter().enumerate() {
        let stem = source.file_stem().unwrap().to_string_lossy();
        let object = out.join(format!("{index}-{stem}.o"));
        let mut command = compiler();
        command.arg("-I").arg(c.join("include"));
        run(command.arg(source).arg("-o").arg(&object));
        archiver.arg(object);
    }
    // An old archive would keep the members of sources that have since gone.
    let _ = fs::remove_file(&archive);
    run(&mut archiver);
}

fn accessor(symbol: &str) -> Option<String> {
    let (name, suffix, result) = match symbol.strip_prefix("panelspec_")?.split_once('_')? {
        ("panel", name) => (name, "", "&'static Panel"),
        ("plan", name) => (name, "_plan", "Option<&'static Plan>"),
        _ => return None,
    };
    let prefix = if name.starts_with(|first: char| first.is_ascii_digit()) { "_" } else { "" };
    Some(format!("accessor!({prefix}{name}{suffix}, {symbol}, {result});\n"))
}

fn list_accessors(c: &Path, out: &Path) {
    let header = fs::read_to_string(c.join("include/panelspec/builtin.h")).unwrap();
    let lines: Vec<_> = header
        .split("(void);")
        .filter_map(|text| text.rsplit(['*', '\n']).next())
        .filter_map(accessor)
        .collect();
    fs::write(out.join("accessors.rs"), lines.concat()).unwrap();
}

fn main() {
    let c = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap()).join("c");
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap());
    build_library(&c, &out);
    list_accessors(&c, &out);

    println!("cargo:rerun-if-changed=c/include");
    println!("cargo:rerun-if-changed=c/src");
    println!("cargo:rustc-link-search=native={}", out.display());
    println!("cargo:rustc-link-lib=static=panelspec");
    // DEP_PANELSPEC_INCLUDE, for a build script that compiles its own generated tables.
    println!("cargo:include={}", c.join("include").display());
}
