//! Flags that a run's results suggest.

use std::collections::BTreeSet;

use crate::compiler::Abilities;
use crate::corpus::Test;
use crate::generate::CaseFile;
use crate::run::Results;
use crate::triage::{Rate, Rates};

/// Fewer invalid inputs than this say nothing of a parser's design.
const ENOUGH_INVALID: usize = 10;

pub(super) fn edition(
    better: Option<(impl std::fmt::Display, usize)>,
    results: &Results,
) -> Option<String> {
    let ((edition, gain), name) = (better?, &results.implementation.name);
    Some(format!(
        "`--edition {edition}` fits {name} better: about {gain} more tests would pass"
    ))
}

pub(super) fn leniency(abilities: &Abilities, results: &Results) -> Option<String> {
    if !abilities.parses_only {
        return None;
    }
    let Rate { pass, total } = Rates::of(&results.results).invalid;
    (total >= ENOUGH_INVALID && pass * 2 < total).then(|| {
        "it takes most invalid input; if that is by design, --lenient asks only about valid input".to_owned()
    })
}

/// Cases that were generated from a proposal fail without it.
pub(super) fn missing_flags(tests: &[Test]) -> Option<String> {
    let files: BTreeSet<_> = (tests.iter())
        .filter_map(|test| match test {
            Test::Case(case, _) if !case.bundled => Some(&case.place.path),
            _ => None,
        })
        .collect();
    let flags = files
        .into_iter()
        .find_map(|it| CaseFile::needs(it.as_ref()))?;
    Some(format!(
        "some of these cases were generated with {flags}, and need it to pass"
    ))
}
