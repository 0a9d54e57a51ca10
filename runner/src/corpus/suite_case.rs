//! One case of a sass-spec suite: its input, its options and what it expects.

use std::borrow::Cow;
use std::sync::Arc;

use serde::Deserialize;

use super::suite::{INPUTS, Suite, join};
use super::{Outcome, Syntax};
use crate::text::{Error, Place};

#[derive(Clone, Debug)]
pub(crate) struct SuiteCase {
    pub suite: Arc<Suite>,
    /// The case's folder below the suite's root.
    pub folder: String,
    /// The official id, such as `spec/css/comment/loud`.
    pub id: String,
    pub syntax: Syntax,
}

/// What the `options.yml` files at and above a case say.
#[derive(Debug, Default, Deserialize)]
pub(crate) struct Options {
    #[serde(rename = ":todo")]
    todo: Option<Vec<String>>,
    #[serde(rename = ":warning_todo")]
    warning_todo: Option<Vec<String>>,
    #[serde(rename = ":ignore_for")]
    ignore_for: Option<Vec<String>>,
    #[serde(rename = ":precision")]
    pub precision: Option<u32>,
}

/// The lists of `options.yml` that an implementation can be on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Todo,
    WarningTodo,
    Ignore,
}

impl Mark {
    pub(super) fn key(self) -> &'static str {
        match self {
            Self::Todo => ":todo",
            Self::WarningTodo => ":warning_todo",
            Self::Ignore => ":ignore_for",
        }
    }
}

impl Options {
    /// An entry need only contain the name, as `sass/dart-sass#1` does.
    pub fn has(&self, mark: Mark, implementation: &str) -> bool {
        let entries = match mark {
            Mark::Todo => &self.todo,
            Mark::WarningTodo => &self.warning_todo,
            Mark::Ignore => &self.ignore_for,
        };
        (entries.iter().flatten()).any(|entry| entry.contains(implementation))
    }

    fn inherit(&mut self, inner: Self) {
        for (outer, inner) in [
            (&mut self.todo, inner.todo),
            (&mut self.warning_todo, inner.warning_todo),
            (&mut self.ignore_for, inner.ignore_for),
        ] {
            outer
                .get_or_insert_default()
                .extend(inner.unwrap_or_default());
        }
        self.precision = inner.precision.or(self.precision);
    }
}

/// The names of the files that hold a case's expectation.
pub(super) struct Expectations {
    pub output: String,
    pub error: String,
    pub warning: String,
}

impl Expectations {
    /// Those of one implementation, or those that all share.
    pub fn of(implementation: Option<&str>) -> Self {
        let suffix = implementation.map_or(String::new(), |name| format!("-{name}"));
        Self {
            output: format!("output{suffix}.css"),
            error: format!("error{suffix}"),
            warning: format!("warning{suffix}"),
        }
    }
}

impl SuiteCase {
    pub(super) fn new(suite: &Arc<Suite>, folder: &str) -> Self {
        let syntax = match suite.file(&join(folder, "input.sass")) {
            Some(_) => Syntax::Indented,
            None => Syntax::Scss,
        };
        Self {
            suite: suite.clone(),
            folder: folder.to_owned(),
            id: join(&suite.name, folder),
            syntax,
        }
    }

    /// The path of one of the case's files below the suite's root.
    pub(super) fn path(&self, name: &str) -> String {
        join(&self.folder, name)
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.suite.file(&self.path(name)).is_some()
    }

    pub(super) fn text(&self, name: &str) -> Result<Option<String>, Error> {
        Ok(self.suite.text(&self.path(name))?.map(Cow::into_owned))
    }

    pub fn input_path(&self) -> String {
        self.path(self.syntax.input_name())
    }

    pub fn place(&self) -> Place {
        self.suite.place(&self.input_path(), 0)
    }

    pub fn input(&self) -> Result<Cow<'_, [u8]>, Error> {
        if INPUTS.iter().all(|name| self.has(name)) {
            let cause = "the case has both input.scss and input.sass";
            return Err(Error::at(self.place(), cause));
        }
        self.suite.bytes(&self.input_path())
    }

    pub fn options(&self) -> Result<Options, Error> {
        let mut options = Options::default();
        let ends = self.folder.match_indices('/').map(|(at, _)| at);
        for end in [0].into_iter().chain(ends).chain([self.folder.len()]) {
            let path = join(&self.folder[..end], "options.yml");
            let Some(source) = self.suite.text(&path)? else {
                continue;
            };
            let inner: Option<Options> = serde_yaml::from_str(&source).map_err(|cause| {
                let line = cause.location().map_or(1, |it| it.line());
                Error::at(
                    self.suite.place(&path, line),
                    format!("options.yml: {cause}"),
                )
            })?;
            options.inherit(inner.unwrap_or_default());
        }
        Ok(options)
    }

    /// The implementation's own expectation where it has one, else the shared one.
    pub fn expected(&self, implementation: &str) -> Result<Outcome, Error> {
        let (own, shared) = (
            Expectations::of(Some(implementation)),
            Expectations::of(None),
        );
        for names in [&own, &shared] {
            match (self.text(&names.output)?, self.text(&names.error)?) {
                (None, None) => {}
                (None, Some(error)) => return Ok(Outcome::rejection(error)),
                (Some(css), None) => {
                    let warning = self.text(&own.warning)?.or(self.text(&shared.warning)?);
                    return Ok(Outcome::compiled(css, warning.unwrap_or_default()));
                }
                (Some(_), Some(_)) => {
                    let cause = format!("the case has both {} and {}", names.output, names.error);
                    return Err(Error::at(self.place(), cause));
                }
            }
        }
        let cause = "the case has neither output.css nor error";
        Err(Error::at(self.place(), cause))
    }

    /// Whether the case has no expectation yet, which blessing would give it.
    pub fn is_new(&self, implementation: &str) -> bool {
        !self.has_any(None) && !self.has_any(Some(implementation))
    }

    pub fn has_own_expectation(&self, implementation: &str) -> bool {
        self.has_any(Some(implementation))
            || self.has(&Expectations::of(Some(implementation)).warning)
    }

    fn has_any(&self, implementation: Option<&str>) -> bool {
        let names = Expectations::of(implementation);
        self.has(&names.output) || self.has(&names.error)
    }
}
