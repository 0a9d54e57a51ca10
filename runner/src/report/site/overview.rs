//! The figures of the front page, the history page and the summaries.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;

use super::Dashboard;
use super::chart::Chart;
use crate::compare::Standing;
use crate::report::board::{Board, Row};
use crate::report::history::{Entry, Night};
use crate::report::marks::{Group, Look, Mark, Tally, percent, unpack};
use crate::run::{CaseResult, Corpus};
use crate::triage::Rates;

#[derive(Serialize)]
pub(super) struct Overview<'a> {
    pub date: String,
    pub compilers: Vec<Compiler<'a>>,
    pub tables: Vec<Table<'a>>,
    charts: Vec<Chart<'a>>,
    /// Newest first.
    nights: Vec<NightRow<'a>>,
}

#[derive(Serialize)]
pub(super) struct Compiler<'a> {
    #[serde(flatten)]
    pub entry: &'a Entry,
    pub ran: bool,
    pub change: Option<Change>,
    /// Its rates on each corpus that it ran.
    pub corpora: Vec<OnCorpus>,
    /// How many projects it was given, how many it compiles, and how many to the same CSS.
    pub compiles: [usize; 3],
}

#[derive(Serialize)]
pub(super) struct OnCorpus {
    pub corpus: Corpus,
    pub title: &'static str,
    pub cases: usize,
    pub is_partial: bool,
    pub score: Score,
}

/// What became of the cases since a compiler's run before this one.
#[derive(Serialize)]
pub(super) struct Change {
    from: String,
    to: String,
    pub newly_failing: usize,
    pub newly_passing: usize,
    /// The keys of the cases that newly fail.
    #[serde(skip)]
    pub broken: BTreeSet<String>,
}

#[derive(Serialize)]
pub(super) struct Table<'a> {
    pub group: Group,
    pub title: &'static str,
    pub total: Line<'a>,
    pub areas: Vec<Line<'a>>,
}

#[derive(Serialize)]
pub(super) struct Line<'a> {
    pub area: &'a str,
    pub cases: usize,
    /// By compiler.
    pub scores: Vec<Score>,
}

#[derive(Serialize)]
pub(super) struct Score {
    #[serde(skip)]
    pub tally: Tally,
    pub rate: Option<String>,
    pub strict: Option<String>,
    pub valid: Option<String>,
    pub invalid: Option<String>,
    #[serde(skip)]
    pub rates: Rates,
    counts: Vec<(Look, u32)>,
}

#[derive(Serialize)]
struct NightRow<'a> {
    month: String,
    date: String,
    runs: Vec<NightRun<'a>>,
}

#[derive(Serialize)]
struct NightRun<'a> {
    title: &'a str,
    version: &'a str,
    ran: bool,
    rates: Vec<Option<String>>,
    /// Its name on the page that compares runs, if it can be compared.
    name: Option<String>,
}

impl<'a> Overview<'a> {
    pub fn new(dashboard: &'a Dashboard, board: &'a Board) -> Self {
        let nights = &dashboard.history.nights;
        let names = night_names(nights);
        let tonight = &nights[dashboard.tonight];
        let compiler = |(column, entry): (usize, &'a Entry)| Compiler {
            entry,
            ran: entry.ran(),
            corpora: [Corpus::Ours, Corpus::Official]
                .into_iter()
                .filter_map(|it| on_corpus(board, column, it))
                .collect(),
            compiles: [Standing::Error, Standing::Different, Standing::Equivalent].map(|worst| {
                entry
                    .projects
                    .values()
                    .filter(|it| **it <= worst && **it != Standing::Error)
                    .count()
            }),
            change: change(dashboard, &names, entry),
        };
        let row = |(night, name): (&'a Night, &String)| {
            let can_compare = dashboard.history.lists.contains_key(&night.cases);
            let run = |entry: &'a Entry| NightRun {
                title: &entry.title,
                version: &entry.version,
                ran: entry.ran(),
                rates: Group::ALL
                    .map(|group| percent(entry.totals.get(&group).and_then(Tally::rate)))
                    .into(),
                name: (can_compare && entry.ran()).then(|| format!("{name}/{}", entry.id)),
            };
            NightRow {
                month: night.date.format("%Y-%m").to_string(),
                date: minute(night),
                runs: night.runs.iter().map(run).collect(),
            }
        };
        Self {
            date: minute(tonight),
            compilers: tonight.runs.iter().enumerate().map(compiler).collect(),
            tables: Group::ALL
                .into_iter()
                .filter_map(|group| table(board, group))
                .collect(),
            charts: Group::ALL
                .into_iter()
                .filter_map(|group| Chart::new(nights, tonight, group))
                .collect(),
            nights: nights.iter().zip(&names).rev().map(row).collect(),
        }
    }
}

