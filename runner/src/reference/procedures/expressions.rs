//! From the tree of an expression to what evaluation works on.

use super::names::{code_point, identifier, interpolated_identifier};
use super::raw::{LINE_BREAKS, special_function, unquoted_url};
use super::tree::{
    Piece, children, only_child, pieces, plain, separated, text_before, unexpected, wrapped,
};
use crate::parser::Node;
use crate::reference::evaluate::{
    Expression, Interpolated, List, Number, Operator, Result, Separator, Value, is_color_name,
};

pub(super) fn interpolation(node: Node) -> Result<Expression> {
    expression(only_child(node)?)
}

pub(super) fn expression(node: Node) -> Result<Expression> {
    let not_evaluated = |what: &str| Ok(Expression::NotEvaluated(what.to_owned()));
    let literal = |value| Ok(Expression::Literal(value));
    match node.name() {
        "Expression" | "CommaListExpression" | "SlashListExpression" | "SpaceListExpression" => {
            match list(node)? {
                Some(list) => Ok(Expression::List(list)),
                None => expression(wrapped(node)?),
            }
        }
        "OrExpression"
        | "AndExpression"
        | "EqualityExpression"
        | "RelationalExpression"
        | "SumExpression"
        | "ProductExpression" => operations(node),
        "MediaOperand" | "SingleExpression" | "String" | "Variable" | "FunctionExpression" => {
            expression(wrapped(node)?)
        }
        "UnaryExpression" => match children(node)[..] {
            [sign, operand] => Ok(Expression::Unary(
                operator(sign)?,
                expression(operand)?.into(),
            )),
            _ => Err(unexpected(node)),
        },
        "ParenthesizedExpression" => parenthesized(expression(only_child(node)?)?),
        "ParenthesizedList" => parenthesized(Expression::List(comma_list(node)?)),
        "BracketedListExpression" => bracketed(node),
        "PlainVariable" => Ok(Expression::Variable(identifier(only_child(node)?)?)),
        "Number" => literal(Value::Number(number(node)?)),
        "Boolean" => literal(Value::Boolean(
            node.text().parse().map_err(|_| unexpected(node))?,
        )),
        "Null" => literal(Value::Null),
        "Important" => literal(Value::unquoted("!important")),
        "Percent" | "UnicodeRange" => literal(Value::unquoted(node.text())),
        "ColorLiteral" if matches!(node.text().len(), 4 | 7) => {
            literal(Value::Color(node.text().to_owned()))
        }
        "QuotedString" => Ok(Expression::String {
            text: quoted_string(node)?,
            quoted: true,
        }),
        "UnquotedString" => word(node),
        "SpecialFunctionExpression" => special_function(node).map(unquoted),
        "UrlFunction" => unquoted_url(wrapped(node)?).map(unquoted),
        "IDName" => {
            let mut text = Interpolated::default();
            text.push_text("#");
            text.append(interpolated_identifier(only_child(node)?)?);
            Ok(unquoted(text))
        }
        "ColorLiteral" => not_evaluated("a colour with an alpha channel"),
        "FunctionCall" | "Calculation" | "EmptyFallbackVar" | "IfExpression" => {
            not_evaluated("a function call")
        }
        "MapExpression" => not_evaluated("a map"),
        "NamespacedVariable" => not_evaluated("a variable of another module"),
        "ParentExpression" => not_evaluated("the parent selector"),
        _ => Err(unexpected(node)),
    }
}

pub(super) fn unquoted(text: Interpolated) -> Expression {
    Expression::String {
        text,
        quoted: false,
    }
}

fn parenthesized(inner: Expression) -> Result<Expression> {
    Ok(Expression::Parenthesized(inner.into()))
}

/// The list that a node spells out, if it has a comma or more than one item.
fn list(node: Node) -> Result<Option<List<Expression>>> {
    match (node.name(), &children(node)[..]) {
        ("Expression", &[items]) if items.span() != node.span() => comma_list(items).map(Some),
        ("Expression" | "CommaListExpression" | "SlashListExpression", &[only]) => list(only),
        ("CommaListExpression", _) => comma_list(node).map(Some),
        ("SpaceListExpression", items @ [_, _, ..]) => list_of(items, Separator::Space).map(Some),
        _ => Ok(None),
    }
}

fn comma_list(node: Node) -> Result<List<Expression>> {
    list_of(&separated(node, ",")?, Separator::Comma)
}

fn list_of(items: &[Node], separator: Separator) -> Result<List<Expression>> {
    let items = items
        .iter()
        .copied()
        .map(expression)
        .collect::<Result<_>>()?;
    Ok(List {
        items,
        separator,
        bracketed: false,
    })
}

fn bracketed(node: Node) -> Result<Expression> {
    let inside = children(node);
    let spelled_out = inside.first().copied().map(list).transpose()?.flatten();
    let list = spelled_out.map_or_else(|| list_of(&inside, Separator::Space), Ok)?;
    Ok(Expression::List(List {
        bracketed: true,
        ..list
    }))
}

/// Operands with an operator between each two, grouped to the left.
fn operations(node: Node) -> Result<Expression> {
    let parts = children(node);
    let (first, rest) = parts.split_first().ok_or_else(|| unexpected(node))?;
    rest.chunks(2)
        .try_fold(expression(*first)?, |left, next| match *next {
            [symbol, right] => Ok(Expression::Binary(
                left.into(),
                operator(symbol)?,
                expression(right)?.into(),
            )),
            _ => Err(unexpected(node)),
        })
}

fn operator(node: Node) -> Result<Operator> {
    Operator::named(node.text()).ok_or_else(|| unexpected(node))
}

fn number(node: Node) -> Result<Number> {
    let (digits, unit) = match node.children().find(|child| child.name() == "Unit") {
        Some(unit) => (text_before(node, unit), Some(identifier(unit)?)),
        None => match node.text().strip_suffix('%') {
            Some(digits) => (digits, Some("%".to_owned())),
            None => (node.text(), None),
        },
    };
    Ok(Number::new(
        digits.parse().map_err(|_| unexpected(node))?,
        unit,
    ))
}

fn word(node: Node) -> Result<Expression> {
    let text = interpolated_identifier(node)?;
    Ok(match text.as_plain() {
        Some(name) if is_color_name(name) => Expression::Literal(Value::Color(name.to_owned())),
        _ => unquoted(text),
    })
}

fn quoted_string(node: Node) -> Result<Interpolated> {
    let mut parts = pieces(node, &["StringEscape", "Interpolation"]);
    if let Some(Piece::Text(first)) = parts.first_mut() {
        *first = first
            .strip_prefix(['"', '\''])
            .ok_or_else(|| unexpected(node))?;
    }
    if let Some(Piece::Text(last)) = parts.last_mut() {
        *last = last
            .strip_suffix(['"', '\''])
            .ok_or_else(|| unexpected(node))?;
    }
    let mut value = Interpolated::default();
    for part in parts {
        match part {
            Piece::Text(text) => value.push_text(plain(node, text)?),
            Piece::Node(escape) if escape.name() == "StringEscape" => {
                value.push_text(&string_escape(escape)?);
            }
            Piece::Node(other) => value.push_expression(interpolation(other)?),
        }
    }
    Ok(value)
}

/// In a string, a backslash hides a line break, and an invalid code point is replaced.
fn string_escape(node: Node) -> Result<String> {
    if node.text().trim_end_matches(LINE_BREAKS) == "\\" {
        return Ok(String::new());
    }
    let character = code_point(node)?.filter(|character| *character != '\0');
    Ok(character.unwrap_or(char::REPLACEMENT_CHARACTER).to_string())
}
