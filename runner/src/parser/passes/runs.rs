//! Finds the bytes at which a repeated item can only match that one character, so that a run of
//! them is skipped in a tight loop.

use crate::grammar::Relation;
use crate::parser::analysis::Fact;
use crate::parser::bytes::ByteSet;
use crate::parser::program::{Class, Gap, NodeId, Op, Program, Test};

pub(super) fn apply(program: &mut Program, facts: &[Fact]) {
    for id in 0..program.nodes.len() {
        let Op::Repeat(repeat) = &program.nodes[id].op else {
            continue;
        };
        let mut run = single_bytes(program, repeat.step.item, facts);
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
            repeat.run = run;
        }
    }
}

/// The bytes at which a node surely matches one character, and has no longer match.
fn single_bytes(program: &Program, id: NodeId, facts: &[Fact]) -> ByteSet {
    match &program.nodes[id].op {
        Op::Class(class) if has_all_non_ascii(class) => class.ascii | ByteSet::NON_ASCII,
        Op::Class(class) => class.ascii,
        Op::Literal(literal) if literal.text.len() == 1 && !literal.keyword => {
            ByteSet::of(literal.text.bytes())
        }
        // A rule that isn't memoised is on no cycle of such rules, so this recursion ends.
        Op::Call(rule) if !program.rule(*rule).memoized && !program.rule(*rule).captured => {
            single_bytes(program, program.rule(*rule).body, facts)
        }
        Op::Enter { item, .. } => single_bytes(program, *item, facts),
        Op::Choice(items) => {
            let singles: Vec<_> = items
                .iter()
                .map(|item| single_bytes(program, *item, facts))
                .collect();
            let any = singles
                .iter()
                .fold(ByteSet::NONE, |any, single| any | *single);
            items.iter().zip(singles).fold(any, |sure, (item, single)| {
                sure & (single | !facts[*item].first)
            })
        }
        Op::Filter(filter) => match filter.test {
            Test::Longest => single_bytes(program, filter.item, facts),
            Test::Match {
                relation: Relation::BeginWith,
                required: false,
                pattern,
            } if !facts[pattern].nullable => {
                single_bytes(program, filter.item, facts) & !facts[pattern].first
            }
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
