//! One case of a sass-spec suite: its input, its options and what it expects.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Deserialize;

use super::suite::{INPUTS, Role, Suite, join, split};
use super::{Outcome, Syntax};
use crate::text::{Error, Place};

/// A case at the top of a project has all of that beside it.
const MAX_OTHER_FILES: usize = 50;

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

const OPTIONS: [&str; 4] = [":todo", ":warning_todo", ":ignore_for", ":precision"];

/// The lists of `options.yml` that an implementation can be on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Todo,
    WarningTodo,
    Ignore,
}

impl Mark {
    pub(super) const STILL_TO_DO: [Self; 2] = [Self::Todo, Self::WarningTodo];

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

impl Suite {
    /// A note for each key that means nothing, in the `options.yml` files that `is_used`.
    pub(super) fn unknown_options(&self, is_used: impl Fn(&str) -> bool) -> Vec<String> {
        let mut notes = Vec::new();
        for path in self
            .paths()
            .filter(|it| split(it).1 == "options.yml" && is_used(split(it).0))
        {
            // A file that can't be read is reported by its cases.
            let source = self.text(path).ok().flatten().unwrap_or_default();
            let Ok(yaml) = super::yaml::Document::parse(path, &source) else {
                continue;
            };
            for (key, _) in yaml.entries(&yaml.root, "").unwrap_or_default() {
                let name = key.text().unwrap_or_default();
                let hint =
                    match similar::get_close_matches(&*name.to_lowercase(), &OPTIONS, 1, 0.7)[..] {
                        _ if OPTIONS.contains(&name) => continue,
                        [likely] => format!("did you mean `{likely}:`?"),
                        _ => format!("the options are {}", OPTIONS.join(", ")),
                    };
                let place = self.place(path, key.line);
                notes.push(format!(
                    "{place}: `{name}` is no option, and is ignored; {hint}"
                ));
            }
        }
        notes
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
    pub fn new(suite: &Arc<Suite>, folder: &str) -> Self {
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
        self.suite.has(&self.path(name))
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

    /// Its other files, by their paths from its folder. Those of a case within it are left out.
    pub fn other_files(&self) -> BTreeMap<String, String> {
        let start = self.path("x").len() - 1;
        let is_nested = |path: &str| {
            let folders = path.match_indices('/').map(|(at, _)| &path[..at]);
            let mut inner = folders.filter(|it| it.len() >= start);
            inner.any(|it| {
                INPUTS
                    .iter()
                    .any(|name| self.suite.file(&join(it, name)).is_some())
            })
        };
        let is_source = |path: &&str| {
            Role::of(split(path).1) == Role::Other
                && Syntax::from_extension(&crate::text::extension(path.as_ref())).is_some()
                && !is_nested(path)
        };
        let read = |path: &str| {
            let text = String::from_utf8_lossy(&self.suite.bytes(path).ok()?).into_owned();
            Some((path[start..].to_owned(), text))
        };
        let paths = self.suite.paths_under(&self.folder).filter(is_source);
        paths.take(MAX_OTHER_FILES).filter_map(read).collect()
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
