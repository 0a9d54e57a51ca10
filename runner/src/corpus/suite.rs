//! A suite in the format of sass-spec, as one tree of files whether they are archived or not.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use walkdir::WalkDir;

use super::hrx::Archive;
use super::naming::is_under;
use crate::text::{self, Error, Place};

pub(super) const INPUTS: [&str; 2] = ["input.scss", "input.sass"];

#[derive(Debug)]
pub(crate) struct Suite {
    /// The root folder, as the user would write it.
    pub root: PathBuf,
    /// The root folder's own name, which starts each id.
    pub name: String,
    /// By their paths below the root, in which an archive counts as a folder.
    files: FxHashMap<String, File>,
    /// The folders and archives that could not be read.
    pub(super) problems: Vec<(String, Error)>,
}

#[derive(Debug)]
pub(super) enum File {
    OnDisk,
    Archived {
        /// The archive's path below the root.
        archive: Arc<str>,
        line: usize,
        contents: String,
    },
}

impl Suite {
    pub(super) fn read(root: PathBuf, name: String) -> Self {
        let mut suite = Self {
            root,
            name,
            files: FxHashMap::default(),
            problems: Vec::new(),
        };
        let walk = WalkDir::new(&suite.root)
            .follow_links(true)
            .sort_by_file_name()
            .into_iter();
        for entry in walk.filter_entry(|entry| entry.file_name() != ".git") {
            let (path, read) = match entry {
                Ok(entry) if !entry.file_type().is_file() => continue,
                Ok(entry) => (entry.path().to_owned(), suite.add(entry.path())),
                Err(cause) => {
                    let path = cause.path().unwrap_or(&suite.root).to_owned();
                    (path.clone(), Err(Error::file(path, cause)))
                }
            };
            if let Err(error) = read {
                let folder = suite.below_root(&path.with_extension(""));
                suite.problems.push((folder, error));
            }
        }
        suite
    }

    fn below_root(&self, path: &Path) -> String {
        text::slashed(path.strip_prefix(&self.root).unwrap_or(path))
    }

    fn add(&mut self, path: &Path) -> Result<(), Error> {
        let below = self.below_root(path);
        let twice =
            |name: &str| Error::file(path, format!("`{name}` is in an archive and outside"));
        if text::extension(path) != "hrx" {
            let old = self.files.insert(below.clone(), File::OnDisk);
            return old.map_or(Ok(()), |_| Err(twice(&below)));
        }
        let (shown, source) = (path.display().to_string(), text::read(path)?);
        let folder = self.below_root(&path.with_extension(""));
        let archive: Arc<str> = below.into();
        for entry in Archive::parse(&shown, &source)?.entries {
            let file = File::Archived {
                archive: archive.clone(),
                line: entry.line,
                contents: entry.contents.to_owned(),
            };
            if self.files.insert(join(&folder, entry.path), file).is_some() {
                return Err(twice(entry.path));
            }
        }
        Ok(())
    }

    pub(super) fn file(&self, path: &str) -> Option<&File> {
        self.files.get(path)
    }

    pub(super) fn paths(&self) -> impl Iterator<Item = &str> {
        self.files.keys().map(String::as_str)
    }

    /// The folders at or below `folder` that hold an input, in order.
    pub(super) fn case_folders<'a>(&'a self, folder: &str) -> Vec<&'a str> {
        let inputs = self.paths().map(split).filter(|it| INPUTS.contains(&it.1));
        let mut folders: Vec<_> = inputs.map(|(folder, _)| folder).collect();
        folders.retain(|it| folder.is_empty() || is_under(it, folder));
        folders.sort_unstable();
        folders.dedup();
        folders
    }

    /// A file's exact bytes, since some inputs are invalid UTF-8 on purpose.
    pub fn bytes(&self, path: &str) -> Result<Cow<'_, [u8]>, Error> {
        if let Some(File::Archived { contents, .. }) = self.file(path) {
            return Ok(contents.as_bytes().into());
        }
        let path = self.root.join(path);
        let bytes = std::fs::read(&path).map_err(|cause| Error::file(&path, cause));
        bytes.map(Cow::Owned)
    }

    /// The text of a file, if there is such a file.
    pub(super) fn text(&self, path: &str) -> Result<Option<Cow<'_, str>>, Error> {
        Ok(match self.file(path) {
            None => None,
            Some(File::Archived { contents, .. }) => Some(contents.into()),
            Some(File::OnDisk) => Some(text::read(&self.root.join(path))?.into()),
        })
    }

    /// Where a line of a file stands on disk. Line 0 of an archived file is its boundary.
    pub(super) fn place(&self, path: &str, line: usize) -> Place {
        let (path, line) = match self.file(path) {
            Some(File::Archived {
                archive, line: at, ..
            }) => (&**archive, at + line),
            _ => (path, line.max(1)),
        };
        Place::new(text::slashed(self.root.join(path)), line)
    }
}

/// A path's folder and name.
pub(super) fn split(path: &str) -> (&str, &str) {
    path.rsplit_once('/').unwrap_or(("", path))
}

pub(super) fn join(folder: &str, name: &str) -> String {
    if folder.is_empty() || name.is_empty() {
        [folder, name].concat()
    } else {
        format!("{folder}/{name}")
    }
}
