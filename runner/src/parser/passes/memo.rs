//! Memoises only the rules that keep the work polynomial: one on every cycle of calls, and any
//! that would be costly to repeat.

use crate::parser::program::{NodeId, Op, Program};

/// The most nodes that a rule may run, through rules that aren't memoised, and not be itself.
const MAX_WEIGHT: usize = 1500;

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    New,
    Open,
    Weighed(usize),
}

pub(super) fn apply(program: &mut Program) {
    let outlines: Vec<_> = program
        .rules
        .iter()
        .map(|rule| outline(program, rule.body))
        .collect();
    let mut visits = vec![Visit::New; outlines.len()];
    program
        .rules
        .iter_mut()
        .for_each(|rule| rule.memoized = rule.left_recursive);
    for root in 0..outlines.len() {
        // Depth first, on a stack of our own: a chain of rules can be of any length.
        let mut path = vec![(root, 0)];
        while let Some((rule, next)) = path.pop() {
            let (size, calls) = &outlines[rule];
            match (visits[rule], calls.get(next)) {
                (Visit::Weighed(_), _) => {}
                (_, Some(&callee)) => {
                    visits[rule] = Visit::Open;
                    path.push((rule, next + 1));
                    match visits[callee] {
                        Visit::New => path.push((callee, 0)),
                        Visit::Open => program.rules[callee].memoized = true,
                        Visit::Weighed(_) => {}
                    }
                }
                (_, None) => {
                    let weight_of = |callee: &usize| match visits[*callee] {
                        Visit::Weighed(weight) if !program.rules[*callee].memoized => weight,
                        _ => 0,
                    };
                    let weight = size + calls.iter().map(weight_of).sum::<usize>();
                    program.rules[rule].memoized |= weight > MAX_WEIGHT;
                    visits[rule] = Visit::Weighed(weight);
                }
            }
        }
    }
}

/// The number of nodes in a body, and the rules that it calls.
fn outline(program: &Program, body: NodeId) -> (usize, Vec<usize>) {
    let (mut size, mut calls, mut pending) = (0, Vec::new(), vec![body]);
    while let Some(id) = pending.pop() {
        size += 1;
        match &program.nodes[id].op {
            Op::Call(rule) => calls.push(rule.0 as usize),
            other => pending.extend(other.children()),
        }
    }
    (size, calls)
}
