//! `make check-projects`: `compare` and `reduce` on the projects of `reports/projects.yaml`.

use std::fs;

use pretty_assertions::assert_eq;
use serde_json::Value;

use crate::{given, list, quoted, run, text};

fn compared(compiler: &str) -> Vec<Value> {
    let (all, _) = run(&format!(
        "compare reports/projects.yaml -c {compiler} --against {}",
        given("DART_SASS")
    ));
    list(&all, "results").to_vec()
}

/// Reduces as `compare` says to, and runs the case on both sides.
fn check_reduction(result: &Value, compiler: &str) {
    let folder = tempfile::tempdir().unwrap();
    let case = quoted(&folder.path().join("case.hrx"));
    let command = text(result, "command")
        .strip_prefix("sass-conform ")
        .unwrap();
    let (reduced, _) = run(&format!("{command} --out {case}"));
    let (lines, seconds, compilations) = (
        &reduced["lines"],
        &reduced["seconds"],
        &reduced["compilations"],
    );
    println!(
        "{} on {}: {lines} lines, {:.1} s, {compilations} compilations",
        result["name"],
        reduced["implementation"]["name"],
        seconds.as_f64().unwrap()
    );
    assert!(lines.as_u64().unwrap() <= 15, "{}", reduced["files"]);
    let status = |compiler: &str| run(&format!("{case} -c {compiler}")).0["results"][0].clone();
    assert_eq!(status(&given("DART_SASS"))["status"], "pass");
    assert_eq!(status(compiler)["kind"], result["kind"]);
}

#[test]
#[ignore = "make check-projects"]
fn each_project_that_a_compiler_can_not_compile_reduces_to_a_few_lines() {
    for (compiler, expected) in [
        ("GRASS", &["CoreUI", "USWDS", "Pico", "Milligram"][..]),
        ("SASSO", &["Bulma", "PatternFly", "CoreUI"]),
    ] {
        let mut failures = compared(&given(compiler));
        failures.retain(|it| !["same", "equivalent", "different"].contains(&text(it, "status")));
        assert_eq!(
            failures
                .iter()
                .map(|it| text(it, "name"))
                .collect::<Vec<_>>(),
            expected
        );
        failures
            .iter()
            .for_each(|it| check_reduction(it, &given(compiler)));
    }
}

#[test]
#[ignore = "make check-projects"]
fn compressed_css_is_equivalent_to_expanded() {
    let results = compared(&format!(
        "{} --cmd-args=--style=compressed",
        given("DART_SASS")
    ));
    let statuses: Vec<_> = results.iter().map(|it| text(it, "status")).collect();
    assert_eq!(statuses, ["equivalent"; 11]);
}

#[cfg(unix)]
#[test]
#[ignore = "make check-projects"]
fn one_changed_declaration_of_bootstrap_reduces_to_a_few_lines() {
    use std::os::unix::fs::PermissionsExt;
    let folder = tempfile::tempdir().unwrap();
    let wrapper = folder.path().join("wrapper");
    let change = "s/width: 41.66666667%/width: 41%/";
    fs::write(
        &wrapper,
        format!(
            "#!/bin/sh\ncss=$({} \"$@\") || exit\nprintf '%s\\n' \"$css\" | sed '{change}'\n",
            given("DART_SASS")
        ),
    )
    .unwrap();
    fs::set_permissions(&wrapper, fs::Permissions::from_mode(0o755)).unwrap();
    let compiler = format!("{} --protocol cli", quoted(&wrapper));
    let bootstrap = &compared(&compiler)[0];
    assert_eq!(bootstrap["status"], "different");
    check_reduction(bootstrap, &compiler);
}

#[test]
#[ignore = "make check-projects"]
fn reported_wrong_css_gets_its_status() {
    let folder = tempfile::tempdir().unwrap();
    let inputs = std::path::Path::new(&std::env::var("INPUTS").unwrap()).join("wrong-css.jsonl");
    for line in fs::read_to_string(inputs).unwrap().lines() {
        let row: Value = serde_json::from_str(line).unwrap();
        let entry = folder.path().join("a.scss");
        fs::write(&entry, text(&row, "text")).unwrap();
        let compiler = given(
            &text(&row, "compiler")
                .replace("libsass", "sassc")
                .to_uppercase(),
        );
        let (all, _) = run(&format!(
            "compare {} -c {compiler} --against {}",
            quoted(&entry),
            given("DART_SASS")
        ));
        assert_eq!(all["results"][0]["status"], row["status"], "{line}");
    }
}
