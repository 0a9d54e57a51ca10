//! The nightly run: install each compiler, check it, and record the night.
//!
//! Each check is a process of this same program, so whatever befalls one leaves the rest to go on.

mod config;

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;
use std::{io, thread};

use serde::de::DeserializeOwned;

use crate::compiler::{Guard, interrupted, pass_on_interrupt, run_script};
use crate::corpus::{Request, Selection, Test};
use crate::report::{Column, Dashboard, Entry, Fuzz, History, join, read_json};
use crate::text::{self, Error};
use config::{Config, Listed};

/// The history keeps this many findings of a compiler's night, and none that is longer than this.
const MAX_FINDINGS: usize = 20;
const MAX_FINDING_BYTES: usize = 500;

pub(crate) struct Nightly<'a> {
    pub config: &'a Path,
    pub history: &'a Path,
    /// Our own cases; none means the bundled ones.
    pub cases: &'a [PathBuf],
    pub suite: Option<&'a Path>,
    pub fuzz_seconds: u32,
}

/// A night that was run. It has a site even if the history could not take it.
pub(crate) struct Finished {
    pub dashboard: Dashboard,
    pub recorded: Result<(), Error>,
}

impl Nightly<'_> {
    /// Runs the night and appends it to the history, unless Ctrl-C stops it.
    pub fn run(&self, notify: &mut dyn FnMut(String)) -> Result<Option<Finished>, Error> {
        let Config {
            compilers,
            projects,
        } = config::read(self.config)?;
        self.check_cases()?;
        History::check_writable(self.history)?;
        let columns: Vec<_> = compilers
            .iter()
            .map(|it| self.check(it, projects.as_deref(), notify))
            .collect();
        if interrupted() {
            return Ok(None);
        }
        if columns.iter().all(|it| it.results.is_none()) {
            return Err(Error::file(
                self.config,
                "no compiler ran, so nothing was recorded",
            ));
        }
        let recorded = History::append(self.history, &columns)
            .map(|path| notify(format!("recorded {}", path.display())));
        let (history, read) = match History::read(self.history, notify) {
            Ok(history) => (history, Ok(())),
            Err(error) => (History::default(), Err(error)),
        };
        Ok(Some(Finished {
            dashboard: Dashboard::new(columns, history),
            recorded: recorded.and(read),
        }))
    }

    /// A wrong path or a broken case of ours is no compiler's fault, and must not be recorded as one.
    fn check_cases(&self) -> Result<(), Error> {
        let load = |paths| {
            Selection::load(&Request {
                paths,
                ..Request::default()
            })
        };
        if let Some(suite) = self.suite {
            load(vec![suite.to_owned()])?;
        }
        let check = |test| match test {
            Test::Broken { error, .. } => Err(error),
            _ => Ok(()),
        };
        load(self.cases.to_vec())?
            .tests
            .into_iter()
            .try_for_each(check)
    }

    fn check(
        &self,
        compiler: &Listed,
        projects: Option<&str>,
        notify: &mut dyn FnMut(String),
    ) -> Column {
        let (id, title) = (compiler.id.clone(), compiler.title.clone());
        let mut steps = Steps {
            title: &compiler.title,
            notify,
            problems: Vec::new(),
        };
        let (mut parts, mut fuzz, mut programs, mut compared) = (Vec::new(), None, None, None);
        let installed = steps.take("installing", "it could not be installed", || {
            install(compiler)
        });
        if installed.is_some() {
            let cases: Vec<_> = self.cases.iter().map(|it| it.as_os_str()).collect();
            let ours = || ask("run", compiler, &cases);
            parts.extend(steps.take("running our corpus", "our corpus could not be run", ours));
            if let Some(suite) = self.suite {
                // What a compiler has yet to do is just what the dashboard is there to measure.
                parts.extend(steps.take(
                    "running the official suite",
                    "the official suite could not be run",
                    || ask("run", compiler, &[suite.as_os_str(), "--run-todo".as_ref()]),
                ));
            }
            let oracle = compiler.against.as_deref().filter(|_| !parts.is_empty());
            if let (Some(oracle), Some(projects)) = (oracle, projects) {
                let compare = || {
                    ask(
                        "compare",
                        compiler,
                        &[projects, "--against", oracle].map(OsStr::new),
                    )
                };
                compared = steps.take(
                    "comparing projects",
                    "the projects could not be compared",
                    compare,
                );
            }
            if self.fuzz_seconds > 0 && !parts.is_empty() {
                let known = compiler
                    .fuzz_baseline
                    .iter()
                    .flat_map(|it| ["--baseline", it]);
                fuzz = steps.take("fuzzing", "it could not be fuzzed", || {
                    self.fuzz(compiler, known.collect())
                });
            }
            if let Some(oracle) = oracle.filter(|_| self.fuzz_seconds > 0) {
                let search = || self.fuzz(compiler, vec!["--against", oracle]);
                programs = steps.take(
                    "fuzzing evaluation",
                    "its evaluation could not be fuzzed",
                    search,
                );
            }
        }
        let mut column = match join(parts) {
            Some(results) => Column::new(id, title, results),
            None => Column {
                entry: Entry {
                    id,
                    title,
                    ..Entry::default()
                },
                ..Column::default()
            },
        };
        column.entry.problem = (!steps.problems.is_empty()).then(|| steps.problems.join("; "));
        (column.entry.fuzz, column.entry.programs) = (fuzz, programs);
        compared
            .into_iter()
            .for_each(|it| column.add_comparisons(it));
        column
    }

    fn fuzz(&self, compiler: &Listed, more: Vec<&str>) -> Result<Fuzz, Error> {
        // A new seed for each night, so that the nights don't all cover the same ground.
        let seed = chrono::Utc::now().format("%Y%m%d").to_string();
        let seconds = self.fuzz_seconds.to_string();
        let mut words = vec!["--seconds", &seconds, "--seed", &seed];
        words.extend(more);
        // The night keeps the findings, so the files that `fuzz` saves would only be litter.
        let _guard = Guard::new();
        let litter = tempfile::tempdir().map_err(|cause| Error::file("fuzz", cause))?;
        let mut arguments: Vec<_> = words.iter().map(OsStr::new).collect();
        arguments.extend(["--out".as_ref(), litter.path().as_os_str()]);
        let mut fuzz: Fuzz = ask("fuzz", compiler, &arguments)?;
        let flags = compiler.flags.iter().map(String::as_str);
        let command = ["sass-conform", "fuzz"].into_iter().chain(flags);
        fuzz.command = text::shell_words(command.chain(words));
        fuzz.findings.retain(|it| it.kind != "oracle-crash");
        fuzz.found = fuzz.findings.len();
        fuzz.findings.retain(|it| {
            it.input.len() + it.files.values().map(String::len).sum::<usize>() <= MAX_FINDING_BYTES
        });
        fuzz.findings.truncate(MAX_FINDINGS);
        Ok(fuzz)
    }
}

