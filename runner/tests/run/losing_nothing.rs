//! No file of a user's is damaged, and nothing is passed over without a word.

use std::process::Stdio;

use pretty_assertions::assert_eq;

use crate::{Project, archive, stylesheets};

#[test]
fn shards_that_bless_one_file_keep_each_others_changes() {
    let names: Vec<_> = (0..30).map(|it| format!("c{it}")).collect();
    let yaml: Vec<_> = names
        .iter()
        .map(|it| (&**it, "ERROR", "sass: accept, css: accept"))
        .collect();
    let hrx: Vec<_> = names
        .iter()
        .map(|it| (&**it, "new", "output.css", "old"))
        .collect();
    let project = Project::new(&[
        ("a.yaml", &stylesheets(&yaml)),
        ("spec/x.hrx", &archive(&hrx)),
    ]);
    let start = |shard| {
        let mut command = project.command(&format!(
            "a.yaml spec -c ./fake --protocol cli --bless --shard {shard}/3"
        ));
        command
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap()
    };
    for mut shard in [1, 2, 3].map(start) {
        assert!(shard.wait().unwrap().success());
    }
    assert_eq!(project.run_fake("a.yaml spec").exit, 0);
}

#[cfg(unix)]
#[test]
fn an_edit_during_a_blessing_is_kept_and_a_changed_case_is_refused() {
    let cases = [
        ("kept", "new", "output.css", "old"),
        ("changed", "first", "output.css", "old"),
    ];
    let project = Project::new(&[("spec/x.hrx", &archive(&cases))]);
    let edit = r#"for last; do :; done; cat "$last"; grep -qs -e first -- "$last" && cd "$(dirname "$0")" && cp edited spec/x.hrx; true"#;
    let edited = format!(
        "<===> README.md\nMine.\n{}",
        archive(&cases).replace("first", "second")
    );
    project.write("edited", &edited);
    project.script("editor", edit);
    let run = project.run("spec -c ./editor --protocol cli --bless");
    assert_eq!(
        (run.exit, run.summary()),
        (2, "changed=css kept=pass".into())
    );
    assert_eq!(project.read("spec/x.hrx"), edited.replacen("old", "new", 1));
}

#[test]
fn comments_within_an_entry_of_a_baseline_are_kept() {
    let baseline =
        "failures:\n  spec/x/a: # one\n    status: fail # two\n    # three\n    reason: 'a # b'\n";
    let project = Project::new(&[
        ("spec/x.hrx", &archive(&[("a", "new", "output.css", "old")])),
        ("b.yaml", baseline),
    ]);
    project.run_fake("spec --baseline b.yaml --update-baseline");
    let end =
        "  # one\n  # two\n  # three\n  spec/x/a: {status: fail, kind: css, reason: 'a # b'}\n";
    assert!(
        project.read("b.yaml").ends_with(end),
        "{}",
        project.read("b.yaml")
    );
}

#[test]
fn css_with_no_final_line_break_is_shown_as_that_and_can_be_blessed() {
    let project = Project::new(&[
        ("spec/a/input.scss", "a\nb"),
        ("spec/a/output.css", "a\nb\n"),
    ]);
    assert!(
        project
            .run_fake("spec")
            .stdout
            .contains("+[no line break at the end]")
    );
    assert_eq!(project.run_fake("spec --bless").exit, 0);
    assert_eq!(project.run_fake("spec").exit, 0);
}

#[test]
fn a_name_that_is_a_path_blesses_nothing() {
    let project = Project::new(&[("spec/a/input.scss", "a"), ("spec/a/output.css", "b")]);
    let run = project.run_fake("spec --interactive --impl /../../x");
    assert_eq!(run.exit, 2);
    assert!(
        run.stderr.contains("can't be a part of a file's name"),
        "{}",
        run.stderr
    );
}

#[cfg(unix)]
#[test]
fn a_linked_folder_is_followed_once_and_litter_is_passed_over() {
    let project = Project::new(&[("in/ok.scss", "a {}"), ("out/bad.scss", "a {")]);
    project.write("in/._ok.scss", b"\0\x05\x16\x07\xff");
    for (link, target) in [
        ("in/linked", "../out"),
        ("in/loop", "."),
        ("out/back", "../in"),
        ("in/.#ok.scss", "me@host.1"),
    ] {
        std::os::unix::fs::symlink(target, project.path(link)).unwrap();
    }
    let run = project.run("parse in");
    assert_eq!((run.exit, run.results().len()), (1, 2), "{}", run.stderr);
}

#[test]
fn a_misspelt_option_or_entry_gets_a_note_with_the_likely_spelling() {
    let project = Project::new(&[
        (
            "spec/x.hrx",
            &(archive(&[("a", "a", "output.css", "a")])
                + "<===> a/options.yml\ntodo: [fake]\n:ignore-for: [fake]\n"),
        ),
        (
            "a.yaml",
            &stylesheets(&[("a", "a {}", "sass: accept, css: accept")]),
        ),
        ("b.yaml", "failures:\n  a/a: fail\n"),
    ]);
    let notes = project.run_fake("spec a.yaml --baseline b.yaml").stderr;
    for note in [
        "x.hrx:7: `todo` is no option, and is ignored; did you mean `:todo:`?",
        "`:ignore_for:`?",
        "did you mean `a/a::sass`?",
    ] {
        assert!(notes.contains(note), "{notes}");
    }
}

#[test]
fn a_name_that_the_system_can_not_hold_breaks_one_case() {
    let cases = [
        ("a", "a", "output.css", "a"),
        (&*"x".repeat(300), "input", "output.css", "input"),
    ];
    let run = Project::new(&[("spec/x.hrx", &archive(&cases))]).run_fake("spec");
    let statuses: Vec<_> = run
        .results()
        .iter()
        .map(|it| it["status"].as_str().unwrap())
        .collect();
    assert_eq!(statuses, ["pass", "error"]);
}

#[test]
fn an_input_stays_text_for_github_and_tap_and_a_long_one_is_cut() {
    let input = format!(
        "::error::a\n ...\n##[error]b\u{2028}not ok 9\n{}",
        "x".repeat(600_000)
    );
    let project = Project::new(&[("spec/x.hrx", &archive(&[("a", &input, "output.css", "a")]))]);
    let log = project.run_fake("spec --github --tap tap").stdout;
    let (before, rest) = log.split_once("::stop-commands::").unwrap();
    assert!(before.starts_with("::error file=") && before.lines().count() == 1);
    assert!(
        rest.ends_with(&format!("::{}::\n", rest.lines().next().unwrap())) && log.len() < 10_000
    );
    let tap = project.read("tap");
    assert_eq!(tap.lines().filter(|it| it.trim() == "...").count(), 1);
    assert!(!tap.contains('\u{2028}'));
}

#[test]
fn what_an_embedded_compiler_says_out_of_turn_is_kept_and_named() {
    let project = Project::new(&[(
        "spec/x.hrx",
        &archive(&[("a", "UNFORMATTED", "output.css", "UNFORMATTED")]),
    )]);
    project.write(
        "spec/x.hrx",
        project.read("spec/x.hrx") + "\n<===> a/warning\nWARNING: take care\n",
    );
    assert_eq!(
        project.run("spec -c ./fake --protocol embedded").summary(),
        "a=pass"
    );
    for (start, cause) in [("banner", "Welcome to the fake"), ("error", "no licence")] {
        let mut command = project.command("spec -c ./fake --protocol embedded --timeout 2");
        let run = project.finish(command.env("FAKE_START", start));
        assert!(
            run.exit == 2 && run.stderr.contains(cause),
            "{}",
            run.stderr
        );
    }
}
