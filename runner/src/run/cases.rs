//! Runs a YAML case or a spec example.

use super::judge::{Rules, judge};
use super::{CaseResult, Kind, Rule, Runner, Status};
use crate::compiler::{Acceptance, Answer, DART_SASS, Question, Sent, Wanted};
use crate::corpus::{Case, Departure, Expectation, Mode, Outcome, Verdict};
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
        if !self.is_of_reference() && case.fragment(mode).is_none() {
            result.skip("only the reference parser can start from a rule");
            return Ok(None);
        }
        let expected = self.checkable(&expectation.outcome);
        let (answer, sent) = self.answer(case, mode, &expected);
        let of_reference = match expected.verdict {
            _ if self.is_of_reference() => Some(answer.clone()),
            Verdict::Reject => Some(self.ask_reference(case, mode, Wanted::default())),
            Verdict::Accept => None,
        };
        result.rule = self.rule_of(case, mode, of_reference.as_ref())?;
        let actual = result.record(judge(&expected, answer.clone(), Rules::CASE));
        result.explain(sent, of_reference);
        result.expected = Some(expected);
        match &expectation.erratum {
            Some(anchor) if self.does_as_dart_sass(expectation, answer, result) => {
                result.excuse_as_erratum(anchor);
            }
            _ if case.varies && result.status == Status::Fail => {
                result.excuse(Some("the case varies".to_owned()));
            }
            _ => {}
        }
        Ok(actual)
    }

    fn is_of_reference(&self) -> bool {
        self.driver.as_reference().is_some()
    }

    /// Whether a failure is the very departure from the spec that the case's erratum describes.
    fn does_as_dart_sass(&self, case: &Expectation, answer: Answer, result: &CaseResult) -> bool {
        if self.settings.ignores_errata || self.is_of_reference() || !result.status.is_failure() {
            return false;
        }
        match &case.instead {
            Some(Departure::Crash) => result.status == Status::Crash,
            Some(Departure::Timeout) => result.status == Status::Timeout,
            Some(Departure::Outcome(outcome)) => {
                judge(&self.checkable(outcome), answer, Rules::CASE).status == Status::Pass
            }
            // It fails on the input, though only as it evaluates it.
            None if matches!(answer, Answer::Inconclusive(_)) => {
                case.outcome.verdict == Verdict::Accept
            }
            // Where the case does not say what else Dart Sass gives, only Dart Sass shows that.
            None => result.kind.is_some_and(|kind| {
                let is_verdict = matches!(kind, Kind::UnexpectedError | Kind::UnexpectedSuccess);
                is_verdict || self.driver.name == DART_SASS
            }),
        }
    }

    fn answer(&self, case: &Case, mode: Mode, expected: &Outcome) -> (Answer, Option<Sent>) {
        let ask = |output| {
            let tree = expected.tree.is_some();
            let wanted = Wanted { output, tree };
            let Some(fragment) = case.fragment(mode) else {
                return (self.ask_reference(case, mode, wanted), None);
            };
            let question = Question {
                fragment,
                is_valid: expected.verdict == Verdict::Accept,
                reference: &self.reference,
                is_hasty: false,
            };
            self.driver.exchange(question, wanted)
        };
        match ask(expected.output.is_some()) {
            (Answer::Accept(parsed), _) if expected.evaluation.is_some() => match ask(true) {
                (Answer::Reject(_), sent) => {
                    let failed = Acceptance {
                        evaluation_fails: true,
                        ..parsed
                    };
                    (Answer::Accept(failed), sent)
                }
                answer => answer,
            },
            answer => answer,
        }
    }

    fn ask_reference(&self, case: &Case, mode: Mode, wanted: Wanted) -> Answer {
        let (rule, syntax) = (case.rule_in(mode), case.syntax_in(mode));
        self.reference.parse(rule, syntax, &case.input, wanted)
    }

    /// The parts of an outcome that this run looks at.
    fn checkable(&self, outcome: &Outcome) -> Outcome {
        let mut outcome = outcome.clone();
        if !self.is_of_reference() {
            if self.driver.abilities.parses_only {
                return outcome.verdict.into();
            }
            (outcome.tree, outcome.error) = (None, None);
            (outcome.line, outcome.column) = (None, None);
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
        of_reference: Option<&Answer>,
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
        match &case.about {
            Some(about) => defined(about).map(Some),
            None => Ok(of_reference.and_then(Rule::behind).or(Some(start))),
        }
    }
}
