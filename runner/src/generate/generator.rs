//! Inputs of one rule in one syntax, with the reference parser as their judge.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::derive::{Manner, derive};
use super::guide::{Cost, Guide};
use super::one_of;
use super::routes::{Routes, Step};
use crate::grammar::{ConstraintId, Production};
use crate::parser::Coverage;
use crate::reference::{Language, ParseError};
use crate::run::alternatives;
use crate::spec::{Expr, ExprId, Syntax};
use crate::text::Error;

/// How many derivations are tried for each input that is asked for.
const ATTEMPTS: usize = 60;

/// The same state of an `Rng` gives the same inputs.
pub(crate) struct Generator<'a> {
    pub language: &'a Language,
    pub start: &'a Production,
    pub syntax: Syntax,
    guide: Guide<'a>,
    routes: Routes<'a>,
}

impl<'a> Generator<'a> {
    /// Fails if the grammar can't be run from `rule`.
    pub fn new(language: &'a Language, rule: &str, syntax: Syntax) -> Result<Self, Error> {
        if let Err(ParseError::Grammar(error)) = language.accepts(rule, syntax, "") {
            return Err(error);
        }
        let start = &language.grammar()[language.start(rule)?];
        let guide = Guide::new(language.grammar(), syntax);
        let routes = Routes::search(&guide, &start.body, 0, None);
        Ok(Self {
            language,
            start,
            syntax,
            guide,
            routes,
        })
    }

    /// Up to `count` different valid inputs, the shortest first, whose derivation has each of
    /// `through`, every one inside the one before. A production is named by the id of its body.
    pub fn valid(&self, through: &[ExprId], count: usize, rng: &mut Rng) -> Vec<String> {
        let mut found = BTreeSet::new();
        for attempt in 0..ATTEMPTS + 4 * count {
            if found.len() == count {
                break;
            }
            let Some(route) = self.route(through, 2.0 * whim(attempt), rng) else {
                continue;
            };
            let manner = Manner {
                whim: whim(attempt),
                breaking: None,
            };
            let text = derive(&self.guide, &self.start.body, &route, manner, rng);
            let text = text.filter(|it| self.accepts(it) == Some(true) && self.passes(it, through));
            found.extend(text.map(|it| (it.len(), it)));
        }
        found.into_iter().map(|(_, text)| text).collect()
    }

    /// Whether an input, valid or not, reaches all of these expressions.
    pub fn passes(&self, text: &str, through: &[ExprId]) -> bool {
        let reached = self.cover(text).reached;
        through.iter().all(|it| reached.contains(it))
    }

    /// None for an input beyond a limit of the parser.
    pub fn accepts(&self, text: &str) -> Option<bool> {
        self.language
            .accepts(&self.start.name, self.syntax, text)
            .ok()
    }

    pub(super) fn cover(&self, text: &str) -> Coverage {
        let coverage = self.language.cover(&self.start.name, self.syntax, text);
        coverage.unwrap_or_default()
    }

    /// The expressions that the rule leads to, those in notes included, the nearest first.
    pub(super) fn reached(&self) -> impl Iterator<Item = &'a Expr> {
        self.routes.reached()
    }

    /// The alternatives among them, as `coverage` counts those.
    pub(super) fn alternatives(&self) -> Vec<&'a Expr> {
        let productions = self.language.grammar().in_force();
        let all: BTreeSet<_> = productions.flat_map(alternatives).map(|it| it.id).collect();
        self.reached().filter(|it| all.contains(&it.id)).collect()
    }

    /// The notes on them that can refuse an input in this syntax.
    pub(super) fn notes(&self) -> BTreeSet<ConstraintId> {
        let notes = self.reached().flat_map(|it| self.guide.notes(it));
        let refusing = notes.filter(|(_, constraint)| constraint.kind.can_refuse());
        refusing
            .map(|(id, _)| *id)
            .chain(self.routes.barring())
            .collect()
    }

    /// What the shortest derivation with this expression costs. None if only notes lead to it.
    pub(super) fn depth(&self, expr: &Expr) -> Option<Cost> {
        Some(
            self.routes
                .distance(expr.id)?
                .saturating_add(self.guide.cost(expr)),
        )
    }

    /// One derivation through `goal`, which has not been judged.
    pub(super) fn draft(&self, goal: ExprId, whim: f32, rng: &mut Rng) -> Option<String> {
        let route = self.route(&[goal], 3.0 * whim, rng)?;
        derive(
            &self.guide,
            &self.start.body,
            &route,
            Manner {
                whim,
                breaking: None,
            },
            rng,
        )
    }

    /// One derivation that tries to break a note, and has not been judged.
    pub(super) fn draft_against(
        &self,
        note: ConstraintId,
        whim: f32,
        rng: &mut Rng,
    ) -> Option<String> {
        let constraint = &self.language.grammar()[note];
        let target = *one_of(&constraint.targets, rng)?;
        let route = self.routes.against(note, 3.0 * whim, rng).or_else(|| {
            let mut route = self.route(&[target], 3.0 * whim, rng)?;
            if let Some(pattern) = constraint.kind.pattern().filter(|_| rng.u8(..4) > 0) {
                route.push(Step {
                    expr: &pattern.expr,
                    note: Some(note),
                });
                if let [_, _, ..] = pattern.expr.alternatives() {
                    let expr = one_of(pattern.expr.alternatives(), rng)?;
                    route.push(Step { expr, note: None });
                }
            }
            Some(route)
        })?;
        derive(
            &self.guide,
            &self.start.body,
            &route,
            Manner {
                whim,
                breaking: Some(note),
            },
            rng,
        )
    }

    /// Texts of the grammar's whitespace, whether or not this syntax has them.
    pub(super) fn gaps(&self, rng: &mut Rng) -> Vec<String> {
        let guide = Guide::new(self.language.grammar(), Syntax::Scss);
        let Some(whitespace) = guide.whitespace else {
            return Vec::new();
        };
        let routes = Routes::search(&guide, whitespace, 0, None);
        let mut gaps = BTreeSet::new();
        for (route, _) in routes
            .reached()
            .filter_map(|it| routes.to(it.id, 0.0, &mut Rng::with_seed(0)))
        {
            if route.iter().all(|step| step.note.is_none()) {
                gaps.extend(derive(&guide, whitespace, &route, Manner::default(), rng));
            }
        }
        let ended: Vec<_> = gaps.iter().map(|it| format!("{it}\n")).collect();
        gaps.into_iter().chain(ended).collect()
    }

    fn route(&self, through: &[ExprId], whim: f32, rng: &mut Rng) -> Option<Vec<Step<'a>>> {
        let [first, rest @ ..] = through else {
            return Some(Vec::new());
        };
        let (mut route, mut context) = self.routes.to(*first, whim, rng)?;
        for goal in rest {
            let from = route.last().map_or(&self.start.body, |step| step.expr);
            let onward = Routes::search(&self.guide, from, context, Some(*goal));
            let (steps, there) = onward.to(*goal, 0.0, rng)?;
            route.extend(steps);
            context = there;
        }
        Some(route)
    }
}

/// The first attempt is the shortest derivation, and later ones stray further from it.
pub(super) fn whim(attempt: usize) -> f32 {
    (attempt as f32 * 0.01).min(0.05 + (attempt % 16) as f32 * 0.02)
}
