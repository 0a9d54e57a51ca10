//! What an implementation says of an input.

use super::{Failure, Output};
use crate::text::Place;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    Accept(Acceptance),
    Reject(Rejection),
    /// It failed for a reason other than the fragment's syntax, such as an evaluation error.
    Inconclusive(String),
    /// No stylesheet can put this question to a real compiler.
    Unaskable(String),
    Crash(String),
    Timeout,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Acceptance {
    /// A stylesheet's CSS, or the fragment's value if it was asked for.
    pub output: Option<String>,
    /// Whether it was found to have no value.
    pub evaluation_fails: bool,
    /// The reference parser's tree, if it was asked for.
    pub tree: Option<String>,
    /// The ids of the deprecations that were warned of.
    pub deprecations: Vec<String>,
    /// The text of the warnings about a whole stylesheet.
    pub warnings: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rejection {
    pub message: String,
    /// The line and column in the fragment, from the reference parser.
    pub at: Option<(usize, usize)>,
    /// The production that refused it, from the reference parser.
    pub rule: Option<(String, Place)>,
}

/// What is asked for, besides the verdict.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Wanted {
    pub output: bool,
    pub tree: bool,
}

impl Answer {
    /// What a compilation comes to, with its messages whole.
    pub fn of(result: Result<Output, Failure>) -> Self {
        match result {
            Ok(Output { css, warnings }) => Self::Accept(Acceptance {
                output: Some(css),
                warnings,
                ..Acceptance::default()
            }),
            Err(Failure::Error(text)) => Self::reject(text),
            Err(failure) => failure.into(),
        }
    }

    pub(super) fn reject(message: impl Into<String>) -> Self {
        Self::Reject(Rejection {
            message: message.into(),
            ..Rejection::default()
        })
    }
}

impl From<Failure> for Answer {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Error(text) => Self::reject(headline(&text)),
            Failure::Crash(message) => Self::Crash(message),
            Failure::Timeout => Self::Timeout,
            Failure::Unavailable(message) => Self::Inconclusive(message),
        }
    }
}

/// The sentence of an error, without the warnings before it and the excerpt after it.
pub(crate) fn headline(text: &str) -> &str {
    let labelled = text.lines().find_map(|line| line.strip_prefix("Error:"));
    let first = || text.lines().find(|line| !line.trim().is_empty());
    labelled.or_else(first).unwrap_or_default().trim()
}
