//! Suites in the format of sass-spec.

use pretty_assertions::assert_eq;

use crate::{Project, archive};

fn every_kind() -> Project {
    let cases = archive(&[
        ("css", "a", "output.css", "b"),
        ("error", "ERROR", "output.css", "a"),
        (
            "gaps",
            "a\n\n\nx/input.scss",
            "output.css",
            "a\r\ninput.scss",
        ),
        ("success", "a", "error", "Error: as asked"),
        ("text", "ERROR", "error", "Error: other words"),
        (
            "trace",
            "ERROR",
            "error",
            "Error: as asked\n  input.scss 1:1",
        ),
        ("warning", "WARN", "output.css", "WARN"),
    ]);
    Project::new(&[("spec/area/a.hrx", &cases)])
}

#[test]
fn each_failure_has_a_kind_and_flags_forgive_wording() {
    let project = every_kind();
    for (flags, wording) in [
        ("", "text=error-text trace=pass warning=warning"),
        (
            "--impl dart-sass",
            "text=error-text trace=error-text warning=warning",
        ),
        (
            "--impl dart-sass --trim-errors",
            "text=error-text trace=pass warning=warning",
        ),
        (
            "--ignore-error-diffs --ignore-warning-diffs",
            "text=pass trace=pass warning=pass",
        ),
    ] {
        assert_eq!(
            project.run_fake(&format!("spec {flags}")).summary(),
            format!(
                "css=css error=unexpected-error gaps=pass success=unexpected-success {wording}"
            )
        );
    }
}

#[test]
fn a_path_may_point_into_an_archive_and_ids_do_not_depend_on_it() {
    let project = every_kind();
    for (folder, path) in [
        (".", "spec/area/a/css"),
        (".", "spec/area/a.hrx/css/"),
        (".", "spec/area/a/css/input.scss"),
        (".", ". --case spec/area/a/css"),
        ("spec/area", "a/css"),
        ("tmp", "spec/area/a/css --root-path ../spec"),
    ] {
        let mut command = project.command(path);
        command
            .arg("-c")
            .arg(project.path("fake"))
            .current_dir(project.path(folder));
        let run = project.finish(&mut command);
        let ids: Vec<_> = run.results().iter().map(|it| &it["id"]).collect();
        assert_eq!(ids, ["spec/area/a/css"], "{path}");
    }
    let run = project.run_fake("spec/area/a/none");
    assert_eq!(
        (run.exit, &*run.stderr),
        (2, "error: spec/area/a/none: there is no case here\n")
    );
}

#[test]
fn options_are_inherited_and_an_implementation_has_its_own_files() {
    let project = Project::new(&[
        ("spec/todo/options.yml", ":todo:\n- someone/fake#1\n"),
        (
            "spec/todo/a.hrx",
            &archive(&[
                ("bad", "a", "output.css", "b"),
                ("good", "a", "output.css", "a"),
            ]),
        ),
        (
            "spec/ignored.hrx",
            "<===> options.yml\n:ignore_for: [fake]\n<===> input.scss\nPANIC\n<===> error\n",
        ),
        (
            "spec/own.hrx",
            "<===> input.scss\nERROR\n<===> output.css\n<===> error-fake\nError: as asked\n",
        ),
        (
            "spec/warns.hrx",
            "<===> options.yml\n:warning_todo: [fake]\n<===> input.scss\nWARN\n<===> output.css\nWARN",
        ),
        ("spec/loads/input.sass", "LOAD"),
        ("spec/loads/_other.scss", "a"),
        ("spec/loads/output.css", "a"),
    ]);
    for (flag, todo, warns) in [
        ("", "bad=todo good=todo", "pass"),
        ("--run-todo", "bad=css good=pass", "warning"),
        ("--probe-todo", "bad=todo good=fixed", "pass"),
    ] {
        let run = project.run_fake(&format!("spec {flag}"));
        assert_eq!(
            run.summary(),
            format!("{todo} ignored=skip loads=pass own=pass warns={warns}")
        );
        assert_eq!(run.exit, i32::from(!flag.is_empty()));
    }
}

#[test]
fn what_is_broken_is_named_by_file_and_line_and_the_rest_run() {
    let project = Project::new(&[
        (
            "spec/escapes.hrx",
            "<===> input.scss\n<===> ../../../escaped.scss\na\n",
        ),
        ("spec/good.hrx", "<===> input.scss\na\n<===> output.css\na"),
        (
            "spec/open.hrx",
            "<===>\nno expectation\n<===> input.scss\na\n",
        ),
        (
            "spec/options.hrx",
            "<===> input.scss\n<===> output.css\n<===> options.yml\n---\n:todo: 3\n",
        ),
    ]);
    let run = project.run_fake("spec");
    assert_eq!(
        run.summary(),
        "escapes=error good=pass open=error options=error"
    );
    assert_eq!(
        run.stderr,
        "error: spec/escapes.hrx:2: the path `../../../escaped.scss` must stay inside the archive\n\
         error: spec/open.hrx:3: the case has neither output.css nor error\n\
         error: spec/options.hrx:5: options.yml: :todo: invalid type: integer `3`, expected a sequence at line 2 column 8\n"
    );
    assert_eq!(run.exit, 2);
    assert_eq!(project.run_fake("spec/good").exit, 0);
}

#[test]
fn shards_split_a_run_and_never_change() {
    let project = every_kind();
    let names = |shard| {
        let run = project.run_fake(&format!("spec --shard {shard}"));
        let summary = run.summary();
        let names = summary.split(' ').map(|it| it.split('=').next().unwrap());
        names.collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        [names("1/2"), names("2/2")],
        ["success text trace warning", "css error gaps"]
    );
}

#[test]
fn cases_beside_a_suite_run_too_and_other_yaml_does_not() {
    let own = "subject: stylesheet\ncases: [{name: own, input: '', sass: accept, css: accept}]";
    let project = Project::new(&[
        (
            "all/spec/a.hrx",
            &archive(&[("a", "a {}", "output.css", "")]),
        ),
        ("all/tests/mine.yaml", own),
        ("all/pubspec.yaml", "name: other"),
    ]);
    assert_eq!(project.run("all").summary(), "a=pass own=pass/pass");
}
