//! `parse`: judges files, folders or text with the reference parser.

use std::io::IsTerminal;
use std::path::PathBuf;

use super::flags::{JsonFlag, SpecFlags};
use super::{Exit, output};
use crate::corpus::{Mode, Subject};
use crate::reference::Language;
use crate::report;
use crate::run::{Parsing, Source};
use crate::spec::Syntax;
use crate::text::Error;

const EXAMPLES: &str = "\
Examples:
  sass-conform parse styles/                          Every .scss, .sass and .css file in a folder
  sass-conform parse --mode css -e 'a { b: $c }'      Text, as plain CSS
  sass-conform parse --subject media-query --tree -e '(a) or (b)'
  sass-conform parse --spec draft.md --rule MediaQuery -e '(a)'";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Files and folders to parse [default: standard input]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Parse this text (repeatable)
    #[arg(
        short = 'e',
        long = "text",
        value_name = "TEXT",
        allow_hyphen_values = true
    )]
    texts: Vec<String>,
    /// Start from this production
    #[arg(long, value_name = "NAME", conflicts_with = "subject")]
    rule: Option<String>,
    /// Parse a fragment of this subject [default: stylesheet]
    #[arg(long, value_name = "NAME")]
    subject: Option<String>,
    /// Read the input as Sass or as plain CSS [default: by extension]
    #[arg(long, value_enum)]
    mode: Option<Mode>,
    /// Read the input in this syntax: scss, indented or css [default: by extension]
    #[arg(long, value_name = "SYNTAX", value_parser = syntax)]
    syntax: Option<Syntax>,
    /// Read Sass in the indented syntax
    #[arg(long, conflicts_with = "syntax")]
    indented: bool,
    /// Print the tree of each valid input
    #[arg(long)]
    tree: bool,
    #[command(flatten)]
    spec: SpecFlags,
    #[command(flatten)]
    json: JsonFlag,
}

fn syntax(name: &str) -> Result<Syntax, &'static str> {
    let syntax = Syntax::from_extension(if name == "indented" { "sass" } else { name });
    syntax.ok_or("expected scss, indented or css")
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let subject = args.subject.as_deref().map(Subject::named).transpose();
    let subject = subject.map_err(Error::new)?;
    let language = Language::load(&args.spec.documents, args.spec.edition.as_deref())?;
    language.notices().into_iter().for_each(output::notice);
    let sources = Source::all(&args.paths, &args.texts)?;
    if sources.contains(&Source::Stdin) && std::io::stdin().is_terminal() {
        output::notice("reading standard input; end it with Ctrl-D");
    }
    let parsing = Parsing {
        language: &language,
        rule: args.rule.as_deref(),
        subject: subject.unwrap_or_else(Subject::stylesheet),
        mode: args.mode,
        syntax: args.syntax.or(args.indented.then_some(Syntax::Indented)),
        wants_trees: args.tree,
    };
    let parses = parsing.judge_all(&sources)?;
    parses.problems().for_each(output::error);
    args.json.tell(|| report::parses(&parses), &parses)?;
    Ok(match parses.counts() {
        [_, 0, 0] => Exit::Success,
        [_, _, 0] => Exit::Failure,
        _ => Exit::Trouble,
    })
}