/// What is done to one compiler, and what went wrong with it.
struct Steps<'a> {
    title: &'a str,
    notify: &'a mut dyn FnMut(String),
    /// Fixed phrases, since a cause may hold paths that the history should not keep.
    problems: Vec<&'static str>,
}

impl Steps<'_> {
    fn take<T>(
        &mut self,
        doing: &str,
        problem: &'static str,
        step: impl FnOnce() -> Result<T, Error>,
    ) -> Option<T> {
        if interrupted() {
            return None;
        }
        (self.notify)(format!("{}: {doing}", self.title));
        let record = |cause| {
            (self.notify)(format!("{}: {problem}: {cause}", self.title));
            self.problems.push(problem);
        };
        step().map_err(record).ok()
    }
}

fn install(compiler: &Listed) -> Result<(), Error> {
    let Some(script) = &compiler.install else {
        return Ok(());
    };
    run_script(script, |shell| shell.env("COMMAND", &compiler.command))
}

/// Runs a subcommand for its JSON. Failing cases are no error here; the lack of a document is.
fn ask<T: DeserializeOwned>(
    subcommand: &str,
    compiler: &Listed,
    arguments: &[&OsStr],
) -> Result<T, Error> {
    let failed = |cause| Error::file(subcommand, cause);
    let _guard = Guard::new();
    let folder = tempfile::tempdir().map_err(failed)?;
    let json = folder.path().join("answer.json");
    let mut command = Command::new(std::env::current_exe().map_err(failed)?);
    command
        .arg(subcommand)
        .args(&compiler.flags)
        .args(arguments)
        .arg("--json")
        .arg(&json);
    let child = command.stdin(Stdio::null()).stdout(Stdio::null()).spawn();
    let status = child.and_then(wait).map_err(failed)?;
    match json.exists() {
        true => read_json(&json, "what was asked for"),
        false => Err(Error::new(format!("`{subcommand}` ended with {status}"))),
    }
}

/// Waits for a subcommand, and passes on a signal that reached only this process.
fn wait(mut child: Child) -> io::Result<ExitStatus> {
    while !interrupted() {
        if let Some(status) = child.try_wait()? {
            return Ok(status);
        }
        thread::sleep(Duration::from_millis(20));
    }
    pass_on_interrupt(&child);
    child.wait()
}
