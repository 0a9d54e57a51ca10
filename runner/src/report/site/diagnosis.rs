//! What `triage` says of each implementation: its causes, and the table of features.

use std::collections::{BTreeMap, HashMap};

use serde::Serialize;

use super::overview::Overview;
use crate::features::Kind;
use crate::reference::Language;
use crate::report::board::Board;
use crate::report::causes::{figures, what_happened};
use crate::report::failure::cut;
use crate::report::marks::{Group, Mark, pack};
use crate::report::merge::identity;
use crate::run::{CaseResult, Status};
use crate::triage::{Catalogue, Cause, Level, Rank, Support, Triage};

/// How much of an example is shown beside its cause.
const MAX_LINES: usize = 12;

#[derive(Serialize)]
pub(super) struct Diagnosis {
    /// By column.
    pub causes: Vec<Vec<Shown>>,
    pub features: Vec<FeatureRow>,
    /// The cases of each feature and each cause, as packed marks.
    #[serde(skip)]
    pub sets: BTreeMap<String, String>,
}

#[derive(Serialize)]
pub(super) struct Shown {
    pub title: String,
    pub rank: Rank,
    pub count: usize,
    /// How many of them passed in the run before, and how many a baseline does not list.
    pub since_last_run: usize,
    pub unlisted: usize,
    figures: Option<String>,
    rule: Option<String>,
    /// Its key among the sets.
    set: String,
    id: String,
    group: Group,
    input: String,
    outcome: String,
}

#[derive(Serialize)]
pub(super) struct FeatureRow {
    name: String,
    kind: Kind,
    /// By column.
    cells: Vec<Option<Support>>,
    /// Whether it is known to work in every compiler that ran.
    is_everywhere: bool,
}

impl Diagnosis {
    pub fn new(language: &Language, board: &Board, overview: &Overview) -> Self {
        let mut catalogue = Catalogue::new(language);
        let cases: Vec<_> = board.rows.iter().map(|row| row.case).collect();
        let row_of: HashMap<_, _> = cases
            .iter()
            .enumerate()
            .map(|(row, it)| (identity(it), row))
            .collect();
        let mut members = BTreeMap::<String, Vec<usize>>::new();
        let (mut causes, mut features) = (Vec::new(), BTreeMap::new());
        for (column, compiler) in overview.compilers.iter().enumerate() {
            let triage = Triage::of(
                board.rows.iter().filter_map(|row| row.results[column]),
                &mut catalogue,
            );
            let broken = compiler.change.as_ref().map(|it| &it.broken);
            let shown = |cause: &Cause| {
                let set = format!("{} #{}", compiler.entry.id, cause.number);
                members.insert(
                    set.clone(),
                    cause.cases.iter().map(|it| row_of[&identity(it)]).collect(),
                );
                Shown::new(cause, set, |it| {
                    broken.is_some_and(|keys| keys.contains(&it.key()))
                })
            };
            causes.push(triage.causes.iter().map(shown).collect());
            for support in triage
                .features
                .into_iter()
                .filter(|it| it.kind != Kind::Production)
            {
                let cells = features.entry((support.kind, support.name.clone()));
                cells.or_insert_with(|| vec![None; board.columns.len()])[column] = Some(support);
            }
        }
        for (row, ids) in catalogue.read(&cases).into_iter().enumerate() {
            let used = ids.iter().map(|id| &catalogue.features()[*id]);
            used.filter(|it| it.kind != Kind::Production)
                .for_each(|it| members.entry(it.name.clone()).or_default().push(row));
        }
        let row = |((kind, name), cells): ((Kind, String), Vec<Option<Support>>)| {
            let of_compilers = cells
                .iter()
                .zip(&overview.compilers)
                .filter(|(_, it)| it.ran && !it.entry.parses_only);
            let mut levels = of_compilers
                .map(|(cell, _)| cell.as_ref().map(|it| it.level))
                .peekable();
            let is_everywhere = levels.peek().is_some() && levels.all(|it| it == Some(Level::Yes));
            FeatureRow {
                name,
                kind,
                cells,
                is_everywhere,
            }
        };
        let packed = |(name, rows): (String, Vec<usize>)| {
            let mut marks = vec![Mark::NotRun; cases.len()];
            rows.into_iter().for_each(|row| marks[row] = Mark::Pass);
            (name, pack(&marks))
        };
        Self {
            causes,
            features: features.into_iter().map(row).collect(),
            sets: members.into_iter().map(packed).collect(),
        }
    }
}

impl Shown {
    fn new(cause: &Cause, set: String, is_newly_failing: impl Fn(&CaseResult) -> bool) -> Self {
        let example = cause.example;
        let lines = example.input.lines().filter(|it| !it.trim().is_empty());
        Self {
            title: cause.title.clone(),
            rank: cause.rank,
            count: cause.cases.len(),
            since_last_run: cause.cases.iter().filter(|it| is_newly_failing(it)).count(),
            unlisted: cause
                .cases
                .iter()
                .filter(|it| it.status != Status::KnownFailure)
                .count(),
            figures: figures(cause),
            rule: cause.rule.as_ref().map(|it| it.name.clone()),
            set,
            id: example.id.clone(),
            group: Group::of(example),
            input: lines
                .take(MAX_LINES)
                .map(|it| cut(it, 0))
                .collect::<Vec<_>>()
                .join("\n"),
            outcome: what_happened(example),
        }
    }
}
