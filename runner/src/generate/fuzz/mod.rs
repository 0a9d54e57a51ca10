//! Differential search: feeds inputs to the reference parser and a compiler until they disagree.

mod cause;
mod feed;
mod finding;
mod hunt;
mod inputs;
mod judge;
mod known;

pub(crate) use finding::{Finding, Report, Tally};
pub(crate) use hunt::{Hunt, Limits};
pub(crate) use known::Known;
