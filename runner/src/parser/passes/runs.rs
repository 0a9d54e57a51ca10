//! Finds the bytes at which a repeated item can only match that one character, so that a run of
//! them is skipped in a tight loop.

use std::sync::Arc;

use crate::grammar::Relation;
use crate::parser::analysis::Fact;
use crate::parser::bytes::{ByteSet, Run};
use crate::parser::program::{Class, Gap, NodeId, Op, Program, Test};

pub(super) fn apply(program: &mut Program, facts: &[Fact]) {
    let mut singles = vec![ByteSet::NONE; program.nodes.len()];
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for id in 0..singles.len() {
            let single = single_bytes(program, id, facts, &singles);
            changed |= std::mem::replace(&mut singles[id], single) != single;
        }
    }
    for id in 0..program.nodes.len() {
        let Op::Repeat(repeat) = &program.nodes[id].op else {
            continue;
        };
        let mut run = singles[repeat.step.item];
        if matches!(repeat.step.gap, Gap::Skipped | Gap::Shared) {
            run = run & !facts[program.gap].first;
        }
        if !repeat.only_last {
            run = run & !repeat.follow;
        }
        // A run may not stop within a character.
        if run & ByteSet::NON_ASCII != ByteSet::NON_ASCII {
            run = run & !ByteSet::NON_ASCII;
        }
        if let Op::Repeat(repeat) = &mut program.nodes[id].op {
            repeat.run = (run != ByteSet::NONE).then(|| Arc::new(Run::of(run)));
        }
    }
}

/// The bytes at which a node surely matches one character, and has no longer match.
fn single_bytes(program: &Program, id: NodeId, facts: &[Fact], known: &[ByteSet]) -> ByteSet {
    match &program.nodes[id].op {
        Op::Class(class) if has_all_non_ascii(class) => class.ascii | ByteSet::NON_ASCII,
        Op::Class(class) => class.ascii,
        Op::Literal(literal) if literal.text.len() == 1 && !literal.keyword => {
            ByteSet::of(literal.text.bytes())
        }
        Op::Call(rule) if !program.rule(*rule).captured => known[program.rule(*rule).body],
        Op::Enter { item, .. } => known[*item],
        Op::Choice(items) => {
            let any = items
                .iter()
                .fold(ByteSet::NONE, |any, item| any | known[*item]);
            items.iter().fold(any, |sure, item| {
                sure & (known[*item] | !facts[*item].first)
            })
        }
        Op::Filter(filter) => match filter.test {
            Test::Longest => known[filter.item],
            Test::Match {
                relation: Relation::BeginWith,
                required: false,
                pattern,
            } if !facts[pattern].nullable => known[filter.item] & !facts[pattern].first,
            _ => ByteSet::NONE,
        },
        _ => ByteSet::NONE,
    }
}

fn has_all_non_ascii(class: &Class) -> bool {
    let ranges = &class.set.ranges;
    match class.set.negated {
        true => ranges.iter().all(|range| range.end().is_ascii()),
        false => ranges
            .iter()
            .any(|range| *range.start() <= '\u{80}' && *range.end() == char::MAX),
    }
}
