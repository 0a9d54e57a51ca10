//! The reference parser, as something that cases are run on.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock};

use super::implementation::{Abilities, Implementation};
use super::{Acceptance, Answer, Failure, Input, Output, Rejection, Wanted, lock};
use crate::corpus::{Fragment, Mode, Step, Subject, Syntax};
use crate::reference::{self, EvaluationFailure, Language, OutputError, ParseError, Request};
use crate::spec;
use crate::text::Error;

/// The language is loaded on first use, since a suite on a real compiler may never need it.
pub(crate) struct Reference {
    documents: Vec<PathBuf>,
    edition: Option<String>,
    /// A page that is laid over all others.
    amendment: Option<String>,
    language: OnceLock<Result<Language, Error>>,
    /// By the `unevaluated` page of a carrier.
    unevaluated: Mutex<HashMap<String, Option<Arc<Language>>>>,
}

impl Reference {
    pub fn new(documents: &[PathBuf], edition: Option<&str>) -> Self {
        Self {
            documents: documents.to_vec(),
            edition: edition.map(str::to_owned),
            amendment: None,
            language: OnceLock::new(),
            unevaluated: Mutex::default(),
        }
    }

    pub fn language(&self) -> Result<&Language, Error> {
        let load = || Language::load(&self.documents, self.edition.as_deref());
        self.language
            .get_or_init(load)
            .as_ref()
            .map_err(Error::clone)
    }

    /// Whether its edition is this one, or a later one that builds on it.
    pub fn builds_on(&self, edition: &str) -> bool {
        spec::edition_lineage(self.edition.as_deref().unwrap_or(spec::DEFAULT_EDITION))
            .any(|it| it == edition)
    }

    /// The reference for the language that a page makes of this one.
    pub fn amended(&self, page: &str) -> Result<Self, Error> {
        let mut amended = Self::new(&self.documents, self.edition.as_deref());
        amended.amendment = Some(page.to_owned());
        amended.language = Ok(amended.load_with(None)?).into();
        Ok(amended)
    }

    /// Its language, with the `unevaluated` page of a carrier if one is given.
    fn load_with(&self, unevaluated: Option<&str>) -> Result<Language, Error> {
        let mut documents = spec::read_documents(&self.documents)?;
        let pages = [
            ("spec/subjects.yaml", unevaluated),
            ("`grammar`", self.amendment.as_deref()),
        ];
        for (name, text) in pages {
            documents.extend(text.map(|it| spec::Document::parse(name, it.to_owned())));
        }
        let language = Language::with_documents(documents, self.edition.as_deref())?;
        let problem = language.errors().next();
        problem.map_or(Ok(language), Err)
    }

    /// Whether a stylesheet passes the checks that a compiler makes before it evaluates anything.
    pub(super) fn passes_unevaluated(&self, step: &Step, source: &str, syntax: Syntax) -> bool {
        let laxer = step.unevaluated.as_ref().and_then(|page| {
            let load = || self.load_with(Some(page)).ok().map(Arc::new);
            let mut known = lock(&self.unevaluated);
            known.entry(page.clone()).or_insert_with(load).clone()
        });
        let rule = Subject::stylesheet().rule(Mode::of(syntax));
        let language = laxer.as_deref().or(self.language().ok());
        language.is_some_and(|it| it.accepts(rule, syntax, source) == Ok(true))
    }

    pub(super) fn accepts(&self, fragment: &Fragment) -> bool {
        let rule = fragment.subject.rule(Mode::of(fragment.syntax));
        let accepts = |it: &Language| it.accepts(rule, fragment.syntax, fragment.text) == Ok(true);
        self.language().is_ok_and(accepts)
    }

    /// The parts of a valid stylesheet that the production `name` reads.
    pub(super) fn parts(&self, source: &str, syntax: Syntax, name: &str) -> Vec<String> {
        let rule = Subject::stylesheet().rule(Mode::of(syntax));
        let Ok(Ok(parsed)) = self.language().map(|it| it.parse(rule, syntax, source)) else {
            return Vec::new();
        };
        let (mut parts, mut nodes) = (Vec::new(), vec![parsed.tree.root()]);
        while let Some(node) = nodes.pop() {
            match node.name() == name {
                true => parts.push(node.text().to_owned()),
                false => nodes.extend(node.children()),
            }
        }
        parts
    }

