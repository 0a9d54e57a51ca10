//! A repetition need not report an end where nothing that may follow it can start.

use crate::parser::analysis::Fact;
use crate::parser::bytes::{ByteSet, PAST_THE_END};
use crate::parser::program::{Gap, NodeId, Op, Program, Step, Test};

pub(super) fn apply(program: &mut Program, facts: &[Fact]) {
    let mut follows = Follows {
        program,
        facts,
        sets: vec![ByteSet::NONE; program.nodes.len()],
        changed: true,
    };
    follows.add(program.gap, ByteSet::ALL);
    follows.add(program.continuation, ByteSet::ALL);
    // A parse may start from any rule.
    let after_input = facts[program.gap].first | ByteSet::of([PAST_THE_END]);
    for rule in &program.rules {
        let follow = if rule.longest {
            ByteSet::ALL
        } else {
            after_input
        };
        follows.add(rule.body, follow);
    }
    while std::mem::take(&mut follows.changed) {
        (0..program.nodes.len())
            .rev()
            .for_each(|id| follows.hand_down(id));
    }
    let sets = follows.sets;
    for (node, follow) in program.nodes.iter_mut().zip(sets) {
        if let Op::Repeat(repeat) = &mut node.op {
            repeat.follow = follow;
        }
    }
}

struct Follows<'a> {
    program: &'a Program,
    facts: &'a [Fact],
    /// By node: the bytes before which an end of it may be of use, wherever it is called from.
    sets: Vec<ByteSet>,
    changed: bool,
}

impl Follows<'_> {
    fn add(&mut self, id: NodeId, bytes: ByteSet) {
        let wider = self.sets[id] | bytes;
        self.changed |= std::mem::replace(&mut self.sets[id], wider) != wider;
    }

    fn hand_down(&mut self, id: NodeId) {
        let mut follow = self.sets[id];
        match &self.program.nodes[id].op {
            Op::Literal(_) | Op::Class(_) | Op::EndOfInput => {}
            Op::Call(rule) => self.add(self.program.rule(*rule).body, follow),
            Op::Choice(items) => items.iter().for_each(|item| self.add(*item, follow)),
            Op::Optional { item, .. } | Op::Enter { item, .. } | Op::Anchor(item) => {
                self.add(*item, follow)
            }
            Op::Sequence(steps) => {
                for step in steps.iter().rev() {
                    self.add_to_step(step, follow);
                    if !self.facts[step.item].nullable {
                        follow = ByteSet::NONE;
                    }
                    follow = follow | self.first(step);
                }
            }
            Op::Repeat(repeat) => self.add_to_step(&repeat.step, follow | self.first(&repeat.step)),
            Op::Filter(filter) => {
                // Which match is the longest, and whether a pattern matches, hang on nothing after.
                if matches!(filter.test, Test::Longest) {
                    follow = ByteSet::ALL;
                }
                self.add(filter.item, follow);
                if let Some(pattern) = filter.pattern() {
                    self.add(pattern, ByteSet::ALL);
                }
            }
        }
    }

    fn add_to_step(&mut self, step: &Step, follow: ByteSet) {
        // After a gap, an empty match ends before the gap, at another byte than was tested.
        let may_move = is_spaced(step) && self.facts[step.item].nullable;
        self.add(step.item, if may_move { ByteSet::ALL } else { follow });
    }

    fn first(&self, step: &Step) -> ByteSet {
        match is_spaced(step) {
            true => self.facts[step.item].first | self.facts[self.program.gap].first,
            false => self.facts[step.item].first,
        }
    }
}

fn is_spaced(step: &Step) -> bool {
    matches!(step.gap, Gap::Skipped | Gap::Shared)
}
