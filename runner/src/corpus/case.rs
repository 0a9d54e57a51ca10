//! A case: an input, and what should become of it in each mode.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Outcome, Subject};
use crate::spec::Syntax;
use crate::text::Place;

/// Whether an input is read as Sass or as plain CSS.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Mode {
    #[default]
    Sass,
    Css,
}

/// What an input is an instance of.
#[derive(Clone, Debug)]
pub(crate) enum Start {
    Subject(&'static Subject),
    /// A production, which only the reference parser can start from.
    Rule(String),
}

#[derive(Clone, Debug)]
pub(crate) struct Case {
    /// The file's path without its extension, then the case's name.
    pub id: String,
    pub area: String,
    pub place: Place,
    /// Whether it comes from the binary, and so has no file to bless.
    pub bundled: bool,
    pub start: Start,
    /// How Sass mode reads the input.
    pub syntax: Syntax,
    pub input: String,
    /// Names without their `$`, and the Sass source of their values.
    pub variables: Vec<(String, String)>,
    /// The media query that the input is nested in.
    pub inside: Option<String>,
    /// The production that the case is about.
    pub about: Option<String>,
    /// Whether it may pass or fail from run to run.
    pub varies: bool,
    /// A YAML case has both modes, and an example the one of its syntax.
    pub expected: BTreeMap<Mode, Expectation>,
    pub editions: BTreeMap<String, BTreeMap<Mode, Expectation>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Expectation {
    pub outcome: Outcome,
    /// The heading of `spec/errata.md` that says why Dart Sass departs from the outcome.
    pub erratum: Option<String>,
    /// What Dart Sass does instead, where that is not just to give the other verdict.
    pub instead: Option<Departure>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Departure {
    Crash,
    Timeout,
    Outcome(Outcome),
}

/// An input of a subject, ready to be read in one syntax.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fragment<'a> {
    pub subject: &'static Subject,
    /// [`Syntax::Css`] stands for CSS mode.
    pub syntax: Syntax,
    pub text: &'a str,
    pub variables: &'a [(String, String)],
    pub inside: Option<&'a str>,
}

impl Syntax {
    /// What the file that is compiled is called.
    pub(crate) fn input_name(self) -> &'static str {
        match self {
            Self::Scss => "input.scss",
            Self::Indented => "input.sass",
            Self::Css => "input.css",
        }
    }
}

impl Mode {
    pub const BOTH: [Self; 2] = [Self::Sass, Self::Css];

    pub fn of(syntax: Syntax) -> Self {
        match syntax {
            Syntax::Css => Self::Css,
            Syntax::Scss | Syntax::Indented => Self::Sass,
        }
    }
}

impl fmt::Display for Mode {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}

impl Start {
    pub fn rule(&self, mode: Mode) -> &str {
        match self {
            Self::Subject(subject) => subject.rule(mode),
            Self::Rule(rule) => rule,
        }
    }
}

impl Case {
    pub fn expectation(&self, mode: Mode, edition: Option<&str>) -> Option<&Expectation> {
        let mut lineage = edition.into_iter().flat_map(crate::spec::edition_lineage);
        let of_edition = lineage.find_map(|name| self.editions.get(name));
        of_edition.unwrap_or(&self.expected).get(&mode)
    }

    pub fn syntax_in(&self, mode: Mode) -> Syntax {
        match mode {
            Mode::Sass => self.syntax,
            Mode::Css => Syntax::Css,
        }
    }

    /// The production that reads the input.
    pub fn rule_in(&self, mode: Mode) -> &str {
        self.start.rule(mode)
    }

    /// The input as a compiler can be asked about it, unless the case starts from a bare rule.
    pub fn fragment(&self, mode: Mode) -> Option<Fragment<'_>> {
        let Start::Subject(subject) = self.start else {
            return None;
        };
        Some(Fragment {
            variables: &self.variables,
            inside: self.inside.as_deref(),
            ..Fragment::new(subject, self.syntax_in(mode), &self.input)
        })
    }
}

impl<'a> Fragment<'a> {
    pub fn new(subject: &'static Subject, syntax: Syntax, text: &'a str) -> Self {
        Self {
            subject,
            syntax,
            text,
            variables: &[],
            inside: None,
        }
    }
}
