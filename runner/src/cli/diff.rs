//! `diff`: shows what documents or an edition change.

use std::path::PathBuf;

use colored::Colorize;
use serde::Serialize;

use super::flags::{JsonFlag, SpecFlags};
use super::{Exit, output};
use crate::corpus::{Request, Selection, Subject};
use crate::diff::{Changes, Difference, Direction, Flip, Sides, Version};
use crate::grammar::Layer;
use crate::reference::Language;
use crate::spec;
use crate::text::{Error, printable};

const EXAMPLES: &str = "\
Examples:
  sass-conform diff --spec draft.md                      What a draft changes
  sass-conform diff --edition sass-2                     What an edition changes
  sass-conform diff --base-spec old.md --spec new.md     One draft against another
  sass-conform diff --spec draft.md sass-spec/spec       What it breaks in the official suite

The exit status is 1 if some input gets another verdict or warning.";

/// The most of an input that is shown on a line, in characters.
const WIDTH: usize = 72;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The cases to compare on, as for `run` [default: the bundled ones]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The seed of the generated inputs
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    spec: SpecFlags,
    /// Lay a document, or a folder of them, over the side that is compared against (repeatable)
    #[arg(long, value_name = "PATH")]
    base_spec: Vec<PathBuf>,
    /// The edition of that side [default: with --spec, the same edition; else sass-1]
    #[arg(long, value_name = "NAME", value_parser = spec::check_edition)]
    base_edition: Option<String>,
    #[command(flatten)]
    json: JsonFlag,
}

#[derive(Serialize)]
struct Report<'a> {
    format: u32,
    #[serde(flatten)]
    changes: &'a Changes,
}

pub(super) fn main(args: &Args) -> Result<Exit, Error> {
    let (documents, edition) = (&args.spec.documents, args.spec.edition.as_deref());
    let base_edition = (args.base_edition.as_deref()).or(edition.filter(|_| !documents.is_empty()));
    if documents.is_empty() && args.base_spec.is_empty() && edition.or(base_edition).is_none() {
        return Err(Error::new(
            "there is nothing to compare: give --spec or --edition",
        ));
    }
    let base = &Language::load(&args.base_spec, base_edition)?;
    let new = &Language::load(documents, edition)?;
    let selection = Selection::load(&Request {
        paths: args.paths.clone(),
        ..Request::default()
    })?;
    let mut changes = Sides { base, new }.compare(&selection, args.seed)?;
    for language in [base, new]
        .into_iter()
        .filter(|it| !it.is_shown(Layer::Bundled))
    {
        changes
            .notices
            .extend(language.notices().iter().map(ToString::to_string));
        let unchecked = language.grammar().unchecked.iter();
        changes.notices.extend(unchecked.map(|note| {
            format!(
                "{}: this note is not checked, so it changes nothing: {}",
                note.place, note.text
            )
        }));
    }
    changes
        .notices
        .extend(Subject::files_among(&args.base_spec).map(|file| {
            let file = file.display();
            format!("{file}: left out, since both sides have the subjects of --spec")
        }));
    changes.notices.iter().for_each(output::notice);
    let report = Report {
        format: 1,
        changes: &changes,
    };
    args.json.tell(|| to_text(&changes), &report)?;
    Ok(match changes.inputs.is_empty() {
        true => Exit::Success,
        false => Exit::Failure,
    })
}

fn title(direction: Direction) -> &'static str {
    match direction {
        Direction::Lost => "lost",
        Direction::Gained => "gained",
        Direction::Deprecated => "deprecated",
        Direction::Undeprecated => "undeprecated",
    }
}

fn on_one_line(text: &str) -> String {
    let shown: String = text.chars().take(WIDTH).collect();
    let more = if shown.len() < text.len() { "…" } else { "" };
    format!("{}{more}", printable(&shown).replace('\n', "⏎"))
}

fn to_text(changes: &Changes) -> String {
    let mut lines = Vec::new();
    let mut section = |heading: &str, body: Vec<String>| {
        if !body.is_empty() {
            lines.push(heading.bold().to_string());
            lines.extend(body.iter().map(|line| format!("  {line}")));
            lines.push(String::new());
        }
    };
    section(
        "Productions",
        changes.productions.iter().flat_map(production).collect(),
    );
    let mut counts = Vec::new();
    for cases in changes
        .cases
        .chunk_by(|a, b| a.flip.change == b.flip.change)
    {
        let title = title(cases[0].flip.change);
        counts.push(format!("{} {title}", cases.len()));
        let rows = cases.iter().map(|case| {
            let name = format!("{}::{}", printable(&case.id), case.mode);
            format!("{}  {}", name.dimmed(), on_one_line(&case.flip.input.text))
        });
        section(&format!("Cases {title}"), rows.collect());
    }
    for inputs in changes.inputs.chunk_by(|a, b| a.change == b.change) {
        let heading = format!("Short inputs {}", title(inputs[0].change));
        section(&heading, inputs.iter().flat_map(witness).collect());
    }
    if counts.is_empty() {
        counts.push("none changed".to_owned());
    }
    let differ = match changes.productions.len() {
        1 => "1 production differs".to_owned(),
        count => format!("{count} productions differ"),
    };
    lines.push(format!(
        "{differ}; of {} cases, {}\n",
        changes.compared,
        counts.join(", ")
    ));
    lines.join("\n")
}

fn witness(flip: &Flip) -> [String; 2] {
    let why = match (flip.change, &flip.refused_by, &flip.place) {
        (Direction::Lost, Some(rule), Some(place)) => {
            format!("rejected now: {} ({rule}, {place})", flip.message)
        }
        (_, Some(rule), Some(place)) => {
            format!("rejected before: {} ({rule}, {place})", flip.message)
        }
        _ => format!("the warning is {}", flip.message),
    };
    let input = &flip.input;
    let context = format!("    {} in .{}: {why}", input.rule, input.syntax.extension());
    [
        on_one_line(&input.text),
        printable(&context).dimmed().to_string(),
    ]
}

/// The alternatives and notes that only one side has.
fn production(difference: &Difference) -> Vec<String> {
    let parts = |version: &Option<Version>| {
        let mut parts = Vec::new();
        if let Some(version) = version {
            parts.extend(
                version
                    .alternatives
                    .iter()
                    .map(|it| (it.clone(), it.clone())),
            );
            let notes = version.notes.iter();
            parts.extend(notes.map(|it| {
                (
                    it.meaning.clone(),
                    format!("note on {}: {}", it.on, it.text),
                )
            }));
        }
        parts
    };
    let (before, now) = (parts(&difference.base), parts(&difference.new));
    let places = [&difference.base, &difference.new].map(|side| {
        side.as_ref()
            .map_or("none".to_owned(), |it| it.place.to_string())
    });
    let places = format!("({})", places.join(" -> "));
    let mut lines = vec![format!(
        "{}  {}",
        printable(&difference.name),
        printable(&places).dimmed()
    )];
    for (sign, colour, these, others) in
        [('-', "red", &before, &now), ('+', "green", &now, &before)]
    {
        for (key, text) in these {
            let line = format!("  {sign} {}", printable(text))
                .color(colour)
                .to_string();
            if others.iter().all(|(other, _)| other != key) && !lines.contains(&line) {
                lines.push(line);
            }
        }
    }
    lines
}
