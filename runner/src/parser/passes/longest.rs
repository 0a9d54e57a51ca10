//! Where only the longest match counts, a final repetition need not report its shorter ones.

use crate::parser::flags::When;
use crate::parser::program::{Op, Program, Test};

pub(super) fn apply(program: &mut Program) {
    let longest = program.nodes.iter().filter_map(|node| match &node.op {
        Op::Filter(filter)
            if matches!(filter.test, Test::Longest) && filter.when == When::ALWAYS =>
        {
            Some(filter.item)
        }
        _ => None,
    });
    let mut pending: Vec<_> = longest.collect();
    while let Some(id) = pending.pop() {
        match &mut program.nodes[id].op {
            Op::Repeat(repeat) => repeat.only_last = true,
            Op::Optional { item, only_last } => {
                *only_last = true;
                pending.push(*item);
            }
            Op::Sequence(steps) => pending.extend(steps.last().map(|step| step.item)),
            Op::Choice(items) => pending.extend(items.iter()),
            Op::Enter { item, .. } | Op::Anchor(item) => pending.push(*item),
            _ => {}
        }
    }
}
