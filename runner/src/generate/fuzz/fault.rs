//! What a disagreement with an oracle comes down to: a symptom, and the features that show it.

use std::collections::BTreeSet;

use super::Finding;
use super::judge::Kind;
use crate::compare::{Contrast, Reduced, Standing};
use crate::compiler::{Failure, Output};
use crate::corpus::{Mode, Subject, Syntax};
use crate::features::{self, Feature};
use crate::generate::Target;
use crate::reference::Language;
use crate::run;
use crate::shrink::File;
use crate::triage::Complaint;

/// How many features a cause names.
const MAX_NAMED: usize = 5;

pub(super) struct Fault {
    kind: Kind,
    symptom: String,
    /// The most telling ones: built-ins and at-rules, or failing those, whatever else has a name.
    pub features: BTreeSet<Feature>,
    all_features: BTreeSet<Feature>,
}

impl Fault {
    pub fn of(contrast: &Contrast) -> Option<Self> {
        let gist = |it: &Result<_, Failure>| it.as_ref().err().map(|it| Complaint::of(it).gist);
        let (kind, symptom) = match (contrast.standing, contrast.kind) {
            _ if matches!(contrast.expected, Err(Failure::Crash(_))) => {
                (Kind::OracleCrash, gist(&contrast.expected))
            }
            (Standing::Crash, _) => (Kind::Crash, gist(&contrast.actual)),
            (Standing::Timeout, _) => (Kind::Timeout, None),
            (Standing::Fail, Some(run::Kind::UnexpectedError)) => {
                (Kind::WrongRejection, gist(&contrast.actual))
            }
            (Standing::Fail, _) => (Kind::WrongAcceptance, gist(&contrast.expected)),
            (Standing::Different, _) => (
                Kind::WrongOutput,
                Some(contrast.css.differences[0].kind.describe().to_owned()),
            ),
            _ => return None,
        };
        Some(Self {
            kind,
            symptom: symptom.unwrap_or_default(),
            features: BTreeSet::new(),
            all_features: BTreeSet::new(),
        })
    }

    pub fn within(self, language: &Language, files: &[File]) -> Self {
        let all_features = features::of_files(language, files);
        let up_to = |kind| -> BTreeSet<_> {
            let is_telling = |it: &&Feature| it.kind <= kind && !it.is_scaffolding();
            all_features.iter().filter(is_telling).cloned().collect()
        };
        let levels = [
            features::Kind::AtRule,
            features::Kind::Value,
            features::Kind::Production,
        ];
        let features = levels.into_iter().map(up_to).find(|it| !it.is_empty());
        Self {
            features: features.unwrap_or_default(),
            all_features,
            ..self
        }
    }

    pub fn is_grave(&self) -> bool {
        matches!(self.kind, Kind::Crash | Kind::Timeout | Kind::OracleCrash)
    }

    /// A crash is known by its place alone.
    pub fn is_placed(&self) -> bool {
        matches!(self.kind, Kind::Crash | Kind::OracleCrash)
    }

    /// Whether a program that has not been shrunk may show this fault again.
    pub fn may_explain(&self, whole: &Self) -> bool {
        (self.kind, &self.symptom) == (whole.kind, &whole.symptom)
            && (self.is_placed() || self.features.is_subset(&whole.all_features))
    }

    /// Whether another shrunk fault only adds to this one. One wrong value has many symptoms.
    pub fn covers(&self, other: &Self) -> bool {
        let is_of_builtin = self
            .features
            .iter()
            .any(|it| it.kind < features::Kind::AtRule);
        let is_wrong_value = self.kind == Kind::WrongOutput && other.kind == self.kind;
        self.may_explain(other)
            || is_wrong_value
                && (self.features == other.features
                    || is_of_builtin && self.features.is_subset(&other.features))
    }

    pub fn finding(&self, language: &Language, reduced: &Reduced, shrunk: bool) -> Finding {
        let Reduced {
            files, contrast, ..
        } = reduced;
        let (subject, syntax) = (Subject::stylesheet(), Syntax::of_path(files[0].0.as_ref()));
        let names: Vec<_> = self.features.iter().map(|it| it.name.clone()).collect();
        let mut listed = names[..names.len().min(MAX_NAMED)].join(", ");
        if names.len() > MAX_NAMED {
            listed += ", …";
        }
        let cause = match (&*listed, &*self.symptom) {
            (_, symptom) if self.is_placed() => symptom.to_owned(),
            (names, "") => names.to_owned(),
            (names, symptom) => format!("{names}: {symptom}"),
        };
        let whole = features::of_production(subject.rule(Mode::Sass));
        let (rule, place) = self
            .features
            .iter()
            .chain([&whole])
            .find_map(|it| it.definition(language))
            .unwrap_or_default();
        let told = |compiled: &Result<Output, Failure>| match compiled {
            Ok(output) => format!(
                "gives {}",
                output.css.split_whitespace().collect::<Vec<_>>().join(" ")
            ),
            Err(Failure::Crash(text)) => format!(
                "crashes: {}",
                text.trim().lines().take(6).collect::<Vec<_>>().join("\n")
            ),
            Err(failure @ Failure::Error(_)) => {
                format!("rejects it: {}", Complaint::of(failure).words)
            }
            Err(failure) => failure.to_string(),
        };
        Finding {
            kind: self.kind,
            input: files[0].1.clone(),
            files: files[1..].iter().cloned().collect(),
            mode: Mode::of(syntax),
            subject: &subject.name,
            syntax,
            cause,
            features: names,
            rule,
            place,
            expected: told(&contrast.expected),
            actual: told(&contrast.actual),
            count: 1,
            shrunk,
            case: None,
            command: None,
            target: Target { subject, syntax },
            gist: self.symptom.clone(),
            said: contrast
                .actual
                .as_ref()
                .map_or_else(Failure::to_string, |it| it.css.clone()),
            output: None,
            archive: None,
        }
    }
}
