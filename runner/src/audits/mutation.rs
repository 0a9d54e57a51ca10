//! Shows that the cases hold the spec in place: break any alternative or delete any note, and one
//! of them fails.

use rayon::prelude::*;

use crate::corpus::{Case, Mode, Request, Selection, Start, Test, Verdict};
use crate::grammar::{Constraint, ConstraintId, Grammar};
use crate::parser::Coverage;
use crate::reference::{self, Language};
use crate::run::{alternatives, coverage_of};
use crate::spec::{ExprId, ExprKind};

/// The productions where a note of this kind changes no result, and only keeps the parse linear.
const FOR_SPEED: &[(&str, &str)] = &[
    ("RawSelector", "longest"),
    ("Selector", "longest"),
    ("StringEscape", "longest"),
    ("CssImportName", "not-contain"),
    ("PathCharacter", "must-be-preceded-by"),
];

/// A case, and what it reaches of the unbroken grammar.
struct Witness<'a> {
    case: &'a Case,
    mode: Mode,
    coverage: Coverage,
}

impl Witness<'_> {
    fn fails_on(&self, language: &Language) -> bool {
        let Some(expected) = self
            .case
            .expectation(self.mode, None)
            .map(|found| &found.outcome)
        else {
            return false;
        };
        let (rule, syntax, input) = (
            self.case.rule_in(self.mode),
            self.case.syntax_in(self.mode),
            &self.case.input,
        );
        if language.accepts(rule, syntax, input) != Ok(expected.verdict == Verdict::Accept) {
            return true;
        }
        if let (Some(wanted), Start::Subject(subject)) = (&expected.output, &self.case.start) {
            let (variables, inside) = (&self.case.variables, self.case.inside.as_deref());
            let procedure = subject.output.as_deref().unwrap_or_default();
            let request = reference::Request {
                procedure,
                rule,
                syntax,
                input,
                variables,
                inside,
            };
            if reference::output(language, request).ok().as_ref() != Some(wanted) {
                return true;
            }
        }
        let is_pinned = expected.tree.is_some() || expected.warning.is_some();
        is_pinned
            && language.parse(rule, syntax, input).is_ok_and(|parsed| {
                let warned = |wanted: &str| {
                    parsed
                        .warnings
                        .iter()
                        .any(|found| found.deprecation == wanted)
                };
                expected
                    .tree
                    .as_ref()
                    .is_some_and(|tree| tree.trim() != parsed.tree.to_string().trim())
                    || expected
                        .warning
                        .as_deref()
                        .is_some_and(|wanted| match wanted {
                            "none" => !parsed.warnings.is_empty(),
                            _ => !wanted
                                .split([' ', ','])
                                .filter(|id| !id.is_empty())
                                .all(warned),
                        })
            })
    }
}

enum Mutation {
    Break(ExprId),
    /// The constraints that one sentence gives.
    Delete(Vec<ConstraintId>),
}

impl Mutation {
    fn all(grammar: &Grammar) -> Vec<(String, Self)> {
        let broken = grammar.in_force().flat_map(|production| {
            alternatives(production).map(|branch| {
                (
                    format!(
                        "{}:{}: breaking {branch}",
                        production.place.path, branch.line
                    ),
                    Self::Break(branch.id),
                )
            })
        });
        let is_for_speed = |constraint: &Constraint| {
            FOR_SPEED.contains(&(
                &grammar.owner(constraint.targets[0]).name,
                constraint.kind.name(),
            ))
        };
        let constraints: Vec<_> = grammar
            .constraints_in_force()
            .filter(|(_, constraint)| !is_for_speed(constraint))
            .collect();
        let same_sentence = |one: &(_, &Constraint), next: &(_, &Constraint)| {
            (&one.1.place, &one.1.note) == (&next.1.place, &next.1.note)
        };
        let deleted = constraints.chunk_by(same_sentence).map(|sentence| {
            let description = format!("{}: deleting {:?}", sentence[0].1.place, sentence[0].1.note);
            (
                description,
                Self::Delete(sentence.iter().map(|(id, _)| *id).collect()),
            )
        });
        broken.chain(deleted).collect()
    }

    fn apply(&self, mut grammar: Grammar) -> Language {
        match self {
            Self::Break(id) => {
                let owner = grammar.owner(*id).id.0 as usize;
                grammar.productions[owner].body.visit_mut(&mut |expr| {
                    if expr.id == *id {
                        expr.kind = ExprKind::Literal("\u{0}broken".to_owned());
                    }
                });
            }
            Self::Delete(ids) => ids.iter().for_each(|id| {
                grammar.constraints[id.0 as usize]
                    .condition
                    .syntaxes
                    .clear()
            }),
        }
        Language::of(grammar)
    }

    fn is_near(&self, coverage: &Coverage) -> bool {
        match self {
            Self::Break(id) => coverage.reached.contains(id),
            Self::Delete(ids) => ids.iter().any(|id| coverage.refused.contains(id)),
        }
    }
}

/// The mutations that no case notices, of every `stride`th one.
fn survivors(stride: usize) -> Vec<String> {
    let language = Language::load(&[], None).unwrap();
    let selection = Selection::load(&Request::default()).unwrap();
    let witnesses = selection.tests.par_iter().filter_map(|test| match test {
        Test::Case(case, mode) => Some(Witness {
            case,
            mode: *mode,
            coverage: coverage_of(&language, test).unwrap(),
        }),
        _ => None,
    });
    let witnesses: Vec<_> = witnesses.collect();
    let mutations: Vec<_> = Mutation::all(language.grammar())
        .into_iter()
        .step_by(stride)
        .collect();
    let mut grammar = language.grammar().clone();
    grammar
        .documents
        .iter_mut()
        .for_each(|(_, document)| document.source.clear());
    let survives = |mutation: &Mutation| {
        let mutant = mutation.apply(grammar.clone());
        let (near, far): (Vec<_>, Vec<_>) = witnesses
            .iter()
            .partition(|witness| mutation.is_near(&witness.coverage));
        !near
            .into_iter()
            .chain(far)
            .any(|witness| witness.fails_on(&mutant))
    };
    assert!(
        survives(&Mutation::Delete(Vec::new())),
        "a case fails with no mutation"
    );
    let survivors = mutations
        .into_par_iter()
        .filter(|(_, mutation)| survives(mutation));
    survivors.map(|(description, _)| description).collect()
}

#[test]
fn a_sample_of_mutations_each_fail_a_case() {
    assert_eq!(survivors(53), Vec::<String>::new());
}

#[test]
#[ignore = "run by `make check-mutations`"]
fn every_mutation_fails_a_case() {
    let survivors = survivors(1);
    assert!(
        survivors.is_empty(),
        "{} survive:\n{}",
        survivors.len(),
        survivors.join("\n")
    );
}
