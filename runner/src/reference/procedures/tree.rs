//! Reading a tree without trusting its shape, which a document given with `--spec` can change.

use std::ops::Range;

use crate::parser::Node;
use crate::reference::evaluate::{Failure, Result};

/// The procedures recurse, over nested nodes and over chains of operators.
const MAX_DEPTH: usize = 500;
const MAX_OPERATORS: usize = 250;

pub(super) enum Piece<'t> {
    Text(&'t str),
    Node(Node<'t>),
}

pub(super) fn unexpected(node: Node) -> Failure {
    Failure::not_evaluated(format!("this form of `{}`", node.name()))
}

pub(super) fn check_size(root: Node) -> Result<()> {
    let (mut pending, mut operators) = (vec![(root, 0)], 0);
    while let Some((node, depth)) = pending.pop() {
        operators += usize::from(node.name().ends_with("Operator"));
        if depth > MAX_DEPTH || operators > MAX_OPERATORS {
            return Err(Failure::not_evaluated(
                "an input this deep, or with so many operators",
            ));
        }
        pending.extend(node.children().map(|child| (child, depth + 1)));
    }
    Ok(())
}

pub(super) fn children(node: Node) -> Vec<Node> {
    node.children().collect()
}

pub(super) fn only_child(node: Node) -> Result<Node> {
    match children(node)[..] {
        [child] => Ok(child),
        _ => Err(unexpected(node)),
    }
}

/// The one child of a production that adds nothing to it.
pub(super) fn wrapped(node: Node) -> Result<Node> {
    let child = only_child(node)?;
    (child.span() == node.span())
        .then_some(child)
        .ok_or_else(|| unexpected(node))
}

/// A part of a node's text, by offsets in the whole input.
pub(super) fn slice(node: Node<'_>, range: Range<usize>) -> &str {
    let start = node.span().start;
    &node.text()[range.start - start..range.end - start]
}

pub(super) fn text_before<'t>(parent: Node<'t>, child: Node) -> &'t str {
    slice(parent, parent.span().start..child.span().start)
}

pub(super) fn text_between<'t>(parent: Node<'t>, left: Node, right: Node) -> &'t str {
    slice(parent, left.span().end..right.span().start)
}

/// Which of `literals` stands in `gap`. Literals and comments have no nodes, so a comment that
/// holds another of them leaves the question open.
pub(super) fn literal_in<'a>(node: Node, gap: &str, literals: &[&'a str]) -> Result<&'a str> {
    let gap = gap.to_ascii_lowercase();
    let may_hold = |literal: &&str| gap.contains(literal) || gap.contains('\\');
    match literals
        .iter()
        .copied()
        .filter(may_hold)
        .collect::<Vec<_>>()[..]
    {
        [literal] => Ok(literal),
        _ => Err(unexpected(node)),
    }
}

/// The children of a node, which must have `separator` between them.
pub(super) fn separated<'t>(node: Node<'t>, separator: &str) -> Result<Vec<Node<'t>>> {
    let items = children(node);
    for pair in items.windows(2) {
        literal_in(node, text_between(node, pair[0], pair[1]), &[separator])?;
    }
    Ok(items)
}

/// Cuts a node's text at the outermost nodes that have one of `names`, itself included.
pub(super) fn pieces<'t>(node: Node<'t>, names: &[&str]) -> Vec<Piece<'t>> {
    let (mut pieces, mut pending, mut done) = (Vec::new(), vec![node], node.span().start);
    while let Some(next) = pending.pop() {
        if names.contains(&next.name()) {
            pieces.push(Piece::Text(slice(node, done..next.span().start)));
            pieces.push(Piece::Node(next));
            done = next.span().end;
        } else {
            pending.extend(next.children().rev());
        }
    }
    pieces.push(Piece::Text(slice(node, done..node.span().end)));
    pieces
}

/// Text that stands for itself. An escape or interpolation in it has not been given a node.
pub(super) fn plain<'t>(node: Node, text: &'t str) -> Result<&'t str> {
    if text.contains('\\') || text.contains("#{") {
        return Err(unexpected(node));
    }
    Ok(text)
}
