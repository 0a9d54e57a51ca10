//! Runs a program on one input.
//!
//! Every operation pushes its ends onto one stack, ascending and each position once. With `TRACE`
//! off, all that serves errors and coverage is compiled out, and nodes are run by their routes.

mod calls;
mod filters;
mod progress;
mod repetition;
mod routing;
mod sequences;
mod terminals;

use std::sync::OnceLock;

use self::calls::Memo;
pub(super) use self::progress::Progress;
use super::Limit;
use super::bytes::PAST_THE_END;
use super::coverage::Coverage;
use super::failure::Failures;
use super::flags::{Change, Flags, LEVEL, MUTED};
use super::program::{NodeId, Op, Program};
use super::routes::Routes;
use super::trail::{Event, Trail, Trails};
use crate::grammar::ProductionId;

/// Steps of work that any input may take, and that each of its bytes adds. Sass takes under 50.
const BASE_WORK: usize = 200_000_000;
const WORK_PER_BYTE: usize = 500;

/// Where a match ends, and what was recorded on the way there.
#[derive(Clone, Copy)]
struct End {
    at: u32,
    trail: Trail,
}

impl End {
    fn offset(self) -> usize {
        self.at as usize
    }

    fn moved_to(self, offset: usize) -> Self {
        Self {
            at: offset as u32,
            ..self
        }
    }

