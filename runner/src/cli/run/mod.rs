//! `sass-conform run`.

mod filters;
mod review;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use super::flags::{CompilerFlags, JsonFlag, SpecFlags};
use super::{Exit, output};
use crate::compiler::{Driver, Reference, interrupted};
use crate::corpus::{Mode, Request, Selection, Test};
use crate::report::{self, Progress};
use crate::run::{Baseline, Judged, Results, Runner, Settings, Shard, Todo};
use crate::text::{self, Error};
use crate::triage::{Catalogue, Triage, give_reasons};

#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub(super) struct Args {
    /// YAML cases, markdown pages, sass-spec folders and archives, or places inside them
    /// [default: the bundled cases and examples]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Run only the cases at or below this id (repeatable)
    #[arg(long = "case", value_name = "ID", allow_hyphen_values = true)]
    ids: Vec<String>,
    /// Run only this mode
    #[arg(long, value_enum)]
    mode: Option<Mode>,
    /// Run only one of N stable parts of the selection
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    #[command(flatten)]
    filters: filters::FilterFlags,
    #[command(flatten)]
    compiler: CompilerFlags,
    #[command(flatten)]
    language: SpecFlags,
    #[command(flatten)]
    suite: SuiteFlags,
    #[command(flatten)]
    known: KnownFlags,
    #[command(flatten)]
    json: JsonFlag,
    /// Write JUnit XML to FILE (`-` for standard output)
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    #[arg(value_parser = output::destination("--junit"))]
    junit: Option<PathBuf>,
    /// Write TAP to FILE (`-` for standard output)
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    #[arg(value_parser = output::destination("--tap"))]
    tap: Option<PathBuf>,
    /// Print GitHub Actions annotations
    #[arg(long, help_heading = "Output")]
    github: bool,
    /// Name every case, and show every failure in full
    #[arg(long, short, help_heading = "Output")]
    verbose: bool,
}

#[derive(clap::Args)]
#[command(next_help_heading = "The official suite")]
struct SuiteFlags {
    /// The suite's root [default: the nearest folder named `spec` at or above PATH]
    #[arg(long, value_name = "FOLDER")]
    root_path: Option<PathBuf>,
    /// Run the cases that options.yml marks as todo
    #[arg(long, conflicts_with = "probe_todo")]
    run_todo: bool,
    /// Run those cases, and report the ones that pass
    #[arg(long)]
    probe_todo: bool,
    /// Hold the compiler to the files, marks and messages of this implementation
    #[arg(long, value_name = "NAME")]
    expectations: Option<String>,
    /// Compare only the first line of messages, for dart-sass too
    #[arg(long)]
    trim_errors: bool,
    /// Take any error where one is expected
    #[arg(long)]
    ignore_error_diffs: bool,
    /// Don't compare warnings
    #[arg(long)]
    ignore_warning_diffs: bool,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Known failures")]
struct KnownFlags {
    /// The failures that don't fail the run
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Write this run's failures to the baseline, keeping the entries that did not run
    #[arg(long, requires = "baseline")]
    update_baseline: bool,
    /// Hold the compiler to the letter of the spec, even where Dart Sass departs from it
    #[arg(long)]
    no_errata: bool,
    /// Rewrite the expectation of each failing case to what happened
    #[arg(long, conflicts_with = "interactive")]
    bless: bool,
    /// Ask what to do with each failing case
    #[arg(long)]
    interactive: bool,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let start = Instant::now();
    args.check_outputs()?;
    let Some((runner, selection)) = args.prepare()? else {
        output::notice("nothing failed in those results, so nothing was run");
        return Ok(Exit::Success);
    };
    let tests = args.share_of(&selection)?;
    let progress = Progress::new(tests.len());
    let mut judged = runner.run(&tests, args.compiler.jobs(), |it| progress.count(it));
    drop(progress);
    runner.driver.check_usable()?;
    let identity = runner.identity();
    // The compiler goes now, so that Ctrl-C at a prompt has nothing to clean up.
    drop(runner.driver);
    if interrupted() {
        output::notice(format!(
            "stopped after {} of {} cases; nothing was written",
            judged.len(),
            tests.len()
        ));
        return Ok(Exit::Interrupted);
    }

    let edition = args.language.edition.clone();
    let mut written = Vec::new();
    if args.known.bless || args.known.interactive {
        let review =
            review::Review::new(&identity.name, edition.as_deref(), args.known.interactive);
        written.extend(review.carry_out(&tests, &mut judged).into_iter().map(Err));
    }
    if args.known.update_baseline
        && let Ok(language) = runner.reference.language()
    {
        give_reasons(
            judged.iter_mut().map(|it| &mut it.result).collect(),
            language,
        );
    }
    if let Some(path) = &args.known.baseline {
        let (baseline, name) = (&runner.baseline, &identity.name);
        written.push(args.keep_baseline(baseline, path, name, &selection, &mut judged));
    }
    let mut problems: Vec<_> = judged.iter().filter_map(|it| it.broken.clone()).collect();
    // One fault can break many cases, and a case runs in two modes.
    let mut told = HashSet::new();
    problems.retain(|problem| told.insert(problem.to_string()));
    let results = judged.into_iter().map(|it| it.result).collect();
    let results = Results::new(identity, edition, args.shard, start, results);
    written.push(args.report(&results, &runner.reference));
    output::all(problems.into_iter().map(Err).chain(written))?;
    Ok(match results.is_success() {
        true => Exit::Success,
        false => Exit::Failure,
    })
}

impl Args {
    fn check_outputs(&self) -> Result<(), Error> {
        let baseline = &self.known.baseline;
        output::check_distinct([
            ("--json", &self.json.json),
            ("--junit", &self.junit),
            ("--tap", &self.tap),
            ("--baseline", baseline),
        ])?;
        let updated = baseline.as_ref().filter(|_| self.known.update_baseline);
        updated.map_or(Ok(()), |path| text::check_writable(path))
    }

