use pretty_assertions::assert_eq;

use super::{CaseFile, Mode, Verdict};

fn read(source: &str) -> CaseFile {
    CaseFile::new("a".to_owned(), "a.yaml", Ok(source.to_owned()), false)
}

/// The input that `input: SPELLED` gives, or the problem.
fn input(spelled: &str) -> String {
    let source = format!(
        "subject: expression\ncases:\n- name: é\n  input: {spelled}\n  sass: accept\n  css: reject\n"
    );
    let with = |line_break| {
        let file = read(&source.replace('\n', line_break));
        match file.cases.first() {
            Some(case) => case.input.clone(),
            None => file.problems[0].to_string(),
        }
    };
    assert_eq!(with("\n"), with("\r\n"));
    with("\n")
}

#[test]
fn an_input_keeps_its_spelling() {
    for spelled in ["1.0", "0x10", "1e3", "null", "~", "True", "+1", "a#b"] {
        assert_eq!(input(spelled), spelled);
    }
    assert_eq!(input("'#{$a} ' # a comment"), "#{$a} ");
    assert_eq!(input("a  "), "a");
    assert_eq!(input("\"\\r\\0\""), "\r\0");
    assert_eq!(input("|\n    é \n      b"), "é \n  b\n");
}

#[test]
fn an_input_that_yaml_would_change_is_refused() {
    for (spelled, cause) in [
        ("#{$a}", "YAML takes its `#` for the start of a comment"),
        ("a #{$b}", "YAML takes its `#` for the start of a comment"),
        ("&-a b", "YAML takes its `&` or `!` for an anchor or a tag"),
        (
            "!important",
            "YAML takes its `&` or `!` for an anchor or a tag",
        ),
        ("[a]", "YAML reads it as a list or a map"),
        ("a\n    b", "YAML joins its lines"),
        ("", "it has no value"),
    ] {
        assert_eq!(
            input(spelled),
            format!("a.yaml:4: put `input` in quotes: {cause}")
        );
    }
}

#[test]
fn a_broken_case_is_named_and_the_rest_are_read() {
    let file = read(
        "subject: selector
cases:
- {name: a, input: a, sass: accept, css: accept}
- {name: a, input: b, sass: accept, css: accept}
- {name: c, input: c, sass: accept}
- {name: d, input: d, sass: {verdict: reject, warning: none}, css: accept}
- {name: e, input: e, sass: accept, css: accept, css: reject}
- {name: f, input: f, sass: yes, css: accept}
- {name: g, input: g, sass: accept, css: {error: {line: 1, col: 2}}}
",
    );
    let problems: Vec<_> = file.problems.iter().map(ToString::to_string).collect();
    assert_eq!(
        problems,
        [
            "a.yaml:4: duplicate case name `a`, also on line 3",
            "a.yaml:5: the case has no `css` outcome",
            "a.yaml:6: the outcome both accepts and rejects",
            "a.yaml:7: `css` is given twice",
            "a.yaml:8: an outcome must be accept, reject or a map",
            "a.yaml:9: unknown field `col`; `error` may have line, column, message",
        ]
    );
    assert_eq!(file.cases.len(), 1);
}

#[test]
fn an_edition_overrides_only_what_it_names() {
    let file = read(
        "subject: selector
cases:
- {name: a, input: a, sass: accept, css: accept, erratum: e, editions: {sass-2: {css: reject}}}
",
    );
    let of = |mode, edition| {
        let expected = file.cases[0].expectation(mode, edition).unwrap();
        (expected.outcome.verdict, expected.erratum.as_deref())
    };
    assert_eq!(of(Mode::Css, None), (Verdict::Accept, Some("e")));
    assert_eq!(of(Mode::Css, Some("sass-2")), (Verdict::Reject, None));
    assert_eq!(of(Mode::Sass, Some("sass-2")), (Verdict::Accept, Some("e")));
}

#[test]
fn every_bundled_erratum_is_a_heading_of_the_errata() {
    let anchor = |heading: &str| {
        let kept = heading.replace(|c: char| !c.is_alphanumeric() && !" -_".contains(c), "");
        kept.to_lowercase().replace(' ', "-")
    };
    let lines = include_str!("../../../../spec/errata.md").lines();
    let anchors: Vec<_> = lines
        .filter_map(|it| it.strip_prefix("## "))
        .map(anchor)
        .collect();
    for case in super::bundled_cases(|_| true)
        .iter()
        .flat_map(|it| &it.cases)
    {
        let by_mode = case.editions.values().chain([&case.expected]);
        for erratum in by_mode.flatten().filter_map(|(_, it)| it.erratum.as_ref()) {
            assert!(anchors.contains(erratum), "{}: {erratum}", case.place);
        }
    }
}
