//! The temporary folder that compilers work in, and the inputs that are placed there.

use std::collections::HashSet;
use std::fs;
use std::path::{Component, Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

use tempfile::TempDir;

use super::input::{Home, unavailable};
use super::{Failure, Input, interrupt, lock};
use crate::corpus::{Suite, SuiteCase, Syntax};
use crate::text::Error;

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
            path: dunce::canonicalize(folder.path()).map_err(unusable)?,
            _folder: folder,
            inputs: AtomicU64::new(0),
            suites: Mutex::default(),
            _signals: signals,
        })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    fn new_folder(&self) -> PathBuf {
        let number = self.inputs.fetch_add(1, Ordering::Relaxed);
        self.path.join(format!("input-{number}"))
    }

    /// A stylesheet that stands alone.
    pub fn stylesheet(&self, source: String, syntax: Syntax) -> Input {
        let folder = self.new_folder();
        let path = folder.join(syntax.input_name());
        Input::new(source.into_bytes(), path, Home::Alone, vec![folder])
    }

    /// The stylesheet `entry` among `files`, which are relative paths and their texts.
    pub fn files(&self, files: &[(String, String)], entry: &str) -> Result<Input, Failure> {
        let found = files.iter().find(|(path, _)| path == entry);
        let (_, source) =
            found.ok_or_else(|| unavailable(entry.as_ref(), "there is no such file"))?;
        let syntax = Syntax::of_path(entry.as_ref());
        if files.len() == 1 && entry == syntax.input_name() {
            return Ok(self.stylesheet(source.clone(), syntax));
        }
        let folder = self.new_folder();
        let (bytes, home) = (source.clone().into_bytes(), Home::Own(folder.clone()));
        let input = Input::new(bytes, folder.join(entry), home, vec![folder.clone()]);
        for (name, text) in files {
            let is_inside = |it| matches!(it, Component::Normal(_) | Component::CurDir);
            if !Path::new(name).components().all(is_inside) {
                return Err(unavailable(
                    name.as_ref(),
                    "it is outside its case's folder",
                ));
            }
            let path = folder.join(name);
            let made = fs::create_dir_all(path.parent().unwrap_or(&folder));
            (made.and_then(|()| fs::write(&path, text))).map_err(|it| unavailable(&path, it))?;
        }
        Ok(input)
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
            let root = case.suite.root_in(&self.path.join(index.to_string()));
            suites.push(Unpacked {
                suite: case.suite.clone(),
                inputs: case.suite.unpack(&root),
                root,
            });
        }
        let (Unpacked { root, inputs, .. }, path) = (&suites[index], case.input_path());
        let is_unpacked = inputs.as_ref().map_err(Error::clone)?.contains(&path);
        let home = Home::Suite { is_unpacked };
        let mut input = Input::new(bytes, root.join(path), home, vec![root.clone()]);
        input.precision = precision.unwrap_or(input.precision);
        Ok(input)
    }
}
