//! Schedules tests, and gives each its result.

use std::sync::Arc;
use std::time::Instant;

use super::{
    Baseline, CaseResult, Corpus, Identity, Judgement, Kind, Results, Rule, Shard, Status,
    in_parallel,
};
use crate::compiler::{Answer, Driver, Reference, Sent};
use crate::corpus::{Outcome, Start, Test, Verdict, area_of};
use crate::text::{self, Error, Place};

/// How much of a compiler's text a result keeps, beyond the length of what was expected.
const SURPLUS: usize = 8 << 10;

#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub edition: Option<String>,
    pub todo: Todo,
    /// The implementation whose expectations in a suite this one is held to, if not its own.
    pub expectations: Option<String>,
    /// Whether doing as Dart Sass does on an erratum is a failure like any other.
    pub ignores_errata: bool,
    pub trim_errors: bool,
    pub ignore_error_diffs: bool,
    pub ignore_warning_diffs: bool,
    /// Whether to keep whole outcomes, to write them back.
    pub will_bless: bool,
    /// The flags that a command needs to run one case the same way.
    pub flags: Vec<String>,
}

/// What becomes of the cases that `options.yml` marks as still to do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Todo {
    #[default]
    Leave,
    Run,
    /// Run them, and report only those that pass.
    Probe,
}

pub(crate) struct Runner {
    pub reference: Arc<Reference>,
    /// What is checked, which may be the reference parser itself.
    pub driver: Driver,
    pub baseline: Baseline,
    pub settings: Settings,
}

#[derive(Debug, Default)]
pub(crate) struct Judged {
    pub result: CaseResult,
    /// The outcome just as it was given, where it is not the expected one and may be blessed.
    pub given: Option<Outcome>,
    /// Why the case itself could not be run.
    pub broken: Option<Error>,
}

impl Runner {
    pub fn identity(&self) -> Identity {
        Identity::of(&self.driver)
    }

    /// Runs the tests on `jobs` threads. The results are in the order of the tests. Ctrl-C, or the
    /// loss of the compiler, leaves out those that were not finished.
    pub fn run(
        &self,
        tests: &[Test],
        jobs: usize,
        done: impl Fn(&CaseResult) + Sync,
    ) -> Vec<Judged> {
        in_parallel(tests, jobs, |test| {
            let judged = Some(self.judge(test)).filter(|_| !self.driver.is_stopped());
            judged.inspect(|it| done(&it.result))
        })
    }

    pub fn judge(&self, test: &Test) -> Judged {
        let mut judged = Judged {
            result: CaseResult::of(test),
            ..Judged::default()
        };
        let result = &mut judged.result;
        result.command = self.command(test);
        let given = match test {
            Test::Case(case, mode) => self.judge_case(case, *mode, result),
            Test::Suite(case) => self.judge_suite_case(case, result),
            Test::Broken { error, .. } => Err(error.clone()),
        };
        match given {
            Ok(given) => {
                judged.given =
                    given.filter(|_| self.settings.will_bless && result.status.is_failure());
                self.baseline.apply(result);
            }
            Err(error) => {
                (result.status, result.message) = (Status::Error, Some(error.to_string()));
                match &error {
                    Error::At { place, .. } => result.locate(place.clone()),
                    Error::File { path, .. } => result.locate(Place::new(path, 1)),
                    Error::General(_) => {}
                }
                judged.broken = Some(error);
            }
        }
        judged.result.clip();
        judged
    }

    /// Whether a test is not expected to pass, as far as can be told without running it.
    pub fn is_set_aside(&self, test: &Test, name: &str) -> bool {
        let is_compiler = self.driver.as_reference().is_none();
        self.baseline.lists(name)
            || match test {
                Test::Suite(case) => self.is_marked(case),
                Test::Case(case, mode) if is_compiler => {
                    let expected = case.expectation(*mode, None);
                    let is_valid = expected.is_none_or(|it| it.outcome.verdict == Verdict::Accept);
                    case.fragment(*mode).is_none()
                        || expected.is_some_and(|it| it.erratum.is_some())
                        || self
                            .driver
                            .abilities
                            .excuse(case.syntax_in(*mode), is_valid)
                            .is_some()
                }
                _ => false,
            }
    }

    fn command(&self, test: &Test) -> String {
        let as_argument = |path: String| match path.starts_with('-') {
            true => format!("./{path}"),
            false => path,
        };
        let selection = match test {
            Test::Case(case, mode) => {
                let file = (!case.bundled).then(|| as_argument(case.place.path.clone()));
                let flags = ["--case", &case.id, "--mode", &mode.to_string()].map(str::to_owned);
                file.into_iter().chain(flags).collect()
            }
            Test::Suite(case) if case.suite.is_bundled => {
                vec!["--case".to_owned(), case.id.clone()]
            }
            Test::Suite(case) => {
                let root = text::slashed(&case.suite.root);
                let path = text::slashed(case.suite.root.join(&case.folder));
                let mut words = vec![as_argument(path)];
                if case.suite.name != "spec" {
                    words.extend(["--root-path".to_owned(), as_argument(root)]);
                }
                words
            }
            Test::Broken { .. } => return String::new(),
        };
        let words = selection
            .iter()
            .chain(&self.settings.flags)
            .map(String::as_str);
        text::shell_words(["sass-conform", "run"].into_iter().chain(words))
    }
}

