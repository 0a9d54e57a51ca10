//! The corpus as `cargo test` tests, one for each case and mode.

use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use libtest_mimic::{Arguments, Completion, Failed, Trial};

use crate::compiler::{Compiler, Driver, InProcess, Parser, Reference, interrupted};
use crate::corpus::{Request, Selection, Test};
use crate::report::{Diff, describe, headline};
use crate::run::{Baseline, CaseResult, Runner, Settings, Status};
use crate::text::{Error, check_writable, printable, shell_words};
use crate::triage::give_reasons;

/// Set this variable to rewrite the baseline from the tests that run.
const UPDATE_BASELINE: &str = "SASS_CONFORM_UPDATE_BASELINE";

/// Runs cases as the tests of a target with `harness = false`.
///
/// Filters, `--exact`, `--list` and nextest work as usual. A known failure shows as ignored, and
/// `--ignored` runs those as tests that fail.
///
/// ```no_run
/// use sass_conform::{Compiler, Failure, Harness, Input, Output};
///
/// struct Mine;
///
/// impl Compiler for Mine {
///     fn name(&self) -> &str {
///         "mine"
///     }
///
///     fn compile(&self, input: &Input) -> Result<Output, Failure> {
///         match input.source().trim() {
///             "" => Ok(Output::new("")),
///             _ => Err(Failure::Error("Error: expected no more input.".into())),
///         }
///     }
/// }
///
/// fn main() -> std::process::ExitCode {
///     Harness::new(Mine).baseline("tests/known-failures.yaml").run()
/// }
/// ```
#[must_use = "a harness does nothing until it is run"]
pub struct Harness {
    checked: Option<InProcess>,
    paths: Vec<PathBuf>,
    baseline: Option<PathBuf>,
    timeout: Duration,
}

/// What the tests of one process share.
struct Shared {
    runner: Runner,
    /// The results so far, if the baseline is being updated.
    collected: Option<Mutex<Vec<CaseResult>>>,
}

impl Harness {
    /// Checks a compiler in this process.
    ///
    /// A panic is a crash and a hang is a timeout, but an abort or a stack overflow ends the
    /// process. Under nextest, that costs only one test.
    pub fn new(compiler: impl Compiler + 'static) -> Self {
        Self {
            checked: Some(InProcess::Compiler(Arc::new(compiler))),
            ..Self::reference()
        }
    }

    /// Checks a parser in this process, in the same way. It is asked for verdicts alone.
    pub fn parser(parser: impl Parser + 'static) -> Self {
        Self {
            checked: Some(InProcess::Parser(Arc::new(parser))),
            ..Self::reference()
        }
    }

    /// Checks the reference parser.
    pub fn reference() -> Self {
        Self {
            checked: None,
            paths: Vec::new(),
            baseline: None,
            timeout: Duration::from_secs(10),
        }
    }

    /// Adds anything that `sass-conform run` takes as a path, such as a checkout of sass-spec.
    /// With none, the bundled cases and examples run.
    pub fn path(mut self, path: impl Into<PathBuf>) -> Self {
        self.paths.push(path.into());
        self
    }

    /// Sets the file of known failures. `SASS_CONFORM_UPDATE_BASELINE=1 cargo test` writes it.
    pub fn baseline(mut self, path: impl Into<PathBuf>) -> Self {
        self.baseline = Some(path.into());
        self
    }

