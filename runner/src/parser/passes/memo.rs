//! Memoises only the rules that keep the work polynomial: one on every cycle of calls, and any
//! that would be costly to repeat.

use rustc_hash::FxHashSet;

use crate::parser::analysis::Fact;
use crate::parser::program::{NodeId, Op, Program};

/// The most nodes that a rule may run, through rules that aren't memoised, and not be itself.
const MAX_WEIGHT: usize = 6000;
/// The most of those that may nest, since the stack only grows at a memoised rule.
const MAX_HEIGHT: usize = 150;
/// How many rules are searched for a cycle before one is assumed.
const MAX_SEARCH: usize = 1000;

/// The number of nodes in a body, how deep they nest, and the rules that it calls.
#[derive(Default)]
struct Outline {
    weight: usize,
    height: usize,
    calls: Vec<usize>,
}

pub(super) fn apply(program: &mut Program, facts: &[Fact]) {
    let mut outlines: Vec<_> = (program.rules.iter())
        .map(|rule| outline(program, rule.body))
        .collect();
    cut_cycles(program, facts, &outlines);
    let mut is_weighed = vec![false; outlines.len()];
    // Depth first, on a stack of our own: a chain of rules can be of any length.
    let mut pending: Vec<_> = (0..outlines.len()).collect();
    while let Some(&rule) = pending.last() {
        let inlined = (outlines[rule].calls.iter()).filter(|it| !program.rules[**it].memoized);
        if let Some(callee) = inlined.clone().find(|it| !is_weighed[**it]) {
            pending.push(*callee);
            continue;
        }
        pending.pop();
        if !std::mem::replace(&mut is_weighed[rule], true) {
            let weight: usize = inlined.clone().map(|it| outlines[*it].weight).sum();
            let height = inlined.map(|it| outlines[*it].height).max();
            let own = &mut outlines[rule];
            own.weight += weight;
            own.height += height.unwrap_or(0);
            program.rules[rule].memoized |= own.weight > MAX_WEIGHT || own.height > MAX_HEIGHT;
        }
    }
}

/// Each cycle is cut at the rule that the fewest bytes can start, which is the least often called.
fn cut_cycles(program: &mut Program, facts: &[Fact], outlines: &[Outline]) {
    let mut order: Vec<_> = (0..outlines.len()).collect();
    order.sort_by_key(|rule| facts[program.rules[*rule].body].first.len());
    for rule in order.into_iter().rev() {
        let (mut seen, mut pending) = (FxHashSet::default(), outlines[rule].calls.clone());
        let mut closes_cycle = program.rules[rule].left_recursive;
        while !closes_cycle && let Some(next) = pending.pop() {
            closes_cycle = next == rule || seen.len() > MAX_SEARCH;
            if !program.rules[next].memoized && seen.insert(next) {
                pending.extend(&outlines[next].calls);
            }
        }
        program.rules[rule].memoized = closes_cycle;
    }
}

fn outline(program: &Program, body: NodeId) -> Outline {
    let (mut outline, mut pending) = (Outline::default(), vec![(body, 1)]);
    while let Some((id, depth)) = pending.pop() {
        outline.weight += 1;
        outline.height = outline.height.max(depth);
        match &program.nodes[id].op {
            Op::Call(rule) => outline.calls.push(rule.0 as usize),
            other => pending.extend(other.children().into_iter().map(|it| (it, depth + 1))),
        }
    }
    outline
}
