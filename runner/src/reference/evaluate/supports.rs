//! `@supports` conditions, and their text in CSS.

use super::{Expression, Interpolated, Quotes, Result, Scope};

pub(crate) enum Condition {
    Negation(Box<Condition>),
    Operation(&'static str, Vec<Condition>),
    Declaration(Expression, Expression),
    /// Its value brings its own leading space, if it has one.
    CustomProperty(Expression, Expression),
    /// A function, interpolation, or anything else in parentheses.
    Text(Interpolated),
}

impl Condition {
    pub fn to_css(&self, scope: &Scope) -> Result<String> {
        let print = |expression| scope.evaluate(expression)?.to_css(Quotes::Kept);
        Ok(match self {
            Self::Negation(operand) => format!("not {}", operand.as_operand_of("not", scope)?),
            Self::Operation(operator, operands) => {
                let texts = operands.iter().map(|it| it.as_operand_of(operator, scope));
                texts
                    .collect::<Result<Vec<_>>>()?
                    .join(&format!(" {operator} "))
            }
            Self::Declaration(name, value) => format!("({}: {})", print(name)?, print(value)?),
            Self::CustomProperty(name, value) => format!("({}:{})", print(name)?, print(value)?),
            Self::Text(text) => scope.interpolate(text)?,
        })
    }

    /// Only the parentheses that the meaning needs are printed.
    fn as_operand_of(&self, outer: &str, scope: &Scope) -> Result<String> {
        let text = self.to_css(scope)?;
        Ok(match self {
            Self::Negation(_) => format!("({text})"),
            Self::Operation(operator, _) if *operator != outer => format!("({text})"),
            _ => text,
        })
    }
}
