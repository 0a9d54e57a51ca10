//! `grammar`: shows what was extracted from the spec.

use std::collections::BTreeMap;

use colored::Colorize;
use serde::Serialize;

use super::flags::{JsonFlag, SpecFlags};
use super::{Exit, output};
use crate::grammar::{self, Grammar, Layer};
use crate::reference::{HAND_WRITTEN, Language};
use crate::spec::{self, Syntax};
use crate::text::{Error, Place, printable};

const EXAMPLES: &str = "\
Examples:
  sass-conform grammar                        The bundled spec
  sass-conform grammar MediaQuery MediaNot    Two of its productions, with their notes
  sass-conform grammar --spec draft.md        What a document says, and what of it is unchecked";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Show only these productions
    #[arg(value_name = "NAME")]
    names: Vec<String>,
    #[command(flatten)]
    spec: SpecFlags,
    #[command(flatten)]
    json: JsonFlag,
}

/// Something found at a place.
#[derive(Serialize)]
struct Found<'a, T> {
    #[serde(flatten)]
    what: T,
    #[serde(flatten)]
    place: &'a Place,
}

#[derive(Serialize)]
struct Production<'a> {
    name: &'a str,
    section: &'a str,
    definition: String,
}

#[derive(Serialize)]
struct Constraint<'a> {
    kind: &'static str,
    text: &'a str,
    /// What it governs, in each production.
    productions: BTreeMap<&'a str, Vec<String>>,
    /// It is on another page than they are.
    #[serde(skip)]
    amends: bool,
}

#[derive(Serialize)]
struct Unchecked<'a> {
    text: &'a str,
    reason: &'a str,
}

#[derive(Serialize)]
struct Comment<'a> {
    text: &'a str,
}

#[derive(Serialize)]
struct Example<'a> {
    text: &'a str,
    section: &'a str,
    syntax: Syntax,
    valid: bool,
}

#[derive(Serialize)]
struct Piece {
    kind: &'static str,
    name: &'static str,
}

#[derive(Serialize)]
struct Listing<'a> {
    format: u32,
    productions: Vec<Found<'a, Production<'a>>>,
    constraints: Vec<Found<'a, Constraint<'a>>>,
    unchecked: Vec<Found<'a, Unchecked<'a>>>,
    commentary: Vec<Found<'a, Comment<'a>>>,
    examples: Vec<Found<'a, Example<'a>>>,
    hand_written: Vec<Piece>,
    notices: Vec<String>,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let documents = spec::read_documents(&args.spec.documents)?;
    let language = Language::with_documents(documents, args.spec.edition.as_deref())?;
    let mut listing = Listing::of(&language);
    listing.notices.iter().for_each(output::notice);
    language.errors().for_each(output::error);
    if !args.names.is_empty() {
        listing.narrow_to(&args.names)?;
    }
    let text = || listing.to_text(language.is_shown(Layer::Bundled));
    args.json.tell(text, &listing)?;
    Ok(if language.errors().next().is_some() {
        Exit::Trouble
    } else {
        Exit::Success
    })
}

/// A number with its noun, as in "1 page" and "2 pages".
pub(super) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// What an edition replaces is no part of it; what a given document says is shown in full.
fn is_listed(language: &Language, production: &grammar::Production) -> bool {
    language.is_shown(production.layer)
        && (production.replaced_by.is_none() || production.layer == Layer::Given)
}

/// The productions of the documents, and those that the documents amend.
fn productions(language: &Language) -> Vec<&grammar::Production> {
    let amended: Vec<_> = (language.grammar().amendments())
        .filter(|(layer, ..)| language.is_shown(*layer))
        .flat_map(|(.., amendment)| amendment.change.changed())
        .collect();
    let is_amended =
        |it: &grammar::Production| it.replaced_by.is_none() && amended.contains(&&it.name);
    let all = language.grammar().productions.iter();
    all.filter(|it| is_listed(language, it) || is_amended(it))
        .collect()
}

impl<'a> Constraint<'a> {
    fn of(grammar: &'a Grammar, found: &'a grammar::Constraint) -> Self {
        let mut productions: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for target in &found.targets {
            let name = grammar.owner(*target).name.as_str();
            productions
                .entry(name)
                .or_default()
                .push(grammar.describe(*target));
        }
        Self {
            kind: found.kind.name(),
            text: &found.note,
            amends: grammar.owner(found.targets[0]).place.path != found.place.path,
            productions,
        }
    }
}

fn at<T>(place: &Place, what: T) -> Found<'_, T> {
    Found { what, place }
}

