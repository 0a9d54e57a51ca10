//! The subjects of `spec/subjects.yaml`: what a case can be about, and how it reaches a compiler.

use std::collections::{BTreeMap, HashMap};
use std::path::PathBuf;
use std::sync::OnceLock;

use regex::Regex;
use serde::Deserialize;

use super::{Mode, Syntax};
use crate::spec::Document;
use crate::text::{self, Error};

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

const FILE_NAME: &str = "subjects.yaml";
const BUNDLED: &str = include_str!("../../../spec/subjects.yaml");

/// Cases and carriers refer to them for as long as the process lives.
static SUBJECTS: OnceLock<Vec<Subject>> = OnceLock::new();

fn bundled() -> BTreeMap<String, Subject> {
    serde_yaml::from_str(BUNDLED).expect("spec/subjects.yaml is bundled and tested")
}

fn listed(subjects: BTreeMap<String, Subject>) -> Vec<Subject> {
    let named = |(name, subject)| Subject { name, ..subject };
    subjects.into_iter().map(named).collect()
}

impl Subject {
    pub fn all() -> &'static [Self] {
        SUBJECTS.get_or_init(|| listed(bundled()))
    }

    /// The files of subjects among the paths of `--spec`: YAML files, and a folder's `subjects.yaml`.
    pub fn files_among(paths: &[PathBuf]) -> impl Iterator<Item = PathBuf> {
        paths.iter().filter_map(|path| match path.is_dir() {
            true => Some(path.join(FILE_NAME)).filter(|it| it.is_file()),
            false => text::is_yaml(path).then(|| path.clone()),
        })
    }

    /// Lays the subjects of those files over the bundled ones, before any is used.
    pub fn lay_over(paths: &[PathBuf]) -> Result<(), Error> {
        let mut subjects = None;
        for file in Self::files_among(paths) {
            let given: BTreeMap<String, Self> =
                serde_yaml::from_str(&text::read_normalized(&file)?)
                    .map_err(|cause| Error::file(&file, cause))?;
            let all = subjects.get_or_insert_with(bundled);
            all.extend(given);
            for (name, subject) in all.iter() {
                (subject.check(all))
                    .map_err(|cause| Error::file(&file, format!("{name}: {cause}")))?;
            }
        }
        match subjects.map(|it| SUBJECTS.set(listed(it))) {
            Some(Err(_)) => Err(Error::new("the subjects are in use, and can't be replaced")),
            _ => Ok(()),
        }
    }

    /// What the rest of the program takes for granted of a subject.
    fn check(&self, all: &BTreeMap<String, Self>) -> Result<(), String> {
        if !self.carriers.contains_key(&Syntax::Scss) || self.carriers.values().any(Vec::is_empty) {
            return Err(
                "`carriers` needs a step for `scss`, and for each other syntax that it names"
                    .to_owned(),
            );
        }
        if self.output.is_some() && self.extract.is_none() {
            return Err("`output` needs `extract`".to_owned());
        }
        if (Syntax::ALL.iter()).any(|it| self.printer(*it).is_some() != self.output.is_some()) {
            return Err(
                "`output` needs one of `printers` for each of `carriers`, and they need it"
                    .to_owned(),
            );
        }
        let mut patterns = vec![self.askable.as_ref(), self.extract.as_ref()];
        for step in self.carriers.values().flatten() {
            if !["<input>", "<quoted-input>"]
                .iter()
                .any(|it| step.text.contains(it))
            {
                return Err(format!("the step {:?} has no `<input>`", step.text));
            }
            let page = step
                .unevaluated
                .clone()
                .map(|it| Document::parse("unevaluated", it));
            if let Some(error) = page.and_then(|it| it.errors().next()) {
                return Err(error.to_string());
            }
            patterns.extend([step.when.as_ref(), step.unless.as_ref()]);
            if let Some(it) = &step.evaluated {
                // A part that had parts of its own could be asked about without end.
                let is_whole =
                    |name: &&String| all.get(*name).is_some_and(|it| !it.has_late_parts());
                if let Some(name) = it.parsed_late.values().find(|it| !is_whole(it)) {
                    return Err(format!(
                        "`parsed-late` names `{name}`, which is no subject or has such parts itself"
                    ));
                }
                patterns.extend([Some(&it.fallible), Some(&it.names), it.endless.as_ref()]);
            }
        }
        (patterns.into_iter().flatten()).try_for_each(|it| {
            Regex::new(&it.source)
                .map(drop)
                .map_err(|it| it.to_string())
        })
    }

    fn has_late_parts(&self) -> bool {
        let mut steps = self.carriers.values().flatten();
        steps.any(|it| {
            it.evaluated
                .as_ref()
                .is_some_and(|it| !it.parsed_late.is_empty())
        })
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
        let compile = || Regex::new(&self.source).expect("every subject is checked");
        self.compiled.get_or_init(compile)
    }
}

#[cfg(test)]
mod tests {
    use super::{Mode, Subject, Syntax};
    use crate::reference::Language;

    #[test]
    fn every_subject_can_be_carried_and_printed_in_every_syntax() {
        let language = Language::load(&[], None).unwrap();
        for subject in Subject::all() {
            assert_eq!(subject.check(&super::bundled()), Ok(()));
            for syntax in Syntax::ALL {
                let is_valid = |subject: &Subject, text: &str| {
                    language.accepts(subject.rule(Mode::of(syntax)), syntax, text) == Ok(true)
                };
                assert!(is_valid(subject, &subject.sample), "{}", subject.name);
                let steps = subject.steps(syntax);
                assert!(steps.iter().any(|it| it.applies_to(&subject.sample)));
                for step in steps {
                    let Some(it) = &step.evaluated else { continue };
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
        }
    }
}
