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
    tracks: FxHashMap<Lap, Track>,
}

/// Its trails start where the repetition did.
#[derive(Default)]
struct Track {
    /// The ends that the repetition has yielded.
    ends: Vec<End>,
    /// Places where it had one way on, ascending, each with the number of ends before it.
    milestones: Vec<(End, usize)>,
}

impl Progress {
    pub(super) fn mark(&mut self, lap: Lap, place: End, ends: &[End]) {
        let track = self.tracks.entry(lap).or_default();
        if (track.milestones.last()).is_none_or(|(last, _)| last.at < place.at) {
            (track.ends).extend(ends.iter().skip(track.ends.len()));
            track.milestones.push((place, track.ends.len()));
        }
    }

    /// The last milestone up to an offset, and the ends before it.
    pub(super) fn last_before(&self, lap: Lap, offset: usize) -> Option<(End, &[End])> {
        let Track { ends, milestones } = self.tracks.get(&lap)?;
        let before = milestones.partition_point(|(place, _)| place.offset() <= offset);
        let (place, count) = milestones[..before].last()?;
        Some((*place, &ends[..*count]))
    }
}
