//! What the history keeps of one night. See `docs/formats.md`.

use std::collections::{BTreeMap, BTreeSet};

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};

use crate::compare::Standing;
use crate::corpus::Mode;
use crate::report::marks::{Group, Tally};
use crate::run::{CaseResult, Corpus};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(in crate::report) struct Night {
    pub format: u32,
    pub date: DateTime<Utc>,
    /// The digest of its [`CaseList`].
    pub cases: String,
    pub runs: Vec<Entry>,
}

/// One compiler on one night.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    /// What ties its runs together from night to night, and names its files.
    pub id: String,
    pub title: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub version: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub edition: Option<String>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub date: String,
    /// Why it did not run, or did not run everything.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub problem: Option<String>,
    pub totals: BTreeMap<Group, Tally>,
    /// A mark for each case of the list, packed.
    pub marks: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fuzz: Option<Fuzz>,
    /// What `fuzz --against` found.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub programs: Option<Fuzz>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub parses_only: bool,
    /// The corpora of which it ran only a part.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub partial: BTreeSet<Corpus>,
    /// The status that `compare` gave each project.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub projects: BTreeMap<String, Standing>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Fuzz {
    /// How many findings there were. Only the first few are kept.
    #[serde(default)]
    pub found: usize,
    /// The command that hunts the same way.
    #[serde(default)]
    pub command: String,
    pub findings: Vec<Finding>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Finding {
    pub kind: String,
    pub mode: Mode,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub subject: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub syntax: Option<String>,
    pub input: String,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub files: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub features: Vec<String>,
    /// The name of the production at fault. What the compiler said may hold paths, and is not kept.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rule: Option<String>,
}

/// The cases of a night, in the order of its marks. Nights with the same cases share one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(in crate::report) struct CaseList {
    pub format: u32,
    /// Each is `CORPUS/ID/MODE`, with the parts that it shares with the last replaced by their count.
    pub cases: Vec<String>,
}

impl Entry {
    pub fn ran(&self) -> bool {
        !self.name.is_empty()
    }
}

impl CaseResult {
    /// As a [`CaseList`] has it.
    pub(in crate::report) fn key(&self) -> String {
        let corpus = if self.corpus == Corpus::Official {
            "official"
        } else {
            "ours"
        };
        format!("{corpus}/{}/{}", self.id, self.mode)
    }
}

impl CaseList {
    pub fn new<'a>(cases: impl Iterator<Item = &'a CaseResult>) -> Self {
        let mut last = Vec::new();
        let shorten = |case: &'a CaseResult| {
            let parts: Vec<_> = case.key().split('/').map(str::to_owned).collect();
            let shared = parts
                .iter()
                .zip(&last)
                .take_while(|(a, b)| a == b)
                .count()
                .min(parts.len() - 1);
            let line = format!("{shared} {}", parts[shared..].join("/"));
            last = parts;
            line
        };
        Self {
            format: 1,
            cases: cases.map(shorten).collect(),
        }
    }

    /// Each case in full.
    pub fn keys(&self) -> impl Iterator<Item = String> {
        let mut parts = Vec::new();
        self.cases.iter().map(move |line| {
            let (shared, rest) = line.split_once(' ').unwrap_or_default();
            parts.truncate(shared.parse().unwrap_or_default());
            parts.extend(rest.split('/'));
            parts.join("/")
        })
    }

    /// Its name, which also shows whether a file still holds it.
    pub fn digest(&self) -> String {
        let json = serde_json::json!(self.cases).to_string();
        sha1_smol::Sha1::from(json).digest().to_string()[..16].to_owned()
    }
}

/// The moment that a date of RFC 3339 names.
pub(in crate::report) fn instant(date: &str) -> Option<DateTime<Utc>> {
    DateTime::parse_from_rfc3339(date)
        .ok()
        .map(|it| it.to_utc())
}

/// Whether a text can stand as it is in a file name and in a URL.
pub(crate) fn is_id(text: &str) -> bool {
    let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || "-._".contains(c);
    text.len() <= 80
        && text.starts_with(|c: char| c.is_ascii_alphanumeric())
        && text.chars().all(is_plain)
}
