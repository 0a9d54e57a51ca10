//! Notes on where whitespace is forbidden, required, or may hold a line break.

use super::subject::{is_written, occurrences};
use super::{Clause, Meaning, Understood, unknown_wording, wording};
use crate::grammar::ConstraintKind::{self, LineBreakAfter, Unspaced, UnspacedBefore};
use crate::grammar::Relation::{self, FollowedBy, PrecededBy};
use crate::spec::{Expr, ExprId, ExprKind};

impl Clause<'_> {
    pub(super) fn spacing(&self, clause: &str) -> Option<Understood<Vec<Meaning>>> {
        if let Some(subject) = clause.strip_prefix("a line break may follow ") {
            return Some(
                self.subject(subject)
                    .map(|targets| vec![self.meaning(LineBreakAfter, targets)]),
            );
        }
        if let Some(places) = clause.strip_prefix("whitespace is required ") {
            return Some(self.required(places));
        }
        if let Some(places) = clause.strip_prefix("whitespace must appear between ") {
            return Some(self.separated(places));
        }
        let places = clause.strip_prefix("no whitespace is allowed ");
        let places =
            places.or_else(|| Some(clause.split_once(" may not have any whitespace ")?.1))?;
        Some(self.forbidden(places))
    }

    fn beside(
        &self,
        relation: Relation,
        required: bool,
        object: &str,
        targets: Vec<ExprId>,
    ) -> Understood<Meaning> {
        let pattern = self.pattern(object)?;
        Ok(self.meaning(
            ConstraintKind::Match {
                relation,
                required,
                pattern,
            },
            targets,
        ))
    }

    fn required(&self, places: &str) -> Understood<Vec<Meaning>> {
        let (sides, subject): (&[_], _) = match places.split_once(' ') {
            Some(("after", subject)) => (&[FollowedBy], subject),
            Some(("before", subject)) => (&[PrecededBy], subject),
            Some(("around", subject)) => (&[PrecededBy, FollowedBy], subject),
            _ => return unknown_wording(),
        };
        let targets = self.subject(subject)?;
        sides
            .iter()
            .map(|side| self.beside(*side, true, "whitespace", targets.clone()))
            .collect()
    }

    fn separated(&self, places: &str) -> Understood<Vec<Meaning>> {
        let Some((subject, next)) = places.split_once(" and a following ") else {
            return unknown_wording();
        };
        Ok(vec![self.beside(
            FollowedBy,
            false,
            next,
            self.subject(subject)?,
        )?])
    }

    fn forbidden(&self, places: &str) -> Understood<Vec<Meaning>> {
        let components = ["between components of ", "between the components of "];
        if let Some(subject) = components
            .iter()
            .find_map(|opening| places.strip_prefix(opening))
        {
            return Ok(vec![self.meaning(Unspaced, self.subject(subject)?)]);
        }
        if let Some(rest) = ["anywhere in ", "in ", "within "]
            .iter()
            .find_map(|opening| places.strip_prefix(opening))
        {
            let (subject, exception) = rest.split_at(rest.find(" except ").unwrap_or(rest.len()));
            let targets = self.subject(subject.trim_end_matches(','))?;
            return self.not_contain(&format!("whitespace{exception}"), targets);
        }
        let places = places.replace("before or after ", "around ");
        let places = wording!("(?:, or |, | or )(before|after|around|between) ")
            .replace_all(&places, "\n$1 ");
        let mut meanings = Vec::new();
        for place in places.lines() {
            meanings.extend(self.forbidden_at(place)?);
        }
        Ok(meanings)
    }

    /// One place: "after `$` in `Variable`", "between it and the following `(`".
    fn forbidden_at(&self, place: &str) -> Understood<Vec<Meaning>> {
        let (place, within) = place.split_once(" in ").unwrap_or((place, ""));
        let mut productions = self.marked_productions();
        if within.contains('`') {
            productions.retain(|production| {
                self.shape
                    .codes_in(within)
                    .any(|name| name == production.name)
            });
        }
        let bodies: Vec<_> = productions
            .iter()
            .map(|production| &production.body)
            .collect();
        let find = |phrase: &str| match self.shape.codes_in(phrase).next() {
            Some(code) if !phrase.starts_with("this") => Ok(occurrences(code, &bodies)
                .iter()
                .map(|expr| expr.id)
                .collect()),
            _ => self.subject(phrase),
        };
        let before = |phrase| Ok::<_, String>(self.meaning(UnspacedBefore, find(phrase)?));
        let after = |phrase| self.beside(FollowedBy, false, "whitespace", find(phrase)?);
        match place.split_once(' ') {
            Some(("before", phrase)) => Ok(vec![before(phrase)?]),
            Some(("after", phrase)) => Ok(vec![after(phrase)?]),
            Some(("around", phrase)) => Ok(vec![before(phrase)?, after(phrase)?]),
            Some(("between", pair)) => {
                let Some((first, second)) = pair.split_once(" and ") else {
                    return unknown_wording();
                };
                let Some(second) = self.shape.codes_in(second).next() else {
                    return unknown_wording();
                };
                // The published pages often call the first item by a loose name.
                let first = find(first).ok().filter(|found: &Vec<_>| !found.is_empty());
                let targets = bodies
                    .iter()
                    .flat_map(|body| second_of_pairs(body, first.as_deref(), second));
                Ok(vec![self.meaning(UnspacedBefore, targets.collect())])
            }
            _ => unknown_wording(),
        }
    }
}

/// The items that are `second`, optional or not, and that follow one of `first`.
fn second_of_pairs(body: &Expr, first: Option<&[ExprId]>, second: &str) -> Vec<ExprId> {
    let holds_first = |item: &Expr| {
        first.is_none_or(|first| item.descendants().any(|expr| first.contains(&expr.id)))
    };
    let is_second = |item: &Expr| match &item.kind {
        ExprKind::Repeat { item, .. } => is_written(item, second),
        _ => is_written(item, second),
    };
    let sequences = body
        .descendants()
        .filter(|expr| matches!(expr.kind, ExprKind::Sequence(_)));
    let pairs = sequences.flat_map(|sequence| sequence.children().windows(2));
    pairs
        .filter(|pair| holds_first(&pair[0]) && is_second(&pair[1]))
        .map(|pair| pair[1].id)
        .collect()
}
