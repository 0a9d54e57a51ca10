//! What is left of a node once the byte that it starts at is known.
//!
//! Most of a parse goes down chains of calls, choices and notes that one byte decides. A route is
//! such a chain with those decisions taken: the first thing that reads input, then what the nodes
//! around it still have to do. A node's routes are worked out when it is first run.

mod planner;

use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, OnceLock};

use super::bytes::{ByteSet, Run};
use super::flags::{Change, Flags};
use super::program::{Gap, NodeId, Op, Program, Repeat, Step};
use crate::grammar::ProductionId;

/// Trees need routes of their own, since they record every call.
#[derive(Default)]
pub(super) struct Atlas {
    pub by_node: Vec<OnceLock<Box<Routes>>>,
    visits: AtomicUsize,
}

pub(super) struct Routes {
    index_by_byte: [u8; 256],
    /// Each with the steps of work that it counts for.
    routes: Vec<Option<(Route, usize)>>,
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
    /// Before these bytes it leaves a lone end as it is, and so do that many tails after it.
    pub lull: (ByteSet, usize),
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
    for atlas in &mut program.atlases {
        (atlas.by_node).resize_with(program.nodes.len(), OnceLock::new);
    }
    if let Op::Repeat(gap) = &program.nodes[program.gap].op {
        program.gap_stride = Stride::of(program, gap);
    }
}

impl Routes {
    #[inline(always)]
    pub fn at(&self, byte: u8) -> Option<&(Route, usize)> {
        self.routes[usize::from(self.index_by_byte[usize::from(byte)])].as_ref()
    }
}
