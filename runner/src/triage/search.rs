//! Finds the features that best separate the failures with one symptom from the cases without it.
//!
//! A guess is scored by how much likelier its failures are at its own rate of failure than at the
//! symptom's overall rate, in nats. That favours many cases and few exceptions, and gives nothing
//! for what every case has.

use std::cmp::Reverse;

use super::catalogue::Id;
use super::evidence::{Evidence, Set};
use super::symptom::{Class, Symptom};
use crate::features::{Feature, Kind};

/// The score that a feature must add. Chance gives the best of a thousand about seven.
const PRICE: f64 = 7.0;
/// The share of its cases that must fail, for a guess to be made at all.
const MIN_PRECISION: f64 = 0.25;
/// The share from which a guess is taken to be the whole story.
pub(super) const SURE: f64 = 0.9;
/// A feature with this share needs no second one.
const GOOD_ALONE: f64 = 0.75;
/// How many of the best features are tried with a second one.
const TRIED_IN_PAIRS: usize = 6;
/// What a failure counts for a guess, if its error marks some other feature.
const ELSEWHERE: f64 = 0.6;
/// A loose guess gives way to this many sure ones, if they leave little of it.
const MAX_PARTS: usize = 6;

#[derive(Clone, Debug)]
pub(super) struct Guess {
    /// One or two.
    pub features: Vec<Id>,
    pub failures: usize,
    pub precision: f64,
    pub score: f64,
}

/// The search for the causes of one symptom.
pub(super) struct Search<'e> {
    evidence: &'e Evidence<'e, 'e>,
    pub symptom: &'e Symptom,
    controls: Set,
    /// Those with the symptom that have no cause yet.
    pub failures: Vec<usize>,
}

impl<'e> Search<'e> {
    pub fn new(evidence: &'e Evidence, symptom: &'e Symptom, failures: Vec<usize>) -> Self {
        let valid = failures.iter().filter(|it| evidence.cases[**it].is_valid);
        let on_valid = 2 * valid.count() >= failures.len();
        Self {
            evidence,
            symptom,
            controls: evidence.controls(symptom.class, on_valid),
            failures,
        }
    }

    pub fn best(&self) -> Option<Guess> {
        let singles = self.guesses(&[], &self.failures);
        let pairs = singles.iter().take(TRIED_IN_PAIRS).flat_map(|first| {
            let is_loose = first.precision < GOOD_ALONE;
            let failures = self.having(&self.failures, &first.features);
            let seconds = is_loose.then(|| self.guesses(&first.features, &failures));
            seconds.into_iter().flatten()
        });
        let all = singles.iter().cloned().chain(pairs);
        let sound = all.filter(|it| it.score > 0.0 && it.precision >= MIN_PRECISION);
        let best = sound.reduce(|a, b| if b.score > a.score { b } else { a })?;
        Some(self.first_part_of(&best).unwrap_or(best))
    }

    /// Several faults with one symptom look like one loose cause in whatever they share.
    fn first_part_of(&self, whole: &Guess) -> Option<Guess> {
        if whole.precision >= SURE {
            return None;
        }
        let (mut left, mut first) = (self.having(&self.failures, &whole.features), None);
        for _ in 0..MAX_PARTS {
            let mut parts = self.guesses(&[], &left).into_iter();
            let part = parts.find(|it| it.precision >= SURE && it.score > 0.0)?;
            left.retain(|it| !self.evidence.cases[*it].has(&part.features));
            first.get_or_insert(part);
            if left.len() as f64 <= (1.0 - SURE) * whole.failures as f64 {
                // It keeps the turn that the whole had earned.
                let score = whole.score;
                return first.map(|it| Guess { score, ..it });
            }
        }
        None
    }

    pub fn having(&self, failures: &[usize], features: &[Id]) -> Vec<usize> {
        let has = |index: &usize| self.evidence.cases[*index].has(features);
        failures.iter().copied().filter(has).collect()
    }

    /// Two features make a cause only if users know both by name, and both say what a case tests.
    fn may_join(&self, known: &[Id], id: Id) -> bool {
        let features = || {
            known
                .iter()
                .chain([&id])
                .map(|it| self.evidence.feature(*it))
        };
        let is_vague = |it: &Feature| it.kind == Kind::Production || it.is_scaffolding();
        known.is_empty()
            || !known.contains(&id)
                && !features().any(is_vague)
                && features().any(|it| it.kind != Kind::Output)
    }

    /// Each feature of `failures`, added to those that they are known to have. The best first.
    fn guesses(&self, known: &[Id], failures: &[usize]) -> Vec<Guess> {
        let evidence = self.evidence;
        // For each feature: its failures, those that are not of wording, and what they count.
        let mut tallies = vec![(0, 0, 0.0); evidence.catalogue.features().len()];
        for case in failures.iter().map(|it| &evidence.cases[*it]) {
            let marked = case.marked.filter(|it| !known.contains(it));
            let marked = marked.map(|id| (id, &evidence.feature(id).name));
            for &id in &case.features {
                let is_elsewhere = marked.is_some_and(|(marked, name)| {
                    marked != id && evidence.feature(id).part_of.as_ref() != Some(name)
                });
                let tally = &mut tallies[id];
                tally.0 += 1;
                tally.1 += usize::from(!case.is_right());
                tally.2 += if is_elsewhere { ELSEWHERE } else { 1.0 };
            }
        }
        let all = (self.failures.len() + evidence.count(&self.controls, &[])) as f64;
        let overall = self.failures.len() as f64 / all;
        let guess = |(id, (failures, wrong, weight)): (Id, (usize, usize, f64))| {
            let kind = evidence.feature(id).kind;
            let is_beside = kind == Kind::Output && self.symptom.class != Class::Css;
            let is_hopeless = weight * -overall.ln() <= PRICE;
            if failures < 2 || wrong == 0 || is_beside || is_hopeless || !self.may_join(known, id) {
                return None;
            }
            let features = [known, &[id]].concat();
            let exceptions = evidence.count(&self.controls, &features) as f64;
            let precision = failures as f64 / (failures as f64 + exceptions);
            let mut gain = weight * (precision / overall).ln();
            if exceptions > 0.0 {
                gain += exceptions * ((1.0 - precision) / (1.0 - overall)).ln();
            }
            let plainness: f64 = (features
                .iter()
                .map(|it| plainness(evidence.feature(*it).kind)))
            .product();
            (precision > overall).then_some(Guess {
                score: gain * plainness - PRICE * features.len() as f64,
                features,
                failures,
                precision,
            })
        };
        let mut guesses: Vec<_> = tallies.into_iter().enumerate().filter_map(guess).collect();
        // Of two that are only tested together, a whole goes before its part.
        let order = |guess: &Guess| {
            let feature = evidence.feature(guess.features[known.len()]);
            let is_common = Reverse(evidence.count(&self.controls, &guess.features));
            (
                feature.kind,
                feature.part_of.is_some(),
                is_common,
                &feature.name,
            )
        };
        guesses.sort_by(|a, b| (b.score.total_cmp(&a.score)).then_with(|| order(a).cmp(&order(b))));
        guesses
    }
}

/// A name that users know is worth a few exceptions.
fn plainness(kind: Kind) -> f64 {
    match kind {
        Kind::Function | Kind::Mixin | Kind::AtRule => 1.0,
        Kind::Argument | Kind::ColorSpace | Kind::Syntax | Kind::Value => 0.95,
        Kind::Deprecation | Kind::Production | Kind::Output => 0.85,
    }
}
