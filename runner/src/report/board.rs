//! Runs side by side: a row for each case, and a column for each compiler.

use std::collections::BTreeMap;

use super::history::{CaseList, Entry, Night, instant};
use super::marks::{Group, Mark, pack};
use super::merge::identity;
use crate::compare::Comparisons;
use crate::run::{CaseResult, Results};

/// A compiler, with its results if it ran.
#[derive(Default)]
pub(crate) struct Column {
    /// Its marks and totals are left to [`Board::night`].
    pub entry: Entry,
    pub results: Option<Results>,
    pub comparisons: Option<Comparisons>,
}

pub(super) struct Board<'a> {
    pub columns: &'a [Column],
    pub rows: Vec<Row<'a>>,
}

pub(super) struct Row<'a> {
    /// The result that says most about the case itself.
    pub case: &'a CaseResult,
    /// By column.
    pub results: Vec<Option<&'a CaseResult>>,
}

impl Column {
    pub fn new(id: String, title: String, results: Results) -> Self {
        let entry = Entry {
            id,
            title,
            name: results.implementation.name.clone(),
            version: results.implementation.version.clone(),
            edition: results.edition.clone(),
            date: results.date.clone(),
            parses_only: results.implementation.parses_only,
            partial: results.partial.clone(),
            ..Entry::default()
        };
        Self {
            entry,
            results: Some(results),
            comparisons: None,
        }
    }

    /// Adds to what it has of `compare`.
    pub fn add_comparisons(&mut self, mut more: Comparisons) {
        self.entry
            .projects
            .extend(more.results.iter().map(|it| (it.name.clone(), it.status)));
        let earlier = self
            .comparisons
            .take()
            .into_iter()
            .flat_map(|it| it.results);
        let kept: Vec<_> = earlier
            .filter(|old| more.results.iter().all(|it| it.name != old.name))
            .collect();
        more.results.splice(..0, kept);
        self.comparisons = Some(more);
    }

    pub fn with_problem(mut self, problem: Option<String>) -> Self {
        self.entry.problem = problem;
        self
    }
}

impl<'a> Board<'a> {
    pub fn new(columns: &'a [Column]) -> Self {
        let mut rows = BTreeMap::new();
        for (index, column) in columns.iter().enumerate() {
            for case in column.results.iter().flat_map(|it| &it.results) {
                let blank = || Row {
                    case,
                    results: vec![None; columns.len()],
                };
                let row = rows.entry(identity(case)).or_insert_with(blank);
                row.results[index] = Some(case);
                let worth = |it: &CaseResult| (it.rule.is_some(), it.expected.is_some());
                if worth(case) > worth(row.case) {
                    row.case = case;
                }
            }
        }
        Self {
            columns,
            rows: rows.into_values().collect(),
        }
    }

    pub fn marks(&self, column: usize) -> Vec<Mark> {
        self.rows.iter().map(|row| row.mark(column)).collect()
    }

    /// The board as the history keeps it, dated by its first run.
    pub fn night(&self) -> (Night, CaseList) {
        let cases = CaseList::new(self.rows.iter().map(|row| row.case));
        let entry = |(index, column): (usize, &Column)| {
            let mut entry = Entry {
                marks: pack(&self.marks(index)),
                totals: BTreeMap::new(),
                ..column.entry.clone()
            };
            for row in &self.rows {
                entry
                    .totals
                    .entry(Group::of(row.case))
                    .or_default()
                    .add(row.mark(index));
            }
            entry
        };
        let dates = self.columns.iter().filter_map(|it| instant(&it.entry.date));
        let night = Night {
            format: 1,
            date: dates.min().unwrap_or_default(),
            cases: cases.digest(),
            runs: self.columns.iter().enumerate().map(entry).collect(),
        };
        (night, cases)
    }
}

impl Row<'_> {
    pub fn mark(&self, column: usize) -> Mark {
        Mark::of(self.results[column])
    }
}
