//! Whether a compiler still works. One that has broken, as in a rebuild, seems to reject everything.

use std::collections::HashSet;
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

use super::answer::headline;
use super::implementation::{Abilities, Implementation};
use super::scratch::Scratch;
use super::{Failure, lock};
use crate::corpus::Syntax;

pub(super) const TRIAL: &str = "a {b: c}";
const INDENTED_TRIAL: &str = "a\n  b: c\n";
/// How many failures may pass between two trials.
const INTERVAL: usize = 128;
/// Each new message earns a trial, up to this many and then one for every eight failures.
const FREE_TRIALS: usize = 64;

#[derive(Default)]
pub(super) struct Health {
    record: Mutex<Record>,
    loss: OnceLock<String>,
}

#[derive(Default)]
struct Record {
    failures: usize,
    /// The messages that the compiler has been tried after.
    familiar: HashSet<String>,
}

impl Health {
    /// Whether a failure may be the compiler's own breakdown, and so calls for a trial.
    pub fn is_suspect(&self, failure: &Failure) -> bool {
        let message = match failure {
            Failure::Error(text) => headline(text),
            Failure::Crash(text) => text,
            Failure::Timeout => "",
            _ => return true,
        };
        let letters = message.chars().filter(|it| it.is_alphabetic());
        let gist: String = letters.take(40).collect();
        let record = &mut *lock(&self.record);
        record.failures += 1;
        let has_room = record.familiar.len() < FREE_TRIALS + record.failures.min(1 << 16) / 8;
        has_room && record.familiar.insert(gist) || record.failures.is_multiple_of(INTERVAL)
    }

    pub fn lose(&self, failure: &Failure) {
        self.loss.get_or_init(|| describe(failure));
    }

    /// Why the compiler first failed a trial.
    pub fn loss(&self) -> Option<&str> {
        self.loss.get().map(String::as_str)
    }
}

/// Asks about a stylesheet that every implementation takes.
pub(super) fn try_out(
    implementation: &dyn Implementation,
    abilities: &Abilities,
    scratch: &Scratch,
    timeout: Duration,
) -> Result<(), Failure> {
    let has = |syntax: &Syntax| abilities.syntaxes.contains(syntax);
    let mut input = match [Syntax::Scss, Syntax::Css].into_iter().find(has) {
        Some(syntax) => scratch.stylesheet(TRIAL.to_owned(), syntax),
        None => scratch.stylesheet(INDENTED_TRIAL.to_owned(), Syntax::Indented),
    };
    input.timeout = timeout;
    let output = implementation.answer(&Arc::new(input))?;
    if output.css.trim().is_empty() && !abilities.parses_only {
        let cause = "it printed no CSS; if it only parses, say so with --parse-only";
        return Err(Failure::Crash(cause.to_owned()));
    }
    Ok(())
}

/// What a failed trial says of a compiler, in a few lines.
pub(super) fn describe(failure: &Failure) -> String {
    match failure {
        Failure::Unavailable(cause) => brief(cause),
        failure => brief(&format!("it can't compile `{TRIAL}`: {failure}")),
    }
}

pub(super) fn brief(cause: &str) -> String {
    let lines: Vec<_> = cause.trim().lines().take(8).collect();
    lines.join("\n").chars().take(1000).collect()
}
