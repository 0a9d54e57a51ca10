//! The in-process harness, called as `cargo test` and nextest call a test target.

use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

use pretty_assertions::assert_eq;

use crate::{Project, archive, example};

static HARNESS: LazyLock<PathBuf> = LazyLock::new(|| example("fake-harness"));
const KNOWN: &str = "implementation: fake\nfailures:\n  spec/x/known: fail\n";
const UPDATE: &str = "SASS_CONFORM_UPDATE_BASELINE";

fn project(baseline: &str) -> Project {
    let cases = [
        ("good", "a", "output.css", "a"),
        ("known", "a", "output.css", "b"),
    ];
    Project::new(&[("spec/x.hrx", &archive(&cases)), ("known.yaml", baseline)])
}

/// The exit status and all that is printed, with some variables set.
fn call(project: &Project, arguments: &str, variables: &[&str]) -> (i32, String) {
    let mut command = Command::new(&*HARNESS);
    command
        .args(arguments.split_whitespace())
        .current_dir(project.path(""));
    command.env_remove("NEXTEST").env_remove(UPDATE);
    let output = command
        .envs(variables.iter().map(|it| (it, "1")))
        .output()
        .unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat());
    (output.status.code().unwrap(), printed.unwrap())
}

#[test]
fn the_baseline_of_another_is_neither_taken_nor_renamed() {
    let baseline = KNOWN.replace("fake", "other");
    let project = project(&baseline);
    for variables in [&[][..], &[UPDATE]] {
        let (exit, printed) = call(&project, "", variables);
        assert_eq!((exit, &project.read("known.yaml")), (2, &baseline));
        assert!(printed.contains("this baseline is for other"), "{printed}");
    }
}

#[test]
fn nextest_learns_from_the_list_that_a_known_failure_is_ignored() {
    let listed = call(
        &project(KNOWN),
        "--list --format terse --ignored",
        &["NEXTEST"],
    );
    assert_eq!(listed, (0, "spec/x/known: test\n".to_owned()));
}

#[test]
fn known_failures_are_selected_by_ignored_and_then_fail() {
    let project = project(KNOWN);
    for (arguments, exit, counts) in [
        ("", 0, "1 passed; 0 failed; 1 ignored"),
        ("--ignored", 101, "0 passed; 1 failed; 0 ignored"),
    ] {
        let run = call(&project, arguments, &[]);
        assert!(run.0 == exit && run.1.contains(counts), "{run:?}");
    }
}

#[test]
fn one_test_unpacks_only_what_it_needs() {
    let project = project(KNOWN);
    let cases = [
        ("far", "HAS other/_a.scss", "output.css", "false\n"),
        ("near", "HAS y/near/_a.scss", "output.css", "true\n"),
    ];
    project.write("spec/y.hrx", archive(&cases) + "\n<===> near/_a.scss\n");
    project.write("spec/other/_a.scss", "");
    for name in ["far", "near"] {
        let (exit, printed) = call(&project, &format!("--exact spec/y/{name}"), &["NEXTEST"]);
        assert!(exit == 0 && printed.contains("1 passed"), "{printed}");
    }
}

#[test]
fn a_misspelt_option_or_entry_gets_its_note() {
    let project = project(&KNOWN.replace("known", "known::sass"));
    project.write("spec/options.yml", "todo: [fake]");
    let (_, printed) = call(&project, "", &[]);
    for note in ["did you mean `:todo:`?", "did you mean `spec/x/known`?"] {
        assert!(printed.contains(note), "{printed}");
    }
}

#[test]
fn a_baseline_that_can_not_be_updated_is_refused_before_the_run() {
    let project = project(KNOWN);
    let mut permissions = project.path("known.yaml").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(project.path("known.yaml"), permissions).unwrap();
    let (exit, printed) = call(&project, "", &[UPDATE]);
    assert!(exit == 2 && !printed.contains("running"), "{printed}");
}
