//! The reference parser, for other people's tests.

use std::fmt;

use crate::corpus::{Mode, Subject, Syntax};
use crate::reference::{Language, ParseError};

/// The reference parser: it says whether any text is a valid stylesheet, and where it is not.
///
/// Building one takes a moment, so keep it. Threads can share it.
///
/// ```
/// use sass_conform::{Reference, Refusal, Syntax};
///
/// let reference = Reference::new();
/// assert_eq!(reference.check("a {b: $c}", Syntax::Scss), Ok(()));
/// let refusal = reference.check("a {\n  b: $c}", Syntax::Css);
/// assert!(matches!(refusal, Err(Refusal::Invalid { line: 2, column: 6, .. })));
/// ```
pub struct Reference(Language);

/// Why the [`Reference`] does not accept a text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// It is not valid syntax.
    #[error("{line}:{column}: {message}")]
    #[non_exhaustive]
    Invalid {
        /// Where the error is, in bytes.
        offset: usize,
        /// Counted from 1.
        line: usize,
        /// In characters, counted from 1.
        column: usize,
        /// What is wrong. Its wording may change.
        message: String,
    },
    /// There is no verdict, since the text is beyond a limit such as the depth of nesting.
    #[error("{0}")]
    Undecided(String),
}

impl Reference {
    /// The parser of the default edition.
    pub fn new() -> Self {
        Self(Language::load(&[], None).expect("the bundled spec is tested"))
    }

    /// The parser of an edition such as `sass-2`, if there is one of that name.
    pub fn of_edition(name: &str) -> Option<Self> {
        Language::load(&[], Some(name)).ok().map(Self)
    }

    /// Judges the syntax of a whole stylesheet. Nothing is evaluated or loaded.
    pub fn check(&self, text: &str, syntax: Syntax) -> Result<(), Refusal> {
        match self
            .0
            .check(Subject::stylesheet().rule(Mode::of(syntax)), syntax, text)
        {
            Ok(_) => Ok(()),
            Err(ParseError::Rejected(it)) => Err(Refusal::Invalid {
                offset: it.offset,
                line: it.line,
                column: it.column,
                message: it.message,
            }),
            Err(other) => Err(Refusal::Undecided(other.to_string())),
        }
    }
}

impl Default for Reference {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Reference {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Reference").finish_non_exhaustive()
    }
}