    /// Sets how long one compilation may take. The default is 10 seconds.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = timeout;
        self
    }

    /// Runs the tests that the process's arguments select.
    pub fn run(self) -> ExitCode {
        self.try_run(&Arguments::from_args())
            .unwrap_or_else(|error| {
                eprintln!("error: {}", printable(&error.to_string()));
                ExitCode::from(2)
            })
    }

    fn try_run(self, arguments: &Arguments) -> Result<ExitCode, Error> {
        let selection = self.select(arguments)?;
        let update = (self.baseline.as_ref()).filter(|_| {
            !arguments.list
                && std::env::var_os(UPDATE_BASELINE).is_some_and(|it| it != "0" && !it.is_empty())
        });
        if update.is_some() && std::env::var_os("NEXTEST").is_some() {
            return Err(Error::new(
                "a baseline is updated by one process: use `cargo test`",
            ));
        }
        update.map_or(Ok(()), |path| check_writable(path))?;
        let read = |path: &PathBuf| Baseline::read(path, update.is_some() || arguments.list);
        let reference = Arc::new(Reference::new(&[], None));
        let shared = Arc::new(Shared {
            runner: Runner {
                baseline: self
                    .baseline
                    .as_ref()
                    .map(read)
                    .transpose()?
                    .unwrap_or_default(),
                driver: match self.checked.clone() {
                    Some(checked) => checked.start(self.timeout),
                    None => Driver::reference(reference.clone()),
                },
                reference,
                settings: Settings::default(),
            },
            collected: update.map(|_| Mutex::default()),
        });
        let mut notes = selection.notices.clone();
        if let Some(path) = &self.baseline {
            let baseline = &shared.runner.baseline;
            baseline.check_owner(path, &shared.runner.driver.name)?;
            let misspelt = baseline.misspelt(&selection).into_iter();
            notes.extend(misspelt.map(|note| format!("{}: {note}", path.display())));
        }
        for note in notes {
            eprintln!("note: {}", printable(&note));
        }
        // nextest takes a test that has run for a pass, so it must learn from the list what is ignored.
        let shows_ignored = arguments.ignored || arguments.include_ignored;
        let lists_ignored = shows_ignored || std::env::var_os("NEXTEST").is_some();
        let trial = |test: &Test| {
            let (shared, test) = (shared.clone(), test.clone());
            let name = CaseResult::of(&test).name();
            let is_ignored = lists_ignored && shared.runner.is_set_aside(&test, &name);
            Trial::ignorable_test(name, move || shared.check(&test, shows_ignored))
                .with_ignored_flag(is_ignored)
        };
        let conclusion = libtest_mimic::run(arguments, selection.tests.iter().map(trial).collect());
        if interrupted() {
            return Ok(ExitCode::from(130));
        }
        if let (Some(path), Some(collected)) = (update, &shared.collected) {
            let mut results = collected.lock().unwrap_or_else(PoisonError::into_inner);
            give_reasons(
                results.iter_mut().collect(),
                shared.runner.reference.language()?,
            );
            let name = shared.runner.identity().name;
            Baseline::update_file(path, &name, &selection, results.iter_mut())?;
        }
        Ok(conclusion.exit_code())
    }

    fn select(&self, arguments: &Arguments) -> Result<Selection, Error> {
        let request = |ids| Request {
            paths: self.paths.clone(),
            ids,
            ..Request::default()
        };
        // nextest starts a process for each test, which then reads only the file that holds it.
        let name = arguments.filter.as_deref().filter(|_| arguments.exact);
        let alone = name.and_then(|name| Selection::load(&request(vec![name.to_owned()])).ok());
        alone.map_or_else(|| Selection::load(&request(Vec::new())), Ok)
    }
}

impl Shared {
    fn check(&self, test: &Test, shows_ignored: bool) -> Result<Completion, Failed> {
        if interrupted() {
            return Ok(Completion::ignored_with("interrupted"));
        }
        let judged = self.runner.judge(test);
        let mut result = judged.result;
        if let (Some(collected), None) = (&self.collected, judged.broken) {
            collected
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .push(result);
            return Ok(Completion::Completed);
        }
        if shows_ignored && result.erratum().is_none() && result.status == Status::KnownFailure {
            result.status = result.bare_status();
        }
        match result.status {
            Status::Pass => Ok(Completion::Completed),
            status if status.fails_the_run() => {
                result.command = shell_words(["cargo", "test", "--", "--exact", &result.name()]);
                Err(format!(
                    "{}\n{}",
                    headline(&result),
                    describe(&result, Diff::Assertion)
                )
                .into())
            }
            status => Ok(Completion::ignored_with(status.to_string())),
        }
    }
}
