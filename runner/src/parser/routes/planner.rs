//! Works out the routes of a node, one for each set of bytes that it treats alike.

use std::sync::atomic::Ordering::Relaxed;

use super::{Head, Route, Routes, Stride, Tail, Task};
use crate::grammar::Relation;
use crate::parser::bytes::ByteSet;
use crate::parser::flags::{Change, When};
use crate::parser::program::{Filter, Gap, NodeId, Op, Program, Step, Test};

/// How many nodes may be visited in planning the routes of one atlas, which bounds their size.
/// What comes after that is run node by node.
const PLANNING: usize = 1_000_000;
/// So many parts of a route count as one step of work.
const PARTS_PER_STEP: usize = 16;

impl Routes {
    pub fn of(program: &Program, id: NodeId, for_trees: bool) -> Box<Self> {
        let (mut index_by_byte, mut routes) = ([0; 256], Vec::new());
        let mut left = ByteSet::ALL;
        while let Some(byte) = left.bytes().next() {
            let mut planner = Planner {
                program,
                for_trees,
                byte,
                alike: left,
            };
            let mut route = planner.route(id, Change::NONE);
            route.iter_mut().for_each(|it| it.find_lulls(program));
            for byte in planner.alike.bytes() {
                index_by_byte[usize::from(byte)] = routes.len() as u8;
            }
            let work = route.as_ref().map_or(0, Route::parts) / PARTS_PER_STEP;
            routes.push(route.map(|it| (it, work)));
            left = left & !planner.alike;
        }
        Box::new(Self {
            index_by_byte,
            routes,
        })
    }
}

struct Planner<'a> {
    program: &'a Program,
    for_trees: bool,
    byte: u8,
    /// The bytes for which every decision so far would be the same.
    alike: ByteSet,
}

impl Planner<'_> {
    fn is_among(&mut self, bytes: ByteSet) -> bool {
        let is_among = bytes.contains(self.byte);
        self.alike = self.alike & if is_among { bytes } else { !bytes };
        is_among
    }

    /// None where the node can't match. `change` is what has happened to the flags on the way here.
    fn route(&mut self, id: NodeId, change: Change) -> Option<Route> {
        let node = &self.program.nodes[id];
        if !self.is_among(node.guard) {
            return None;
        }
        let atlas = &self.program.atlases[usize::from(self.for_trees)];
        match &node.op {
            _ if atlas.visits.fetch_add(1, Relaxed) > PLANNING => Route::to(Head::Node(id, change)),
            Op::Class(class) if self.is_among(class.ascii) => Route::to(Head::Byte),
            Op::Literal(literal) if literal.text.is_empty() => Route::to(Head::Empty),
            Op::Literal(literal)
                if literal.text.len() == 1
                    && !literal.keyword
                    && self.is_among(ByteSet::of(literal.text.bytes())) =>
            {
                Route::to(Head::Byte)
            }
            Op::Call(rule) if self.program.rule(*rule).is_plain() => {
                let body = self.route(self.program.rule(*rule).body, change)?;
                Some(match self.for_trees {
                    true => body.then(Task::Record(*rule), change, Stride::default()),
                    false => body,
                })
            }
            Op::Call(rule) => Route::to(Head::Call(*rule, change)),
            Op::Enter { item, change: own } => self.route(*item, change.then(*own)),
            Op::Choice(items) => self.choice(items, change),
            Op::Sequence(steps) => self.sequence(steps, change),
            Op::Optional { item, only_last } => Route::to(match self.route(*item, change) {
                None => Head::Empty,
                Some(item) => Head::Optional {
                    item: Box::new(item),
                    only_last: *only_last,
                },
            }),
            Op::Repeat(repeat) if !self.is_among(self.program.nodes[repeat.step.item].guard) => {
                Route::to(Head::Empty).filter(|_| !repeat.at_least_once)
            }
            Op::Repeat(repeat)
                if !self.for_trees
                    && repeat
                        .run
                        .as_ref()
                        .is_some_and(|run| self.is_among(run.bytes)) =>
            {
                Route::to(Head::Stride(Stride::of(self.program, repeat), id, change))
            }
            Op::Filter(filter) if !matches!(filter.test, Test::Check { .. }) => {
                self.filter(id, filter, change)
            }
            _ => Route::to(Head::Node(id, change)),
        }
    }

    fn choice(&mut self, items: &[NodeId], change: Change) -> Option<Route> {
        let mut open = Vec::new();
        for route in items.iter().filter_map(|item| self.route(*item, change)) {
            match (route.is_only_head(), route.head) {
                (true, Head::Choice(inner)) => open.extend(inner),
                (_, head) => open.push(Route { head, ..route }),
            }
        }
        match open.len() {
            0 | 1 => open.pop(),
            _ => Route::to(Head::Choice(open)),
        }
    }

    fn sequence(&mut self, steps: &[Step], change: Change) -> Option<Route> {
        let mut route = Route::default();
        for step in steps {
            let change = change.then(step.change);
            route = match route.is_empty() {
                true => self.route(step.item, change)?,
                false => route.then(Task::Step(*step), change, self.stride(step)),
            };
        }
        Some(route)
    }

    fn filter(&mut self, id: NodeId, filter: &Filter, change: Change) -> Option<Route> {
        let mut route = self.route(filter.item, change)?;
        let when = match change.decides(filter.when) {
            Some(false) => return Some(route),
            Some(true) => When::ALWAYS,
            None => filter.when,
        };
        let judged =
            |route: Route, rests| route.then(Task::Judge(id), change, Stride::still(rests));
        let (relation, required, pattern) = match filter.test {
            Test::Never => return route.unless(when),
            Test::Longest if route.has_one_end() => return Some(route),
            Test::Longest => return Some(judged(route, ByteSet::ALL)),
            Test::Match {
                relation,
                required,
                pattern,
            } => (relation, required, pattern),
            _ => return Some(judged(route, ByteSet::NONE)),
        };
        let starts_here = match relation {
            Relation::Be | Relation::BeginWith => true,
            Relation::FollowedBy => route.is_empty(),
            Relation::PrecededBy => false,
        };
        let matches = match starts_here.then(|| self.route(pattern, change)) {
            Some(None) => Some(false),
            Some(Some(found)) if relation != Relation::Be && found.is_sure() => Some(true),
            _ => None,
        };
        match (matches, relation) {
            (Some(matches), _) if matches == required => Some(route),
            (Some(_), _) => route.unless(when),
            (None, Relation::BeginWith | Relation::PrecededBy) => {
                route.gates.insert(0, (id, change));
                Some(route)
            }
            (None, Relation::FollowedBy) if !required => {
                Some(judged(route, !self.program.nodes[pattern].guard))
            }
            (None, _) => Some(judged(route, ByteSet::NONE)),
        }
    }

    /// The stride of a step that can match nothing.
    fn stride(&self, step: &Step) -> Stride {
        let (item, has_one_end) = match &self.program.nodes[step.item].op {
            _ if step.gap == Gap::Shared => return Stride::default(),
            Op::Optional { item, only_last } => (*item, *only_last),
            Op::Repeat(repeat) if !repeat.at_least_once => (repeat.step.item, true),
            _ => return Stride::default(),
        };
        let still = Stride::still(!self.program.nodes[item].guard);
        if self.for_trees || step.gap == Gap::Skipped || !has_one_end {
            return still;
        }
        let mut inner = step.item;
        loop {
            inner = match &self.program.nodes[inner].op {
                Op::Repeat(repeat) => return Stride::of(self.program, repeat),
                Op::Optional { item, .. } if inner == step.item => *item,
                Op::Call(rule) if self.program.rule(*rule).is_plain() => {
                    self.program.rule(*rule).body
                }
                Op::Filter(filter) if matches!(filter.test, Test::Longest) => filter.item,
                _ => return still,
            };
        }
    }
}

