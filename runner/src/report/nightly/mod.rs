//! The nightly run: install each compiler, check it, and record the night.
//!
//! Each check is a process of this same program, so whatever befalls one leaves the rest to go on.

mod config;

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde::de::DeserializeOwned;

use super::board::{Board, Column};
use super::history::{Entry, Fuzz, History};
use super::merge::{join, read_json};
use super::site::Dashboard;
use crate::corpus::{Request, Selection};
use crate::text::{self, Error};
use config::Listed;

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

impl Nightly<'_> {
    /// Runs the night and appends it to the history.
    pub fn run(&self, notify: &mut dyn FnMut(String)) -> Result<Dashboard, Error> {
        let compilers = config::read(self.config)?;
        // A wrong path is no compiler's fault, and should not be recorded as one.
        for paths in [
            self.cases.to_vec(),
            self.suite.into_iter().map(Path::to_owned).collect(),
        ] {
            Selection::load(&Request {
                paths,
                ..Request::default()
            })?;
        }
        let columns: Vec<_> = compilers.iter().map(|it| self.check(it, notify)).collect();
        if columns.iter().all(|it| it.results.is_none()) {
            return Err(Error::file(
                self.config,
                "no compiler ran, so nothing was recorded",
            ));
        }
        let (night, cases) = Board::new(&columns).night();
        let path = History::append(self.history, &night, &cases)?;
        notify(format!("recorded {}", path.display()));
        Ok(Dashboard::new(
            columns,
            History::read(self.history, notify)?,
        ))
    }

    fn check(&self, compiler: &Listed, notify: &mut dyn FnMut(String)) -> Column {
        let (id, title) = (compiler.id.clone(), compiler.title.clone());
        let mut problems = Vec::new();
        let mut fail = |problem: &str, cause: Error| {
            notify(format!("{title}: {problem}: {cause}"));
            problems.push(problem.to_owned());
        };
        let mut parts = Vec::new();
        let mut fuzz = None;
        if install(compiler)
            .map_err(|it| fail("it could not be installed", it))
            .is_ok()
        {
            let ours = self.cases.iter().map(|it| it.as_os_str());
            let ours = ask("run", compiler, ours.collect());
            parts.extend(ours.map_err(|it| fail("our corpus could not be run", it)));
            if let Some(suite) = self.suite {
                // What a compiler has yet to do is just what the dashboard is there to measure.
                let official = ask(
                    "run",
                    compiler,
                    vec![suite.as_os_str(), "--run-todo".as_ref()],
                );
                parts
                    .extend(official.map_err(|it| fail("the official suite could not be run", it)));
            }
            if self.fuzz_seconds > 0 && !parts.is_empty() {
                fuzz = self
                    .fuzz(compiler)
                    .map_err(|it| fail("it could not be fuzzed", it))
                    .ok();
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
                results: None,
            },
        };
        column.entry.problem = (!problems.is_empty()).then(|| problems.join("; "));
        column.entry.fuzz = fuzz;
        column
    }

    fn fuzz(&self, compiler: &Listed) -> Result<Fuzz, Error> {
        // A new seed for each night, so that the nights don't all cover the same ground.
        let seed = format!("--seed={}", chrono::Utc::now().format("%Y%m%d"));
        let seconds = format!("--seconds={}", self.fuzz_seconds);
        let mut fuzz: Fuzz = ask("fuzz", compiler, vec![seconds.as_ref(), seed.as_ref()])?;
        let flags = compiler.flags.iter().map(String::as_str);
        fuzz.command = text::shell_words(
            ["sass-conform", "fuzz", &seconds, &seed]
                .into_iter()
                .chain(flags),
        );
        fuzz.found = fuzz.findings.len();
        fuzz.findings
            .retain(|it| it.input.len() <= MAX_FINDING_BYTES);
        fuzz.findings.truncate(MAX_FINDINGS);
        Ok(fuzz)
    }
}

fn install(compiler: &Listed) -> Result<(), Error> {
    let Some(script) = &compiler.install else {
        return Ok(());
    };
    let mut shell = Command::new("sh");
    shell
        .args(["-c", script])
        .env("COMMAND", &compiler.command)
        .stdin(Stdio::null());
    match shell.status().map_err(|cause| Error::file("sh", cause))? {
        status if status.success() => Ok(()),
        status => Err(Error::new(format!("`{script}` ended with {status}"))),
    }
}

/// Runs a subcommand for its JSON. Failing cases are no error here; the lack of a document is.
fn ask<T: DeserializeOwned>(
    subcommand: &str,
    compiler: &Listed,
    arguments: Vec<&OsStr>,
) -> Result<T, Error> {
    let failed = |cause| Error::file(subcommand, cause);
    let folder = tempfile::tempdir().map_err(failed)?;
    let json = folder.path().join("answer.json");
    let mut command = Command::new(std::env::current_exe().map_err(failed)?);
    command
        .arg(subcommand)
        .args(&compiler.flags)
        .args(arguments)
        .arg("--json")
        .arg(&json);
    let status = command
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .status()
        .map_err(failed)?;
    match json.exists() {
        true => read_json(&json, "what was asked for"),
        false => Err(Error::new(format!("`{subcommand}` ended with {status}"))),
    }
}
