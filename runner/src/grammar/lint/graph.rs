//! Finds where a chain of findings starts, so that one mistake is reported once.

use std::collections::{BTreeMap, BTreeSet};

/// The groups of nodes that lead, by `causes`, to each other and to nothing else.
///
/// Only the groups that `nodes` lead to are found. A node with no cause is a group of its own.
pub(super) fn sources<T: Copy + Ord>(
    nodes: &[T],
    causes: impl Fn(T) -> Vec<T>,
) -> Vec<BTreeSet<T>> {
    let mut edges = BTreeMap::new();
    let mut pending = nodes.to_vec();
    while let Some(node) = pending.pop() {
        edges.entry(node).or_insert_with(|| {
            let found = causes(node);
            pending.extend(&found);
            found
        });
    }
    let mut effects: BTreeMap<T, Vec<T>> = BTreeMap::new();
    for (node, causes) in &edges {
        for cause in causes {
            effects.entry(*cause).or_default().push(*node);
        }
    }
    // As in Kosaraju's algorithm: the last search to start, from a node that no earlier search
    // reached, starts in a source.
    let (mut seen, mut starts) = (BTreeSet::new(), Vec::new());
    for node in edges.keys() {
        if !seen.contains(node) {
            starts.push(*node);
            spread(*node, &effects, &mut seen);
        }
    }
    let (mut explained, mut groups) = (BTreeSet::new(), Vec::new());
    for start in starts.into_iter().rev() {
        if !explained.contains(&start) {
            spread(start, &effects, &mut explained);
            let mut group = BTreeSet::new();
            spread(start, &edges, &mut group);
            groups.push(group);
        }
    }
    groups
}

/// Adds to `seen` all that `start` leads to.
fn spread<T: Copy + Ord>(start: T, edges: &BTreeMap<T, Vec<T>>, seen: &mut BTreeSet<T>) {
    let mut pending = vec![start];
    while let Some(node) = pending.pop() {
        if seen.insert(node) {
            pending.extend(edges.get(&node).into_iter().flatten());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::sources;

    #[test]
    fn a_cycle_is_one_source_and_what_leads_to_it_is_none() {
        let causes = |node| match node {
            0 | 9 => vec![4, 1],
            1 => vec![2],
            2 => vec![3],
            3 => vec![2],
            _ => vec![],
        };
        let mut groups = sources(&[0, 7, 9], causes);
        groups.sort();
        assert_eq!(groups, [[2, 3].into(), [4].into(), [7].into()]);
    }
}
