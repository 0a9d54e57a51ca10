//! The derivation of an input: a node for each production that matched some of it.

use std::fmt;
use std::ops::Range;

use super::trail::{Event, Trail, Trails};
use crate::grammar::{Grammar, Production, ProductionId};
use crate::spec::{Expr, ExprKind};

/// Past this depth, lines are not indented further, so that a tree's size stays linear.
const MAX_INDENT: usize = 60;

struct Entry {
    production: ProductionId,
    span: Range<usize>,
    children: Vec<usize>,
}

/// Whitespace between items and empty matches have no nodes.
pub(crate) struct Tree<'a> {
    grammar: &'a Grammar,
    input: &'a str,
    entries: Vec<Entry>,
}

#[derive(Clone, Copy)]
pub(crate) struct Node<'t> {
    tree: &'t Tree<'t>,
    index: usize,
}

impl<'a> Tree<'a> {
    pub(super) fn build(
        grammar: &'a Grammar,
        input: &'a str,
        start: ProductionId,
        trails: &Trails,
        trail: Trail,
    ) -> Self {
        let mut entries: Vec<Entry> = Vec::new();
        let mut pending = vec![(trail, None::<usize>)];
        while let Some((trail, mut parent)) = pending.pop() {
            let Some(cell) = trails.last(trail) else {
                continue;
            };
            pending.push((cell.before, parent));
            if let Event::Matched(production, span) = &cell.event {
                let index = entries.len();
                if let Some(parent) = parent.replace(index) {
                    entries[parent].children.push(index);
                }
                entries.push(Entry {
                    production: *production,
                    span: span.start as usize..span.end as usize,
                    children: Vec::new(),
                });
            }
            pending.push((cell.inner, parent));
        }
        entries
            .iter_mut()
            .for_each(|entry| entry.children.reverse());
        if entries.is_empty() {
            entries.push(Entry {
                production: start,
                span: 0..0,
                children: Vec::new(),
            });
        }
        Self {
            grammar,
            input,
            entries,
        }
    }

    pub fn root(&self) -> Node<'_> {
        Node {
            tree: self,
            index: 0,
        }
    }
}

impl<'t> Node<'t> {
    pub fn production(self) -> &'t Production {
        &self.tree.grammar[self.tree.entries[self.index].production]
    }

    pub fn name(self) -> &'t str {
        &self.production().name
    }

    pub fn span(self) -> Range<usize> {
        self.tree.entries[self.index].span.clone()
    }

    pub fn text(self) -> &'t str {
        &self.tree.input[self.span()]
    }

    pub fn children(self) -> impl DoubleEndedIterator<Item = Node<'t>> + ExactSizeIterator + Clone {
        self.tree.entries[self.index]
            .children
            .iter()
            .map(move |index| Self {
                index: *index,
                ..self
            })
    }

    /// The children that a printed tree shows: the terms borrowed from CSS are its leaves.
    fn shown_children(self) -> Vec<Self> {
        let is_borrowed = |node: Self| {
            !node.name().starts_with(char::is_uppercase)
                && self.tree.grammar.is_bundled_name(node.name())
        };
        let is_code_point = |node: &Self| is_borrowed(*node) && !node.name().starts_with('<');
        self.children()
            .filter(|child| !is_borrowed(self) && !is_code_point(child))
            .collect()
    }
}

/// Whether a production is of the form `Item (Separator Item)*`.
fn is_list(production: &Production) -> bool {
    match production.body.children() {
        [
            first,
            rest @ Expr {
                kind: ExprKind::Repeat { .. },
                ..
            },
        ] => {
            first.as_name().is_some()
                && rest
                    .descendants()
                    .any(|part| part.as_name() == first.as_name())
        }
        _ => false,
    }
}

/// A line for each node, with productions that match the same text joined by `>`. Within such a
/// chain, a list of one item is left out.
impl fmt::Display for Tree<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let mut pending = vec![(self.root(), 0)];
        while let Some((mut node, depth)) = pending.pop() {
            write!(
                formatter,
                "{:indent$}{}",
                "",
                node.name(),
                indent = 2 * MAX_INDENT.min(depth)
            )?;
            let mut children = node.shown_children();
            while let [only] = children[..]
                && only.span() == node.span()
            {
                (node, children) = (only, only.shown_children());
                if !(is_list(node.production())
                    && matches!(children[..], [item] if item.span() == node.span()))
                {
                    write!(formatter, " > {}", node.name())?;
                }
            }
            match children.is_empty() {
                true => writeln!(formatter, " {:?}", node.text())?,
                false => writeln!(formatter)?,
            }
            pending.extend(children.into_iter().rev().map(|child| (child, depth + 1)));
        }
        Ok(())
    }
}
