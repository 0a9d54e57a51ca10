//! Disagreements that wait to be shrunk.
//!
//! To shrink one takes hundreds of compilations, so against the clock that gets only a share of the
//! time. The search then has several programs for most bugs, and the smallest is the one to shrink.

use std::time::{Duration, Instant};

use super::fault::Fault;
use crate::compare::Contrast;
use crate::shrink::File;

/// Shrinking gets one part in this many of the workers' time.
const SHARE: u32 = 4;
/// Past this many, the least promising one is let go.
const MAX_WAITING: usize = 1000;

pub(super) struct Suspect {
    pub files: Vec<File>,
    pub contrast: Contrast,
    pub fault: Fault,
    /// It looks like an old finding, and is shrunk only in case it hides a new one.
    pub is_audit: bool,
}

pub(super) struct Backlog {
    /// The most promising last.
    waiting: Vec<Suspect>,
    start: Instant,
    jobs: u32,
    spent: Duration,
}

impl Suspect {
    fn rank(&self) -> impl Ord + use<> {
        let bytes: usize = self.files.iter().map(|it| it.1.len()).sum();
        (self.is_audit, !self.fault.is_placed(), bytes)
    }
}

impl Backlog {
    pub fn new(jobs: usize) -> Self {
        Self {
            waiting: Vec::new(),
            start: Instant::now(),
            jobs: jobs as u32,
            spent: Duration::ZERO,
        }
    }

    /// Gives back the one for which there is no room, if any.
    pub fn push(&mut self, suspect: Suspect) -> Option<Suspect> {
        let place = (self.waiting).partition_point(|it| it.rank() > suspect.rank());
        self.waiting.insert(place, suspect);
        (self.waiting.len() > MAX_WAITING).then(|| self.waiting.remove(0))
    }

    pub fn pop(&mut self) -> Option<Suspect> {
        self.waiting.pop()
    }

    pub fn has_time_to_spare(&self) -> bool {
        self.spent * SHARE <= self.start.elapsed() * self.jobs
    }

    pub fn charge(&mut self, time: Duration) {
        self.spent += time;
    }
}
