//! `sass-conform fuzz`. The fake compiler accepts anything, so it has bugs to find.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::Stdio;

use serde_json::Value;

use super::misbehaviour::eventually;
use super::{Project, Run, compiler};

const SHORT_SEARCH: &str =
    "fuzz -c ./fake --subject media-query --mode css --seed 1 --inputs 40 -j 1";

fn findings(run: &Run) -> &[Value] {
    run.json["findings"].as_array().expect(&run.stderr)
}

fn write_script(project: &Project, name: &str, body: &str) {
    project.write(name, format!("#!/bin/sh\n{body}\n"));
    fs::set_permissions(project.path(name), fs::Permissions::from_mode(0o755)).unwrap();
}

#[test]
fn a_finding_is_shrunk_and_saved_with_a_command_that_fails() {
    let project = Project::new(&[]);
    let run = project.run(SHORT_SEARCH);
    assert_eq!((run.exit, &run.json["inputs"]), (1, &40.into()));
    let is_acceptance = |it: &&Value| it["kind"] == "wrong-acceptance";
    let finding = findings(&run).iter().find(is_acceptance).unwrap();
    assert!(finding["input"].as_str().unwrap().len() < 5, "{finding}");
    assert_eq!(project.run(finding["case"].as_str().unwrap()).exit, 0);
    let command = finding["command"].as_str().unwrap();
    let arguments = command.strip_prefix("sass-conform ").unwrap();
    assert_eq!(project.run(arguments).exit, 1);
    assert_eq!(findings(&run), findings(&project.run(SHORT_SEARCH)));
}

#[test]
fn a_baseline_leaves_out_what_it_was_updated_with() {
    let project = Project::new(&[]);
    let search = format!("{SHORT_SEARCH} --baseline known.yaml");
    let first = project.run(&format!("{search} --update-baseline"));
    assert_eq!((first.exit, findings(&first).is_empty()), (0, false));
    let second = project.run(&search);
    assert_eq!((second.exit, findings(&second)), (0, &[][..]));
    assert!(second.json["known"].as_u64() > Some(0));
}

#[test]
fn a_broken_baseline_is_refused_with_its_line() {
    let project = Project::new(&[("known.yaml", "known:\n  - {kind: crash}\n")]);
    let run = project.run(&format!("{SHORT_SEARCH} --baseline known.yaml"));
    assert_eq!(run.exit, 2);
    assert!(run.stderr.contains("known.yaml:2"), "{}", run.stderr);
    assert!(run.stderr.contains("an entry needs a `cause`"));
}

#[test]
#[cfg(unix)]
fn an_interrupt_keeps_what_was_found() {
    let project = Project::new(&[]);
    let script = r#"echo >>"${0%/*}/calls"; exec "${0%/*}/fake" "$@""#;
    write_script(&project, "counting", script);
    let arguments =
        "fuzz -c ./counting --protocol cli --subject name --seconds 100 --json out.json";
    let mut command = project.command(arguments);
    let mut search = command.stdout(Stdio::null()).spawn().unwrap();
    let calls = || fs::metadata(project.path("calls")).map_or(0, |it| it.len());
    eventually("the search is under way", || calls() > 300);
    crate::press_ctrl_c(&search);
    assert_eq!(search.wait().unwrap().code(), Some(130));
    let report: Value = serde_json::from_str(&project.read("out.json")).unwrap();
    assert_eq!(report["interrupted"], true);
    let saved = report["findings"][0]["case"].as_str().unwrap();
    assert!(project.read(saved).contains("To reproduce"));
    assert_eq!(fs::read_dir(project.path("tmp")).unwrap().count(), 0);
}

#[test]
fn each_known_finding_of_dart_sass_names_an_erratum_or_a_bug() {
    let errata = include_str!("../../../spec/errata.md").to_lowercase();
    let headings = errata.lines().filter_map(|it| it.strip_prefix("## "));
    let anchors: Vec<_> = headings.map(|it| it.replace(' ', "-")).collect();
    let file: serde_yaml::Value =
        serde_yaml::from_str(include_str!("../../../reports/known/dart-sass.yaml")).unwrap();
    let bugs = super::bugs::listed();
    for entry in file["known"].as_sequence().unwrap() {
        let is_erratum = anchors.iter().any(|it| entry["erratum"] == **it);
        let is_bug = bugs.iter().any(|it| entry["reason"] == it.name);
        assert!(is_erratum || is_bug, "{entry:?}");
    }
}

#[test]
#[ignore = "needs Dart Sass: make check-fuzz"]
fn a_refused_operator_is_found_and_shrunk() {
    let project = Project::new(&[]);
    let refusal = r#"for input; do :; done
if [ -f "$input" ] && grep -q '>=' "$input"; then echo 'Error: expected ")".' >&2; exit 65; fi"#;
    let script = format!("{refusal}\nexec {} \"$@\"", compiler("DART_SASS"));
    write_script(&project, "wrapper", &script);
    let run = project.run("fuzz -c ./wrapper --protocol cli --subject media-query --seconds 30");
    let shows_it = |finding: &Value| {
        let input = finding["input"].as_str().unwrap();
        finding["kind"] == "wrong-rejection" && input.contains(">=") && input.len() < 20
    };
    assert!(findings(&run).iter().any(shows_it), "{}", run.stdout);
}

#[test]
#[ignore = "needs Dart Sass: make check-fuzz"]
fn dart_sass_seldom_departs_where_no_erratum_says_so() {
    let known = include_str!("../../../reports/known/dart-sass.yaml");
    let run = Project::new(&[("known.yaml", known)]).run(&format!(
        "fuzz -c {} --baseline known.yaml --timeout 3 --seed 1 --inputs 50000",
        compiler("DART_SASS")
    ));
    // At the goal of 5 in a million, 0.25 are due here, and more than 2 once in 460 tries.
    let unexplained = run.json["unexplained"].as_u64().expect(&run.stderr);
    assert!(unexplained <= 2, "{}", run.stdout);
}
