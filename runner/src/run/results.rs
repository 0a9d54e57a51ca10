//! The results file of `run`: all that a report is made from. See `docs/formats.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::compiler::{Driver, Sent};
use crate::corpus::{Mode, Outcome, Syntax};

const ERRATA: &str = "spec/errata.md#";

/// One run of one implementation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Results {
    pub format: u32,
    pub implementation: Identity,
    /// When the run started, in RFC 3339 and UTC.
    #[serde(default)]
    pub date: String,
    #[serde(default)]
    pub seconds: f64,
    /// The edition that was asked for; none means the default.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub edition: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shard: Option<Shard>,
    /// What the shards of one run share.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub run_id: Option<String>,
    /// The corpora of which only a part was chosen.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub partial: BTreeSet<Corpus>,
    pub results: Vec<CaseResult>,
}

/// What was checked.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Identity {
    pub name: String,
    pub version: String,
    /// `cli`, `embedded`, `lines` or `in-process`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub protocol: Option<String>,
    /// Whether it was asked for verdicts alone.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub parses_only: bool,
}

impl Identity {
    /// Its name and version.
    pub fn title(&self) -> String {
        crate::text::printable(format!("{} {}", self.name, self.version).trim()).into_owned()
    }

    pub fn of(driver: &Driver) -> Self {
        Self {
            name: driver.name.clone(),
            version: driver.version.clone(),
            protocol: driver.protocol().map(str::to_owned),
            parses_only: driver.abilities.parses_only && driver.as_reference().is_none(),
        }
    }
}

/// How one case did in one mode.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct CaseResult {
    pub id: String,
    pub mode: Mode,
    pub status: Status,
    /// Behind `known-failure`: `fail`, `crash`, `timeout` or `error`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cause: Option<Status>,
    /// How the outcome differed, where the status or the cause is `fail`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub kind: Option<Kind>,
    /// What happened, where the outcomes don't tell.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// Why a failure is known: the baseline's reason, or the erratum.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    #[serde(default)]
    pub corpus: Corpus,
    #[serde(default)]
    pub area: String,
    /// The case's file and line.
    #[serde(default)]
    pub path: String,
    #[serde(default)]
    pub line: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub subject: Option<String>,
    /// The syntax that the input was read in.
    #[serde(default)]
    pub syntax: Syntax,
    #[serde(default)]
    pub input: String,
    /// The other stylesheets of a suite's case, by their paths.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub files: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub variables: Vec<(String, String)>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub inside: Option<String>,
    /// The stylesheet that a failure is about, where that is more than `input`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sent: Option<Sent>,
    /// What the reference parser has against an input that was wrongly accepted.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub objection: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expected: Option<Outcome>,
    /// Given where there is an outcome and it is not the expected one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub actual: Option<Outcome>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rule: Option<Rule>,
    /// The shell command that runs this case alone.
    #[serde(default)]
    pub command: String,
}

/// The production of the spec that a case is about.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Rule {
    pub name: String,
    pub path: String,
    pub line: usize,
}

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Status {
    Pass,
    Fail,
    Crash,
    Timeout,
    /// It failed, as the baseline or an erratum says.
    KnownFailure,
    /// It passed, though it is listed as failing.
    Fixed,
    Todo,
    Skip,
    /// The case is broken, or the answer says nothing about it.
    #[default]
    Error,
}

/// How an outcome differs from the expected one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Kind {
    UnexpectedError,
    UnexpectedSuccess,
    /// The CSS, or a case's `output`.
    Css,
    Tree,
    ErrorPlace,
    ErrorText,
    Warning,
}

/// Whose case it is.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Corpus {
    /// YAML cases and the examples of spec pages.
    #[default]
    Ours,
    /// A suite in the format of sass-spec.
    Official,
    /// The entries of `compare`.
    Projects,
}

/// One of several parts of a run, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Shard {
    pub index: u32,
    pub count: u32,
}

impl Results {
    /// Whether the run should leave CI green.
    pub fn is_success(&self) -> bool {
        !self.results.iter().any(|it| it.status.fails_the_run())
    }

    pub fn count_by_status(&self) -> BTreeMap<Status, usize> {
        let mut counts = BTreeMap::new();
        for result in &self.results {
            *counts.entry(result.status).or_default() += 1;
        }
        counts
    }
}

impl CaseResult {
    /// The heading in `spec/errata.md` that excuses it. Such a result counts in no rate.
    pub fn erratum(&self) -> Option<&str> {
        let reason = self.reason.as_deref()?;
        (reason.strip_prefix(ERRATA)).filter(|_| self.status == Status::KnownFailure)
    }

    /// The error that the case expects, or else the reference parser's.
    pub fn due_error(&self) -> Option<&str> {
        let expected = self.expected.as_ref().and_then(|it| it.error.as_deref());
        expected.or(self.objection.as_deref())
    }

    pub(super) fn excuse_as_erratum(&mut self, heading: &str) {
        self.excuse(Some(format!("{ERRATA}{heading}")));
    }

    /// The status as it would be with no baseline and no errata.
    pub fn bare_status(&self) -> Status {
        match self.status {
            Status::KnownFailure => self.cause.unwrap_or(Status::Fail),
            Status::Fixed => Status::Pass,
            status => status,
        }
    }

    /// What tests, reports and baselines call it: the id, with the mode where a case can have two.
    pub fn name(&self) -> String {
        match self.corpus {
            Corpus::Ours => format!("{}::{}", self.id, self.mode),
            Corpus::Official | Corpus::Projects => self.id.clone(),
        }
    }
}

impl Status {
    pub fn is_failure(self) -> bool {
        matches!(self, Self::Fail | Self::Crash | Self::Timeout | Self::Error)
    }

    pub fn fails_the_run(self) -> bool {
        self.is_failure() || self == Self::Fixed
    }
}

impl Kind {
    /// Whether only the messages differ, which most compilers don't aim to match.
    pub fn is_wording(self) -> bool {
        matches!(self, Self::ErrorText | Self::Warning)
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::UnexpectedError => "unexpected error",
            Self::UnexpectedSuccess => "unexpected success",
            Self::Css => "different CSS",
            Self::Tree => "different tree",
            Self::ErrorPlace => "different place of error",
            Self::ErrorText => "different error text",
            Self::Warning => "different warning",
        }
    }
}

impl Shard {
    /// Whether a case belongs to this shard. Only its id decides, so new cases move no others.
    pub fn holds(self, id: &str) -> bool {
        // FNV-1a, spelled out because the split may never change between releases.
        let hash = id.bytes().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
        });
        (hash ^ (hash >> 32)) % u64::from(self.count) == u64::from(self.index - 1)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (index, count) = text.split_once('/').unwrap_or_default();
        match (index.parse(), count.parse()) {
            (Ok(index @ 1..), Ok(count)) if index <= count => Ok(Self { index, count }),
            _ => Err("expected I/N with I from 1 to N, such as 2/4"),
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}