impl<'a> Listing<'a> {
    fn of(language: &'a Language) -> Self {
        let grammar = language.grammar();
        let is_shown = |place: &Place| language.documents().any(|page| page.path == place.path);
        let productions = productions(language);
        let undefined = (productions.iter())
            .flat_map(|production| grammar.undefined_in(production))
            .map(|(place, cause)| format!("{place}: {cause}"));
        let repairs = language.notices().into_iter().map(|it| it.to_string());
        let mut notices: Vec<_> = repairs.chain(undefined).collect();
        notices.dedup();
        let productions = productions.iter().map(|it| {
            let (name, section, definition) = (&it.name, &it.section, it.body.to_string());
            at(
                &it.place,
                Production {
                    name,
                    section,
                    definition,
                },
            )
        });
        let constraints = (grammar.constraints.iter())
            .map(|it| {
                (
                    grammar.owner(it.targets[0]),
                    at(&it.place, Constraint::of(grammar, it)),
                )
            })
            .filter(|(owner, it)| {
                is_listed(language, owner) || it.what.amends && is_shown(it.place)
            })
            .map(|(_, constraint)| constraint);
        let unchecked = grammar.unchecked.iter().map(|it| {
            let (text, reason) = (&it.text, &it.reason);
            at(&it.place, Unchecked { text, reason })
        });
        let commentary = (grammar.commentary.iter())
            .filter(|it| language.is_shown(it.layer))
            .map(|it| at(&it.place, Comment { text: &it.text }));
        let examples = language.examples().map(|it| {
            let (text, section, syntax, valid) = (&it.text, &it.section, it.syntax, it.valid);
            at(
                &it.place,
                Example {
                    text,
                    section,
                    syntax,
                    valid,
                },
            )
        });
        Self {
            format: 1,
            productions: productions.collect(),
            constraints: constraints.collect(),
            unchecked: unchecked.filter(|it| is_shown(it.place)).collect(),
            commentary: commentary.collect(),
            examples: examples.collect(),
            hand_written: (HAND_WRITTEN.iter())
                .map(|(kind, name)| Piece { kind, name })
                .collect(),
            notices,
        }
    }

    fn narrow_to(&mut self, names: &[String]) -> Result<(), Error> {
        if let Some(name) = names.iter().find(|name| {
            self.productions
                .iter()
                .all(|found| found.what.name != *name)
        }) {
            return Err(Error::new(format!("there is no production `{name}`")));
        }
        self.productions
            .retain(|found| names.iter().any(|name| name == found.what.name));
        self.constraints.retain(|found| {
            names
                .iter()
                .any(|name| found.what.productions.contains_key(name.as_str()))
        });
        let sections: Vec<_> = self
            .productions
            .iter()
            .map(|found| (&found.place.path, found.what.section))
            .collect();
        self.examples
            .retain(|found| sections.contains(&(&found.place.path, found.what.section)));
        self.unchecked
            .retain(|found| sections.iter().any(|(path, _)| **path == found.place.path));
        self.commentary.clear();
        self.hand_written.clear();
        Ok(())
    }

    /// Commentary matters to the author of a document, and hand-written pieces to the whole spec.
    fn to_text(&self, is_whole_spec: bool) -> String {
        let mut lines = Vec::new();
        for Found { what, place } in &self.productions {
            lines.push(located(
                &format!("{} ::= {}", what.name, what.definition),
                place,
            ));
            let nearby = (self.constraints.iter())
                .filter(|it| it.place.path == place.path || it.what.amends);
            lines.extend(nearby.filter_map(|Found { what: note, place }| {
                let targets = note.productions.get(what.name)?.join(", ");
                Some(located(
                    &format!("    {} on {targets}: {}", note.kind, note.text),
                    place,
                ))
            }));
        }
        for Found { what, place } in &self.unchecked {
            lines.push(located(
                &format!("unchecked, since {}: {}", what.reason, what.text),
                place,
            ));
        }
        for Found { what, place } in self.commentary.iter().filter(|_| !is_whole_spec) {
            lines.push(located(&format!("commentary: {}", what.text), place));
        }
        for Found { what, place } in &self.examples {
            let verdict = if what.valid { "" } else { ", invalid" };
            let (syntax, opening) = (what.syntax.extension(), what.text.lines().next());
            let text = format!(
                "example ({syntax}{verdict}): {}",
                opening.unwrap_or_default()
            );
            lines.push(located(&text, place));
        }
        for piece in self.hand_written.iter().filter(|_| is_whole_spec) {
            lines.push(format!("hand-written {}: {}", piece.kind, piece.name));
        }
        let counts = [
            count(self.productions.len(), "production"),
            count(self.constraints.len(), "constraint"),
            count(self.unchecked.len(), "unchecked note"),
            count(self.examples.len(), "example"),
        ];
        lines.push(counts.join(", "));
        lines.join("\n") + "\n"
    }
}

fn located(text: &str, place: &Place) -> String {
    let place = format!("({place})");
    format!("{}  {}", printable(text), printable(&place).dimmed())
}
