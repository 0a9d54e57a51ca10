//! The error for a job that could not be done, and the places that it points at.

use std::fmt;
use std::path::Path;

use serde::{Deserialize, Serialize};

/// A line of a file, counted from 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) struct Place {
    pub path: String,
    pub line: usize,
}

impl Place {
    pub fn new(path: impl Into<String>, line: usize) -> Self {
        let path = path.into();
        Self { path, line }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}:{}", self.path, self.line)
    }
}

/// Why a command could not do its job. Each one ends in exit status 2.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Error {
    #[error("{0}")]
    General(String),
    #[error("{path}: {cause}")]
    File { path: String, cause: String },
    #[error("{place}: {cause}")]
    At { place: Place, cause: String },
}

impl Error {
    pub fn new(message: impl Into<String>) -> Self {
        Self::General(message.into())
    }

    pub fn file(path: impl AsRef<Path>, cause: impl fmt::Display) -> Self {
        Self::File {
            path: path.as_ref().display().to_string(),
            cause: cause.to_string(),
        }
    }

    pub fn at(place: Place, cause: impl fmt::Display) -> Self {
        let cause = cause.to_string();
        Self::At { place, cause }
    }
}
