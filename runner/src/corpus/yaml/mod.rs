//! YAML as a tree that knows where each node stands and how it was written.
//!
//! `serde_yaml` keeps neither. Both are needed to point at a case, to rewrite one value in place,
//! and to notice that a `#` or an `&` in unquoted Sass was taken for YAML.

mod builder;
mod edit;

use std::collections::HashSet;
use std::ops::Range;
use std::rc::Rc;
use std::sync::LazyLock;

use regex::Regex;

pub(crate) use edit::{Splice, scalar};

use crate::text::{Error, LineIndex, Place};

/// A no-break space in a line's indentation, or after its key.
static FALSE_SPACE: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"^[ -]*([^\s'\x22#]+:)?\x{A0}").expect("a literal pattern"));

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub value: Value,
    pub line: usize,
    /// The bytes of the source that spell it.
    pub span: Range<usize>,
    /// Whether an anchor or a tag stands before it.
    decorated: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Value {
    /// A scalar as it was spelled: `1.0` and `null` are text too.
    Text {
        text: Rc<str>,
        plain: bool,
    },
    List(Rc<[Node]>),
    Map(Rc<[(Node, Node)]>),
}

/// One YAML document, with the means to complain about it.
pub(crate) struct Document<'a> {
    pub path: &'a str,
    pub source: &'a str,
    pub root: Node,
}

/// A map whose keys have been checked.
pub(crate) struct Fields<'a>(&'a [(Node, Node)]);

impl Node {
    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Text { text, .. } => Some(text),
            _ => None,
        }
    }

    /// Whether nothing at all was written here.
    pub fn is_blank(&self) -> bool {
        matches!(&self.value, Value::Text { text, plain: true } if text.is_empty())
    }

    pub fn entry(&self, name: &str) -> Option<&(Node, Node)> {
        match &self.value {
            Value::Map(entries) => entries.iter().find(|(key, _)| key.text() == Some(name)),
            _ => None,
        }
    }

    pub fn get(&self, name: &str) -> Option<&Node> {
        self.entry(name).map(|(_, value)| value)
    }
}

impl<'a> Fields<'a> {
    pub fn get(&self, name: &str) -> Option<&'a Node> {
        let entry = self.0.iter().find(|(key, _)| key.text() == Some(name));
        entry.map(|(_, value)| value)
    }

    /// Reads the field if it is there.
    pub fn read<T>(
        &self,
        name: &str,
        read: impl FnOnce(&'a Node) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        self.get(name).map(read).transpose()
    }
}

impl<'a> Document<'a> {
    pub fn parse(path: &'a str, source: &'a str) -> Result<Self, Error> {
        #[cfg(test)]
        super::bless::tests::count_parsed(source);
        let root = builder::parse(path, source)?;
        Ok(Self { path, source, root })
    }

    pub fn place(&self, node: &Node) -> Place {
        Place::new(self.path, node.line)
    }

    pub fn error(&self, node: &Node, cause: impl std::fmt::Display) -> Error {
        error_at(self.place(node), self.source, cause)
    }

    /// The entries of a map with distinct keys. `what` names the node in messages.
    pub fn entries<'n>(&self, node: &'n Node, what: &str) -> Result<&'n [(Node, Node)], Error> {
        let entries = match &node.value {
            Value::Map(entries) => entries,
            _ if node.is_blank() => return Ok(&[]),
            _ => return Err(self.error(node, format!("{what} must be a map"))),
        };
        let mut seen = HashSet::new();
        for (key, _) in entries.iter() {
            let name = self.word(key, "a key")?;
            if !seen.insert(name) {
                return Err(self.error(key, format!("`{name}` is given twice")));
            }
        }
        Ok(entries)
    }

    /// A map that may have only the `known` keys.
    pub fn fields<'n>(
        &self,
        node: &'n Node,
        what: &str,
        known: &[&str],
    ) -> Result<Fields<'n>, Error> {
        let entries = self.entries(node, what)?;
        for (key, _) in entries {
            let name = key.text().unwrap_or_default();
            if !known.contains(&name) {
                let known = known.join(", ");
                let cause = format!("unknown field `{name}`; {what} may have {known}");
                return Err(self.error(key, cause));
            }
        }
        Ok(Fields(entries))
    }

    /// Refuses a file of a later release. One with no `format` is of the first.
    pub fn check_format(&self, fields: &Fields) -> Result<(), Error> {
        match fields.get("format") {
            Some(format) if format.text() != Some("1") => {
                Err(self.error(format, "this release reads only format 1"))
            }
            _ => Ok(()),
        }
    }

    /// A scalar that is not empty.
    pub fn word<'n>(&self, node: &'n Node, what: &str) -> Result<&'n str, Error> {
        let word = node.text().filter(|text| !text.is_empty());
        word.ok_or_else(|| self.error(node, format!("{what} must be text, and not empty")))
    }

    pub fn flag(&self, node: &Node, what: &str) -> Result<bool, Error> {
        let flag = node.text().and_then(|it| it.to_lowercase().parse().ok());
        flag.ok_or_else(|| self.error(node, format!("{what} must be true or false")))
    }

    /// A scalar that holds Sass or CSS, refused wherever YAML may have taken a part for its own.
    pub fn source_text(&self, node: &Node, what: &str) -> Result<String, Error> {
        let rest = self.source[node.span.end..].trim_start_matches([' ', '\t']);
        let problem = match &node.value {
            Value::List(_) | Value::Map(_) => "YAML reads it as a list or a map",
            Value::Text { text, plain: false } => return Ok(text.to_string()),
            _ if node.decorated => "YAML takes its `&` or `!` for an anchor or a tag",
            _ if rest.starts_with('#') => "YAML takes its `#` for the start of a comment",
            _ if node.is_blank() => "it has no value",
            _ if self.source[node.span.clone()].contains(['\n', '\r']) => "YAML joins its lines",
            Value::Text { text, .. } => return Ok(text.to_string()),
        };
        Err(self.error(node, format!("put {what} in quotes: {problem}")))
    }
}

/// Text from a web page has spaces that YAML takes for letters. It notices up to a line later.
fn error_at(place: Place, source: &str, cause: impl std::fmt::Display) -> Error {
    let find = || {
        let lines = LineIndex::new(source);
        (place.line.saturating_sub(1)..=place.line)
            .find(|line| FALSE_SPACE.is_match(lines.text_of(*line)))
    };
    match source.contains('\u{A0}').then(find).flatten() {
        Some(line) => Error::at(
            place,
            format!("{cause} (line {line} has a no-break space where YAML needs a plain one)"),
        ),
        None => Error::at(place, cause),
    }
}
