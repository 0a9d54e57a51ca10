//! Evaluation of what queries and conditions hold, and the merging of nested queries.
//!
//! It covers less than SassScript, and says so rather than guess: see `docs/evaluation.md`.

mod color_names;
mod expression;
mod merge;
mod number;
mod operators;
mod supports;
mod units;
mod value;

pub(super) use color_names::is_color_name;
pub(super) use expression::{Expression, Interpolated, Scope};
pub(super) use merge::{Query, list_text, nested_text};
pub(super) use number::Number;
pub(super) use operators::Operator;
pub(super) use supports::Condition;
pub(super) use value::{List, Quotes, Separator, Value};

pub(super) type Result<T> = std::result::Result<T, Failure>;

/// Why something that parsed has no value.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    /// A real compiler fails here too.
    #[error("evaluation failed: {0}")]
    Error(String),
    /// A real compiler may well have a value for it.
    #[error("not evaluated: {0} is beyond the reference")]
    NotEvaluated(String),
}

impl Failure {
    pub(super) fn not_evaluated(what: impl Into<String>) -> Self {
        Self::NotEvaluated(what.into())
    }
}
