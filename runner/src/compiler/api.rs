//! What a compiler or a parser in Rust implements.

use super::Input;
use crate::corpus::Syntax;

/// A Sass compiler.
///
/// Implement it and give it to a [`Harness`](crate::Harness) to get the corpus as `cargo test` tests.
pub trait Compiler: Send + Sync {
    /// The name that baselines and the per-implementation files of sass-spec know it by.
    fn name(&self) -> &str;

    /// The version, for reports.
    fn version(&self) -> &str {
        ""
    }

    /// Compiles a stylesheet in the expanded style. A panic is reported as a crash.
    fn compile(&self, input: &Input) -> Result<Output, Failure>;
}

/// A parser of Sass that evaluates nothing, such as a formatter's or an editor's.
///
/// Implement it and give it to [`Harness::parser`](crate::Harness::parser).
pub trait Parser: Send + Sync {
    /// The name that baselines know it by.
    fn name(&self) -> &str;

    /// The version, for reports.
    fn version(&self) -> &str {
        ""
    }

    /// The syntaxes that it reads. Cases in any other are skipped.
    fn syntaxes(&self) -> &[Syntax] {
        &Syntax::ALL
    }

    /// Whether it takes invalid input by design. If so, it is asked only about valid input.
    fn is_lenient(&self) -> bool {
        false
    }

    /// Parses a whole stylesheet, or says why it is invalid. A panic is reported as a crash.
    fn parse(&self, source: &str, syntax: Syntax) -> Result<(), String>;
}

/// What a successful compilation gives.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Output {
    /// The compiled CSS.
    pub css: String,
    /// The warnings, as a command would print them.
    pub warnings: String,
}

/// Why a compilation gave no CSS.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Failure {
    /// The stylesheet is wrong: the message, as a command would print it. Only this is a rejection.
    #[error("{0}")]
    Error(String),
    /// The compiler broke.
    #[error("{0}")]
    Crash(String),
    /// The compiler did not finish in time.
    #[error("it did not finish in time")]
    Timeout,
    /// The compiler could not be asked.
    #[error("{0}")]
    Unavailable(String),
}

impl Output {
    /// CSS, with no warnings.
    pub fn new(css: impl Into<String>) -> Self {
        Self {
            css: css.into(),
            warnings: String::new(),
        }
    }

    /// The CSS as a command prints it, which is with a final line break.
    pub(super) fn printed(mut self) -> Self {
        if !self.css.is_empty() && !self.css.ends_with('\n') {
            self.css.push('\n');
        }
        self
    }

    /// The same CSS, with the text of its warnings.
    pub fn with_warnings(self, warnings: impl Into<String>) -> Self {
        let warnings = warnings.into();
        Self { warnings, ..self }
    }
}
