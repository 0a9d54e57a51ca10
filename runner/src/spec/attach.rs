//! Decides which sentences belong to which block.

use super::lexer::STANDING_MARKS;
use super::prose::{Passage, PassageKind, Prose};
use super::sentences::{is_about_meaning, sentences, sounds_like_a_limit, sounds_normative};
use super::{Block, Document, Note};

/// Words of an introduction that make its block win over other definitions of its names.
const REPLACING: &[&str] = &["replace", "modifies", "change", "updates", "extends"];

pub(super) fn attach_notes(prose: &Prose, document: &mut Document) {
    let names: Vec<_> = document
        .definitions()
        .map(|found| format!("`{}`", found.name))
        .collect();
    let sections: Vec<_> = prose
        .passages
        .chunk_by(|_, next| next.kind != PassageKind::Heading)
        .collect();
    let mut rest = document.blocks.as_mut_slice();
    for (index, section) in sections.iter().enumerate() {
        let end = sections
            .get(index + 1)
            .map_or(usize::MAX, |next| next[0].order);
        let blocks;
        (blocks, rest) = rest.split_at_mut(rest.partition_point(|block| block.order < end));
        let (title, passages) = match section[0].kind {
            PassageKind::Heading => (section[0].text().replace('`', ""), &section[1..]),
            _ => (String::new(), *section),
        };
        if blocks.is_empty() {
            let names_production = |note: &Note| {
                names.iter().any(|name| note.text.contains(name))
                    || note.text.contains("` production ")
            };
            // "If `condition` contains…" is a step of a procedure, with its variable.
            let is_step = |note: &Note| {
                (note.text.strip_prefix("If `"))
                    .is_some_and(|it| it.starts_with(char::is_lowercase))
            };
            let notes =
                explanatory_notes(passages).filter(|note| !note.explanatory && !is_step(note));
            document
                .stray_notes
                .extend(notes.filter(|note| !names.is_empty() && names_production(note)));
        }
        attach_section(&title, passages, blocks);
    }
}

fn attach_section(title: &str, mut passages: &[Passage], blocks: &mut [Block]) {
    let mut previous: Option<&mut Block> = None;
    for block in blocks {
        let (before, after) =
            passages.split_at(passages.partition_point(|passage| passage.order < block.order));
        let introduction = match &mut previous {
            None => before,
            Some(previous) => {
                let leads_in = before.last().is_some_and(|last| last.text().ends_with(':'));
                let (trailing, introduction) =
                    before.split_at(before.len() - usize::from(leads_in));
                attach_trailing(trailing, previous);
                introduction
            }
        };
        let words = introduction
            .last()
            .map(|last| last.text().to_lowercase())
            .unwrap_or_default();
        block.replaces = REPLACING.iter().any(|word| words.contains(word));
        block.section = title.to_owned();
        block.notes.extend(explanatory_notes(introduction));
        block.notes.extend(standing_notes(block));
        (previous, passages) = (Some(block), after);
    }
    if let Some(last) = previous {
        attach_trailing(passages, last);
    }
}

/// A note for each standing mark that the block uses, on the line of its first use.
fn standing_notes(block: &Block) -> Vec<Note> {
    let note = |(mark, text): &(char, &str)| {
        let mark = mark.to_string();
        let line = block.definitions.iter().find_map(|definition| {
            let on_item = definition
                .body
                .descendants()
                .find(|it| it.marks.contains(&mark));
            let on_name = definition.marks.contains(&mark).then_some(definition.line);
            on_name.or(on_item.map(|it| it.line))
        })?;
        Some(Note {
            mark: Some(mark),
            text: (*text).to_owned(),
            line,
            explanatory: false,
        })
    };
    STANDING_MARKS.iter().filter_map(note).collect()
}

fn explanatory_notes(passages: &[Passage]) -> impl Iterator<Item = Note> {
    let found = passages
        .iter()
        .flat_map(|passage| sentences(&passage.lines));
    found.map(|(line, text)| Note {
        mark: None,
        explanatory: !sounds_normative(&text),
        text,
        line,
    })
}

/// Everything after a block is a note, up to the first example, table or list of steps.
fn attach_trailing(passages: &[Passage], block: &mut Block) {
    let mut mark = None;
    // The start of a sentence that a list completes, as in "These may not:".
    let mut lead_in: Option<Note> = None;
    let mut lead_in_used = false;
    let mut past_notes = false;
    for passage in passages {
        if let (PassageKind::Bullet, Some(start)) = (&passage.kind, &lead_in) {
            let text = complete(&start.text, &passage.text());
            block.notes.push(Note {
                text,
                line: passage.line(),
                ..start.clone()
            });
            lead_in_used = true;
            continue;
        }
        block.notes.extend(lead_in.take().filter(|_| !lead_in_used));
        past_notes |= matches!(
            passage.kind,
            PassageKind::Bullet | PassageKind::Cell(..) | PassageKind::Code
        );
        match &passage.kind {
            PassageKind::Numbered(number) => mark = Some(number.clone()),
            PassageKind::Continuation => {}
            _ => mark = None,
        }
        for lines in passage
            .lines
            .chunk_by(|_, (_, next)| split_footnote(next).is_none())
        {
            let mut lines = lines.to_vec();
            if let Some((found, text)) = split_footnote(&lines[0].1) {
                (mark, lines[0].1) = (Some(found.to_owned()), text.to_owned());
            }
            for (line, text) in sentences(&lines) {
                let may_explain = mark.is_none() && (past_notes || is_about_meaning(&text));
                let explanatory = may_explain
                    && !sounds_normative(&text)
                    && !(past_notes && sounds_like_a_limit(&text));
                block.notes.push(Note {
                    mark: mark.clone(),
                    text,
                    line,
                    explanatory,
                });
            }
        }
        lead_in = block.notes.pop_if(|last| {
            !last.explanatory && last.text.ends_with(':') && last.line >= passage.line()
        });
        lead_in_used = false;
    }
    block.notes.extend(lead_in.filter(|_| !lead_in_used));
}

fn complete(start: &str, bullet: &str) -> String {
    let mut letters = bullet.chars();
    let first = letters.next().unwrap_or_default().to_ascii_lowercase();
    format!(
        "{} {first}{}",
        start.trim_end_matches(':'),
        letters.as_str()
    )
}

/// Splits `1: Text` or `†: Text` into its mark and its text.
fn split_footnote(line: &str) -> Option<(&str, &str)> {
    // With a no-break space after it, markdown does not take `1.` for the number of an item.
    let mut splits = [": ", ":\u{A0}", ".\u{A0}"]
        .into_iter()
        .filter_map(|it| line.trim_start().split_once(it));
    splits.find(|(mark, _)| {
        let is_number =
            (1..=2).contains(&mark.len()) && mark.bytes().all(|byte| byte.is_ascii_digit());
        is_number || ["†", "‡"].contains(mark)
    })
}
