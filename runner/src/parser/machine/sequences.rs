//! Sequences, and the whitespace between two items that each match something.

use super::{Context, End, Machine, Record};
use crate::parser::failure::{Force, Refusal};
use crate::parser::flags::{Change, IN_GAP, MUTED};
use crate::parser::program::{Gap, NodeId, Step};
use crate::parser::trail::Event;

impl<const TRACE: bool> Machine<'_, TRACE> {
    #[inline(never)]
    pub(super) fn sequence(&mut self, steps: &[Step], from: End, context: Context) {
        let base = self.ends.len();
        self.ends.push(from);
        for step in steps {
            self.advance(step, base, from, context.with(step.change));
            if self.ends.len() == base {
                return;
            }
        }
    }

    /// Takes each end above `base` through one more step of a sequence that began at `start`.
    #[inline]
    pub(super) fn advance(&mut self, step: &Step, base: usize, start: End, context: Context) {
        let top = self.ends.len();
        if top == base + 1 {
            let only = self.ends[base];
            self.ends.truncate(base);
            return self.step(step, only, start, context, true);
        }
        for index in base..top {
            let end = self.ends[index];
            if !self.spend(1) {
                break;
            }
            self.step(step, end, start, context, true);
        }
        self.ends.drain(base..top);
        self.normalize(base);
    }

    /// Runs one item of a sequence or repetition that began at `start`.
    #[inline(always)]
    pub(super) fn step(
        &mut self,
        step: &Step,
        from: End,
        start: End,
        context: Context,
        required: bool,
    ) {
        let base = self.ends.len();
        let started = from.at > start.at;
        let spaced = started && matches!(step.gap, Gap::Skipped | Gap::Shared);
        let after_gap = if spaced {
            self.skip_gap(from, context)
        } else {
            from
        };
        if after_gap.at == from.at {
            self.eval(step.item, from, context);
        } else if step.gap == Gap::Shared {
            self.on_both_sides(step.item, from, after_gap, context);
        } else {
            self.eval(step.item, after_gap, context);
            // Whitespace before an empty match is left for the next item.
            if let Some(empty) = self.ends.get_mut(base).filter(|end| end.at == after_gap.at) {
                empty.at = from.at;
            }
        }
        if TRACE && started && context.flags & MUTED == 0 {
            self.trace_step(step, base, after_gap, context, required.then_some(start));
        }
    }

    fn on_both_sides(&mut self, item: NodeId, before_gap: End, after_gap: End, context: Context) {
        let base = self.ends.len();
        self.eval(item, before_gap, context);
        let middle = self.ends.len();
        self.eval(item, after_gap, context);
        self.retain(middle, |_, end| end.at > after_gap.at);
        self.normalize(base);
    }

    /// `required_since` is the start of the sequence that needs the item. A repetition needs none.
    fn trace_step(
        &mut self,
        step: &Step,
        base: usize,
        at: End,
        context: Context,
        required_since: Option<End>,
    ) {
        let advanced = self.ends[base..].last().is_some_and(|end| end.at > at.at);
        match required_since.filter(|_| self.ends.len() == base) {
            Some(start) => self
                .failures
                .require(at.offset(), step.item, start.offset()),
            None if !advanced => self.failures.allow(at.offset(), step.item),
            None => {}
        }
        if let Gap::Forbidden(note) = step.gap
            && self.watches(at, context)
            && (!advanced || self.record == Record::Coverage)
        {
            let spaced = self.skip_gap(at, context.with(Change::set(MUTED)));
            // What could go on in the next line was more likely left open, as a string can be.
            let is_left_open = self.record != Record::Coverage
                && (required_since.is_none() || self.ends.len() > base)
                && self.input[at.offset()..spaced.offset()].contains('\n');
            if spaced.at > at.at
                && !is_left_open
                && self
                    .reach(step.item, spaced, context)
                    .is_some_and(|end| end.at > spaced.at)
            {
                self.refuse(Refusal {
                    note,
                    item: step.item,
                    at: at.offset(),
                    reach: spaced.offset(),
                    force: Force::Boundary,
                });
            }
        }
    }

    #[inline]
    pub(super) fn skip_gap(&mut self, from: End, context: Context) -> End {
        if context.flags & IN_GAP != 0
            || !self.program.gap_starts.contains(self.byte(from)) && !self.watches(from, context)
        {
            return from;
        }
        let flags = context.flags & self.program.gap_flags;
        if !TRACE && (self.last_gap.0, self.last_gap.1) == (from.at, flags) {
            return End {
                at: self.last_gap.2,
                ..from
            };
        }
        self.scan_gap(from, context)
    }

    #[inline(never)]
    fn scan_gap(&mut self, from: End, context: Context) -> End {
        if !TRACE && let Some(end) = self.stride(&self.program.gap_stride, from) {
            self.last_gap = (from.at, context.flags & self.program.gap_flags, end.at);
            return end;
        }
        let base = self.ends.len();
        self.eval(self.program.gap, from.afresh(), context);
        self.keep_last(base);
        let Some(end) = self.ends.drain(base..).next() else {
            return from;
        };
        self.last_gap = (from.at, context.flags & self.program.gap_flags, end.at);
        match TRACE && self.record == Record::Coverage {
            true => End {
                at: end.at,
                trail: self.trails.add(from.trail, Event::Group, end.trail),
            },
            false => End { at: end.at, ..from },
        }
    }
}
