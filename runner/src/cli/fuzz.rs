//! `fuzz`: hunts for inputs on which a compiler disagrees with the reference parser or an oracle.

use std::num::NonZeroU64;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use super::flags::{AgainstFlags, CompilerFlags, DEFAULT_TIMEOUT, JsonFlag, SpecFlags};
use super::generate::TargetFlags;
use super::{Exit, output};
use crate::compare::Duel;
use crate::compiler::{Reference, Style, seconds};
use crate::corpus::{Request, Selection, Test};
use crate::generate::Seeds;
use crate::generate::fuzz::{Campaign, Finding, Hunt, Known, Limits};
use crate::reference::Language;
use crate::report::{self, Progress};
use crate::text::{self, Error, shell_words};

const DEFAULT_TIME: Duration = Duration::from_secs(60);
const EXAMPLES: &str = "\
Examples:
  sass-conform fuzz --impl grass --seconds 60                  Search every subject for a minute
  sass-conform fuzz -c ./my-sass --subject media-query         Search one
  sass-conform fuzz -c ./my-sass --against dart-sass           Search for wrong CSS
  sass-conform fuzz -c ./my-sass --baseline found.yaml         Report only what is new";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Cases to mutate, as YAML files or folders of them [default: the bundled cases]. With
    /// --against: suites and projects to take seeds from [default: none]
    #[arg(value_name = "PATH")]
    corpus: Vec<PathBuf>,
    /// Stop after this long [default: 60, unless --inputs is given]
    #[arg(long, value_name = "N", value_parser = seconds)]
    seconds: Option<Duration>,
    /// Stop after this many different inputs
    #[arg(long, value_name = "N")]
    inputs: Option<NonZeroU64>,
    /// The same seed gives the same inputs [default: a random one, which is shown]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// The folder that findings are saved to, as cases
    #[arg(long, value_name = "DIR", default_value = "findings")]
    out: PathBuf,
    /// Leave out the findings that this file explains
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Add the findings to the baseline
    #[arg(long, requires = "baseline")]
    update_baseline: bool,
    #[command(flatten)]
    targets: TargetFlags,
    #[command(flatten)]
    compiler: CompilerFlags,
    #[command(flatten)]
    oracle: AgainstFlags,
    /// Have both sides print this style
    #[arg(
        long,
        value_enum,
        default_value_t,
        requires = "against",
        help_heading = "Oracle"
    )]
    style: Style,
    #[command(flatten)]
    spec: SpecFlags,
    #[command(flatten)]
    json: JsonFlag,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let choice = args.compiler.needed("fuzz", DEFAULT_TIMEOUT)?;
    let updated = args.baseline.as_ref().filter(|_| args.update_baseline);
    text::check_writable_folder(&args.out)?;
    updated.map_or(Ok(()), |path| text::check_writable(path))?;
    output::check_distinct([("--json", &args.json.json), ("--baseline", &args.baseline)])?;
    let driver = choice.start()?;
    let seed = args.seed.unwrap_or_else(|| fastrand::u32(..).into());
    let limits = Limits {
        time: args
            .seconds
            .or(args.inputs.is_none().then_some(DEFAULT_TIME)),
        inputs: args.inputs.map(NonZeroU64::get),
        jobs: args.compiler.jobs(),
    };
    let edition = args.spec.edition_for(Some(&driver));
    let reference = Arc::new(Reference::new(&args.spec.documents, edition.as_deref()));
    let language = reference.language()?;
    language.notices().into_iter().for_each(output::notice);
    let (known, progress) = (known(args, &reference)?, Progress::open_ended());
    let tell = |tally, findings| progress.say(report::fuzz_counts(tally, findings));
    let mut report = if args.oracle.against.is_some() {
        if driver.abilities.parses_only {
            return Err(Error::new(
                "--against compares CSS, which a parser does not give; leave it out",
            ));
        }
        let oracle = args.oracle.start(&driver, &reference, choice.timeout)?;
        let duel = Duel {
            patience: Duration::MAX,
            compiler: &driver,
            oracle: &oracle,
            style: args.style,
        };
        let seeds = &Seeds::read(&args.corpus, language)?;
        let report = Campaign {
            duel,
            language,
            seeds,
            known: &known,
            seed,
        }
        .run(&limits, tell);
        oracle.check_usable()?;
        report
    } else {
        let (targets, corpus) = (args.targets.targets()?, corpus(args)?);
        Hunt::new(&reference, &driver, &targets, &corpus, &known, seed)?.run(&limits, tell)
    };
    drop(progress);
    driver.check_usable()?;

    let saved = (report.findings.iter_mut()).map(|it| save(args, language, it));
    let saved = output::all(saved);
    let add = |path: &PathBuf| Known::add(path, &report.findings);
    output::all([
        saved,
        args.json.tell(
            || report::findings(&report, args.baseline.as_deref()),
            &report,
        ),
        updated.map_or(Ok(()), add),
    ])?;
    match report {
        _ if report.interrupted => Ok(Exit::Interrupted),
        _ if report.tally.inputs == report.tally.inconclusive => {
            Err(Error::new("the compiler gave no verdict on any input"))
        }
        _ if report.findings.is_empty() || args.update_baseline => Ok(Exit::Success),
        _ => Ok(Exit::Failure),
    }
}

fn corpus(args: &Args) -> Result<Vec<Test>, Error> {
    let tests = Selection::load(&Request {
        paths: args.corpus.clone(),
        ..Request::default()
    })?
    .tests;
    for test in &tests {
        match test {
            Test::Broken { error, .. } => return Err(error.clone()),
            Test::Suite(case) if !case.suite.is_bundled => {
                return Err(Error::new(format!(
                    "{}: only YAML cases and examples can be mutated; with --against, a suite can too",
                    case.id
                )));
            }
            _ => {}
        }
    }
    Ok(tests)
}

fn known(args: &Args, reference: &Reference) -> Result<Known, Error> {
    let Some(path) = args
        .baseline
        .as_ref()
        .filter(|it| it.exists() || !args.update_baseline)
    else {
        return Ok(Known::default());
    };
    Known::read(path, reference)
}

fn save(args: &Args, language: &Language, finding: &mut Finding) -> Result<(), Error> {
    let path = args.out.join(finding.file_name());
    let run = [
        "sass-conform",
        "run",
        &path.display().to_string(),
        "--mode",
        &finding.mode.to_string(),
    ]
    .map(str::to_owned);
    finding.command = Some(shell_words(
        [&run[..], &args.compiler.words(), &args.spec.words()].concat(),
    ));
    match finding.to_case(language) {
        Some(yaml) => text::write_atomically(finding.case.insert(path), yaml.as_bytes())?,
        None => finding.command = None,
    }
    // Its case has no expectation to be run against.
    if finding.is_against_the_oracle() {
        finding.command = None;
    }
    Ok(())
}
