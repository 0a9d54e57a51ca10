//! Results files in, whole runs out.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use chrono::{DateTime, SecondsFormat, TimeDelta, Utc};
use serde::de::DeserializeOwned;

use super::history::instant;
use crate::compare::Comparisons;
use crate::corpus::Mode;
use crate::run::{CaseResult, Corpus, Results};
use crate::text::{self, Error};

/// Where shards have no run id, one that comes again within this time is a retry, and after it a part of the next run.
const RETRY_WINDOW: TimeDelta = TimeDelta::hours(12);

pub(super) struct Run {
    pub results: Results,
    /// What it lacks.
    pub problem: Option<String>,
}

/// What makes two results be of the same case. Cases are listed in this order.
pub(super) fn identity(case: &CaseResult) -> (Corpus, &str, Mode) {
    (case.corpus, &case.id, case.mode)
}

/// Reads a JSON document of format 1. `what` names its kind in messages.
pub(crate) fn read_json<T: DeserializeOwned>(path: &Path, what: &str) -> Result<T, Error> {
    #[derive(serde::Deserialize)]
    struct Header {
        format: u32,
    }
    let source = text::read(path)?;
    let wrong = |cause| Error::file(path, format!("this is not {what}: {cause}"));
    match serde_json::from_str(&source).map_err(wrong)? {
        Header { format: 1 } => serde_json::from_str(&source).map_err(wrong),
        Header { format } => Err(Error::file(
            path,
            format!("it has format {format}, and this release reads format 1"),
        )),
    }
}

/// What `run` and `compare` wrote.
#[derive(Default)]
pub(crate) struct Saved {
    pub runs: Vec<Results>,
    pub comparisons: Vec<Comparisons>,
}

/// Reads results files, and the JSON files below folders, but for a `site` that lies within one.
pub(crate) fn read_results(paths: &[PathBuf], site: &Path) -> Result<Saved, Error> {
    let is_in_site = |path: &Path| match (path.canonicalize(), site.canonicalize()) {
        (Ok(path), Ok(site)) => path.starts_with(site),
        _ => false,
    };
    let mut all = Saved::default();
    for path in paths {
        let mut files = text::files_under(path, &["json"])?;
        files.retain(|file| is_in_site(path) || !is_in_site(file));
        if files.is_empty() {
            return Err(Error::file(path, "this folder holds no JSON file"));
        }
        for file in files {
            match read_file(&file) {
                Ok(run) => all.runs.push(run),
                Err(error) => all
                    .comparisons
                    .push(read_json(&file, "").map_err(|_| error)?),
            }
        }
    }
    match paths.first().filter(|_| all.runs.is_empty()) {
        Some(path) => Err(Error::file(
            path,
            "these are results of `compare`; give those of `run --json` too",
        )),
        None => Ok(all),
    }
}

/// Reads the files of one run of one implementation.
pub(crate) fn read_run(
    paths: &[PathBuf],
    notify: &mut dyn FnMut(String),
) -> Result<Results, Error> {
    let mut runs = merge(read_results(paths, Path::new(""))?.runs, notify);
    if runs.len() == 1 {
        return Ok(runs.remove(0).results);
    }
    let name =
        |Run { results, .. }: &Run| format!("{} of {}", results.implementation.name, results.date);
    let names = runs.iter().map(name).collect::<Vec<_>>().join(", ");
    Err(Error::new(format!(
        "these results are of several runs ({names}); give one, and `triage --since` compares it with another"
    )))
}

/// Whether a path is a file that `run --json` or `compare --json` wrote.
pub(crate) fn holds_results(path: &Path) -> bool {
    path.is_file() && (read_file(path).is_ok() || read_json::<Comparisons>(path, "").is_ok())
}

fn read_file(file: &Path) -> Result<Results, Error> {
    let mut results: Results = read_json(file, "a results file of `run --json`")?;
    if results.results.is_empty() {
        return Err(Error::file(file, "it holds no result"));
    }
    if results.date.is_empty() {
        let modified = file.metadata().and_then(|it| it.modified());
        let date = DateTime::<Utc>::from(modified.map_err(|cause| Error::file(file, cause))?);
        results.date = date.to_rfc3339_opts(SecondsFormat::Secs, true);
    }
    match instant(&results.date) {
        Some(_) => Ok(results),
        None => Err(Error::file(
            file,
            format!(
                "its `date`, {:?}, is not of the form 2030-01-31T02:00:00Z",
                results.date
            ),
        )),
    }
}

