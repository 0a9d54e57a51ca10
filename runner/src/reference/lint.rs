//! All of `lint`: what the grammar shows by itself, and the examples that it gets wrong.

use super::{Language, ParseError};
use crate::grammar::Layer;
use crate::grammar::lint::{self, Code, Findings};
use crate::spec::{Document, Example};
use crate::text::{Error, Place};

/// How much of its tree shows how an example was read.
const SHOWN_NODES: usize = 4;

/// Whether an example leaves part of itself out, rather than spreading arguments.
fn elides(text: &str) -> bool {
    let spreads = |at: usize| {
        let ends_value = |last: char| last.is_alphanumeric() || ")]_\"'".contains(last);
        text[..at].ends_with(ends_value) && text[at + 3..].trim_start().starts_with([',', ')'])
    };
    let is_comment = |at: usize| {
        let line = text[..at].rsplit('\n').next().unwrap_or_default();
        line.contains("//") || line.contains("/*") && !line.contains("*/")
    };
    (text.match_indices("...")).any(|(at, _)| !spreads(at) && !is_comment(at)) || text.contains('…')
}

/// Whether a comment on a line, or on the one before it, says that it is meant to fail.
fn is_shown_as_error(text: &str, line: usize) -> bool {
    let near = text.lines().take(line).skip(line.saturating_sub(2));
    let mut comments = near.filter_map(|it| it.split_once("//").or(it.split_once("/*")));
    comments.any(|(_, comment)| {
        let comment = comment.to_lowercase();
        ["error", "invalid"]
            .iter()
            .any(|word| comment.contains(word))
    })
}

/// The parts of an example that shows several files, each under a comment with its name.
fn files(text: &str) -> Vec<String> {
    let names_file = |line: &str| {
        let name = line.trim().strip_prefix("// ").unwrap_or_default();
        !name.contains(' ') && [".scss", ".sass"].iter().any(|end| name.ends_with(end))
    };
    let lines: Vec<_> = text.split_inclusive('\n').collect();
    lines
        .chunk_by(|_, next| !names_file(next))
        .map(<[_]>::concat)
        .collect()
}

impl Language {
    /// The mistakes of the documents that are shown, in order. `stylesheet` reads an example.
    pub fn lint(&self, stylesheet: &str, starts: &[&str]) -> Findings {
        let from = match self.is_shown(Layer::Bundled) {
            true => Layer::Bundled,
            false => Layer::Given,
        };
        let mut findings = lint::lint(self.grammar(), from, starts);
        for (layer, document) in &self.grammar().documents {
            // An edition may well change what the pages beneath it show.
            let top = self.grammar().documents.last().map(|(layer, _)| layer);
            if Some(layer) != top || document.examples.is_empty() {
                continue;
            }
            // An undefined name on one page should not hide the examples of the others.
            let alone = self
                .start(stylesheet)
                .is_err()
                .then(|| self.with_only(document));
            for example in &document.examples {
                let language = alone.as_ref().unwrap_or(self);
                if let Err(cause) =
                    language.lint_example(stylesheet, starts, example, &mut findings)
                {
                    let path = &document.path;
                    (findings.omissions)
                        .push(format!("the examples of {path} are not checked: {cause}"));
                    break;
                }
            }
        }
        findings.found.sort();
        findings.found.dedup();
        findings
    }

    /// The same language with one given document in place of them all.
    fn with_only(&self, given: &Document) -> Self {
        let beneath = (self.grammar().documents.iter()).filter(|(layer, _)| *layer != Layer::Given);
        let documents = beneath.cloned().chain([(Layer::Given, given.clone())]);
        Self::of(crate::grammar::Grammar::link(documents.collect()))
    }

    fn lint_example(
        &self,
        rule: &str,
        starts: &[&str],
        example: &Example,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        let text = &example.text;
        let parses = |rule: &str, text: &str| self.accepts(rule, example.syntax, text) == Ok(true);
        // Prose also shows a lone expression or selector, or several files at once.
        let is_no_stylesheet = || {
            starts.iter().any(|start| parses(start, text.trim()))
                || files(text).iter().all(|file| parses(rule, file))
        };
        match self.check(rule, example.syntax, text) {
            Ok(_) if !example.valid => {
                let tree = self
                    .tree(rule, example.syntax, text)
                    .map(|it| it.to_string());
                let lines = tree
                    .iter()
                    .flat_map(|it| it.lines())
                    .filter_map(|it| it.trim().rsplit(" > ").next());
                let nodes: Vec<_> = lines.take(SHOWN_NODES).collect();
                let message = format!(
                    "this example is marked `invalid`, but it parses, as {}",
                    nodes[nodes.len().min(1)..].join(" > ")
                );
                findings.add(
                    Code::AcceptedExample,
                    example.place.clone(),
                    Some("invalid"),
                    message,
                );
            }
            Err(ParseError::Rejected(rejection))
                if example.valid
                    && !elides(text)
                    && !is_shown_as_error(text, rejection.line)
                    && !is_no_stylesheet() =>
            {
                let line = example.place.line + rejection.line.min(text.lines().count());
                let focus = text[rejection.offset..].lines().next();
                let message = format!(
                    "this example does not parse: {} (the rule is {}, at {})",
                    rejection.message, rejection.rule, rejection.place
                );
                findings.add(
                    Code::RejectedExample,
                    Place::new(&example.place.path, line),
                    focus,
                    message,
                );
            }
            Ok(_) | Err(ParseError::Rejected(_)) => {}
            Err(ParseError::Limit(limit)) => (findings.omissions).push(format!(
                "the example at {} is not checked: {limit}",
                example.place
            )),
            Err(ParseError::Grammar(cause)) => return Err(cause),
        }
        Ok(())
    }
}
