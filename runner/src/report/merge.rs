//! Results files in, whole runs out.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;

use super::history::instant;
use crate::corpus::Mode;
use crate::run::{CaseResult, Corpus, Results};
use crate::text::{self, Error};

/// What makes two results be of the same case. Cases are listed in this order.
pub(super) fn identity(case: &CaseResult) -> (Corpus, &str, Mode) {
    (case.corpus, &case.id, case.mode)
}

/// Reads a JSON document of format 1. `what` names its kind in messages.
pub(super) fn read_json<T: DeserializeOwned>(path: &Path, what: &str) -> Result<T, Error> {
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

/// Reads results files, and the JSON files below folders.
pub(crate) fn read_results(paths: &[PathBuf]) -> Result<Vec<Results>, Error> {
    let mut all = Vec::new();
    for path in paths {
        let files = text::files_under(path, &["json"])?;
        if files.is_empty() {
            return Err(Error::file(path, "this folder holds no JSON file"));
        }
        for file in files {
            let results: Results = read_json(&file, "a results file of `run --json`")?;
            if results.results.is_empty() {
                return Err(Error::file(file, "it holds no result"));
            }
            all.push(results);
        }
    }
    Ok(all)
}

pub(super) fn is_same_compiler(a: &Results, b: &Results) -> bool {
    let (one, other) = (&a.implementation, &b.implementation);
    (&one.name, &one.version, &a.edition) == (&other.name, &other.version, &b.edition)
}

/// Joins the files of one compiler into a run, oldest first. A file that repeats a case begins
/// that compiler's next run.
pub(super) fn merge(mut files: Vec<Results>, notify: &mut dyn FnMut(String)) -> Vec<Results> {
    files.sort_by_key(|file| (instant(&file.date), file.shard));
    files.dedup();
    let mut runs: Vec<Vec<Results>> = Vec::new();
    for file in files {
        let latest = runs
            .iter_mut()
            .rfind(|run| is_same_compiler(&run[0], &file));
        match latest.filter(|run| !overlaps(run, &file)) {
            Some(run) => run.push(file),
            None => runs.push(vec![file]),
        }
    }
    for run in &runs {
        if let Some(shard) = missing_shard(run) {
            let name = &run[0].implementation.name;
            notify(format!(
                "{name}: shard {shard} is missing, so its rates are of part of the cases"
            ));
        }
    }
    runs.into_iter().filter_map(join).collect()
}

/// The parts of one run as a whole, which has the date of the first.
pub(super) fn join(parts: Vec<Results>) -> Option<Results> {
    let whole = parts.into_iter().reduce(|mut whole, part| {
        whole.seconds += part.seconds;
        whole.results.extend(part.results);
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
    let corpus = |part: &Results| part.results.first().map(|case| case.corpus);
    let shards = run
        .iter()
        .filter_map(|part| Some((corpus(part), part.shard?)));
    let given: BTreeSet<_> = shards
        .map(|(corpus, it)| (corpus, it.count, it.index))
        .collect();
    given.iter().find_map(|&(corpus, count, _)| {
        let index = (1..=count).find(|index| !given.contains(&(corpus, count, *index)))?;
        Some(format!("{index}/{count}"))
    })
}
