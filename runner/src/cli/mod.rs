//! The command line: a file per subcommand, with arguments and printing only.

mod compare;
mod coverage;
mod diff;
mod flags;
mod fuzz;
mod generate;
mod grammar;
mod lint;
mod nightly;
mod output;
mod parse;
mod reduce;
mod report;
mod run;
mod sides;
mod triage;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use clap_complete::Shell;

use crate::corpus::Subject;
use crate::text::Error;

const EXAMPLES: &str = "\
Examples:
  sass-conform                                    Run the bundled cases on the reference parser
  sass-conform --impl grass                       Run them on a compiler
  sass-conform sass-spec/spec --impl dart-sass    Run the official suite

Exit status:
  0  all was as expected
  1  a failed case, a rejected input, a lint error or a finding
  2  the job could not be done";

/// An executable grammar of Sass, and a conformance runner for its compilers.
#[derive(Parser)]
#[command(
    name = "sass-conform",
    version,
    after_help = EXAMPLES,
    args_conflicts_with_subcommands = true
)]
struct Cli {
    #[command(subcommand)]
    subcommand: Option<Command>,
    #[command(flatten)]
    run: run::Args,
}

#[derive(Subcommand)]
enum Command {
    /// Run cases on the reference parser or on a compiler (the default)
    Run(Box<run::Args>),
    /// Show the causes of the failures in saved results, and which features work
    Triage(triage::Args),
    /// Compile real projects with a compiler and an oracle, and compare the CSS by meaning
    Compare(Box<compare::Args>),
    /// Shrink a stylesheet on which they disagree to a case of a few lines
    Reduce(Box<reduce::Args>),
    /// Judge files, folders or text with the reference parser
    Parse(parse::Args),
    /// Show the productions, constraints and examples of the spec
    Grammar(grammar::Args),
    /// Find mistakes in the spec, or in the documents given with --spec
    Lint(lint::Args),
    /// Show what documents or an edition change: productions, cases and short inputs
    Diff(diff::Args),
    /// Show what of the grammar the cases reach
    Coverage(coverage::Args),
    /// Write cases from the grammar
    Generate(generate::Args),
    /// Hunt for inputs on which a compiler disagrees with the reference parser, or with an oracle
    Fuzz(Box<fuzz::Args>),
    /// Build the dashboard from results files
    Report(report::Args),
    /// Check a list of compilers, add the night to a history, and build the dashboard
    Nightly(nightly::Args),
    /// Print a completion script for a shell
    Completions { shell: Shell },
}

/// How a command that did its job ends. One that could not returns an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Exit {
    /// All was as expected.
    Success = 0,
    /// A failed case, a rejected input, a lint error or a finding.
    Failure = 1,
    /// Part of the job could not be done, and the command has said why.
    Trouble = 2,
    /// The user stopped it.
    Interrupted = 130,
}

/// Runs the `sass-conform` command on this process's arguments.
pub fn main() -> ExitCode {
    let matches = Cli::command().get_matches();
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let flags = matches.subcommand().map_or(&matches, |(_, flags)| flags);
    let given = flags.try_get_many::<PathBuf>("documents").ok().flatten();
    let given: Vec<_> = given.into_iter().flatten().cloned().collect();
    let exit = (Subject::lay_over(&given).and_then(|()| dispatch(cli))).unwrap_or_else(|error| {
        output::error(error);
        Exit::Trouble
    });
    ExitCode::from(exit as u8)
}

fn dispatch(cli: Cli) -> Result<Exit, Error> {
    match cli.subcommand.unwrap_or(Command::Run(Box::new(cli.run))) {
        Command::Run(args) => run::main(&args),
        Command::Triage(args) => triage::main(&args),
        Command::Compare(args) => compare::main(&args),
        Command::Reduce(args) => reduce::main(&args),
        Command::Parse(args) => parse::main(&args),
        Command::Grammar(args) => grammar::main(&args),
        Command::Lint(args) => lint::main(&args),
        Command::Diff(args) => diff::main(&args),
        Command::Coverage(args) => coverage::main(&args),
        Command::Generate(args) => generate::main(&args),
        Command::Fuzz(args) => fuzz::main(&args),
        Command::Report(args) => report::main(&args),
        Command::Nightly(args) => nightly::main(&args),
        Command::Completions { shell } => completions(shell),
    }
}

fn completions(shell: Shell) -> Result<Exit, Error> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "sass-conform", &mut script);
    output::print(&String::from_utf8_lossy(&script))?;
    Ok(Exit::Success)
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn the_flags_are_consistent() {
        super::Cli::command().debug_assert();
    }
}
