//! What becomes of an input: as a case pins it, or as an implementation gives it.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Verdict {
    #[default]
    Accept,
    Reject,
}

/// A verdict, and as much more as is pinned or known.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Outcome {
    pub verdict: Verdict,
    /// A fragment's value, or a whole stylesheet's CSS.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
    /// `fails`, for an input that parses but has no value.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub evaluation: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tree: Option<String>,
    /// Deprecation ids or `none`; for a sass-spec case, the text of the warnings.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub warning: Option<String>,
    /// The text of the error.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
    /// The place of the error in the input.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
}

impl Outcome {
    /// The `warning` of an input that gives no deprecation warning.
    pub const NO_WARNING: &str = "none";
    /// The only `evaluation`. One that succeeds is pinned by its `output`.
    pub const FAILS: &str = "fails";

    /// A whole stylesheet's CSS, and the text of its warnings.
    pub fn compiled(css: String, warnings: String) -> Self {
        Self {
            output: Some(css),
            warning: Some(warnings).filter(|text| !text.is_empty()),
            ..Self::default()
        }
    }

    pub fn rejection(error: impl Into<String>) -> Self {
        Self {
            error: Some(error.into()),
            ..Verdict::Reject.into()
        }
    }
}

impl From<Verdict> for Outcome {
    fn from(verdict: Verdict) -> Self {
        Self {
            verdict,
            ..Self::default()
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}

/// The lines that reports diff: the verdict, then each further part under its name.
impl fmt::Display for Outcome {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        writeln!(formatter, "{}", self.verdict)?;
        let line = self.line.map(|line| line.to_string());
        let column = self.column.map(|column| column.to_string());
        for (name, text) in [
            ("output", &self.output),
            ("evaluation", &self.evaluation),
            ("tree", &self.tree),
            ("warning", &self.warning),
            ("error", &self.error),
            ("line", &line),
            ("column", &column),
        ] {
            match text {
                None => {}
                Some(text) if text.is_empty() => writeln!(formatter, "{name}: (empty)")?,
                Some(text) if !text.contains('\n') => writeln!(formatter, "{name}: {text}")?,
                Some(text) => {
                    writeln!(formatter, "{name}:")?;
                    for line in text.split_terminator('\n') {
                        writeln!(formatter, "  {line}")?;
                    }
                }
            }
        }
        Ok(())
    }
}
