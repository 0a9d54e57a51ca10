//! A cause, as it is reported.

use std::cmp::Reverse;

use serde::{Serialize, Serializer};

use super::Rate;
use super::evidence::Evidence;
use super::grouping::Group;
use super::search::SURE;
use super::title::{title, words};
use crate::run::{CaseResult, Rule};

#[derive(Serialize)]
pub(crate) struct Cause<'a> {
    /// Its place in the list, from 1.
    pub number: usize,
    pub title: String,
    pub rank: Rank,
    pub features: Vec<String>,
    /// How the valid cases with those features do, whatever the cause.
    pub valid: Rate,
    /// How many of its cases have no feature that another cause is sure to fail.
    pub unlocks: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<Rule>,
    /// The smallest of the cases that show its usual symptom.
    #[serde(serialize_with = "as_example")]
    pub example: &'a CaseResult,
    #[serde(serialize_with = "as_names")]
    pub cases: Vec<&'a CaseResult>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Rank {
    /// A crash or a hang.
    Crash,
    /// The wrong verdict or the wrong CSS.
    Wrong,
    /// The failures of a folder that fit no cause.
    Unexplained,
    Wording,
}

pub(super) fn describe<'a>(groups: &[Group], evidence: &Evidence<'a, '_>) -> Vec<Cause<'a>> {
    let valid = evidence.such_that(|it| it.is_valid);
    let right = evidence.such_that(|it| it.is_valid && it.is_right());
    let rate = |group: &Group| match group.features[..] {
        [] => Rate::default(),
        _ => Rate {
            pass: evidence.count(&right, &group.features),
            total: evidence.count(&valid, &group.features),
        },
    };
    let is_sure = |it: &&Group| {
        let Rate { pass, total } = rate(it);
        total > 0 && (total - pass) as f64 >= SURE * total as f64
    };
    let obstacles: Vec<_> = groups.iter().filter(is_sure).collect();
    let cause = |group: &Group| {
        let cases = || group.members.iter().map(|it| &evidence.cases[*it]);
        let is_blocked = |case: &&super::evidence::Case| {
            let mut others = obstacles.iter().filter(|it| !overlap(it, group, evidence));
            others.any(|it| case.has(&it.features))
        };
        let title = title(group, rate(group).pass > 0, evidence);
        let example = cases().min_by_key(|it| {
            let files = it.result.files.values().map(String::len).sum::<usize>();
            let is_unusual = group.class().is_some_and(|class| it.class() != Some(class));
            let said = group.class().and_then(|class| words(class, it.result));
            let is_quoted = said.is_some_and(|it| !it.is_empty() && title.ends_with(it));
            (
                is_unusual,
                !is_quoted,
                is_blocked(it),
                it.result.input.is_empty(),
                it.result.input.len() + files,
            )
        })?;
        let features = group.features.iter();
        let by_feature = features.clone().find_map(|it| evidence.catalogue.rule(*it));
        let is_shared = |rule: &Rule| cases().all(|it| it.result.rule.as_ref() == Some(rule));
        let by_cases = example.result.rule.clone().filter(is_shared);
        let mut members = group.members.clone();
        members.sort_unstable();
        Some(Cause {
            number: 0,
            title,
            rank: match group.class() {
                _ if group.is_grave() => Rank::Crash,
                _ if cases().all(|it| it.is_right()) => Rank::Wording,
                Some(_) => Rank::Wrong,
                None => Rank::Unexplained,
            },
            features: features
                .map(|it| evidence.feature(*it).name.clone())
                .collect(),
            valid: rate(group),
            unlocks: cases().filter(|it| !is_blocked(it)).count(),
            rule: by_feature.or(by_cases),
            example: example.result,
            cases: members
                .iter()
                .map(|it| evidence.cases[*it].result)
                .collect(),
        })
    };
    let mut causes: Vec<_> = groups.iter().filter_map(cause).collect();
    causes.sort_by_cached_key(|it| (it.rank, Reverse(it.cases.len()), it.title.clone()));
    (1..)
        .zip(&mut causes)
        .for_each(|(number, cause)| cause.number = number);
    causes
}

/// Whether two groups name one feature, or a feature and its part, so that one fix may do for both.
fn overlap(one: &Group, other: &Group, evidence: &Evidence) -> bool {
    let whole = |id: &usize| {
        let feature = evidence.feature(*id);
        feature.part_of.as_ref().unwrap_or(&feature.name)
    };
    let is_shared = |id| other.features.iter().any(|it| whole(it) == whole(id));
    one.features.iter().all(is_shared)
}

fn as_example<S: Serializer>(case: &&CaseResult, serializer: S) -> Result<S::Ok, S::Error> {
    let example = serde_json::json!({
        "id": case.id, "mode": case.mode, "input": case.input, "command": case.command,
    });
    example.serialize(serializer)
}

pub(super) fn as_names<S: Serializer>(
    cases: &[&CaseResult],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let name = |case: &&CaseResult| serde_json::json!({"id": case.id, "mode": case.mode});
    serializer.collect_seq(cases.iter().map(name))
}
