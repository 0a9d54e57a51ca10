//! The one trait that every compiler stands behind.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{fs, io};

use crate::corpus::Syntax;

/// A Sass compiler.
///
/// Implement it and give it to a [`Harness`](crate::Harness) to get the corpus as `cargo test` tests.
pub trait Compiler: Send + Sync {
    /// The name that baselines and the per-implementation files of sass-spec know it by.
    fn name(&self) -> &str;

    /// The version, for reports.
    fn version(&self) -> &str {
        ""
    }

    /// Compiles a stylesheet in the expanded style. A panic is reported as a crash.
    fn compile(&self, input: &Input) -> Result<Output, Failure>;
}

/// A stylesheet to compile.
#[derive(Debug)]
pub struct Input {
    pub(super) bytes: Vec<u8>,
    pub(super) syntax: Syntax,
    /// Where the file is, or would be: most are never written.
    pub(super) path: PathBuf,
    pub(super) load_path: PathBuf,
    pub(super) precision: u32,
    /// Whether the file is there for other stylesheets to load, and so must stay.
    pub(super) unpacked: bool,
    /// Whether it has no files to load, and nothing depends on its path.
    pub(super) stands_alone: bool,
    pub(super) written: OnceLock<Result<(), String>>,
}

/// What a successful compilation gives.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Output {
    /// The compiled CSS.
    pub css: String,
    /// The warnings, as a command would print them.
    pub warnings: String,
}

/// Why a compilation gave no CSS.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Failure {
    /// The stylesheet is wrong: the message, as a command would print it. Only this is a rejection.
    #[error("{0}")]
    Error(String),
    /// The compiler broke.
    #[error("{0}")]
    Crash(String),
    /// The compiler did not finish in time.
    #[error("it did not finish in time")]
    Timeout,
    /// The compiler could not be asked.
    #[error("{0}")]
    Unavailable(String),
}

impl Input {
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
            if !self.unpacked {
                fs::create_dir_all(self.folder())?;
                fs::write(&self.path, &self.bytes)?;
            }
            Ok(())
        };
        let describe = |cause| format!("{}: {cause}", self.path.display());
        match self.written.get_or_init(|| write().map_err(describe)) {
            Ok(()) => Ok(&self.path),
            Err(message) => Err(Failure::Unavailable(message.clone())),
        }
    }

    /// The folder to search for stylesheets that are not beside the one that loads them.
    pub fn load_path(&self) -> &Path {
        &self.load_path
    }

    /// How many digits to print after a decimal point.
    pub fn precision(&self) -> u32 {
        self.precision
    }

    pub(super) fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(&self.path)
    }
}

impl Drop for Input {
    fn drop(&mut self) {
        // This keeps the scratch folder small; what is left goes with that folder.
        if self.written.get().is_some() && !self.unpacked {
            let _ = fs::remove_file(&self.path).and_then(|()| fs::remove_dir(self.folder()));
        }
    }
}

impl Output {
    /// CSS, with no warnings.
    pub fn new(css: impl Into<String>) -> Self {
        Self {
            css: css.into(),
            warnings: String::new(),
        }
    }

    /// The CSS as a command prints it, which is with a final line break.
    pub(super) fn printed(mut self) -> Self {
        if !self.css.is_empty() && !self.css.ends_with('\n') {
            self.css.push('\n');
        }
        self
    }

    /// The same CSS, with the text of its warnings.
    pub fn with_warnings(self, warnings: impl Into<String>) -> Self {
        let warnings = warnings.into();
        Self { warnings, ..self }
    }
}
