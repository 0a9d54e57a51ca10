//! Long-lived processes, each with one input at a time, so that a hang or a death is always the
//! fault of a known input.

use std::sync::Mutex;

use super::{Failure, lock};

pub(super) struct Pool<C> {
    idle: Mutex<Vec<C>>,
}

impl<C> Pool<C> {
    pub fn new(first: C) -> Self {
        Self {
            idle: Mutex::new(vec![first]),
        }
    }

    /// Asks an idle connection, or a new one. One on which `ask` fails is not used again.
    pub fn ask<T>(
        &self,
        open: impl FnOnce() -> Result<C, Failure>,
        ask: impl Fn(&mut C) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let ask_and_keep = |mut connection| {
            let answer = ask(&mut connection)?;
            lock(&self.idle).push(connection);
            Ok(answer)
        };
        let used = lock(&self.idle).pop();
        match used.map(ask_and_keep) {
            // An earlier input may have doomed a used process, so a death counts only in a new one.
            None | Some(Err(Failure::Crash(_))) => ask_and_keep(open()?),
            Some(answer) => answer,
        }
    }
}
