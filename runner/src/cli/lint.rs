//! `lint`: finds mistakes in the spec.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Snippet};
use serde::Serialize;

use super::flags::{JsonFlag, SpecFlags};
use super::grammar::count;
use super::{Exit, output};
use crate::corpus::{Mode, Subject};
use crate::grammar::lint::{Code, Finding, Severity};
use crate::reference::Language;
use crate::report::snippet::renderer;
use crate::spec;
use crate::text::{Error, LineIndex, Place, printable};

const EXAMPLES: &str = "\
Examples:
  sass-conform lint --spec draft.md                           The mistakes of a draft
  sass-conform lint --spec sass/spec --allow undefined-here   Those of a folder, less one kind
  sass-conform lint --list                                    Every kind of finding";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Leave out the findings with this code (repeatable)
    #[arg(long, value_name = "CODE", value_parser = code)]
    allow: Vec<Code>,
    /// Exit with status 1 on a warning too
    #[arg(long)]
    strict: bool,
    /// List the codes, and lint nothing
    #[arg(long, exclusive = true)]
    list: bool,
    #[command(flatten)]
    spec: SpecFlags,
    #[command(flatten)]
    json: JsonFlag,
}

#[derive(Serialize)]
struct Report<'a> {
    format: u32,
    findings: Vec<Shown<'a>>,
    notices: &'a [String],
}

#[derive(Serialize)]
struct Shown<'a> {
    code: &'static str,
    severity: Severity,
    message: &'a str,
    #[serde(flatten)]
    place: &'a Place,
    column: usize,
    /// The whole line.
    snippet: &'a str,
    #[serde(skip)]
    span: Range<usize>,
}

fn code(name: &str) -> Result<Code, &'static str> {
    let found = Code::ALL.iter().find(|code| code.name() == name);
    found
        .copied()
        .ok_or("`sass-conform lint --list` gives the codes")
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    if args.list {
        let row = |it: &Code| {
            format!(
                "{:22} {:8} {}\n",
                it.name(),
                it.severity().to_string(),
                it.meaning()
            )
        };
        output::print(&Code::ALL.iter().map(row).collect::<String>())?;
        return Ok(Exit::Success);
    }
    let documents = spec::read_documents(&args.spec.documents)?;
    let language = Language::with_documents(documents, args.spec.edition.as_deref())?;
    let starts: Vec<_> = (Subject::all().iter())
        .flat_map(|subject| Mode::BOTH.map(|mode| subject.rule(mode)))
        .collect();
    for subject in Subject::all() {
        let rules = Mode::BOTH.map(|mode| subject.rule(mode));
        if let Some(rule) = rules
            .iter()
            .find(|it| language.grammar().find(it).is_none())
        {
            let name = &subject.name;
            return Err(Error::new(format!(
                "the subject `{name}` names `{rule}`, which is not defined"
            )));
        }
    }
    let mut findings = language.lint(Subject::stylesheet().rule(Mode::Sass), &starts);
    findings.found.retain(|it| !args.allow.contains(&it.code));
    findings.omissions.iter().for_each(output::notice);

    let mut shown = Vec::new();
    for of_page in findings.found.chunk_by(|a, b| a.place.path == b.place.path) {
        let page = (language.documents()).find(|page| page.path == of_page[0].place.path);
        let lines = LineIndex::new(page.map_or("", |page| &page.source));
        shown.extend(
            of_page
                .iter()
                .map(|it| Shown::new(it, lines.text_of(it.place.line))),
        );
    }
    shown.sort_by_key(|it| (it.place, it.column));
    let errors = shown
        .iter()
        .filter(|it| it.severity == Severity::Error)
        .count();
    let warnings = shown.len() - errors;
    let text = |shown: &[Shown]| {
        let text: String = shown.iter().map(Shown::render).collect();
        let pages = count(language.documents().count(), "page");
        let counts = [count(errors, "error"), count(warnings, "warning")].join(", ");
        format!("{text}{pages}: {counts}\n")
    };
    let report = Report {
        format: 1,
        findings: shown,
        notices: &findings.omissions,
    };
    args.json.tell(|| text(&report.findings), &report)?;
    Ok(match errors > 0 || args.strict && warnings > 0 {
        true => Exit::Failure,
        false => Exit::Success,
    })
}

impl<'a> Shown<'a> {
    fn new(finding: &'a Finding, line: &'a str) -> Self {
        let focus = finding.focus.as_deref().unwrap_or_default();
        let mut spans = line
            .match_indices(focus)
            .map(|(at, _)| at..at + focus.len());
        // `Name` is not the end of `OtherName`.
        let is_whole = |span: &Range<usize>| {
            let is_letter = |it: char| it.is_ascii_alphabetic();
            !(focus.starts_with(is_letter) && line[..span.start].ends_with(is_letter)
                || focus.ends_with(is_letter) && line[span.end..].starts_with(is_letter))
        };
        let span = spans.find(is_whole).filter(|span| !span.is_empty());
        let span = span.unwrap_or(line.len() - line.trim_start().len()..line.len());
        Self {
            code: finding.code.name(),
            severity: finding.code.severity(),
            message: &finding.message,
            place: &finding.place,
            column: line[..span.start].chars().count() + 1,
            snippet: line,
            span,
        }
    }

    fn render(&self) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let (path, message) = (printable(&self.place.path), printable(self.message));
        let line = printable(self.snippet);
        let offset = |at: usize| printable(&self.snippet[..at]).len();
        let snippet = Snippet::source(&*line)
            .line_start(self.place.line)
            .path(&*path)
            .annotation(
                AnnotationKind::Primary.span(offset(self.span.start)..offset(self.span.end)),
            );
        let report = level
            .primary_title(&*message)
            .id(self.code)
            .element(snippet);
        renderer().render(&[report]) + "\n\n"
    }
}
