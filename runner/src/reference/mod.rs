//! The reference parser: the language that the spec defines, and the little that is hand-written.

mod checks;
mod escapes;
mod evaluate;
mod headline;
mod language;
mod lint;
mod procedures;
mod rejection;
#[cfg(test)]
mod tests;

pub(crate) use evaluate::Failure as EvaluationFailure;
pub(crate) use language::Language;
pub(crate) use procedures::{OutputError, Request, output};
pub(crate) use rejection::{ParseError, Rejection, Warning};

/// Each hand-written piece, by kind and name, as `grammar` lists it.
pub(crate) const HAND_WRITTEN: &[(&str, &str)] = &[
    ("CSS term", "escapes within keywords"),
    ("indentation", "the current indentation level"),
    ("indentation", "one indentation character"),
    ("check", "distinct names"),
    ("check", "valid URL"),
    ("check", "default namespace"),
    ("procedure", "consuming an identifier"),
    ("procedure", "consuming an interpolated identifier"),
    ("procedure", "consuming a name"),
    ("procedure", "consuming an escaped code point"),
    ("procedure", "consuming a special function"),
    (
        "procedure",
        "evaluating media queries and supports conditions",
    ),
    ("procedure", "merging media queries"),
];