impl Rule {
    pub fn new(name: String, Place { path, line }: Place) -> Self {
        Self { name, path, line }
    }

    /// The production that refused an input, if one did.
    pub(super) fn behind(answer: &Answer) -> Option<Self> {
        match answer {
            Answer::Reject(rejection) => (rejection.rule.clone()).map(|it| Self::new(it.0, it.1)),
            _ => None,
        }
    }
}

impl Results {
    /// The results of a run that began at `start` and ends now.
    pub fn new(
        implementation: Identity,
        edition: Option<String>,
        shard: Option<Shard>,
        start: Instant,
        results: Vec<CaseResult>,
    ) -> Self {
        let elapsed = start.elapsed();
        Self {
            format: 1,
            implementation,
            date: (chrono::Utc::now() - elapsed).to_rfc3339_opts(chrono::SecondsFormat::Secs, true),
            seconds: elapsed.as_millis() as f64 / 1000.0,
            edition,
            shard,
            run_id: None,
            partial: Default::default(),
            results,
        }
    }
}

impl CaseResult {
    /// What is known of a test before it runs.
    pub fn of(test: &Test) -> Self {
        let mut result = Self {
            id: test.id().to_owned(),
            mode: test.mode(),
            ..Self::default()
        };
        let top = test.id().split('/').next().unwrap_or_default();
        match test {
            Test::Case(case, mode) => {
                result.locate(case.place.clone());
                result.area = case.area.clone();
                result.syntax = case.syntax_in(*mode);
                if let Start::Subject(subject) = case.start {
                    result.subject = Some(subject.name.clone());
                }
                result.input = case.input.clone();
                result.variables = case.variables.clone();
                result.inside = case.inside.clone();
            }
            Test::Suite(case) => {
                result.locate(case.place());
                let corpus = if case.suite.is_bundled {
                    Corpus::Ours
                } else {
                    Corpus::Official
                };
                (result.corpus, result.area) = (corpus, area_of(&case.id, top));
                result.syntax = case.syntax;
                result.files = case.other_files();
            }
            Test::Broken {
                id, in_suite: true, ..
            } => {
                (result.corpus, result.area) = (Corpus::Official, area_of(id, top));
            }
            Test::Broken { id, .. } => result.area = area_of(id, "cases"),
        }
        result
    }

    fn locate(&mut self, place: Place) {
        (self.path, self.line) = (place.path, place.line);
    }

    /// Takes its status from a judgement, and gives the outcome if it is not the expected one.
    pub(super) fn record(&mut self, judgement: Judgement) -> Option<Outcome> {
        (self.status, self.kind) = (judgement.status, judgement.kind);
        self.message = judgement.message;
        self.actual = judgement.actual.filter(|_| self.kind.is_some());
        self.actual.clone()
    }

    /// Adds what helps to understand a failure, once its status is recorded.
    pub(super) fn explain(&mut self, sent: Option<Sent>, of_reference: Option<Answer>) {
        self.sent = sent.filter(|it| self.status.is_failure() && it.text != self.input);
        if let (Some(Kind::UnexpectedSuccess), Some(Answer::Reject(rejection))) =
            (self.kind, of_reference)
        {
            self.objection = Some(rejection.message);
        }
    }

    pub(super) fn skip(&mut self, why: &str) {
        (self.status, self.message) = (Status::Skip, Some(why.to_owned()));
    }

    /// Turns a failure into a known one.
    pub(super) fn excuse(&mut self, reason: Option<String>) {
        (self.cause, self.status) = (Some(self.status), Status::KnownFailure);
        self.reason = reason;
    }

    /// Bounds what a talkative compiler costs in memory and in reports.
    fn clip(&mut self) {
        let Some(expected) = &self.expected else {
            return;
        };
        let lengths = [
            &expected.output,
            &expected.tree,
            &expected.warning,
            &expected.error,
        ];
        let limit = SURPLUS
            + lengths
                .into_iter()
                .flatten()
                .map(String::len)
                .sum::<usize>();
        let actual = (self.actual.iter_mut())
            .flat_map(|it| [&mut it.output, &mut it.warning, &mut it.error]);
        for text in actual.chain([&mut self.message]).flatten() {
            if text.len() > limit {
                let kept = text.floor_char_boundary(limit);
                *text = format!("{}\n[{} more bytes]", &text[..kept], text.len() - kept);
            }
        }
    }
}
