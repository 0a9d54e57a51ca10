//! The things that are checked: the reference parser, commands, protocols and code in this process.
//!
//! Each stands behind one trait, and a [`Driver`] asks it about stylesheets and fragments.

mod answer;
mod api;
mod carrier;
mod choice;
mod command;
mod controls;
mod driver;
mod embedded;
mod health;
mod implementation;
mod in_process;
mod input;
mod interrupt;
mod lines;
mod pool;
mod presets;
mod process;
mod question;
mod reference;
mod scratch;
mod script;
mod sorter;
mod template;
mod wording;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub(crate) use answer::{Acceptance, Answer, Rejection, Wanted};
pub use api::{Compiler, Failure, Output, Parser};
pub(crate) use choice::{Choice, Protocol, seconds};
pub(crate) use driver::{Driver, REFERENCE};
#[cfg(any(test, fuzzing))]
pub(crate) use embedded::decode_packet;
pub(crate) use implementation::Abilities;
pub(crate) use in_process::InProcess;
pub use input::Input;
pub(crate) use input::Style;
pub(crate) use interrupt::{Guard, interrupted, pass_on_interrupt};
pub(crate) use presets::DART_SASS;
pub(crate) use question::{Question, Sent};
pub(crate) use reference::Reference;
pub(crate) use script::run_script;

/// Every lock here guards a value that is sound between any two statements.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
