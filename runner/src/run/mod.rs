//! Runs cases on an implementation, and says how each did.

#[cfg(test)]
mod agreement;
mod baseline;
mod cases;
mod coverage;
mod messages;
#[cfg(test)]
mod mutation;
mod results;
mod runner;
mod suites;

pub(crate) use baseline::Baseline;
pub(crate) use coverage::{CoverageReport, alternatives};
pub(crate) use messages::equivalent;
pub(crate) use results::{CaseResult, Corpus, Identity, Kind, Results, Rule, Shard, Status};
pub(crate) use runner::{Judged, Runner, Settings, Todo};
