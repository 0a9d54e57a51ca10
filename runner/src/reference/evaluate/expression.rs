//! The expressions that evaluation covers, and their values.

use std::collections::HashMap;

use super::{Failure, List, Number, Operator, Quotes, Result, Separator, Value};

/// Variables that double each other would otherwise fill the memory.
const MAX_VARIABLE_SIZE: usize = 2000;

#[derive(Clone, Debug)]
pub(crate) enum Expression {
    Literal(Value),
    String {
        text: Interpolated,
        quoted: bool,
    },
    Variable(String),
    Parenthesized(Box<Expression>),
    List(List<Expression>),
    Unary(Operator, Box<Expression>),
    Binary(Box<Expression>, Operator, Box<Expression>),
    /// Names what is written there. It fails only if it is reached, unlike in `true or f()`.
    NotEvaluated(String),
}

/// Text with expressions in it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Interpolated(Vec<Part>);

#[derive(Clone, Debug)]
enum Part {
    Text(String),
    Expression(Expression),
}

impl Interpolated {
    pub fn push_text(&mut self, text: &str) {
        match self.0.last_mut() {
            Some(Part::Text(last)) => last.push_str(text),
            _ if text.is_empty() => {}
            _ => self.0.push(Part::Text(text.to_owned())),
        }
    }

    pub fn push_expression(&mut self, expression: Expression) {
        self.0.push(Part::Expression(expression));
    }

    pub fn append(&mut self, other: Self) {
        for part in other.0 {
            match part {
                Part::Text(text) => self.push_text(&text),
                Part::Expression(expression) => self.push_expression(expression),
            }
        }
    }

    /// The whole text, if it has no expression.
    pub fn as_plain(&self) -> Option<&str> {
        match &self.0[..] {
            [] => Some(""),
            [Part::Text(text)] => Some(text),
            _ => None,
        }
    }
}

/// What becomes of a slash between literal numbers.
#[derive(Clone, Copy, PartialEq)]
enum Slash {
    Separates,
    Divides,
    /// Deeper inside parentheses, Dart Sass's choice depends on what it has parsed before.
    Unknown,
}

/// The variables of a case.
#[derive(Default)]
pub(crate) struct Scope(HashMap<String, Value>);

impl Scope {
    pub fn define(&mut self, name: &str, expression: &Expression) -> Result<()> {
        let value = self.evaluate(expression)?.divided();
        if value.size() > MAX_VARIABLE_SIZE {
            return Err(Failure::not_evaluated(format!(
                "a value as large as ${name}"
            )));
        }
        self.0.insert(name.replace('_', "-"), value);
        Ok(())
    }

    pub fn evaluate(&self, expression: &Expression) -> Result<Value> {
        self.value(expression, Slash::Separates)
    }

    pub fn interpolate(&self, text: &Interpolated) -> Result<String> {
        join(text, |it| self.evaluate(it)?.to_css(Quotes::Dropped))
    }

    fn value(&self, expression: &Expression, slash: Slash) -> Result<Value> {
        let deeper = if slash == Slash::Separates {
            slash
        } else {
            Slash::Unknown
        };
        match expression {
            Expression::Literal(value) => Ok(value.clone()),
            Expression::String { text, quoted } => {
                let text = join(text, |it| match self.value(it, deeper)? {
                    Value::String { text, .. } => Ok(text),
                    other => other.to_css(Quotes::Dropped),
                })?;
                Ok(Value::String {
                    text,
                    quoted: *quoted,
                })
            }
            Expression::Variable(name) => {
                let value = self.0.get(&name.replace('_', "-")).cloned();
                value.ok_or_else(|| Failure::Error(format!("${name} is not defined")))
            }
            Expression::Parenthesized(inner) => self.value(inner, Slash::Divides),
            Expression::List(list) => self.list(list, slash, deeper),
            Expression::Unary(operator, operand) => operator.unary(&self.value(operand, slash)?),
            Expression::Binary(left, Operator::Slash, right) => self.slash(left, right, slash),
            Expression::Binary(left, operator, right) => {
                // Another operator makes a slash divide: any slash after it, and a ratio before it.
                let divides_if = |divides| if divides { Slash::Divides } else { slash };
                let left = self.value(left, divides_if(left.is_ratio()))?;
                let slash = divides_if(matches!(**right, Expression::Binary(..)));
                match operator {
                    Operator::And if !left.is_true() => Ok(left),
                    Operator::Or if left.is_true() => Ok(left),
                    Operator::And | Operator::Or => self.value(right, slash),
                    _ => operator.binary(&left, &self.value(right, slash)?),
                }
            }
            Expression::NotEvaluated(what) => Err(Failure::not_evaluated(what)),
        }
    }

    fn slash(&self, left: &Expression, right: &Expression, slash: Slash) -> Result<Value> {
        let literal = left.is_ratio() && right.as_literal_number().is_some();
        let (left, right) = (self.value(left, slash)?, self.value(right, slash)?);
        let result = Operator::Slash.binary(&left, &right)?;
        match (result, slash) {
            (Value::Number(quotient), Slash::Separates) if literal => {
                let text = left.to_css(Quotes::Kept)? + "/" + &right.to_css(Quotes::Kept)?;
                Ok(Value::Ratio { text, quotient })
            }
            (_, Slash::Unknown) if literal => {
                Err(Failure::not_evaluated("a ratio deep inside parentheses"))
            }
            (result, _) => Ok(result),
        }
    }

    fn list(&self, list: &List<Expression>, slash: Slash, deeper: Slash) -> Result<Value> {
        // In `(1/2 3)` the slash separates after all, since a list is no arithmetic.
        let reread =
            slash == Slash::Divides && list.separator == Separator::Space && !list.bracketed;
        let items = list.items.iter().map(|item| match item {
            Expression::Binary(left, ..)
                if reread && item.is_ratio() && left.as_literal_number().is_some() =>
            {
                self.value(item, Slash::Separates)
            }
            _ => self.value(item, deeper),
        });
        Ok(Value::List(List {
            items: items.collect::<Result<_>>()?,
            separator: list.separator,
            bracketed: list.bracketed,
        }))
    }
}

impl Expression {
    fn as_literal_number(&self) -> Option<&Number> {
        match self {
            Self::Literal(value) => value.as_number(),
            _ => None,
        }
    }

    /// Whether it is one or more literal numbers with slashes between them.
    fn is_ratio(&self) -> bool {
        match self {
            Self::Binary(left, Operator::Slash, right) => {
                left.is_ratio() && right.as_literal_number().is_some()
            }
            other => other.as_literal_number().is_some(),
        }
    }
}

fn join(text: &Interpolated, print: impl Fn(&Expression) -> Result<String>) -> Result<String> {
    let pieces = text.0.iter().map(|part| match part {
        Part::Text(text) => Ok(text.clone()),
        Part::Expression(expression) => print(expression),
    });
    pieces.collect()
}
