//! A production as a railroad diagram.

use railroad::{
    Choice, Comment, Diagram, Empty, LabeledBox, Link, Node, NonTerminal, Optional, Repeat,
    Sequence, SimpleEnd, SimpleStart, Stack, Terminal,
};
use rustc_hash::FxHashSet;

use super::links::Links;
use crate::grammar::Production;
use crate::spec::{Expr, ExprId, ExprKind};

/// A sequence that is wider than this many pixels goes on below.
const MAX_WIDTH: i64 = 700;

type Part = Box<dyn Node>;

pub(super) struct Painter<'a> {
    pub links: &'a Links<'a>,
    /// The alternatives that no case reaches.
    pub gaps: FxHashSet<ExprId>,
}

impl Painter<'_> {
    /// An `svg` element, whose texts the `railroad` crate has escaped.
    pub fn draw(&self, production: &Production) -> String {
        let parts: Vec<Part> = vec![
            Box::new(SimpleStart),
            self.part(&production.body),
            Box::new(SimpleEnd),
        ];
        let mut diagram = Diagram::new(Sequence::new(parts));
        let width = diagram.width();
        diagram
            .attr("width".to_owned())
            .or_insert(width.to_string());
        diagram.to_string()
    }

    fn part(&self, expr: &Expr) -> Part {
        let marks: String = expr
            .marks
            .iter()
            .map(|mark| superscript(mark))
            .collect::<Vec<_>>()
            .join(" ");
        let part: Part = match &expr.kind {
            ExprKind::Literal(text) => Box::new(Terminal::new(format!("{text}{marks}"))),
            ExprKind::Class(_) | ExprKind::EndOfInput => {
                Box::new(Terminal::new(format!("{expr}{marks}")))
            }
            ExprKind::Name { name, .. } => {
                let name = NonTerminal::new(format!("{name}{marks}"));
                match self.links.grammar.target(expr) {
                    Some(target) => Box::new(Link::new(name, self.links.production(target))),
                    None => Box::new(name),
                }
            }
            ExprKind::Sequence(items) => noted(self.sequence(items), &expr.marks),
            ExprKind::Choice(branches) => noted(
                Box::new(Choice::new(
                    branches.iter().map(|it| self.part(it)).collect(),
                )),
                &expr.marks,
            ),
            ExprKind::Repeat { item, min, max } => {
                noted(repeated(self.part(item), *min, *max), &expr.marks)
            }
        };
        if !self.gaps.contains(&expr.id) {
            return part;
        }
        let mut boxed = LabeledBox::new(part, Comment::new("no case".to_owned()));
        boxed.attr("data-gap".to_owned()).or_default();
        Box::new(boxed)
    }

    fn sequence(&self, items: &[Expr]) -> Part {
        let mut lines = vec![Sequence::<Part>::default()];
        for part in items.iter().map(|item| self.part(item)) {
            match lines.last_mut() {
                Some(line) if line.width() < 200 || line.width() + part.width() <= MAX_WIDTH => {
                    line.push(part);
                }
                _ => lines.push(Sequence::new(vec![part])),
            }
        }
        match lines.len() {
            1 => Box::new(lines.remove(0)),
            _ => Box::new(Stack::new(lines)),
        }
    }
}

fn repeated(item: Part, min: u32, max: Option<u32>) -> Part {
    let again = |times: String| Comment::new(format!("{times} times"));
    let once_or_more: Part = match (min, max) {
        (_, Some(1)) => item,
        (..=1, None) => Box::new(Repeat::new(item, Empty)),
        (_, None) => Box::new(Repeat::new(item, again(format!("{min} or more")))),
        (_, Some(max)) if min == max => Box::new(Repeat::new(item, again(max.to_string()))),
        (_, Some(max)) => Box::new(Repeat::new(item, again(format!("{} to {max}", min.max(1))))),
    };
    match min {
        0 => Box::new(Optional::new(once_or_more)),
        _ => once_or_more,
    }
}

fn noted(part: Part, marks: &[String]) -> Part {
    match marks {
        [] => part,
        _ => Box::new(LabeledBox::new(
            part,
            Comment::new(format!("note {}", marks.join(", "))),
        )),
    }
}

pub(super) fn superscript(mark: &str) -> String {
    let raise = |c: char| {
        c.to_digit(10)
            .and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize))
            .unwrap_or(c)
    };
    mark.chars().map(raise).collect()
}
