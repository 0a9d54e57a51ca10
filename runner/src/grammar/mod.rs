//! Documents in, one linked grammar out, with its notes read as typed constraints.

mod amend;
mod constraint;
mod link;
pub(crate) mod lint;
mod model;
mod resolve;
mod wording;

pub(crate) use constraint::{
    Check, Condition, Constraint, ConstraintId, ConstraintKind, Indentation, Pattern, Region,
    Relation, Scope, Thing,
};
pub(crate) use model::{Comment, Grammar, Layer, Production, ProductionId, UncheckedNote};

/// The production that may stand, repeated, between any two items.
pub(crate) const WHITESPACE: &str = "Whitespace";
/// The production that may not follow a keyword, since it would make it a longer name.
pub(crate) const NAME_CONTINUATION: &str = "NameContinuation";
