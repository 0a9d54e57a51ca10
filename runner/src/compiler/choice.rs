//! From what the user asked for to a compiler that is known to work.

use std::path::PathBuf;
use std::time::Duration;

/// How to talk to a compiler.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Protocol {
    /// The Embedded Sass protocol where it works, else the command line
    #[default]
    Auto,
    /// A process for each input
    Cli,
    /// The Embedded Sass protocol, with long-lived processes
    Embedded,
}

/// A compiler as the user described it.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    pub name: Option<String>,
    pub command: Option<PathBuf>,
    pub arguments: Vec<String>,
    pub protocol: Protocol,
    pub timeout: Duration,
}
