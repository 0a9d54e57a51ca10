//! Facts about a program that the plain algorithm needs: how each node can start, which rules
//! are left-recursive, and which flags each depends on.

use super::bytes::ByteSet;
use super::flags::{Flags, IN_GAP, LEVEL, When};
use super::program::{Class, Gap, Literal, NodeId, Op, Program, Step, Test};
use crate::grammar::{ProductionId, Relation};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Fact {
    /// The first bytes of its matches that aren't empty.
    pub first: ByteSet,
    pub nullable: bool,
    flags: Flags,
}

impl Fact {
    fn or(self, other: Self) -> Self {
        Self {
            first: self.first | other.first,
            nullable: self.nullable || other.nullable,
            flags: self.flags | other.flags,
        }
    }

    fn takes_whitespace(self) -> bool {
        self.first & ByteSet::of(*b" \t\n") != ByteSet::NONE
    }
}

/// Settles the program's rules and gaps, and returns a fact per node.
pub(super) fn analyze(program: &mut Program) -> Vec<Fact> {
    let mut facts = vec![Fact::default(); program.nodes.len()];
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for id in 0..facts.len() {
            let fact = fact_of(program, id, &facts);
            changed |= std::mem::replace(&mut facts[id], fact) != fact;
        }
    }
    program.gap_flags = facts[program.gap].flags;
    for (node, fact) in program.nodes.iter_mut().zip(&facts) {
        let steps = match &mut node.op {
            Op::Sequence(steps) => steps.as_mut_slice(),
            Op::Repeat(repeat) => {
                repeat.flags = fact.flags;
                std::slice::from_mut(&mut repeat.step)
            }
            _ => continue,
        };
        let shared =
            |step: &&mut Step| step.gap == Gap::Skipped && facts[step.item].takes_whitespace();
        steps
            .iter_mut()
            .filter(shared)
            .for_each(|step| step.gap = Gap::Shared);
    }
    settle_rules(program, &facts);
    facts
}

fn fact_of(program: &Program, id: NodeId, facts: &[Fact]) -> Fact {
    let of_step = |step: &Step| {
        let gap = if step.gap == Gap::None {
            0
        } else {
            facts[program.gap].flags | IN_GAP
        };
        Fact {
            flags: step.change.needs(facts[step.item].flags | gap),
            ..facts[step.item]
        }
    };
    match &program.nodes[id].op {
        Op::Literal(literal) => {
            let flags = if literal.keyword {
                program.tight | facts[program.continuation].flags
            } else {
                0
            };
            Fact {
                first: literal.first_bytes(),
                nullable: literal.text.is_empty(),
                flags,
            }
        }
        Op::Class(class) => Fact {
            first: class.first_bytes(),
            ..Fact::default()
        },
        Op::EndOfInput => Fact {
            nullable: true,
            ..Fact::default()
        },
        Op::Call(rule) => facts[program.rule(*rule).body],
        Op::Choice(items) => items
            .iter()
            .fold(Fact::default(), |fact, item| fact.or(facts[*item])),
        Op::Sequence(steps) => steps.iter().map(of_step).fold(
            Fact {
                nullable: true,
                ..Fact::default()
            },
            |so_far, next| Fact {
                first: if so_far.nullable {
                    so_far.first | next.first
                } else {
                    so_far.first
                },
                nullable: so_far.nullable && next.nullable,
                flags: so_far.flags | next.flags,
            },
        ),
        Op::Optional { item, .. } => Fact {
            nullable: true,
            ..facts[*item]
        },
        Op::Repeat(repeat) => {
            let once = of_step(&repeat.step);
            Fact {
                nullable: once.nullable || !repeat.at_least_once,
                ..once
            }
        }
        Op::Enter { item, change } => Fact {
            flags: change.needs(facts[*item].flags),
            ..facts[*item]
        },
        Op::Anchor(item) => Fact {
            flags: facts[*item].flags & !LEVEL,
            ..facts[*item]
        },
        Op::Filter(filter) if filter.always_refuses() => Fact::default(),
        Op::Filter(filter) => {
            let level = if matches!(filter.test, Test::Column(_)) {
                LEVEL
            } else {
                0
            };
            let pattern = filter.pattern().map_or(0, |pattern| facts[pattern].flags);
            Fact {
                flags: facts[filter.item].flags | filter.when.flag | level | pattern,
                ..facts[filter.item]
            }
        }
    }
}

fn settle_rules(program: &mut Program, facts: &[Fact]) {
    let left_calls: Vec<_> = program
        .rules
        .iter()
        .map(|rule| left_calls(program, rule.body, facts))
        .collect();
    for (index, rule) in program.rules.iter_mut().enumerate() {
        let fact = facts[rule.body];
        (rule.nullable, rule.takes_whitespace, rule.flags) =
            (fact.nullable, fact.takes_whitespace(), fact.flags);
        rule.left_recursive = reaches_itself(index, &left_calls);
        // The shorter matches of a left-recursive rule are the seeds of the longest one.
        if let Op::Filter(filter) = &program.nodes[rule.body].op
            && rule.left_recursive
            && matches!(filter.test, Test::Longest)
            && filter.when == When::ALWAYS
        {
            (rule.body, rule.longest) = (filter.item, true);
        }
    }
}

/// The rules that a node can call before it has consumed anything.
fn left_calls(program: &Program, body: NodeId, facts: &[Fact]) -> Vec<ProductionId> {
    let (mut calls, mut pending) = (Vec::new(), vec![body]);
    while let Some(id) = pending.pop() {
        match &program.nodes[id].op {
            Op::Call(rule) => calls.push(*rule),
            Op::Sequence(steps) => {
                let nullable = steps
                    .iter()
                    .take_while(|step| facts[step.item].nullable)
                    .count();
                pending.extend(steps.iter().take(nullable + 1).map(|step| step.item));
            }
            Op::Filter(filter)
                if matches!(
                    filter.test,
                    Test::Match {
                        relation: Relation::FollowedBy,
                        ..
                    }
                ) && !facts[filter.item].nullable =>
            {
                pending.push(filter.item);
            }
            other => pending.extend(other.children()),
        }
    }
    calls
}

fn reaches_itself(rule: usize, calls: &[Vec<ProductionId>]) -> bool {
    let mut seen = vec![false; calls.len()];
    let mut pending = calls[rule].clone();
    while let Some(ProductionId(next)) = pending.pop() {
        if !std::mem::replace(&mut seen[next as usize], true) {
            pending.extend(&calls[next as usize]);
        }
    }
    seen[rule]
}

impl Literal {
    fn first_bytes(&self) -> ByteSet {
        let Some(first) = self.text.bytes().next() else {
            return ByteSet::NONE;
        };
        let cases = [first.to_ascii_lowercase(), first.to_ascii_uppercase()]
            .into_iter()
            .filter(|_| self.ignore_case);
        ByteSet::of(
            cases
                .chain([first])
                .chain(self.is_escapable(0).then_some(b'\\')),
        )
    }
}

impl Class {
    fn first_bytes(&self) -> ByteSet {
        let only_ascii =
            !self.set.negated && self.set.ranges.iter().all(|range| range.end().is_ascii());
        if only_ascii {
            self.ascii
        } else {
            self.ascii | ByteSet::NON_ASCII
        }
    }
}