impl Score {
    pub fn new<'r>(results: impl Iterator<Item = Option<&'r CaseResult>> + Clone) -> Self {
        let (tally, rates) = (
            Tally::from_iter(results.clone().map(Mark::of)),
            Rates::of(results.flatten()),
        );
        Self {
            valid: percent(rates.valid.percent()),
            invalid: percent(rates.invalid.percent()),
            rates,
            rate: percent(tally.rate()),
            strict: percent(tally.strict_rate()),
            counts: tally
                .0
                .iter()
                .map(|(mark, count)| (mark.look(), *count))
                .collect(),
            tally,
        }
    }
}

fn on_corpus(board: &Board, column: usize, corpus: Corpus) -> Option<OnCorpus> {
    let rows = board.rows.iter().filter(|row| row.case.corpus == corpus);
    let own = rows.clone().filter_map(|row| row.results[column]);
    let groups: BTreeSet<_> = own.clone().map(Group::of).collect();
    // Results that don't say so are partial if others have more, but for the examples of editions.
    let is_missed = |row: &Row| {
        row.results[column].is_none()
            && row.case.area != "examples"
            && groups.contains(&Group::of(row.case))
    };
    (!groups.is_empty()).then(|| OnCorpus {
        corpus,
        title: if corpus == Corpus::Official {
            "Official suite"
        } else {
            "Our cases"
        },
        cases: own.clone().count(),
        is_partial: board.columns[column].entry.partial.contains(&corpus)
            || rows.clone().any(is_missed),
        score: Score::new(own.map(Some)),
    })
}

fn minute(night: &Night) -> String {
    night.date.format("%Y-%m-%d %H:%M").to_string()
}

/// A name for each night that stays the same as more are added, so that links keep working.
pub(super) fn night_names(nights: &[Night]) -> Vec<String> {
    let same_second = nights.chunk_by(|a, b| a.date.timestamp() == b.date.timestamp());
    let name =
        |(index, night): (usize, &Night)| match (index, night.date.format("%Y-%m-%dT%H%M%SZ")) {
            (0, date) => date.to_string(),
            (_, date) => format!("{date}_{}", index + 1),
        };
    same_second
        .flat_map(|nights| nights.iter().enumerate().map(name))
        .collect()
}

fn table<'a>(board: &'a Board, group: Group) -> Option<Table<'a>> {
    let rows: Vec<_> = board
        .rows
        .iter()
        .filter(|row| Group::of(row.case) == group)
        .collect();
    let mut areas = BTreeMap::<_, Vec<_>>::new();
    for row in &rows {
        areas.entry(row.case.area.as_str()).or_default().push(*row);
    }
    let line = |(area, rows): (&'a str, Vec<&Row>)| {
        let score = |column: usize| Score::new(rows.iter().map(|row| row.results[column]));
        Line {
            area,
            cases: rows.len(),
            scores: (0..board.columns.len()).map(score).collect(),
        }
    };
    (!rows.is_empty()).then(|| Table {
        group,
        title: group.title(),
        total: line(("", rows)),
        areas: areas.into_iter().map(line).collect(),
    })
}

fn change(dashboard: &Dashboard, names: &[String], entry: &Entry) -> Option<Change> {
    let history = &dashboard.history;
    let marks_by_case = |night: &Night| {
        let run = night.runs.iter().find(|it| it.id == entry.id && it.ran())?;
        let cases = history.lists.get(&night.cases)?;
        Some(
            cases
                .keys()
                .zip(unpack(&run.marks, cases.cases.len())?)
                .collect::<BTreeMap<_, _>>(),
        )
    };
    let now = marks_by_case(&history.nights[dashboard.tonight])?;
    // The board is dated by its first run, so an earlier run of this compiler may come after it.
    let is_earlier = |index: usize, night: &Night| {
        index < dashboard.tonight
            || night
                .runs
                .iter()
                .any(|it| it.id == entry.id && it.date < entry.date)
    };
    let mut earlier = history
        .nights
        .iter()
        .enumerate()
        .rev()
        .filter(|(index, night)| is_earlier(*index, night));
    let (index, before) =
        earlier.find_map(|(index, night)| Some((index, marks_by_case(night)?)))?;
    let turned = |passes: bool| {
        let turned = |(case, mark): &(&String, &Mark)| {
            mark.passes() == Some(passes)
                && before.get(*case).and_then(|it| it.passes()) == Some(!passes)
        };
        now.iter()
            .filter(turned)
            .map(|it| it.0.clone())
            .collect::<BTreeSet<_>>()
    };
    Some(Change {
        from: format!("{}/{}", names[index], entry.id),
        to: format!("{}/{}", names[dashboard.tonight], entry.id),
        newly_failing: turned(false).len(),
        newly_passing: turned(true).len(),
        broken: turned(false),
    })
}
