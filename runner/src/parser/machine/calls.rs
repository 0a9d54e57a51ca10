//! Calls of rules: the memo table, and left recursion.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Context, End, Machine, Record};
use crate::grammar::ProductionId;
use crate::parser::Limit;
use crate::parser::flags::MUTED;
use crate::parser::trail::{Event, Trail};

/// The size past which the memo table is dropped between items of an outermost repetition.
const SMALL_MEMO: usize = 2048;
/// The same for an inner repetition, where another reading may yet need what is dropped.
const LARGE_MEMO: usize = 50_000;
/// A call that took fewer steps is cheaper to run again than to remember.
const WORTH_REMEMBERING: usize = 4;
/// Bounds the memory of a grammar whose sets of ends stay large.
const MAX_STORED_ENDS: usize = 50_000_000;
/// The stack that the rules between two memoised ones can need, and the size of a new segment.
const STACK_MARGIN: usize = 512 << 10;
const STACK_SEGMENT: usize = 8 << 20;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    rule: ProductionId,
    at: u32,
    context: Context,
}

#[derive(Default)]
pub(super) struct Memo {
    results: FxHashMap<Key, Range<u32>>,
    stored: Vec<End>,
    /// No result starts here or later, so a first visit needs no lookup.
    frontier: u32,
    /// Left-recursive calls under way, each with the ends that its inner calls are to yield.
    growing: Vec<(Key, Vec<End>)>,
    /// The lowest entry of `growing` whose seeds the current call has used.
    seed_used: Option<usize>,
    depth: usize,
}

impl Memo {
    #[inline]
    pub fn forget_if_large(&mut self, is_outermost: bool) {
        let limit = if is_outermost { SMALL_MEMO } else { LARGE_MEMO };
        if self.results.len() > limit {
            self.results.clear();
            self.results.shrink_to(2 * limit);
            self.stored.clear();
        }
    }
}

impl<const TRACE: bool> Machine<'_, TRACE> {
    /// Whether a call is no more than its rule's body.
    #[inline]
    pub(super) fn is_plain_call(&self, id: ProductionId) -> bool {
        !self.program.rule(id).memoized && !self.records(id)
    }

    #[inline(never)]
    pub(super) fn call(&mut self, id: ProductionId, from: End, context: Context) {
        let rule = self.program.rule(id);
        let base = self.ends.len();
        match rule.memoized {
            true => self.recall(id, from.afresh(), context),
            false => self.run_body(id, from.afresh(), context),
        }
        self.prepend(from, base);
    }

    /// Puts the trail of `from` before those of the ends above `base`, which began afresh.
    #[inline]
    pub(super) fn prepend(&mut self, from: End, base: usize) {
        if from.trail != Trail::EMPTY {
            for end in &mut self.ends[base..] {
                end.trail = self.trails.join(from.trail, end.trail);
            }
        }
    }

    fn records(&self, id: ProductionId) -> bool {
        self.record == Record::Tree || self.program.rule(id).captured
    }

    #[inline]
    fn run_body(&mut self, id: ProductionId, from: End, context: Context) {
        let base = self.ends.len();
        self.eval(self.program.rule(id).body, from, context);
        if self.records(id) {
            self.record_matches(id, base, from);
        }
    }

    pub(super) fn record_matches(&mut self, id: ProductionId, base: usize, from: End) {
        for end in self.ends[base..].iter_mut().filter(|end| end.at > from.at) {
            let matched = Event::Matched(id, from.at..end.at);
            end.trail = self.trails.add(Trail::EMPTY, matched, end.trail);
        }
    }

    fn recall(&mut self, id: ProductionId, from: End, context: Context) {
        let rule = self.program.rule(id);
        let key = Key {
            rule: id,
            at: from.at,
            context: context.as_seen_by(rule.flags | MUTED),
        };
        if from.at < self.memo.frontier
            && let Some(range) = self.memo.results.get(&key)
        {
            let known = &self.memo.stored[range.start as usize..range.end as usize];
            self.ends.extend_from_slice(known);
            self.spend(known.len());
            return;
        }
        if rule.left_recursive && self.yield_seeds(key) {
            return;
        }
        if self.memo.depth == Limit::DEPTH {
            return self.stop(Limit::Nesting);
        }
        let (base, work_before) = (self.ends.len(), self.work_left);
        if !self.spend(1) {
            return;
        }
        self.memo.depth += 1;
        let is_final =
            stacker::maybe_grow(STACK_MARGIN, STACK_SEGMENT, || match rule.left_recursive {
                true => self.grow(key, from, context),
                false => {
                    self.run_body(id, from, context);
                    true
                }
            });
        self.memo.depth -= 1;
        if is_final && work_before - self.work_left >= WORTH_REMEMBERING {
            self.remember(key, base);
        }
    }

    fn remember(&mut self, key: Key, base: usize) {
        let start = self.memo.stored.len() as u32;
        self.memo.frontier = self.memo.frontier.max(key.at + 1);
        self.memo.stored.extend_from_slice(&self.ends[base..]);
        self.memo
            .results
            .insert(key, start..self.memo.stored.len() as u32);
        if self.memo.stored.len() + self.ends.len() + self.trails.len() + self.memo.results.len()
            > MAX_STORED_ENDS
        {
            self.stop(Limit::Work);
        }
    }

    /// Answers a call from within itself, if that is what this is.
    fn yield_seeds(&mut self, key: Key) -> bool {
        let mut here = self
            .memo
            .growing
            .iter()
            .enumerate()
            .rev()
            .take_while(|(_, (open, _))| open.at == key.at);
        let Some((index, (_, seeds))) = here.find(|(_, (open, _))| *open == key) else {
            return false;
        };
        self.ends.extend_from_slice(seeds);
        self.memo.seed_used = Some(
            self.memo
                .seed_used
                .map_or(index, |lowest| lowest.min(index)),
        );
        self.spend(seeds.len());
        true
    }

    /// Runs a left-recursive rule until it finds no new end. Returns false if the result rests on
    /// the seeds of an outer call, and so can still change.
    fn grow(&mut self, key: Key, from: End, context: Context) -> bool {
        let rule = self.program.rule(key.rule);
        let (base, index) = (self.ends.len(), self.memo.growing.len());
        let used_before = self.memo.seed_used.take();
        self.memo.growing.push((key, Vec::new()));
        let mut found = BTreeMap::new();
        loop {
            self.run_body(key.rule, from, context);
            let fresh: Vec<_> = self
                .ends
                .drain(base..)
                .filter(|end| !found.contains_key(&end.at))
                .collect();
            found.extend(fresh.iter().map(|end| (end.at, *end)));
            if fresh.is_empty() || self.memo.seed_used.is_none() {
                break;
            }
            // A rule that consumes something uses its seed once, so old seeds can give nothing new.
            self.memo.growing[index].1 = if rule.nullable {
                found.values().copied().collect()
            } else {
                fresh
            };
        }
        self.memo.growing.pop();
        self.ends.extend(found.into_values());
        if rule.longest {
            self.keep_last(base);
        }
        let outer_used = self.memo.seed_used.filter(|lowest| *lowest < index);
        self.memo.seed_used = used_before.into_iter().chain(outer_used).min();
        outer_used.is_none()
    }
}
