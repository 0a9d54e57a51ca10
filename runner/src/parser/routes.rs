//! What is left of a node once the byte that it starts at is known.
//!
//! Most of a parse goes down chains of calls, choices and notes that one byte decides. A route is
//! such a chain with those decisions taken: the first thing that reads input, then what the nodes
//! around it still have to do. A node's routes are worked out when it is first run.

use std::sync::{Arc, OnceLock};

use super::bytes::{ByteSet, Run};
use super::flags::{Change, Flags, When};
use super::program::{Filter, Gap, NodeId, Op, Program, Repeat, Step, Test};
use crate::grammar::{ProductionId, Relation};

/// By node. Trees need routes of their own, since they record every call.
pub(super) type Atlas = Vec<OnceLock<Box<Routes>>>;

pub(super) struct Routes {
    index_by_byte: [u8; 256],
    routes: Vec<Option<Route>>,
}

#[derive(Default)]
pub(super) struct Route {
    /// The flags that must be set at its start, and those that must not.
    pub needs: Flags,
    pub bars: Flags,
    /// Filters that judge the place where it starts.
    pub gates: Vec<(NodeId, Change)>,
    pub head: Head,
    /// From the inside out.
    pub tails: Vec<Tail>,
}

#[derive(Default)]
pub(super) enum Head {
    #[default]
    Empty,
    Byte,
    /// A repetition, which is run only where its stride falls short.
    Stride(Stride, NodeId, Change),
    Call(ProductionId, Change),
    Node(NodeId, Change),
    Choice(Vec<Route>),
    Optional {
        item: Box<Route>,
        only_last: bool,
    },
}

pub(super) struct Tail {
    pub task: Task,
    pub change: Change,
    /// What it does to a lone end, where that is plain.
    pub stride: Stride,
}

/// Passes all bytes of `over`. If a byte of `rests` comes next, the only end of use is there.
#[derive(Default)]
pub(super) struct Stride {
    pub over: Option<Arc<Run>>,
    pub rests: ByteSet,
}

impl Stride {
    pub fn of(program: &Program, repeat: &Repeat) -> Self {
        let mut goes_on = program.nodes[repeat.step.item].guard;
        if matches!(repeat.step.gap, Gap::Skipped | Gap::Shared) {
            goes_on = goes_on | program.gap_starts;
        }
        Self {
            over: repeat.run.clone(),
            rests: !goes_on,
        }
    }

    fn still(rests: ByteSet) -> Self {
        Self { over: None, rests }
    }
}

pub(super) enum Task {
    Step(Step),
    /// The node of a filter.
    Judge(NodeId),
    Record(ProductionId),
}

pub(super) fn switch_on(program: &mut Program) {
    let blank = |()| program.nodes.iter().map(|_| OnceLock::new()).collect();
    program.atlases = [(); 2].map(blank);
    if let Op::Repeat(gap) = &program.nodes[program.gap].op {
        program.gap_stride = Stride::of(program, gap);
    }
}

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
            let route = planner.route(id, Change::NONE);
            for byte in planner.alike.bytes() {
                index_by_byte[usize::from(byte)] = routes.len() as u8;
            }
            routes.push(route);
            left = left & !planner.alike;
        }
        Box::new(Self {
            index_by_byte,
            routes,
        })
    }

    #[inline]
    pub fn at(&self, byte: u8) -> Option<&Route> {
        self.routes[usize::from(self.index_by_byte[usize::from(byte)])].as_ref()
    }
}

impl Route {
    fn to(head: Head) -> Option<Self> {
        Some(Self {
            head,
            ..Self::default()
        })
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
        });
        self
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
        match &node.op {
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
    /// The same route, closed where a condition holds.
    fn unless(mut self, when: When) -> Option<Self> {
        match when.is_set {
            _ if when == When::ALWAYS => return None,
            true => self.bars |= when.flag,
            false => self.needs |= when.flag,
        }
        Some(self)
    }
}
