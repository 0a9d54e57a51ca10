//! The baseline of a search: disagreements that are already understood. See `docs/fuzzing.md`.

use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use regex::Regex;
use serde::Serialize;

use super::Finding;
use super::judge::{Disagreement, Kind};
use crate::compiler::{Question, Reference};
use crate::corpus::Subject;
use crate::corpus::yaml::{Document, Node, Value, scalar};
use crate::generate::Target;
use crate::spec::check_edition;
use crate::text::{self, Error};

const EMPTY: &str = "# Known findings of `sass-conform fuzz`.\nformat: 1\nknown:\n";
const FIELDS: &[&str] = &[
    "kind",
    "subject",
    "syntax",
    "cause",
    "message",
    "input",
    "grammar",
    "reason",
    "erratum",
    "edition",
    "witness",
    "near-miss",
];

#[derive(Default)]
pub(crate) struct Known {
    entries: Vec<Entry>,
}

/// It explains the findings that fit all that it states.
pub(super) struct Entry {
    line: usize,
    hits: AtomicU64,
    /// With a grammar, none stands for both wrong verdicts.
    kind: Option<Kind>,
    subject: Option<&'static Subject>,
    syntax: Option<String>,
    cause: Option<String>,
    message: Option<Regex>,
    input: Option<Regex>,
    /// The language as the compiler has it, in one respect.
    amended: Option<Reference>,
}

/// How many inputs an entry has explained, or has kept from being asked about.
#[derive(Debug, Serialize)]
pub(crate) struct Use {
    pub line: usize,
    pub hits: u64,
}

impl Known {
    pub(super) fn uses(&self) -> Vec<Use> {
        let of = |it: &Entry| Use {
            line: it.line,
            hits: it.hits.load(Relaxed),
        };
        self.entries.iter().map(of).collect()
    }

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
            entries: entries
                .filter_map(Result::transpose)
                .collect::<Result<_, _>>()?,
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
            let splice = match yaml.root.get("known") {
                Some(list) if !list.is_blank() => yaml.with_item(list, &entry),
                _ => yaml.with_entry(
                    &yaml.root,
                    "known",
                    &format!("{}  - {entry}", yaml.line_break()),
                ),
            };
            source = yaml.edited([splice]);
        }
        Ok(source)
    }

    /// The entry that expects a hang or a crash. Either costs as much as hundreds of answers.
    pub(super) fn avoids(&self, target: Target, input: &str) -> Option<&Entry> {
        let is_costly = |it: &Entry| matches!(it.kind, Some(Kind::Timeout | Kind::Crash));
        let entries = self
            .entries
            .iter()
            .filter(|it| is_costly(it) && it.cause.is_none());
        entries
            .filter(|it| it.message.is_none())
            .find(|it| it.kind.is_some_and(|kind| it.fits(kind, target, input, "")))
    }

    /// The entry whose grammar or message alone explains a disagreement, which takes no shrinking to see.
    pub(super) fn explains_whole(
        &self,
        target: Target,
        input: &str,
        what: &Disagreement,
    ) -> Option<&Entry> {
        (self.fitting(target, input, what)).find(|it| it.amended.is_some() || it.input.is_none())
    }

    /// An entry that fits an input that has not been shrunk. It may fit the wrong part of it.
    pub(super) fn may_explain(
        &self,
        target: Target,
        input: &str,
        what: &Disagreement,
    ) -> Option<&Entry> {
        self.fitting(target, input, what).next()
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

    pub(super) fn explains(&self, finding: &Finding) -> bool {
        let found = self.entries.iter().find(|entry| {
            entry.cause.as_ref().is_none_or(|it| *it == finding.cause)
                && entry.fits(finding.kind, finding.target, &finding.input, &finding.said)
        });
        found.map(Entry::count).is_some()
    }
}

impl Entry {
    pub(super) fn count(&self) {
        self.hits.fetch_add(1, Relaxed);
    }

    /// None if it is for another edition.
    fn read(yaml: &Document, node: &Node, reference: &Reference) -> Result<Option<Self>, Error> {
        let fields = yaml.fields(node, "an entry", FIELDS)?;
        let word = |name: &str| fields.read(name, |it| yaml.word(it, &format!("`{name}`")));
        let wrong = |name: &str, cause: String| yaml.error(fields.get(name).unwrap_or(node), cause);
        let pattern = |name: &str| {
            let compile =
                |it| Regex::new(it).map_err(|cause| wrong(name, format!("`{name}`: {cause}")));
            word(name)?.map(compile).transpose()
        };
        let named = word("kind")?;
        let kind = Kind::ALL.into_iter().find(|it| Some(it.name()) == named);
        if kind.is_none() && (named.is_some() || fields.get("grammar").is_none()) {
            let kinds = Kind::ALL.map(Kind::name).join(", ");
            return Err(wrong("kind", format!("`kind` must be one of {kinds}")));
        }
        if let Some(edition) = word("edition")? {
            check_edition(edition).map_err(|cause| wrong("edition", cause))?;
            if !reference.builds_on(edition) {
                return Ok(None);
            }
        }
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
        let page = |text| reference.amended(text);
        for (name, must_fit) in [("witness", true), ("near-miss", false)] {
            let example = fields.read(name, |it| yaml.source_text(it, &format!("`{name}`")))?;
            if let (Some(example), Some(input)) = (example, pattern("input")?)
                && input.is_match(&example) != must_fit
            {
                let verb = if must_fit { "must" } else { "may not" };
                return Err(wrong(name, format!("`input` {verb} match its `{name}`")));
            }
        }
        Ok(Some(Self {
            line: node.line,
            hits: AtomicU64::new(0),
            kind,
            subject: word("subject")?
                .map(Subject::named)
                .transpose()
                .map_err(|it| wrong("subject", it))?,
            syntax: syntax.map(str::to_owned),
            cause: word("cause")?.map(str::to_owned),
            message: pattern("message")?,
            input: pattern("input")?,
            amended: word("grammar")?
                .map(page)
                .transpose()
                .map_err(|it| wrong("grammar", it.to_string()))?,
        }))
    }

