//! Results, as people and CI systems read them.

mod ci;
mod failure;
mod progress;
pub(crate) mod snippet;
mod terminal;

pub(crate) use ci::{github, junit, tap};
pub(crate) use failure::{Diff, describe, headline};
pub(crate) use progress::Progress;
pub(crate) use terminal::terminal;
