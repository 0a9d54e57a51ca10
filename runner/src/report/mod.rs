//! Results, as people and CI systems read them.

mod board;
pub(crate) mod causes;
mod ci;
mod comparisons;
mod failure;
mod findings;
mod history;
mod marks;
mod merge;
mod parses;
mod progress;
mod site;
pub(crate) mod snippet;
mod terminal;

pub(crate) use board::Column;
pub(crate) use ci::{github, junit, tap};
pub(crate) use comparisons::{comparisons, reduced};
pub(crate) use failure::{Diff, describe, headline};
pub(crate) use findings::{findings, fuzz_counts};
pub(crate) use history::{Entry, Fuzz, History, is_id};
pub(crate) use merge::{holds_results, join, read_json, read_results, read_run};
pub(crate) use parses::parses;
pub(crate) use progress::Progress;
pub(crate) use site::Dashboard;
pub(crate) use terminal::{is_long, terminal};
