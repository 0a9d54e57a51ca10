//! `sass-conform run`.

use std::path::PathBuf;

use super::flags::{CompilerFlags, JsonFlag, SpecFlags};
use super::{Exit, output};
use crate::corpus;
use crate::text::Error;

#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub(super) struct Args {
    /// Case files
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    compiler: CompilerFlags,
    #[command(flatten)]
    language: SpecFlags,
    #[command(flatten)]
    json: JsonFlag,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let mut exit = Exit::Success;
    for path in &args.paths {
        let file = corpus::read_cases(path);
        output::notice(format!("{}: {} cases", path.display(), file.cases.len()));
        for problem in file.problems {
            output::error(problem);
            exit = Exit::Trouble;
        }
    }
    Ok(exit)
}
