//! Wraps an expression in the filters and changes of context that its notes ask for.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::containment::barred_texts;
use super::{Lowering, Style};
use crate::grammar::{
    Constraint, ConstraintId, ConstraintKind, Grammar, Indentation, Pattern, Region, Relation,
    Thing, WHITESPACE,
};
use crate::parser::flags::{Change, GLUED, When};
use crate::parser::program::{Filter, Gap, NodeId, Op, Step, Test};
use crate::spec::Expr;

impl Lowering<'_> {
    /// `region` applies within the filters, which judge the place that the expression stands in.
    pub(super) fn noted(&mut self, expr: &Expr, mut style: Style, mut region: Change) -> NodeId {
        let mut constraints = self.constraints(expr);
        let brackets = self.flags.on_entering(Region::Brackets);
        for (id, constraint) in &constraints {
            match &constraint.kind {
                ConstraintKind::IgnoreCase => style.ignore_case = true,
                ConstraintKind::Unspaced => style.gap = Gap::Forbidden(*id),
                ConstraintKind::NotContain { things, except } => {
                    region.set |= self.flags.of_constraint[id];
                    let whitespace = self
                        .grammar
                        .find(WHITESPACE)
                        .map(|found| Thing::Production(found.id));
                    if except.is_empty()
                        && whitespace.is_some_and(|whitespace| things.contains(&whitespace))
                    {
                        style.gap = Gap::Forbidden(*id);
                    }
                }
                ConstraintKind::SpansLines(true) => region.set |= brackets.set,
                ConstraintKind::SpansLines(false) => region.clear |= brackets.set,
                _ => {}
            }
        }
        let bare = self.bare(expr, style);
        if !style.in_pattern {
            self.nodes[bare].expr.get_or_insert(expr.id);
        }
        let mut node = self.enter(bare, region);
        constraints.sort_by_key(|(_, constraint)| nesting_order(&constraint.kind));
        for (id, constraint) in constraints {
            node = self.wrap(node, expr, style, id, constraint);
        }
        node
    }

    fn wrap(
        &mut self,
        item: NodeId,
        expr: &Expr,
        style: Style,
        note: ConstraintId,
        constraint: &Constraint,
    ) -> NodeId {
        let test = match &constraint.kind {
            ConstraintKind::Match {
                relation,
                required,
                pattern,
            } => {
                let mut node = self.pattern(pattern, style);
                // The first token of a raw value is whatever follows its leading whitespace.
                if *relation == Relation::BeginWith && pattern.whole_words {
                    let gap = self.gap(Change::NONE);
                    node = self.glued(gap, node);
                }
                Test::Match {
                    relation: *relation,
                    required: *required,
                    pattern: node,
                }
            }
            ConstraintKind::Forbidden => Test::Never,
            ConstraintKind::Longest => Test::Longest,
            ConstraintKind::Indentation(Indentation::Sets) => return self.add(Op::Anchor(item)),
            ConstraintKind::Indentation(Indentation::Same) => Test::Column(Ordering::Equal),
            ConstraintKind::Indentation(Indentation::More) => Test::Column(Ordering::Greater),
            ConstraintKind::Check { check, over } => Test::Check {
                check: *check,
                over: *over,
            },
            ConstraintKind::Warn { when, .. } => Test::Warn {
                pattern: when.as_ref().map(|when| self.pattern(when, style)),
            },
            ConstraintKind::LineBreakAfter => return self.then_whitespace(item),
            ConstraintKind::NotContain { things, except } => {
                let except_in_brackets = except.contains(&Region::Brackets);
                return barred_texts(self.grammar, expr, things).into_iter().fold(
                    item,
                    |item, text| {
                        let test = Test::Excludes {
                            text: text.into(),
                            except_in_brackets,
                        };
                        self.filter(item, test, When::ALWAYS, note)
                    },
                );
            }
            ConstraintKind::IgnoreCase
            | ConstraintKind::Unspaced
            | ConstraintKind::UnspacedBefore
            | ConstraintKind::SpansLines(_) => return item,
        };
        let scope = constraint.condition.scope.as_ref();
        let when = scope.map_or(When::ALWAYS, |scope| When {
            flag: self.flags.of_constraint[&note],
            is_set: scope.inside,
        });
        self.filter(item, test, when, note)
    }

    fn filter(&mut self, item: NodeId, test: Test, when: When, note: ConstraintId) -> NodeId {
        let only_chooses = self.choosing.contains(&note);
        self.add(Op::Filter(Filter {
            item,
            test,
            when,
            note,
            only_chooses,
            bars: matches!(self.grammar[note].kind, ConstraintKind::NotContain { .. }),
        }))
    }

    fn then_whitespace(&mut self, item: NodeId) -> NodeId {
        let within_brackets = self.flags.on_entering(Region::Brackets).set;
        if within_brackets == 0 {
            return item;
        }
        let gap = self.gap(Change::set(within_brackets));
        self.glued(item, gap)
    }

    fn glued(&mut self, first: NodeId, second: NodeId) -> NodeId {
        let steps = [first, second].map(|item| Step {
            item,
            gap: Gap::None,
            change: Change::NONE,
        });
        self.add(Op::Sequence(steps.into()))
    }

    fn pattern(&mut self, pattern: &Pattern, around: Style) -> NodeId {
        let owner = &self.grammar[self.owner];
        let is_caseless = |text| self.caseless.contains(&(owner.document, owner.block, text));
        let named_caseless = pattern.whole_words
            && pattern
                .expr
                .descendants()
                .filter_map(Expr::as_literal)
                .any(is_caseless);
        let style = Style {
            ignore_case: pattern
                .ignore_case
                .unwrap_or(around.ignore_case || named_caseless),
            keywords: pattern.whole_words,
            gap: if pattern.spaced {
                Gap::Skipped
            } else {
                Gap::None
            },
            in_pattern: true,
        };
        // A pattern is no part of the derivation, so what that may not contain can still match it.
        let change = Change::clear(GLUED | self.containment.flags());
        self.noted(&pattern.expr, style, change)
    }

    pub(super) fn unless_barred(&mut self, item: NodeId, thing: &Thing) -> NodeId {
        let barring: Vec<_> = self.containment.barring(thing).collect();
        barring.into_iter().fold(item, |item, (note, flag)| {
            self.filter(item, Test::Never, When { flag, is_set: true }, note)
        })
    }
}

