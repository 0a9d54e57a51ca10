//! Runs a case of a sass-spec suite by the official runner's rules.

use super::judge::{Detail, Rules, judge};
use super::messages::normalize;
use super::{CaseResult, Kind, Rule, Runner, Status, Todo};
use crate::compiler::{Answer, DART_SASS, Failure, Output, Question, Wanted};
use crate::corpus::{Fragment, Mark, Outcome, Subject, SuiteCase, Verdict};
use crate::css;
use crate::text::Error;

impl Runner {
    /// Fills in `result`, and gives the outcome that there was.
    pub(super) fn judge_suite_case(
        &self,
        case: &SuiteCase,
        result: &mut CaseResult,
    ) -> Result<Option<Outcome>, Error> {
        result.input = String::from_utf8_lossy(&case.input()?).into_owned();
        let (settings, options) = (&self.settings, case.options()?);
        let names = [self.driver.name.as_str(), self.model()];
        let marked = |mark| names.iter().any(|name| options.has(mark, name));
        let leaves_todo = settings.todo == Todo::Leave;
        if marked(Mark::Ignore) || (marked(Mark::Todo) && leaves_todo) {
            result.status = match marked(Mark::Ignore) {
                true => Status::Skip,
                false => Status::Todo,
            };
            return Ok(None);
        }
        let parses_only = self.driver.abilities.parses_only;
        let given = if parses_only {
            self.parse(case, result).map(|()| None)?
        } else {
            let ignores_warnings =
                settings.ignore_warning_diffs || marked(Mark::WarningTodo) && leaves_todo;
            let detail = |is_ignored| match is_ignored {
                true => Detail::Nothing,
                false if settings.trim_errors || self.model() != DART_SASS => Detail::FirstLine,
                false => Detail::Whole,
            };
            let rules = match case.suite.is_bundled {
                // Ours are about what a browser gets, and hold for every release of Dart Sass.
                true => Rules::css(|a, b| css::compare(a, b).is_equivalent()),
                false => Rules {
                    errors: detail(settings.ignore_error_diffs),
                    warnings: detail(ignores_warnings),
                    ..Rules::SUITE
                },
            };
            self.compile(case, options.precision, rules, result)?
        };
        if settings.todo == Todo::Probe && result.status != Status::Skip {
            let is_warning_todo = marked(Mark::WarningTodo) && !parses_only;
            probe(result, marked(Mark::Todo), is_warning_todo);
        }
        Ok(given)
    }

    /// Whether `options.yml` keeps a case from being run.
    pub(super) fn is_marked(&self, case: &SuiteCase) -> bool {
        let has = |mark| {
            [self.driver.name.as_str(), self.model()]
                .iter()
                .any(|name| case.options().is_ok_and(|it| it.has(mark, name)))
        };
        has(Mark::Ignore) || has(Mark::Todo)
    }

    /// The implementation whose files, marks and messages this one is held to.
    fn model(&self) -> &str {
        match &self.settings.expectations {
            Some(name) => name,
            None if self.driver.abilities.parses_only || self.driver.as_reference().is_some() => {
                DART_SASS
            }
            None => &self.driver.name,
        }
    }

    /// A parser must take every input but those whose expected error the reference finds too.
    fn parse(&self, case: &SuiteCase, result: &mut CaseResult) -> Result<(), Error> {
        let input = result.input.clone();
        let fragment = Fragment::new(Subject::stylesheet(), case.syntax, &input);
        let is_reference = self.driver.as_reference().is_some();
        let of_reference = match case.expected(self.model())?.verdict {
            Verdict::Accept => Answer::Accept(Default::default()),
            // The errors of our own archives are all errors of evaluation.
            Verdict::Reject if case.suite.is_bundled => Answer::Accept(Default::default()),
            Verdict::Reject if is_reference => {
                result.skip("the error that it expects may not be one of syntax");
                return Ok(());
            }
            Verdict::Reject => self.reference.ask(&fragment, Wanted::default()),
        };
        let expected = match &of_reference {
            Answer::Inconclusive(cause) => return Err(Error::at(case.place(), cause.clone())),
            Answer::Reject(_) => Verdict::Reject,
            _ => Verdict::Accept,
        };
        let question = Question {
            fragment,
            is_valid: expected == Verdict::Accept,
            reference: &self.reference,
            is_hasty: false,
        };
        let answer = self.driver.ask_about(question);
        result.rule = Rule::behind(if is_reference { &answer } else { &of_reference });
        result.record(judge(&expected.into(), answer, Rules::CASE));
        result.explain(None, Some(of_reference));
        result.expected = Some(expected.into());
        Ok(())
    }

    fn compile(
        &self,
        case: &SuiteCase,
        precision: Option<u32>,
        rules: Rules,
        result: &mut CaseResult,
    ) -> Result<Option<Outcome>, Error> {
        let (driver, will_bless) = (&self.driver, self.settings.will_bless);
        let name = match case.has_own_expectation(&driver.name) {
            true => &driver.name,
            false => self.model(),
        };
        let expected = match case.expected(name) {
            Err(_) if will_bless && case.is_new(name) => None,
            expected => Some(expected?),
        };
        let is_valid = expected
            .as_ref()
            .is_none_or(|it| it.verdict == Verdict::Accept);
        if let Some(excuse) = driver.abilities.excuse(case.syntax, is_valid) {
            result.skip(&excuse);
            return Ok(None);
        }
        let judgement = |given: Result<Output, Failure>| {
            let unstated = Outcome::default();
            let mut judgement = judge(
                expected.as_ref().unwrap_or(&unstated),
                Answer::of(given),
                rules,
            );
            // A new case fails, so that blessing gives it its first expectation.
            if expected.is_none() && judgement.actual.is_some() {
                (judgement.status, judgement.kind) = (Status::Fail, Some(Kind::Css));
            }
            judgement
        };
        let is_misworded = |given: &Result<_, _>| {
            // Blessing must write the command's wording, whatever else is wrong.
            (judgement(given.clone()).kind).is_some_and(|it| it.is_wording() || will_bless)
        };
        let given = result.record(judgement(driver.compile_case(
            case,
            precision,
            is_misworded,
        )?));
        result.expected = expected.map(|it| shown(&it, result.kind, rules));
        result.actual = given.as_ref().map(|it| shown(it, result.kind, rules));
        if result.kind == Some(Kind::UnexpectedSuccess) {
            let fragment = Fragment::new(Subject::stylesheet(), case.syntax, &result.input);
            result.rule = Rule::behind(&self.reference.ask(&fragment, Wanted::default()));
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

/// An outcome as it was compared, without what would clutter the diff of a `kind` of failure.
fn shown(outcome: &Outcome, kind: Option<Kind>, rules: Rules) -> Outcome {
    let whole = |text: &Option<String>| text.as_deref().map(normalize);
    let unless_empty = |text: String| Some(text).filter(|it| !it.is_empty());
    let compared_error = kind
        .filter(|it| *it == Kind::ErrorText)
        .map(|_| rules.error(outcome));
    Outcome {
        output: whole(&outcome.output),
        error: (compared_error.and_then(unless_empty)).or_else(|| whole(&outcome.error)),
        warning: match kind {
            Some(Kind::Warning) => unless_empty(rules.warning(outcome)),
            Some(_) => None,
            None => whole(&outcome.warning).and_then(unless_empty),
        },
        ..outcome.verdict.into()
    }
}
