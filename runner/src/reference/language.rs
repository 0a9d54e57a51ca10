//! The bundled spec with its overlays, ready to judge inputs.

use std::path::PathBuf;
use std::sync::OnceLock;

use super::rejection::{ParseError, Rejection, Warning, warnings};
use super::{checks, escapes};
use crate::grammar::{Grammar, Layer, NAME_CONTINUATION, ProductionId, WHITESPACE};
use crate::parser::{Coverage, Extensions, Parser, Pass, Tree, Verdict};
use crate::spec::{self, Document, Example, Notice, SlipKind, Syntax};
use crate::text::Error;

const EXTENSIONS: Extensions = Extensions {
    escape: escapes::read_escape,
    check: checks::run,
};

pub(crate) struct Language {
    grammar: Grammar,
    passes: &'static [Pass],
    /// By syntax, each built when it is first needed.
    parsers: [OnceLock<Result<Parser, Error>>; 3],
    /// By production: whether all that it uses is defined.
    complete: Vec<OnceLock<Result<(), Error>>>,
}

pub(crate) struct Parsed<'a> {
    pub tree: Tree<'a>,
    pub warnings: Vec<Warning>,
}

impl Language {
    /// Fails on a document with a production that can't be read.
    pub fn load(documents: &[PathBuf], edition: Option<&str>) -> Result<Self, Error> {
        let language = Self::with_documents(spec::read_documents(documents)?, edition)?;
        let first_error = language.errors().next();
        first_error.map_or(Ok(language), Err)
    }

    /// Lays documents over the bundled spec, keeping whatever of them can be read.
    pub fn with_documents(given: Vec<Document>, edition: Option<&str>) -> Result<Self, Error> {
        let edition = spec::edition_documents(edition.unwrap_or(spec::DEFAULT_EDITION))?;
        let bundled = spec::bundled_documents()
            .into_iter()
            .map(|page| (Layer::Bundled, page));
        let overlays = edition.into_iter().map(|page| (Layer::Edition, page));
        let given = given.into_iter().map(|page| (Layer::Given, page));
        Ok(Self::of(Grammar::link(
            bundled.chain(overlays).chain(given).collect(),
        )))
    }

    pub fn of(grammar: Grammar) -> Self {
        let complete = grammar
            .productions
            .iter()
            .map(|_| OnceLock::new())
            .collect();
        Self {
            grammar,
            passes: &Pass::ALL,
            parsers: Default::default(),
            complete,
        }
    }

    /// The same language on the plain algorithm, which the passes are checked against.
    #[cfg(any(test, fuzzing))]
    pub fn unoptimized(self) -> Self {
        Self {
            passes: &[],
            ..self
        }
    }

    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// The documents that were given, or else the bundled ones with their edition.
    pub fn documents(&self) -> impl Iterator<Item = &Document> {
        let shown = self
            .grammar
            .documents
            .iter()
            .filter(|(layer, _)| self.is_shown(*layer));
        shown.map(|(_, document)| document)
    }

    /// Whether a layer is among those of `documents`.
    pub fn is_shown(&self, layer: Layer) -> bool {
        layer == Layer::Given
            || self
                .grammar
                .documents
                .last()
                .is_none_or(|(last, _)| *last != Layer::Given)
    }

    pub fn errors(&self) -> impl Iterator<Item = Error> {
        self.documents().flat_map(Document::errors)
    }

    /// What was repaired in the documents.
    pub fn notices(&self) -> Vec<Notice> {
        let of_document = |document: &Document| {
            let recovered = document
                .slips
                .iter()
                .filter(|slip| slip.kind != SlipKind::Unreadable);
            let recovered = recovered.map(|slip| Notice {
                place: document.place(slip.line),
                message: match slip.kind {
                    SlipKind::Recovered => format!("repaired {}", slip.message),
                    _ => slip.message.clone(),
                },
            });
            document
                .notices
                .iter()
                .cloned()
                .chain(recovered)
                .collect::<Vec<_>>()
        };
        self.documents().flat_map(of_document).collect()
    }

    pub fn examples(&self) -> impl Iterator<Item = &Example> {
        self.documents().flat_map(|document| &document.examples)
    }

    /// The production to start from, provided that every name it leads to is defined.
    pub fn start(&self, rule: &str) -> Result<ProductionId, Error> {
        let found = self
            .grammar
            .find(rule)
            .ok_or_else(|| Error::new(format!("there is no production `{rule}`")))?;
        let check = || {
            let implicit = [WHITESPACE, NAME_CONTINUATION]
                .into_iter()
                .filter_map(|name| self.grammar.find(name));
            let reached = self
                .grammar
                .reachable(implicit.chain([found]).map(|production| production.id));
            match reached
                .into_iter()
                .flat_map(|production| self.grammar.undefined_in(production))
                .next()
            {
                Some((place, cause)) => Err(Error::at(place, cause)),
                None => Ok(()),
            }
        };
        self.complete[found.id.0 as usize]
            .get_or_init(check)
            .clone()
            .map(|()| found.id)
    }

    fn parser(&self, syntax: Syntax) -> Result<&Parser, Error> {
        let build = || Parser::new(&self.grammar, syntax, EXTENSIONS, self.passes);
        self.parsers[syntax as usize]
            .get_or_init(build)
            .as_ref()
            .map_err(Error::clone)
    }

    /// The verdict alone, at the least cost. It is never `ParseError::Rejected`.
    pub fn accepts(&self, rule: &str, syntax: Syntax, input: &str) -> Result<bool, ParseError> {
        let verdict = self.parser(syntax)?.recognize(self.start(rule)?, input)?;
        Ok(matches!(verdict, Verdict::Accepted(_)))
    }

    /// The warnings of a valid input, or why it is not one.
    pub fn check(
        &self,
        rule: &str,
        syntax: Syntax,
        input: &str,
    ) -> Result<Vec<Warning>, ParseError> {
        let (start, parser) = (self.start(rule)?, self.parser(syntax)?);
        match parser.recognize(start, input)? {
            Verdict::Accepted(warned) => Ok(warnings(&self.grammar, input, &warned)),
            Verdict::Rejected(findings) => {
                let failure = parser.explain(&self.grammar, start, input, *findings);
                Err(ParseError::Rejected(Box::new(Rejection::new(
                    &self.grammar,
                    syntax,
                    input,
                    &failure,
                ))))
            }
        }
    }

    pub fn parse<'a>(
        &'a self,
        rule: &str,
        syntax: Syntax,
        input: &'a str,
    ) -> Result<Parsed<'a>, ParseError> {
        let warnings = self.check(rule, syntax, input)?;
        let tree = self
            .parser(syntax)?
            .derive(&self.grammar, self.start(rule)?, input)?;
        Ok(Parsed { tree, warnings })
    }

    /// The tree of a valid input, at no cost for the error of an invalid one.
    pub fn tree<'a>(&'a self, rule: &str, syntax: Syntax, input: &'a str) -> Option<Tree<'a>> {
        self.accepts(rule, syntax, input).ok().filter(|it| *it)?;
        let (parser, start) = (self.parser(syntax).ok()?, self.start(rule).ok()?);
        parser.derive(&self.grammar, start, input).ok()
    }

    pub fn cover(&self, rule: &str, syntax: Syntax, input: &str) -> Result<Coverage, ParseError> {
        Ok(self.parser(syntax)?.cover(self.start(rule)?, input)?)
    }
}
