//! A repetition need not report an end where the next item of its sequence can't start.

use crate::parser::analysis::Fact;
use crate::parser::bytes::ByteSet;
use crate::parser::program::{Gap, Op, Program};

pub(super) fn apply(program: &mut Program, facts: &[Fact]) {
    let mut follows = Vec::new();
    for node in &program.nodes {
        let Op::Sequence(steps) = &node.op else {
            continue;
        };
        let mut follow = ByteSet::ALL;
        for step in steps.iter().rev() {
            // After a gap, an empty match ends before the gap, at another byte than was tested.
            if matches!(step.gap, Gap::None | Gap::Forbidden(_)) {
                follows.push((step.item, follow));
            }
            let fact = facts[step.item];
            follow = if fact.nullable {
                follow | fact.first
            } else {
                fact.first
            };
            if matches!(step.gap, Gap::Skipped | Gap::Shared) {
                follow = follow | facts[program.gap].first;
            }
        }
    }
    for (id, follow) in follows {
        if let Op::Repeat(repeat) = &mut program.nodes[id].op {
            repeat.follow = follow;
        }
    }
}
