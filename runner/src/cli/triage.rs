//! `sass-conform triage`.

use std::path::PathBuf;

use serde_json::json;

use super::flags::JsonFlag;
use super::{Exit, output};
use crate::reference::Language;
use crate::report::{causes, holds_results, read_run};
use crate::text::Error;
use crate::triage::{Catalogue, Change, Rates, Triage, find_feature};

const EXAMPLES: &str = "\
Examples:
  sass-conform sass-spec/spec --impl grass --json old.json
  sass-conform triage old.json                               The causes, and what lacks support
  sass-conform triage old.json --cause 3                     One cause, with its cases
  sass-conform --impl grass --failed old.json --cause 3      Run those cases again
  sass-conform triage new.json --since old.json              What changed, and why";

#[derive(clap::Args)]
#[command(about = None, long_about = None, after_help = EXAMPLES)]
#[command(group = clap::ArgGroup::new("view"))]
pub(super) struct Args {
    /// What `run --json` wrote for one implementation: a file, or the parts of one run
    #[arg(value_name = "RESULTS", required = true)]
    results: Vec<PathBuf>,
    /// Show one cause, with its cases
    #[arg(long, value_name = "N", group = "view")]
    cause: Option<usize>,
    /// Show the whole table of features
    #[arg(long, group = "view")]
    features: bool,
    /// Show one feature, with the causes that lie in it
    #[arg(long, value_name = "NAME", group = "view")]
    feature: Option<String>,
    /// Show what changed since these earlier results
    #[arg(long, value_name = "RESULTS", group = "view")]
    since: Option<PathBuf>,
    #[command(flatten)]
    json: JsonFlag,
    /// Leave nothing out
    #[arg(long, short, help_heading = "Output")]
    verbose: bool,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    // It may be an input, or have been meant as one by someone who took `--json` for a switch.
    if let Some(path) = args.json.json.as_ref().filter(|it| holds_results(it)) {
        let cause = "the report would replace these results; to print it, use `--json -`";
        return Err(Error::file(path, cause));
    }
    let run = read_run(&args.results, &mut output::notice)?;
    let earlier = args
        .since
        .clone()
        .map(|it| read_run(&[it], &mut output::notice));
    let earlier = earlier.transpose()?;
    let language = Language::load(&[], run.edition.as_deref())?;
    let mut catalogue = Catalogue::new(&language);
    let triage = Triage::of(&run.results, &mut catalogue);
    let before = earlier
        .as_ref()
        .map(|it| (&it.results[..], Triage::of(&it.results, &mut catalogue)));
    let change = before
        .as_ref()
        .map(|(old, before)| Change::between((old, before), (&run.results, &triage)));

    let text = if let Some(change) = &change {
        causes::change(change, args.verbose)
    } else if let Some(number) = args.cause {
        causes::one(triage.numbered(number)?, args.verbose)
    } else if let Some(name) = &args.feature {
        let index = find_feature(name, triage.features.iter().map(|it| &*it.name))?;
        causes::feature(&triage.features[index], &triage)
    } else if args.features {
        causes::features(triage.features.iter())
    } else {
        causes::overview(&run, &triage, args.verbose)
    };
    let mut document = json!({
        "format": 1,
        "implementation": run.implementation,
        "rates": Rates::of(&run.results),
    });
    if args.json.json.is_some() {
        (document["causes"], document["features"]) = (json!(triage.causes), json!(triage.features));
    }
    if let Some(change) = &change {
        document["change"] = json!(change);
    }
    args.json.tell(|| text, &document)?;
    Ok(Exit::Success)
}
