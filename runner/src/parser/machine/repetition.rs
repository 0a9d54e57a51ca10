//! `?`, `*` and `+`.

use std::collections::BTreeMap;

use super::progress::{Lap, MILE};
use super::{Context, End, Machine, Record};
use crate::parser::flags::{IN_GAP, MUTED};
use crate::parser::program::{NodeId, Repeat};
use crate::parser::trail::Trail;

/// How far behind an inner repetition the fault may lie, since what holds it can still be refused.
const INNER_DOUBT: usize = 20_000;

impl<const TRACE: bool> Machine<'_, TRACE> {
    #[inline(never)]
    pub(super) fn optional(&mut self, item: NodeId, only_last: bool, from: End, context: Context) {
        let base = self.ends.len();
        self.eval(item, from, context);
        self.add_empty_match(base, only_last && !self.watches(from, context), from);
    }

    #[inline]
    pub(super) fn add_empty_match(&mut self, base: usize, only_last: bool, from: End) {
        match self.ends.get(base) {
            None => self.ends.push(from),
            Some(first) if !only_last && first.at > from.at => self.ends.insert(base, from),
            Some(_) => {}
        }
    }

    /// Visits each position that some number of repetitions reaches, once and in order.
    #[inline(never)]
    pub(super) fn repeat(&mut self, repeat: &Repeat, from: End, context: Context) {
        let context = context.with(repeat.step.change);
        // A gap needs its longest match even under watch; elsewhere a note has to see the others.
        let is_gap = repeat.step.change.set & IN_GAP != 0;
        let mut pending = BTreeMap::new();
        let mut current = from;
        let mut enough = !repeat.at_least_once;
        let (lap, first_end) = (Lap::of(repeat, from, context), self.ends.len());
        let mut next_mile = from.offset() + MILE;
        if TRACE
            && next_mile <= self.watch_from
            && let Some((mark, ends)) = self.progress.last_before(lap, self.watch_from)
        {
            self.ends.extend_from_slice(ends);
            self.prepend(from, first_end);
            self.spend(self.ends.len() - first_end);
            let trail = self.trails.join(from.trail, mark.trail);
            (current, enough) = (End { trail, ..mark }, true);
        }
        self.loops += 1;
        loop {
            if !TRACE
                && current.offset() >= next_mile
                && pending.is_empty()
                && from.trail == Trail::EMPTY
            {
                self.progress.mark(lap, current, &self.ends[first_end..]);
                next_mile = current.offset() + MILE;
            }
            let watched = self.watches(current, context);
            if let Some(run) = &repeat.run
                && pending.is_empty()
                && !watched
                && self.record == Record::Nothing
            {
                let end = run.end(self.input, current.offset());
                enough |= end > current.offset();
                current = current.moved_to(end);
            }
            if context.flags & (IN_GAP | MUTED) == 0 {
                let is_outermost = self.loops == 1;
                let doubt = if is_outermost { 0 } else { INNER_DOUBT };
                let sure = current.offset().saturating_sub(doubt);
                self.progress.offset = self.progress.offset.max(sure);
                self.memo.forget_if_large(is_outermost);
            }
            let base = self.ends.len();
            self.step(&repeat.step, current, from, context, false);
            enough |= self
                .ends
                .get(base)
                .is_some_and(|first| first.at == current.at);
            let next = match &self.ends[base..] {
                [] if pending.is_empty() => None,
                [only] if pending.is_empty() => Some(*only).filter(|only| only.at > current.at),
                several => {
                    for end in several.iter().filter(|end| end.at > current.at) {
                        pending.entry(end.at).or_insert(end.trail);
                    }
                    pending.pop_first().map(|(at, trail)| End { at, trail })
                }
            };
            let next = next.filter(|_| self.spend(self.ends.len() - base));
            self.ends.truncate(base);
            // An error is explained by how far each item gets, whatever follows it.
            let is_probed = watched || TRACE && context.flags & MUTED != 0;
            let useful = (!repeat.only_last || next.is_none())
                && (is_probed || repeat.follow.contains(self.byte(current)));
            if enough && (useful || watched && !is_gap) {
                self.ends.push(current);
            }
            let Some(next) = next else { break };
            (current, enough) = (next, true);
        }
        self.loops -= 1;
    }
}
