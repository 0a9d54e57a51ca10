//! A failure in the words of the stylesheet, which the spec gives beside its notes.

use crate::grammar::{Constraint, ConstraintKind, Grammar};
use crate::parser::Failure;
use crate::spec::Syntax;

/// Stands in a message for the word at the error's place.
const FOUND: &str = "…";
const MAX_WORD: usize = 30;

pub(super) fn one_of(names: &[String]) -> String {
    match names {
        [others @ .., last] if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        only => only.concat(),
    }
}

/// What is missing at the end of a line is missed there, and not where the next line begins.
pub(super) fn place(input: &str, syntax: Syntax, failure: &Failure) -> usize {
    let (before, after) = input.split_at(failure.offset);
    let blank = before
        .trim_end_matches([' ', '\t', '\n', '\r', '\x0C'])
        .len();
    // Where a statement could begin, the fault is in what stands there instead.
    let is_missing = |name: &String| match name.as_str() {
        r#""}""# => after.is_empty(),
        _ if name.starts_with('"') => true,
        _ => syntax != Syntax::Indented && failure.started > 0,
    };
    let line_break = before[blank..].find(['\n', '\r']);
    match line_break.filter(|_| blank > 0 && failure.expected.iter().any(is_missing)) {
        Some(line_break) => blank + line_break,
        None => failure.offset,
    }
}

/// Where the bracket opens that the failure wants closed.
pub(super) fn opening(input: &str, failure: &Failure) -> Option<usize> {
    let brackets = [('(', r#"")""#), ('[', r#""]""#), ('{', r#""}""#)];
    let mut wanted =
        (brackets.iter()).filter(|it| failure.expected.iter().any(|name| name == it.1));
    // A note only looks at what follows, and opened nothing.
    let (opener, _) = wanted.next().filter(|_| failure.note.is_none())?;
    Some(failure.started + input.get(failure.started..failure.offset)?.find(*opener)?)
}

pub(super) fn text(grammar: &Grammar, input: &str, failure: &Failure) -> String {
    let found = word_at(&input[failure.offset..]);
    let note = failure.note.map(|note| &grammar[note]);
    if let Some(message) = note.and_then(|note| message_of(grammar, note)) {
        return message.replace(FOUND, &found);
    }
    let mut names = Vec::new();
    for name in failure
        .expected
        .iter()
        .map(|name| plain_name(grammar, name))
    {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    match note.filter(|_| names.is_empty()) {
        None if failure.started == 0 && names.len() == 1 && names[0].starts_with("the end") => {
            format!("unexpected {found}")
        }
        None if !names.is_empty() => format!("expected {}", one_of(&names)),
        Some(note) if note.condition.syntaxes == [Syntax::Css] => {
            format!("{found} is not allowed here in plain CSS")
        }
        Some(Constraint {
            kind: ConstraintKind::Unspaced | ConstraintKind::UnspacedBefore,
            ..
        }) => "no whitespace is allowed here".to_owned(),
        Some(Constraint {
            kind: ConstraintKind::Forbidden,
            ..
        }) => format!("{found} is not allowed here"),
        _ => format!("unexpected {found}"),
    }
}

fn message_of<'a>(grammar: &'a Grammar, note: &Constraint) -> Option<&'a str> {
    let pages = grammar.documents.iter().map(|(_, page)| page);
    let mut messages = pages
        .filter(|it| it.path == note.place.path)
        .flat_map(|it| &it.messages);
    Some(
        &messages
            .rfind(|it| it.lines.contains(&note.place.line))?
            .text,
    )
}

fn plain_name(grammar: &Grammar, name: &str) -> String {
    let mut names = grammar
        .documents
        .iter()
        .flat_map(|(_, page)| &page.plain_names);
    let span = format!("`{name}`");
    names
        .rfind(|it| it.0.contains(&span))
        .map_or(name, |it| &it.1)
        .to_owned()
}

/// The first character and the word that it opens, quoted.
fn word_at(text: &str) -> String {
    let is_in_word = |it: char| it.is_alphanumeric() || "-_".contains(it);
    let mut characters = text.chars();
    match characters.next() {
        None => "end of the input".to_owned(),
        Some('\n' | '\r') => "end of the line".to_owned(),
        Some(first) => {
            let goes_on = is_in_word(first) || "@$%#!".contains(first);
            let rest = characters
                .take_while(|it| goes_on && is_in_word(*it))
                .take(MAX_WORD);
            format!(
                "{:?}",
                std::iter::once(first).chain(rest).collect::<String>()
            )
        }
    }
}
