//! `sass-conform compare`.

use std::path::PathBuf;
use std::time::Instant;

use super::flags::JsonFlag;
use super::sides::SideFlags;
use super::{Exit, output};
use crate::compare::{Compared, Comparisons, Standing, entries};
use crate::compiler::interrupted;
use crate::corpus::{Selection, Syntax};
use crate::report::{self, Progress};
use crate::run::{Baseline, Identity, Results, Status, in_parallel};
use crate::text::{self, Error};

const EXAMPLES: &str = "\
Examples:
  sass-conform compare scss/main.scss --impl grass --against dart-sass
  sass-conform compare styles -I node_modules -c ./new-build --against ./old-build
  sass-conform compare projects.yaml --impl grass --baseline known.yaml";

#[derive(clap::Args)]
#[command(about = None, long_about = None, after_help = EXAMPLES)]
pub(super) struct Args {
    /// Stylesheets, folders (each stylesheet that is no partial), or YAML lists of projects
    #[arg(value_name = "ENTRY", required = true)]
    entries: Vec<PathBuf>,
    /// Where the projects of a list are installed
    #[arg(long, value_name = "DIR", default_value = ".tools/projects")]
    install_dir: PathBuf,
    /// The differences that don't fail the run
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Write this run's differences to the baseline, keeping the entries that did not run
    #[arg(long, requires = "baseline")]
    update_baseline: bool,
    #[command(flatten)]
    sides: SideFlags,
    #[command(flatten)]
    json: JsonFlag,
    /// Write JUnit XML to FILE (`-` for standard output)
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    #[arg(value_parser = output::destination("--junit"))]
    junit: Option<PathBuf>,
    /// Print GitHub Actions annotations
    #[arg(long, help_heading = "Output")]
    github: bool,
    /// Show every difference, known ones too
    #[arg(long, short, help_heading = "Output")]
    verbose: bool,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let start = Instant::now();
    output::check_distinct([
        ("--json", &args.json.json),
        ("--junit", &args.junit),
        ("--baseline", &args.baseline),
    ])?;
    let updated = args.baseline.as_ref().filter(|_| args.update_baseline);
    updated.map_or(Ok(()), |path| text::check_writable(path))?;
    let sides = args.sides.start("compare")?;
    let (duel, mut baseline) = (sides.duel(), Baseline::default());
    if let Some(path) = &args.baseline {
        baseline = Baseline::read(path, args.update_baseline)?;
        baseline.check_owner(path, &duel.compiler.name)?;
    }
    let abilities = &duel.compiler.abilities;
    let (load_paths, home) = (&args.sides.load_paths, &args.install_dir);
    let mut entries = entries(
        &args.entries,
        load_paths,
        home,
        abilities.parses_only,
        &mut output::notice,
    )?;
    entries.retain(|entry| {
        let excuse = abilities.excuse(Syntax::of_path(&entry.path), true);
        excuse
            .inspect(|it| output::notice(format!("{} is left out: {it}", entry.name)))
            .is_none()
    });
    if entries.is_empty() {
        return Err(Error::new("no entry is left to compare"));
    }
    if let Some(path) = &args.baseline {
        for note in baseline.misspelt_paths(entries.iter().map(|it| &*it.name)) {
            output::notice(format!("{}: {note}", path.display()));
        }
    }
    let (progress, flags) = (Progress::new(entries.len()), args.sides.words());
    let mut results = in_parallel(&entries, args.sides.compiler.jobs(), |entry| {
        let compared = Some(duel.compare(entry, &flags)).filter(|_| !duel.is_stopped());
        compared.inspect(|it| progress.count(it.status > Standing::Equivalent))
    });
    drop(progress);
    duel.check_usable()?;
    if interrupted() {
        output::notice(format!(
            "stopped after {} of {} entries; nothing was written",
            results.len(),
            entries.len()
        ));
        return Ok(Exit::Interrupted);
    }

    let mut cases: Vec<_> = results.iter().map(Compared::as_case).collect();
    // That neither side compiles an entry says nothing of the compiler.
    let judged = cases.iter_mut().filter(|it| it.status != Status::Error);
    let mut judged: Vec<_> = judged.collect();
    judged.iter_mut().for_each(|it| baseline.apply(it));
    let update = |path: &PathBuf| {
        let judged = judged.iter_mut().map(|it| &mut **it);
        let count =
            Baseline::update_file(path, &duel.compiler.name, &Selection::default(), judged)?;
        output::notice(format!(
            "{}: updated; known differences: {count}",
            path.display()
        ));
        Ok(())
    };
    let mut written = vec![updated.map_or(Ok(()), update)];
    for (result, case) in results.iter_mut().zip(&cases) {
        result.baseline =
            Some(case.status).filter(|it| matches!(it, Status::KnownFailure | Status::Fixed));
    }
    let cases = Results::new(Identity::of(duel.compiler), None, None, start, cases);
    let all = Comparisons {
        format: 1,
        implementation: cases.implementation.clone(),
        oracle: Identity::of(duel.oracle),
        style: duel.style,
        results,
    };
    let mut text = report::comparisons(&all, args.verbose);
    if args.github {
        text = report::github(&cases, None, &text);
    }
    written.extend([
        output::tell(&text, [&args.json.json, &args.junit]),
        args.json.write(&all),
    ]);
    if let Some(path) = &args.junit {
        written.push(report::junit(&cases).and_then(|it| output::write(path, &it)));
    }
    output::all(written)?;
    Ok(match cases.is_success() {
        _ if all.results.iter().any(|it| it.status == Standing::Error) => Exit::Trouble,
        true => Exit::Success,
        false => Exit::Failure,
    })
}
