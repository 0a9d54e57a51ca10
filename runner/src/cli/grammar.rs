//! `grammar`: shows what was extracted from the spec.

use std::collections::BTreeMap;
use std::fmt::Write;

use colored::Colorize;
use serde::Serialize;

use super::flags::{JsonFlag, SpecFlags};
use super::{Exit, output};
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
    if !args.json.takes_stdout() {
        output::print(&listing.to_text())?;
    }
    args.json.write(&listing)?;
    Ok(if language.errors().next().is_some() {
        Exit::Trouble
    } else {
        Exit::Success
    })
}

impl<'a> Listing<'a> {
    fn of(language: &'a Language) -> Self {
        let grammar = language.grammar();
        let is_shown = |place: &Place| {
            language
                .documents()
                .any(|document| document.path == place.path)
        };
        // What an edition replaces is no part of it; what a given document says is shown in full.
        let is_listed = |production: &&crate::grammar::Production| {
            language.is_shown(production.layer)
                && (production.replaced_by.is_none()
                    || production.layer == crate::grammar::Layer::Given)
        };
        let amended: Vec<_> = (grammar.amendments())
            .filter(|(layer, ..)| language.is_shown(*layer))
            .flat_map(|(.., amendment)| amendment.change.changed())
            .collect();
        let is_amended = |production: &crate::grammar::Production| {
            production.replaced_by.is_none() && amended.contains(&&production.name)
        };
        let productions: Vec<_> = (grammar.productions.iter())
            .filter(|production| is_listed(production) || is_amended(production))
            .collect();
        let undefined = productions
            .iter()
            .flat_map(|production| grammar.undefined_in(production));
        let undefined = undefined
            .map(|(name, place)| format!("{place}: the production `{name}` is not defined"));
        let constraints = grammar.constraints.iter().filter(|found| {
            let owner = grammar.owner(found.targets[0]);
            is_listed(&owner) || owner.place.path != found.place.path && is_shown(&found.place)
        });
        let constraints = constraints.map(|found| {
            let mut productions: BTreeMap<_, Vec<_>> = BTreeMap::new();
            for target in &found.targets {
                productions
                    .entry(grammar.owner(*target).name.as_str())
                    .or_default()
                    .push(grammar.describe(*target));
            }
            Found {
                what: Constraint {
                    kind: found.kind.name(),
                    text: &found.note,
                    amends: grammar.owner(found.targets[0]).place.path != found.place.path,
                    productions,
                },
                place: &found.place,
            }
        });
        let unchecked = grammar
            .unchecked
            .iter()
            .filter(|note| is_shown(&note.place));
        let examples = language.examples().map(|found| Found {
            what: Example {
                text: &found.text,
                section: &found.section,
                syntax: found.syntax,
                valid: found.valid,
            },
            place: &found.place,
        });
        Self {
            format: 1,
            notices: language
                .notices()
                .iter()
                .map(ToString::to_string)
                .chain(undefined)
                .collect(),
            productions: (productions.iter())
                .map(|found| Found {
                    what: Production {
                        name: &found.name,
                        section: &found.section,
                        definition: found.body.to_string(),
                    },
                    place: &found.place,
                })
                .collect(),
            constraints: constraints.collect(),
            unchecked: unchecked
                .map(|note| Found {
                    what: Unchecked {
                        text: &note.text,
                        reason: &note.reason,
                    },
                    place: &note.place,
                })
                .collect(),
            examples: examples.collect(),
            hand_written: HAND_WRITTEN
                .iter()
                .map(|(kind, name)| Piece { kind, name })
                .collect(),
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
        self.hand_written.clear();
        Ok(())
    }

    fn to_text(&self) -> String {
        let mut text = String::new();
        let mut line = |content: String, place: Option<&Place>| {
            let place =
                place.map(|place| format!("  {}", printable(&format!("({place})")).dimmed()));
            // Writing to a string can't fail.
            let _ = writeln!(text, "{}{}", printable(&content), place.unwrap_or_default());
        };
        for Found {
            what: production,
            place,
        } in &self.productions
        {
            line(
                format!("{} ::= {}", production.name, production.definition),
                Some(place),
            );
            for found in self
                .constraints
                .iter()
                .filter(|found| found.place.path == place.path || found.what.amends)
            {
                if let Some(targets) = found.what.productions.get(production.name) {
                    line(
                        format!(
                            "    {} on {}: {}",
                            found.what.kind,
                            targets.join(", "),
                            found.what.text
                        ),
                        Some(found.place),
                    );
                }
            }
        }
        for Found { what: note, place } in &self.unchecked {
            line(
                format!("unchecked, since {}: {}", note.reason, note.text),
                Some(place),
            );
        }
        for Found {
            what: example,
            place,
        } in &self.examples
        {
            let verdict = if example.valid { "" } else { ", invalid" };
            let first_line = example.text.lines().next().unwrap_or_default();
            line(
                format!(
                    "example ({}{verdict}): {first_line}",
                    example.syntax.extension()
                ),
                Some(place),
            );
        }
        for piece in &self.hand_written {
            line(format!("hand-written {}: {}", piece.kind, piece.name), None);
        }
        let counts = [
            self.productions.len(),
            self.constraints.len(),
            self.unchecked.len(),
            self.examples.len(),
        ];
        let [productions, constraints, unchecked, examples] = counts;
        line(
            format!(
                "{productions} productions, {constraints} constraints, {unchecked} unchecked notes, {examples} examples"
            ),
            None,
        );
        text
    }
}
