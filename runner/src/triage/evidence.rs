//! What is known of each judged case, in the form that the search counts.

use std::sync::LazyLock;

use rayon::prelude::*;
use regex::Regex;

use super::catalogue::{Catalogue, Id};
use super::symptom::{self, Class, Symptom};
use crate::corpus::{Outcome, Verdict};
use crate::features::{self, Feature};
use crate::run::{CaseResult, Kind, Status};

/// What a printer can get wrong, wherever it came from: a function, an at-rule, a unit, a hex
/// colour, a long fraction.
static IN_OUTPUT: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"[a-z][a-z0-9-]*\(|@[a-z-]+|[ (]-?[0-9][0-9.]*[a-z%]+| #[0-9a-f]{3,8}|\.[0-9]{6}")
        .expect("a literal pattern")
});

pub(super) struct Evidence<'a, 'c> {
    pub cases: Vec<Case<'a>>,
    pub catalogue: &'c Catalogue<'c>,
    /// By feature, the cases that have it.
    having: Vec<Set>,
}

pub(super) struct Case<'a> {
    pub result: &'a CaseResult,
    pub is_valid: bool,
    /// Sorted.
    pub features: Vec<Id>,
    /// The feature that the compiler's error marks.
    pub marked: Option<Id>,
    /// None for a pass.
    pub symptoms: Vec<Symptom>,
}

/// Some of the cases, a bit for each.
#[derive(Clone)]
pub(super) struct Set(Vec<u64>);

impl<'a, 'c> Evidence<'a, 'c> {
    pub fn gather(
        results: impl IntoIterator<Item = &'a CaseResult>,
        catalogue: &'c mut Catalogue,
    ) -> Self {
        let judged: Vec<_> = results.into_iter().filter(|it| it.is_judged()).collect();
        let observed: Vec<_> = judged.par_iter().map(|it| observe(it)).collect();
        let features = catalogue.read(&judged);
        let mut cases = Vec::new();
        for ((result, mut features), seen) in judged.into_iter().zip(features).zip(observed) {
            let (symptoms, marked, output) = seen;
            // It may be in a file that the result lacks, such as a library of the suite.
            let marked = marked.map(|it| catalogue.id(it));
            features.extend(marked);
            features.extend(output.into_iter().map(|it| catalogue.id(it)));
            features.sort_unstable();
            features.dedup();
            cases.push(Case {
                result,
                is_valid: result.is_valid(),
                features,
                marked,
                symptoms,
            });
        }
        let mut having = vec![Set::new(cases.len()); catalogue.features().len()];
        for (index, case) in cases.iter().enumerate() {
            case.features
                .iter()
                .for_each(|id| having[*id].insert(index));
        }
        Self {
            cases,
            catalogue,
            having,
        }
    }

    pub fn feature(&self, id: Id) -> &'c Feature {
        &self.catalogue.features()[id]
    }

    pub fn such_that(&self, is_wanted: impl Fn(&Case) -> bool) -> Set {
        let mut set = Set::new(self.cases.len());
        let wanted = self.cases.iter().enumerate().filter(|it| is_wanted(it.1));
        wanted.for_each(|(index, _)| set.insert(index));
        set
    }

    /// How many cases of a set have all of these features.
    pub fn count(&self, set: &Set, features: &[Id]) -> usize {
        let common = |(word, bits): (usize, &u64)| {
            let others = features.iter().map(|id| self.having[*id].0[word]);
            others.fold(*bits, |a, b| a & b).count_ones() as usize
        };
        set.0.iter().enumerate().map(common).sum()
    }

    /// The cases that could have shown a class of symptom on valid or invalid input, and did not.
    pub fn controls(&self, class: Class, on_valid: bool) -> Set {
        self.such_that(|case| {
            let shown = case.class();
            let has_output = || case.expected().is_some_and(|it| it.output.is_some());
            match class {
                Class::Error => {
                    case.is_valid && matches!(shown, None | Some(Class::Css | Class::Warning))
                }
                Class::Css => matches!(shown, None | Some(Class::Warning)) && has_output(),
                Class::Acceptance => !case.is_valid && case.is_right(),
                _ => case.is_valid == on_valid && shown != Some(class),
            }
        })
    }
}

impl Case<'_> {
    pub fn class(&self) -> Option<Class> {
        Some(self.symptoms.first()?.class)
    }

    /// Whether it passes, wording aside.
    pub fn is_right(&self) -> bool {
        matches!(self.class(), None | Some(Class::ErrorText | Class::Warning))
    }

    pub fn has(&self, features: &[Id]) -> bool {
        (features.iter()).all(|id| self.features.binary_search(id).is_ok())
    }

    fn expected(&self) -> Option<&Outcome> {
        let expected = self.result.expected.as_ref();
        expected.filter(|it| it.verdict == Verdict::Accept)
    }
}

impl CaseResult {
    /// Whether it counts in a rate. A case that is only marked as still to do has not been tried.
    pub fn is_judged(&self) -> bool {
        !matches!(self.bare_status(), Status::Skip | Status::Todo) && self.erratum().is_none()
    }

    /// Whether its input should be accepted.
    pub fn is_valid(&self) -> bool {
        (self.expected.as_ref())
            .is_none_or(|it| it.verdict == Verdict::Accept && it.evaluation.is_none())
    }
}

impl Set {
    fn new(cases: usize) -> Self {
        Self(vec![0; cases.div_ceil(64)])
    }

    fn insert(&mut self, index: usize) {
        self.0[index / 64] |= 1 << (index % 64);
    }
}

/// A case's symptoms, what its error marks, and what its CSS should hold.
fn observe(case: &CaseResult) -> (Vec<Symptom>, Option<Feature>, Vec<Feature>) {
    let output = case.expected.as_ref().and_then(|it| it.output.as_deref());
    let output = output.filter(|it| it.len() <= features::MAX_BYTES);
    let lines = output.unwrap_or_default().lines();
    if case.bare_status() == Status::Pass {
        return (Vec::new(), None, lines.flat_map(in_output).collect());
    }
    let actual = case.actual.as_ref();
    let error = actual.and_then(|it| it.error.as_deref());
    let marked = error.and_then(symptom::marked).and_then(features::leading);
    // Only what is in a line that came out wrong can be at fault.
    let given = actual.and_then(|it| it.output.as_deref());
    let given = given.filter(|_| case.kind == Some(Kind::Css));
    let wrong = lines.filter(|line| given.is_some_and(|it| !it.contains(line)));
    let output = wrong.flat_map(in_output).collect();
    (symptom::of(case), marked, output)
}

fn in_output(line: &str) -> impl Iterator<Item = Feature> {
    IN_OUTPUT.find_iter(line).map(|found| {
        let text = found.as_str();
        Feature::output(&match text.as_bytes() {
            [b'@', ..] => text.to_owned(),
            [b' ', b'#', ..] => "a hex color".to_owned(),
            [b'.', ..] => "a long fraction".to_owned(),
            [.., b'('] => format!("{text})"),
            _ => {
                let unit = text.trim_start_matches(|c: char| !c.is_alphabetic() && c != '%');
                format!("the {unit} unit")
            }
        })
    })
}