    fn fits(&self, kind: Kind, target: Target, input: &str, said: &str) -> bool {
        let was_accepted = kind == Kind::WrongAcceptance;
        let sides_with_compiler = |reference: &Reference| {
            let question = Question {
                fragment: target.fragment(input),
                is_valid: !was_accepted,
                reference,
                is_hasty: true,
            };
            // A departure can also show only in a carrier, or let an error wait for evaluation.
            (reference.language())
                .is_ok_and(|it| it.accepts(target.rule(), target.syntax, input) == Ok(was_accepted))
                || question.foreseen() == Some(was_accepted)
        };
        let is_verdict = matches!(kind, Kind::WrongAcceptance | Kind::WrongRejection);
        self.kind.map_or(is_verdict, |it| it == kind)
            && self.subject.is_none_or(|it| it.name == target.subject.name)
            && self
                .syntax
                .as_ref()
                .is_none_or(|it| it == target.syntax_name())
            && self.message.as_ref().is_none_or(|it| it.is_match(said))
            && self.input.as_ref().is_none_or(|it| it.is_match(input))
            && self.amended.as_ref().is_none_or(sides_with_compiler)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const DART_SASS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/reports/known/dart-sass.yaml");

    #[test]
    fn each_bundled_pattern_has_a_witness_and_a_near_miss_and_each_grammar_is_understood() {
        let source = text::read(DART_SASS.as_ref()).unwrap();
        let Value::List(nodes) = Document::parse("", &source)
            .unwrap()
            .root
            .get("known")
            .unwrap()
            .value
            .clone()
        else {
            panic!("no list");
        };
        for node in nodes.iter().filter(|it| it.get("input").is_some()) {
            assert!(
                node.get("witness").is_some() && node.get("near-miss").is_some(),
                "line {}",
                node.line
            );
        }
        let known = Known::read(DART_SASS.as_ref(), &Reference::new(&[], Some("sass-2"))).unwrap();
        assert_eq!(known.entries.len(), nodes.len());
        for entry in &known.entries {
            let unchecked =
                (entry.amended.iter()).flat_map(|it| &it.language().unwrap().grammar().unchecked);
            assert_eq!(
                unchecked.map(|it| &it.reason).collect::<Vec<_>>(),
                [""; 0],
                "line {}",
                entry.line
            );
        }
    }

    #[test]
    fn a_grammar_explains_what_it_changes_only_in_a_carrier_or_before_evaluation() {
        let known = Known::read(DART_SASS.as_ref(), &Reference::new(&[], None)).unwrap();
        let is_explained = |kind, subject: &str, input| {
            let target = Target::all()
                .find(|it| it.subject.name == subject && it.syntax_name() == "indented")
                .unwrap();
            let mut grammars = known.entries.iter().filter(|it| it.amended.is_some());
            grammars.any(|it| it.fits(kind, target, input, ""))
        };
        assert!(is_explained(Kind::WrongRejection, "expression", "a%"));
        assert!(!is_explained(Kind::WrongRejection, "expression", "1%"));
        let accepted = |input| is_explained(Kind::WrongAcceptance, "stylesheet", input);
        assert!(accepted("@c\\harset\n\"\""));
        assert!(!accepted("@charset\n\"\""));
    }

    #[test]
    fn the_bundled_list_excuses_no_refusal_of_ordinary_sass() {
        let known = Known::read(DART_SASS.as_ref(), &Reference::new(&[], None)).unwrap();
        let inputs = [
            "a {b: my-url(c)}",
            "a {b: #abc}",
            "a:nth-child(2n of b) {c: d}",
            "a {b: c !important}",
            "a {b: 5%}",
            "a {b: math.c()}",
        ];
        for (input, target) in inputs
            .iter()
            .flat_map(|it| Target::all().map(move |target| (it, target)))
        {
            let is_valid = target.subject.name == "stylesheet" && target.syntax_name() == "scss";
            for said in ["expected \")\".", "Expected digit.", "no"]
                .into_iter()
                .filter(|_| is_valid)
            {
                let excuse = known
                    .entries
                    .iter()
                    .find(|it| it.fits(Kind::WrongRejection, target, input, said));
                assert_eq!(excuse.map(|it| it.line), None, "{input}");
            }
        }
    }
}
