//! Following a route, which gives the ends that running its node would.

use std::sync::OnceLock;

use super::{Context, End, Machine, Record};
use crate::parser::program::{Filter, Gap, NodeId, Op};
use crate::parser::routes::{Head, Route, Routes, Stride, Tail, Task};
use crate::parser::trail::Trail;

impl<'a, const TRACE: bool> Machine<'a, TRACE> {
    #[inline(always)]
    pub(super) fn eval_by_route(&mut self, id: NodeId, from: End, context: Context) {
        match self.atlas.get(id).and_then(OnceLock::get) {
            Some(routes) if from.trail == Trail::EMPTY => {
                if let Some((route, work)) = routes.at(self.byte(from)) {
                    // The next call or repetition sees whether any is left.
                    self.work_left = self.work_left.saturating_sub(*work);
                    self.follow(route, from, context);
                }
            }
            _ => self.set_out(id, from, context),
        }
    }

    /// Sees to what a route needs: that it is planned, and that its trail starts with it.
    #[inline(never)]
    fn set_out(&mut self, id: NodeId, from: End, context: Context) {
        let Some(routes) = self.atlas.get(id) else {
            return self.eval_unguarded(id, from, context);
        };
        routes.get_or_init(|| Routes::of(self.program, id, self.record == Record::Tree));
        let base = self.ends.len();
        self.eval_by_route(id, from.afresh(), context);
        self.prepend(from, base);
    }

    #[inline(always)]
    fn follow(&mut self, route: &Route, from: End, context: Context) {
        if context.flags & route.bars | !context.flags & route.needs == 0 {
            self.follow_open(route, from, context);
        }
    }

    fn follow_open(&mut self, route: &Route, from: End, context: Context) {
        for &(id, change) in &route.gates {
            let context = context.with(change);
            if (self.filter_in_force(id, context))
                .is_some_and(|filter| !self.admits_start(filter, from, context))
            {
                return;
            }
        }
        let base = self.ends.len();
        // A lone end stays off the stack for as long as strides can move it.
        let mut lone = None;
        match &route.head {
            Head::Empty => lone = Some(from),
            Head::Byte => lone = Some(from.moved_to(from.offset() + 1)),
            Head::Stride(stride, id, change) => {
                lone = self.stride(stride, from);
                if lone.is_none() {
                    self.eval_unguarded(*id, from, context.with(*change));
                }
            }
            Head::Call(rule, change) => self.call(*rule, from, context.with(*change)),
            Head::Node(id, change) => self.eval_unguarded(*id, from, context.with(*change)),
            Head::Choice(routes) => {
                (routes.iter()).for_each(|route| self.follow(route, from, context));
                self.normalize(base);
            }
            Head::Optional { item, only_last } => {
                self.follow(item, from, context);
                self.add_empty_match(base, *only_last, from);
            }
        }
        let mut tails = route.tails.iter();
        while let Some(tail) = tails.next() {
            if lone.is_none() {
                match self.ends.len() - base {
                    0 => return,
                    1 => lone = self.ends.pop(),
                    _ => {}
                }
            }
            if let Some(end) = lone {
                if tail.lull.0.contains(self.byte(end)) {
                    tails = tails.as_slice()[tail.lull.1..].iter();
                    continue;
                }
                lone = self.stride_of(tail, end, context);
                if lone.is_some() {
                    continue;
                }
                if let Task::Step(step) = &tail.task {
                    self.step(step, end, from, context.with(tail.change), true);
                    continue;
                }
                self.ends.push(end);
            }
            self.run_task(&tail.task, base, from, context.with(tail.change));
        }
        if let Some(end) = lone {
            self.ends.push(end);
        }
    }

    #[inline(never)]
    fn run_task(&mut self, task: &Task, base: usize, from: End, context: Context) {
        match task {
            Task::Step(step) => self.advance(step, base, from, context),
            Task::Record(rule) => self.record_matches(*rule, base, from),
            Task::Judge(id) => {
                if let Some(filter) = self.filter_in_force(*id, context) {
                    self.judge_ends(filter, base, from, context);
                }
            }
        }
    }

    #[inline(always)]
    fn stride_of(&mut self, tail: &Tail, from: End, context: Context) -> Option<End> {
        let end = self.stride(&tail.stride, from)?;
        match &tail.task {
            Task::Step(step) if step.gap == Gap::Skipped => {
                let next = self.skip_gap(end, context.with(tail.change));
                (next.at == end.at || tail.stride.rests.contains(self.byte(next))).then_some(end)
            }
            _ => Some(end),
        }
    }

    #[inline(always)]
    pub(super) fn stride(&self, stride: &Stride, mut end: End) -> Option<End> {
        if let Some(run) = &stride.over {
            end = end.moved_to(run.end(self.input, end.offset()));
        }
        stride.rests.contains(self.byte(end)).then_some(end)
    }

    #[inline]
    fn filter_in_force(&self, id: NodeId, context: Context) -> Option<&'a Filter> {
        match &self.program.nodes[id].op {
            Op::Filter(filter) if filter.when.holds(context.flags) => Some(filter),
            _ => None,
        }
    }
}
