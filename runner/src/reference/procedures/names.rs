//! Consuming an identifier, an interpolated identifier, a name and an escaped code point.

use super::expressions::interpolation;
use super::tree::{Piece, pieces, plain, text_before, unexpected};
use crate::parser::Node;
use crate::reference::evaluate::{Failure, Interpolated, Result};

/// Where an escape stands. A digit or a hyphen keeps its escape at the start of an identifier.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Position {
    Start,
    Inside,
}

pub(super) fn interpolated_identifier(node: Node) -> Result<Interpolated> {
    consume(node, |before| match before {
        "" | "-" => Position::Start,
        _ => Position::Inside,
    })
}

pub(super) fn identifier(node: Node) -> Result<String> {
    without_interpolation(node, &interpolated_identifier(node)?)
}

pub(super) fn name(node: Node) -> Result<String> {
    without_interpolation(node, &consume(node, |_| Position::Inside)?)
}

pub(super) fn escaped_code_point(node: Node, position: Position) -> Result<String> {
    // An edition can give an escape one of these two forms.
    let character = match (
        node.children().next().map(|it| it.name()),
        code_point(node)?,
    ) {
        (Some("VerbatimEscape"), _) => return Ok(node.text().to_owned()),
        (Some("ResolvedEscape"), None | Some('\0')) => char::REPLACEMENT_CHARACTER,
        (_, Some(character)) => character,
        (_, None) => return Err(Failure::not_evaluated("an escaped surrogate")),
    };
    let starts_names = character.is_ascii_alphabetic() || character == '_' || !character.is_ascii();
    let continues_names = character.is_ascii_digit() || character == '-';
    Ok(
        if starts_names || continues_names && position == Position::Inside {
            character.to_string()
        } else if character.is_ascii_control() || character.is_ascii_digit() {
            format!("\\{:x} ", u32::from(character))
        } else {
            format!("\\{character}")
        },
    )
}

/// What an escape stands for, unless that is a surrogate.
pub(super) fn code_point(escape: Node) -> Result<Option<char>> {
    let escaped = escape.text().strip_prefix('\\').unwrap_or_default();
    let first = escaped.chars().next().ok_or_else(|| unexpected(escape))?;
    if !first.is_ascii_hexdigit() {
        return Ok(Some(first));
    }
    match u32::from_str_radix(escaped.trim_end(), 16) {
        Ok(number) if number > u32::from(char::MAX) => Ok(Some(char::REPLACEMENT_CHARACTER)),
        Ok(number) => Ok(char::from_u32(number)),
        Err(_) => Err(unexpected(escape)),
    }
}

fn consume(node: Node, position_after: impl Fn(&str) -> Position) -> Result<Interpolated> {
    let mut value = Interpolated::default();
    for piece in pieces(node, &["escape", "Interpolation"]) {
        match piece {
            Piece::Text(text) => value.push_text(plain(node, text)?),
            Piece::Node(escape) if escape.name() == "escape" => {
                let position = position_after(text_before(node, escape));
                value.push_text(&escaped_code_point(escape, position)?);
            }
            Piece::Node(other) => value.push_expression(interpolation(other)?),
        }
    }
    Ok(value)
}

fn without_interpolation(node: Node, value: &Interpolated) -> Result<String> {
    value
        .as_plain()
        .map(str::to_owned)
        .ok_or_else(|| unexpected(node))
}
