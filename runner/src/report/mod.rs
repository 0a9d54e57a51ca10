//! Results, as people and CI systems read them.

mod board;
mod ci;
mod failure;
mod history;
mod marks;
mod merge;
mod nightly;
mod progress;
mod site;
pub(crate) mod snippet;
mod terminal;

pub(crate) use ci::{github, junit, tap};
pub(crate) use failure::{Diff, describe, headline};
pub(crate) use history::History;
pub(crate) use merge::read_results;
pub(crate) use nightly::Nightly;
pub(crate) use progress::Progress;
pub(crate) use site::Dashboard;
pub(crate) use terminal::terminal;
