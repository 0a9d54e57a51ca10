//! Whether another edition describes an implementation better than the one that was run.

use super::{CaseResult, Status};
use crate::corpus::{Outcome, Test};
use crate::spec::edition_names;

/// Fewer than this may be a coincidence of bugs.
const MIN_GAIN: isize = 10;

/// The edition on which the most more tests would pass, and how many more.
pub(crate) fn better_edition<'a>(
    results: impl Iterator<Item = (&'a Test, &'a CaseResult)> + Clone,
    current: Option<&str>,
) -> Option<(&'static str, usize)> {
    let gain = |edition: &'static str| {
        let change = |(test, result): (&Test, &CaseResult)| {
            let Test::Case(case, mode) = test else {
                return None;
            };
            let new = &case.expectation(*mode, Some(edition))?.outcome;
            let given = result.actual.as_ref().or(result.expected.as_ref())?;
            let is_judged = matches!(result.bare_status(), Status::Pass | Status::Fail);
            let old = &case.expectation(*mode, current)?.outcome;
            is_judged.then(|| isize::from(fits(given, new)) - isize::from(fits(given, old)))
        };
        (results.clone().filter_map(change).sum::<isize>(), edition)
    };
    let (gain, edition) = edition_names().map(gain).max()?;
    (gain >= MIN_GAIN).then_some((edition, gain.unsigned_abs()))
}

fn fits(given: &Outcome, expected: &Outcome) -> bool {
    let outputs = given.output.as_ref().zip(expected.output.as_ref());
    given.verdict == expected.verdict && outputs.is_none_or(|(a, b)| a.trim_end() == b.trim_end())
}
