//! How much of the grammar some cases reach, and where the gaps are.

use rayon::prelude::*;
use serde::Serialize;

use crate::corpus::{Mode, Subject, Test};
use crate::grammar::{Constraint, ConstraintId, ConstraintKind, Grammar, Indentation, Production};
use crate::parser::Coverage;
use crate::reference::{Language, ParseError};
use crate::spec::{Expr, ExprKind};
use crate::text::{Error, Place};

#[derive(Debug, Serialize)]
pub(crate) struct CoverageReport {
    pub format: u32,
    pub alternatives: Share,
    pub constraints: Share,
}

#[derive(Debug, Default, Serialize)]
pub(crate) struct Share {
    pub covered: usize,
    pub total: usize,
    pub gaps: Vec<Gap>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Gap {
    pub production: String,
    /// The alternative, or the note.
    pub text: String,
    /// What no case shows: `reached`, `held` or `refused`.
    pub never: &'static str,
    #[serde(flatten)]
    pub place: Place,
}

/// Each branch of each choice in a production, and its whole body if that is no choice.
pub(crate) fn alternatives(production: &Production) -> impl Iterator<Item = &Expr> {
    let is_choice = |expr: &&Expr| matches!(expr.kind, ExprKind::Choice(_));
    let whole = Some(&production.body).filter(|body| !is_choice(body));
    whole.into_iter().chain(
        production
            .body
            .descendants()
            .filter(is_choice)
            .flat_map(Expr::children),
    )
}

/// What one test reaches. An input beyond a limit reaches nothing.
pub(crate) fn coverage_of(language: &Language, test: &Test) -> Result<Coverage, Error> {
    let covered = match test {
        Test::Case(case, mode) => {
            language.cover(case.rule_in(*mode), case.syntax_in(*mode), &case.input)
        }
        Test::Suite(case) => {
            let input = case.input()?;
            language.cover(
                Subject::stylesheet().rule(Mode::Sass),
                case.syntax,
                &String::from_utf8_lossy(&input),
            )
        }
        Test::Broken { error, .. } => return Err(error.clone()),
    };
    match covered {
        Ok(coverage) => Ok(coverage),
        Err(ParseError::Grammar(error)) => Err(error),
        Err(ParseError::Limit(_) | ParseError::Rejected(_)) => Ok(Coverage::default()),
    }
}

impl CoverageReport {
    pub fn measure(language: &Language, tests: &[Test]) -> Result<Self, Error> {
        let each = tests.par_iter().map(|test| coverage_of(language, test));
        let coverage = each.try_reduce(Coverage::default, |mut all, more| {
            all.merge(&more);
            Ok(all)
        })?;
        Ok(Self::of(language, &coverage))
    }

    /// Counts the productions of the given documents, or else those of the bundled spec.
    pub fn of(language: &Language, coverage: &Coverage) -> Self {
        let grammar = language.grammar();
        let mut report = Self {
            format: 1,
            alternatives: Share::default(),
            constraints: Share::default(),
        };
        for production in grammar
            .in_force()
            .filter(|production| language.is_shown(production.layer))
        {
            for alternative in alternatives(production) {
                report
                    .alternatives
                    .count((!coverage.reached.contains(&alternative.id)).then(|| Gap {
                        production: production.name.clone(),
                        text: alternative.to_string(),
                        never: "reached",
                        place: Place::new(&production.place.path, alternative.line),
                    }));
            }
        }
        for (id, constraint) in grammar.constraints_in_force() {
            if language.is_shown(grammar.owner(constraint.targets[0]).layer) {
                report
                    .constraints
                    .count(constraint_gap(grammar, coverage, id, constraint));
            }
        }
        report
    }
}

impl Share {
    fn count(&mut self, gap: Option<Gap>) {
        self.total += 1;
        self.covered += usize::from(gap.is_none());
        self.gaps.extend(gap);
    }

    pub fn percent(&self) -> f64 {
        if self.total == 0 {
            100.0
        } else {
            100.0 * self.covered as f64 / self.total as f64
        }
    }
}

fn constraint_gap(
    grammar: &Grammar,
    coverage: &Coverage,
    id: ConstraintId,
    constraint: &Constraint,
) -> Option<Gap> {
    use ConstraintKind as Kind;
    let held = match constraint.kind {
        Kind::Match { .. } | Kind::Longest | Kind::Check { .. } | Kind::Warn { .. } => {
            coverage.held.contains(&id)
        }
        Kind::Indentation(Indentation::Same | Indentation::More) => coverage.held.contains(&id),
        // The other kinds shape a match rather than judge it, so they hold wherever there is one.
        _ => constraint
            .targets
            .iter()
            .any(|target| coverage.reached.contains(target)),
    };
    let never = match held {
        false => "held",
        true if constraint.kind.can_refuse() && !coverage.refused.contains(&id) => "refused",
        true => return None,
    };
    let production = grammar.owner(constraint.targets[0]).name.clone();
    Some(Gap {
        production,
        text: constraint.note.clone(),
        never,
        place: constraint.place.clone(),
    })
}
