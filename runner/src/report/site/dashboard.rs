//! What a site shows: the latest run of each compiler, and the nights before.

use std::collections::HashSet;

use crate::report::board::{Board, Column};
use crate::report::history::{Entry, History};
use crate::report::merge::{Run, Saved, is_same_compiler, merge};
use crate::run::Results;

pub(crate) struct Dashboard {
    pub(super) columns: Vec<Column>,
    pub(super) history: History,
    /// The index of the night that the columns are.
    pub(super) tonight: usize,
}

impl Dashboard {
    pub fn new(columns: Vec<Column>, mut history: History) -> Self {
        let (night, cases) = Board::new(&columns).night();
        history.nights.retain(|recorded| *recorded != night);
        let tonight = history.insert((night, cases));
        Self {
            columns,
            history,
            tonight,
        }
    }

    /// A compiler's last run among `files` is its column, and its others join the history.
    pub fn of_results(files: Saved, mut history: History, notify: &mut dyn FnMut(String)) -> Self {
        let (mut latest, mut earlier) = (Vec::<Run>::new(), Vec::new());
        for run in merge(files.runs, notify).into_iter().rev() {
            match latest
                .iter()
                .any(|it| is_same_compiler(&it.results, &run.results))
            {
                true => earlier.push(run),
                false => latest.push(run),
            }
        }
        latest.sort_by_cached_key(|Run { results: run, .. }| {
            let numbers = run
                .implementation
                .version
                .split('.')
                .map(|it| it.parse::<u64>().ok());
            (
                run.implementation.name.clone(),
                numbers.collect::<Vec<_>>(),
                run.edition.clone(),
            )
        });
        let mut columns = name_columns(latest, &history);
        for compared in files.comparisons {
            let who = &compared.implementation;
            match columns
                .iter_mut()
                .find(|it| (&it.entry.name, &it.entry.version) == (&who.name, &who.version))
            {
                Some(column) => column.add_comparisons(compared),
                None => notify(format!(
                    "{}: its projects are left out, since it has no results of `run`",
                    who.title()
                )),
            }
        }
        for Run {
            results: run,
            problem,
        } in earlier
        {
            let is_its = |it: &&Column| {
                it.results
                    .as_ref()
                    .is_some_and(|it| is_same_compiler(it, &run))
            };
            let is_recorded = history
                .nights
                .iter()
                .flat_map(|it| &it.runs)
                .any(|it| records(it, &run));
            if let Some(Column { entry, .. }) = columns.iter().find(is_its).filter(|_| !is_recorded)
            {
                let column =
                    Column::new(entry.id.clone(), entry.title.clone(), run).with_problem(problem);
                history.insert(Board::new(&[column]).night());
            }
        }
        Self::new(complete_night(columns, &history), history)
    }
}

fn records(entry: &Entry, run: &Results) -> bool {
    let compiler = &run.implementation;
    (&entry.name, &entry.version, &entry.date, &entry.edition)
        == (&compiler.name, &compiler.version, &run.date, &run.edition)
}

/// A run continues the line that the history has for its name and major version, if there is one.
fn name_columns(runs: Vec<Run>, history: &History) -> Vec<Column> {
    let major = |version: &str| version.split('.').next().map(str::to_owned);
    let names: Vec<_> = runs
        .iter()
        .map(|it| it.results.implementation.name.clone())
        .collect();
    let mut taken = HashSet::new();
    let column = |Run {
                      results: run,
                      problem,
                  }| {
        let (name, version) = (&run.implementation.name, &run.implementation.version);
        let recorded = history.nights.iter().rev().flat_map(|night| &night.runs);
        let mut free = recorded.filter(|it| !taken.contains(&it.id));
        let is_kin = |it: &&Entry| {
            it.name == *name && it.edition == run.edition && major(&it.version) == major(version)
        };
        let known = free
            .clone()
            .find(|it| records(it, &run))
            .or_else(|| free.find(is_kin));
        let (base, title) = match known {
            Some(entry) => (entry.id.clone(), entry.title.clone()),
            None if names.iter().filter(|it| *it == name).count() == 1 => {
                (id_from(name), name.clone())
            }
            None => {
                let title = format!(
                    "{name} {version} {}",
                    run.edition.as_deref().unwrap_or_default()
                );
                (id_from(&title), title.trim_end().to_owned())
            }
        };
        let mut id = base.clone();
        for number in 2.. {
            if taken.insert(id.clone()) {
                break;
            }
            id = format!("{base}-{number}");
        }
        Column::new(id, title, run).with_problem(problem)
    };
    runs.into_iter().map(column).collect()
}

fn id_from(name: &str) -> String {
    let name = name.to_ascii_lowercase();
    let words = name
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|it| !it.is_empty());
    match words.collect::<Vec<_>>().join("-") {
        id if id.is_empty() => "compiler".to_owned(),
        id => id.chars().take(60).collect(),
    }
}

/// The results of a recorded night get back what only the history knows: the order of the
/// compilers, those that did not run, and what fuzzing found.
fn complete_night(mut columns: Vec<Column>, history: &History) -> Vec<Column> {
    let is_its = |column: &Column, entry: &Entry| {
        column.results.as_ref().is_some_and(|it| records(entry, it))
    };
    let night = history.nights.iter().rfind(|night| {
        let ran = || night.runs.iter().filter(|it| it.ran());
        ran().count() == columns.len()
            && columns
                .iter()
                .all(|column| ran().any(|entry| is_its(column, entry)))
    });
    let Some(night) = night else { return columns };
    let column = |entry: &Entry| {
        let found = columns.iter_mut().find(|it| is_its(it, entry));
        let mut column = found.map(std::mem::take).unwrap_or_default();
        let projects = std::mem::replace(&mut column.entry, entry.clone()).projects;
        column.entry.projects.extend(projects);
        column
    };
    night.runs.iter().map(column).collect()
}
