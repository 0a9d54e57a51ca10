//! Decides where whitespace may stand in a sequence or repetition, and what is within brackets.

use std::ops::RangeInclusive;

use super::{Lowering, Style};
use crate::grammar::{ConstraintKind, Region};
use crate::parser::flags::{Change, GLUED};
use crate::parser::program::{Gap, NodeId, Op, Repeat, Step};
use crate::spec::{Expr, ExprKind};

impl Lowering<'_> {
    pub(super) fn sequence(&mut self, items: &[Expr], style: Style) -> NodeId {
        let gaps: Vec<_> = items
            .windows(2)
            .map(|pair| self.gap_between(&pair[0], &pair[1], style))
            .collect();
        let bracketed = bracketed_ranges(items);
        let mut steps = Vec::new();
        for (index, item) in items.iter().enumerate() {
            let mut change = gaps.get(index).map_or(Change::NONE, |after| glue(*after));
            if bracketed.iter().any(|range| range.contains(&index)) {
                change = change.and(self.flags.on_entering(Region::Brackets));
            }
            let gap = index
                .checked_sub(1)
                .map_or(Gap::None, |before| gaps[before]);
            steps.push(Step {
                item: self.expr(item, style),
                gap,
                change,
            });
        }
        self.add(Op::Sequence(steps))
    }

    pub(super) fn repeat(
        &mut self,
        item: &Expr,
        min: u32,
        max: Option<u32>,
        style: Style,
    ) -> NodeId {
        let gap = self.gap_between(item, item, style);
        let copies = max.unwrap_or(min.max(1));
        let mut steps = Vec::new();
        for index in 0..copies {
            let once = self.expr(item, style);
            let is_last = index + 1 == copies;
            let item = match max {
                None if is_last => {
                    let step = Step {
                        item: once,
                        gap,
                        change: glue(gap),
                    };
                    self.add(Op::Repeat(Box::new(Repeat::of(step, min > 0))))
                }
                Some(_) if index >= min => self.add(Op::Optional {
                    item: once,
                    only_last: false,
                }),
                _ => once,
            };
            steps.push(Step {
                item,
                gap,
                change: if is_last { Change::NONE } else { glue(gap) },
            });
        }
        match steps.as_slice() {
            [only] if max != Some(1) || min == 0 => only.item,
            _ => self.add(Op::Sequence(steps)),
        }
    }

    fn gap_between(&self, before: &Expr, after: &Expr, style: Style) -> Gap {
        let unspaced = |expr: &Expr| {
            let mut constraints = self.constraints(expr).into_iter();
            constraints.find(|(_, constraint)| constraint.kind == ConstraintKind::UnspacedBefore)
        };
        let optional = match &after.kind {
            ExprKind::Repeat { item, .. } => unspaced(item),
            _ => None,
        };
        match unspaced(after).or(optional) {
            Some((note, _)) => Gap::Forbidden(note),
            None if self.is_code_points(before) && self.is_code_points(after) => Gap::None,
            None => style.gap,
        }
    }

    /// Code points side by side spell one token, so they need no note to keep whitespace out.
    fn is_code_points(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Class(_) => true,
            ExprKind::Literal(_) | ExprKind::EndOfInput => false,
            ExprKind::Name { name, .. } => {
                name.starts_with(char::is_lowercase) && self.grammar.is_bundled_name(name)
            }
            _ => expr
                .children()
                .iter()
                .all(|child| self.is_code_points(child)),
        }
    }
}

fn glue(gap_after: Gap) -> Change {
    match gap_after {
        Gap::None | Gap::Forbidden(_) => Change::set(GLUED),
        Gap::Skipped | Gap::Shared => Change::clear(GLUED),
    }
}

/// From the item after each opening bracket to its closing one.
///
/// A closing bracket with no opening literal, as in `FunctionName Arguments ')'`, is taken to
/// close the first item.
fn bracketed_ranges(items: &[Expr]) -> Vec<RangeInclusive<usize>> {
    let mut ranges = Vec::new();
    for (close, item) in items.iter().enumerate() {
        let opener = match item.as_literal() {
            Some(")") => '(',
            Some("]") => '[',
            Some("}") => '{',
            _ => continue,
        };
        let opens = |item: &Expr| {
            let ends_open = |branch: &Expr| {
                branch
                    .as_literal()
                    .is_some_and(|text| text.ends_with(opener))
            };
            item.alternatives().iter().all(ends_open)
        };
        ranges.push(items[..close].iter().rposition(opens).unwrap_or(0) + 1..=close);
    }
    ranges
}