/// The notes that pick one of several readings: those that leave a text to a production which
/// reads it elsewhere, and those that give each syntax its own production.
pub(super) fn choosing_notes(grammar: &Grammar) -> FxHashSet<ConstraintId> {
    let demanded = grammar
        .constraints
        .iter()
        .filter_map(|constraint| match &constraint.kind {
            ConstraintKind::Match {
                required: true,
                pattern,
                ..
            } => Some(&pattern.expr),
            _ => None,
        });
    let readings = grammar
        .in_force()
        .map(|production| &production.body)
        .chain(demanded);
    let read: FxHashSet<_> = readings
        .flat_map(Expr::descendants)
        .filter_map(Expr::as_name)
        .collect();
    let has_twin = |ConstraintId(id): ConstraintId, place| {
        let neighbours =
            [id.wrapping_sub(1), id + 1].map(|index| grammar.constraints.get(index as usize));
        let own = &grammar.constraints[id as usize];
        neighbours
            .into_iter()
            .flatten()
            .any(|other| (&other.place, &other.note, &other.kind) == (place, &own.note, &own.kind))
    };
    let chooses =
        grammar
            .constraints_in_force()
            .filter(|(id, constraint)| match &constraint.kind {
                ConstraintKind::Match {
                    relation: Relation::Be | Relation::BeginWith,
                    required: false,
                    pattern,
                } => pattern
                    .expr
                    .alternatives()
                    .iter()
                    .all(|branch| branch.as_name().is_some_and(|name| read.contains(name))),
                ConstraintKind::Forbidden => has_twin(*id, &constraint.place),
                _ => false,
            });
    chooses.map(|(id, _)| id).collect()
}

/// From the inside out: the longest match is found first, and the other notes then judge it.
fn nesting_order(kind: &ConstraintKind) -> u8 {
    match kind {
        ConstraintKind::NotContain { .. } => 0,
        ConstraintKind::Longest => 1,
        ConstraintKind::LineBreakAfter => 3,
        ConstraintKind::Indentation(Indentation::Sets) => 4,
        ConstraintKind::Forbidden => 5,
        _ => 2,
    }
}
