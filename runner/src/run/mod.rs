//! Runs cases on an implementation, and says how each did.

mod results;

pub(crate) use results::{CaseResult, Corpus, Identity, Kind, Results, Rule, Shard, Status};
