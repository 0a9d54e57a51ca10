//! The productions that differ between two grammars, by what they and their notes mean.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;

use crate::grammar::{
    Constraint, ConstraintId, ConstraintKind, Grammar, Production, Region, Thing,
};
use crate::parser::Coverage;
use crate::text::Place;

/// A name's production on each side. One side has none if it was added or removed.
#[derive(Debug, Serialize)]
pub(crate) struct Difference {
    pub name: String,
    pub base: Option<Version>,
    pub new: Option<Version>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Version {
    pub alternatives: Vec<String>,
    pub notes: Vec<Note>,
    #[serde(flatten)]
    pub place: Place,
}

#[derive(Debug, Serialize)]
pub(crate) struct Note {
    /// The part of the production that it governs.
    pub on: String,
    pub text: String,
    /// What it means, so that another wording is no difference.
    #[serde(skip)]
    pub meaning: String,
    #[serde(skip)]
    id: ConstraintId,
}

/// A constraint in words that hold across grammars, as ids do not.
fn meaning(grammar: &Grammar, constraint: &Constraint) -> String {
    let regions = |regions: &[Region]| -> BTreeSet<&str> {
        let name = |region: &Region| match region {
            Region::Production(id) => grammar[*id].name.as_str(),
            Region::Brackets => "brackets",
        };
        regions.iter().map(name).collect()
    };
    let detail = match &constraint.kind {
        ConstraintKind::NotContain { things, except } => {
            let things = things.iter().map(|thing| match thing {
                Thing::Production(id) => grammar[*id].name.clone(),
                Thing::Literal(text) => format!("'{text}'"),
            });
            format!(
                "{:?} {:?}",
                things.collect::<BTreeSet<_>>(),
                regions(except)
            )
        }
        ConstraintKind::Check { check, over } => {
            format!("{check:?} {:?}", over.map(|id| &grammar[id].name))
        }
        ConstraintKind::Match { .. } => constraint.kind.name().to_owned(),
        ConstraintKind::Warn { deprecation, .. } => format!("warn {deprecation}"),
        plain => format!("{plain:?}"),
    };
    let pattern =
        (constraint.kind.pattern()).map(|it| (it.expr.to_string(), it.ignore_case, it.whole_words));
    let scope = (constraint.condition.scope.as_ref())
        .map(|it| (regions(&it.within), regions(&it.except), it.inside));
    format!(
        "{detail} {pattern:?} {:?} {scope:?}",
        constraint.condition.syntaxes
    )
}

impl Version {
    fn of(grammar: &Grammar, production: &Production) -> Self {
        let mut notes = Vec::new();
        let mut seen: BTreeMap<String, usize> = BTreeMap::new();
        for expr in production.body.descendants() {
            let on = grammar.describe(expr.id);
            // A note may move from one use of a name to the next.
            let occurrence = *seen
                .entry(on.clone())
                .and_modify(|it| *it += 1)
                .or_default();
            notes.extend(
                grammar
                    .constraints_on(expr.id)
                    .map(|(id, constraint)| Note {
                        id,
                        meaning: format!("{on} {occurrence} {}", meaning(grammar, constraint)),
                        on: on.clone(),
                        text: constraint.note.clone(),
                    }),
            );
        }
        let alternatives = production.body.alternatives().iter();
        Self {
            alternatives: alternatives.map(ToString::to_string).collect(),
            notes,
            place: production.place.clone(),
        }
    }

    /// Alternatives have no order, and neither have notes.
    fn essence(&self) -> [BTreeSet<&String>; 2] {
        let meanings = self.notes.iter().map(|note| &note.meaning);
        [self.alternatives.iter().collect(), meanings.collect()]
    }
}

impl Difference {
    /// The alternatives and notes that only one side has, among those that an input has used there.
    pub(super) fn shown(&self, is_new: bool, grammar: &Grammar, used: &Coverage) -> Vec<String> {
        let (this, other) = match is_new {
            true => (&self.new, &self.base),
            false => (&self.base, &self.new),
        };
        let Some(this) = this else { return Vec::new() };
        let mut productions = grammar.in_force();
        let Some(production) =
            productions.find(|it| it.name == self.name && it.place == this.place)
        else {
            return Vec::new();
        };
        let shared = other.as_ref().map(Version::essence).unwrap_or_default();
        let alternatives = (production.body.alternatives().iter())
            .filter(|it| used.reached.contains(&it.id))
            .map(ToString::to_string)
            .filter(|it| !shared[0].contains(it));
        let notes = (this.notes.iter())
            .filter(|it| used.refused.contains(&it.id) && !shared[1].contains(&it.meaning))
            .map(|it| it.text.clone());
        let parts = alternatives.chain(notes);
        parts.map(|it| format!("{}: {it}", self.name)).collect()
    }
}

pub(super) fn differences(base: &Grammar, new: &Grammar) -> Vec<Difference> {
    // A name may have a meaning on each of several pages.
    let mut by_name: BTreeMap<&str, [Vec<Version>; 2]> = BTreeMap::new();
    for (side, grammar) in [base, new].into_iter().enumerate() {
        for production in grammar.in_force().filter(|it| !grammar.is_removed(it)) {
            by_name.entry(&production.name).or_default()[side]
                .push(Version::of(grammar, production));
        }
    }
    let mut differences = Vec::new();
    for (name, [mut before, mut now]) in by_name {
        before.retain(|old| {
            let same = now.iter().position(|it| it.essence() == old.essence());
            same.map(|index| now.remove(index)).is_none()
        });
        let (count, mut before, mut now) = (
            before.len().max(now.len()),
            before.into_iter(),
            now.into_iter(),
        );
        differences.extend((0..count).map(|_| Difference {
            name: name.to_owned(),
            base: before.next(),
            new: now.next(),
        }));
    }
    differences
}
