//! Finds the grammar blocks of a page, with or without their markup.
//!
//! This goes by lines, not by markdown structure, since a damaged page has none to go by.

use std::ops::Range;

use super::fences::{Fences, fence_of};
use super::lexer::unescape;
use super::notation;
use super::reflow::Line;
use super::{Block, Document, SlipKind, Syntax};

/// Languages of a fence that may hold productions.
const GRAMMAR_FENCES: &[&str] = &[
    "",
    "bnf",
    "ebnf",
    "grammar",
    "text",
    "txt",
    "plain",
    "plaintext",
];

/// A line that starts a production: its name, the marks on the name, and the rest.
pub(super) fn split_head(line: &str) -> Option<(String, &str, &str)> {
    let (head, body) = line.split_once("::=")?;
    let head = head.trim();
    let (name, marks) = match head.strip_prefix("**") {
        Some(bold) => bold.split_once("**")?,
        None => head.split_at(
            head.find(|letter: char| !letter.is_ascii())
                .unwrap_or(head.len()),
        ),
    };
    let in_name = |letter: char| letter.is_ascii_alphanumeric() || "_-+<>\\".contains(letter);
    let is_name = name
        .chars()
        .all(|letter| in_name(letter) || letter == ' ' && head != name);
    let are_marks = marks
        .trim()
        .chars()
        .all(|mark| mark == ' ' || !mark.is_ascii());
    let is_head = is_name && are_marks && name.contains(|letter: char| letter.is_alphabetic());
    is_head.then(|| (unescape(name), marks.trim(), body))
}

fn continues_production(line: &str) -> bool {
    !line.is_empty() && (line.starts_with([' ', '\t', '\u{A0}', '|']) || line.starts_with("&#32;"))
}

fn is_struck_out(line: &str) -> bool {
    line.trim_start().starts_with("~~")
}

fn opens_pre(line: &str) -> bool {
    line.trim_start()
        .trim_start_matches("<x>")
        .starts_with("<pre>")
}

fn strip_tags(line: &str) -> String {
    let tags = ["<x>", "<pre>", "</pre>", "</x>"];
    tags.iter()
        .fold(line.to_owned(), |line, tag| line.replace(tag, ""))
}

/// The lines of the block that starts at `start`, if one does.
fn extent(lines: &[Line], start: usize, fenced: bool) -> Option<Range<usize>> {
    let first_after = |from: usize, ends: &dyn Fn(&str) -> bool| {
        (from..lines.len()).find(|index| ends(&lines[*index].text))
    };
    if opens_pre(&lines[start].text) {
        let stop = |line: &str| line.contains("</pre>") || line.starts_with("##");
        let end = first_after(start, &stop).filter(|end| lines[*end].text.contains("</pre>"));
        let end = end
            .map(|end| end + 1)
            .or_else(|| first_after(start, &str::is_empty));
        let range = start..end.unwrap_or(lines.len());
        let is_grammar = |line: &Line| line.text.contains(":=") || line.text.starts_with("**");
        return lines[range.clone()].iter().any(is_grammar).then_some(range);
    }
    split_head(&lines[start].text)?;
    let ends = |line: &str| match fenced {
        true => fence_of(line).is_some(),
        false => !continues_production(line) && !is_struck_out(line) && split_head(line).is_none(),
    };
    Some(start..first_after(start + 1, &ends).unwrap_or(lines.len()))
}

/// What to say of a line outside any block that looks like a production. A quote only comments.
fn why_unread(line: &str, fence: Option<&str>) -> Option<String> {
    let mut outside_code = line.split('`').step_by(2);
    if !outside_code.any(|text| text.contains(" ::= "))
        || line.trim_start().starts_with('>')
        || is_struck_out(line)
    {
        return None;
    }
    match fence {
        Some(language) if Syntax::from_extension(language).is_some() => None,
        Some("md" | "markdown") => None,
        Some(language) if !GRAMMAR_FENCES.contains(&language) => Some(format!(
            "this production is not read, since its fence is tagged `{language}`; tag it `ebnf`"
        )),
        _ => Some("this production is not read, since no name opens its line".to_owned()),
    }
}

/// Reads each block into `document`, and blanks its lines so that the rest reads as prose.
pub(super) fn take_blocks(lines: &mut [Line], document: &mut Document) {
    let mut fences = Fences::default();
    let mut untagged = None;
    let mut index = 0;
    while index < lines.len() {
        let fence = fences.after(&lines[index].text);
        let found = (fence.is_none_or(|language| GRAMMAR_FENCES.contains(&language)))
            .then(|| extent(lines, index, fence.is_some()))
            .flatten();
        let Some(range) = found else {
            if let Some(message) = why_unread(&lines[index].text, fence) {
                document.slip(SlipKind::Unread, lines[index].number, message);
            }
            index += 1;
            continue;
        };
        let first = &lines[index];
        if fence.is_none() && !opens_pre(&first.text) {
            untagged.get_or_insert((first.number, first.text.trim_start().starts_with("**")));
        }
        let block = read_block(&lines[range.clone()], document);
        document.blocks.push(Block {
            order: index + 1,
            ..block
        });
        lines[range.clone()]
            .iter_mut()
            .for_each(|line| line.text = "".into());
        index = range.end;
    }
    match untagged {
        Some((line, true)) => document.notice(line, "repaired grammar that lost its <pre> tags"),
        Some((line, false)) => document.notice(line, "repaired grammar that has no markup"),
        None => {}
    }
}

fn read_block(lines: &[Line], document: &mut Document) -> Block {
    let mut block = Block {
        first_line: lines[0].number,
        last_line: lines[lines.len() - 1].number,
        ..Block::default()
    };
    let kept = lines.iter().filter(|line| !is_struck_out(&line.text));
    let kept = kept.map(|line| (line.number, strip_tags(&line.text)));
    let kept: Vec<_> = kept.filter(|(_, text)| !text.trim().is_empty()).collect();
    let starts_production = |text: &str| split_head(text).is_some() || text.starts_with("**");
    for production in kept.chunk_by(|_, (_, next)| !starts_production(next)) {
        match notation::parse_definition(production, &mut block.notes, &mut document.slips) {
            Ok(definition) => block.definitions.push(definition),
            Err((line, message)) => document.slip(SlipKind::Unreadable, line, message),
        }
    }
    block
}
