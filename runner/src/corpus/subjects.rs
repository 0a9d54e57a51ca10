//! The subjects of `spec/subjects.yaml`: what a case can be about, and how it reaches a compiler.

use std::collections::{BTreeMap, HashMap};
use std::sync::{LazyLock, OnceLock};

use regex::Regex;
use serde::Deserialize;

use super::{Mode, Syntax};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Subject {
    #[serde(skip)]
    pub name: String,
    sass: Reading,
    css: Reading,
    /// The procedure that gives a fragment's output.
    pub output: Option<String>,
    /// A fragment that every compiler accepts, which shows that a carrier works.
    pub sample: String,
    /// The fragments of which a compiler's acceptance means anything.
    pub askable: Option<Pattern>,
    carriers: HashMap<Syntax, Vec<Step>>,
    #[serde(default)]
    printers: HashMap<Syntax, Printer>,
    /// Captures the output in a printer's CSS, once for each level of nesting.
    pub extract: Option<Pattern>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Reading {
    rule: String,
}

/// One stylesheet that a fragment is put in.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Step {
    pub text: String,
    /// The stylesheet's syntax, where it is not the fragment's.
    pub syntax: Option<Syntax>,
    when: Option<Pattern>,
    unless: Option<Pattern>,
    /// Turns the step around: it is given each start of the fragment that ends in this character,
    /// and if one compiles, the fragment ended there.
    pub prefixes: Option<char>,
    pub evaluated: Option<Evaluated>,
    /// Productions that stand for what a compiler checks of the parts that it does not evaluate.
    pub unevaluated: Option<String>,
}

/// How to tell syntax errors from others, in a step that evaluates the fragment.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Evaluated {
    /// Statements that fail when evaluated. To fail on one, a compiler must have parsed the rest.
    pub probes: Vec<String>,
    /// What a probe must be reached before, and what it must not, for it to count.
    pub sound: String,
    pub broken: Vec<String>,
    /// The fragments that may be valid and still fail. Any other fails only over its syntax.
    pub fallible: Pattern,
    /// The fragments that name something which may not exist.
    pub names: Pattern,
    /// The productions that compilers parse only as they evaluate them, and the subject of each.
    #[serde(default)]
    pub parsed_late: BTreeMap<String, String>,
    /// The fragments whose evaluation may never end, which are only parsed.
    endless: Option<Pattern>,
    /// Whether a fragment that parses and then fails is accepted, and not inconclusive.
    #[serde(default)]
    pub parsed_is_enough: bool,
}

/// The stylesheet whose CSS holds a fragment's output.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Printer {
    pub text: String,
    pub inside: Option<String>,
    pub syntax: Option<Syntax>,
}

/// A regular expression that is compiled on first use, to keep start-up cheap.
#[derive(Debug, Deserialize)]
#[serde(transparent)]
pub(crate) struct Pattern {
    source: String,
    #[serde(skip)]
    compiled: OnceLock<Regex>,
}

static SUBJECTS: LazyLock<Vec<Subject>> = LazyLock::new(|| {
    let subjects: BTreeMap<String, Subject> =
        serde_yaml::from_str(include_str!("../../../spec/subjects.yaml"))
            .expect("spec/subjects.yaml is bundled and tested");
    let named = |(name, subject)| Subject { name, ..subject };
    subjects.into_iter().map(named).collect()
});

