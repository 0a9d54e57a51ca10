//! The temporary folder that compilers work in, and the inputs that are placed there.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, OnceLock};

use tempfile::TempDir;

use super::{Input, interrupt, lock};
use crate::corpus::{Suite, SuiteCase, Syntax};
use crate::text::Error;

const DEFAULT_PRECISION: u32 = 10;

pub(super) struct Scratch {
    /// With no links in it, since compilers resolve them in their messages.
    path: PathBuf,
    _folder: TempDir,
    inputs: AtomicU64,
    suites: Mutex<Vec<Unpacked>>,
    /// Last, so that Ctrl-C can't end the process before the folder is gone.
    _signals: interrupt::Guard,
}

struct Unpacked {
    suite: Arc<Suite>,
    root: PathBuf,
    inputs: Result<HashSet<String>, Error>,
}

impl Scratch {
    pub fn new() -> Result<Self, Error> {
        let signals = interrupt::Guard::new();
        let mut builder = tempfile::Builder::new();
        builder.prefix("sass-conform-");
        // Thousands of small files come and go, so memory is preferred unless the user has chosen.
        let in_memory = match std::env::var_os("TMPDIR") {
            None => builder.tempdir_in("/dev/shm").ok(),
            Some(_) => None,
        };
        let unusable = |cause| Error::new(format!("no temporary folder can be made: {cause}"));
        let folder = in_memory
            .map_or_else(|| builder.tempdir(), Ok)
            .map_err(unusable)?;
        Ok(Self {
            path: folder.path().canonicalize().map_err(unusable)?,
            _folder: folder,
            inputs: AtomicU64::new(0),
            suites: Mutex::default(),
            _signals: signals,
        })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// A stylesheet that stands alone.
    pub fn stylesheet(&self, source: String, syntax: Syntax) -> Input {
        let number = self.inputs.fetch_add(1, Ordering::Relaxed);
        let folder = self.path.join(format!("input-{number}"));
        Input {
            bytes: source.into_bytes(),
            syntax,
            path: folder.join(syntax.input_name()),
            load_path: folder,
            precision: DEFAULT_PRECISION,
            unpacked: false,
            stands_alone: true,
            written: OnceLock::new(),
        }
    }

    /// A case's input in a copy of its suite, which is made on first use.
    pub fn suite_case(&self, case: &SuiteCase, precision: Option<u32>) -> Result<Input, Error> {
        let bytes = case.input()?.into_owned();
        let mut suites = lock(&self.suites);
        let known = suites
            .iter()
            .position(|it| Arc::ptr_eq(&it.suite, &case.suite));
        let index = known.unwrap_or(suites.len());
        if known.is_none() {
            let root = self.path.join(index.to_string()).join(&case.suite.name);
            suites.push(Unpacked {
                suite: case.suite.clone(),
                inputs: case.suite.unpack(&root),
                root,
            });
        }
        let (Unpacked { root, inputs, .. }, path) = (&suites[index], case.input_path());
        Ok(Input {
            bytes,
            syntax: case.syntax,
            unpacked: inputs.as_ref().map_err(Error::clone)?.contains(&path),
            stands_alone: false,
            path: root.join(path),
            load_path: root.clone(),
            precision: precision.unwrap_or(DEFAULT_PRECISION),
            written: OnceLock::new(),
        })
    }
}
