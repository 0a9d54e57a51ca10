//! "May not contain": a flag that the container sets and the contained thing tests.

use crate::grammar::{ConstraintId, ConstraintKind, Grammar, Thing};
use crate::parser::flags::{Allocation, Flags};
use crate::spec::Expr;

pub(super) struct Containment {
    barred: Vec<(Thing, ConstraintId, Flags)>,
}

impl Containment {
    pub fn new(grammar: &Grammar, flags: &Allocation) -> Self {
        let mut barred = Vec::new();
        for (id, constraint) in grammar.constraints_in_force() {
            if let (ConstraintKind::NotContain { things, .. }, Some(flag)) =
                (&constraint.kind, flags.of_constraint.get(&id))
            {
                barred.extend(things.iter().map(|thing| (thing.clone(), id, *flag)));
            }
        }
        Self { barred }
    }

    pub fn flags(&self) -> Flags {
        self.barred.iter().fold(0, |all, (.., flag)| all | flag)
    }

    /// The notes that bar a thing, each with the flag that is set where it does.
    pub fn barring<'a>(&'a self, thing: &'a Thing) -> impl Iterator<Item = (ConstraintId, Flags)> {
        self.barred
            .iter()
            .filter(move |(barred, ..)| barred == thing)
            .map(|(_, note, flag)| (*note, *flag))
    }
}

/// The literals among `things` that `container` never uses as items.
///
/// A note that bars one of those can only mean the text itself, however it is matched.
pub(super) fn barred_texts<'a>(
    grammar: &Grammar,
    container: &Expr,
    things: &'a [Thing],
) -> Vec<&'a str> {
    let mut texts: Vec<_> = (things.iter())
        .filter_map(|thing| match thing {
            Thing::Literal(text) => Some(text.as_str()),
            Thing::Production(_) => None,
        })
        .collect();
    if !texts.is_empty() {
        let used = container
            .descendants()
            .filter_map(|expr| Some(grammar.target(expr)?.id));
        let bodies = grammar
            .reachable(used)
            .into_iter()
            .map(|production| &production.body);
        for literal in bodies
            .chain([container])
            .flat_map(Expr::descendants)
            .filter_map(Expr::as_literal)
        {
            texts.retain(|text| *text != literal);
        }
    }
    texts
}
