//! The failures that a compiler is known to have. See `docs/formats.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::Path;

use super::{CaseResult, Kind, Status};
use crate::corpus::yaml::{Document, Node, Value, scalar};
use crate::corpus::{Selection, Test, split_mode};
use crate::text::{self, Error};

const HEADER: &str = "# Known failures. `sass-conform run --baseline FILE --update-baseline` keeps this file sorted.\n";
const STATUSES: [Status; 4] = [Status::Fail, Status::Crash, Status::Timeout, Status::Error];

#[derive(Debug, Default)]
pub(crate) struct Baseline {
    /// The implementation that it is for.
    pub implementation: Option<String>,
    /// By [`CaseResult::name`].
    entries: BTreeMap<String, Entry>,
    /// The comments before the first entry and after the last.
    comments: [String; 2],
    uses_crlf: bool,
}

#[derive(Debug)]
struct Entry {
    status: Status,
    /// How the outcome differs. An entry with none covers any difference.
    kind: Option<Kind>,
    reason: Option<String>,
    /// Whether the case may pass or fail from run to run.
    varies: bool,
    /// The comments above it, in it and beside it, which an update keeps.
    comments: String,
}

impl Baseline {
    /// Reads a baseline. One that is about to be written need not exist yet.
    pub fn read(path: &Path, may_be_missing: bool) -> Result<Self, Error> {
        if !path.exists() {
            let missing = "no such baseline; --update-baseline would make it";
            return may_be_missing
                .then(Self::default)
                .ok_or_else(|| Error::file(path, missing));
        }
        Self::parse(path, &text::read(path)?)
    }

    fn parse(path: &Path, saved: &str) -> Result<Self, Error> {
        let (shown, source) = (path.display().to_string(), text::normalize(saved));
        let yaml = Document::parse(&shown, &source)?;
        let fields = yaml.fields(
            &yaml.root,
            "a baseline",
            &["format", "implementation", "failures"],
        )?;
        yaml.check_format(&fields)?;
        let implementation =
            fields.read("implementation", |it| yaml.word(it, "`implementation`"))?;
        let nodes = fields.read("failures", |it| yaml.entries(it, "`failures`"))?;
        let nodes = nodes.unwrap_or_default();
        let start = yaml
            .root
            .entry("failures")
            .map_or(source.len(), |(key, _)| key.span.end);
        let mut baseline = Self {
            implementation: implementation.map(str::to_owned),
            uses_crlf: saved.contains("\r\n"),
            ..Self::default()
        };
        let mut read_to = start;
        for (key, value) in nodes {
            let rest = &source[value.span.end..];
            let beside = &rest[..rest.find('\n').unwrap_or(rest.len())];
            let above = source.get(read_to..key.span.start).unwrap_or_default();
            let comments = [above]
                .into_iter()
                .chain(gaps(&source, key, value))
                .chain([beside]);
            let comments = comments.map(|it| comments_in(it, "  ")).collect();
            read_to = value.span.end + beside.len();
            let name = key.text().unwrap_or_default().to_owned();
            baseline
                .entries
                .insert(name, Entry::read(&yaml, value, comments)?);
        }
        baseline.comments = [&source[..start], &source[read_to..]].map(|it| comments_in(it, ""));
        Ok(baseline)
    }

    /// Makes a listed failure a known one, and a listed pass a fixed one.
    pub fn apply(&self, result: &mut CaseResult) {
        let Some(entry) = self.entries.get(&result.name()) else {
            return;
        };
        if entry.covers(result) {
            result.excuse(entry.reason.clone());
        } else if let Some(kind) = entry.kind.filter(|_| result.status == Status::Fail) {
            result.message = Some(format!("the baseline lists it for: {}", kind.describe()));
        } else if result.status == Status::Pass && !entry.varies {
            result.status = Status::Fixed;
        }
    }

    /// Refuses the baseline of another implementation.
    pub fn check_owner(&self, path: &Path, name: &str) -> Result<(), Error> {
        match self.implementation.as_ref().filter(|owner| *owner != name) {
            Some(owner) => Err(Error::file(
                path,
                format!("this baseline is for {owner}, and the run is of {name}"),
            )),
            None => Ok(()),
        }
    }

    pub fn lists(&self, name: &str) -> bool {
        self.entries.contains_key(name)
    }