    fn prepare(&self) -> Result<Option<(Runner, Selection)>, Error> {
        let choice = self.compiler.choice()?;
        let request = Request {
            paths: self.paths.clone(),
            root: self.suite.root_path.clone(),
            ids: self.ids.clone(),
            mode: self.mode,
            edition: self.language.edition.clone(),
        };
        let reference = Reference::new(&self.language.documents, self.language.edition.as_deref());
        let reference = Arc::new(reference);
        let Some(selection) = self.filters.select(&request, &reference)? else {
            return Ok(None);
        };
        let has_own_cases = selection
            .tests
            .iter()
            .any(|it| matches!(it, Test::Case(..)));
        if choice.is_none() || has_own_cases || !self.language.words().is_empty() {
            for notice in reference.language()?.notices() {
                output::notice(format!("{}: {}", notice.place, notice.message));
            }
        }
        let read = |path: &PathBuf| Baseline::read(path, self.known.update_baseline);
        let runner = Runner {
            baseline: self
                .known
                .baseline
                .as_ref()
                .map(read)
                .transpose()?
                .unwrap_or_default(),
            driver: match choice {
                Some(choice) => choice.start()?,
                None => Driver::reference(reference.clone()),
            },
            reference,
            settings: self.settings(),
        };
        let name = runner.identity().name;
        match (&self.known.baseline, &runner.baseline.implementation) {
            (Some(path), Some(owner)) if *owner != name => Err(Error::file(
                path,
                format!(
                    "this baseline is for {owner}, and the run is of {name}; choose with --impl"
                ),
            )),
            _ => Ok(Some((runner, selection))),
        }
    }

    fn settings(&self) -> Settings {
        let suite = &self.suite;
        let switches = [
            (suite.run_todo, "--run-todo"),
            (suite.probe_todo, "--probe-todo"),
            (self.known.no_errata, "--no-errata"),
            (suite.trim_errors, "--trim-errors"),
            (suite.ignore_error_diffs, "--ignore-error-diffs"),
            (suite.ignore_warning_diffs, "--ignore-warning-diffs"),
        ];
        let switches = switches.iter().filter(|it| it.0).map(|it| it.1.to_owned());
        let expectations = suite.expectations.iter();
        let switches = switches.chain(expectations.map(|it| format!("--expectations={it}")));
        Settings {
            expectations: suite.expectations.clone(),
            ignores_errata: self.known.no_errata,
            edition: self.language.edition.clone(),
            todo: match (suite.run_todo, suite.probe_todo) {
                (true, _) => Todo::Run,
                (_, true) => Todo::Probe,
                _ => Todo::Leave,
            },
            trim_errors: suite.trim_errors,
            ignore_error_diffs: suite.ignore_error_diffs,
            ignore_warning_diffs: suite.ignore_warning_diffs,
            will_bless: self.known.bless || self.known.interactive,
            flags: [
                self.compiler.words(),
                self.language.words(),
                switches.collect(),
            ]
            .concat(),
        }
    }

    fn share_of(&self, selection: &Selection) -> Result<Vec<Test>, Error> {
        let is_mine = |test: &&Test| self.shard.is_none_or(|shard| shard.holds(test.id()));
        match selection
            .tests
            .iter()
            .filter(is_mine)
            .cloned()
            .collect::<Vec<_>>()
        {
            tests if tests.is_empty() => Err(Error::new("this shard has no case in it")),
            tests => Ok(tests),
        }
    }

    fn keep_baseline(
        &self,
        baseline: &Baseline,
        path: &Path,
        implementation: &str,
        selection: &Selection,
        judged: &mut [Judged],
    ) -> Result<(), Error> {
        let shown = path.display();
        if !self.known.update_baseline {
            let stale = baseline.stale(selection);
            if let Some(first) = stale.first() {
                let count = stale.len();
                output::notice(format!(
                    "{shown}: entries with no case: {count}, such as `{first}`; --update-baseline drops them"
                ));
            }
            return Ok(());
        }
        let sound = judged.iter_mut().filter(|it| it.broken.is_none());
        let results = sound.map(|it| &mut it.result);
        let count = Baseline::update_file(path, implementation, selection, results)?;
        output::notice(format!("{shown}: updated; known failures: {count}"));
        Ok(())
    }

    fn report(&self, results: &Results, reference: &Reference) -> Result<(), Error> {
        let language = report::is_long(results).then(|| reference.language().ok());
        let triage = language
            .flatten()
            .map(|it| Triage::of(&results.results, &mut Catalogue::new(it)));
        let annotations = self.github.then(|| report::github(results));
        let text = annotations.unwrap_or_default()
            + &report::terminal(results, triage.as_ref(), self.verbose);
        let mut files = [&self.json.json, &self.junit, &self.tap]
            .into_iter()
            .flatten();
        let mut written = Vec::new();
        match files.any(|it| output::is_stdout(it)) {
            true => output::eprint(&text),
            false => written.push(output::print(&text)),
        }
        written.push(self.json.write(results));
        if let Some(path) = &self.junit {
            written.push(report::junit(results).and_then(|it| output::write(path, &it)));
        }
        if let Some(path) = &self.tap {
            written.push(output::write(path, &report::tap(results)));
        }
        output::all(written)
    }
}
