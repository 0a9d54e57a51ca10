//! Runs cases on an implementation, and says how each did.

mod baseline;
mod cases;
mod coverage;
mod fit;
mod judge;
mod messages;
mod parallel;
mod parsing;
mod results;
mod review;
mod runner;
mod suites;

pub(crate) use baseline::Baseline;
#[cfg(test)]
pub(crate) use coverage::coverage_of;
pub(crate) use coverage::{CoverageReport, alternatives};
pub(crate) use fit::better_edition;
pub(crate) use judge::{Judgement, Rules, judge};
pub(crate) use messages::equivalent;
pub(crate) use parallel::in_parallel;
pub(crate) use parsing::{Parses, Parsing, Source};
pub(crate) use results::{CaseResult, Corpus, Identity, Kind, Results, Rule, Shard, Status};
pub(crate) use review::{Action, Review};
pub(crate) use runner::{Judged, Runner, Settings, Todo};