    /// The entries whose cases are gone. `path` is the baseline's own.
    pub fn stale(&self, selection: &Selection, path: &Path) -> Vec<String> {
        let ids = self.entries.keys().map(|name| split_mode(name).0);
        let gone = selection.gone(ids, path.parent().unwrap_or(path));
        let names = self
            .entries
            .keys()
            .filter(|name| gone.contains(split_mode(name).0));
        names.cloned().collect()
    }

    /// A note for each entry that names a case and can't match it.
    pub fn misspelt(&self, selection: &Selection) -> Vec<String> {
        let mut notes = BTreeMap::new();
        for test in &selection.tests {
            let (id, mode) = (test.id(), test.mode());
            let (wrong, right) = match test {
                Test::Suite(case) if !case.suite.is_bundled => {
                    (format!("{id}::{mode}"), id.to_owned())
                }
                _ => (id.to_owned(), format!("{id}::{mode}")),
            };
            if self.lists(&wrong) {
                notes.entry(wrong).or_insert(right);
            }
        }
        let note = |(wrong, right)| format!("`{wrong}` matches no test; did you mean `{right}`?");
        notes.into_iter().map(note).collect()
    }

    /// The same for the entries of `compare`, whose paths have many spellings.
    pub fn misspelt_paths<'a>(&self, names: impl Iterator<Item = &'a str>) -> Vec<String> {
        let loose = |name: &str| {
            let name = name.replace('\\', "/").to_lowercase();
            split_mode(&name).0.trim_start_matches("./").to_owned()
        };
        let names: BTreeSet<_> = names.collect();
        let by_spelling: BTreeMap<_, _> = names.iter().map(|it| (loose(it), it)).collect();
        let note = |wrong: &String| {
            let right = by_spelling.get(&loose(wrong))?;
            Some(format!(
                "`{wrong}` matches no entry; did you mean `{right}`?"
            ))
        };
        let unmatched = self
            .entries
            .keys()
            .filter(|it| !names.contains(it.as_str()));
        unmatched.filter_map(note).collect()
    }

    /// Writes a run's results to a baseline, and gives the number of its entries.
    pub fn update_file<'a>(
        path: &Path,
        implementation: &str,
        selection: &Selection,
        results: impl Iterator<Item = &'a mut CaseResult>,
    ) -> Result<usize, Error> {
        let mut results: Vec<_> = results.collect();
        let mut updated = Self::default();
        // Shards may update one file at once, so it is read again.
        text::update(path, |saved| {
            updated = saved.map_or(Ok(Self::default()), |it| Self::parse(path, it))?;
            for name in updated.stale(selection, path) {
                updated.entries.remove(&name);
            }
            results.iter().for_each(|result| updated.take_in(result));
            Ok(Some(updated.to_yaml(implementation)))
        })?;
        results.iter_mut().for_each(|result| updated.settle(result));
        Ok(updated.len())
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Makes a result what it is now that the baseline has taken it in.
    fn settle(&self, result: &mut CaseResult) {
        match result.status {
            Status::Fixed if result.message.is_none() => result.status = Status::Pass,
            Status::Fail => result.message = None,
            _ => {}
        }
        self.apply(result);
    }

    /// Whether an entry says nothing that an erratum on its case does not.
    fn is_needless(&self, name: &str) -> bool {
        (self.entries.get(name)).is_some_and(|it| !it.varies && it.comments.is_empty())
    }

    fn take_in(&mut self, result: &CaseResult) {
        if result.erratum().is_some() && self.is_needless(&result.name()) {
            self.entries.remove(&result.name());
        } else if result.status.is_failure() {
            let entry = self.entries.entry(result.name()).or_insert(Entry {
                status: result.status,
                kind: None,
                reason: None,
                varies: false,
                comments: String::new(),
            });
            (entry.status, entry.kind) = (result.status, result.kind.filter(|_| !entry.varies));
        } else if result.status == Status::Fixed {
            self.entries.remove(&result.name());
        } else if let (Some(cause), Some(entry)) =
            (result.cause, self.entries.get_mut(&result.name()))
        {
            // A crash that has become a plain failure may not come back unnoticed.
            if !entry.varies && !is_grave(cause) {
                (entry.status, entry.kind) = (cause, result.kind);
            }
        }
        if let Some(entry) = self.entries.get_mut(&result.name()) {
            entry.reason = entry.reason.take().or(result.reason.clone());
        }
    }

    pub fn to_yaml(&self, implementation: &str) -> String {
        let [header, footer] = &self.comments;
        let header = if header.is_empty() { HEADER } else { header };
        let implementation = word(implementation);
        let mut text = format!("{header}format: 1\nimplementation: {implementation}\nfailures:\n");
        for (name, entry) in &self.entries {
            let _ = writeln!(
                text,
                "{}  {}: {}",
                entry.comments,
                word(name),
                entry.to_yaml()
            );
        }
        text.push_str(footer);
        match self.uses_crlf {
            true => text.replace('\n', "\r\n"),
            false => text,
        }
    }
}

