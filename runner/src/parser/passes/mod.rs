//! Rewrites of a program that make it faster and change none of its results.

mod follow;
mod guards;
mod longest;
mod memo;
mod runs;

use super::analysis::Fact;
use super::program::Program;
use super::routes;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pass {
    Guards,
    Longest,
    Follow,
    Memo,
    Runs,
    Routes,
}

impl Pass {
    /// In the order in which each gains most from those before it.
    pub const ALL: [Self; 6] = [
        Self::Guards,
        Self::Longest,
        Self::Follow,
        Self::Memo,
        Self::Runs,
        Self::Routes,
    ];

    pub(super) fn apply(self, program: &mut Program, facts: &[Fact]) {
        match self {
            Self::Guards => guards::apply(program, facts),
            Self::Longest => longest::apply(program),
            Self::Follow => follow::apply(program, facts),
            Self::Memo => memo::apply(program, facts),
            Self::Runs => runs::apply(program, facts),
            Self::Routes => routes::switch_on(program),
        }
    }
}
