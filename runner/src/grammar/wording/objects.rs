//! Reads the object of a note: what its subject may not be, begin with or contain.

use super::shape::words;
use super::subject::unquoted;
use super::{Clause, Understood, unknown_wording};
use crate::grammar::{Pattern, Thing, WHITESPACE};
use crate::spec::{CharClass, Expr, ExprKind, parse_pattern};

/// Words that make the literals of a phrase keywords, which end only where the name does.
const WHOLE_WORD: &[&str] = &[
    "identifier",
    "identifiers",
    "keyword",
    "keywords",
    "token",
    "tokens",
];

const FILLERS: &[&str] = &[
    "a",
    "an",
    "the",
    "any",
    "or",
    "and",
    "nor",
    "either",
    "equal",
    "to",
    "with",
    "character",
    "characters",
    "string",
    "strings",
    "text",
    "binary",
    "operator",
    "operators",
    "expressions",
    "top-level",
];

impl Clause<'_> {
    pub(super) fn pattern(&self, phrase: &str) -> Understood<Pattern> {
        let line = self.note.line;
        let phrase = phrase
            .replace("end of the input", "end-of-input")
            .replace("line break", "newline");
        let (mut branches, mut ignore_case, mut whole_words) = (Vec::new(), None, false);
        for word in words(&phrase) {
            let kind = match (word, self.shape.code(word)) {
                (_, Some(code)) => {
                    whole_words |= code.contains('\'');
                    self.notation(code)?.kind
                }
                ("end-of-input", _) => ExprKind::EndOfInput,
                ("whitespace", _) => self.notation(WHITESPACE)?.kind,
                ("newline" | "newlines", _) => {
                    ExprKind::Class(CharClass::of(['\n', '\r', '\u{C}']))
                }
                ("parenthesis", _) => ExprKind::Literal("(".to_owned()),
                _ => {
                    match word.trim_end_matches("ly") {
                        "case-insensitive" => ignore_case = Some(true),
                        "case-sensitive" => ignore_case = Some(false),
                        _ if WHOLE_WORD.contains(&word) => whole_words = true,
                        _ if FILLERS.contains(&word) => {}
                        _ => return unknown_wording(),
                    }
                    continue;
                }
            };
            branches.push(Expr::new(kind, line));
        }
        let expr = match branches.len() {
            0 => return unknown_wording(),
            1 => branches.remove(0),
            _ => Expr::new(ExprKind::Choice(branches), line),
        };
        Ok(Pattern {
            expr,
            ignore_case,
            whole_words,
            spaced: false,
        })
    }

    /// A code span is notation if it looks like any, and otherwise the very text that it shows.
    fn notation(&self, code: &str) -> Understood<Expr> {
        let line = self.note.line;
        let literal = |text: &str| Ok(Expr::new(ExprKind::Literal(text.to_owned()), line));
        if let Some(text) = unquoted(code) {
            return literal(text);
        }
        if self.production(code).is_ok() {
            return Ok(Expr::name(code, line));
        }
        let quotes_or_names =
            code.contains(|sign: char| sign.is_ascii_uppercase() || "'\"".contains(sign));
        if !(code.len() > 1 && quotes_or_names || code.len() > 2 && code.starts_with(['[', '<'])) {
            return literal(code);
        }
        let expr =
            parse_pattern(code, line).ok_or_else(|| format!("`{code}` is not grammar notation"))?;
        for name in expr.descendants().filter_map(Expr::as_name) {
            self.production(name)?;
        }
        Ok(expr)
    }

    /// The productions and literals of a list.
    pub(super) fn things(&self, phrase: &str) -> Understood<Vec<Thing>> {
        let mut things = Vec::new();
        for branch in self.pattern(phrase)?.expr.alternatives() {
            match &branch.kind {
                ExprKind::Name { name, .. } => {
                    things.push(Thing::Production(self.production(name)?))
                }
                ExprKind::Literal(text) => things.push(Thing::Literal(text.clone())),
                ExprKind::Class(class)
                    if !class.negated
                        && class.ranges.iter().all(|one| one.start() == one.end()) =>
                {
                    things.extend(
                        class
                            .ranges
                            .iter()
                            .map(|one| Thing::Literal(one.start().to_string())),
                    );
                }
                _ => {
                    return Err(
                        "only productions and literals can be said to be contained".to_owned()
                    );
                }
            }
        }
        Ok(things)
    }
}