impl Entry {
    fn read(yaml: &Document, node: &Node, comments: String) -> Result<Self, Error> {
        let status = |node: &Node| {
            let known = (STATUSES.into_iter()).find(|it| node.text() == Some(&it.to_string()));
            known.ok_or_else(|| yaml.error(node, "a status must be fail, crash, timeout or error"))
        };
        if node.text().is_some() {
            return Ok(Self {
                status: status(node)?,
                kind: None,
                reason: None,
                varies: false,
                comments,
            });
        }
        let fields = yaml.fields(node, "an entry", &["status", "kind", "reason", "varies"])?;
        let kind = |node: &Node| {
            let kind = serde_yaml::from_str(yaml.word(node, "`kind`")?);
            kind.map_err(|cause| yaml.error(node, format!("`kind`: {cause}")))
        };
        Ok(Self {
            status: fields.read("status", status)?.unwrap_or(Status::Fail),
            kind: fields.read("kind", kind)?,
            reason: fields.read("reason", |it| yaml.source_text(it, "`reason`"))?,
            varies: (fields.read("varies", |it| yaml.flag(it, "`varies`"))?).unwrap_or_default(),
            comments,
        })
    }

    /// A crash or a hang where there was only a wrong answer is a new failure, and so is another
    /// kind of wrong answer.
    fn covers(&self, result: &CaseResult) -> bool {
        let is_alike = self.varies || self.kind.is_none() || self.kind == result.kind;
        result.status.is_failure()
            && (is_grave(self.status) || !is_grave(result.status) && is_alike)
    }

    fn to_yaml(&self) -> String {
        let reason = self
            .reason
            .as_ref()
            .map(|it| format!(", reason: {}", scalar(it)));
        let kind = self.kind.map(|it| format!(", kind: {it}"));
        let more = kind.unwrap_or_default()
            + &reason.unwrap_or_default()
            + if self.varies { ", varies: true" } else { "" };
        match more.as_str() {
            "" => self.status.to_string(),
            more => format!("{{status: {}{more}}}", self.status),
        }
    }
}

/// Crashes and hangs are one class, since a runaway ends as either, depending on the machine.
fn is_grave(status: Status) -> bool {
    matches!(status, Status::Crash | Status::Timeout)
}

fn word(text: &str) -> String {
    let is_plain = |c: char| c.is_alphanumeric() || "/-_.:".contains(c);
    match text.starts_with(char::is_alphanumeric)
        && text.chars().all(is_plain)
        && !text.ends_with(':')
    {
        true => text.to_owned(),
        false => scalar(text),
    }
}

/// The stretches of an entry that lie between its keys and values.
fn gaps<'a>(source: &'a str, key: &Node, value: &Node) -> Vec<&'a str> {
    let words: Vec<_> = match &value.value {
        Value::Map(entries) => entries
            .iter()
            .flat_map(|(key, value)| [key, value])
            .collect(),
        _ => vec![value],
    };
    let ends = [key]
        .into_iter()
        .chain(words.iter().copied())
        .map(|it| it.span.end);
    let starts = words.iter().map(|it| it.span.start).chain([value.span.end]);
    ends.zip(starts)
        .filter_map(|(from, to)| source.get(from..to))
        .collect()
}

/// The comments in a stretch of YAML that has no quoted text, a line each.
fn comments_in(text: &str, indent: &str) -> String {
    let comments = text
        .lines()
        .filter_map(|line| Some(&line[line.find('#')?..]));
    comments
        .map(|it| format!("{indent}{}\n", it.trim_end()))
        .collect()
}
