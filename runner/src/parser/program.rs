//! A grammar in one syntax, lowered to the few operations that the machine runs.

use std::cmp::Ordering;
use std::sync::Arc;

use super::Extensions;
use super::bytes::{ByteSet, Run};
use super::flags::{Change, Flags, When};
use super::routes::{Atlas, Stride};
use crate::grammar::{Check, ConstraintId, ProductionId, Relation};
use crate::spec::{CharClass, ExprId};

/// An index into `Program::nodes`. A node comes after its children.
pub(super) type NodeId = usize;

pub(super) struct Program {
    pub nodes: Vec<Node>,
    /// By `ProductionId`.
    pub rules: Vec<Rule>,
    /// As much whitespace as there is.
    pub gap: NodeId,
    pub gap_starts: ByteSet,
    pub gap_stride: Stride,
    /// The flags that `gap` depends on.
    pub gap_flags: Flags,
    /// What may not follow a keyword.
    pub continuation: NodeId,
    /// The flags under which a literal may run straight into what follows it.
    pub tight: Flags,
    pub extensions: Extensions,
    /// For verdicts and for trees. Both are empty without `Pass::Routes`.
    pub atlases: [Atlas; 2],
}

pub(super) struct Rule {
    pub body: NodeId,
    pub memoized: bool,
    pub left_recursive: bool,
    pub nullable: bool,
    /// Whitespace at its start is its own, so none is skipped before a whole input.
    pub takes_whitespace: bool,
    /// A check wants to see its matches.
    pub captured: bool,
    /// Only the longest match counts, once left recursion has grown them all.
    pub longest: bool,
    /// The flags that its results depend on.
    pub flags: Flags,
}

pub(super) struct Node {
    pub op: Op,
    /// The bytes at which it is worth trying.
    pub guard: ByteSet,
    /// The expression that a match reaches, for coverage.
    pub expr: Option<ExprId>,
    pub owner: ProductionId,
}

pub(super) enum Op {
    Literal(Literal),
    Class(Class),
    EndOfInput,
    Call(ProductionId),
    Sequence(Vec<Step>),
    Choice(Vec<NodeId>),
    Optional {
        item: NodeId,
        only_last: bool,
    },
    Repeat(Box<Repeat>),
    Enter {
        item: NodeId,
        change: Change,
    },
    /// Makes the column where `item` starts the current indentation level.
    Anchor(NodeId),
    Filter(Filter),
}

pub(super) struct Literal {
    pub text: Box<str>,
    pub ignore_case: bool,
    /// It ends only where the name does.
    pub keyword: bool,
}

pub(super) struct Class {
    pub ascii: ByteSet,
    pub set: Box<CharClass>,
}

/// An item of a sequence or repetition, with the whitespace before it.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub item: NodeId,
    pub gap: Gap,
    pub change: Change,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Gap {
    None,
    Forbidden(ConstraintId),
    Skipped,
    /// The item can begin with whitespace itself, so it is tried on both sides of the gap.
    Shared,
}

pub(super) struct Repeat {
    pub step: Step,
    pub at_least_once: bool,
    /// The flags that its ends depend on.
    pub flags: Flags,
    pub only_last: bool,
    /// An end is of use only before one of these bytes.
    pub follow: ByteSet,
    /// Bytes that are each one whole repetition, and need no closer look.
    pub run: Option<Arc<Run>>,
}

pub(super) struct Filter {
    pub item: NodeId,
    pub test: Test,
    pub when: When,
    pub note: ConstraintId,
    /// The note picks one of several readings, rather than finding fault with the input.
    pub only_chooses: bool,
    /// The note says what something may not contain, so the item is at fault from its start.
    pub bars: bool,
}

pub(super) enum Test {
    Never,
    Match {
        relation: Relation,
        required: bool,
        pattern: NodeId,
    },
    Longest,
    /// How the column where the item ends must compare with the current level.
    Column(Ordering),
    Excludes {
        text: Box<str>,
        except_in_brackets: bool,
    },
    Check {
        check: Check,
        over: Option<ProductionId>,
    },
    Warn {
        pattern: Option<NodeId>,
    },
}

impl Program {
    pub fn rule(&self, id: ProductionId) -> &Rule {
        &self.rules[id.0 as usize]
    }

    /// An item without the notes on where it may stand, since two of them can refuse it at once.
    pub fn unbarred(&self, node: NodeId) -> NodeId {
        match &self.nodes[node].op {
            Op::Filter(filter)
                if matches!(filter.test, Test::Never) && filter.when != When::ALWAYS =>
            {
                self.unbarred(filter.item)
            }
            _ => node,
        }
    }

    /// Whether a node is an expression, or that expression within some of its filters.
    pub fn is_made_from(&self, node: NodeId, expr: ExprId) -> bool {
        match &self.nodes[node].op {
            _ if self.nodes[node].expr == Some(expr) => true,
            Op::Filter(Filter { item, .. }) | Op::Enter { item, .. } | Op::Anchor(item) => {
                self.is_made_from(*item, expr)
            }
            _ => false,
        }
    }
}

impl Rule {
    /// Whether a call of it is no more than its body, trees aside.
    pub fn is_plain(&self) -> bool {
        !self.memoized && !self.captured
    }
}

impl Op {
    /// The nodes that it runs itself, patterns included. A call has none.
    pub fn children(&self) -> Vec<NodeId> {
        match self {
            Self::Literal(_) | Self::Class(_) | Self::EndOfInput | Self::Call(_) => Vec::new(),
            Self::Sequence(steps) => steps.iter().map(|step| step.item).collect(),
            Self::Choice(items) => items.clone(),
            Self::Repeat(repeat) => vec![repeat.step.item],
            Self::Optional { item, .. } | Self::Enter { item, .. } | Self::Anchor(item) => {
                vec![*item]
            }
            Self::Filter(filter) => [filter.item].into_iter().chain(filter.pattern()).collect(),
        }
    }
}

impl Filter {
    pub fn pattern(&self) -> Option<NodeId> {
        match self.test {
            Test::Match { pattern, .. } => Some(pattern),
            Test::Warn { pattern } => pattern,
            _ => None,
        }
    }

    pub fn always_refuses(&self) -> bool {
        matches!(self.test, Test::Never) && self.when == When::ALWAYS
    }
}

impl Literal {
    /// Whether the byte at `index` is part of a name, and so may be written as an escape.
    pub fn is_escapable(&self, index: usize) -> bool {
        let is_letter = |byte: &u8| byte.is_ascii_alphabetic() || *byte == b'_';
        let bytes = self.text.as_bytes();
        let within_name =
            index > 0 && (is_letter(&bytes[index - 1]) || bytes[index - 1].is_ascii_digit());
        let after_letter = index > 0 && is_letter(&bytes[index - 1]);
        is_letter(&bytes[index])
            || within_name && bytes[index] == b'-'
            || after_letter && bytes[index].is_ascii_digit()
    }
}
