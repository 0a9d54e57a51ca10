//! Checks that need real compilers and projects. Each names its `make` target.

mod programs;
mod projects;
mod triage;

use std::path::Path;
use std::process::Command;

use serde_json::Value;

const BINARY: &str = env!("CARGO_BIN_EXE_sass-conform");

/// What a variable of the Makefile holds, as one word of a shell.
fn given(variable: &str) -> String {
    quoted(&std::path::absolute(std::env::var(variable).expect(variable)).unwrap())
}

fn quoted(path: &Path) -> String {
    shlex::try_quote(path.to_str().unwrap()).unwrap().into()
}

/// Dart Sass, with the `faults` of [`run_with`].
fn planted() -> String {
    quoted(&Path::new(BINARY).with_file_name("examples/planted-faults"))
}

fn run(arguments: &str) -> (Value, String) {
    run_with(arguments, "")
}

/// The JSON, and what was printed for people.
fn run_with(arguments: &str, faults: &str) -> (Value, String) {
    let folder = tempfile::tempdir().unwrap();
    let json = folder.path().join("out.json");
    let mut command = Command::new(BINARY);
    command
        .args(shlex::split(arguments).unwrap())
        .arg("--json")
        .arg(&json);
    command.env("FAULTS", faults).env(
        "DART_SASS",
        std::path::absolute(std::env::var("DART_SASS").unwrap()).unwrap(),
    );
    let output = command.output().unwrap();
    let written = std::fs::read(json)
        .unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr)));
    (
        serde_json::from_slice(&written).unwrap(),
        String::from_utf8(output.stdout).unwrap(),
    )
}

fn list<'a>(document: &'a Value, name: &str) -> &'a [Value] {
    document[name].as_array().unwrap()
}

fn text<'a>(document: &'a Value, name: &str) -> &'a str {
    document[name].as_str().unwrap()
}
