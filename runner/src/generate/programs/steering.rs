//! Turns away from what a compiler has been seen to get wrong, so that one gap does not use up a search.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::Program;
use super::kinds::{ChoiceId, KINDS};

/// Even what always fails is still tried now and then.
const FLOOR: f32 = 0.02;

/// For each choice: how many programs it has been in, and on how many of those the two disagreed.
pub(crate) struct Steering(Vec<[AtomicU32; 2]>);

impl Default for Steering {
    fn default() -> Self {
        Self((0..KINDS.choices).map(|_| Default::default()).collect())
    }
}

impl Steering {
    pub fn record(&self, program: &Program, is_disagreement: bool) {
        for [uses, failures] in program.choices.iter().map(|it| &self.0[*it]) {
            uses.fetch_add(1, Relaxed);
            failures.fetch_add(is_disagreement.into(), Relaxed);
        }
    }

    /// What the weight of a choice is multiplied by.
    pub(super) fn favour(&self, choice: ChoiceId) -> f32 {
        let [uses, failures] = self.0[choice].each_ref().map(|it| it.load(Relaxed) as f32);
        (1.0 - failures / (uses + 3.0)).powi(3).max(FLOOR)
    }
}
