//! A suite in the format of sass-spec, as one tree of files whether they are archived or not.

mod read;
mod unpack;

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use crate::text::{self, Error, Place};

pub(super) const INPUTS: [&str; 2] = ["input.scss", "input.sass"];

#[derive(Debug)]
pub(crate) struct Suite {
    /// The root folder, as the user would write it.
    pub root: PathBuf,
    /// The root folder's own name, which starts each id.
    pub name: String,
    /// By their paths from the root, in which an archive counts as a folder. What a stylesheet
    /// loads from above the root starts with `..`.
    files: BTreeMap<String, File>,
    /// Whether its files are in the binary, and so can't be blessed.
    pub is_bundled: bool,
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

/// What a file is to the case of its folder, in the order in which the suite lists them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Options,
    Input,
    Other,
    Output,
    Warning,
    Error,
}

impl Role {
    pub fn of(name: &str) -> Self {
        let is = |stem: &str, extension| {
            let owner = name
                .trim_end()
                .strip_prefix(stem)
                .and_then(|it| it.strip_suffix(extension));
            let is_source =
                name.contains('/') || name.ends_with(".scss") || name.ends_with(".sass");
            owner.is_some_and(|it| it.is_empty() || it.starts_with('-')) && !is_source
        };
        match name {
            "options.yml" => Self::Options,
            _ if INPUTS.contains(&name) => Self::Input,
            _ if is("output", ".css") => Self::Output,
            _ if is("warning", "") => Self::Warning,
            _ if is("error", "") => Self::Error,
            _ => Self::Other,
        }
    }
}

impl Suite {
    pub(super) fn file(&self, path: &str) -> Option<&File> {
        self.files.get(path)
    }

    pub fn has(&self, path: &str) -> bool {
        self.files.contains_key(path)
    }

    pub(super) fn paths(&self) -> impl Iterator<Item = &str> {
        self.files.keys().map(String::as_str)
    }

    /// The paths of the files below a folder.
    pub(super) fn paths_under<'a>(
        &'a self,
        folder: &str,
    ) -> impl Iterator<Item = &'a str> + use<'a> {
        let start = if folder.is_empty() {
            String::new()
        } else {
            format!("{folder}/")
        };
        let paths = self.files.range(start.clone()..).map(|it| it.0.as_str());
        paths
            .take_while(move |it| it.starts_with(&start))
            .filter(|it| !it.starts_with("../"))
    }

    /// The folders at or below `folder` that hold an input, in order.
    pub fn case_folders<'a>(&'a self, folder: &str) -> Vec<&'a str> {
        let inputs = self
            .paths_under(folder)
            .map(split)
            .filter(|it| INPUTS.contains(&it.1));
        let mut folders: Vec<_> = inputs.map(|(folder, _)| folder).collect();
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
