//! What a proposal changes.

use pretty_assertions::assert_eq;

use super::{Desk, Run, block};

const CASES: &str = "\
subject: media-query
cases:
- {name: one, input: 'a', sass: accept, css: accept}
- {name: three, input: 'a, b, c', sass: accept, css: accept}
- {name: trailing, input: 'a,', sass: reject, css: reject}
";

/// At most two queries, and then a comma if the author likes.
const PAIRS: &str = "MediaQueryList ::= MediaQuery (',' MediaQuery)? ','?";

fn desk(page: &str) -> Desk {
    Desk::with(&[("draft.md", page), ("lists.yaml", CASES)])
}

fn cases(run: &Run) -> Vec<String> {
    run.rows("cases", &["change", "id", "mode", "input"])
}

#[test]
fn productions_cases_and_inputs_are_shown_in_each_direction() {
    let desk = desk(&block(PAIRS));
    let run = desk.run("diff --spec draft.md lists.yaml --json -");
    assert_eq!(run.exit, 1);
    assert_eq!(run.rows("productions", &["name"]), ["MediaQueryList"]);
    let production = &run.list("productions")[0];
    assert_eq!(production["base"]["path"], "spec/media.md");
    assert_eq!(production["new"]["line"], 2);
    assert_eq!(
        production["new"]["alternatives"][0],
        "MediaQuery (',' MediaQuery)? ','?"
    );
    assert_eq!(
        cases(&run),
        [
            "lost lists/three sass a, b, c",
            "gained lists/trailing sass a,"
        ]
    );
    let text = desk.run("diff --spec draft.md lists.yaml").stdout;
    for part in [
        "    + MediaQuery (',' MediaQuery)? ','?\n",
        "Cases lost\n  lists/three::sass  a, b, c\n",
        "Short inputs gained\n  a,\n",
        "1 production differs; of 6 cases, 1 lost, 1 gained\n",
    ] {
        assert!(text.contains(part), "{part} is not in:\n{text}");
    }
}

#[test]
fn short_inputs_need_no_case_and_each_really_changes() {
    let one = CASES.split("- {name: three").next().unwrap();
    let desk = Desk::with(&[("draft.md", &block(PAIRS)), ("one.yaml", one)]);
    let run = desk.run("diff --spec draft.md one.yaml --json -");
    assert_eq!((run.exit, cases(&run)), (1, vec![]));
    let inputs = run.list("inputs");
    for (change, before, now) in [("lost", 1, 0), ("gained", 0, 1)] {
        let first = inputs
            .iter()
            .find(|it| it["change"] == change)
            .expect(change);
        let input = first["input"].as_str().unwrap();
        assert!(input.len() <= "@media a,a,a{}".len(), "{first}");
        let mode = if first["syntax"] == "css" {
            "css"
        } else {
            "sass"
        };
        let rule = format!("--rule {} --mode {mode}", first["rule"].as_str().unwrap());
        assert_eq!(desk.accepted(&rule, &[input]).len(), before);
        assert_eq!(
            desk.accepted(&format!("{rule} --spec draft.md"), &[input])
                .len(),
            now
        );
    }
}

#[test]
fn the_sides_can_be_swapped() {
    let run = desk(&block(PAIRS)).run("diff --base-spec draft.md lists.yaml --json -");
    assert_eq!(
        cases(&run),
        [
            "lost lists/trailing sass a,",
            "gained lists/three sass a, b, c"
        ]
    );
}

#[test]
fn a_warning_is_a_change() {
    let page = block("MediaQueryList ::= MediaQuery (','¹ MediaQuery)*")
        + "1. This emits the deprecation warning `commas`.";
    let desk = desk(&page);
    for (flag, change) in [("--spec", "deprecated"), ("--base-spec", "undeprecated")] {
        let run = desk.run(&format!("diff {flag} draft.md lists.yaml --json -"));
        let expected = [format!("{change} lists/three commas")];
        assert_eq!(run.rows("cases", &["change", "id", "message"]), expected);
        assert_eq!(run.rows("inputs", &["change"]), [change]);
    }
}

#[test]
fn another_form_of_the_same_language_changes_no_input() {
    let page = block("MediaQueryList ::= (MediaQueryList ',')? MediaQuery") + "It must rhyme.";
    let run = desk(&page).run("diff --spec draft.md lists.yaml");
    assert_eq!(run.exit, 0, "{}", run.stdout);
    assert!(
        run.stdout
            .ends_with("1 production differs; of 6 cases, none changed\n")
    );
    assert!(
        run.stderr.contains("draft.md:5: this note is not checked"),
        "{}",
        run.stderr
    );
}

#[test]
fn a_removed_production_has_no_new_side() {
    let run =
        desk("Remove the `MediaOr` production.").run("diff --spec draft.md lists.yaml --json -");
    assert_eq!(run.rows("productions", &["name", "new"]), ["MediaOr null"]);
    let changes = run.rows("inputs", &["change"]);
    assert!(
        !changes.is_empty() && changes.iter().all(|it| it == "lost"),
        "{changes:?}"
    );
}

#[test]
fn two_editions_can_be_compared() {
    let line =
        "diff --base-edition media-ranges --edition media-logic-deprecation cases/editions/media";
    let cases = cases(&Desk::with(&[]).run(&format!("{line} --json -")));
    for flip in [
        "gained cases/editions/media/features-joined-by-or sass (a) or (b)",
        "lost cases/editions/media/and-touching-a-feature css a and(b)",
        "deprecated cases/editions/media/not-before-a-name sass (not a)",
    ] {
        assert!(
            cases.iter().any(|it| it == flip),
            "{flip} is not in {cases:#?}"
        );
    }
}

#[test]
fn a_comparison_that_can_not_be_made_says_why() {
    for (page, flags, cause) in [
        ("", "", "there is nothing to compare"),
        (
            "MediaOr ::= Missing",
            "--spec draft.md",
            "draft.md:2: the production `Missing` is not defined",
        ),
        (
            "MediaOr ::= ('a'",
            "--spec draft.md",
            "draft.md:2: malformed production `MediaOr`",
        ),
    ] {
        let run = desk(&block(page)).run(&format!("diff {flags} lists.yaml"));
        assert_eq!(run.exit, 2);
        assert!(run.stderr.contains(cause), "{}", run.stderr);
    }
}

#[test]
fn each_change_has_one_witness() {
    let draft = "Add `'@@a'` as an alternative of `RuleStatement`.\n\n\
        Add `'@@b'` as an alternative of `RuleStatement`.\n";
    let run = Desk::with(&[("draft.md", draft)]).run("diff --spec draft.md --json -");
    assert_eq!(
        run.rows("inputs", &["change", "input"]),
        ["gained @@a", "gained @@b"]
    );
}
