//! First-byte dispatch: a node is tried only at a byte that one of its matches can start with.

use crate::parser::analysis::Fact;
use crate::parser::program::Program;

pub(super) fn apply(program: &mut Program, facts: &[Fact]) {
    program.gap_starts = facts[program.gap].first;
    for (node, fact) in program.nodes.iter_mut().zip(facts) {
        if !fact.nullable {
            node.guard = fact.first;
        }
    }
}
