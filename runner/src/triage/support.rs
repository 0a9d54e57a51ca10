//! How far each feature works.

use serde::Serialize;

use super::catalogue::Id;
use super::evidence::{Case, Evidence};
use super::grouping::Group;
use super::symptom::Class;
use crate::features::Kind;
use crate::run::{CaseResult, Status};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, serde::Deserialize)]
pub(crate) struct Rate {
    pub pass: usize,
    pub total: usize,
}

/// Valid and invalid input count apart, since a compiler that lacks a feature refuses both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, serde::Deserialize)]
pub(crate) struct Rates {
    pub valid: Rate,
    pub invalid: Rate,
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Support {
    pub name: String,
    pub kind: Kind,
    #[serde(rename = "support")]
    pub level: Level,
    /// Without the cases that fail for a cause that lies in some other feature.
    #[serde(flatten)]
    pub rates: Rates,
    /// How many valid cases those are.
    pub blocked: usize,
}

/// By valid input alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Level {
    No,
    Partly,
    Yes,
    /// No valid case tells.
    Unknown,
}

impl std::fmt::Display for Level {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.serialize(formatter)
    }
}

impl Rate {
    fn add(&mut self, passes: bool) {
        self.pass += usize::from(passes);
        self.total += 1;
    }

    /// Rounded down, so that 100 means all.
    pub fn percent(self) -> Option<f64> {
        Some((self.pass * 1000).checked_div(self.total)? as f64 / 10.0)
    }
}

impl Rates {
    /// Of the cases that were judged, wording aside.
    pub fn of<'a>(results: impl IntoIterator<Item = &'a CaseResult>) -> Self {
        let mut rates = Self::default();
        for result in results.into_iter().filter(|it| it.is_judged()) {
            let is_wording = result.kind.is_some_and(|it| it.is_wording());
            rates.add(
                result.is_valid(),
                result.bare_status() == Status::Pass || is_wording,
            );
        }
        rates
    }

    fn add(&mut self, is_valid: bool, passes: bool) {
        match is_valid {
            true => self.valid.add(passes),
            false => self.invalid.add(passes),
        }
    }
}

pub(super) fn tabulate(groups: &[Group], evidence: &Evidence) -> Vec<Support> {
    let mut group_of = vec![None; evidence.cases.len()];
    for group in groups {
        group
            .members
            .iter()
            .for_each(|it| group_of[*it] = Some(group));
    }
    let features = evidence.catalogue.features();
    let mut tallies = vec![(Rates::default(), 0); features.len()];
    for (case, group) in evidence.cases.iter().zip(group_of) {
        for &id in &case.features {
            let (rates, blocked) = &mut tallies[id];
            match group.map_or(Some(true), |it| passes(id, case, it, evidence)) {
                Some(passes) => rates.add(case.is_valid, passes),
                None => *blocked += usize::from(case.is_valid),
            }
        }
    }
    let support = |(feature, (rates, blocked)): (&crate::features::Feature, (Rates, usize))| {
        let is_used = rates != Rates::default() || blocked > 0;
        (is_used && feature.kind != Kind::Output).then(|| Support {
            name: feature.name.clone(),
            kind: feature.kind,
            level: match rates.valid {
                Rate { total: 0, .. } => Level::Unknown,
                Rate { pass: 0, .. } => Level::No,
                Rate { pass, total } if pass == total => Level::Yes,
                _ => Level::Partly,
            },
            rates,
            blocked,
        })
    };
    let mut table: Vec<_> = features.iter().zip(tallies).filter_map(support).collect();
    table.sort_by(|a, b| (a.kind, &a.name).cmp(&(b.kind, &b.name)));
    table
}

/// What a failure says of one of its features: nothing, if its cause lies in another.
fn passes(id: Id, case: &Case, group: &Group, evidence: &Evidence) -> Option<bool> {
    let feature = evidence.feature(id);
    let is_kin = |other: &Id| {
        let other = evidence.feature(*other);
        let is_part = |part: &Option<String>, whole: &String| part.as_ref() == Some(whole);
        other == feature
            || is_part(&other.part_of, &feature.name)
            || is_part(&feature.part_of, &other.name)
    };
    let is_own = group.features.iter().any(is_kin) || case.marked == Some(id);
    if case.class() == Some(Class::Warning) {
        return Some(feature.kind != Kind::Deprecation);
    }
    match group.features[..] {
        [] => Some(case.is_right()),
        _ => is_own.then_some(false),
    }
}
