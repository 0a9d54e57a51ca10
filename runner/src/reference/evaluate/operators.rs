//! What each operator makes of its operands.

use std::cmp::Ordering;

use super::{Failure, Number, Quotes, Result, Value};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operator {
    Or,
    And,
    Not,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Plus,
    Minus,
    Times,
    Slash,
    Modulo,
}

const SYMBOLS: [(&str, Operator); 14] = [
    ("or", Operator::Or),
    ("and", Operator::And),
    ("not", Operator::Not),
    ("==", Operator::Equal),
    ("!=", Operator::NotEqual),
    ("<", Operator::Less),
    ("<=", Operator::LessOrEqual),
    (">", Operator::Greater),
    (">=", Operator::GreaterOrEqual),
    ("+", Operator::Plus),
    ("-", Operator::Minus),
    ("*", Operator::Times),
    ("/", Operator::Slash),
    ("%", Operator::Modulo),
];

impl Operator {
    pub fn named(symbol: &str) -> Option<Self> {
        let found = SYMBOLS.iter().find(|it| it.0.eq_ignore_ascii_case(symbol));
        found.map(|it| it.1)
    }

    fn symbol(self) -> &'static str {
        SYMBOLS.iter().find(|it| it.1 == self).map_or("", |it| it.0)
    }

    pub(super) fn unary(self, operand: &Value) -> Result<Value> {
        Ok(match (self, operand.as_number()) {
            (Self::Not, _) => Value::Boolean(!operand.is_true()),
            (Self::Plus, Some(_)) => operand.clone(),
            (Self::Minus, Some(number)) => Value::Number(number.negated()),
            (Self::Plus | Self::Minus | Self::Slash, _) => {
                Value::unquoted(self.symbol().to_owned() + &operand.to_css(Quotes::Kept)?)
            }
            _ => return Err(self.not_evaluated("before a value")),
        })
    }

    /// Applies an operator that needs both operands, as `and` and `or` do not.
    pub(super) fn binary(self, left: &Value, right: &Value) -> Result<Value> {
        if matches!(self, Self::Equal | Self::NotEqual) {
            return Ok(Value::Boolean(equal(left, right)? == (self == Self::Equal)));
        }
        if let (Some(left), Some(right)) = (left.as_number(), right.as_number()) {
            return self.on_numbers(left, right);
        }
        let is_numeric = |it: &Value| it.as_number().is_some() || matches!(it, Value::Color(_));
        match self {
            _ if is_numeric(left) && is_numeric(right) => Err(self.not_evaluated("on a colour")),
            Self::Plus => concatenate(left, right),
            Self::Minus | Self::Slash => {
                let (left, right) = (left.to_css(Quotes::Kept)?, right.to_css(Quotes::Kept)?);
                Ok(Value::unquoted(left + self.symbol() + &right))
            }
            _ => Err(Failure::Error(format!(
                "`{}` needs two numbers",
                self.symbol()
            ))),
        }
    }

    fn on_numbers(self, left: &Number, right: &Number) -> Result<Value> {
        let compare = |holds: fn(Ordering) -> bool| Ok(Value::Boolean(holds(left.compare(right)?)));
        match self {
            Self::Less => compare(Ordering::is_lt),
            Self::LessOrEqual => compare(Ordering::is_le),
            Self::Greater => compare(Ordering::is_gt),
            Self::GreaterOrEqual => compare(Ordering::is_ge),
            Self::Plus => left.plus(right).map(Value::Number),
            Self::Minus => left.minus(right).map(Value::Number),
            Self::Times => left.times(right).map(Value::Number),
            Self::Slash => left.divided_by(right).map(Value::Number),
            Self::Modulo => left.modulo(right).map(Value::Number),
            _ => Err(self.not_evaluated("between numbers")),
        }
    }

    fn not_evaluated(self, place: &str) -> Failure {
        Failure::not_evaluated(format!("`{}` {place}", self.symbol()))
    }
}

/// The result is quoted if the first string among the operands is.
fn concatenate(left: &Value, right: &Value) -> Result<Value> {
    let piece = |value: &Value| match value {
        Value::String { text, quoted } => Ok((text.clone(), Some(*quoted))),
        other => other.to_css(Quotes::Kept).map(|text| (text, None)),
    };
    let (left, right) = (piece(left)?, piece(right)?);
    Ok(Value::String {
        text: left.0 + &right.0,
        quoted: left.1.or(right.1).unwrap_or(false),
    })
}

fn equal(left: &Value, right: &Value) -> Result<bool> {
    if let (Some(left), Some(right)) = (left.as_number(), right.as_number()) {
        return Ok(left.equals(right));
    }
    match (left, right) {
        (Value::Null, Value::Null) => Ok(true),
        (Value::Boolean(left), Value::Boolean(right)) => Ok(left == right),
        (Value::String { text: left, .. }, Value::String { text: right, .. }) => Ok(left == right),
        (Value::Color(_), Value::Color(_)) => Err(Failure::not_evaluated("equality of colours")),
        (Value::List(_), Value::List(_)) => Err(Failure::not_evaluated("equality of lists")),
        _ => Ok(false),
    }
}
