//! Sequences, and the whitespace between two items that each match something.

use super::{Context, End, Machine, Record};
use crate::parser::failure::Refusal;
use crate::parser::flags::{Change, IN_GAP, MUTED};
use crate::parser::program::{Gap, Step};
use crate::parser::trail::Event;

impl<const TRACE: bool> Machine<'_, TRACE> {
    pub(super) fn sequence(&mut self, steps: &[Step], from: End, context: Context) {
        let base = self.ends.len();
        self.ends.push(from);
        for step in steps {
            let context = context.with(step.change);
            let top = self.ends.len();
            if top == base + 1 {
                let only = self.ends[base];
                self.ends.truncate(base);
                self.step(step, only, only.at > from.at, context, true);
            } else {
                for index in base..top {
                    let end = self.ends[index];
                    self.step(step, end, end.at > from.at, context, true);
                }
                self.ends.drain(base..top);
                self.normalize(base);
            }
            if self.ends.len() == base {
                return;
            }
        }
    }

    /// Runs one item. `started` says that something has matched before it, so a gap may stand here.
    #[inline]
    pub(super) fn step(
        &mut self,
        step: &Step,
        from: End,
        started: bool,
        context: Context,
        required: bool,
    ) {
        let base = self.ends.len();
        let spaced = started && matches!(step.gap, Gap::Skipped | Gap::Shared);
        let after_gap = if spaced {
            self.skip_gap(from, context)
        } else {
            from
        };
        if after_gap.at == from.at {
            self.eval(step.item, from, context);
        } else if step.gap == Gap::Shared {
            self.eval(step.item, from, context);
            let middle = self.ends.len();
            self.eval(step.item, after_gap, context);
            self.retain(middle, |_, end| end.at > after_gap.at);
            self.normalize(base);
        } else {
            self.eval(step.item, after_gap, context);
            // Whitespace before an empty match is left for the next item.
            if let Some(empty) = self.ends.get_mut(base).filter(|end| end.at == after_gap.at) {
                empty.at = from.at;
            }
        }
        if TRACE && started && context.flags & MUTED == 0 {
            self.trace_step(step, base, after_gap, context, required);
        }
    }

    fn trace_step(&mut self, step: &Step, base: usize, at: End, context: Context, required: bool) {
        if self
            .ends
            .last()
            .filter(|_| self.ends.len() > base)
            .is_some_and(|end| end.at > at.at)
        {
            return;
        }
        if context.flags & IN_GAP == 0 || required && self.ends.len() == base {
            self.failures
                .expect(at.offset(), step.item, required && self.ends.len() == base);
        }
        if let Gap::Forbidden(note) = step.gap
            && self.watches(at, context)
        {
            let spaced = self.skip_gap(at, context.with(Change::set(MUTED)));
            if spaced.at > at.at
                && self
                    .reach(step.item, spaced, context)
                    .is_some_and(|end| end.at > spaced.at)
            {
                self.refuse(Refusal {
                    note,
                    item: step.item,
                    at: at.offset(),
                    reach: spaced.offset(),
                });
            }
        }
    }

    #[inline]
    pub(super) fn skip_gap(&mut self, from: End, context: Context) -> End {
        if context.flags & IN_GAP != 0 {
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

    fn scan_gap(&mut self, from: End, context: Context) -> End {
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
