use pretty_assertions::assert_eq;
use serde_json::json;

use super::{folder, run, run_in};

const PAGE: &str = "\
# Sums

<x><pre>
**Sum**  ::= Sum '+' Term | Term
**Term** ::= \\[0-9]+¹ | '(' Sum ')'
</pre></x>

1. This may not begin with `0`.

Sums are meant to be short.
";

#[test]
fn a_rejection_shows_the_line_the_place_and_the_rule() {
    let run = run(&["parse", "-e", "a {\n  b: (1 + );\n}"]);
    let (snippet, rest) = run.stdout.split_once("  = note: ").unwrap();
    assert_eq!(
        snippet,
        "error: expected a value\n --> <text>:2:11\n  |\n2 |   b: (1 + );\n  |           ^\n  |\n"
    );
    assert!(
        rest.starts_with("the rule is SumExpression, at spec/expressions.md:"),
        "{rest}"
    );
    assert_eq!(run.exit, 1);
}

#[test]
fn the_extension_picks_the_syntax_unless_a_flag_does() {
    let files = folder(&[
        ("in/a.scss", "$a: 1;"),
        ("in/b.SASS", "a\n  b: c"),
        ("in/c.css", "$a: 1;"),
        ("in/d.txt", "{"),
    ]);
    let verdicts = |flags: &[&str]| {
        let report = run_in(
            files.path(),
            &[&["parse", "in", "--json", "-"], flags].concat(),
            "",
        )
        .json();
        report["results"]
            .as_array()
            .unwrap()
            .iter()
            .map(|result| result["verdict"].clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(verdicts(&[]), ["accept", "accept", "reject"]);
    assert_eq!(
        verdicts(&["--mode", "sass"]),
        ["accept", "accept", "accept"]
    );
    assert_eq!(verdicts(&["--mode", "css"]), ["reject", "reject", "reject"]);
    assert_eq!(
        verdicts(&["--syntax", "scss"]),
        ["accept", "reject", "accept"]
    );
}

#[test]
fn standard_input_is_read_as_a_subject_in_either_mode() {
    let exit = |mode| {
        run_in(
            ".".as_ref(),
            &["parse", "--subject", "media-query", "--mode", mode],
            "(1px < a > 2px)\n",
        )
        .exit
    };
    assert_eq!((exit("sass"), exit("css")), (1, 0));
}

#[test]
fn an_unreadable_file_is_named_and_the_rest_are_judged() {
    let files = folder(&[("a.scss", "a {}")]);
    let run = run_in(files.path(), &["parse", "gone.scss", "a.scss"], "");
    assert_eq!(
        (run.exit, run.stdout.as_str()),
        (2, "1 accepted, 0 rejected, 1 not judged\n")
    );
    assert!(
        run.stderr.starts_with("error: gone.scss: "),
        "{}",
        run.stderr
    );
}

#[test]
fn editing_a_page_changes_the_verdicts() {
    let exits = |page: &str| {
        let files = folder(&[("sums.md", page)]);
        ["1 + (2+3)", "01", "1 - 2"].map(|input| {
            run_in(
                files.path(),
                &["parse", "--spec", "sums.md", "--rule", "Sum", "-e", input],
                "",
            )
            .exit
        })
    };
    assert_eq!(exits(PAGE), [0, 1, 1]);
    assert_eq!(exits(&PAGE.replace("'+'", "('+' | '-')")), [0, 1, 0]);
    assert_eq!(
        exits(&PAGE.replace("1. This may not begin with `0`.", "")),
        [0, 0, 1]
    );
}

#[test]
fn the_bundled_spec_laid_over_itself_changes_nothing() {
    let run = run(&["--spec", concat!(env!("CARGO_MANIFEST_DIR"), "/spec")]);
    assert_eq!(run.exit, 0, "{}{}", run.stdout, run.stderr);
    assert!(
        run.stderr.contains("editions exclude each other"),
        "{}",
        run.stderr
    );
}

#[test]
fn a_stray_character_after_a_word_is_not_taken_for_a_namespace() {
    let run = run(&["parse", "-e", "a {b cos(0)}"]);
    let printed = run.stdout + &run.stderr;
    assert!(
        printed.contains("unexpected \"(\"") && printed.contains(":1:9"),
        "{printed}"
    );
    assert!(printed.contains("the rule is SelectorText"), "{printed}");
}

#[test]
fn a_rejection_names_what_is_missing_and_the_production_of_a_shared_note() {
    for (syntax, input, said) in [
        ("indented", "@for $i! from 1 to 2", "expected \"from\""),
        ("scss", "a {b: \"c;\n d: e}", r#"expected "\"""#),
        ("scss", ". a {}", "the rule is ClassSelector"),
        (
            "scss",
            "a {\n  b: c(1;\n}",
            "the bracket opens at line 2, column 7",
        ),
    ] {
        let run = run(&["parse", "--syntax", syntax, "-e", input]);
        let printed = run.stdout + &run.stderr;
        assert!(printed.contains(said), "{printed}");
    }
}

#[test]
fn a_rejection_by_a_given_grammar_says_what_its_author_needs() {
    for (block, notes, input, said) in [
        ("'0x' \\[0-9a-f]+", "", "0x1f", "\"0x\" is a keyword"),
        (
            "\\[0-9] '//' \\[0-9]",
            "",
            "1 // 2",
            "took the \"//\" before this for a comment",
        ),
        (
            "Expression¹ '{'",
            "1. This cannot be `true`.",
            "true {",
            "This cannot be `true`",
        ),
        (
            "'a'¹ \\[a-z]²",
            "1. This is matched case-insensitively.\n1. This may not be `b`.",
            "A b",
            "may not be `b`",
        ),
        (
            "[Other](b.md#other)",
            "",
            "a",
            "its link leads to b.md, which --spec can add",
        ),
    ] {
        let page = format!("<x><pre>\n**Start** ::= {block}\n</pre></x>\n\n{notes}\n");
        let files = folder(&[("a.md", &page), ("b.md", "# Other")]);
        let arguments = ["parse", "--spec", "a.md", "--rule", "Start", "-e", input];
        let run = run_in(files.path(), &arguments, "");
        let printed = run.stdout + &run.stderr;
        assert!(printed.contains(said), "{printed}");
    }
}

#[test]
fn a_copy_of_the_spec_has_the_examples_that_are_bundled() {
    let copy = concat!(env!("CARGO_MANIFEST_DIR"), "/spec");
    for edition in ["sass-1", "sass-2"] {
        let [copied, bundled] = [copy, "examples"].map(|path| {
            let run = run(&[path, "--edition", edition, "--json", "-"]);
            assert_eq!(run.exit, 0, "{}{}", run.stdout, run.stderr);
            run.stdout.matches(r#""status""#).count()
        });
        assert!(bundled > 0);
        assert_eq!(copied, bundled, "{edition}");
    }
}

#[test]
fn a_fault_of_a_page_is_named_with_its_line() {
    for (page, error) in [
        (
            PAGE.replace("'(' Sum", "'(' Product"),
            "error: sums.md:5: the production `Product` is not defined\n",
        ),
        (
            PAGE.replace("'(' Sum ')'", "('(' Sum"),
            "error: sums.md:5: malformed production `Term`: a `(` is never closed\n",
        ),
        (
            PAGE.replace("**Sum**", "**Total**")
                .replace(" Sum ", " Total "),
            "error: there is no production `Sum`\n",
        ),
    ] {
        let files = folder(&[("sums.md", &page)]);
        let run = run_in(
            files.path(),
            &["parse", "--spec", "sums.md", "--rule", "Sum", "-e", "1"],
            "",
        );
        assert_eq!((run.exit, run.stderr.as_str()), (2, error));
    }
}

#[test]
fn grammar_lists_what_a_page_says_and_what_of_it_is_unchecked() {
    let files = folder(&[("sums.md", PAGE)]);
    let listing = run_in(
        files.path(),
        &["grammar", "--spec", "sums.md", "--json", "-"],
        "",
    )
    .json();
    let term = json!({"name": "Term", "section": "Sums", "definition": "[0-9]+ | '(' Sum ')'", "path": "sums.md", "line": 5});
    assert_eq!(listing["productions"][1], term);
    assert_eq!(
        (
            &listing["constraints"][0]["kind"],
            &listing["constraints"][0]["line"]
        ),
        (&json!("not-begin-with"), &json!(8))
    );
    assert_eq!(
        (
            &listing["unchecked"][0]["text"],
            &listing["unchecked"][0]["line"]
        ),
        (&json!("Sums are meant to be short."), &json!(10))
    );
}

#[test]
fn coverage_names_each_gap() {
    let cases = "rule: Sum\ncases:\n  - {name: sum, input: '1 + 2', sass: accept, css: accept}\n";
    let files = folder(&[("sums.md", PAGE), ("sums.yaml", cases)]);
    let run = run_in(
        files.path(),
        &[
            "coverage",
            "--spec",
            "sums.md",
            "sums.yaml",
            "--fail-under",
            "100",
        ],
        "",
    );
    let expected = "\
sums.md:5: never reached, in Term: '(' Sum ')'
sums.md:8: never refused, in Term: This may not begin with `0`.
alternatives: 3 of 4 (75%)
constraints: 0 of 1 (0%)
";
    assert_eq!((run.stdout.as_str(), run.exit), (expected, 1));
}

#[test]
fn the_bundled_cases_cover_the_whole_grammar() {
    let run = run(&["coverage", "--fail-under", "100"]);
    assert_eq!(run.exit, 0, "{}{}", run.stdout, run.stderr);
}
