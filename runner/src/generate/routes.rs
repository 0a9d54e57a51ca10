//! The ways from a start to every part of the grammar that it can reach, context considered.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::guide::{Context, Cost, Guide, IMPOSSIBLE};
use crate::grammar::ConstraintId;
use crate::spec::{Expr, ExprId, ExprKind};

/// A way through a note's pattern seldom gives a valid input, so it is the last resort.
const THROUGH_NOTE: Cost = 100_000;
/// How many contexts of one expression are explored, the nearest first.
const MAX_CONTEXTS: usize = 64;
const MAX_DETOURS: usize = 4;

/// One move down: into a part, or into the pattern of a note on the step before.
#[derive(Clone, Copy)]
pub(super) struct Step<'a> {
    pub expr: &'a Expr,
    pub note: Option<ConstraintId>,
}

/// An expression in a context.
struct Stop<'a> {
    expr: &'a Expr,
    context: Context,
    /// What the text around it costs at the least.
    distance: Cost,
    /// The stops that lead here, the best first.
    entrances: Vec<(usize, Option<ConstraintId>)>,
}

#[derive(Default)]
pub(super) struct Routes<'a> {
    stops: Vec<Stop<'a>>,
    /// The nearest first.
    by_expr: FxHashMap<ExprId, Vec<usize>>,
    /// For a note, the stops at which it alone bars a part.
    barred: FxHashMap<ConstraintId, Vec<(usize, &'a Expr)>>,
}

impl<'a> Routes<'a> {
    /// Explores from `start`, the nearest first, until `goal` is found or nothing is left.
    pub fn search(
        guide: &Guide<'a>,
        start: &'a Expr,
        context: Context,
        goal: Option<ExprId>,
    ) -> Self {
        let mut routes = Self::default();
        let mut moves = vec![(start, context, None)];
        let mut queue = BinaryHeap::from([Reverse((0, 0))]);
        while let Some(Reverse((distance, index))) = queue.pop() {
            let (expr, context, entrance) = moves[index];
            let context = guide.relevant(expr, context);
            let known = routes.by_expr.entry(expr.id).or_default();
            if let Some(same) = known
                .iter()
                .find(|it| routes.stops[**it].context == context)
            {
                if distance < THROUGH_NOTE || routes.stops[*same].distance >= THROUGH_NOTE {
                    routes.stops[*same].entrances.extend(entrance);
                }
                continue;
            } else if known.len() == MAX_CONTEXTS {
                continue;
            }
            let here = routes.stops.len();
            known.push(here);
            let entrances = entrance.into_iter().collect();
            routes.stops.push(Stop {
                expr,
                context,
                distance,
                entrances,
            });
            if goal == Some(expr.id) {
                break;
            }
            let mut push = |part, context, note, cost: Cost| {
                queue.push(Reverse((distance.saturating_add(cost), moves.len())));
                moves.push((part, context, Some((here, note))));
            };
            for part in guide.parts(expr) {
                let around = guide.around(part, guide.inside(expr, context));
                let beside = cost_beside(guide, expr, part);
                let mut bans = guide.bans(part, around);
                match (bans.next(), bans.next()) {
                    _ if beside == IMPOSSIBLE => {}
                    (None, _) => push(part, around, None, beside.saturating_add(1)),
                    (Some(note), None) => routes.barred.entry(note).or_default().push((here, part)),
                    _ => {}
                }
            }
            for (note, pattern) in guide.patterns(expr) {
                push(&pattern.expr, context, Some(note), THROUGH_NOTE);
            }
        }
        routes
    }

    /// Each expression that was reached, once, the nearest first.
    pub fn reached(&self) -> impl Iterator<Item = &'a Expr> {
        let stops = self.stops.iter().enumerate();
        let firsts = stops.filter(|(index, stop)| self.by_expr[&stop.expr.id][0] == *index);
        firsts.map(|(_, stop)| stop.expr)
    }

    /// None for an expression that only notes lead to, or nothing.
    pub fn distance(&self, expr: ExprId) -> Option<Cost> {
        let nearest = self.by_expr.get(&expr)?.first()?;
        Some(self.stops[*nearest].distance).filter(|it| *it < THROUGH_NOTE)
    }

    /// The steps after the start that end at `goal`, and the context there. With a `whim` of zero
    /// they are the shortest; otherwise that is how often a turn is taken at random.
    pub fn to(&self, goal: ExprId, whim: f32, rng: &mut Rng) -> Option<(Vec<Step<'a>>, Context)> {
        let mut stops = &self.by_expr.get(&goal)?[..];
        let direct = stops.partition_point(|it| self.stops[*it].distance < THROUGH_NOTE);
        if direct > 0 {
            stops = &stops[..direct];
        }
        let stop = *pick(stops, whim, rng)?;
        Some((self.back_from(stop, whim, rng), self.stops[stop].context))
    }

    /// The notes that alone keep some part out of some place.
    pub fn barring(&self) -> impl Iterator<Item = ConstraintId> {
        self.barred.keys().copied()
    }

    /// Steps that end at a part which `note` does not allow there.
    pub fn against(&self, note: ConstraintId, whim: f32, rng: &mut Rng) -> Option<Vec<Step<'a>>> {
        let (stop, expr) = *pick(self.barred.get(&note)?, whim, rng)?;
        let mut steps = self.back_from(stop, whim, rng);
        steps.push(Step { expr, note: None });
        Some(steps)
    }

    fn back_from(&self, mut index: usize, whim: f32, rng: &mut Rng) -> Vec<Step<'a>> {
        let mut steps = Vec::new();
        let mut detours = 0;
        while index != 0 {
            let stop = &self.stops[index];
            let whim = if detours < MAX_DETOURS { whim } else { 0.0 };
            let Some(entrance) = pick(&stop.entrances, whim, rng) else {
                break;
            };
            detours += usize::from(*entrance != stop.entrances[0]);
            steps.push(Step {
                expr: stop.expr,
                note: entrance.1,
            });
            index = entrance.0;
        }
        steps.reverse();
        steps
    }
}

/// The first option, or at a whim any.
fn pick<'o, T>(options: &'o [T], whim: f32, rng: &mut Rng) -> Option<&'o T> {
    match options.len() {
        count @ 2.. if rng.f32() < whim => options.get(rng.u32(..count as u32) as usize),
        _ => options.first(),
    }
}

/// What the rest of `whole` costs, when it is matched through `part`.
fn cost_beside(guide: &Guide, whole: &Expr, part: &Expr) -> Cost {
    match &whole.kind {
        ExprKind::Sequence(items) => {
            let others = items.iter().filter(|it| it.id != part.id);
            others
                .map(|it| guide.cost(it))
                .fold(0, Cost::saturating_add)
        }
        ExprKind::Repeat { min, .. } => guide.cost(part).saturating_mul(min.saturating_sub(1)),
        _ => 0,
    }
}
