//! The baseline of a search: disagreements that are already understood. See `docs/fuzzing.md`.

use std::path::Path;

use regex::Regex;

use super::Finding;
use super::judge::{Disagreement, Kind};
use crate::compiler::Reference;
use crate::corpus::Subject;
use crate::corpus::yaml::{Document, Node, Value, scalar};
use crate::generate::Target;
use crate::reference::Language;
use crate::text::{self, Error};

const EMPTY: &str = "# Known findings of `sass-conform fuzz`.\nformat: 1\nknown:\n";
const FIELDS: &[&str] = &[
    "kind", "subject", "syntax", "cause", "message", "input", "grammar", "reason", "erratum",
];

#[derive(Default)]
pub(crate) struct Known {
    entries: Vec<Entry>,
}

/// It explains the findings that fit all that it states.
struct Entry {
    kind: Kind,
    subject: Option<&'static Subject>,
    syntax: Option<String>,
    cause: Option<String>,
    message: Option<Regex>,
    input: Option<Regex>,
    /// The language as the compiler has it, in one respect.
    language: Option<Language>,
}

impl Known {
    pub fn read(path: &Path, reference: &Reference) -> Result<Self, Error> {
        let (shown, source) = (path.display().to_string(), text::read(path)?);
        let yaml = Document::parse(&shown, &source)?;
        let fields = yaml.fields(&yaml.root, "a baseline of `fuzz`", &["format", "known"])?;
        yaml.check_format(&fields)?;
        let nodes = match fields.get("known").map(|it| (it, &it.value)) {
            Some((_, Value::List(nodes))) => &nodes[..],
            Some((node, _)) if node.is_blank() => &[],
            _ => return Err(yaml.error(&yaml.root, "the file must have `known`, a list")),
        };
        let entries = nodes.iter().map(|node| Entry::read(&yaml, node, reference));
        Ok(Self {
            entries: entries.collect::<Result<_, _>>()?,
        })
    }

    /// Adds an entry for each finding to a file, which need not exist, and changes nothing else.
    pub fn add(path: &Path, findings: &[Finding]) -> Result<(), Error> {
        let shown = path.display().to_string();
        text::update(path, |old| {
            Self::with_findings(&shown, old.unwrap_or(EMPTY).to_owned(), findings).map(Some)
        })
    }

    fn with_findings(
        shown: &str,
        mut source: String,
        findings: &[Finding],
    ) -> Result<String, Error> {
        for finding in findings {
            let reason = scalar(&format!("as in the {} {}", finding.subject, finding.input));
            let entry = format!(
                "{{kind: {}, cause: {}, reason: {reason}}}",
                finding.kind.name(),
                scalar(&finding.cause)
            );
            let yaml = Document::parse(shown, &source)?;
            source = match yaml.root.get("known") {
                Some(list) if !list.is_blank() => yaml.with_item(list, &entry),
                _ => yaml.with_entry(
                    &yaml.root,
                    "known",
                    &format!("{}  - {entry}", yaml.line_break()),
                ),
            };
        }
        Ok(source)
    }

    /// Whether a hang or a crash is expected. Either costs as much as hundreds of answers.
    pub(super) fn avoids(&self, target: Target, input: &str) -> bool {
        let is_costly = |it: &Entry| matches!(it.kind, Kind::Timeout | Kind::Crash);
        let entries = self
            .entries
            .iter()
            .filter(|it| is_costly(it) && it.cause.is_none());
        entries
            .filter(|it| it.message.is_none())
            .any(|it| it.fits(it.kind, target, input, ""))
    }

    /// Whether a grammar or a message alone explains a disagreement, which takes no shrinking to see.
    pub(super) fn explains_whole(&self, target: Target, input: &str, what: &Disagreement) -> bool {
        (self.fitting(target, input, what)).any(|it| it.language.is_some() || it.input.is_none())
    }

    /// Whether an entry fits an input that has not been shrunk. It may fit the wrong part of it.
    pub(super) fn may_explain(&self, target: Target, input: &str, what: &Disagreement) -> bool {
        self.fitting(target, input, what).next().is_some()
    }

    fn fitting(
        &self,
        target: Target,
        input: &str,
        what: &Disagreement,
    ) -> impl Iterator<Item = &Entry> {
        let entries = self.entries.iter().filter(|it| it.cause.is_none());
        entries.filter(move |it| it.fits(what.kind, target, input, &what.said))
    }

    pub(super) fn explains(&self, finding: &Finding, said: &str) -> bool {
        self.entries.iter().any(|entry| {
            entry.cause.as_ref().is_none_or(|it| *it == finding.cause)
                && entry.fits(finding.kind, finding.target, &finding.input, said)
        })
    }
}

impl Entry {
    fn read(yaml: &Document, node: &Node, reference: &Reference) -> Result<Self, Error> {
        let fields = yaml.fields(node, "an entry", FIELDS)?;
        let word = |name: &str| fields.read(name, |it| yaml.word(it, &format!("`{name}`")));
        let wrong = |name: &str, cause: String| yaml.error(fields.get(name).unwrap_or(node), cause);
        let pattern = |name: &str| {
            let compile =
                |it| Regex::new(it).map_err(|cause| wrong(name, format!("`{name}`: {cause}")));
            word(name)?.map(compile).transpose()
        };
        let named = word("kind")?;
        let Some(kind) = Kind::ALL.into_iter().find(|it| Some(it.name()) == named) else {
            let kinds = Kind::ALL.map(Kind::name).join(", ");
            return Err(wrong("kind", format!("`kind` must be one of {kinds}")));
        };
        let syntax = word("syntax")?;
        if syntax.is_some_and(|name| !Target::all().any(|it| it.syntax_name() == name)) {
            return Err(wrong(
                "syntax",
                "`syntax` must be scss, indented or css".to_owned(),
            ));
        }
        if ["cause", "message", "input", "grammar"]
            .iter()
            .all(|it| fields.get(it).is_none())
        {
            return Err(yaml.error(
                node,
                "an entry needs a `cause`, `message`, `input` or `grammar`",
            ));
        }
        let page = |text| reference.with_page("`grammar`", text);
        Ok(Self {
            kind,
            subject: word("subject")?
                .map(Subject::named)
                .transpose()
                .map_err(|it| wrong("subject", it))?,
            syntax: syntax.map(str::to_owned),
            cause: word("cause")?.map(str::to_owned),
            message: pattern("message")?,
            input: pattern("input")?,
            language: word("grammar")?
                .map(page)
                .transpose()
                .map_err(|it| wrong("grammar", it.to_string()))?,
        })
    }

    fn fits(&self, kind: Kind, target: Target, input: &str, said: &str) -> bool {
        let sides_with_compiler = |language: &Language| {
            language.accepts(target.rule(), target.syntax, input)
                == Ok(kind == Kind::WrongAcceptance)
        };
        self.kind == kind
            && self.subject.is_none_or(|it| it.name == target.subject.name)
            && self
                .syntax
                .as_ref()
                .is_none_or(|it| it == target.syntax_name())
            && self.message.as_ref().is_none_or(|it| it.is_match(said))
            && self.input.as_ref().is_none_or(|it| it.is_match(input))
            && self.language.as_ref().is_none_or(sides_with_compiler)
    }
}