    /// The verdict on a fragment, and whatever else is wanted of an accepted one.
    pub fn ask(&self, fragment: &Fragment, wanted: Wanted) -> Answer {
        let rule = fragment.subject.rule(Mode::of(fragment.syntax));
        match self.parse(rule, fragment.syntax, fragment.text, wanted) {
            Answer::Accept(acceptance) if wanted.output => {
                self.evaluate(rule, fragment, acceptance)
            }
            answer => answer,
        }
    }

    fn evaluate(&self, rule: &str, fragment: &Fragment, acceptance: Acceptance) -> Answer {
        let (Ok(language), Some(procedure)) = (self.language(), &fragment.subject.output) else {
            return Answer::Inconclusive("not evaluated: the subject has no procedure".to_owned());
        };
        let request = Request {
            procedure,
            rule,
            syntax: fragment.syntax,
            input: fragment.text,
            variables: fragment.variables,
            inside: fragment.inside,
        };
        match reference::output(language, request) {
            Ok(text) => Answer::Accept(Acceptance {
                output: Some(text),
                ..acceptance
            }),
            Err(error) => error.into(),
        }
    }

    /// The verdict on a text that any production should read, and its tree if that is wanted.
    pub fn parse(&self, rule: &str, syntax: Syntax, text: &str, wanted: Wanted) -> Answer {
        let accept = || -> Result<Acceptance, ParseError> {
            let language = self.language()?;
            let (tree, warnings) = if wanted.tree {
                let parsed = language.parse(rule, syntax, text)?;
                (Some(parsed.tree.to_string()), parsed.warnings)
            } else {
                (None, language.check(rule, syntax, text)?)
            };
            Ok(Acceptance {
                tree,
                deprecations: warnings.into_iter().map(|it| it.deprecation).collect(),
                ..Acceptance::default()
            })
        };
        accept().map_or_else(Answer::from, Answer::Accept)
    }
}

impl Implementation for Arc<Reference> {
    fn protocol(&self) -> Option<&'static str> {
        None
    }

    fn abilities(&self) -> Abilities {
        Abilities {
            parses_only: true,
            ..Abilities::default()
        }
    }

    fn answer(&self, input: &Arc<Input>) -> Result<Output, Failure> {
        let source = input.source();
        let fragment = Fragment::new(Subject::stylesheet(), input.syntax(), &source);
        match self.ask(&fragment, Wanted::default()) {
            Answer::Reject(rejection) => Err(Failure::Error(rejection.message)),
            Answer::Inconclusive(cause) => Err(Failure::Unavailable(cause)),
            _ => Ok(Output::default()),
        }
    }

    fn as_reference(&self) -> Option<&Reference> {
        Some(self)
    }

    fn can_break(&self) -> bool {
        false
    }
}

impl From<ParseError> for Answer {
    fn from(error: ParseError) -> Self {
        match error {
            ParseError::Rejected(rejection) => Self::Reject(Rejection {
                message: rejection.headline,
                at: Some((rejection.line, rejection.column)),
                rule: Some((rejection.rule, rejection.place)),
            }),
            no_verdict => Self::Inconclusive(no_verdict.to_string()),
        }
    }
}

impl From<OutputError> for Answer {
    fn from(error: OutputError) -> Self {
        let message = error.to_string();
        match error {
            OutputError::FirstParse(error) => error.into(),
            // Its line and column are in the evaluated text, so they are no place in the fragment.
            OutputError::SecondParse {
                error: ParseError::Rejected(rejection),
                ..
            } => {
                let rule = Some((rejection.rule, rejection.place));
                Self::Reject(Rejection {
                    message,
                    at: None,
                    rule,
                })
            }
            OutputError::Evaluation(EvaluationFailure::Error(_)) => Self::reject(message),
            _ => Self::Inconclusive(message),
        }
    }
}
