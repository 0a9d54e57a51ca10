//! Judges a case of a sass-spec suite by the official runner's rules.

use super::messages::{first_error, first_warning, normalize};
use super::{CaseResult, Kind, Rule, Runner, Status, Todo};
use crate::compiler::{DART_SASS, Driver, Failure, Output, Wanted};
use crate::corpus::{Fragment, Mark, Outcome, Subject, SuiteCase, Verdict};
use crate::text::Error;

/// Which messages are compared, and how much of them.
#[derive(Clone, Copy)]
struct Comparison {
    errors: bool,
    warnings: bool,
    first_lines: bool,
}

impl Runner {
    /// Fills in `result`, and gives the outcome that there was.
    pub(super) fn judge_suite_case(
        &self,
        case: &SuiteCase,
        result: &mut CaseResult,
    ) -> Result<Option<Outcome>, Error> {
        result.input = String::from_utf8_lossy(&case.input()?).into_owned();
        match &self.driver {
            Some(driver) => self.compile(driver, case, result),
            None => self.parse(case, result).map(|()| None),
        }
    }

    /// The reference parser can show only that an input which should compile does parse.
    fn parse(&self, case: &SuiteCase, result: &mut CaseResult) -> Result<(), Error> {
        if case.expected(DART_SASS)?.verdict == Verdict::Reject {
            result.status = Status::Skip;
            result.message = Some("the error that it expects may not be one of syntax".to_owned());
            return Ok(());
        }
        let fragment = Fragment::new(Subject::stylesheet(), case.syntax, &result.input);
        let answer = self.reference.ask(&fragment, Wanted::default());
        result.rule = Rule::behind(&answer);
        result.record(answer, &Verdict::Accept.into());
        result.expected = Some(Verdict::Accept.into());
        Ok(())
    }

    fn compile(
        &self,
        driver: &Driver,
        case: &SuiteCase,
        result: &mut CaseResult,
    ) -> Result<Option<Outcome>, Error> {
        let (settings, options) = (&self.settings, case.options()?);
        let marked = |mark| options.has(mark, &driver.name);
        let leaves_todo = settings.todo == Todo::Leave;
        if marked(Mark::Ignore) || (marked(Mark::Todo) && leaves_todo) {
            result.status = if marked(Mark::Ignore) {
                Status::Skip
            } else {
                Status::Todo
            };
            return Ok(None);
        }
        let expected = match case.expected(&driver.name) {
            // No outcome equals this one, so blessing gives a new case its first expectation.
            Err(_) if settings.will_bless && case.is_new(&driver.name) => None,
            expected => Some(normalized(&expected?)),
        };
        let comparison = Comparison {
            errors: !settings.ignore_error_diffs,
            warnings: !(settings.ignore_warning_diffs || marked(Mark::WarningTodo) && leaves_todo),
            first_lines: settings.trim_errors || driver.name != DART_SASS,
        };
        let difference = |given: &Outcome| match &expected {
            Some(expected) => comparison.difference(expected, &normalized(given)),
            None => Some(Kind::Css),
        };
        let is_misworded = |it: &Result<_, _>| {
            let kind = outcome(it.clone()).ok().and_then(|it| difference(&it));
            // Blessing must write the command's wording, whatever else is wrong.
            matches!(kind, Some(Kind::ErrorText | Kind::Warning))
                || settings.will_bless && kind.is_some()
        };
        let given = match outcome(driver.compile_case(case, options.precision, is_misworded)?) {
            Ok(given) => {
                result.kind = difference(&given);
                result.status = result.kind.map_or(Status::Pass, |_| Status::Fail);
                Some(given)
            }
            Err(failure) => result.record(failure.into(), &Outcome::default()),
        };
        result.expected = expected.map(|it| comparison.shown(it, result.kind));
        if let (Some(given), Some(kind)) = (&given, result.kind) {
            result.actual = Some(comparison.shown(normalized(given), Some(kind)));
        }
        if result.kind == Some(Kind::UnexpectedSuccess) {
            let fragment = Fragment::new(Subject::stylesheet(), case.syntax, &result.input);
            result.rule = Rule::behind(&self.reference.ask(&fragment, Wanted::default()));
        }
        if settings.todo == Todo::Probe {
            probe(result, marked(Mark::Todo), marked(Mark::WarningTodo));
        }
        Ok(given)
    }
}

/// Turns the result of a marked case around: only a pass is news.
fn probe(result: &mut CaseResult, is_todo: bool, is_warning_todo: bool) {
    result.status = match result.status {
        Status::Pass if is_todo || is_warning_todo => {
            result.message = Some("it passes, but options.yml marks it as still to do".to_owned());
            Status::Fixed
        }
        _ if is_todo => Status::Todo,
        _ if is_warning_todo && result.kind == Some(Kind::Warning) => Status::Pass,
        _ => return,
    };
    (result.kind, result.actual) = (None, None);
}

fn outcome(result: Result<Output, Failure>) -> Result<Outcome, Failure> {
    match result {
        Ok(output) => Ok(Outcome::compiled(output.css, output.warnings)),
        Err(Failure::Error(error)) => Ok(Outcome::rejection(error)),
        Err(failure) => Err(failure),
    }
}

fn normalized(outcome: &Outcome) -> Outcome {
    let part = |text: &Option<String>| text.as_deref().map(normalize);
    Outcome {
        output: part(&outcome.output),
        warning: part(&outcome.warning).filter(|text| !text.is_empty()),
        error: part(&outcome.error),
        ..outcome.verdict.into()
    }
}

impl Comparison {
    fn difference(self, expected: &Outcome, actual: &Outcome) -> Option<Kind> {
        Kind::of_verdicts(expected.verdict, actual.verdict).or_else(|| {
            if expected.output != actual.output {
                Some(Kind::Css)
            } else if self.errors && self.error(expected) != self.error(actual) {
                Some(Kind::ErrorText)
            } else {
                (self.warnings && self.warning(expected) != self.warning(actual))
                    .then_some(Kind::Warning)
            }
        })
    }

    fn error(self, outcome: &Outcome) -> &str {
        let text = outcome.error.as_deref().unwrap_or_default();
        if self.first_lines {
            first_error(text)
        } else {
            text
        }
    }

    fn warning(self, outcome: &Outcome) -> &str {
        let text = outcome.warning.as_deref().unwrap_or_default();
        if self.first_lines {
            first_warning(text)
        } else {
            text
        }
    }

    /// An outcome without the parts that would clutter the diff of a `kind` of failure.
    fn shown(self, mut outcome: Outcome, kind: Option<Kind>) -> Outcome {
        let part = |text: &str| (!text.is_empty()).then(|| text.to_owned());
        match kind {
            Some(Kind::ErrorText) => outcome.error = part(self.error(&outcome)).or(outcome.error),
            Some(Kind::Warning) => outcome.warning = part(self.warning(&outcome)),
            Some(_) => outcome.warning = None,
            None => {}
        }
        outcome
    }
}
