//! `coverage`: shows what of the grammar the cases reach.

use std::path::PathBuf;

use super::flags::{JsonFlag, SpecFlags};
use super::{Exit, output};
use crate::corpus::{Request, Selection};
use crate::reference::Language;
use crate::run::CoverageReport;
use crate::text::{Error, printable};

const EXAMPLES: &str = "\
Examples:
  sass-conform coverage                              The bundled cases and examples
  sass-conform coverage --fail-under 100             The same, as a check
  sass-conform coverage --spec draft.md draft.yaml   What some cases reach of a proposal";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Cases, as for `run` [default: the bundled cases and examples]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Exit with status 1 if either share is below this
    #[arg(
        long,
        value_name = "PERCENT",
        default_value_t = 0.0,
        hide_default_value = true
    )]
    fail_under: f64,
    #[command(flatten)]
    spec: SpecFlags,
    #[command(flatten)]
    json: JsonFlag,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let language = Language::load(&args.spec.documents, args.spec.edition.as_deref())?;
    language.notices().into_iter().for_each(output::notice);
    let selection = Selection::load(&Request {
        paths: args.paths.clone(),
        ..Request::default()
    })?;
    let report = CoverageReport::measure(&language, &selection.tests)?;
    let shares = [
        ("alternatives", &report.alternatives),
        ("constraints", &report.constraints),
    ];
    let text = || {
        let gaps = shares.iter().flat_map(|(_, share)| &share.gaps);
        let gaps = gaps.map(|gap| {
            format!(
                "{}: never {}, in {}: {}",
                gap.place, gap.never, gap.production, gap.text
            )
        });
        let totals = shares.map(|(name, share)| {
            // Rounded down, so that 100% means all.
            let percent = (share.percent() * 10.0).floor() / 10.0;
            format!("{name}: {} of {} ({percent}%)", share.covered, share.total)
        });
        let lines = gaps.chain(totals);
        lines.map(|it| format!("{}\n", printable(&it))).collect()
    };
    args.json.tell(text, &report)?;
    let is_enough = shares
        .iter()
        .all(|(_, share)| share.percent() >= args.fail_under);
    Ok(if is_enough {
        Exit::Success
    } else {
        Exit::Failure
    })
}
