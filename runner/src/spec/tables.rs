//! Tables that mean something to the reader of notes, each known by the names of its columns.

use super::Document;
use super::document::Message;
use super::prose::{Passage, PassageKind};

fn table_of(passage: &Passage) -> Option<usize> {
    match passage.kind {
        PassageKind::Cell(table, _) => Some(table),
        _ => None,
    }
}

/// Removes those tables from the passages, and gives the document what they say.
pub(super) fn take_tables(passages: &mut Vec<Passage>, document: &mut Document) {
    let mut rest = std::mem::take(passages).into_iter().peekable();
    while let Some(first) = rest.next() {
        let table = table_of(&first);
        let others = || rest.next_if(|it| table.is_some() && table_of(it) == table);
        let cells: Vec<_> = [first]
            .into_iter()
            .chain(std::iter::from_fn(others))
            .collect();
        match table.and_then(|_| read(&cells, document)) {
            Some(notes) => passages.extend(notes),
            None => passages.extend(cells),
        }
    }
}

/// The notes that a table stands for. None if it is no table of ours.
fn read(cells: &[Passage], document: &mut Document) -> Option<Vec<Passage>> {
    let mut rows = cells.chunk_by(|one, next| one.order == next.order);
    let header = rows.next()?;
    let column = |name| (header.iter()).find(|it| it.text().eq_ignore_ascii_case(name));
    let has = |names: [&'static str; 2]| names.iter().all(|it| column(it).is_some());
    let cell = |row: &[Passage], name| {
        let kind = &column(name)?.kind;
        Some(row.iter().find(|it| it.kind == *kind)?.text())
    };
    if has(["Item", "Allowed"]) {
        let note = |row: &[Passage]| {
            let line = row[0].line();
            let message = |text| Message {
                lines: line..=line,
                text,
            };
            document.messages.extend(cell(row, "Error").map(message));
            let [items, allowed] = ["Item", "Allowed"].map(|it| cell(row, it).unwrap_or_default());
            Passage {
                kind: PassageKind::Paragraph,
                lines: vec![(line, placement(&items, &allowed))],
                order: row[0].order,
            }
        };
        return Some(rows.map(note).collect());
    }
    let known = [
        (["Productions", "In an error"], &mut document.plain_names),
        (["Context", "Stands for"], &mut document.contexts),
        (
            ["Names that start with", "Are read"],
            &mut document.syntax_prefixes,
        ),
    ];
    let ([key, value], pairs) = known.into_iter().find(|(names, _)| has(*names))?;
    pairs.extend(rows.filter_map(|row| cell(row, key).zip(cell(row, value))));
    Some(Vec::new())
}

/// "`A`" and "Only within `B`" make "`A` is only allowed within `B`."
fn placement(items: &str, allowed: &str) -> String {
    let (how, place) = allowed.split_once(' ').unwrap_or((allowed, ""));
    let verb = match items.matches('`').count() {
        0..=2 => "is",
        _ => "are",
    };
    format!("{items} {verb} {} allowed {place}.", how.to_lowercase())
}