impl Route {
    fn to(head: Head) -> Option<Self> {
        Some(Self {
            head,
            ..Self::default()
        })
    }

    fn find_lulls(&mut self, program: &Program) {
        match &mut self.head {
            Head::Choice(routes) => routes.iter_mut().for_each(|it| it.find_lulls(program)),
            Head::Optional { item, .. } => item.find_lulls(program),
            _ => {}
        }
        let mut later = None;
        for tail in self.tails.iter_mut().rev() {
            let rests = tail.stride.rests & !program.gap_starts;
            tail.lull = match later {
                Some((bytes, count)) if rests != ByteSet::NONE => (rests & bytes, count + 1),
                _ => (rests, 0),
            };
            later = (rests != ByteSet::NONE).then_some(tail.lull);
        }
    }

    fn parts(&self) -> usize {
        let within = match &self.head {
            Head::Choice(routes) => routes.iter().map(Self::parts).sum(),
            Head::Optional { item, .. } => item.parts(),
            _ => 0,
        };
        1 + self.gates.len() + self.tails.len() + within
    }

    fn is_only_head(&self) -> bool {
        self.needs | self.bars == 0 && self.gates.is_empty() && self.tails.is_empty()
    }

    fn is_empty(&self) -> bool {
        matches!(self.head, Head::Empty) && self.is_only_head()
    }

    fn then(mut self, task: Task, change: Change, stride: Stride) -> Self {
        self.tails.push(Tail {
            task,
            change,
            stride,
            lull: (ByteSet::NONE, 0),
        });
        self
    }

    /// The same route, closed where a condition holds.
    fn unless(mut self, when: When) -> Option<Self> {
        match when.is_set {
            _ if when == When::ALWAYS => return None,
            true => self.bars |= when.flag,
            false => self.needs |= when.flag,
        }
        Some(self)
    }

    fn has_one_end(&self) -> bool {
        let judge_only = |tail: &Tail| !matches!(tail.task, Task::Step(_));
        matches!(self.head, Head::Empty | Head::Byte) && self.tails.iter().all(judge_only)
    }

    /// Whether it matches wherever it is tried.
    fn is_sure(&self) -> bool {
        self.is_only_head()
            && match &self.head {
                Head::Empty | Head::Byte | Head::Optional { .. } => true,
                Head::Choice(routes) => routes.iter().any(Self::is_sure),
                _ => false,
            }
    }
}

#[cfg(test)]
mod tests {
    use super::{PLANNING, Relaxed, Routes};
    use crate::grammar::{Grammar, Layer};
    use crate::parser::{Extensions, Parser, Pass};
    use crate::spec::{Syntax, bundled_documents};

    #[test]
    fn every_route_of_the_bundled_spec_fits_the_bound_on_planning() {
        let pages = bundled_documents().into_iter();
        let grammar = Grammar::link(pages.map(|it| (Layer::Bundled, it)).collect());
        let extensions = Extensions {
            escape: |_| None,
            check: |_, _| None,
        };
        for syntax in Syntax::ALL {
            let parser = Parser::new(&grammar, syntax, extensions, &Pass::ALL).unwrap();
            for id in 0..parser.program.nodes.len() {
                Routes::of(&parser.program, id, false);
            }
            let visits = parser.program.atlases[0].visits.load(Relaxed);
            assert!(visits < PLANNING, "{visits}");
        }
    }
}
