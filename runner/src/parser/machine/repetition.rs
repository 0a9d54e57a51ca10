//! `?`, `*` and `+`.

use std::collections::BTreeMap;

use super::{Context, End, Machine, Record};
use crate::parser::flags::{IN_GAP, MUTED};
use crate::parser::program::{NodeId, Repeat};

/// How far behind an inner repetition the fault may lie, since what holds it can still be refused.
const INNER_DOUBT: usize = 20_000;

impl<const TRACE: bool> Machine<'_, TRACE> {
    #[inline(never)]
    pub(super) fn optional(&mut self, item: NodeId, only_last: bool, from: End, context: Context) {
        let base = self.ends.len();
        self.eval(item, from, context);
        let matched = self.ends.get(base);
        let wanted = !only_last || matched.is_none() || self.watches(from, context);
        if wanted && matched.is_none_or(|first| first.at > from.at) {
            self.ends.insert(base, from);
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
        self.loops += 1;
        loop {
            let watched = self.watches(current, context);
            if pending.is_empty() && !watched && (!TRACE || self.record == Record::Nothing) {
                let rest = &self.input.as_bytes()[current.offset()..];
                let run = rest
                    .iter()
                    .take_while(|byte| repeat.run.contains(**byte))
                    .count();
                current = current.moved_to(current.offset() + run);
                enough |= run > 0;
            }
            if context.flags & (IN_GAP | MUTED) == 0 {
                let is_outermost = self.loops == 1;
                let doubt = if is_outermost { 0 } else { INNER_DOUBT };
                self.progress = self.progress.max(current.offset().saturating_sub(doubt));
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
                    self.spend(several.len());
                    pending.pop_first().map(|(at, trail)| End { at, trail })
                }
            };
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
