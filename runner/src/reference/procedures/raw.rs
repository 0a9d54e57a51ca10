//! Text that Sass passes on without reading it as an expression: raw values, special functions
//! and unquoted URLs.

use super::expressions::interpolation;
use super::names::{Position, escaped_code_point};
use super::tree::{Piece, children, pieces, plain, unexpected};
use crate::parser::Node;
use crate::reference::evaluate::{Failure, Interpolated, Result};

pub(super) const LINE_BREAKS: [char; 3] = ['\n', '\r', '\x0c'];

const TOKENS: &[&str] = &[
    "escape",
    "Interpolation",
    "QuotedString",
    "PlainString",
    "BlockComment",
    "LineComment",
    "RawUrl",
    "CssUrl",
];

/// The name loses its capitals, except for what follows `progid:`.
pub(super) fn special_function(node: Node) -> Result<Interpolated> {
    let (name, argument) = match children(node)[..] {
        [name] => (name, None),
        [name, argument] => (name, Some(argument)),
        _ => return Err(unexpected(node)),
    };
    let written = plain(name, name.text())?;
    let (folded, kept) = written.split_at(written.find(':').unwrap_or(written.len()));
    let mut value = Interpolated::default();
    value.push_text(&(folded.to_lowercase() + kept));
    value.append(argument.map(raw_value).transpose()?.unwrap_or_default());
    value.push_text(")");
    Ok(value)
}

/// Tidies whitespace, escapes and URLs, drops `//` comments, and keeps the rest as written.
pub(super) fn raw_value(node: Node) -> Result<Interpolated> {
    let mut value = Interpolated::default();
    let is_css = node.name() == "<declaration-value>";
    let (mut previous, mut gap) = (None::<Node>, "");
    for piece in pieces(node, TOKENS) {
        let token = match piece {
            Piece::Node(token) => token,
            Piece::Text(text) => {
                gap = if is_css { text } else { plain(node, text)? };
                let after_break = previous.is_some_and(|it| it.text().ends_with(LINE_BREAKS));
                let tidy = tidy_whitespace(gap, after_break);
                value.push_text(&if is_css {
                    tidy.replace('\t', " ")
                } else {
                    tidy
                });
                continue;
            }
        };
        match token.name() {
            "escape" => value.push_text(&raw_escape(token, previous, gap)?),
            "RawUrl" | "CssUrl" => value.append(unquoted_url(token)?),
            "LineComment" => {}
            _ => value.append(as_written(token)?),
        }
        previous = Some(token);
    }
    Ok(value)
}

/// Whitespace that belongs to a raw value, though the tree has it between two items.
pub(super) fn raw_blanks(node: Node, gap: &str) -> Result<String> {
    if !gap.trim_ascii().is_empty() {
        return Err(Failure::not_evaluated(format!(
            "a comment at the end of `{}`",
            node.name()
        )));
    }
    Ok(tidy_whitespace(gap, false))
}

pub(super) fn unquoted_url(node: Node) -> Result<Interpolated> {
    let mut value = Interpolated::default();
    for (index, piece) in pieces(node, &["escape", "Interpolation", "Blank"])
        .into_iter()
        .enumerate()
    {
        match piece {
            Piece::Text(text) if index == 0 => {
                let (name, rest) = text.split_once('(').ok_or_else(|| unexpected(node))?;
                value.push_text(&format!("{}({rest}", plain(node, name)?.to_lowercase()));
            }
            Piece::Text(text) => value.push_text(text),
            Piece::Node(part) => match part.name() {
                "escape" => value.push_text(&escaped_code_point(part, Position::Inside)?),
                "Blank" => {}
                _ => value.push_expression(interpolation(part)?),
            },
        }
    }
    Ok(value)
}

fn as_written(node: Node) -> Result<Interpolated> {
    let mut value = Interpolated::default();
    for piece in pieces(node, &["Interpolation"]) {
        match piece {
            Piece::Text(text) => value.push_text(text),
            Piece::Node(part) => value.push_expression(interpolation(part)?),
        }
    }
    Ok(value)
}

/// A raw value has no nodes for its identifiers, so only the character before an escape says
/// whether it starts one. Dart Sass reads `o` and `u` apart from the name that they begin.
fn raw_escape(escape: Node, previous: Option<Node>, gap: &str) -> Result<String> {
    let at_start = escaped_code_point(escape, Position::Start)?;
    let inside = escaped_code_point(escape, Position::Inside)?;
    let may_continue = previous.is_some_and(|it| matches!(it.name(), "escape" | "Interpolation"));
    let unknown = Failure::not_evaluated("an escaped digit or hyphen at this place in a raw value");
    match gap.chars().last() {
        _ if at_start == inside => Ok(inside),
        None if may_continue => Err(unknown),
        Some('0'..='9' | '-' | 'o' | 'O' | 'u' | 'U') => Err(unknown),
        Some('a'..='z' | 'A'..='Z' | '_' | '\u{80}'..) => Ok(inside),
        _ => Ok(at_start),
    }
}

/// A run of spaces shrinks to its last, unless it indents a line; a run of line breaks to one.
fn tidy_whitespace(text: &str, mut after_break: bool) -> String {
    let mut tidy = String::new();
    let mut indenting = false;
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        let is_break = LINE_BREAKS.contains(&character);
        let is_space = matches!(character, ' ' | '\t');
        let before_blank = characters.peek().is_some_and(char::is_ascii_whitespace);
        if is_break {
            tidy.extend((!after_break).then_some('\n'));
        } else if !is_space || indenting || !before_blank {
            tidy.push(character);
        }
        indenting = is_break || indenting && is_space;
        after_break = is_break;
    }
    tidy
}
