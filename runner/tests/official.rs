//! Each case of sass-spec gets the verdict that the official runner gives it.
//!
//! `make check-official` sets the variables: `SASS_SPEC`, `VERDICTS` and a path for each compiler.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;

fn path(variable: &str) -> PathBuf {
    let value = std::env::var_os(variable).filter(|it| !it.is_empty());
    value.unwrap_or_else(|| panic!("set {variable}")).into()
}

/// The verdicts in one column of the table, by case.
fn official(column: &str) -> BTreeMap<String, String> {
    let table = std::fs::read_to_string(path("VERDICTS").join("official-runner.tsv")).unwrap();
    let mut rows = table.lines().map(|row| row.split('\t').collect::<Vec<_>>());
    let column = rows
        .next()
        .unwrap()
        .iter()
        .position(|it| *it == column)
        .unwrap();
    rows.map(|row| (row[0].to_owned(), row[column].to_owned()))
        .collect()
}

fn agrees(column: &str, compiler: &str, protocol: &str) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sass-conform"));
    command
        .arg(path("SASS_SPEC").join("spec"))
        .arg("-c")
        .arg(path(compiler));
    let output = command
        .args(["--protocol", protocol, "--json", "-"])
        .output()
        .unwrap();
    let json: Value = serde_json::from_slice(&output.stdout)
        .unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr)));
    let mut expected = official(column);
    let mut differences = Vec::new();
    for result in json["results"].as_array().unwrap() {
        let id = result["id"].as_str().unwrap();
        let ours = match result["status"].as_str().unwrap() {
            "crash" | "timeout" => "fail",
            status => status,
        };
        match expected.remove(id).as_deref() {
            Some("varies") if ours == "pass" || ours == "fail" => {}
            Some(theirs) if theirs == ours => {}
            theirs => differences.push(format!("{id}: {ours}, not {theirs:?}")),
        }
    }
    differences.extend(expected.keys().map(|id| format!("{id}: not run")));
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

#[test]
#[ignore = "run by `make check-official`"]
fn dart_sass_1_embedded() {
    agrees("dart-sass-1.102.0", "DART_SASS", "embedded");
}

#[test]
#[ignore = "run by `make check-official`"]
fn dart_sass_1_command() {
    agrees("dart-sass-1.102.0", "DART_SASS", "cli");
}

#[test]
#[ignore = "run by `make check-official`"]
fn dart_sass_2_embedded() {
    agrees("dart-sass-2.1.0", "DART_SASS_2", "embedded");
}

#[test]
#[ignore = "run by `make check-official`"]
fn grass() {
    agrees("grass-0.13.4", "GRASS", "auto");
}

#[test]
#[ignore = "run by `make check-official`"]
fn rsass() {
    agrees("rsass-cli-0.29.0", "RSASS", "auto");
}
