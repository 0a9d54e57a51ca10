//! Productions that no input can match.
//!
//! This sees recursion with no way out, and notes that plainly rule their target out. It does not
//! see every contradiction between a note and a production, which is undecidable.

use super::graph::sources;
use super::{Code, Lint};
use crate::grammar::{Constraint, ConstraintKind, Grammar, Production, ProductionId, Relation};
use crate::spec::{Expr, ExprKind, Syntax};

struct Analysis<'a> {
    grammar: &'a Grammar,
    syntax: Syntax,
    /// By production: whether it is known to match something.
    matches: Vec<bool>,
}

impl<'a> Analysis<'a> {
    fn of(grammar: &'a Grammar, syntax: Syntax) -> Self {
        let mut analysis = Self {
            grammar,
            syntax,
            matches: vec![false; grammar.productions.len()],
        };
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (index, production) in grammar.productions.iter().enumerate().rev() {
                if !analysis.matches[index] && analysis.can_match(&production.body) {
                    (analysis.matches[index], changed) = (true, true);
                }
            }
        }
        analysis
    }

    fn can_match(&self, expr: &Expr) -> bool {
        !self.is_ruled_out(expr)
            && match &expr.kind {
                // An undefined name is a finding of its own.
                ExprKind::Name { .. } => {
                    (self.grammar.target(expr)).is_none_or(|it| self.matches[it.id.0 as usize])
                }
                ExprKind::Sequence(items) => items.iter().all(|item| self.can_match(item)),
                ExprKind::Choice(items) => items.iter().any(|item| self.can_match(item)),
                ExprKind::Repeat { item, min, .. } => *min == 0 || self.can_match(item),
                _ => true,
            }
    }

    /// The productions for want of which an expression can't match.
    fn obstacles(&self, expr: &Expr) -> Vec<ProductionId> {
        if self.can_match(expr) || self.is_ruled_out(expr) {
            return Vec::new();
        }
        let within = expr.children().iter().flat_map(|it| self.obstacles(it));
        within
            .chain(self.grammar.target(expr).map(|it| it.id))
            .collect()
    }

    fn is_ruled_out(&self, expr: &Expr) -> bool {
        let holds = |it: &&Constraint| {
            it.condition.scope.is_none() && it.condition.syntaxes.contains(&self.syntax)
        };
        let constraints = self.grammar.constraints_on(expr.id).map(|(_, it)| it);
        let kinds: Vec<_> = constraints.filter(holds).map(|it| &it.kind).collect();
        kinds.iter().any(|kind| match kind {
            ConstraintKind::Forbidden => true,
            ConstraintKind::Match {
                relation,
                required: false,
                pattern,
            } => {
                let is_barred = |part: &Expr| {
                    let mut barred = pattern.expr.alternatives().iter();
                    barred.any(|it| it.to_string() == part.to_string())
                };
                let is_also_required = kinds.iter().any(|other| {
                    matches!(other, ConstraintKind::Match { relation: same, required: true, pattern: wanted }
                        if same == relation
                            && wanted.ignore_case == pattern.ignore_case
                            && wanted.expr.alternatives().iter().all(is_barred))
                });
                let opens_with_it = |branch: &Expr| match &branch.kind {
                    ExprKind::Sequence(items) if *relation == Relation::BeginWith => is_barred(&items[0]),
                    _ => is_barred(branch),
                };
                is_also_required
                    || matches!(relation, Relation::Be | Relation::BeginWith)
                        && pattern.ignore_case != Some(false)
                        && expr.alternatives().iter().all(opens_with_it)
            }
            _ => false,
        })
    }
}

impl Lint<'_> {
    /// Only the root of the trouble is reported, and not all that needs it.
    pub(super) fn productions_that_match_nothing(&mut self) {
        let grammar = self.grammar;
        let analyses = Syntax::ALL.map(|syntax| Analysis::of(grammar, syntax));
        let is_dead = |id: &ProductionId| analyses.iter().all(|it| !it.matches[id.0 as usize]);
        let obstacles = |id: ProductionId| {
            let all = analyses
                .iter()
                .flat_map(|it| it.obstacles(&grammar[id].body));
            all.filter(is_dead).collect::<Vec<_>>()
        };
        // A removal is meant, so the trouble starts with what still needs the production.
        let is_at_fault = |it: &Production| it.replaced_by.is_none() && !grammar.is_removed(it);
        let causes = |id| {
            let all = obstacles(id).into_iter();
            all.filter(|it| is_at_fault(&grammar[*it])).collect()
        };
        let suspects = self.productions().filter(|it| is_at_fault(it));
        let dead: Vec<_> = suspects.map(|it| it.id).filter(is_dead).collect();
        for group in sources(&dead, causes) {
            // A group of bundled productions is told of where the documents first need it.
            let needs_it = |id: &&ProductionId| {
                let reached = grammar.reachable([**id]);
                reached.iter().any(|it| group.contains(&it.id))
            };
            let within = dead.iter().find(|id| group.contains(id));
            let Some(&id) = within.or_else(|| dead.iter().find(needs_it)) else {
                continue;
            };
            let cause = match obstacles(id)
                .into_iter()
                .find(|it| *it != id)
                .map(|it| &grammar[it])
            {
                Some(used) if grammar.is_removed(used) => {
                    format!("it needs `{}`, which is removed", used.name)
                }
                Some(used) if group.contains(&id) => {
                    format!("its recursion through `{}` never ends", used.name)
                }
                Some(used) => format!("it needs `{}`, which nothing can match", used.name),
                None if obstacles(id).is_empty() => {
                    "its notes rule out every alternative".to_owned()
                }
                None => "its recursion never ends".to_owned(),
            };
            let Production { name, place, .. } = &grammar[id];
            let message = format!("nothing can match `{name}`: {cause}");
            (self.findings).add(Code::MatchesNothing, place.clone(), Some(name), message);
        }
    }
}
