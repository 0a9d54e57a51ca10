//! The values that evaluation covers, and their text in CSS.

use super::{Failure, Number, Result};

#[derive(Clone, Debug)]
pub(crate) enum Value {
    Null,
    Boolean(bool),
    Number(Number),
    /// Literal numbers with slashes between them: `text` when printed, `quotient` when used.
    Ratio {
        text: String,
        quotient: Number,
    },
    String {
        text: String,
        quoted: bool,
    },
    /// An opaque colour, as it was written.
    Color(String),
    List(List<Value>),
}

#[derive(Clone, Debug)]
pub(crate) struct List<T> {
    pub items: Vec<T>,
    pub separator: Separator,
    pub bracketed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Separator {
    Space,
    Comma,
}

/// Whether quoted strings are printed with their quotes. Interpolation drops them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Quotes {
    Kept,
    Dropped,
}

impl Value {
    pub fn unquoted(text: impl Into<String>) -> Self {
        Self::String {
            text: text.into(),
            quoted: false,
        }
    }

    pub fn is_true(&self) -> bool {
        !matches!(self, Self::Null | Self::Boolean(false))
    }

    pub fn as_number(&self) -> Option<&Number> {
        match self {
            Self::Number(number)
            | Self::Ratio {
                quotient: number, ..
            } => Some(number),
            _ => None,
        }
    }

    /// The value as a variable stores it.
    pub fn divided(self) -> Self {
        match self {
            Self::Ratio { quotient, .. } => Self::Number(quotient),
            other => other,
        }
    }

    pub fn to_css(&self, quotes: Quotes) -> Result<String> {
        match self {
            Self::Null => Ok(String::new()),
            Self::Boolean(value) => Ok(value.to_string()),
            Self::Number(number) => number.to_css(),
            Self::Ratio { text, .. } | Self::Color(text) => Ok(text.clone()),
            Self::String { text, .. } if text.chars().any(is_private_use) => {
                Err(Failure::not_evaluated("a private-use character"))
            }
            Self::String { text, quoted: true } if quotes == Quotes::Kept => Ok(quote(text)),
            Self::String { text, .. } => Ok(on_one_line(text)),
            Self::List(list) => list.to_css(quotes),
        }
    }

    /// How many bytes of text, units and lists it holds. A list counts for several, to bound depth.
    pub(super) fn size(&self) -> usize {
        match self {
            Self::Null | Self::Boolean(_) => 1,
            Self::Number(number) => 1 + number.unit_count(),
            Self::Ratio { text, .. } | Self::String { text, .. } | Self::Color(text) => {
                1 + text.len()
            }
            Self::List(list) => 10 + list.items.iter().map(Self::size).sum::<usize>(),
        }
    }

    fn is_blank(&self) -> bool {
        match self {
            Self::Null => true,
            Self::String { text, quoted } => !quoted && text.is_empty(),
            Self::List(list) => !list.bracketed && list.items.iter().all(Self::is_blank),
            _ => false,
        }
    }
}

impl List<Value> {
    fn to_css(&self, quotes: Quotes) -> Result<String> {
        if self.items.is_empty() && !self.bracketed {
            return Err(Failure::Error("an empty list has no CSS form".into()));
        }
        let shown = self.items.iter().filter(|item| !item.is_blank());
        let texts: Vec<_> = shown
            .map(|item| item.to_css(quotes))
            .collect::<Result<_>>()?;
        let text = texts.join(match self.separator {
            Separator::Space => " ",
            Separator::Comma => ", ",
        });
        Ok(if self.bracketed {
            format!("[{text}]")
        } else {
            text
        })
    }
}

fn is_private_use(character: char) -> bool {
    matches!(character, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..)
}

/// Each line feed, with the spaces after it, becomes one space.
fn on_one_line(text: &str) -> String {
    let mut lines = text.split('\n');
    let first = lines.next().unwrap_or_default().to_owned();
    lines.fold(first, |joined, line| {
        joined + " " + line.trim_start_matches(' ')
    })
}

fn quote(text: &str) -> String {
    let mark = if text.contains('"') && !text.contains('\'') {
        '\''
    } else {
        '"'
    };
    let mut quoted = String::from(mark);
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        if character.is_ascii_control() && character != '\t' {
            quoted += &format!("\\{:x}", u32::from(character));
            let would_join = |next: &char| next.is_ascii_hexdigit() || matches!(next, ' ' | '\t');
            quoted.extend(characters.peek().is_some_and(would_join).then_some(' '));
        } else {
            quoted.extend((character == mark || character == '\\').then_some('\\'));
            quoted.push(character);
        }
    }
    quoted.push(mark);
    quoted
}
