//! From the tree of a `@supports` condition to its parts.

use super::expressions::{expression, interpolation, unquoted};
use super::names::interpolated_identifier;
use super::raw::raw_value;
use super::tree::{
    children, literal_in, only_child, separated, text_before, text_between, unexpected,
};
use crate::parser::Node;
use crate::reference::evaluate::{Condition, Interpolated, Result};

pub(super) fn condition(node: Node) -> Result<Condition> {
    match node.name() {
        "SupportsCondition" if node.children().len() > 1 => operation(node),
        "SupportsCondition" | "SupportsGroup" | "SupportsInParens" => condition(only_child(node)?),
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
        "SupportsFunction" => name_and_rest(node, "", "("),
        "SupportsAnything" => name_and_rest(node, "(", ""),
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

fn name_and_rest(node: Node, before_name: &str, after_name: &str) -> Result<Condition> {
    let (name, rest) = match children(node)[..] {
        [name] => (name, Interpolated::default()),
        [name, rest] => (name, raw_value(rest)?),
        _ => return Err(unexpected(node)),
    };
    let mut text = Interpolated::default();
    text.push_text(before_name);
    text.append(interpolated_identifier(name)?);
    text.push_text(after_name);
    text.append(rest);
    text.push_text(")");
    Ok(Condition::Text(text))
}
