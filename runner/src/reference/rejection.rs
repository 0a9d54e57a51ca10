//! What the reference parser says about an input, in the terms of the spec.

use serde::Serialize;

use super::headline::{self, one_of};
use crate::grammar::{Constraint, ConstraintKind, Grammar, WHITESPACE};
use crate::parser::{Failure, Limit, Warned};
use crate::spec::Syntax;
use crate::text::{Error, LineIndex, Place};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum ParseError {
    #[error("{}:{}: {}", .0.line, .0.column, .0.message)]
    Rejected(Box<Rejection>),
    /// There is no verdict, since the input is beyond a limit.
    #[error(transparent)]
    Limit(#[from] Limit),
    /// There is no verdict, since the grammar can't be run from the given rule.
    #[error(transparent)]
    Grammar(#[from] Error),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rejection {
    pub offset: usize,
    pub line: usize,
    pub column: usize,
    /// What is wrong, in the words of the stylesheet.
    pub headline: String,
    /// The same in the words of the grammar.
    pub message: String,
    /// Whether `message` quotes a note.
    pub is_by_note: bool,
    /// The line and column of the bracket that is left open.
    pub opening: Option<(usize, usize)>,
    /// The production that refused the input.
    pub rule: String,
    /// Where the note that refused it stands, else where that production does.
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Warning {
    pub deprecation: String,
    pub line: usize,
    pub column: usize,
}

impl Rejection {
    pub(super) fn new(grammar: &Grammar, syntax: Syntax, input: &str, failure: &Failure) -> Self {
        let production = &grammar[failure.production];
        let note = failure.note.map(|note| &grammar[note]);
        let message = match (failure.expected.as_slice(), note) {
            ([], Some(note)) => with_subject(
                &note
                    .note
                    .replace("these productions", &format!("`{}`", production.name)),
                failure.refused.as_deref().unwrap_or(&production.name),
            ),
            ([], None) => match input[failure.offset..].chars().next() {
                Some(found) => format!("unexpected {:?}", found.to_string()),
                None => "unexpected end of the input".to_owned(),
            },
            (names, _) => format!("expected {}", one_of(names)),
        };
        let mut names = failure.expected.iter();
        let hint = names.find_map(|name| why_not_seen(name, input, failure.offset));
        // A note that only asks for something may stand on a page that never names the production.
        let is_blamed = |note: &&Constraint| {
            failure.expected.is_empty() || note.place.path == production.place.path
        };
        let place = note
            .filter(is_blamed)
            .map_or(&production.place, |note| &note.place);
        let lines = LineIndex::new(input);
        let (offset, hint) = (
            headline::place(input, syntax, failure),
            hint.unwrap_or_default(),
        );
        Self {
            offset,
            line: lines.line(offset),
            column: lines.column(offset),
            headline: headline::text(grammar, input, failure) + &hint,
            message: message + &hint,
            is_by_note: failure.expected.is_empty() && note.is_some(),
            opening: headline::opening(input, failure).map(|at| (lines.line(at), lines.column(at))),
            rule: production.name.clone(),
            place: place.clone(),
        }
    }
}

/// Why an expected literal did not count, where the input plainly has it.
fn why_not_seen(expected: &str, input: &str, offset: usize) -> Option<String> {
    let literal = expected.strip_prefix('"')?.strip_suffix('"')?;
    let (before, rest) = input.split_at_checked(offset)?;
    let runs_on = |after: &str| after.starts_with(char::is_alphanumeric);
    if literal.ends_with(char::is_alphabetic) && rest.strip_prefix(literal).is_some_and(runs_on) {
        return Some(format!(
            "; {expected} is a keyword, so no letter or digit may follow it"
        ));
    }
    let last_line = before.trim_end().lines().next_back()?;
    let is_comment = literal.starts_with("//") || literal.starts_with("/*");
    (is_comment && last_line.contains(literal))
        .then(|| format!("; `{WHITESPACE}` took the {expected} before this for a comment"))
}

/// A note away from its block, where "this" needs a name.
fn with_subject(note: &str, subject: &str) -> String {
    let note = note.trim_end_matches(['.', ':']);
    for pronoun in ["This ", "It ", ", this ", ", it "] {
        let found = note
            .split_once(pronoun)
            .filter(|(before, _)| before.is_empty() || pronoun.starts_with(','));
        if let Some((before, after)) = found.filter(|(_, after)| {
            ["is ", "may ", "must "]
                .iter()
                .any(|verb| after.starts_with(verb))
        }) {
            let comma = if before.is_empty() { "" } else { ", " };
            return format!("{before}{comma}{subject} {after}");
        }
    }
    note.to_owned()
}

pub(super) fn warnings(grammar: &Grammar, input: &str, warned: &[Warned]) -> Vec<Warning> {
    if warned.is_empty() {
        return Vec::new();
    }
    let lines = LineIndex::new(input);
    // They come in order, so each column is counted on from the last.
    let (mut from, mut line, mut column) = (0, 1, 1);
    let warnings = warned.iter().filter_map(|&(note, offset)| {
        let ConstraintKind::Warn { deprecation, .. } = &grammar[note].kind else {
            return None;
        };
        column = match lines.line(offset) == line {
            true => column + input[from..offset].chars().count(),
            false => lines.column(offset),
        };
        (from, line) = (offset, lines.line(offset));
        Some(Warning {
            deprecation: deprecation.clone(),
            line,
            column,
        })
    });
    warnings.collect()
}
