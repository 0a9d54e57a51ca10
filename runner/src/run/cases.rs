//! Judges a YAML case or a spec example.

use super::{CaseResult, Kind, Rule, Runner, Status};
use crate::compiler::{Acceptance, Answer, DART_SASS, Wanted};
use crate::corpus::{Case, Mode, Outcome, Verdict};
use crate::text::Error;

impl Runner {
    /// Fills in `result`, and gives the outcome that there was.
    pub(super) fn judge_case(
        &self,
        case: &Case,
        mode: Mode,
        result: &mut CaseResult,
    ) -> Result<Option<Outcome>, Error> {
        let Some(expectation) = case.expectation(mode, self.settings.edition.as_deref()) else {
            result.status = Status::Skip;
            return Ok(None);
        };
        if self.driver.is_some() && case.fragment(mode).is_none() {
            result.status = Status::Skip;
            result.message = Some("only the reference parser can start from a rule".to_owned());
            return Ok(None);
        }
        let expected = self.checkable(&expectation.outcome);
        let wanted = Wanted {
            output: expected.output.is_some(),
            tree: expected.tree.is_some(),
        };
        let answer = match self.ask(case, mode, wanted) {
            Answer::Accept(parsed) if expected.evaluation.is_some() => {
                match self.ask(
                    case,
                    mode,
                    Wanted {
                        output: true,
                        ..wanted
                    },
                ) {
                    Answer::Reject(_) => Answer::Accept(Acceptance {
                        evaluation_fails: true,
                        ..parsed
                    }),
                    answer => answer,
                }
            }
            answer => answer,
        };
        result.rule = self.rule_of(case, mode, &expected, &answer)?;
        let actual = result.record(answer, &expected);
        result.expected = Some(expected);

        let on_dart_sass = self.driver.as_ref().is_some_and(|it| it.name == DART_SASS);
        match &expectation.erratum {
            Some(anchor) if on_dart_sass && result.status.is_failure() => {
                result.excuse(Some(format!("spec/errata.md#{anchor}")));
            }
            _ if case.varies && result.status == Status::Fail => {
                result.excuse(Some("the case varies".to_owned()));
            }
            _ => {}
        }
        Ok(actual)
    }

    fn ask(&self, case: &Case, mode: Mode, wanted: Wanted) -> Answer {
        match (&self.driver, case.fragment(mode)) {
            (Some(driver), Some(fragment)) if wanted.output => driver.output(&fragment),
            (Some(driver), Some(fragment)) => driver.verdict(&fragment),
            _ => self.ask_reference(case, mode, wanted),
        }
    }

    fn ask_reference(&self, case: &Case, mode: Mode, wanted: Wanted) -> Answer {
        match case.fragment(mode) {
            Some(fragment) => self.reference.ask(&fragment, wanted),
            None => (self.reference).parse(
                case.rule_in(mode),
                case.syntax_in(mode),
                &case.input,
                wanted,
            ),
        }
    }

    /// The parts of an outcome that this run looks at.
    fn checkable(&self, outcome: &Outcome) -> Outcome {
        let mut outcome = outcome.clone();
        if self.driver.is_some() {
            (outcome.tree, outcome.line, outcome.column) = (None, None, None);
        }
        if self.settings.ignore_warning_diffs {
            outcome.warning = None;
        }
        outcome
    }

    /// The production that the case is about, else the one that refuses it, else its subject's.
    fn rule_of(
        &self,
        case: &Case,
        mode: Mode,
        expected: &Outcome,
        answer: &Answer,
    ) -> Result<Option<Rule>, Error> {
        let language = self.reference.language()?;
        let defined = |name: &str| match language.grammar().find(name) {
            Some(production) => Ok(Rule::new(name.to_owned(), production.place.clone())),
            None => {
                let cause = format!("the production `{name}` is not defined");
                Err(Error::at(case.place.clone(), cause))
            }
        };
        let start = defined(case.rule_in(mode))?;
        language.start(&start.name)?;
        let refusing = match &case.about {
            Some(about) => return defined(about).map(Some),
            None if self.driver.is_none() => Rule::behind(answer),
            None if expected.verdict == Verdict::Reject => {
                Rule::behind(&self.ask_reference(case, mode, Wanted::default()))
            }
            None => None,
        };
        Ok(refusing.or(Some(start)))
    }
}

