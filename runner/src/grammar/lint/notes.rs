//! Footnotes without marks, marks without footnotes, and notes that are not enforced.

use rustc_hash::FxHashSet;

use super::{Code, Lint};
use crate::spec::{Block, Document, SlipKind, superscript};
use crate::text::LineIndex;

/// The code spans of a sentence that are spelled as productions are.
fn names_in(sentence: &str) -> impl Iterator<Item = &str> {
    sentence.split('`').skip(1).step_by(2).filter(|code| {
        code.starts_with(|first: char| first.is_ascii_uppercase())
            && code.bytes().all(|byte| byte.is_ascii_alphabetic())
            && code.bytes().any(|byte| byte.is_ascii_lowercase())
    })
}

impl Lint<'_> {
    pub(super) fn notes(&mut self) {
        for (_, document) in self.documents() {
            let mut unmarked = Vec::new();
            for block in &document.blocks {
                unmarked.extend(self.footnotes(document, block));
                self.names_in_notes(document, block);
            }
            let lines = LineIndex::new(&document.source);
            let unchecked = self.grammar.unchecked.iter();
            for note in unchecked.filter(|note| note.place.path == document.path) {
                if unmarked.contains(&note.place.line) {
                    continue;
                }
                let message = format!("this note is not checked, since {}", note.reason);
                let line = lines.text_of(note.place.line);
                let ends = note.text.match_indices(' ').map(|(at, _)| at);
                let openings = ends.chain([note.text.len()]).map(|end| &note.text[..end]);
                let focus = openings.take_while(|it| line.contains(it)).last();
                (self.findings).add(Code::UncheckedNote, note.place.clone(), focus, message);
            }
        }
    }

    /// Gives the lines of the footnotes that it reports.
    fn footnotes(&mut self, document: &Document, block: &Block) -> Vec<usize> {
        let mut marks = Vec::new();
        for definition in &block.definitions {
            marks.extend(definition.marks.iter().map(|mark| (mark, definition.line)));
            for expr in definition.body.descendants() {
                marks.extend(expr.marks.iter().map(|mark| (mark, expr.line)));
            }
        }
        let footnotes: Vec<_> = (block.notes.iter())
            .filter_map(|note| Some((note.mark.as_ref()?, note.line)))
            .collect();
        let mut seen = FxHashSet::default();
        for (mark, line) in &marks {
            if footnotes.iter().all(|(other, _)| other != mark) && seen.insert(mark) {
                let written = superscript(mark);
                let message = format!("the mark {written} has no footnote {mark} after its block");
                (self.findings).add(
                    Code::MarkWithoutNote,
                    document.place(*line),
                    Some(&written),
                    message,
                );
            }
        }
        // The mark may be in a production that was lost, which is reported already.
        let lines = block.first_line..=block.last_line;
        if (document.slips.iter())
            .any(|it| it.kind == SlipKind::Unreadable && lines.contains(&it.line))
        {
            return Vec::new();
        }
        let mut unmarked = Vec::new();
        for (mark, line) in &footnotes {
            if marks.iter().all(|(other, _)| other != mark) && seen.insert(mark) {
                unmarked.push(*line);
                let message = format!(
                    "footnote {mark} has no mark {} in its block",
                    superscript(mark)
                );
                self.findings.add(
                    Code::NoteWithoutMark,
                    document.place(*line),
                    Some(mark),
                    message,
                );
            }
        }
        unmarked
    }

    fn names_in_notes(&mut self, document: &Document, block: &Block) {
        let mut seen = FxHashSet::default();
        let notes = block.notes.iter().filter(|note| !note.explanatory);
        for (name, note) in notes.flat_map(|note| names_in(&note.text).map(move |it| (it, note))) {
            let mut parts = block
                .definitions
                .iter()
                .flat_map(|it| it.body.descendants());
            // A name in the block is reported there, and one in a count is a variable.
            let is_known = self.grammar.find(name).is_some()
                || parts.any(|expr| expr.as_name() == Some(name))
                || (block.notes.iter()).any(|it| {
                    it.line <= block.last_line
                        && it.line >= block.first_line
                        && it.text.contains(name)
                });
            if !is_known && seen.insert(name) {
                let message = format!(
                    "this note names `{name}`, which is not defined{}",
                    self.suggestion(name)
                );
                let lines = document
                    .source
                    .lines()
                    .zip(1..)
                    .skip(note.line.saturating_sub(1));
                let line = lines
                    .take(5)
                    .find(|(text, _)| text.contains(&format!("`{name}`")));
                let place = document.place(line.map_or(note.line, |(_, number)| number));
                self.findings.add(
                    Code::UndefinedInNote,
                    place,
                    Some(&format!("`{name}`")),
                    message,
                );
            }
        }
    }
}
