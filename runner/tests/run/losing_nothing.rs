//! No file of a user's is damaged, and nothing is passed over without a word.

use std::fs::File;
use std::process::Stdio;

use pretty_assertions::assert_eq;

use crate::{Project, archive, stylesheets};

#[test]
fn shards_that_bless_one_file_keep_each_others_changes() {
    let names: Vec<_> = (0..30).map(|it| format!("c{it}")).collect();
    let yaml: Vec<_> = names
        .iter()
        .map(|it| (&**it, "a {}", "sass: reject, css: reject"))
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
    let project = Project::new(&[
        ("spec/a/input.scss", "a"),
        ("spec/a/output.css", "b"),
        ("answers", "I\n"),
    ]);
    let mut command =
        project.command("spec -c ./fake --protocol cli --interactive --impl /../../../x");
    let run = project.finish(command.stdin(File::open(project.path("answers")).unwrap()));
    assert!(!project.path("x.css").exists());
    assert_eq!(run.exit, 2);
    assert!(
        run.stderr.contains("can't be a part of a file's name"),
        "{}",
        run.stderr
    );
}

#[cfg(unix)]
#[test]
fn a_linked_folder_is_followed_once() {
    let project = Project::new(&[("in/ok.scss", "a {}"), ("out/bad.scss", "a {")]);
    for (link, target) in [
        ("in/linked", "../out"),
        ("in/loop", "."),
        ("out/back", "../in"),
    ] {
        std::os::unix::fs::symlink(target, project.path(link)).unwrap();
    }
    let run = project.run("parse in");
    assert_eq!((run.exit, run.results().len()), (1, 2), "{}", run.stderr);
}

#[cfg(unix)]
#[test]
fn litter_is_passed_over() {
    let project = Project::new(&[("in/ok.scss", "a {}")]);
    project.write("in/._ok.scss", b"\0\x05\x16\x07\xff");
    std::os::unix::fs::symlink("me@host.1", project.path("in/.#ok.scss")).unwrap();
    let run = project.run("parse in");
    assert_eq!((run.exit, run.results().len()), (0, 1), "{}", run.stderr);
}

#[test]
fn the_comments_around_a_file_that_is_blessed_away_become_one() {
    let case = "<=> a/input.scss\na\n<=> a/output.css\na\n";
    let before = format!("{case}<=>\none\n<=> a/warning\nWARNING: old\n<=>\ntwo\n");
    let project = Project::new(&[("spec/x.hrx", &before)]);
    assert_eq!(project.run_fake("spec --bless").exit, 0);
    assert_eq!(project.read("spec/x.hrx"), format!("{case}<=>\none\ntwo\n"));
}

#[test]
fn a_file_that_a_blessing_adds_takes_its_place_in_the_order_of_the_suite() {
    let input = "<=> a/input.scss\nWARN\n";
    let warning = "<=> a/warning\nWARNING: as asked\n";
    let project = Project::new(&[("spec/x.hrx", &format!("{input}{warning}"))]);
    assert_eq!(project.run_fake("spec --bless").exit, 0);
    let expected = format!("{input}<=> a/output.css\nWARN\n{warning}");
    assert_eq!(project.read("spec/x.hrx"), expected);
}

#[test]
fn a_path_that_is_misspelt_in_a_baseline_of_compare_gets_a_note() {
    let baseline = "failures:\n  .\\s\\A.scss: fail\n  s/elsewhere.scss: fail\n";
    let project = Project::new(&[("s/a.scss", "a {}"), ("b.yaml", baseline)]);
    let run =
        project.run_fake("compare s --against ./fake --against-protocol cli --baseline b.yaml");
    assert_eq!(
        run.stderr,
        "note: b.yaml: `.\\s\\A.scss` matches no entry; did you mean `s/a.scss`?\n"
    );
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

fn failing_on(input: &str) -> Project {
    Project::new(&[("spec/x.hrx", &archive(&[("a", input, "output.css", "a")]))])
}

#[test]
fn an_input_stays_text_for_github() {
    let log = failing_on("::error::a\n##[error]b")
        .run_fake("spec --github")
        .stdout;
    let (before, rest) = log.split_once("::stop-commands::").expect(&log);
    assert!(before.starts_with("::error file=") && before.lines().count() == 1);
    assert!(rest.ends_with(&format!("::{}::\n", rest.lines().next().unwrap())));
}

#[test]
fn an_input_stays_text_for_tap() {
    let project = failing_on("a\n ...\nb\u{2028}not ok 9");
    project.run_fake("spec --tap tap");
    let tap = project.read("tap");
    assert_eq!(tap.lines().filter(|it| it.trim() == "...").count(), 1);
    assert!(!tap.contains('\u{2028}'));
}

#[test]
fn a_long_line_is_cut() {
    let log = failing_on(&"x".repeat(600_000))
        .run_fake("spec --github")
        .stdout;
    assert!(log.len() < 10_000, "{} bytes", log.len());
}

#[cfg(unix)]
#[test]
fn a_long_line_is_cut_in_a_finding() {
    let project = Project::new(&[("noise", &format!("Error: {}\n", "x".repeat(600_000)))]);
    let body = r#"for last; do :; done; grep -qs '\\[0-9]' -- "$last" && cat "$(dirname "$0")/noise" >&2 && exit 101
exec "$(dirname "$0")/fake" --grass "$last""#;
    project.script("loud", body);
    let run = project.run("fuzz -c ./loud --protocol cli --subject escape --inputs 40 --seed 1");
    assert!(
        run.stdout.contains("xxx") && run.stdout.len() < 10_000,
        "{}",
        run.stderr
    );
}

#[test]
fn an_embedded_warning_with_no_formatted_text_is_kept() {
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
}

#[test]
fn why_an_embedded_compiler_did_not_start_is_named() {
    let project = failing_on("b");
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
