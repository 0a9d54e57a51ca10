//! Hands out the inputs of a search to its threads, each input once.

use std::hash::BuildHasher;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use fastrand::Rng;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::inputs::Source;
use crate::compiler::{interrupted, lock};

/// Past this many, old inputs are forgotten and may come again, so that memory stays bounded.
const MAX_REMEMBERED: usize = 14_000_000;
/// After this many drafts in a row with nothing new, the grammar has no more to give.
const MAX_STALE: u32 = 100_000;

pub(super) struct Feed<'a> {
    sources: Vec<Source<'a>>,
    /// Each draft gets a fork of this, so a seed gives the same drafts to any number of threads.
    rng: Mutex<Rng>,
    seen: Mutex<FxHashSet<u64>>,
    left: AtomicU64,
}

impl<'a> Feed<'a> {
    pub fn new(sources: Vec<Source<'a>>, seed: u64) -> Self {
        Self {
            sources,
            rng: Mutex::new(Rng::with_seed(seed)),
            seen: Mutex::default(),
            left: AtomicU64::new(0),
        }
    }

    /// Sets how many more inputs there will be.
    pub fn allow(&self, count: u64) {
        self.left.store(count, Relaxed);
    }

    pub fn next(&self, is_wanted: impl Fn(&Source, &str) -> bool) -> Option<(&Source<'a>, String)> {
        let take = |left: u64| left.checked_sub(1);
        self.left.fetch_update(Relaxed, Relaxed, take).ok()?;
        let attempts = (0..MAX_STALE).take_while(|_| !interrupted());
        let mut drafts = attempts.filter_map(|_| self.draft());
        drafts.find(|(source, input)| is_wanted(source, input))
    }

    /// None if it came to nothing, or to an old input.
    fn draft(&self) -> Option<(&Source<'a>, String)> {
        let mut rng = lock(&self.rng).fork();
        let total: usize = self.sources.iter().map(Source::weight).sum();
        let (place, mut reached) = (rng.u32(..total as u32) as usize, 0);
        let index = self.sources.iter().position(|source| {
            reached += source.weight();
            place < reached
        })?;
        let input = self.sources[index].input(&mut rng)?;
        let mut seen = lock(&self.seen);
        if seen.len() == MAX_REMEMBERED {
            seen.clear();
        }
        let is_new = seen.insert(FxBuildHasher.hash_one((index, &input)));
        is_new.then(|| (&self.sources[index], input))
    }
}
