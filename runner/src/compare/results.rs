//! The results of `compare`. See `docs/formats.md`.

use std::collections::BTreeMap;
use std::time::Instant;

use serde::{Deserialize, Serialize};

use super::duel::Compiled;
use super::{Duel, Entry, Standing};
use crate::compiler::{Driver, Failure, Style};
use crate::corpus::{Outcome, Syntax, Verdict};
use crate::css::{Cosmetic, Group};
use crate::run::{CaseResult, Corpus, Identity, Kind, Status};
use crate::text;

/// How much of a message is kept.
const MAX_MESSAGE: usize = 4000;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Comparisons {
    pub format: u32,
    pub implementation: Identity,
    pub oracle: Identity,
    pub style: Style,
    pub results: Vec<Compared>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Compared {
    pub name: String,
    pub path: String,
    pub status: Standing,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub kind: Option<Kind>,
    /// `known-failure` or `fixed`, where the baseline lists it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub baseline: Option<Status>,
    pub seconds: f64,
    pub oracle_seconds: f64,
    /// Why each side gave no CSS.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub oracle_error: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub differences: Vec<Group>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub cosmetic: BTreeMap<Cosmetic, usize>,
    /// The `reduce` command for it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub command: Option<String>,
}

impl Duel<'_> {
    /// `flags` are those that choose the two sides, for the command that reduces a difference.
    pub fn compare(&self, entry: &Entry, flags: &[String]) -> Compared {
        let timed = |driver: &Driver| {
            let start = Instant::now();
            let compiled = match &entry.problem {
                Some(problem) => Err(Failure::Unavailable(problem.to_string())),
                None => driver.compile_file(&entry.path, &entry.load_paths, self.style),
            };
            (compiled, start.elapsed().as_millis() as f64 / 1000.0)
        };
        let ((expected, oracle_seconds), (actual, seconds)) =
            (timed(self.oracle), timed(self.compiler));
        let contrast = self.contrast(expected, actual);
        let error = |compiled: &Compiled| Some(message(compiled.as_ref().err()?));
        let path = text::slashed(&entry.path);
        let load_paths = entry
            .load_paths
            .iter()
            .map(|it| format!("--load-path={}", text::slashed(it)));
        let argument = if path.starts_with('-') {
            format!("./{path}")
        } else {
            path.clone()
        };
        let words = ["sass-conform".to_owned(), "reduce".to_owned(), argument]
            .into_iter()
            .chain(load_paths);
        Compared {
            name: entry.name.clone(),
            path,
            status: contrast.standing,
            kind: contrast.kind,
            baseline: None,
            seconds,
            oracle_seconds,
            error: error(&contrast.actual),
            oracle_error: error(&contrast.expected),
            differences: contrast.css.groups(),
            command: (contrast.standing.is_disagreement())
                .then(|| text::shell_words(words.chain(flags.to_vec()))),
            cosmetic: contrast.css.cosmetic,
        }
    }
}

/// A failure's text, without the warnings that came before it.
pub(super) fn message(failure: &Failure) -> String {
    let text = failure.to_string();
    let start = text
        .find("\nError:")
        .filter(|_| matches!(failure, Failure::Error(it) if !it.starts_with("Error:")));
    let text = text[start.unwrap_or_default()..].trim();
    text[..text.floor_char_boundary(MAX_MESSAGE)].to_owned()
}

impl Compared {
    /// As baselines and the reports for CI know a result.
    pub fn as_case(&self) -> CaseResult {
        let outcome = |error: &Option<String>| {
            error
                .clone()
                .map_or(Verdict::Accept.into(), Outcome::rejection)
        };
        let is_fail = self.status == Standing::Fail;
        let examples = self
            .differences
            .iter()
            .map(|it| format!("{} × {}", it.count, it.examples[0]));
        CaseResult {
            id: self.name.clone(),
            status: match self.status {
                Standing::Same | Standing::Equivalent => Status::Pass,
                Standing::Different | Standing::Fail => Status::Fail,
                Standing::Crash => Status::Crash,
                Standing::Timeout => Status::Timeout,
                Standing::Error => Status::Error,
            },
            kind: self.kind,
            message: match self.status {
                Standing::Different => Some(examples.collect::<Vec<_>>().join("\n")),
                Standing::Error => self.oracle_error.clone().or(self.error.clone()),
                _ => self.error.clone().filter(|_| !is_fail),
            },
            corpus: Corpus::Projects,
            area: "projects".to_owned(),
            path: self.path.clone(),
            line: 1,
            syntax: Syntax::of_path(self.path.as_ref()),
            expected: is_fail.then(|| outcome(&self.oracle_error)),
            actual: is_fail.then(|| outcome(&self.error)),
            command: self.command.clone().unwrap_or_default(),
            ..CaseResult::default()
        }
    }
}