impl CaseResult {
    /// Takes its status from an answer, and gives the outcome if the answer is one.
    pub(super) fn record(&mut self, answer: Answer, expected: &Outcome) -> Option<Outcome> {
        let (status, message) = match answer {
            Answer::Accept(acceptance) => {
                return self.compare(accepted(acceptance, expected), expected);
            }
            Answer::Reject(rejection) => {
                let actual = Outcome {
                    line: rejection.at.map(|(line, _)| line),
                    column: rejection.at.map(|(_, column)| column),
                    ..Outcome::rejection(rejection.message)
                };
                return self.compare(actual, expected);
            }
            Answer::Inconclusive(message) => (Status::Error, message),
            Answer::Unaskable(message) => (Status::Skip, message),
            Answer::Crash(message) => (Status::Crash, message),
            Answer::Timeout => (Status::Timeout, "it did not finish in time".to_owned()),
        };
        (self.status, self.message) = (status, Some(message));
        None
    }

    fn compare(&mut self, actual: Outcome, expected: &Outcome) -> Option<Outcome> {
        // A YAML block scalar ends in a line break that is no part of the value.
        let differs = |expected: &Option<String>, actual: &Option<String>| {
            let trimmed =
                |text: &Option<String>| Some(text.as_ref()?.trim_end_matches('\n').to_owned());
            expected.is_some() && trimmed(expected) != trimmed(actual)
        };
        let is_elsewhere =
            |expected: Option<usize>, actual| expected.is_some() && expected != actual;
        self.kind = Kind::of_verdicts(expected.verdict, actual.verdict).or_else(|| {
            let is_misplaced = is_elsewhere(expected.line, actual.line)
                || is_elsewhere(expected.column, actual.column);
            let checks = [
                (
                    differs(&expected.evaluation, &actual.evaluation),
                    Kind::UnexpectedSuccess,
                ),
                (differs(&expected.output, &actual.output), Kind::Css),
                (differs(&expected.tree, &actual.tree), Kind::Tree),
                (is_misplaced, Kind::ErrorPlace),
                (differs(&expected.warning, &actual.warning), Kind::Warning),
            ];
            checks
                .into_iter()
                .find_map(|(fails, kind)| fails.then_some(kind))
        });
        self.status = self.kind.map_or(Status::Pass, |_| Status::Fail);
        self.actual = self.kind.map(|_| actual);
        self.actual.clone()
    }
}

impl Kind {
    pub(super) fn of_verdicts(expected: Verdict, actual: Verdict) -> Option<Self> {
        match (expected, actual) {
            (Verdict::Accept, Verdict::Reject) => Some(Self::UnexpectedError),
            (Verdict::Reject, Verdict::Accept) => Some(Self::UnexpectedSuccess),
            _ => None,
        }
    }
}

/// An acceptance as an outcome. A pinned warning need only be among those that were given.
fn accepted(acceptance: Acceptance, expected: &Outcome) -> Outcome {
    let given = &acceptance.deprecations;
    let warning = |pinned: &String| {
        let found = given.iter().find(|id| *id == pinned).or(given.first());
        found.map_or(Outcome::NO_WARNING, String::as_str).to_owned()
    };
    Outcome {
        warning: expected.warning.as_ref().map(warning),
        output: acceptance.output,
        evaluation: acceptance
            .evaluation_fails
            .then(|| Outcome::FAILS.to_owned()),
        tree: acceptance.tree,
        ..Outcome::default()
    }
}
