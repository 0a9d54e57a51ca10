//! What became of the cases between two runs, and why.

use std::collections::HashMap;

use serde::Serialize;

use super::Triage;
use crate::run::{CaseResult, Status};

#[derive(Serialize)]
pub(crate) struct Change<'t> {
    /// By their causes now.
    pub newly_failing: Vec<Turned<'t>>,
    /// By the causes that they had.
    pub newly_passing: Vec<Turned<'t>>,
    /// How many judged cases only one of the runs has.
    pub added: usize,
    pub removed: usize,
}

#[derive(Serialize)]
pub(crate) struct Turned<'t> {
    pub title: &'t str,
    #[serde(serialize_with = "super::cause::as_names")]
    pub cases: Vec<&'t CaseResult>,
}

impl<'t> Change<'t> {
    pub fn between(
        (old, old_triage): (&[CaseResult], &'t Triage),
        (new, new_triage): (&[CaseResult], &'t Triage),
    ) -> Self {
        let (old, new) = (gravities(old), gravities(new));
        // A case turns if it is worse in one run than in the other.
        let worse_in = |triage: &'t Triage, other: &HashMap<_, _>| {
            let is_worse = |case: &CaseResult| {
                (other.get(&case.name())).is_some_and(|there| *there < gravity(case))
            };
            let causes = triage.causes_of(is_worse).into_iter();
            let turned = causes.map(|(cause, cases)| Turned {
                title: &cause.title,
                cases,
            });
            turned.collect::<Vec<_>>()
        };
        let only_in = |one: &HashMap<String, _>, other: &HashMap<String, _>| {
            one.keys().filter(|it| !other.contains_key(*it)).count()
        };
        let mut newly_passing = worse_in(old_triage, &new);
        for turned in &mut newly_passing {
            turned.cases.retain(|it| new[&it.name()] == 0);
        }
        newly_passing.retain(|it| !it.cases.is_empty());
        Self {
            newly_failing: worse_in(new_triage, &old),
            newly_passing,
            added: only_in(&new, &old),
            removed: only_in(&old, &new),
        }
    }
}

fn gravities(results: &[CaseResult]) -> HashMap<String, u8> {
    let judged = results.iter().filter(|it| it.is_judged());
    judged.map(|it| (it.name(), gravity(it))).collect()
}

/// A pass, other wording, a wrong answer, or a crash or a hang.
fn gravity(case: &CaseResult) -> u8 {
    match case.bare_status() {
        Status::Pass => 0,
        Status::Crash | Status::Timeout => 3,
        _ if case.kind.is_some_and(|it| it.is_wording()) => 1,
        _ => 2,
    }
}
