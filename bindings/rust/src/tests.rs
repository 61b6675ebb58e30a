// SPDX-License-Identifier: MIT
//! Compares the binding with the C headers, as the C compiler reads them.

use crate::generated::{constants, records};
use std::collections::BTreeSet;
use std::io::Write;
use std::process::{Command, Output, Stdio};
use std::{env, fs};

const CRATE: &str = env!("CARGO_MANIFEST_DIR");

fn compile(flag: &str, source: &str) -> Output {
    let command_line = env::var("CC").unwrap_or_else(|_| "cc".into());
    let words: Vec<_> = command_line.split_whitespace().collect();
    let mut compiler = Command::new(words[0])
        .args(&words[1..])
        .args([flag, "-xc", "-", &format!("-I{CRATE}/c/include")])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let text = format!("#include <panelspec/panelspec.h>\n{source}");
    let mut input = compiler.stdin.take().unwrap();
    input.write_all(text.as_bytes()).unwrap();
    drop(input);
    compiler.wait_with_output().unwrap()
}

fn assert_in_c<N: std::fmt::Display, V: std::fmt::Display>(pairs: &[(N, V)]) {
    let lines: Vec<_> = pairs
        .iter()
        .map(|(name, value)| format!("_Static_assert({name} == {value}, \"{name}\");\n"))
        .collect();
    let output = compile("-fsyntax-only", &lines.concat());
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

/// The identifiers with a prefix that come before `next`.
fn names(text: &str, prefix: &str, next: &str) -> BTreeSet<String> {
    let mut parts: Vec<_> = text.split(next).collect();
    parts.pop();
    parts
        .iter()
        .filter_map(|part| part.rsplit(|c: char| !c.is_alphanumeric() && c != '_').next())
        .filter(|name| name.starts_with(prefix))
        .map(String::from)
        .collect()
}

fn headers() -> String {
    String::from_utf8(compile("-E", "").stdout).unwrap()
}

#[test]
fn every_struct_is_laid_out_as_in_c() {
    let layouts = records::layouts();
    assert_in_c(&layouts);
    let structs: Vec<_> = layouts.iter().map(|(text, _)| text.as_str()).collect();
    let enums_removed = headers().replace("enum panelspec_", "enum ");
    assert_eq!(
        names(&structs.concat(), "panelspec_", ")"),
        names(&enums_removed, "panelspec_", " {")
    );
}

#[test]
#[should_panic(expected = "PANELSPEC_LINE_SIGNAL")]
fn a_wrong_value_is_noticed() {
    assert_in_c(&[("PANELSPEC_LINE_SIGNAL", 2)]);
}

#[test]
fn every_constant_has_its_value_in_c() {
    let mut all = constants::CONSTANTS.to_vec();
    all.extend([("PANELSPEC_OK", crate::OK.into()), ("PANELSPEC_PENDING", crate::PENDING.into())]);
    let bound: BTreeSet<_> = all.iter().map(|(name, _)| name.to_string()).collect();
    assert_eq!(bound, names(&headers(), "PANELSPEC_", " ="));
    all.extend([
        ("PANELSPEC_ABSENT", crate::ABSENT.into()),
        ("PANELSPEC_NONE", crate::NONE.into()),
        ("PANELSPEC_LOAD_OVERHEAD", crate::LOAD_OVERHEAD as i64),
        ("PANELSPEC_MAX_DELAY_US", crate::MAX_DELAY_US.into()),
        ("PANELSPEC_MAX_LINES", crate::MAX_LINES.into()),
        ("PANELSPEC_NANOSECOND_HZ", crate::NANOSECOND_HZ.into()),
        ("PANELSPEC_SHADE_MAX", crate::SHADE_MAX.into()),
    ]);
    assert_in_c(&all);
}

#[test]
fn every_function_is_called() {
    let mut source = include_str!(concat!(env!("OUT_DIR"), "/accessors.rs")).replace(',', "(");
    for entry in fs::read_dir(format!("{CRATE}/src")).unwrap() {
        source += &fs::read_to_string(entry.unwrap().path()).unwrap_or_default();
    }
    let code: Vec<_> = source.lines().filter(|line| !line.trim().starts_with("//")).collect();
    let mut declared = names(&headers(), "panelspec_", "(");
    declared.retain(|name| !name.ends_with("_fn"));
    assert_eq!(names(&code.join("\n"), "panelspec_", "("), declared);
}

#[test]
fn the_crate_has_the_version_of_the_library() {
    let version = crate::version();
    let dotted = format!("{}.{}.{}", version / 10000, version / 100 % 100, version % 100);
    assert_eq!(dotted, env!("CARGO_PKG_VERSION"));
}
