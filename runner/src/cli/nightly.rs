//! `sass-conform nightly`.

use std::path::PathBuf;

use super::{Exit, output, report};
use crate::nightly::Nightly;
use crate::reference::Language;
use crate::report::Dashboard;
use crate::text::Error;

const EXAMPLES: &str = "\
Examples:
  sass-conform nightly --config compilers.yaml --history history --out site
  sass-conform nightly --config compilers.yaml --history history --out site --suite sass-spec/spec

The config file:
  compilers:
    - {id: grass, command: grass, install: cargo install grass}";

#[derive(clap::Args)]
#[command(about = None, long_about = None, after_help = EXAMPLES)]
pub(super) struct Args {
    /// Cases, as for `run` [default: the bundled cases and examples]
    #[arg(value_name = "PATH")]
    cases: Vec<PathBuf>,
    /// The YAML file that lists the compilers
    #[arg(long, value_name = "FILE")]
    config: PathBuf,
    /// The folder to add the night to
    #[arg(long, value_name = "DIR")]
    history: PathBuf,
    /// The folder to build the site in
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Run the official suite too, from this `spec` folder
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
    /// How long to fuzz each compiler; 0 for not at all
    #[arg(long, value_name = "N", default_value_t = 10)]
    fuzz_seconds: u32,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    Dashboard::check_folder(&args.out)?;
    let language = Language::load(&[], None)?;
    let nightly = Nightly {
        config: &args.config,
        history: &args.history,
        cases: &args.cases,
        suite: args.suite.as_deref(),
        fuzz_seconds: args.fuzz_seconds,
    };
    match nightly.run(&mut output::notice)? {
        Some(night) => {
            let published = report::publish(&night.dashboard, &language, &args.out);
            output::all([night.recorded, published.map(drop)]).map(|()| Exit::Success)
        }
        None => {
            output::notice("stopped; nothing was recorded");
            Ok(Exit::Interrupted)
        }
    }
}
