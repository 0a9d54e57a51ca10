//! An implementation that is known to work, however it is reached.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use super::controls::Controls;
use super::health::{Health, try_out};
use super::implementation::{Abilities, Implementation};
use super::scratch::Scratch;
use super::{DART_SASS, Failure, Input, Output, Reference, Style, interrupted};
use crate::corpus::{SuiteCase, Syntax};
use crate::spec::{DEFAULT_EDITION, edition_of_dart_sass};
use crate::text::Error;

/// The name that the reference parser goes by.
pub(crate) const REFERENCE: &str = "reference";

/// Can be shared by threads. While it has files or processes, Ctrl-C sets [`interrupted`] and does
/// not end the process; dropping it ends its processes and removes its files.
pub(crate) struct Driver {
    pub name: String,
    pub version: String,
    pub abilities: Abilities,
    implementation: Box<dyn Implementation>,
    timeout: Duration,
    deadline: OnceLock<Instant>,
    health: Health,
    pub(super) controls: Controls,
    /// Made on first use, since the reference parser seldom needs one.
    scratch: OnceLock<Result<Scratch, Error>>,
}

impl Driver {
    pub(super) fn new(
        (name, version): (String, String),
        implementation: Box<dyn Implementation>,
        timeout: Duration,
        scratch: Option<Scratch>,
    ) -> Self {
        Self {
            name,
            version,
            abilities: implementation.abilities(),
            implementation,
            timeout,
            deadline: OnceLock::new(),
            health: Health::default(),
            controls: Controls::default(),
            scratch: scratch.map_or_else(OnceLock::new, |it| Ok(it).into()),
        }
    }

    pub fn reference(reference: Arc<Reference>) -> Self {
        let identity = (REFERENCE.to_owned(), env!("CARGO_PKG_VERSION").to_owned());
        Self::new(identity, Box::new(reference), Duration::MAX, None)
    }

    /// The edition of a release of Dart Sass, unless that is the default.
    pub fn edition(&self) -> Option<&'static str> {
        let edition = edition_of_dart_sass(&self.version).filter(|_| self.name == DART_SASS);
        edition.filter(|it| *it != DEFAULT_EDITION)
    }

    pub fn protocol(&self) -> Option<&'static str> {
        self.implementation.protocol()
    }

    pub fn as_reference(&self) -> Option<&Reference> {
        self.implementation.as_reference()
    }

    /// Cuts short whatever is being compiled at `deadline`, and compiles nothing after it.
    pub fn stop_at(&self, deadline: Instant) {
        self.deadline.get_or_init(|| deadline);
    }

    /// Whether answers have stopped meaning anything: by Ctrl-C, by the deadline, or because the
    /// compiler broke.
    pub fn is_stopped(&self) -> bool {
        interrupted() || self.time_left().is_zero() || self.health.loss().is_some()
    }

    fn time_left(&self) -> Duration {
        let left = |it: &Instant| it.saturating_duration_since(Instant::now());
        self.deadline.get().map_or(Duration::MAX, left)
    }

    /// Makes sure that the compiler still works. Call it before anything is kept of its answers,
    /// since a broken compiler seems to reject every input.
    pub fn check_usable(&self) -> Result<(), Error> {
        self.examine(&*self.implementation);
        let lost = |cause| Error::new(format!("{} stopped being usable: {cause}", self.name));
        self.health.loss().map(lost).map_or(Ok(()), Err)
    }

    /// Compiles a stylesheet that loads no other.
    pub fn compile(&self, source: String, syntax: Syntax) -> Result<Output, Failure> {
        self.send(self.scratch()?.stylesheet(source, syntax))
    }

    /// Compiles a file where it is, and writes nothing there.
    pub fn compile_file(
        &self,
        entry: &Path,
        load_paths: &[PathBuf],
        style: Style,
    ) -> Result<Output, Failure> {
        self.send(Input::of_project(entry, load_paths)?.in_style(style))
    }

    /// Compiles `entry`, which is one of `files`: relative paths, and their texts. The folder that
    /// holds them is the load path.
    pub fn compile_files(
        &self,
        files: &[(String, String)],
        entry: &str,
        style: Style,
        patience: Duration,
    ) -> Result<Output, Failure> {
        let input = self.scratch()?.files(files, entry)?.in_style(style);
        self.ask(&*self.implementation, &self.timed(input, patience))
    }

    /// Compiles a case of a suite. The embedded protocol words a few messages differently, so a
    /// result from it that `is_misworded` is replaced by the command's.
    pub fn compile_case(
        &self,
        case: &SuiteCase,
        precision: Option<u32>,
        is_misworded: impl FnOnce(&Result<Output, Failure>) -> bool,
    ) -> Result<Result<Output, Failure>, Error> {
        let scratch = self.scratch().map_err(|it| Error::new(it.to_string()))?;
        let input = self.timed(scratch.suite_case(case, precision)?, self.timeout);
        let result = self.ask(&*self.implementation, &input);
        Ok(match self.implementation.as_command() {
            Some(command) if is_misworded(&result) => self.ask(command, &input),
            _ => result,
        })
    }

    fn scratch(&self) -> Result<&Scratch, Failure> {
        let scratch = self.scratch.get_or_init(Scratch::new).as_ref();
        scratch.map_err(|cause| Failure::Unavailable(cause.to_string()))
    }

    fn timed(&self, mut input: Input, patience: Duration) -> Arc<Input> {
        input.timeout = self.time_left().min(self.timeout).min(patience);
        Arc::new(input)
    }

    fn send(&self, input: Input) -> Result<Output, Failure> {
        self.ask(&*self.implementation, &self.timed(input, self.timeout))
    }

    fn ask(&self, asked: &dyn Implementation, input: &Arc<Input>) -> Result<Output, Failure> {
        let stopped = || Failure::Unavailable("the run was stopped".to_owned());
        if self.is_stopped() {
            return Err(stopped());
        }
        match asked.answer(input) {
            Err(_) if self.is_stopped() => Err(stopped()),
            Err(failure) => {
                if self.health.is_suspect(&failure) {
                    self.examine(asked);
                }
                Err(failure)
            }
            output => output,
        }
    }

    fn examine(&self, examined: &dyn Implementation) {
        if !examined.can_break() || interrupted() || self.health.loss().is_some() {
            return;
        }
        let trial = || try_out(examined, &self.abilities, self.scratch()?, self.timeout);
        // A busy machine can make one trial late.
        let result = trial().or_else(|it| match it {
            Failure::Timeout => trial(),
            failure => Err(failure),
        });
        if let (Err(failure), false) = (result, interrupted()) {
            self.health.lose(&failure);
        }
    }
}
