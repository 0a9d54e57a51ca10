//! Rewrites expectations in YAML files and suites, and leaves every other byte alone.

mod cases;
mod suites;
#[cfg(test)]
pub(super) mod tests;

use std::collections::{BTreeMap, HashMap};
use std::path::PathBuf;

pub(crate) use suites::{Owner, check_owner};

use self::cases::CaseEdit;
use self::suites::FileEdit;
use crate::text::{self, Error};

const BUNDLED: &str = "the case is bundled; give the path of its file";
const CHANGED: &str = "it was changed during the run";

/// The edits that could not be made, by the ids of their cases.
pub(crate) type Refusals = HashMap<String, Error>;

/// Changes that wait to be made. Each is made to its file as that is when it is saved, so another
/// run's changes, and an editor's, are kept.
#[derive(Default)]
pub(crate) struct Edits {
    case_files: BTreeMap<PathBuf, Vec<CaseEdit>>,
    archives: BTreeMap<PathBuf, Vec<FileEdit>>,
    loose_files: BTreeMap<PathBuf, Vec<FileEdit>>,
}

impl Edits {
    /// Writes each file once, in one step.
    pub fn save(self) -> Refusals {
        let mut refusals = Refusals::new();
        save_each(self.case_files, |it| &it.id, cases::apply, &mut refusals);
        save_each(
            self.archives,
            |it| &it.id,
            suites::apply_to_archive,
            &mut refusals,
        );
        save_each(
            self.loose_files,
            |it| &it.id,
            suites::apply_to_file,
            &mut refusals,
        );
        refusals
    }
}

/// From a file's name and text, if it has one, to its new text.
type Apply<E> = fn(&str, Option<&str>, &[E], &mut Refusals) -> Result<Option<String>, Error>;

fn save_each<E>(
    files: BTreeMap<PathBuf, Vec<E>>,
    id: fn(&E) -> &String,
    apply: Apply<E>,
    refusals: &mut Refusals,
) {
    for (path, edits) in files {
        let shown = path.display().to_string();
        if let Err(error) = text::update(&path, |old| apply(&shown, old, &edits, refusals)) {
            refusals.extend(edits.iter().map(|it| (id(it).clone(), error.clone())));
        }
    }
}
