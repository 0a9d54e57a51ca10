//! Differential search: feeds inputs to a compiler, and to the reference parser or an oracle,
//! until they disagree.

mod backlog;
mod campaign;
mod cause;
mod fault;
mod feed;
mod finding;
mod hunt;
mod inputs;
mod judge;
mod known;

pub(crate) use campaign::Campaign;
pub(crate) use finding::{Finding, Report, Tally};
pub(crate) use hunt::{Hunt, Limits};
pub(crate) use known::Known;
