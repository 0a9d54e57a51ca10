//! Finds the mistakes of documents that show without parsing anything.

mod catalogue;
mod graph;
mod links;
mod names;
mod notes;
mod productive;

pub(crate) use self::catalogue::{Code, Severity};
use super::{Grammar, Layer};
use crate::spec::{Document, SlipKind};
use crate::text::Place;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Finding {
    pub place: Place,
    pub code: Code,
    pub message: String,
    /// The text on that line to point at. Without it, the whole line is meant.
    pub focus: Option<String>,
}

#[derive(Debug, Default)]
pub(crate) struct Findings {
    pub found: Vec<Finding>,
    /// What could not be looked at, and why.
    pub omissions: Vec<String>,
}

impl Findings {
    pub fn add(&mut self, code: Code, place: Place, focus: Option<&str>, message: String) {
        self.found.push(Finding {
            place,
            code,
            message,
            focus: focus.map(str::to_owned),
        });
    }
}

struct Lint<'a> {
    grammar: &'a Grammar,
    /// The lowest layer that is looked at. Those below it only supply names.
    from: Layer,
    findings: Findings,
}

/// Looks at the documents of `from` and of later layers. `starts` are used from outside them.
pub(crate) fn lint(grammar: &Grammar, from: Layer, starts: &[&str]) -> Findings {
    let mut lint = Lint {
        grammar,
        from,
        findings: Findings::default(),
    };
    lint.notation();
    lint.undefined_names();
    lint.unused_names(starts);
    lint.duplicate_names();
    lint.notes();
    lint.productions_that_match_nothing();
    lint.links();
    lint.links_of_names();
    lint.findings
}

impl<'a> Lint<'a> {
    fn documents(&self) -> impl Iterator<Item = (Layer, &'a Document)> + use<'a> {
        let (all, from) = (self.grammar.documents.iter(), self.from);
        all.filter(move |(layer, _)| *layer >= from)
            .map(|(layer, document)| (*layer, document))
    }

    fn notation(&mut self) {
        for (_, document) in self.documents() {
            for slip in &document.slips {
                let code = match slip.kind {
                    SlipKind::Recovered => Code::MalformedNotation,
                    SlipKind::Unreadable => Code::UnreadableProduction,
                    SlipKind::Unread => Code::UnreadText,
                };
                let place = document.place(slip.line);
                self.findings.add(code, place, None, slip.message.clone());
            }
            for notice in &document.notices {
                let (place, message) = (notice.place.clone(), notice.message.clone());
                self.findings.add(Code::DamagedText, place, None, message);
            }
        }
    }
}
