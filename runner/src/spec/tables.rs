//! Tables that mean something to the reader of notes, each known by its first two headers.

use super::Document;
use super::document::Message;
use super::prose::{Passage, PassageKind};

/// Removes those tables from the passages, and gives the document what they say.
pub(super) fn take_tables(passages: &mut Vec<Passage>, document: &mut Document) {
    let is_cell = |passage: &Passage| passage.kind == PassageKind::Cell;
    let mut rest = std::mem::take(passages).into_iter().peekable();
    while let Some(first) = rest.next() {
        if !is_cell(&first) {
            passages.push(first);
            continue;
        }
        let cells: Vec<_> = std::iter::once(first)
            .chain(std::iter::from_fn(|| rest.next_if(is_cell)))
            .collect();
        let mut rows = cells.chunk_by(|one, next| one.order == next.order);
        let header: Vec<_> =
            (rows.next().into_iter().flatten().take(2).map(Passage::text)).collect();
        let pairs = match header.join(" | ").as_str() {
            "Productions | In an error" => &mut document.plain_names,
            "Context | Stands for" => &mut document.contexts,
            "Names that start with | Are read" => &mut document.syntax_prefixes,
            "Item | Allowed" => {
                passages.extend(rows.map(|row| placement(row, document)));
                continue;
            }
            _ => {
                passages.extend(cells);
                continue;
            }
        };
        pairs.extend(rows.filter_map(|row| Some((row[0].text(), row.get(1)?.text()))));
    }
}

/// The note that a row stands for: "`A` | only within `B`" is "`A` is only allowed within `B`."
fn placement(row: &[Passage], document: &mut Document) -> Passage {
    let (line, items) = (row[0].line(), row[0].text());
    let allowed = row.get(1).map(Passage::text).unwrap_or_default();
    let (how, place) = allowed.split_once(' ').unwrap_or((&allowed, ""));
    let verb = match items.matches('`').count() {
        0..=2 => "is",
        _ => "are",
    };
    document.messages.extend(row.get(2).map(|error| Message {
        lines: line..=line,
        text: error.text(),
    }));
    let sentence = format!("{items} {verb} {} allowed {place}.", how.to_lowercase());
    Passage {
        kind: PassageKind::Paragraph,
        lines: vec![(line, sentence)],
        order: row[0].order,
    }
}
