//! A real compiler that is known to work, however it is reached.

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use super::carrier::Controls;
use super::command::Command;
use super::embedded::Embedded;
use super::scratch::Scratch;
use super::{Compiler, Failure, Input, Output, in_process, interrupted};
use crate::corpus::{SuiteCase, Syntax};
use crate::text::Error;

/// Can be shared by threads. While it exists, Ctrl-C sets [`interrupted`](super::interrupted) and
/// does not end the process; dropping it ends its processes and removes its files.
pub(crate) struct Driver {
    pub name: String,
    pub version: String,
    pub(super) way: Way,
    pub(super) controls: Controls,
    pub(super) scratch: Scratch,
    /// Why it could first not be asked, as when its executable went away in a rebuild.
    pub(super) lost: OnceLock<String>,
}

pub(super) enum Way {
    Command(Command),
    /// With the same compiler as a command, if it is one too.
    Embedded(Embedded, Option<Command>),
    InProcess(Arc<dyn Compiler>, Duration),
}

impl Driver {
    pub fn in_process(compiler: Arc<dyn Compiler>, timeout: Duration) -> Result<Self, Error> {
        Ok(Self {
            name: compiler.name().to_owned(),
            version: compiler.version().to_owned(),
            way: Way::InProcess(compiler, timeout),
            controls: Controls::default(),
            scratch: Scratch::new()?,
            lost: OnceLock::new(),
        })
    }

    pub fn protocol(&self) -> &'static str {
        match self.way {
            Way::Command(_) => "cli",
            Way::Embedded(..) => "embedded",
            Way::InProcess(..) => "in-process",
        }
    }

    /// Fails once the compiler has become unusable, since no later answer is the compiler's own.
    pub fn check_usable(&self) -> Result<(), Error> {
        let lost = |cause| Error::new(format!("{} stopped being usable: {cause}", self.name));
        self.lost.get().map(lost).map_or(Ok(()), Err)
    }

    /// Compiles a stylesheet that loads no other.
    pub fn compile(&self, source: String, syntax: Syntax) -> Result<Output, Failure> {
        self.send(self.scratch.stylesheet(source, syntax))
    }

    /// Compiles a case of a suite. The embedded protocol words a few messages differently, so a
    /// result from it that `is_misworded` is replaced by the command's.
    pub fn compile_case(
        &self,
        case: &SuiteCase,
        precision: Option<u32>,
        is_misworded: impl FnOnce(&Result<Output, Failure>) -> bool,
    ) -> Result<Result<Output, Failure>, Error> {
        let input = self.scratch.suite_case(case, precision)?;
        let Way::Embedded(embedded, Some(command)) = &self.way else {
            return Ok(self.send(input));
        };
        let result = embedded.compile(&input);
        Ok(self.watch(match is_misworded(&result) {
            true => command.compile(&input),
            false => result,
        }))
    }

    fn send(&self, input: Input) -> Result<Output, Failure> {
        match &self.way {
            Way::Command(command) => self.watch(command.compile(&input)),
            Way::Embedded(embedded, _) => self.watch(embedded.compile(&input)),
            Way::InProcess(compiler, timeout) => in_process::compile(compiler, input, *timeout),
        }
    }

    fn watch(&self, result: Result<Output, Failure>) -> Result<Output, Failure> {
        if let (Err(Failure::Unavailable(cause)), false) = (&result, interrupted()) {
            self.lost.get_or_init(|| cause.clone());
        }
        result
    }
}
