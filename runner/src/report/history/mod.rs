//! The nights so far: a file for each, which is written once and never touched again.

mod night;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::board::{Board, Column};
use super::marks::unpack;
use super::merge::read_json;
use crate::text::{self, Error};
pub(super) use night::{CaseList, Night, instant};
pub(crate) use night::{Entry, Fuzz, is_id};

#[derive(Default)]
pub(crate) struct History {
    /// Oldest first.
    pub(super) nights: Vec<Night>,
    /// By digest. A night whose list is lost keeps its totals, and can't be compared.
    pub(super) lists: BTreeMap<String, CaseList>,
}

impl History {
    /// Reads a folder of nights. A damaged file is reported, left as it is, and costs no other.
    pub fn read(folder: &Path, notify: &mut dyn FnMut(String)) -> Result<Self, Error> {
        let mut history = Self::default();
        let mut lists = BTreeMap::new();
        for file in text::files_under(&folder.join("nights"), &["json"])? {
            let night = read_json(&file, "a night of the history").and_then(|night: Night| {
                if !is_id(&night.cases) || !night.runs.iter().all(|run| is_id(&run.id)) {
                    return Err(Error::file(&file, "it has an id that can't name a file"));
                }
                let list = lists.entry(night.cases.clone()).or_insert_with(|| {
                    let lost = |error| notify(format!("{error}; its nights can't be compared"));
                    read_list(folder, &night.cases).map_err(lost).ok()
                });
                let fits = |list: &CaseList| {
                    night
                        .runs
                        .iter()
                        .all(|run| unpack(&run.marks, list.cases.len()).is_some())
                };
                match list.as_ref().is_none_or(fits) {
                    true => Ok(night),
                    false => Err(Error::file(&file, "its marks don't fit its list of cases")),
                }
            });
            match night {
                Ok(night) => history.nights.push(night),
                Err(error) => notify(format!("{error}; this night is left out")),
            }
        }
        history.nights.sort_by_key(|night| night.date);
        let found = lists
            .into_iter()
            .filter_map(|(digest, list)| Some((digest, list?)));
        history.lists = found.collect();
        Ok(history)
    }

    /// Adds a night in memory, and gives its index.
    pub(super) fn insert(&mut self, (night, list): (Night, CaseList)) -> usize {
        self.lists.insert(night.cases.clone(), list);
        let index = self.nights.partition_point(|it| it.date <= night.date);
        self.nights.insert(index, night);
        index
    }

    /// Says why a night could not be added, before it is run.
    pub fn check_writable(folder: &Path) -> Result<(), Error> {
        let check = |name| text::check_writable_folder(&folder.join(name));
        ["cases", "nights"].into_iter().try_for_each(check)
    }

    /// Adds a night on disk. Its list goes first, so that a kill leaves no night without one.
    pub fn append(folder: &Path, columns: &[Column]) -> Result<PathBuf, Error> {
        let (night, list) = &Board::new(columns).night();
        if read_list(folder, &night.cases).is_err() {
            text::write_atomically(&list_path(folder, &night.cases), &json(list, b"")?)?;
        }
        let date = night.date.format("%Y-%m-%dT%H%M%SZ");
        let names = (1..).map(|number| match number {
            1 => format!("{date}.json"),
            _ => format!("{date}_{number}.json"),
        });
        text::write_new(&folder.join("nights"), names, &json(night, b" ")?)
    }
}

fn list_path(folder: &Path, digest: &str) -> PathBuf {
    folder.join(format!("cases/{digest}.json"))
}

fn read_list(folder: &Path, digest: &str) -> Result<CaseList, Error> {
    let path = list_path(folder, digest);
    let list: CaseList = read_json(&path, "a list of cases")?;
    match list.digest() == digest {
        true => Ok(list),
        false => Err(Error::file(path, "it has been changed")),
    }
}

/// A value to a line, which keeps diffs readable.
fn json(document: &impl Serialize, indent: &[u8]) -> Result<Vec<u8>, Error> {
    let formatter = serde_json::ser::PrettyFormatter::with_indent(indent);
    let mut writer = serde_json::Serializer::with_formatter(Vec::new(), formatter);
    document
        .serialize(&mut writer)
        .map_err(|cause| Error::new(cause.to_string()))?;
    Ok([writer.into_inner(), b"\n".to_vec()].concat())
}
