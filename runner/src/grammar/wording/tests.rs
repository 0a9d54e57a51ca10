//! Each wording gives the constraint that `docs/notation.md` says. What the constraints then do is
//! tested in `reference`.

use pretty_assertions::assert_eq;

use crate::grammar::{Grammar, Layer};
use crate::spec::Document;

const BLOCK: &str = "
Call ::= Word¹ '(' Word? ')' | 'none' | (ScssWord | IndentedWord)²
Word ::= [a-z]+
ScssWord ::= Word
IndentedWord ::= Word
Whitespace ::= U+0020
NameContinuation ::= [a-z]
";
const PREFIXES: &str = "
| Names that start with | Are read |
| --- | --- |
| `Scss` | Outside the indented syntax |
| `Indented` | In the indented syntax |
";

/// The kinds and targets of a note's constraints, then the reason for any part left unchecked.
fn meaning(note: &str) -> String {
    let grammar = Grammar::link(vec![(
        Layer::Given,
        Document::parse("page.md", format!("{PREFIXES}{BLOCK}\n{note}\n")),
    )]);
    let constraints = grammar.constraints.iter().map(|constraint| {
        let targets: Vec<_> = constraint
            .targets
            .iter()
            .map(|target| grammar.describe(*target))
            .collect();
        format!("{} {}", constraint.kind.name(), targets.join(", "))
    });
    constraints
        .chain(grammar.unchecked.iter().map(|note| note.reason.clone()))
        .collect::<Vec<_>>()
        .join("; ")
}

#[test]
fn each_wording_has_its_kind_and_its_target() {
    for (note, expected) in [
        ("1: This is not supported in plain CSS.", "not-allowed Word"),
        ("1: This can't be used inside `Word`.", "not-allowed Word"),
        ("1: This can only appear in a `Word`.", "not-allowed Word"),
        ("1.\u{A0}This is invalid in plain CSS.", "not-allowed Word"),
        ("1: This is case insensitive.", "case-insensitive Word"),
        (
            "1: This may not be the identifier `\"and\"`.",
            "not-be Word",
        ),
        (
            "1: This Word cannot start with \"x\".",
            "not-begin-with Word",
        ),
        (
            "1: This must begin with `a`, and may not be followed by `(`.",
            "must-begin-with Word; not-followed-by Word",
        ),
        (
            "1: This may not be `a`, nor may it be `b`.",
            "not-be Word; not-be Word",
        ),
        (
            "`Call` may not contain a `ScssWord` except within parentheses.",
            "not-contain Call",
        ),
        (
            "Both `Call` and `Word` are matched case-insensitively.",
            "case-insensitive Call, Word",
        ),
        (
            "The string `none` is case-insensitive.",
            "case-insensitive 'none'",
        ),
        (
            "1: No whitespace is allowed between this and the following `(`.",
            "no-whitespace '('",
        ),
        (
            "No whitespace is allowed between components of a `Call`.",
            "no-whitespace Call",
        ),
        (
            "No whitespace is allowed before or after the `'('` in `Call`.",
            "no-whitespace '('; not-followed-by '('",
        ),
        (
            "1: Whitespace is required around this.",
            "must-be-preceded-by Word; must-be-followed-by Word",
        ),
        ("1: A line break may follow this.", "line-breaks Word"),
        (
            "1: In plain CSS, this is only allowed within `ScssWord`.",
            "not-allowed Word",
        ),
        (
            "2: Only the production for the current syntax is valid.",
            "not-allowed ScssWord; not-allowed IndentedWord",
        ),
        (
            "`ScssWord` takes precedence over `IndentedWord`.",
            "not-begin-with IndentedWord",
        ),
        ("`Word` takes as much text as it can.", "longest Word"),
        (
            "`Call` emits the deprecation warning `calls`.",
            "warning Call",
        ),
        (
            "1: This produces a `words` deprecation warning.",
            "warning Word",
        ),
        (
            "1: If this begins with `a`, emit a deprecation warning named `words`.",
            "warning Word",
        ),
        (
            "1: No two `Word`s in this may have the same name.",
            "check Word",
        ),
    ] {
        assert_eq!(meaning(note), expected, "{note}");
    }
}

#[test]
fn a_note_that_is_not_understood_says_why() {
    let unknown = "its wording is not in the vocabulary of notes";
    for (note, expected) in [
        ("1: This rhymes.", unknown),
        (
            "1: This may hardly begin with `a`.",
            &format!("{unknown}, from “may” on; the nearest is “may not begin with …”"),
        ),
        (
            "1: This is not allowed on Sundays.",
            &format!(
                "{unknown}, from “on” on; a condition is like “in plain CSS” or “within `Block`”"
            ),
        ),
        ("1: This may not be `a` on Sundays.", unknown),
        (
            "1: This may not be a `Missing`.",
            "it names `Missing`, which is not defined",
        ),
        (
            "7: This may not be `a`.",
            "nothing in its block is what it speaks of",
        ),
        (
            "1: This may not be `a`, and it rhymes.",
            &format!("not-be Word; only a part is understood, and as for the rest {unknown}"),
        ),
    ] {
        assert_eq!(meaning(note), expected, "{note}");
    }
}
