//! A stylesheet on its way to an implementation.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::Duration;
use std::{fs, io};

use super::Failure;
use crate::corpus::Syntax;

const DEFAULT_PRECISION: u32 = 10;

/// A stylesheet to compile.
#[derive(Debug)]
pub struct Input {
    pub(super) bytes: Vec<u8>,
    pub(super) syntax: Syntax,
    /// Where the file is, or would be: most are never written.
    pub(super) path: PathBuf,
    pub(super) home: Home,
    pub(super) load_paths: Vec<PathBuf>,
    pub(super) precision: u32,
    pub(super) style: Style,
    pub(super) timeout: Duration,
    written: OnceLock<Result<(), String>>,
}

/// What is around an input's file.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Home {
    /// Nothing: it loads no file, and nothing depends on its path.
    Alone,
    /// A copy of a suite, which holds the file already if another stylesheet may load it.
    Suite { is_unpacked: bool },
    /// A folder that was filled for this input, and goes with it.
    Own(PathBuf),
    /// Someone's project, which is only read.
    Project,
}

/// How CSS is laid out.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    clap::ValueEnum,
    serde::Serialize,
    serde::Deserialize,
)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Style {
    #[default]
    Expanded,
    Compressed,
}

impl Input {
    pub(super) fn new(bytes: Vec<u8>, path: PathBuf, home: Home, load_paths: Vec<PathBuf>) -> Self {
        Self {
            bytes,
            syntax: Syntax::of_path(&path),
            path,
            home,
            load_paths,
            precision: DEFAULT_PRECISION,
            style: Style::default(),
            timeout: Duration::ZERO,
            written: OnceLock::new(),
        }
    }

    pub(super) fn of_project(entry: &Path, load_paths: &[PathBuf]) -> Result<Self, Failure> {
        let absolute = |path: &Path| std::path::absolute(path).map_err(|it| unavailable(path, it));
        let load_paths: Result<_, _> = load_paths.iter().map(|it| absolute(it)).collect();
        let bytes = fs::read(entry).map_err(|cause| unavailable(entry, cause))?;
        Ok(Self::new(
            bytes,
            absolute(entry)?,
            Home::Project,
            load_paths?,
        ))
    }

    pub(super) fn in_style(mut self, style: Style) -> Self {
        self.style = style;
        self
    }

    /// The stylesheet's text, with U+FFFD for any byte that is not UTF-8.
    pub fn source(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.bytes)
    }

    /// The stylesheet's syntax, which its file's extension also gives.
    pub fn syntax(&self) -> Syntax {
        self.syntax
    }

    /// The stylesheet as a temporary file, beside the files that it loads.
    pub fn file(&self) -> Result<&Path, Failure> {
        let write = || -> io::Result<()> {
            if !self.is_on_disk() {
                fs::create_dir_all(self.folder())?;
                fs::write(&self.path, &self.bytes)?;
            }
            Ok(())
        };
        match (self.written).get_or_init(|| write().map_err(|it| it.to_string())) {
            Ok(()) => Ok(&self.path),
            Err(cause) => Err(unavailable(&self.path, cause)),
        }
    }

    /// The folder to search for stylesheets that are not beside the one that loads them.
    pub fn load_path(&self) -> &Path {
        self.load_paths.first().map_or(self.folder(), |it| it)
    }

    /// How many digits to print after a decimal point.
    pub fn precision(&self) -> u32 {
        self.precision
    }

    pub(super) fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(&self.path)
    }

    /// Whether the file is there without being asked for.
    pub(super) fn is_on_disk(&self) -> bool {
        !matches!(self.home, Home::Alone | Home::Suite { is_unpacked: false })
    }

    /// Whether it may be a whole project, which prints much, and whose warnings nobody compares.
    pub(super) fn is_large(&self) -> bool {
        matches!(self.home, Home::Own(_) | Home::Project)
    }
}

impl Drop for Input {
    fn drop(&mut self) {
        // This keeps the scratch folder small; what is left goes with that folder.
        if let Home::Own(folder) = &self.home {
            let _ = fs::remove_dir_all(folder);
        } else if self.written.get().is_some() && !self.is_on_disk() {
            let _ = fs::remove_file(&self.path).and_then(|()| fs::remove_dir(self.folder()));
        }
    }
}

pub(super) fn unavailable(path: &Path, cause: impl std::fmt::Display) -> Failure {
    Failure::Unavailable(format!("{}: {cause}", path.display()))
}