pub(super) fn is_same_compiler(a: &Results, b: &Results) -> bool {
    let (one, other) = (&a.implementation, &b.implementation);
    (&one.name, &one.version, &a.edition) == (&other.name, &other.version, &b.edition)
}

/// Joins the files of one compiler into a run, oldest first. A file that repeats a case begins
/// that compiler's next run, unless it is a retried shard.
pub(super) fn merge(mut files: Vec<Results>, notify: &mut dyn FnMut(String)) -> Vec<Run> {
    files.sort_by_key(|file| (instant(&file.date), file.shard));
    files.dedup();
    let mut runs: Vec<Vec<Results>> = Vec::new();
    for file in files {
        let latest = runs.iter_mut().rfind(|run| {
            is_same_compiler(&run[0], &file) && is_same_run(&run[0], &file) != Some(false)
        });
        match latest.filter(|run| !overlaps(run, &file)) {
            Some(run) => run.push(file),
            None => runs.push(vec![file]),
        }
    }
    let finish = |run: Vec<Results>| {
        let problem = missing_shard(&run).map(|shard| {
            format!("shard {shard} is missing, so its rates are of part of the cases")
        });
        let sharded = run
            .iter()
            .filter_map(shard_of)
            .map(|it| it.0)
            .filter(|_| problem.is_some());
        let sharded: Vec<_> = sharded.collect();
        let mut results = join(run)?;
        results.partial.extend(sharded);
        if let Some(problem) = &problem {
            notify(format!("{}: {problem}", results.implementation.name));
        }
        Some(Run { results, problem })
    };
    take_in_retries(runs)
        .into_iter()
        .filter_map(finish)
        .collect()
}

/// Two runs close in time, of which one lacks a shard, are one run with retries.
fn take_in_retries(runs: Vec<Vec<Results>>) -> Vec<Vec<Results>> {
    let mut kept: Vec<Vec<Results>> = Vec::new();
    for run in runs {
        let is_retried = |earlier: &&mut Vec<Results>| {
            let times = instant(&run[0].date).zip(instant(&earlier[0].date));
            let seems_so = || {
                (missing_shard(earlier).is_some() || missing_shard(&run).is_some())
                    && times.is_some_and(|(later, first)| later - first < RETRY_WINDOW)
            };
            is_same_run(&earlier[0], &run[0]).unwrap_or_else(seems_so)
                && earlier
                    .iter()
                    .all(|part| !overlaps(&run, part) || is_replaced(part, &run))
        };
        let earlier = kept.iter_mut().rfind(|it| {
            is_same_compiler(&it[0], &run[0]) && is_same_run(&it[0], &run[0]) != Some(false)
        });
        match earlier.filter(is_retried) {
            Some(earlier) => {
                earlier.retain(|part| !is_replaced(part, &run));
                earlier.extend(run);
            }
            None => kept.push(run),
        }
    }
    kept
}

/// What their run ids say of two shards, if both have one.
fn is_same_run(a: &Results, b: &Results) -> Option<bool> {
    let id = |it: &Results| it.shard.and(it.run_id.clone());
    Some(id(a)? == id(b)?)
}

fn is_replaced(part: &Results, later: &[Results]) -> bool {
    shard_of(part).is_some() && later.iter().any(|it| shard_of(it) == shard_of(part))
}

/// Its corpus, the number of shards, and which one it is.
fn shard_of(part: &Results) -> Option<(Corpus, u32, u32)> {
    let shard = part.shard?;
    Some((part.results.first()?.corpus, shard.count, shard.index))
}

/// The parts of one run as a whole, which has the date of the first.
pub(crate) fn join(parts: Vec<Results>) -> Option<Results> {
    let whole = parts.into_iter().reduce(|mut whole, part| {
        whole.seconds += part.seconds;
        whole.results.extend(part.results);
        whole.partial.extend(part.partial);
        whole
    })?;
    Some(Results {
        shard: None,
        ..whole
    })
}

fn overlaps(run: &[Results], file: &Results) -> bool {
    let cases: HashSet<_> = file.results.iter().map(identity).collect();
    let mut earlier = run.iter().flat_map(|part| &part.results);
    earlier.any(|case| cases.contains(&identity(case)))
}

fn missing_shard(run: &[Results]) -> Option<String> {
    let given: BTreeSet<_> = run.iter().filter_map(shard_of).collect();
    given.iter().find_map(|&(corpus, count, _)| {
        let index = (1..=count).find(|index| !given.contains(&(corpus, count, *index)))?;
        Some(format!("{index}/{count}"))
    })
}
