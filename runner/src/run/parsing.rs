//! Judges files and texts with the reference parser alone, for `parse`.

use std::io::Read;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::Serialize;

use super::Rule;
use crate::corpus::{Mode, Subject};
use crate::parser::Limit;
use crate::reference::{Language, ParseError, Rejection, Warning};
use crate::spec::Syntax;
use crate::text::{self, Error, LineIndex};

#[derive(PartialEq)]
pub(crate) enum Source<'a> {
    File(PathBuf),
    Text(&'a str),
    Stdin,
}

/// How sources are read.
pub(crate) struct Parsing<'a> {
    pub language: &'a Language,
    /// The production to start from, in place of the subject's.
    pub rule: Option<&'a str>,
    pub subject: &'static Subject,
    /// Without these two, a file's extension decides.
    pub mode: Option<Mode>,
    pub syntax: Option<Syntax>,
    pub wants_trees: bool,
}

/// The JSON of `parse`.
#[derive(Serialize)]
pub(crate) struct Parses {
    format: u32,
    pub results: Vec<Parse>,
}

#[derive(Default, Serialize)]
pub(crate) struct Parse {
    pub path: String,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<Rule>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<Warning>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tree: Option<String>,
    /// With the text of its line.
    #[serde(skip)]
    pub rejection: Option<(Rejection, String)>,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    #[default]
    Accept,
    Reject,
    /// None could be reached.
    Error,
}

impl<'a> Source<'a> {
    /// The stylesheets at or below `paths`, then `texts`. With neither, standard input.
    pub fn all(paths: &[PathBuf], texts: &'a [String]) -> Result<Vec<Self>, Error> {
        let mut sources = Vec::new();
        for path in paths {
            if path == Path::new("-") {
                sources.push(Self::Stdin);
            } else if !path.is_dir() {
                sources.push(Self::File(path.clone()));
            } else {
                let files = text::files_under(path, &Syntax::ALL.map(Syntax::extension))?;
                if files.is_empty() {
                    let cause = "this folder holds no .scss, .sass or .css file";
                    return Err(Error::file(path, cause));
                }
                sources.extend(files.into_iter().map(Self::File));
            }
        }
        sources.extend(texts.iter().map(|text| Self::Text(text)));
        if sources.is_empty() {
            sources.push(Self::Stdin);
        }
        Ok(sources)
    }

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
            Self::Stdin => Box::new(std::io::stdin()),
        };
        let mut bytes = Vec::new();
        let mut source = source.take(Limit::BYTES as u64 + 1);
        source.read_to_end(&mut bytes).map_err(unreadable)?;
        if bytes.len() > Limit::BYTES {
            return Err(Error::file(self.name(), Limit::Size));
        }
        text::decode(&self.name(), bytes)
    }
}

impl Parsing<'_> {
    /// Fails only on a fault of the grammar, which every source would meet.
    pub fn judge_all(&self, sources: &[Source]) -> Result<Parses, Error> {
        let judge = |source| self.judge(source);
        let results = match sources {
            // One is not worth the threads.
            [only] => vec![judge(only)?],
            several => several.par_iter().map(judge).collect::<Result<_, _>>()?,
        };
        Ok(Parses { format: 1, results })
    }

    fn syntax_of(&self, source: &Source) -> Syntax {
        let by_extension = match source {
            Source::File(path) => Syntax::of_path(path),
            Source::Text(_) | Source::Stdin => Syntax::Scss,
        };
        match (self.mode, self.syntax.unwrap_or(by_extension)) {
            (Some(Mode::Css), _) => Syntax::Css,
            (Some(Mode::Sass), Syntax::Css) => Syntax::Scss,
            (_, syntax) => syntax,
        }
    }

    fn judge(&self, source: &Source) -> Result<Parse, Error> {
        let (path, syntax) = (source.name(), self.syntax_of(source));
        let judged = |verdict| Parse {
            path: path.clone(),
            verdict,
            ..Parse::default()
        };
        let unjudged = |error: Error| Parse {
            message: Some(error.to_string()),
            ..judged(Verdict::Error)
        };
        let text = match source.read() {
            Ok(text) => text,
            Err(error) => return Ok(unjudged(error)),
        };
        let rule = self.rule.unwrap_or(self.subject.rule(Mode::of(syntax)));
        let outcome = match self.wants_trees {
            true => (self.language.parse(rule, syntax, &text))
                .map(|parsed| (parsed.warnings, Some(parsed.tree.to_string()))),
            false => (self.language.check(rule, syntax, &text)).map(|warnings| (warnings, None)),
        };
        match outcome {
            Ok((warnings, tree)) => Ok(Parse {
                warnings,
                tree,
                ..judged(Verdict::Accept)
            }),
            Err(ParseError::Rejected(rejection)) => {
                let line = LineIndex::new(&text).text_of(rejection.line).to_owned();
                Ok(Parse {
                    line: Some(rejection.line),
                    column: Some(rejection.column),
                    message: Some(rejection.headline.clone()),
                    note: rejection.is_by_note.then(|| rejection.message.clone()),
                    rule: Some(Rule::new(rejection.rule.clone(), rejection.place.clone())),
                    rejection: Some((*rejection, line)),
                    ..judged(Verdict::Reject)
                })
            }
            Err(ParseError::Limit(limit)) => Ok(unjudged(Error::file(&path, limit))),
            Err(ParseError::Grammar(error)) => Err(error),
        }
    }
}

impl Parses {
    fn with(&self, verdict: Verdict) -> impl Iterator<Item = &Parse> {
        self.results.iter().filter(move |it| it.verdict == verdict)
    }

    /// How many sources were accepted, rejected and not judged.
    pub fn counts(&self) -> [usize; 3] {
        [Verdict::Accept, Verdict::Reject, Verdict::Error].map(|it| self.with(it).count())
    }

    /// Why each source that has no verdict has none.
    pub fn problems(&self) -> impl Iterator<Item = &str> {
        (self.with(Verdict::Error)).filter_map(|it| it.message.as_deref())
    }
}
