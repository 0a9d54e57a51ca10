//! Known failures.

use pretty_assertions::assert_eq;

use crate::{Project, archive};

const BASELINE: &str = "\
# Ours.
format: 1
implementation: fake
failures:
  spec/a/fixed: fail
  spec/a/gone: fail
  # Looked into.
  spec/a/known: {status: fail, reason: 'it''s #1'}
  spec/a/varies: {status: fail, varies: true}
  spec/a/worse: fail
  spec/b/elsewhere: crash
";

fn project() -> Project {
    let cases = archive(&[
        ("fixed", "a", "output.css", "a"),
        ("known", "a", "output.css", "b"),
        ("new", "a", "output.css", "b"),
        ("varies", "a", "output.css", "a"),
        ("worse", "PANIC", "output.css", "a"),
    ]);
    Project::new(&[("spec/a.hrx", &cases), ("b.yaml", BASELINE)])
}

#[test]
fn only_news_fails_a_run() {
    let project = project();
    let run = project.run_fake("spec/a --baseline b.yaml");
    assert_eq!(
        run.summary(),
        "fixed=fixed known=known-failure new=css varies=pass worse=crash"
    );
    assert!(run.stdout.contains("FIXED spec/a/fixed"), "{}", run.stdout);
    assert!(run.stderr.contains("`spec/a/gone`"), "{}", run.stderr);
    assert_eq!(run.results()[1]["reason"], "it's #1");
    for (case, exit) in [
        ("fixed", 1),
        ("known", 0),
        ("new", 1),
        ("varies", 0),
        ("worse", 1),
    ] {
        assert_eq!(
            project
                .run_fake(&format!("spec/a/{case} --baseline b.yaml"))
                .exit,
            exit
        );
    }
}

#[test]
fn an_update_keeps_reasons_comments_and_what_did_not_run() {
    let project_in_utf8 = project();
    project_in_utf8.write("b.yaml", BASELINE);
    project_in_utf8.run_fake("spec/a --baseline b.yaml --update-baseline");
    let updated = project_in_utf8.read("b.yaml");
    let without_details =
        regex::Regex::new(r"\{status: (\w+)(, kind: [a-z-]+)?, reason: '(No cause|Crash).*\}")
            .unwrap();
    assert_eq!(
        without_details
            .replace_all(&updated, "$1")
            .replace(", kind: css", ""),
        BASELINE
            .replace("  spec/a/fixed: fail\n  spec/a/gone: fail\n", "")
            .replace("  spec/a/varies", "  spec/a/new: fail\n  spec/a/varies")
            .replace("worse: fail", "worse: crash")
    );
    let utf16 = |text: &str| {
        format!("\u{FEFF}{text}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect()
    };
    let savings: [fn(&str) -> Vec<u8>; 3] = [
        |text| text.into(),
        |text| format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into(),
        utf16,
    ];
    for save in savings {
        let project = project();
        project.write("b.yaml", save(BASELINE));
        for shard in ["1/2", "2/2"] {
            let run = project.run_fake(&format!(
                "spec/a --baseline b.yaml --update-baseline --shard {shard}"
            ));
            assert_eq!(run.exit, 0, "{}", run.stderr);
        }
        assert_eq!(
            std::fs::read(project.path("b.yaml")).unwrap(),
            save(&updated)
        );
        assert_eq!(project.run_fake("spec/a --baseline b.yaml").exit, 0);
    }
}

#[test]
fn shards_may_update_one_file_at_once() {
    let names: Vec<_> = (0..40).map(|it| format!("case{it}")).collect();
    let cases: Vec<_> = names
        .iter()
        .map(|name| (name.as_str(), "a", "output.css", "b"))
        .collect();
    let project = Project::new(&[("spec/a.hrx", &archive(&cases))]);
    let flags = "spec -c ./fake --protocol cli --baseline b.yaml --update-baseline";
    std::thread::scope(|scope| {
        for shard in 1..=4 {
            let project = &project;
            scope.spawn(move || project.call(&format!("{flags} --shard {shard}/4")));
        }
    });
    assert_eq!(project.read("b.yaml").matches(": fail").count(), 40);
}

#[test]
fn own_and_bundled_cases_drop_only_their_own_entries() {
    let entries = [
        "cases/media/logic/gone",
        "cases/own/deleted",
        "cases/own/kept/a",
    ];
    let own = "subject: stylesheet\ncases: [{name: a, input: '{', sass: accept, css: reject}]";
    for (paths, dropped) in [("", entries[0]), ("cases", entries[1])] {
        let listed = entries.map(|id| format!("  {id}::sass: fail\n")).concat();
        let baseline = format!("failures:\n{listed}");
        let project = Project::new(&[("cases/own/kept.yaml", own), ("b.yaml", &baseline)]);
        let run = project.run(&format!("{paths} --baseline b.yaml --update-baseline"));
        assert_eq!(run.exit, 0, "{}", run.stderr);
        let updated = project.read("b.yaml");
        assert_eq!(
            entries.map(|id| updated.contains(id)),
            entries.map(|id| id != dropped)
        );
    }
}

#[test]
fn the_name_of_an_entry_selects_its_test() {
    let own = "subject: stylesheet\ncases: [{name: a, input: '', sass: accept, css: reject}]";
    let project = Project::new(&[("own.yaml", own)]);
    assert_eq!(
        project.run("own.yaml --case own/a::sass").summary(),
        "a=pass"
    );
    assert_eq!(project.run("own/a::css").summary(), "a=unexpected-success");
}

#[test]
fn a_baseline_that_cannot_be_trusted_is_refused_and_left_alone() {
    for (text, message) in [
        (
            "failures:\n  a: fial\n",
            "b.yaml:2: a status must be fail, crash, timeout or error",
        ),
        (
            "failures:\n  a: fail\n  a: fail\n",
            "b.yaml:3: `a` is given twice",
        ),
        ("format: 2\n", "b.yaml:1: this release reads only format 1"),
        (
            "implementation: x\n",
            "b.yaml: this baseline is for x, and the run is of fake; choose with --impl",
        ),
    ] {
        let project = project();
        project.write("b.yaml", text);
        let run = project.run_fake("spec --baseline b.yaml --update-baseline");
        assert_eq!((run.exit, run.stderr), (2, format!("error: {message}\n")));
        assert_eq!(project.read("b.yaml"), text);
    }
}
