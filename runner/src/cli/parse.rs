//! `parse`: judges files, folders or text with the reference parser.

use std::io::{IsTerminal, Read};
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::Serialize;

use super::flags::{JsonFlag, SpecFlags};
use super::{Exit, output};
use crate::corpus::{Mode, Subject};
use crate::parser::Limit;
use crate::reference::{Language, ParseError, Warning};
use crate::report::snippet;
use crate::spec::Syntax;
use crate::text::{self, Error, Place};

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

enum Input<'a> {
    File(PathBuf),
    Text(&'a str),
    Stdin,
}

#[derive(Serialize)]
struct Report {
    format: u32,
    results: Vec<Judgement>,
}

#[derive(Default, Serialize)]
struct Judgement {
    path: String,
    /// `accept`, `reject`, or `error` where no verdict could be reached.
    verdict: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<Rule>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    warnings: Vec<Warning>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tree: Option<String>,
    /// A rejection, as people read it.
    #[serde(skip)]
    snippet: String,
}

#[derive(Serialize)]
struct Rule {
    name: String,
    #[serde(flatten)]
    place: Place,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let subject = args
        .subject
        .as_deref()
        .map(Subject::named)
        .transpose()
        .map_err(Error::new)?;
    let language = Language::load(&args.spec.documents, args.spec.edition.as_deref())?;
    language.notices().into_iter().for_each(output::notice);
    let inputs = args.inputs()?;
    let judge = |input: &Input| {
        let syntax = args.syntax_of(input);
        let of_subject = || {
            subject
                .unwrap_or_else(Subject::stylesheet)
                .rule(Mode::of(syntax))
        };
        args.judge(
            &language,
            args.rule.as_deref().unwrap_or_else(|| of_subject()),
            syntax,
            input,
        )
    };
    // One input is not worth the threads.
    let results: Vec<_> = match inputs.as_slice() {
        [only] => vec![judge(only)?],
        several => several.par_iter().map(judge).collect::<Result<_, _>>()?,
    };
    let count = |verdict| {
        results
            .iter()
            .filter(|result| result.verdict == verdict)
            .count()
    };
    let (accepted, rejected, unjudged) = (count("accept"), count("reject"), count("error"));
    for result in results.iter().filter(|result| result.verdict == "error") {
        output::error(result.message.as_deref().unwrap_or_default());
    }
    if !args.json.takes_stdout() {
        let details: String = results
            .iter()
            .map(|result| result.details(results.len() > 1))
            .collect();
        let unjudged = if unjudged > 0 {
            format!(", {unjudged} not judged")
        } else {
            String::new()
        };
        output::print(&format!(
            "{details}{accepted} accepted, {rejected} rejected{unjudged}\n"
        ))?;
    }
    args.json.write(&Report { format: 1, results })?;
    Ok(match (unjudged, rejected) {
        (0, 0) => Exit::Success,
        (0, _) => Exit::Failure,
        _ => Exit::Trouble,
    })
}

impl Args {
    fn inputs(&self) -> Result<Vec<Input<'_>>, Error> {
        let mut inputs = Vec::new();
        for path in &self.paths {
            if path == Path::new("-") {
                inputs.push(Input::Stdin);
                continue;
            }
            let files = match path.is_dir() {
                true => text::files_under(path, &Syntax::ALL.map(Syntax::extension))?,
                false => vec![path.clone()],
            };
            if files.is_empty() {
                return Err(Error::file(
                    path,
                    "this folder holds no .scss, .sass or .css file",
                ));
            }
            inputs.extend(files.into_iter().map(Input::File));
        }
        inputs.extend(self.texts.iter().map(|text| Input::Text(text)));
        if inputs.is_empty() {
            inputs.push(Input::Stdin);
        }
        Ok(inputs)
    }

    fn syntax_of(&self, input: &Input) -> Syntax {
        let by_extension = match input {
            Input::File(path) => Syntax::of_path(path),
            Input::Text(_) | Input::Stdin => Syntax::Scss,
        };
        match (
            self.mode,
            self.syntax
                .or(self.indented.then_some(Syntax::Indented))
                .unwrap_or(by_extension),
        ) {
            (Some(Mode::Css), _) => Syntax::Css,
            (Some(Mode::Sass), Syntax::Css) => Syntax::Scss,
            (_, syntax) => syntax,
        }
    }

    /// Fails only on a fault of the grammar, which every other input would meet too.
    fn judge(
        &self,
        language: &Language,
        rule: &str,
        syntax: Syntax,
        input: &Input,
    ) -> Result<Judgement, Error> {
        let path = input.name();
        let judged = |verdict| Judgement {
            path: path.clone(),
            verdict,
            ..Judgement::default()
        };
        let unjudged = |error: Error| {
            Ok(Judgement {
                message: Some(error.to_string()),
                ..judged("error")
            })
        };
        let text = match input.read() {
            Ok(text) => text,
            Err(error) => return unjudged(error),
        };
        let outcome = match self.tree {
            true => language
                .parse(rule, syntax, &text)
                .map(|parsed| (parsed.warnings, Some(parsed.tree.to_string()))),
            false => language
                .check(rule, syntax, &text)
                .map(|warnings| (warnings, None)),
        };
        match outcome {
            Ok((warnings, tree)) => Ok(Judgement {
                warnings,
                tree,
                ..judged("accept")
            }),
            Err(ParseError::Rejected(rejection)) => Ok(Judgement {
                snippet: snippet::rejection(&path, &text, &rejection),
                line: Some(rejection.line),
                column: Some(rejection.column),
                message: Some(rejection.message),
                rule: Some(Rule {
                    name: rejection.rule,
                    place: rejection.place,
                }),
                ..judged("reject")
            }),
            Err(ParseError::Limit(limit)) => unjudged(Error::file(&path, limit)),
            Err(ParseError::Grammar(error)) => Err(error),
        }
    }
}

impl Input<'_> {
    fn name(&self) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::Text(_) => "<text>".to_owned(),
            Self::Stdin => "<stdin>".to_owned(),
        }
    }

    fn read(&self) -> Result<String, Error> {
        let unreadable = |cause| Error::file(self.name(), cause);
        let source: Box<dyn Read> = match self {
            Self::Text(text) => return Ok((*text).to_owned()),
            Self::File(path) => Box::new(std::fs::File::open(path).map_err(unreadable)?),
            Self::Stdin => {
                if std::io::stdin().is_terminal() {
                    output::notice("reading standard input; end it with Ctrl-D");
                }
                Box::new(std::io::stdin())
            }
        };
        let mut bytes = Vec::new();
        source
            .take(Limit::BYTES as u64 + 1)
            .read_to_end(&mut bytes)
            .map_err(unreadable)?;
        if bytes.len() > Limit::BYTES {
            return Err(Error::file(self.name(), Limit::Size));
        }
        text::decode(&self.name(), bytes)
    }
}

impl Judgement {
    fn details(&self, is_one_of_many: bool) -> String {
        let path = text::printable(&self.path);
        let warnings = self.warnings.iter().map(
            |Warning {
                 deprecation,
                 line,
                 column,
             }| {
                format!(
                    "{path}:{line}:{column}: deprecated ({})\n",
                    text::printable(deprecation)
                )
            },
        );
        let heading = self
            .tree
            .as_ref()
            .filter(|_| is_one_of_many)
            .map(|_| format!("{path}:\n"));
        [self.snippet.clone()]
            .into_iter()
            .chain(warnings)
            .chain(heading)
            .chain(self.tree.clone())
            .collect()
    }
}
