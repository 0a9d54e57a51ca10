//! `sass-conform report`.

use std::path::{Path, PathBuf};

use super::flags::SpecFlags;
use super::{Exit, output};
use crate::reference::Language;
use crate::report::{Dashboard, History, read_results};
use crate::text::Error;

const EXAMPLES: &str = "\
Examples:
  sass-conform --impl grass --json grass.json
  sass-conform report grass.json --out site              Then open site/index.html
  sass-conform report shards/ --out site >> summary.md   The summary is Markdown";

#[derive(clap::Args)]
#[command(about = None, long_about = None, after_help = EXAMPLES)]
pub(super) struct Args {
    /// Files that `run --json` wrote, or folders of them
    #[arg(value_name = "RESULTS", required = true)]
    results: Vec<PathBuf>,
    /// The folder to build the site in
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Show the nights that `nightly` has recorded in this folder too
    #[arg(long, value_name = "DIR")]
    history: Option<PathBuf>,
    #[command(flatten)]
    language: SpecFlags,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    Dashboard::check_folder(&args.out)?;
    let language = Language::load(&args.language.documents, args.language.edition.as_deref())?;
    let results = read_results(&args.results, &args.out)?;
    let history = args
        .history
        .as_ref()
        .map(|it| History::read(it, &mut output::notice));
    let history = history.transpose()?.unwrap_or_default();
    publish(
        &Dashboard::of_results(results, history, &mut output::notice),
        &language,
        &args.out,
    )
}

/// Writes the site, and prints its summary.
pub(super) fn publish(
    dashboard: &Dashboard,
    language: &Language,
    out: &Path,
) -> Result<Exit, Error> {
    output::print(&dashboard.write(language, out)?)?;
    output::notice(format!(
        "the dashboard is at {}",
        out.join("index.html").display()
    ));
    Ok(Exit::Success)
}
