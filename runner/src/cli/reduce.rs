//! `sass-conform reduce`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use serde_json::json;

use super::flags::JsonFlag;
use super::sides::SideFlags;
use super::{Exit, output};
use crate::compare::{Original, Reduction, Sameness, as_archive, check_replaceable};
use crate::compiler::{interrupted, seconds};
use crate::report::{self, Progress, causes::counted};
use crate::run::Identity;
use crate::shrink::File;
use crate::text::{self, Error, printable, shell_words};

const EXAMPLES: &str = "\
Examples:
  sass-conform reduce scss/main.scss --impl grass --against dart-sass --out bug.hrx
  sass-conform reduce sass-spec/spec/css/media/range/static --impl grass";

#[derive(clap::Args)]
#[command(about = None, long_about = None, after_help = EXAMPLES)]
pub(super) struct Args {
    /// A stylesheet on which the two disagree, or a case of a suite
    #[arg(value_name = "ENTRY")]
    entry: PathBuf,
    /// The archive that the case is written to [default: reduced.hrx, or reduced-2.hrx and so on]
    #[arg(long, value_name = "CASE.hrx")]
    out: Option<PathBuf>,
    /// Which difference in the CSS to keep, as `compare` numbers them
    #[arg(long, value_name = "N", default_value = "1")]
    difference: NonZeroUsize,
    /// Stop after this long, with the best so far
    #[arg(long, value_name = "N", value_parser = seconds)]
    seconds: Option<Duration>,
    #[command(flatten)]
    sides: SideFlags,
    #[command(flatten)]
    json: JsonFlag,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let start = Instant::now();
    let path = args.out.clone().unwrap_or_else(unused_name);
    check_replaceable(&path)?;
    output::check_distinct([("--out", &Some(path.clone())), ("--json", &args.json.json)])?;
    let sides = args.sides.start("reduce")?;
    let (duel, language) = (sides.duel(), sides.reference.language()?);
    let Original(mut files) = Original::read(&args.entry, &args.sides.load_paths, language)?;
    if duel.compiler.abilities.parses_only {
        files.truncate(1);
    }
    let (progress, original) = (Progress::open_ended(), size(&files));
    let reduction = Reduction {
        duel,
        language,
        loosest: Sameness::Alike,
        is_alone: true,
        progress: &|files, count| {
            progress.say(format!("{}, after {count} compilations", size(files)))
        },
    };
    let deadline = args.seconds.map(|it| start + it);
    let reduced = reduction.of_entry(files, args.difference.get(), deadline);
    drop(progress);
    duel.check_usable()?;
    let reduced = match reduced {
        Err(_) if interrupted() => return Ok(Exit::Interrupted),
        reduced => reduced.map_err(|cause| Error::file(&args.entry, cause))?,
    };
    let remark = format!("{} differs.", Identity::of(duel.compiler).title());
    let written = text::write_atomically(&path, as_archive(duel, &reduced, &remark).as_bytes());
    let (out, elapsed) = (text::slashed(&path), start.elapsed().as_secs_f64());
    let run = ["sass-conform".to_owned(), "run".to_owned(), out.clone()].into_iter();
    let command = shell_words(run.chain(args.sides.compiler.words()));
    let text = || {
        let (case, count) = (
            report::reduced(duel, &reduced.files, &reduced.contrast),
            reduced.compilations,
        );
        let summary = format!(
            "{out}: from {original} to {}, in {elapsed:.1} s and {count} compilations",
            size(&reduced.files)
        );
        format!(
            "{case}\n{}\nTo run it: {}\n",
            printable(&summary),
            printable(&command)
        )
    };
    let document = json!({
        "format": 1,
        "implementation": Identity::of(duel.compiler),
        "oracle": Identity::of(duel.oracle),
        "status": reduced.contrast.standing,
        "files": serde_json::Map::from_iter(reduced.files.iter().map(|it| (it.0.clone(), it.1.clone().into()))),
        "lines": lines(&reduced.files),
        "compilations": reduced.compilations,
        "seconds": elapsed,
        "case": out,
        "command": command,
    });
    output::all([written, args.json.tell(text, &document)])?;
    Ok(if interrupted() {
        Exit::Interrupted
    } else {
        Exit::Success
    })
}

fn unused_name() -> PathBuf {
    let mut path = PathBuf::from("reduced.hrx");
    for number in 2.. {
        if path.symlink_metadata().is_err() {
            break;
        }
        path = format!("reduced-{number}.hrx").into();
    }
    path
}

fn lines(files: &[File]) -> usize {
    files.iter().map(|it| it.1.lines().count()).sum()
}

fn size(files: &[File]) -> String {
    format!(
        "{} in {}",
        counted(lines(files), "line"),
        counted(files.len(), "file")
    )
}
