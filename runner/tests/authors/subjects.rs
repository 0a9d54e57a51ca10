//! Subjects and generated cases that go with a proposal.

use super::{Desk, block};

const SUBJECTS: &str = "\
range:
  sass: {rule: UnicodeRange}
  css: {rule: UnicodeRange}
  sample: U+1
  carriers:
    scss: [{text: 'a {b: <input>}'}]
";
const CASES: &str =
    "subject: range\ncases:\n  - {name: one, input: U+2?, sass: accept, css: accept}\n";

#[test]
fn a_file_or_a_folder_adds_subjects_and_replaces_them() {
    let replacing = SUBJECTS.replace("range:", "selector:");
    let desk = Desk::with(&[
        ("draft/subjects.yaml", SUBJECTS),
        ("draft/page.md", "# Nothing yet\n"),
        ("replacing.yaml", &replacing),
        ("ranges.yaml", CASES),
    ]);
    assert_eq!(desk.run("ranges.yaml").exit, 2);
    for given in ["draft", "draft/subjects.yaml"] {
        assert_eq!(desk.run(&format!("ranges.yaml --spec {given}")).exit, 0);
    }
    let inputs = ["a", "U+2?"];
    assert_eq!(desk.accepted("--subject selector", &inputs), ["a"]);
    assert_eq!(
        desk.accepted("--subject selector --spec replacing.yaml", &inputs),
        ["U+2?"]
    );
}

#[test]
fn a_faulty_subject_is_refused_by_file_and_cause() {
    for (old, new, cause) in [
        ("scss:", "css:", "range: `carriers` needs a step for `scss`"),
        ("    scss", "    css: []\n    scss", "each other syntax"),
        (
            "sample",
            "output: name\n  sample",
            "`output` needs `extract`",
        ),
        (
            "'}]",
            "', unevaluated: 'A ::= ('}]",
            "malformed production `A`",
        ),
        ("<input>", "<my-input>", "has no `<input>`"),
        ("<input>", "", "has no `<input>`"),
        ("sample", "askable: '('\n  sample", "unclosed group"),
        ("sample", "simple", "unknown field `simple`"),
    ] {
        let desk = Desk::with(&[("mine.yaml", &SUBJECTS.replace(old, new))]);
        let run = desk.run("parse --spec mine.yaml -e a{}");
        let is_named = run.stderr.contains("mine.yaml") && run.stderr.contains(cause);
        assert!(run.exit == 2 && is_named, "{}", run.stderr);
    }
}

#[test]
fn cases_of_a_proposal_say_that_they_need_it() {
    let desk = Desk::draft(&block("Null ::= 'null' | '?'"));
    let written = desk.run("generate --out cases --spec draft.md");
    assert!(written.stdout.contains("They need --spec draft.md"));
    let without = desk.run("cases");
    assert_eq!(without.exit, 1);
    assert!(without.stderr.contains("generated with --spec draft.md"));
    assert_eq!(desk.run("cases --spec draft.md").exit, 0);
}

#[test]
fn subjects_for_one_side_of_a_diff_are_said_to_be_left_out() {
    let desk = Desk::with(&[("mine.yaml", SUBJECTS)]);
    let run = desk.run("diff --base-spec mine.yaml");
    assert!(run.stderr.contains("mine.yaml: left out"), "{}", run.stderr);
}
