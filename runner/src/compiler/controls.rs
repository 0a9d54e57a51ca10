//! Stylesheets that depend on no case, whose results show what a compiler's other answers mean.

use std::collections::HashMap;
use std::sync::Mutex;

use super::answer::headline;
use super::{Driver, Failure, Output, lock};
use crate::corpus::{Evaluated, Syntax};

/// A control that hangs or crashes this often does so by nature, and is asked no more.
const MAX_MISHAPS: u32 = 6;

#[derive(Default)]
pub(super) struct Controls(Mutex<HashMap<(String, Syntax), Control>>);

#[derive(Default)]
struct Control {
    settled: Option<Result<Output, Failure>>,
    mishaps: u32,
}

/// A statement that fails when it is evaluated, with an error that no syntax error looks like.
pub(super) struct Probe<'a> {
    pub text: &'a str,
    error: String,
    /// The part of an error that tells the two apart.
    telling: fn(&str) -> &str,
}

impl Probe<'_> {
    pub fn gave(&self, error: &str) -> bool {
        (self.telling)(error) == (self.telling)(&self.error)
    }
}

impl Driver {
    /// Compiles a stylesheet once, or again if it hung or crashed.
    pub(super) fn control(&self, source: String, syntax: Syntax) -> Result<Output, Failure> {
        let key = (source, syntax);
        let mut is_retry = false;
        loop {
            let controls = lock(&self.controls.0);
            if let Some(settled) = controls.get(&key).and_then(|it| it.settled.as_ref()) {
                return settled.clone();
            }
            drop(controls);
            let result = self.compile(key.0.clone(), syntax);
            let mut controls = lock(&self.controls.0);
            let control = controls.entry(key.clone()).or_default();
            let is_mishap = !matches!(result, Ok(_) | Err(Failure::Error(_)));
            control.mishaps += u32::from(is_mishap);
            if !is_mishap || control.mishaps >= MAX_MISHAPS {
                control.settled = Some(result.clone());
            }
            if !is_mishap || std::mem::replace(&mut is_retry, true) {
                return result;
            }
        }
    }

    /// The first probe that this compiler is seen to reach before a sound stylesheet, and not
    /// before a broken one. It fails if a control could not be compiled.
    pub(super) fn probe<'a>(
        &self,
        evaluated: &'a Evaluated,
        syntax: Syntax,
    ) -> Result<Option<Probe<'a>>, Failure> {
        for text in &evaluated.probes {
            let error_before = |tail: &str| match self.control(format!("{text}{tail}"), syntax) {
                Err(Failure::Error(error)) => Ok(Some(error)),
                Ok(_) | Err(Failure::Crash(_)) => Ok(None),
                Err(failure) => Err(failure),
            };
            let Some(error) = error_before("")? else {
                continue;
            };
            let sound = error_before(&evaluated.sound)?;
            let broken = evaluated.broken.iter().map(|it| error_before(it));
            let broken = broken.collect::<Result<Vec<_>, _>>()?;
            for telling in [headline, from_headline] {
                let error = error.clone();
                let probe = Probe {
                    text,
                    error,
                    telling,
                };
                let gave = |it: &Option<String>| it.as_ref().is_some_and(|it| probe.gave(it));
                if gave(&sound) && !broken.iter().any(gave) {
                    return Ok(Some(probe));
                }
            }
        }
        Ok(None)
    }
}

/// An error with its place, for a compiler that words all errors alike.
fn from_headline(text: &str) -> &str {
    &text[text.find(headline(text)).unwrap_or_default()..]
}
