//! `generate`: writes cases from the grammar.

use std::path::PathBuf;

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
    /// Only inputs of this subject, such as stylesheet or media-query (repeatable) [default: all]
    #[arg(long = "subject", value_name = "NAME")]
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
        for name in &self.subjects {
            Subject::named(name).map_err(Error::new)?;
        }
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
    text::check_writable_folder(&args.out)?;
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
    let flags = text::shell_words(args.spec.words());
    files.iter_mut().for_each(|file| file.say_it_needs(&flags));
    let path_of = |file: &CaseFile| args.out.join(&file.path);
    (files.iter()).try_for_each(|file| CaseFile::check_replaceable(&path_of(file)))?;
    let write = |file: &CaseFile| text::write_atomically(&path_of(file), file.text.as_bytes());
    output::all(files.iter().map(write))?;
    let cases: usize = files.iter().map(|it| it.count).sum();
    let (count, out) = (files.len(), args.out.display());
    let mut line = format!("Wrote {cases} cases in {count} files to {out}\n");
    if !flags.is_empty() {
        line += &format!("They need {flags}\n");
    }
    let written = |file: &CaseFile| WrittenFile {
        path: path_of(file),
        cases: file.count,
    };
    let written = Written {
        format: 1,
        seed: args.seed,
        files: files.iter().map(written).collect(),
    };
    args.json.tell(|| printable(&line).into(), &written)?;
    Ok(Exit::Success)
}
