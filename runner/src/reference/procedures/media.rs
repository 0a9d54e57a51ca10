//! The first parse of a media query: from its tree to the text that is parsed again.

use super::expressions::{expression, interpolation};
use super::names::interpolated_identifier;
use super::tree::{
    children, literal_in, only_child, separated, text_before, text_between, unexpected,
};
use crate::parser::Node;
use crate::reference::evaluate::{Interpolated, Result};

/// The queries with standard spacing and lower-case keywords, and their expressions unevaluated.
pub(super) fn query_text(node: Node) -> Result<Interpolated> {
    let mut text = Interpolated::default();
    write(node, &mut text)?;
    Ok(text)
}

fn write(node: Node, text: &mut Interpolated) -> Result<()> {
    match node.name() {
        "MediaQueryList" => {
            for (index, query) in separated(node, ",")?.into_iter().enumerate() {
                text.push_text(if index == 0 { "" } else { ", " });
                write(query, text)?;
            }
        }
        "MediaQuery" | "MediaType" | "MediaOrInterp" | "MediaRange" => write_children(node, text)?,
        "MediaInParens" => {
            text.push_text("(");
            write_children(node, text)?;
            text.push_text(")");
        }
        "MediaNot" => write_operation(node, "not", text)?,
        "MediaAnd" => write_operation(node, "and", text)?,
        "MediaOr" => write_operation(node, "or", text)?,
        "<mf-comparison>" | "<mf-lt>" | "<mf-gt>" => text.push_text(node.text()),
        "InterpolatedIdentifier" => text.append(interpolated_identifier(node)?),
        "Interpolation" => text.push_expression(interpolation(node)?),
        _ => text.push_expression(expression(node)?),
    }
    Ok(())
}

fn write_operation(node: Node, keyword: &str, text: &mut Interpolated) -> Result<()> {
    let operand = only_child(node)?;
    text.push_text(literal_in(node, text_before(node, operand), &[keyword])?);
    text.push_text(" ");
    write(operand, text)
}

fn write_children(node: Node, text: &mut Interpolated) -> Result<()> {
    let parts = children(node);
    write(*parts.first().ok_or_else(|| unexpected(node))?, text)?;
    for pair in parts.windows(2) {
        let gap = text_between(node, pair[0], pair[1]);
        let joint = match (pair[0].name(), pair[1].name()) {
            ("MediaType", "MediaNot") => literal_in(node, gap, &["and"]).map(|_| " and "),
            ("MediaOperand" | "Expression", "Expression") => {
                literal_in(node, gap, &[":"]).map(|_| ": ")
            }
            _ if gap.trim().is_empty() || gap.trim_start().starts_with('/') => Ok(" "),
            _ => Err(unexpected(node)),
        };
        text.push_text(joint?);
        write(pair[1], text)?;
    }
    Ok(())
}
