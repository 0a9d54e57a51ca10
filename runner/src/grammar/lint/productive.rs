//! Productions that no input can match.
//!
//! This sees recursion with no way out, and notes that plainly rule their target out. It does not
//! see every contradiction between a note and a production, which is undecidable.

use super::{Code, Lint};
use crate::grammar::{Constraint, ConstraintKind, Grammar, Production, Relation};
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
    pub(super) fn productions_that_match_nothing(&mut self) {
        let grammar = self.grammar;
        let analyses = Syntax::ALL.map(|syntax| Analysis::of(grammar, syntax));
        let is_dead = |it: &Production| analyses.iter().all(|one| !one.matches[it.id.0 as usize]);
        let is_reported_elsewhere = |used: &Production, user: &Production| {
            let reached = grammar.reachable([used.id]);
            !grammar.is_removed(used) && reached.iter().all(|it| it.id != user.id)
        };
        for production in self.productions() {
            if production.replaced_by.is_some()
                || !is_dead(production)
                || grammar.is_removed(production)
            {
                continue;
            }
            let mut used = production
                .body
                .descendants()
                .filter_map(|it| grammar.target(it));
            let cause = match used.find(|it| is_dead(it)) {
                Some(used) if used.id == production.id => "its recursion never ends".to_owned(),
                // Only the root of the trouble is reported, and not all that leads to it.
                Some(used) if is_reported_elsewhere(used, production) => continue,
                Some(used) => format!("it needs `{}`, which nothing can match", used.name),
                None => "its notes rule out every alternative".to_owned(),
            };
            let (name, place) = (&production.name, production.place.clone());
            let message = format!("nothing can match `{name}`: {cause}");
            self.findings
                .add(Code::MatchesNothing, place, Some(name), message);
        }
    }
}
