//! `generate`: writes cases from the grammar.

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use serde::Serialize;

use super::flags::{JsonFlag, SpecFlags};
use super::{Exit, output};
use crate::corpus::{Mode, Subject};
use crate::generate::{CaseFile, Target, case_files, rule_case_files};
use crate::reference::Language;
use crate::text::{self, Error, printable};

const EXAMPLES: &str = "\
Examples:
  sass-conform generate --out generated                          Cases for all subjects
  sass-conform generate --out generated --subject media-query    For one
  sass-conform generate --out generated --spec draft.md          For the productions of a proposal";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The folder to write to. Files of an earlier run that have the same names are replaced
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The same seed gives the same files
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    targets: TargetFlags,
    #[command(flatten)]
    spec: SpecFlags,
    #[command(flatten)]
    json: JsonFlag,
}

/// What inputs are made for.
#[derive(clap::Args)]
#[command(next_help_heading = "Inputs", about = None, long_about = None)]
pub(super) struct TargetFlags {
    /// Only inputs of this subject (repeatable) [default: all]
    #[arg(long = "subject", value_name = "NAME", value_parser = PossibleValuesParser::new(Subject::all().iter().map(|it| it.name.as_str())))]
    subjects: Vec<String>,
    /// Only inputs for this mode [default: both]
    #[arg(long, value_enum)]
    mode: Option<Mode>,
    /// Only inputs in this syntax [default: all]
    #[arg(long, value_parser = ["scss", "indented", "css"])]
    syntax: Option<String>,
}

#[derive(Serialize)]
struct Written {
    format: u32,
    seed: u64,
    files: Vec<WrittenFile>,
}

#[derive(Serialize)]
struct WrittenFile {
    path: PathBuf,
    cases: usize,
}

impl TargetFlags {
    pub fn targets(&self) -> Result<Vec<Target>, Error> {
        let is_wanted = |target: &Target| {
            (self.subjects.is_empty() || self.subjects.contains(&target.subject.name))
                && self.mode.is_none_or(|it| it == target.mode())
                && self
                    .syntax
                    .as_ref()
                    .is_none_or(|it| it == target.syntax_name())
        };
        let targets: Vec<_> = Target::all().filter(is_wanted).collect();
        if targets.is_empty() {
            return Err(Error::new(
                "--syntax names no syntax of that subject and mode",
            ));
        }
        Ok(targets)
    }
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let language = Language::load(&args.spec.documents, args.spec.edition.as_deref())?;
    language.notices().into_iter().for_each(output::notice);
    let mut files = case_files(&language, &args.targets.targets()?, args.seed)?;
    if files.is_empty() && args.targets.subjects.is_empty() {
        files = rule_case_files(&language, args.seed)?;
    }
    if files.is_empty() {
        return Err(Error::new(
            "no subject that was asked for leads to a production of the given documents",
        ));
    }
    let write = |file: &CaseFile| {
        let path = args.out.join(&file.path);
        text::write_atomically(&path, file.text.as_bytes())?;
        Ok(WrittenFile {
            path,
            cases: file.count,
        })
    };
    let files = files.iter().map(write).collect::<Result<Vec<_>, Error>>()?;
    if !args.json.takes_stdout() {
        let cases: usize = files.iter().map(|it| it.cases).sum();
        let line = format!(
            "Wrote {cases} cases in {} files to {}\n",
            files.len(),
            args.out.display()
        );
        output::print(&printable(&line))?;
    }
    args.json.write(&Written {
        format: 1,
        seed: args.seed,
        files,
    })?;
    Ok(Exit::Success)
}
