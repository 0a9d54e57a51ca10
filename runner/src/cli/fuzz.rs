//! `fuzz`: hunts for inputs on which a compiler and the reference parser disagree.

use std::num::NonZeroU64;
use std::path::PathBuf;
use std::time::Duration;

use colored::Colorize;
use indicatif::{ProgressBar, ProgressStyle};

use super::flags::{CompilerFlags, JsonFlag, SpecFlags};
use super::generate::TargetFlags;
use super::{Exit, output};
use crate::compiler::Reference;
use crate::compiler::seconds;
use crate::corpus::{Request, Selection, Test};
use crate::generate::fuzz::{Finding, Hunt, Known, Limits, Report, Tally};
use crate::reference::Language;
use crate::text::{self, Error, printable, shell_words};

const DEFAULT_TIME: Duration = Duration::from_secs(60);
const EXAMPLES: &str = "\
Examples:
  sass-conform fuzz --impl grass --seconds 60                  Search every subject for a minute
  sass-conform fuzz -c ./my-sass --subject media-query         Search one
  sass-conform fuzz -c ./my-sass --baseline known.yaml         Report only what is new";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Cases to mutate, as YAML files or folders of them [default: the bundled cases]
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
    spec: SpecFlags,
    #[command(flatten)]
    json: JsonFlag,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let choice = args.compiler.choice()?;
    let choice =
        choice.ok_or_else(|| Error::new("fuzz needs a compiler: give --impl or --command"))?;
    let reference = Reference::new(&args.spec.documents, args.spec.edition.as_deref());
    let language = reference.language()?;
    language.notices().into_iter().for_each(output::notice);
    let (targets, corpus, known) = (
        args.targets.targets()?,
        corpus(args)?,
        known(args, &reference)?,
    );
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
    let style = ProgressStyle::with_template("{elapsed_precise} {wide_msg}");
    let bar = ProgressBar::new_spinner().with_style(style.expect("a literal template"));
    let hunt = Hunt::new(&reference, &driver, &targets, &corpus, &known, seed)?;
    let mut report = hunt.run(&limits, |tally, findings| {
        bar.set_message(counts(tally, findings))
    });
    bar.finish_and_clear();
    driver.check_usable()?;

    let saved = (report.findings.iter_mut()).map(|it| save(args, language, it));
    let saved = output::all(saved);
    let add = |path: &PathBuf| Known::add(path, &report.findings);
    output::all([
        saved,
        args.json.tell(|| describe(&report), &report),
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
            Test::Suite(case) => {
                return Err(Error::new(format!(
                    "{}: only YAML cases and examples can be mutated",
                    case.id
                )));
            }
            Test::Case(..) => {}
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
    match finding.to_yaml(language) {
        Some(yaml) => text::write_atomically(finding.case.insert(path), yaml.as_bytes())?,
        None => finding.command = None,
    }
    Ok(())
}

fn describe(report: &Report) -> String {
    let name = &report.implementation.name;
    let mut text = String::new();
    for finding in &report.findings {
        let unshrunk = if finding.shrunk {
            ""
        } else {
            ", not fully shrunk"
        };
        let lines = [
            (
                "input",
                format!(
                    "{:?} ({}, {}{unshrunk})",
                    finding.input,
                    finding.subject,
                    finding.syntax.extension()
                ),
            ),
            ("the spec", finding.expected.clone()),
            (name, finding.actual.clone()),
            ("reproduce", finding.command.clone().unwrap_or_default()),
        ];
        let heading = format!(
            "in {} ({}), seen {}×",
            finding.rule, finding.place, finding.count
        );
        text += &format!(
            "{} {}\n",
            finding.kind.name().red().bold(),
            printable(&heading)
        );
        for (label, line) in lines {
            text += &printable(&format!(
                "  {label:>10}  {}\n",
                line.replace('\n', "\n              ")
            ));
        }
        text += "\n";
    }
    let summary = format!(
        "{name} {}, seed {}, {:.1} s: {}\n",
        report.implementation.version,
        report.seed,
        report.seconds,
        counts(report.tally, report.findings.len())
    );
    text + &printable(&summary)
}

fn counts(tally: Tally, findings: usize) -> String {
    let parts = [
        (tally.valid, "valid"),
        (tally.inconclusive, "inconclusive"),
        (tally.known, "known"),
        (tally.unconfirmed, "unconfirmed"),
        (tally.unexplained, "unexplained"),
    ];
    let parts = parts
        .iter()
        .filter(|it| it.0 > 0)
        .map(|(count, name)| format!(", {count} {name}"));
    let plural = if findings == 1 { "" } else { "s" };
    format!(
        "{findings} finding{plural} in {} inputs{}",
        tally.inputs,
        parts.collect::<String>()
    )
}
