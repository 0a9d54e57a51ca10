//! Guards a compiler or a parser that is linked into the test binary.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use super::implementation::{Abilities, Implementation};
use super::{Compiler, Driver, Failure, Input, Output, Parser};

/// Enough that only endless recursion overflows it, which nothing in a process can survive.
const STACK_SIZE: usize = 64 << 20;

#[derive(Clone)]
pub(crate) enum InProcess {
    Compiler(Arc<dyn Compiler>),
    Parser(Arc<dyn Parser>),
}

impl InProcess {
    pub fn start(self, timeout: Duration) -> Driver {
        let (name, version) = match &self {
            Self::Compiler(it) => (it.name(), it.version()),
            Self::Parser(it) => (it.name(), it.version()),
        };
        let identity = (name.to_owned(), version.to_owned());
        Driver::new(identity, Box::new(self), timeout, None)
    }

    fn unguarded(&self, input: &Input) -> Result<Output, Failure> {
        match self {
            Self::Compiler(it) => it.compile(input).map(Output::printed),
            Self::Parser(it) => match it.parse(&input.source(), input.syntax()) {
                Ok(()) => Ok(Output::default()),
                Err(message) => Err(Failure::Error(message)),
            },
        }
    }
}

impl Implementation for InProcess {
    fn protocol(&self) -> Option<&'static str> {
        Some("in-process")
    }

    fn abilities(&self) -> Abilities {
        match self {
            Self::Compiler(_) => Abilities::default(),
            Self::Parser(it) => Abilities {
                parses_only: true,
                syntaxes: it.syntaxes().to_vec(),
                lenient: it.is_lenient(),
            },
        }
    }

    /// Works on a thread of its own. A thread can't be killed, so one that hangs is left behind.
    fn answer(&self, input: &Arc<Input>) -> Result<Output, Failure> {
        let (sender, receiver) = mpsc::channel();
        let (this, lent) = (self.clone(), input.clone());
        let work = move || {
            let result = catch_unwind(AssertUnwindSafe(|| this.unguarded(&lent)));
            drop(lent);
            let _ = sender.send(result.unwrap_or_else(|panic| {
                let literal = || panic.downcast_ref::<&str>().copied();
                let message = panic.downcast_ref::<String>().map(String::as_str);
                let message = message.or_else(literal).unwrap_or_default();
                Err(Failure::Crash(format!("it panicked: {message}")))
            }));
        };
        let thread = std::thread::Builder::new().stack_size(STACK_SIZE);
        let started = thread.spawn(work);
        started.map_err(|cause| Failure::Unavailable(cause.to_string()))?;
        let result = receiver.recv_timeout(input.timeout);
        result.unwrap_or(Err(Failure::Timeout))
    }

    fn can_break(&self) -> bool {
        false
    }
}
