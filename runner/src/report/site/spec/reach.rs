//! Which cases bear on which production.

use rayon::prelude::*;

use crate::corpus::Subject;
use crate::grammar::{Grammar, Production};
use crate::parser::Coverage;
use crate::reference::Language;
use crate::report::board::Board;
use crate::run::{CaseResult, Corpus, Rule};

pub(super) struct Reach {
    /// Of our own cases together.
    pub coverage: Coverage,
    /// By production: the rows that name it as their rule, or whose input it helps to read.
    pub rows: Vec<Vec<usize>>,
}

impl Reach {
    pub fn new(language: &Language, board: &Board) -> Self {
        let grammar = language.grammar();
        let each: Vec<_> = board
            .rows
            .par_iter()
            .map(|row| cover(language, row.case).unwrap_or_default())
            .collect();
        let mut reach = Self {
            coverage: Coverage::default(),
            rows: vec![Vec::new(); grammar.productions.len()],
        };
        for (index, (row, coverage)) in board.rows.iter().zip(&each).enumerate() {
            reach.coverage.merge(coverage);
            let named = row
                .case
                .rule
                .as_ref()
                .and_then(|rule| production_of(grammar, rule));
            for production in coverage
                .reached
                .iter()
                .map(|expr| grammar.owner(*expr))
                .chain(named)
            {
                let rows = &mut reach.rows[production.id.0 as usize];
                if rows.last() != Some(&index) {
                    rows.push(index);
                }
            }
        }
        reach
    }
}

/// The production that a result names, though the spec may have moved on since the run.
pub(super) fn production_of<'a>(grammar: &'a Grammar, rule: &Rule) -> Option<&'a Production> {
    let mut all = grammar.productions.iter();
    all.find(|it| it.name == rule.name && it.place.path == rule.path)
        .or_else(|| grammar.find(&rule.name))
}

/// The production that reads a case's input. The official suite is about evaluation far more than
/// syntax, so its inputs have none.
pub(super) fn start_of(case: &CaseResult) -> Option<&str> {
    match (case.corpus, &case.subject) {
        (Corpus::Official, _) => None,
        (_, Some(subject)) => Some(Subject::named(subject).ok()?.rule(case.mode)),
        (_, None) => Some(&case.rule.as_ref()?.name),
    }
}

fn cover(language: &Language, case: &CaseResult) -> Option<Coverage> {
    language
        .cover(start_of(case)?, case.syntax, &case.input)
        .ok()
}
