//! From the tree of a `@supports` condition to its parts.

use super::expressions::{expression, interpolation, unquoted};
use super::names::interpolated_identifier;
use super::raw::{raw_blanks, raw_value};
use super::tree::{
    children, literal_in, only_child, separated, slice, text_before, text_between, unexpected,
};
use crate::parser::Node;
use crate::reference::evaluate::{Condition, Interpolated, Result};

pub(super) fn condition(node: Node) -> Result<Condition> {
    match node.name() {
        "SupportsCondition" if node.children().len() > 1 => operation(node),
        "SupportsCondition" | "SupportsGroup" | "SupportsInParens" => match only_child(node)? {
            contents if contents.name() == "SupportsAnything" => anything(node, contents),
            contents => condition(contents),
        },
        "SupportsNegation" => {
            let operand = only_child(node)?;
            literal_in(node, text_before(node, operand), &["not"])?;
            Ok(Condition::Negation(condition(operand)?.into()))
        }
        "SupportsDeclaration" => match separated(node, ":")?[..] {
            [name, value] if name.name() == "InterpolatedCustomIdentifier" => {
                let name = unquoted(interpolated_identifier(name)?);
                Ok(Condition::CustomProperty(name, unquoted(raw_value(value)?)))
            }
            [name, value] => Ok(Condition::Declaration(
                expression(name)?,
                expression(value)?,
            )),
            _ => Err(unexpected(node)),
        },
        "SupportsFunction" => function(node),
        "Interpolation" => {
            let mut text = Interpolated::default();
            text.push_expression(interpolation(node)?);
            Ok(Condition::Text(text))
        }
        _ => Err(unexpected(node)),
    }
}

fn operation(node: Node) -> Result<Condition> {
    let operands = children(node);
    let gap = text_between(node, operands[0], operands[1]);
    let operator = literal_in(node, gap, &["and", "or"])?;
    let operands = separated(node, operator)?.into_iter().map(condition);
    Ok(Condition::Operation(
        operator,
        operands.collect::<Result<_>>()?,
    ))
}

fn function(node: Node) -> Result<Condition> {
    let (mut text, argument, end) = name_and_rest(node)?;
    let tail = slice(node, end..node.span().end);
    text.push_text("(");
    text.append(argument);
    text.push_text(&closing(node, tail.strip_prefix('(').unwrap_or(tail))?);
    Ok(Condition::Text(text))
}

fn anything(parentheses: Node, contents: Node) -> Result<Condition> {
    let (name, rest, end) = name_and_rest(contents)?;
    let mut text = Interpolated::default();
    text.push_text("(");
    text.append(name);
    text.append(rest);
    text.push_text(&closing(
        contents,
        slice(parentheses, end..parentheses.span().end),
    )?);
    Ok(Condition::Text(text))
}

/// An identifier, the raw value after it if there is one, and the offset at which they end.
fn name_and_rest(node: Node) -> Result<(Interpolated, Interpolated, usize)> {
    let (name, rest, last) = match children(node)[..] {
        [name] => (name, Interpolated::default(), name),
        [name, rest] => (name, raw_value(rest)?, rest),
        _ => return Err(unexpected(node)),
    };
    Ok((interpolated_identifier(name)?, rest, last.span().end))
}

/// The closing parenthesis, with the whitespace before it.
fn closing(node: Node, text: &str) -> Result<String> {
    let gap = text.strip_suffix(')').ok_or_else(|| unexpected(node))?;
    Ok(raw_blanks(node, gap)? + ")")
}
