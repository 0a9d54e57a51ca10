//! The ways of having no output. Outputs themselves are pinned in `cases/`, from Dart Sass.

use std::sync::LazyLock;

use super::*;

static BUNDLED: LazyLock<Language> = LazyLock::new(|| Language::load(&[], None).unwrap());

fn query(input: &str) -> Request<'_> {
    Request {
        procedure: "media-query",
        rule: "MediaQueryList",
        syntax: Syntax::Scss,
        input,
        variables: &[],
        inside: None,
    }
}

#[track_caller]
fn assert_fails(language: &Language, request: Request, start: &str) {
    let message = output(language, request).unwrap_err().to_string();
    assert!(message.starts_with(start), "{message}");
}

#[test]
fn an_error_says_which_parse_failed() {
    let first = output(&BUNDLED, query("screen and"));
    assert!(matches!(first, Err(OutputError::FirstParse(_))));
    let second = "the second parse failed, on the evaluated query `screen and 2`";
    assert_fails(&BUNDLED, query("screen and #{1 + 1}"), second);
    let inside = Some("print and");
    assert_fails(
        &BUNDLED,
        Request {
            inside,
            ..query("tv")
        },
        "`inside` did not parse",
    );
    let variables = &[("a".to_owned(), "1 +".to_owned())];
    assert_fails(
        &BUNDLED,
        Request {
            variables,
            ..query("tv")
        },
        "$a did not parse",
    );
}

#[test]
fn what_fails_in_a_compiler_is_an_error() {
    for input in [
        "(a: $b)",
        "(a: 1px + 1em)",
        "(a: b * 2)",
        "(a: 1 < b)",
        "(a: ())",
    ] {
        assert_fails(&BUNDLED, query(input), "evaluation failed");
    }
}

#[test]
fn what_is_not_covered_is_not_guessed() {
    let inputs = [
        "(a: f(1))",
        "(a: calc(1px + 2px))",
        "(a: lib.$b)",
        "(a: 1px * 1px)",
        "(a: (1 / 0))",
        "(a: red == #f00)",
        "(a: #f008)",
        "(a: (1/2/3 4))",
    ];
    for input in inputs {
        assert_fails(&BUNDLED, query(input), "not evaluated");
    }
}

#[test]
fn outsize_inputs_are_not_evaluated() {
    let nested = format!("(a: {}1{})", "(".repeat(200), ")".repeat(200));
    assert_fails(&BUNDLED, query(&nested), "not evaluated");
    let long = format!("(a: 1{})", " + 1".repeat(5000));
    assert_fails(&BUNDLED, query(&long), "not evaluated");

    let doubling = (1..100).map(|n| (format!("a{n}"), format!("$a{0} + $a{0}", n - 1)));
    let first = ("a0".to_owned(), "text".to_owned());
    let variables = &std::iter::once(first).chain(doubling).collect::<Vec<_>>();
    assert_fails(
        &BUNDLED,
        Request {
            variables,
            ..query("tv")
        },
        "not evaluated",
    );
}

#[test]
fn inputs_at_the_limits_fit_on_a_thread_stack() {
    let sum = format!(
        "(a: {}0{}{})",
        "(".repeat(40),
        " + 1".repeat(200),
        ")".repeat(40)
    );
    assert_eq!(output(&BUNDLED, query(&sum)).unwrap(), "(a: 200)");
}

#[test]
fn a_form_that_an_overlay_adds_is_not_evaluated() {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("proposal.md");
    let block = "<x><pre>\n**MediaAnd** ::= ('and' | 'xor') MediaOrInterp\n</pre></x>\n";
    std::fs::write(&page, block).unwrap();
    let language = Language::load(&[page], None).unwrap();
    assert_eq!(
        output(&language, query("(a) and (b)")).unwrap(),
        "(a) and (b)"
    );
    assert_fails(
        &language,
        query("(a) xor (b)"),
        "not evaluated: this form of `MediaAnd`",
    );
}
