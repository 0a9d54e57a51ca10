//! The things that are checked: the reference parser, a command, the embedded protocol.
//!
//! [`Choice::start`] gives a [`Driver`], whose [`verdict`](Driver::verdict) says whether a real
//! compiler accepts a fragment.

mod answer;
mod api;
mod carrier;
mod choice;
mod command;
mod driver;
mod embedded;
mod in_process;
mod interrupt;
mod presets;
mod process;
mod reference;
mod scratch;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub(crate) use answer::{Acceptance, Answer, Rejection, Wanted};
pub use api::{Compiler, Failure, Input, Output};
pub(crate) use carrier::carried_verdict;
pub(crate) use choice::{Choice, Protocol, seconds};
pub(crate) use driver::Driver;
#[cfg(any(test, fuzzing))]
pub(crate) use embedded::decode_packet;
pub(crate) use interrupt::{Guard, interrupt, interrupted, pass_on_interrupt};
pub(crate) use presets::DART_SASS;
pub(crate) use reference::Reference;

/// Every lock here guards a value that is sound between any two statements.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
