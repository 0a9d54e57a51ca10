//! The bundled spec, and documents laid over it.

use pretty_assertions::assert_eq;

use super::{Language, ParseError};
use crate::spec::{Document, Syntax};

fn overlaid(pages: &[&str]) -> Language {
    let read = |(index, page): (usize, &&str)| {
        Document::parse(&format!("page{index}.md"), (*page).to_owned())
    };
    Language::with_documents(pages.iter().enumerate().map(read).collect(), None).unwrap()
}

#[track_caller]
fn judges(language: &Language, rule: &str, accepted: &[&str], rejected: &[&str]) {
    for (inputs, verdict) in [(accepted, true), (rejected, false)] {
        for input in inputs {
            assert_eq!(
                language.accepts(rule, Syntax::Scss, input),
                Ok(verdict),
                "{input:?}"
            );
        }
    }
}

#[test]
fn every_bundled_note_is_enforced() {
    let language = overlaid(&[]);
    let unchecked: Vec<_> = language
        .grammar()
        .unchecked
        .iter()
        .map(|note| &note.text)
        .collect();
    assert_eq!(unchecked, [""; 0]);
    assert_eq!(language.errors().count() + language.notices().len(), 0);
}

#[test]
fn the_passes_change_no_verdict_on_the_examples_or_on_mutations_of_them() {
    let (fast, plain) = (overlaid(&[]), overlaid(&[]).unoptimized());
    let mut random = fastrand::Rng::with_seed(1);
    for example in fast.examples() {
        let mut letters: Vec<_> = example.text.chars().collect();
        for _ in 0..4 {
            let input: String = letters.iter().collect();
            for syntax in [example.syntax, Syntax::Css] {
                assert_eq!(
                    fast.accepts("Stylesheet", syntax, &input),
                    plain.accepts("Stylesheet", syntax, &input),
                    "{input:?}"
                );
            }
            let (to, from) = (random.usize(..letters.len()), random.usize(..letters.len()));
            letters[to] = letters[from];
        }
    }
}

#[test]
fn a_production_replaces_the_bundled_one_with_its_notes() {
    judges(
        &overlaid(&[]),
        "MediaQuery",
        &["(a) or (b)"],
        &["(a) or(b)"],
    );
    judges(
        &overlaid(&["MediaOr ::= 'either' MediaOrInterp"]),
        "MediaQuery",
        &["(a) either(b)"],
        &["(a) or (b)", "(a) EITHER (b)"],
    );
}

#[test]
fn of_two_meanings_only_the_one_that_is_meant_is_replaced() {
    let language = overlaid(&[
        "ForwardRule ::= '@forward' PlainString AsClause\nAsClause ::= 'prefixed' Name",
    ]);
    judges(
        &language,
        "Stylesheet",
        &["@forward 'a' prefixed b;", "@use 'a' as b;"],
        &["@forward 'a' as b*;"],
    );
}

#[test]
fn a_name_resolves_in_its_own_document_unless_another_replaces_it() {
    let own = "Start ::= Item\nItem ::= '0'";
    judges(&overlaid(&[own, "Item ::= '1'"]), "Start", &["0"], &["1"]);
    judges(
        &overlaid(&[
            "Replace the definition of `Item` with:\n\nItem ::= '1'",
            own,
        ]),
        "Start",
        &["1"],
        &["0"],
    );
}

#[test]
fn containment_reaches_items_and_text_but_not_into_brackets() {
    let items = overlaid(&[
        "Start ::= Expression¹\n\n1: This may not contain the operator `+`, except within brackets.",
    ]);
    judges(&items, "Start", &["(1 + 2) f(1 + 2) '+'"], &["1 + 2"]);
    let text = overlaid(&["Start ::= [a-z()]+¹\n\n1: This may not contain a top-level `ab`."]);
    judges(&text, "Start", &["ba", "a(ab)"], &["cab", "(a)ab"]);
}

#[test]
fn an_undefined_name_is_an_error_only_where_it_can_be_reached() {
    let language = overlaid(&["Start ::= 'a'\n  | Missing\nOther ::= 'b'"]);
    let error = language.accepts("Start", Syntax::Scss, "a").unwrap_err();
    assert_eq!(
        error.to_string(),
        "page0.md:2: the production `Missing` is not defined"
    );
    judges(&language, "Other", &["b"], &["a"]);
}

#[test]
fn errors_name_the_place_the_cause_and_the_rule() {
    let language = overlaid(&[]);
    for (syntax, input, expected) in MESSAGES {
        let Err(ParseError::Rejected(found)) = language.check("Stylesheet", *syntax, input) else {
            panic!("{input}")
        };
        assert_eq!(
            format!(
                "{}:{}: {} ({})",
                found.line, found.column, found.message, found.rule
            ),
            *expected
        );
    }
}

const MESSAGES: &[(Syntax, &str, &str)] = &[
    (Syntax::Scss, "a { b: c", r#"1:9: expected "}" (ScssBlock)"#),
    (
        Syntax::Scss,
        "a { b: c\n  d: e }",
        r#"2:4: expected ";" or "}" (StandardDeclaration)"#,
    ),
    (
        Syntax::Scss,
        "a { b: f(1 }",
        r#"1:12: expected "," or ")" (ArgumentList)"#,
    ),
    (
        Syntax::Scss,
        "a { b: c /* d }",
        r#"1:16: expected "*/" (BlockComment)"#,
    ),
    (
        Syntax::Scss,
        "a..b {}",
        "1:3: expected <ident-token> (ClassSelector)",
    ),
    (
        Syntax::Scss,
        "@for $i from 1 {}",
        r#"1:16: expected "to" or "through" (ForRule)"#,
    ),
    (
        Syntax::Scss,
        "a { @content; }",
        "1:5: `ContentRule` is only allowed within `MixinRule` (PropertyStatement)",
    ),
    (
        Syntax::Scss,
        "a { b: f($c: 1, $c: 2) }",
        "1:17: No two `ArgumentName`s in this may have the same name (ArgumentList)",
    ),
    (
        Syntax::Css,
        "a { b: $c }",
        "1:8: PlainVariable is not allowed in plain CSS (PlainVariable)",
    ),
    (
        Syntax::Indented,
        "a\n    b: c\n  d: e",
        "3:3: IndentSame must end at the current indentation level (IndentSame)",
    ),
];

#[test]
fn the_page_on_plain_css_names_each_production_that_forbids_something_there() {
    let language = overlaid(&[]);
    let grammar = language.grammar();
    let mut pages = grammar.documents.iter().map(|(_, page)| page);
    let page = pages.find(|it| it.path == "spec/plain-css.md").unwrap();
    let only_there = (grammar.constraints_in_force())
        .filter(|(_, it)| it.condition.syntaxes == [Syntax::Css] && it.place.path != page.path);
    let owners =
        only_there.flat_map(|(_, it)| it.targets.iter().map(|it| &grammar.owner(*it).name));
    let unnamed: Vec<_> = (owners.filter(|it| !page.source.contains(&format!("`{it}`")))).collect();
    assert_eq!(unnamed, Vec::<&String>::new());
}
