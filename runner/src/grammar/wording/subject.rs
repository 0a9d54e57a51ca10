//! Finds the expressions that a note speaks of.

use super::shape::words;
use super::{Clause, Understood, unknown_wording};
use crate::grammar::{Production, ProductionId};
use crate::spec::{Expr, ExprId};

/// Words that a subject may hold besides its code spans.
pub(super) const FILLERS: &[&str] = &[
    "a",
    "an",
    "the",
    "both",
    "each",
    "all",
    "of",
    "and",
    "or",
    "this",
    "these",
    "identifier",
    "identifiers",
    "keyword",
    "keywords",
    "production",
    "productions",
    "string",
    "strings",
    "token",
    "tokens",
    "operator",
    "operators",
    "combinators",
    "following",
];

impl<'a> Clause<'a> {
    pub(super) fn production(&self, name: &str) -> Understood<ProductionId> {
        let found = self.grammar.resolve(name, None, self.productions[0]);
        found.ok_or_else(|| format!("it names `{name}`, which is not defined"))
    }

    /// What bears the note's mark. A note with no mark is about its whole block.
    pub(super) fn marked(&self) -> Vec<&'a Expr> {
        let mut marked = Vec::new();
        for production in self.productions {
            match &self.note.mark {
                Some(mark) if !production.marks.contains(mark) => {
                    marked.extend(
                        production
                            .body
                            .descendants()
                            .filter(|expr| expr.marks.contains(mark)),
                    );
                }
                _ => marked.push(&production.body),
            }
        }
        marked
    }

    /// The productions that bear the note's mark or hold something that does.
    pub(super) fn marked_productions(&self) -> Vec<&'a Production> {
        let owners: Vec<_> = self
            .marked()
            .iter()
            .map(|expr| self.grammar.owner(expr.id).id)
            .collect();
        self.productions
            .iter()
            .copied()
            .filter(|production| owners.contains(&production.id))
            .collect()
    }

    pub(super) fn subject(&self, phrase: &str) -> Understood<Vec<ExprId>> {
        let marked = || self.marked().iter().map(|expr| expr.id).collect();
        if ["it", "they"].contains(&phrase) {
            return Ok(self.antecedent.clone().unwrap_or_else(marked));
        }
        if !words(phrase).all(|word| word.starts_with('`') || FILLERS.contains(&word)) {
            return unknown_wording();
        }
        let points = words(phrase).any(|word| word == "this" || word == "these");
        if !phrase.contains('`') || points && self.note.mark.is_some() {
            return if points || phrase.starts_with("all ") {
                Ok(marked())
            } else {
                unknown_wording()
            };
        }
        let mut subject = Vec::new();
        for code in self.shape.codes_in(phrase) {
            subject.extend(self.named(code)?);
        }
        Ok(subject)
    }

    /// A production of the block, else the uses of a name or a literal in it.
    fn named(&self, code: &str) -> Understood<Vec<ExprId>> {
        if let Some(production) = self
            .productions
            .iter()
            .find(|production| production.name == code)
        {
            return Ok(vec![production.body.id]);
        }
        let block = self
            .productions
            .iter()
            .map(|production| &production.body)
            .collect();
        let found = [self.marked(), block]
            .into_iter()
            .map(|within| occurrences(code, &within));
        let found = found.into_iter().find(|found| !found.is_empty());
        let found = found.ok_or_else(|| format!("its block has no `{code}`"))?;
        Ok(found.iter().map(|expr| expr.id).collect())
    }
}

/// Whether an expression is what a code span says: `Name`, `"text"`, `'text'` or bare text.
pub(super) fn is_written(expr: &Expr, code: &str) -> bool {
    expr.as_name() == Some(code) || expr.as_literal() == Some(unquoted(code).unwrap_or(code))
}

pub(super) fn occurrences<'e>(code: &str, within: &[&'e Expr]) -> Vec<&'e Expr> {
    within
        .iter()
        .flat_map(|expr| expr.descendants())
        .filter(|expr| is_written(expr, code))
        .collect()
}

pub(super) fn unquoted(code: &str) -> Option<&str> {
    let inside = |quote| {
        code.strip_prefix(quote)?
            .strip_suffix(quote)
            .filter(|text| !text.contains(quote))
    };
    inside('"').or_else(|| inside('\''))
}
