//! The right-hand side of a production.

use std::fmt;

use super::CharClass;

/// Names an expression within one linked grammar. Constraints and coverage hang on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct ExprId(pub u32);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Expr {
    /// Zero until the grammar is linked.
    pub id: ExprId,
    pub line: usize,
    /// The footnotes that refer to it, as `1` or `†`.
    pub marks: Vec<String>,
    pub kind: ExprKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ExprKind {
    Literal(String),
    Class(CharClass),
    EndOfInput,
    Name {
        name: String,
        link: Option<String>,
    },
    Sequence(Vec<Expr>),
    Choice(Vec<Expr>),
    Repeat {
        item: Box<Expr>,
        min: u32,
        max: Option<u32>,
    },
}

impl Expr {
    pub fn new(kind: ExprKind, line: usize) -> Self {
        Self {
            id: ExprId::default(),
            line,
            marks: Vec::new(),
            kind,
        }
    }

    pub fn name(name: &str, line: usize) -> Self {
        Self::new(
            ExprKind::Name {
                name: name.to_owned(),
                link: None,
            },
            line,
        )
    }

    pub fn children(&self) -> &[Expr] {
        match &self.kind {
            ExprKind::Sequence(items) | ExprKind::Choice(items) => items,
            ExprKind::Repeat { item, .. } => std::slice::from_ref(item),
            _ => &[],
        }
    }

    /// Itself and everything in it, in the order written.
    pub fn descendants(&self) -> impl Iterator<Item = &Expr> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.children().iter().rev());
            Some(next)
        })
    }

    pub fn visit_mut(&mut self, visit: &mut impl FnMut(&mut Expr)) {
        visit(self);
        match &mut self.kind {
            ExprKind::Sequence(items) | ExprKind::Choice(items) => {
                items.iter_mut().for_each(|item| item.visit_mut(visit));
            }
            ExprKind::Repeat { item, .. } => item.visit_mut(visit),
            _ => {}
        }
    }

    pub fn as_name(&self) -> Option<&str> {
        match &self.kind {
            ExprKind::Name { name, .. } => Some(name),
            _ => None,
        }
    }

    pub fn as_literal(&self) -> Option<&str> {
        match &self.kind {
            ExprKind::Literal(text) => Some(text),
            _ => None,
        }
    }

    /// The branches of a choice; anything else is its own only branch.
    pub fn alternatives(&self) -> &[Expr] {
        match &self.kind {
            ExprKind::Choice(branches) => branches,
            _ => std::slice::from_ref(self),
        }
    }

    fn precedence(&self) -> u8 {
        match self.kind {
            ExprKind::Choice(_) => 0,
            ExprKind::Sequence(_) => 1,
            ExprKind::Repeat { .. } => 2,
            _ => 3,
        }
    }

    fn operand(&self, operand: &Expr) -> String {
        if operand.precedence() > self.precedence() {
            operand.to_string()
        } else {
            format!("({operand})")
        }
    }
}

/// The notation without markup or footnote marks.
impl fmt::Display for Expr {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let joined = |separator| {
            let operands = self.children().iter().map(|child| self.operand(child));
            operands.collect::<Vec<_>>().join(separator)
        };
        match &self.kind {
            ExprKind::Literal(text) if text.contains('\'') => write!(formatter, "\"{text}\""),
            ExprKind::Literal(text) => write!(formatter, "'{text}'"),
            ExprKind::Class(class) => write!(formatter, "{class}"),
            ExprKind::EndOfInput => write!(formatter, "[end of input]"),
            ExprKind::Name { name, .. } if name.contains(' ') => write!(formatter, "[{name}]"),
            ExprKind::Name { name, .. } => write!(formatter, "{name}"),
            ExprKind::Sequence(_) => write!(formatter, "{}", joined(" ")),
            ExprKind::Choice(_) => write!(formatter, "{}", joined(" | ")),
            ExprKind::Repeat { item, min, max } => {
                write!(formatter, "{}", self.operand(item))?;
                match (*min, *max) {
                    (0, Some(1)) => write!(formatter, "?"),
                    (0, None) => write!(formatter, "*"),
                    (1, None) => write!(formatter, "+"),
                    (min, None) => write!(formatter, "{{{min},}}"),
                    (min, Some(max)) if min == max => write!(formatter, "{{{min}}}"),
                    (min, Some(max)) => write!(formatter, "{{{min},{max}}}"),
                }
            }
        }
    }
}