    /// The same position, with a trail that starts there.
    fn afresh(self) -> Self {
        Self {
            trail: Trail::EMPTY,
            ..self
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Context {
    flags: Flags,
    level: u32,
}

impl Context {
    fn with(self, change: Change) -> Self {
        Self {
            flags: change.apply(self.flags),
            ..self
        }
    }

    /// Only as much of it as something depends on.
    fn as_seen_by(self, flags: Flags) -> Self {
        Self {
            flags: self.flags & flags,
            level: if flags & LEVEL == 0 { 0 } else { self.level },
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Record {
    /// Only what checks and warnings need.
    Nothing,
    Tree,
    Coverage,
}

pub(super) struct Machine<'a, const TRACE: bool> {
    program: &'a Program,
    atlas: &'a [OnceLock<Box<Routes>>],
    input: &'a str,
    record: Record,
    /// From this offset on, items that a note refuses are tried anyway, to learn if it mattered.
    watch_from: usize,
    ends: Vec<End>,
    memo: Memo,
    /// The last gap skipped: its start, the flags that mattered, and its end.
    last_gap: (u32, Flags, u32),
    /// How many repetitions are under way.
    loops: usize,
    pub work_left: usize,
    limit: Option<Limit>,
    pub progress: Progress,
    pub trails: Trails,
    pub failures: Failures,
    pub coverage: Coverage,
}

impl<'a, const TRACE: bool> Machine<'a, TRACE> {
    pub fn new(program: &'a Program, input: &'a str, record: Record, watch_from: usize) -> Self {
        Self {
            program,
            atlas: &program.atlases[usize::from(record == Record::Tree)].by_node,
            input,
            record,
            watch_from,
            ends: Vec::new(),
            memo: Memo::default(),
            last_gap: (u32::MAX, 0, 0),
            loops: 0,
            work_left: BASE_WORK.saturating_add(WORK_PER_BYTE.saturating_mul(input.len())),
            limit: None,
            progress: Progress::default(),
            trails: Trails::default(),
            failures: Failures::default(),
            coverage: Coverage::default(),
        }
    }

    /// The trail of a match of the whole input. Whitespace around a fragment is skipped.
    pub fn run(&mut self, start: ProductionId) -> Result<Option<Trail>, Limit> {
        if self.input.len() > Limit::BYTES {
            return Err(Limit::Size);
        }
        let context = Context::default();
        let padded = !self.program.rule(start).takes_whitespace;
        let mut from = End {
            at: 0,
            trail: Trail::EMPTY,
        };
        if padded {
            from = self.skip_gap(from, context);
        }
        self.call(start, from, context);
        if TRACE && self.ends.is_empty() {
            self.failures
                .require(from.offset(), self.program.rule(start).body, 0);
        }
        let mut matched = None;
        for mut end in std::mem::take(&mut self.ends).into_iter().rev() {
            if padded {
                end = self.skip_gap(end, context);
            }
            if end.offset() == self.input.len() {
                matched = Some(end.trail);
                break;
            }
            self.failures.require_end(end.offset());
        }
        self.limit.map_or(Ok(matched), Err)
    }

    fn stop(&mut self, limit: Limit) {
        self.limit.get_or_insert(limit);
        self.work_left = 0;
    }

    /// Whether there is still work left after spending `steps`.
    #[inline]
    fn spend(&mut self, steps: usize) -> bool {
        match self.work_left.checked_sub(steps) {
            Some(left) => self.work_left = left,
            None => self.stop(Limit::Work),
        }
        self.limit.is_none()
    }

    #[inline]
    fn watches(&self, at: End, context: Context) -> bool {
        TRACE && at.offset() >= self.watch_from && context.flags & MUTED == 0
    }

    #[inline]
    fn byte(&self, at: End) -> u8 {
        self.input
            .as_bytes()
            .get(at.offset())
            .copied()
            .unwrap_or(PAST_THE_END)
    }

    #[inline(always)]
    fn eval(&mut self, id: NodeId, from: End, context: Context) {
        if self.program.nodes[id].guard.contains(self.byte(from)) || self.watches(from, context) {
            match TRACE {
                true => self.eval_unguarded(id, from, context),
                false => self.eval_by_route(id, from, context),
            }
        }
    }

    /// Each operation that loops is a function of its own, to keep this one's frame small.
    fn eval_unguarded(&mut self, mut id: NodeId, mut from: End, mut context: Context) {
        if !self.spend(1) {
            return;
        }
        loop {
            let node = &self.program.nodes[id];
            if TRACE
                && self.record == Record::Coverage
                && let Some(expr) = node.expr
            {
                from.trail = self
                    .trails
                    .add(from.trail, Event::Reached(expr), Trail::EMPTY);
            }
            // What only passes its work on to one node has that node's guard.
            (id, context) = match &node.op {
                Op::Call(rule) if self.is_plain_call(*rule) => {
                    (self.program.rule(*rule).body, context)
                }
                Op::Enter { item, change } => (*item, context.with(*change)),
                Op::Anchor(item) => (
                    *item,
                    Context {
                        level: self.column(from),
                        ..context
                    },
                ),
                Op::Filter(filter) if !filter.when.holds(context.flags) => (filter.item, context),
                Op::Filter(filter) => return self.filter(filter, from, context),
                Op::Call(rule) => return self.call(*rule, from, context),
                Op::Literal(literal) => return self.literal(literal, from, context),
                Op::Class(class) => return self.class(class, from),
                Op::EndOfInput => return self.end_of_input(from),
                Op::Sequence(steps) => return self.sequence(steps, from, context),
                Op::Choice(items) => return self.choice(items, from, context),
                Op::Optional { item, only_last } => {
                    return self.optional(*item, *only_last, from, context);
                }
                Op::Repeat(repeat) => return self.repeat(repeat, from, context),
            };
        }
    }

    #[inline(never)]
    fn choice(&mut self, items: &[NodeId], from: End, context: Context) {
        let base = self.ends.len();
        items
            .iter()
            .for_each(|item| self.eval(*item, from, context));
        self.normalize(base);
    }

    /// Sorts the ends above `base`. Of two at one position, the one found first is kept.
    #[inline]
    fn normalize(&mut self, base: usize) {
        if !self.ends[base..].is_sorted_by(|one, next| one.at < next.at) {
            self.sort_ends(base);
        }
    }

    fn sort_ends(&mut self, base: usize) {
        self.spend(self.ends.len() - base);
        self.ends[base..].sort_by_key(|end| end.at);
        let mut previous = None;
        self.retain(base, |_, end| previous.replace(end.at) != Some(end.at));
    }

    /// Keeps those ends above `base` that pass. The test may itself run the machine.
    #[inline]
    fn retain(&mut self, base: usize, mut keep: impl FnMut(&mut Self, &mut End) -> bool) {
        let mut kept = base;
        for index in base..self.ends.len() {
            let mut end = self.ends[index];
            if keep(self, &mut end) {
                self.ends[kept] = end;
                kept += 1;
            }
        }
        self.ends.truncate(kept);
    }

    fn keep_last(&mut self, base: usize) {
        if self.ends.len() > base + 1 {
            self.ends.drain(base..self.ends.len() - 1);
        }
    }

    /// Runs a node for what it would match, without blaming the input for its failures.
    fn probe(&mut self, id: NodeId, from: End, context: Context) {
        let context = if TRACE {
            context.with(Change::set(MUTED))
        } else {
            context
        };
        self.eval(id, from.afresh(), context);
    }

    /// The end of the longest match that `probe` finds.
    fn reach(&mut self, id: NodeId, from: End, context: Context) -> Option<End> {
        let base = self.ends.len();
        self.probe(id, from, context);
        let last = self.ends[base..].last().copied();
        self.ends.truncate(base);
        last
    }

    /// The spaces and tabs that lead up to a position.
    fn column(&self, at: End) -> u32 {
        let before = self.input.as_bytes()[..at.offset()].iter().rev();
        before.take_while(|byte| b" \t".contains(byte)).count() as u32
    }
}