impl Subject {
    pub fn all() -> &'static [Self] {
        &SUBJECTS
    }

    /// The subject of this name, or a message that lists the names.
    pub fn named(name: &str) -> Result<&'static Self, String> {
        let found = Self::all().iter().find(|it| it.name == name);
        found.ok_or_else(|| {
            let names: Vec<_> = Self::all().iter().map(|it| it.name.as_str()).collect();
            let names = names.join(", ");
            format!("unknown subject `{name}`; the subjects are {names}")
        })
    }

    /// The subject of spec examples and sass-spec cases.
    pub fn stylesheet() -> &'static Self {
        Self::named("stylesheet").expect("spec/subjects.yaml is bundled and tested")
    }

    /// Whether a case can put this subject `inside` another of its kind.
    pub fn nests(&self) -> bool {
        self.printers.values().any(|it| it.inside.is_some())
    }

    /// Whether a compiler's answer is about this fragment as one of this subject.
    pub fn can_ask_about(&self, fragment: &str) -> bool {
        (self.askable.as_ref()).is_none_or(|it| it.regex().is_match(fragment))
    }

    /// The production that reads this subject in a mode.
    pub fn rule(&self, mode: Mode) -> &str {
        match mode {
            Mode::Sass => &self.sass.rule,
            Mode::Css => &self.css.rule,
        }
    }

    /// The syntax in which a fragment of `syntax` is carried.
    pub fn carried_as(&self, syntax: Syntax) -> Syntax {
        if self.carriers.contains_key(&syntax) {
            syntax
        } else {
            Syntax::Scss
        }
    }

    pub fn steps(&self, syntax: Syntax) -> &[Step] {
        &self.carriers[&self.carried_as(syntax)]
    }

    pub fn printer(&self, syntax: Syntax) -> Option<&Printer> {
        self.printers.get(&self.carried_as(syntax))
    }
}

impl Evaluated {
    pub fn is_endless(&self, fragment: &str) -> bool {
        (self.endless.as_ref()).is_some_and(|it| it.regex().is_match(fragment))
    }
}

impl Step {
    /// Whether it holds the fragment in a string, so that only evaluation reads it.
    pub fn quotes(&self) -> bool {
        !self.text.contains("<input>")
    }

    pub fn applies_to(&self, fragment: &str) -> bool {
        let matches = |pattern: &Pattern| pattern.regex().is_match(fragment);
        self.when.as_ref().is_none_or(matches) && !self.unless.as_ref().is_some_and(matches)
    }
}

impl Pattern {
    pub fn regex(&self) -> &Regex {
        let compile =
            || Regex::new(&self.source).expect("spec/subjects.yaml is bundled and tested");
        self.compiled.get_or_init(compile)
    }
}

#[cfg(test)]
mod tests {
    use super::{Mode, Regex, Subject, Syntax};
    use crate::reference::Language;

    #[test]
    fn every_subject_can_be_carried_and_printed_in_every_syntax() {
        let language = Language::load(&[], None).unwrap();
        for subject in Subject::all() {
            let mut patterns = vec![subject.askable.as_ref(), subject.extract.as_ref()];
            for syntax in Syntax::ALL {
                let is_valid = |subject: &Subject, text: &str| {
                    language.accepts(subject.rule(Mode::of(syntax)), syntax, text) == Ok(true)
                };
                assert!(is_valid(subject, &subject.sample), "{}", subject.name);
                let steps = subject.steps(syntax);
                assert!(steps.iter().any(|it| it.applies_to(&subject.sample)));
                assert_eq!(subject.printer(syntax).is_some(), subject.output.is_some());
                for step in steps {
                    assert!(step.text.contains("input>"), "{}", step.text);
                    patterns.extend([step.when.as_ref(), step.unless.as_ref()]);
                    let Some(it) = &step.evaluated else { continue };
                    patterns.extend([Some(&it.fallible), Some(&it.names), it.endless.as_ref()]);
                    assert!(is_valid(Subject::stylesheet(), &it.sound));
                    assert!(
                        !it.broken
                            .iter()
                            .any(|it| is_valid(Subject::stylesheet(), it))
                    );
                    for (production, subject) in &it.parsed_late {
                        language.start(production).unwrap();
                        Subject::named(subject).unwrap();
                    }
                }
            }
            for pattern in patterns.into_iter().flatten() {
                Regex::new(&pattern.source).unwrap();
            }
        }
    }
}
