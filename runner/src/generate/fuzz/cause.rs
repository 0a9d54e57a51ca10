//! Names the cause of a shrunk disagreement, so that one bug gives one finding.

use std::sync::LazyLock;

use regex::Regex;

use super::inputs::Source;
use super::judge::{Disagreement, Kind};
use crate::reference::ParseError;
use crate::shrink::tokens::unescaped;
use crate::spec::Expr;
use crate::text::Place;

/// What a message may quote of its input, or of the run: long quotations, numbers, temporary paths.
static PARTICULARS: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"\S*/input-\d+/\S*|after ".*|, was .*|"[^"]{3,}"|'[^']{3,}'|`[^`]*`|\$[\w-]+|(?:^|[ (])\d+\b"#).expect("a literal pattern")
});

pub(super) struct Cause {
    /// What the findings of one bug have in common, in words.
    pub text: String,
    /// The production at fault, and where it or its note stands.
    pub rule: String,
    pub place: Place,
    /// Why the reference parser rejects the input, if it does.
    pub objection: Option<String>,
}

/// A message without what varies from one input of a bug to the next.
pub(super) fn gist(disagreement: &Disagreement) -> String {
    if disagreement.kind == Kind::WrongOutput {
        return String::new();
    }
    let lines = disagreement.said.lines().map(str::trim);
    let lines: Vec<_> = lines.filter(|it| !it.is_empty()).take(3).collect();
    PARTICULARS
        .replace_all(&lines.join(" "), "…")
        .chars()
        .take(200)
        .collect()
}

impl Cause {
    pub fn of(source: &Source, input: &str, disagreement: &Disagreement) -> Self {
        let generator = &source.generator;
        let grammar = generator.language.grammar();
        let mut cause =
            match generator
                .language
                .check(source.target.rule(), generator.syntax, input)
            {
                Err(ParseError::Rejected(it)) => Self {
                    text: format!("{}: {}", it.rule, it.message),
                    rule: it.rule,
                    place: it.place,
                    objection: Some(it.message),
                },
                _ => {
                    let culprit = culprit(source, input);
                    let owner = grammar.owner(culprit.id);
                    Self {
                        text: owner.name.clone(),
                        rule: owner.name.clone(),
                        place: Place::new(&owner.place.path, culprit.line),
                        objection: None,
                    }
                }
            };
        let gist = gist(disagreement);
        match disagreement.kind {
            Kind::Crash | Kind::OracleCrash => cause.text = gist,
            Kind::WrongRejection if has_escaped_keyword(source, input) => {
                cause.text = "an escape in a keyword".to_owned();
            }
            Kind::WrongRejection => cause.text = format!("{}: {gist}", cause.text),
            Kind::Timeout | Kind::WrongAcceptance | Kind::WrongOutput => {}
        }
        cause
    }
}

/// The part of the derivation that takes the longest input to show. In an input that can't be
/// shrunk, the rest is there only to hold it.
fn culprit<'a>(source: &Source<'a>, input: &str) -> &'a Expr {
    let generator = &source.generator;
    let reached = generator.cover(input).reached;
    let used = generator.reached().filter(|it| reached.contains(&it.id));
    used.max_by_key(|it| generator.depth(it))
        .unwrap_or(&generator.start.body)
}

/// Whether the input has an escape that the derivation does not show.
fn has_escaped_keyword(source: &Source, input: &str) -> bool {
    let Some((before, after)) = input.split_once('\\') else {
        return false;
    };
    let plain = match unescaped(after) {
        Some((length, character)) => format!("{before}{character}{}", &after[length..]),
        None => [before, after].concat(),
    };
    source.generator.cover(&plain).reached == source.generator.cover(input).reached
}
