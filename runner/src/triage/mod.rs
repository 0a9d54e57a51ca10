//! From a list of failures to their causes, and to what an implementation supports.
//!
//! A cause is a symptom, together with the features that its cases share and that the cases
//! without the symptom lack. That is evidence and no proof: two features that are only ever tested
//! together can't be told apart.

mod catalogue;
mod cause;
mod change;
mod complaint;
mod evidence;
mod filter;
mod grouping;
mod search;
mod support;
mod symptom;
mod title;

use std::collections::HashMap;

pub(crate) use self::catalogue::Catalogue;
pub(crate) use self::cause::{Cause, Rank};
pub(crate) use self::change::Change;
pub(crate) use self::complaint::Complaint;
use self::evidence::Evidence;
pub(crate) use self::filter::{Filter, find as find_feature, requests_for};
pub(crate) use self::support::{Level, Rate, Rates, Support};
pub(crate) use self::symptom::headline;
use crate::reference::Language;
use crate::run::CaseResult;
use crate::text::Error;

pub(crate) struct Triage<'a> {
    /// Crashes and hangs first, and wording last. Within a rank, the largest first.
    pub causes: Vec<Cause<'a>>,
    /// By kind and name.
    pub features: Vec<Support>,
}

impl<'a> Triage<'a> {
    /// A baseline excuses nothing here. What was skipped, and an erratum, count for nothing.
    pub fn of(
        results: impl IntoIterator<Item = &'a CaseResult>,
        catalogue: &mut Catalogue,
    ) -> Self {
        let evidence = Evidence::gather(results, catalogue);
        let groups = grouping::group(&evidence);
        Self {
            causes: cause::describe(&groups, &evidence),
            features: support::tabulate(&groups, &evidence),
        }
    }

    /// The causes of the wanted failures, each with those, in the same order of ranks.
    pub fn causes_of(
        &self,
        is_wanted: impl Fn(&CaseResult) -> bool,
    ) -> Vec<(&Cause<'a>, Vec<&'a CaseResult>)> {
        let wanted = |cause: &Cause<'a>| -> Vec<_> {
            let cases = cause.cases.iter().copied();
            cases.filter(|it| is_wanted(it)).collect()
        };
        let mut found: Vec<_> = self.causes.iter().map(|it| (it, wanted(it))).collect();
        found.retain(|(_, cases)| !cases.is_empty());
        found.sort_by_key(|(cause, cases)| (cause.rank, std::cmp::Reverse(cases.len())));
        found
    }

    pub fn numbered(&self, number: usize) -> Result<&Cause<'a>, Error> {
        let found = self.causes.iter().find(|it| it.number == number);
        found.ok_or_else(|| {
            let count = self.causes.len();
            Error::new(format!(
                "there is no cause {number}; these results have {count}"
            ))
        })
    }
}

/// Gives each failure that has no reason its cause as one, or else what happened to it.
pub(crate) fn give_reasons(results: Vec<&mut CaseResult>, language: &Language) {
    let needs_one = |it: &CaseResult| it.reason.is_none() && it.bare_status().is_failure();
    if !results.iter().any(|it| needs_one(it)) {
        return;
    }
    let mut reasons = HashMap::new();
    let all = results.iter().map(|it| &**it);
    for cause in Triage::of(all, &mut Catalogue::new(language)).causes {
        for case in cause.cases {
            let reason = match cause.rank {
                Rank::Unexplained => title::of_one(case),
                _ => cause.title.clone(),
            };
            reasons.insert(case.name(), reason);
        }
    }
    for result in results.into_iter().filter(|it| needs_one(it)) {
        result.reason = reasons.remove(&result.name());
    }
}
