//! What a search found. See `docs/fuzzing.md`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Serialize;

use super::judge::Kind;
use super::known::Use;
use crate::corpus::{Mode, Start, Syntax};
use crate::generate::Target;
use crate::generate::case_text::{Generated, heading};
use crate::reference::Language;
use crate::run::Identity;
use crate::text::{Place, printable};

#[derive(Debug, Serialize)]
pub(crate) struct Report {
    pub format: u32,
    pub implementation: Identity,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub oracle: Option<Identity>,
    pub seed: u64,
    pub seconds: f64,
    pub interrupted: bool,
    #[serde(flatten)]
    pub tally: Tally,
    /// With an oracle: the built-ins and at-rules that were in no program that it compiled.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unreached: Option<Vec<String>>,
    pub baseline: Vec<Use>,
    pub findings: Vec<Finding>,
}

/// Counts of different inputs.
#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(crate) struct Tally {
    /// Those that the compiler was asked about. The counts below are parts of this, but for `avoided`.
    pub inputs: u64,
    /// Those that the reference parser accepts, or that the oracle compiles.
    pub valid: u64,
    pub inconclusive: u64,
    /// Disagreements that the baseline explains.
    pub known: u64,
    pub unexplained: u64,
    /// Disagreements that a second run did not repeat.
    pub unconfirmed: u64,
    /// Disagreements that still waited to be shrunk when time ran out.
    pub unexamined: u64,
    /// Those that the baseline expects to hang or crash, and which were not asked about.
    pub avoided: u64,
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Finding {
    pub kind: Kind,
    pub input: String,
    /// The other files that `input` loads.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub files: BTreeMap<String, String>,
    pub mode: Mode,
    pub subject: &'static str,
    pub syntax: Syntax,
    pub cause: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub features: Vec<String>,
    /// The production at fault.
    pub rule: String,
    #[serde(flatten)]
    pub place: Place,
    /// What the reference parser or the oracle, and the compiler say.
    pub expected: String,
    pub actual: String,
    /// How many inputs were shrunk to this cause.
    pub count: u64,
    /// False if time ran out first.
    pub shrunk: bool,
    /// Where it was saved, and the command that runs that.
    pub case: Option<PathBuf>,
    pub command: Option<String>,
    #[serde(skip)]
    pub(super) target: Target,
    #[serde(skip)]
    pub(super) gist: String,
    #[serde(skip)]
    pub(super) output: Option<String>,
    /// The compiler's message or output.
    #[serde(skip)]
    pub(super) said: String,
    /// A finding against an oracle, as a case of a suite.
    #[serde(skip)]
    pub(super) archive: Option<String>,
}

impl Finding {
    pub fn is_against_the_oracle(&self) -> bool {
        self.kind == Kind::OracleCrash
    }

    /// Whether `other` shows the same bug: it has the same cause, or only wraps this input.
    pub(super) fn covers(&self, other: &Self) -> bool {
        let wraps = self.gist == other.gist
            && self.subject != other.subject
            && self.input.len() > 2
            && other.input.contains(&self.input);
        self.kind == other.kind && (self.cause == other.cause || wraps)
    }

    /// Lower for the better witness of a cause.
    pub(super) fn rank(&self) -> impl Ord + use<> {
        (
            !self.shrunk,
            self.input.len() + self.files.values().map(String::len).sum::<usize>(),
            self.syntax as u8,
            self.input.clone(),
            self.subject,
        )
    }

    /// The same for a cause in every run, so that a later search replaces the file.
    pub fn file_name(&self) -> String {
        // FNV-1a, since the standard hashers may change between releases.
        let step = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        let hash = self.cause.bytes().fold(0x811c_9dc5, step);
        let extension = if self.archive.is_some() {
            "hrx"
        } else {
            "yaml"
        };
        format!("{}-{hash:08x}.{extension}", self.kind.name())
    }

    /// A file with this as its one case.
    pub fn to_case(&self, language: &Language) -> Option<String> {
        if self.archive.is_some() {
            return self.archive.clone();
        }
        let case = Generated {
            name: self.kind.name().to_owned(),
            about: &self.rule,
            input: &self.input,
            output: self.output.as_deref(),
        };
        let command = self.command.as_deref().unwrap_or_default();
        let remarks = format!(
            "Cause: {}\nThe compiler: {}\nTo reproduce: {command}",
            self.cause, self.actual
        );
        let remarks = printable(&remarks).replace(['\u{2028}', '\u{2029}', '\u{FEFF}'], " ");
        let remarks: String = remarks.lines().map(|line| format!("# {line}\n")).collect();
        let (start, syntax) = (Start::Subject(self.target.subject), self.target.syntax);
        Some(remarks + &heading(&start, syntax) + &case.to_yaml(language, &start, syntax)?)
    }
}
