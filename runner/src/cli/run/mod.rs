//! `sass-conform run`.

mod filters;
mod hints;
mod prompt;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use super::flags::{CompilerFlags, JsonFlag, SpecFlags};
use super::{Exit, output};
use crate::compiler::{Driver, Reference, interrupted};
use crate::corpus::{Mode, Request, Selection, Test, check_owner};
use crate::report::{self, Progress};
use crate::run::{
    Baseline, Judged, Results, Review, Runner, Settings, Shard, Todo, better_edition,
};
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
    /// What the shards of one run share, so that `report` joins them [default: $GITHUB_RUN_ID]
    #[arg(long, value_name = "ID")]
    run_id: Option<String>,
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
    let mut judged = runner.run(&tests, args.compiler.jobs(), |it| {
        progress.count(it.status.is_failure())
    });
    drop(progress);
    runner.driver.check_usable()?;
    let (identity, abilities) = (runner.identity(), runner.driver.abilities.clone());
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

    let edition = runner.settings.edition.clone();
    let mut written = Vec::new();
    if args.known.bless || args.known.interactive {
        let review = Review {
            implementation: &identity.name,
            asked_edition: args.language.edition.as_deref(),
            edition: edition.as_deref(),
            saves_each: args.known.interactive,
        };
        let mut prompt = prompt::Prompt::new(&identity.name);
        let (changed, errors) = review.carry_out(&tests, &mut judged, |test, judged| {
            match args.known.interactive {
                true => prompt.ask(test, judged),
                false => judged.blessing(),
            }
        });
        output::notice(format!("cases rewritten: {changed}"));
        written.extend(errors.into_iter().map(Err));
    }
    let results = tests.iter().zip(judged.iter().map(|it| &it.result));
    let better = better_edition(results, edition.as_deref());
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
    let mut results = Results::new(identity, edition, args.shard, start, results);
    results.run_id = args.run_id.clone().or(std::env::var("GITHUB_RUN_ID").ok());
    if selection.is_partial {
        results.partial = results.results.iter().map(|it| it.corpus).collect();
    }
    written.push(args.report(&results, &runner.reference));
    let may_lack_flags = !results.is_success() && args.language.words().is_empty();
    let hints = [
        hints::edition(better, &results),
        hints::leniency(&abilities, &results),
        may_lack_flags
            .then(|| hints::missing_flags(&tests))
            .flatten(),
    ];
    hints.into_iter().flatten().for_each(output::notice);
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
        let driver = self.compiler.choice()?.map(|it| it.start()).transpose()?;
        let edition = self.language.edition_for(driver.as_ref());
        let request = Request {
            paths: self.paths.clone(),
            root: self.suite.root_path.clone(),
            ids: self.ids.clone(),
            mode: self.mode,
            edition: edition.clone(),
        };
        let reference = Arc::new(Reference::new(&self.language.documents, edition.as_deref()));
        let Some(selection) = self.filters.select(&request, &reference)? else {
            return Ok(None);
        };
        selection.notices.iter().for_each(output::notice);
        let has_own_cases = selection
            .tests
            .iter()
            .any(|it| matches!(it, Test::Case(..)));
        if driver.is_none() || has_own_cases || !self.language.words().is_empty() {
            for notice in reference.language()?.notices() {
                output::notice(format!("{}: {}", notice.place, notice.message));
            }
        }
        let driver = driver.unwrap_or_else(|| Driver::reference(reference.clone()));
        let settings = self.settings(edition);
        if settings.will_bless
            && selection
                .tests
                .iter()
                .any(|it| matches!(it, Test::Suite(_)))
        {
            check_owner(&driver.name)?;
        }
        let mut baseline = Baseline::default();
        if let Some(path) = &self.known.baseline {
            baseline = Baseline::read(path, self.known.update_baseline)?;
            let hinted = |error| Error::new(format!("{error}; choose with --impl"));
            baseline.check_owner(path, &driver.name).map_err(hinted)?;
            for note in baseline.misspelt(&selection) {
                output::notice(format!("{}: {note}", path.display()));
            }
        }
        Ok(Some((
            Runner {
                reference,
                driver,
                baseline,
                settings,
            },
            selection,
        )))
    }

    fn settings(&self, edition: Option<String>) -> Settings {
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
            edition,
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
            let stale = baseline.stale(selection, path);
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
        let saved = self
            .json
            .json
            .as_deref()
            .filter(|_| !self.json.takes_stdout());
        let mut text = report::terminal(results, triage.as_ref(), saved, self.verbose);
        if self.github {
            text = report::github(results, triage.as_ref(), &text);
        }
        let mut written = vec![output::tell(
            &text,
            [&self.json.json, &self.junit, &self.tap],
        )];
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
