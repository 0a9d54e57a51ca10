//! The second parse of a media query: from its tree to the parts that merging compares.

use super::names::identifier;
use super::raw::raw_value;
use super::tree::{children, literal_in, only_child, separated, text_before, unexpected};
use crate::parser::Node;
use crate::reference::evaluate::{Query, Result};

pub(super) fn queries(list: Node) -> Result<Vec<Query>> {
    let read = |node| {
        let mut query = Query::default();
        add(node, &mut query).map(|()| query)
    };
    separated(list, ",")?.into_iter().map(read).collect()
}

fn add(node: Node, query: &mut Query) -> Result<()> {
    match node.name() {
        "CssMediaQuery" | "CssMediaCondition" => {
            node.children().try_for_each(|child| add(child, query))?;
        }
        "CssMediaType" => {
            (query.modifier, query.media_type) = match children(node)[..] {
                [only] => (None, Some(identifier(only)?)),
                [first, second] => (Some(identifier(first)?), Some(identifier(second)?)),
                _ => return Err(unexpected(node)),
            };
        }
        "CssMediaNot" => query
            .conditions
            .push(format!("(not {})", operand(node, "not")?)),
        "CssMediaAnd" if !query.disjunction => query.conditions.push(operand(node, "and")?),
        "CssMediaOr" if query.disjunction || query.conditions.len() == 1 => {
            query.disjunction = true;
            query.conditions.push(operand(node, "or")?);
        }
        _ => query.conditions.push(condition(node)?),
    }
    Ok(())
}

fn operand(node: Node, keyword: &str) -> Result<String> {
    let operand = only_child(node)?;
    literal_in(node, text_before(node, operand), &[keyword])?;
    condition(operand)
}

fn condition(node: Node) -> Result<String> {
    if node.name() != "CssMediaInParens" {
        return Err(unexpected(node));
    }
    let contents = raw_value(only_child(node)?)?;
    let contents = contents.as_plain().ok_or_else(|| unexpected(node))?;
    Ok(format!("({contents})"))
}
