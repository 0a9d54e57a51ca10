//! Rewrites expectations in YAML files and suites, and leaves every other byte alone.

mod cases;
mod suites;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

pub(crate) use suites::Owner;

use crate::text::{self, Error};

/// Changes to files, kept in memory until they are saved.
#[derive(Default)]
pub(crate) struct Edits {
    /// Each file's new text; none if it is to be removed.
    files: BTreeMap<PathBuf, Option<String>>,
}

impl Edits {
    /// Writes each changed file in one step, and says how many there were.
    pub fn save(self) -> Result<usize, Error> {
        for (path, text) in &self.files {
            text::update(path, |_| Ok(text.clone()))?;
        }
        Ok(self.files.len())
    }

    /// A file's text with the changes so far, if there is such a file.
    fn read(&self, path: &Path) -> Result<Option<String>, Error> {
        match self.files.get(path) {
            Some(text) => Ok(text.clone()),
            None if path.exists() => text::read(path).map(Some),
            None => Ok(None),
        }
    }
}
