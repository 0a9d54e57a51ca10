//! Lays a file out as the official suite does its cases, with no comments but the loud ones.

use std::sync::LazyLock;

use regex::Regex;

use super::outline::{Outline, Role};
use crate::spec::Syntax;

/// A block with one short statement goes on one line.
const SHORT_STATEMENT: usize = 72;
/// Deeper parts are left as they are.
const MAX_DEPTH: usize = 200;

static BLANKS: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"(\s|//.*|/\*(?s:.*?)\*/)+").expect("a literal pattern"));

pub(super) fn tidy(outline: &Outline) -> String {
    if !outline.is_valid() {
        return without_blank_lines(&outline.text);
    }
    let lines = statements(outline, 0, "", 0).into_iter();
    lines.map(|it| it + "\n").collect()
}

pub(super) fn without_blank_lines(text: &str) -> String {
    let lines = text.lines().filter(|it| !it.trim().is_empty());
    lines.flat_map(|it| [it.trim_end(), "\n"]).collect()
}

fn statements(outline: &Outline, block: usize, indentation: &str, depth: usize) -> Vec<String> {
    let statement = |index: &usize| {
        let part = &outline.parts[*index];
        if part.is(Role::Comment) {
            let text = outline.text_of(*index).trim_end_matches(';').trim_end();
            let from = format!("\n{}", outline.indentation(part.span.start));
            return text
                .starts_with("/*")
                .then(|| text.replace(&from, &format!("\n{indentation}")));
        }
        let mut text = String::new();
        write(outline, *index, indentation, depth + 1, &mut text);
        let text = text.trim_end_matches(';').trim_end();
        let is_ended =
            outline.syntax == Syntax::Indented || outline.find(*index, Role::Block).is_some();
        (!text.is_empty()).then(|| format!("{text}{}", if is_ended { "" } else { ";" }))
    };
    let children = outline.parts[block].children.iter();
    let children = children.filter(|it| outline.parts[**it].is(Role::Statement));
    children.filter_map(statement).collect()
}

fn write(outline: &Outline, index: usize, indentation: &str, depth: usize, text: &mut String) {
    let part = &outline.parts[index];
    if depth > MAX_DEPTH || part.is_any(&[Role::Quoted, Role::Raw]) {
        return text.push_str(outline.text_of(index));
    }
    if part.is(Role::Block) {
        return write_block(outline, index, indentation, depth, text);
    }
    let mut done = part.span.start;
    for &child in &part.children {
        let span = &outline.parts[child].span;
        write_gap(&outline.text[done.min(span.start)..span.start], text);
        if outline.syntax == Syntax::Indented && outline.text_of(child).starts_with("@else") {
            text.truncate(text.trim_end().len());
            text.extend(["\n", indentation]);
        }
        write(outline, child, indentation, depth + 1, text);
        done = span.end;
    }
    write_gap(&outline.text[done.min(part.span.end)..part.span.end], text);
}

fn write_gap(gap: &str, text: &mut String) {
    for character in BLANKS.replace_all(gap, " ").chars() {
        match character {
            ' ' if text.ends_with([' ', '(']) => {}
            ')' | ',' if text.ends_with(' ') => {
                text.replace_range(text.len() - 1.., character.encode_utf8(&mut [0; 4]))
            }
            _ => text.push(character),
        }
    }
}

fn write_block(
    outline: &Outline,
    block: usize,
    indentation: &str,
    depth: usize,
    text: &mut String,
) {
    let deeper = format!("{indentation}  ");
    let statements = statements(outline, block, &deeper, depth);
    let lines: String = statements
        .iter()
        .flat_map(|it| ["\n", &deeper, it])
        .collect();
    text.truncate(text.trim_end().len());
    *text += &match &statements[..] {
        _ if outline.syntax == Syntax::Indented => lines,
        [] => " {}".to_owned(),
        [only] if only.len() <= SHORT_STATEMENT && !only.contains('\n') => {
            format!(" {{{}}}", only.trim_end_matches(';'))
        }
        _ => format!(" {{{lines}\n{indentation}}}"),
    };
}
