//! What users of the official runner rely on.

use std::fs::File;

use pretty_assertions::assert_eq;

use crate::{Project, archive};

#[test]
fn a_todo_that_passes_is_removed_at_the_prompt_and_by_blessing() {
    let cases = archive(&[
        ("done", "a", "output.css", "a"),
        ("open", "new", "output.css", "old"),
    ]);
    let options = "<===> done/options.yml\n---\n:todo:\n- sass/fake#1\n\n<===> open/options.yml\n:todo: [other, fake]\n\n";
    let project = Project::new(&[
        ("spec/x.hrx", &format!("{options}{cases}")),
        ("answers", "R\n"),
    ]);
    let mut command = project.command("spec -c ./fake --protocol cli --probe-todo --interactive");
    let run = project.finish(command.stdin(File::open(project.path("answers")).unwrap()));
    assert_eq!((run.exit, run.summary()), (0, "done=pass open=todo".into()));
    assert_eq!(project.run_fake("spec --run-todo --bless").exit, 0);
    let expected = format!(
        "<===> open/options.yml\n:todo: [other]\n\n{}",
        cases.replace("old", "new")
    );
    assert_eq!(project.read("spec/x.hrx"), expected);
}

#[test]
fn taking_the_output_at_the_prompt_removes_the_todo() {
    let project = Project::new(&[
        ("spec/a/input.scss", "new"),
        ("spec/a/output.css", "old"),
        ("spec/a/options.yml", ":todo: [other, fake]\n"),
        ("answers", "O\n"),
    ]);
    let mut command = project.command("spec -c ./fake --protocol cli --run-todo --interactive");
    project.finish(command.stdin(File::open(project.path("answers")).unwrap()));
    assert_eq!(project.read("spec/a/options.yml"), ":todo: [other]\n");
}

fn arguments_under(project: &Project, flags: &str) -> String {
    project.write(
        "spec/x.hrx",
        archive(&[("a", "ARGUMENTS", "output.css", "")]),
    );
    let run = project.run(&format!("spec --protocol cli {flags}"));
    run.results()[0]["actual"]["output"]
        .as_str()
        .unwrap()
        .to_owned()
}

#[test]
fn a_flag_of_the_users_wins_over_that_of_a_preset() {
    let given = arguments_under(
        &Project::new(&[]),
        "--impl libsass -c ./fake --cmd-args '--style compressed'",
    );
    assert!(
        given.contains("--style compressed") && !given.contains("expanded"),
        "{given}"
    );
}

#[cfg(unix)]
#[test]
fn a_script_goes_to_its_interpreter_before_the_flags_of_a_preset() {
    let project = Project::new(&[("sass.sh", r#"exec "$(dirname "$0")/fake" "$@""#)]);
    let script = project.path("sass.sh").display().to_string();
    let given = arguments_under(
        &project,
        &format!("--impl libsass -c sh --cmd-args {script}"),
    );
    assert!(given.contains("--style expanded"), "{given}");
}

#[cfg(unix)]
#[test]
fn an_executable_named_sass_is_not_dart_sass_if_the_user_says_otherwise() {
    let project = Project::new(&[]);
    // Like Dart Sass, it gives a bare number for its version.
    let body = r#"[ "$1" = --version ] && echo 1.0.0 || exec "$(dirname "$0")/fake" "$@""#;
    project.script("sass", body);
    assert!(arguments_under(&project, "-c ./sass --impl dart-sass").contains("--no-unicode"));
    assert!(!arguments_under(&project, "-c ./sass --impl mine").contains("--no-unicode"));
}

#[test]
fn any_compiler_can_be_held_to_the_expectations_of_another() {
    let project = Project::new(&[
        ("spec/a/input.scss", "new"),
        ("spec/a/output.css", "old"),
        ("spec/a/output-dart-sass.css", "new"),
    ]);
    assert_eq!(project.run_fake("spec").summary(), "a=css");
    let run = project.run_fake("spec --expectations dart-sass");
    assert_eq!(
        (run.summary(), &run.json["implementation"]["name"]),
        ("a=pass".into(), &"fake".into())
    );
}

#[test]
fn the_reference_leaves_what_dart_sass_has_yet_to_do() {
    let files = [
        ("spec/a/input.scss", "a {"),
        ("spec/a/output.css", ""),
        ("spec/a/options.yml", ":todo: [sass/dart-sass#1]"),
    ];
    assert_eq!(Project::new(&files).run("spec").summary(), "a=todo");
}

#[test]
fn a_case_gets_files_that_are_no_stylesheets_and_those_above_the_root() {
    let cases = [
        ("json", "READ package.json", "output.css", "{}"),
        (
            "up",
            "READ ../../../lib/_a.scss @use '../../../lib/a'",
            "output.css",
            "b",
        ),
    ];
    let project = Project::new(&[
        (
            "spec/x.hrx",
            &(archive(&cases) + "\n<===> json/package.json\n{}\n"),
        ),
        ("lib/_a.scss", "b\n"),
    ]);
    assert_eq!(project.run_fake("spec").summary(), "json=pass up=pass");
}

#[test]
fn one_case_reads_what_it_loads_and_no_more() {
    let project = Project::new(&[
        (
            "spec/x.hrx",
            &archive(&[(
                "a",
                "@use 'lib/first'; a {b: first.$c}",
                "output.css",
                "a {\n  b: d;\n}",
            )]),
        ),
        (
            "spec/lib.hrx",
            "<===> _first.scss\n@forward '../more/second';",
        ),
        ("spec/more/_second.scss", "$c: d;"),
        ("spec/unused.hrx", "<===> _a.scss\n"),
        (
            "spec/y.hrx",
            &archive(&[("a", "READ ../../unused/_a.scss", "error", "Error: No such")]),
        ),
    ]);
    assert_eq!(
        project
            .run_fake("spec --case spec/x/a --cmd-args=--grass")
            .summary(),
        "a=pass"
    );
    assert_eq!(
        project
            .run_fake("spec --case spec/y/a --ignore-error-diffs")
            .summary(),
        "a=pass"
    );
    assert_eq!(
        project
            .run_fake("spec/x spec/y --ignore-error-diffs --match y/a")
            .summary(),
        "a=unexpected-success"
    );
}
