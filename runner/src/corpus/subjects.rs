//! The subjects of `spec/subjects.yaml`: what a case can be about.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::Mode;

#[derive(Debug, Deserialize)]
pub(crate) struct Subject {
    #[serde(skip)]
    pub name: String,
    sass: Reading,
    css: Reading,
    /// The procedure that gives a fragment's output.
    pub output: Option<String>,
}

#[derive(Debug, Deserialize)]
struct Reading {
    rule: String,
}

static SUBJECTS: LazyLock<Vec<Subject>> = LazyLock::new(|| {
    let subjects: BTreeMap<String, Subject> =
        serde_yaml::from_str(include_str!("../../../spec/subjects.yaml"))
            .expect("spec/subjects.yaml is part of the binary, and every test reads it");
    let named = |(name, subject)| Subject { name, ..subject };
    subjects.into_iter().map(named).collect()
});

impl Subject {
    pub fn all() -> &'static [Self] {
        &SUBJECTS
    }

    /// The subject of this name, or a message that lists the names.
    pub fn named(name: &str) -> Result<&'static Self, String> {
        Self::all()
            .iter()
            .find(|it| it.name == name)
            .ok_or_else(|| {
                let names: Vec<_> = Self::all().iter().map(|it| it.name.as_str()).collect();
                let names = names.join(", ");
                format!("unknown subject `{name}`; the subjects are {names}")
            })
    }

    /// Whether a case can put this subject `inside` another of its kind.
    pub fn nests(&self) -> bool {
        self.name == "media-query"
    }

    /// The production that reads this subject in a mode.
    pub fn rule(&self, mode: Mode) -> &str {
        match mode {
            Mode::Sass => &self.sass.rule,
            Mode::Css => &self.css.rule,
        }
    }
}
