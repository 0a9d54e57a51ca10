//! What a quick run learns of a rejected input, so that the run which explains it can skip ahead.

use rustc_hash::FxHashMap;

use super::{Context, End};
use crate::parser::program::{NodeId, Repeat};

/// The least distance between two milestones of a repetition.
pub(super) const MILE: usize = 2000;

/// A repetition under way: its item, where it began, and its context.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Lap(NodeId, u32, Context);

impl Lap {
    pub fn of(repeat: &Repeat, from: End, context: Context) -> Self {
        Self(repeat.step.item, from.at, context.as_seen_by(repeat.flags))
    }
}

#[derive(Default)]
pub(crate) struct Progress {
    /// How far the repetitions have surely come.
    pub(in crate::parser) offset: usize,
    /// Places where a repetition had one way on, ascending, with trails that start where it did.
    milestones: FxHashMap<Lap, Vec<End>>,
}

impl Progress {
    pub(super) fn mark(&mut self, lap: Lap, end: End) {
        let marks = self.milestones.entry(lap).or_default();
        if marks.last().is_none_or(|last| last.at < end.at) {
            marks.push(end);
        }
    }

    pub(super) fn last_before(&self, lap: Lap, offset: usize) -> Option<End> {
        let marks = self.milestones.get(&lap)?;
        let before = marks.partition_point(|mark| mark.offset() <= offset);
        marks[..before].last().copied()
    }
}
