//! YAML as a tree that knows where each node stands and how it was written.
//!
//! `serde_yaml` keeps neither. Both are needed to point at a case, to rewrite one value in place,
//! and to notice that a `#` or an `&` in unquoted Sass was taken for YAML.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::rc::Rc;

use saphyr_parser::{Event, Parser, ScalarStyle, Span};

use crate::text::{Error, Place};

const MAX_DEPTH: usize = 64;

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
        let root = Builder::new(path, source).document()?;
        Ok(Self { path, source, root })
    }

    pub fn place(&self, node: &Node) -> Place {
        Place::new(self.path, node.line)
    }

    pub fn error(&self, node: &Node, cause: impl std::fmt::Display) -> Error {
        Error::at(self.place(node), cause)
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

struct Builder<'a> {
    path: &'a str,
    source: &'a str,
    events: Parser<'a, saphyr_parser::StrInput<'a>>,
    /// The byte offset of each character, since the parser counts characters.
    offsets: Vec<usize>,
    anchors: HashMap<usize, Node>,
}

impl<'a> Builder<'a> {
    fn new(path: &'a str, source: &'a str) -> Self {
        Self {
            path,
            source,
            events: Parser::new_from_str(source),
            offsets: source.char_indices().map(|(at, _)| at).collect(),
            anchors: HashMap::new(),
        }
    }

    fn document(mut self) -> Result<Node, Error> {
        if let Some(at) = self.source.find('\0') {
            // The parser would take it for the end of the file.
            let line = self.source[..at].matches('\n').count() + 1;
            return Err(self.error(line, "a NUL must be written as \"\\0\""));
        }
        let mut root: Option<Node> = None;
        loop {
            match self.next()? {
                (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
                (Event::StreamEnd, _) => return Ok(root.unwrap_or_else(|| blank(1, 0))),
                (event, span) => match self.node(event, span, 0)? {
                    node if node.is_blank() => {}
                    node if root.is_none() => root = Some(node),
                    node => return Err(self.error(node.line, "a file holds one document only")),
                },
            }
        }
    }

    fn next(&mut self) -> Result<(Event<'a>, Span), Error> {
        match self.events.next() {
            Some(Ok(event)) => Ok(event),
            Some(Err(error)) => Err(self.error(error.marker().line(), error.info())),
            None => Err(self.error(1, "the file ends too early")),
        }
    }

    fn error(&self, line: usize, cause: &str) -> Error {
        Error::at(
            Place::new(self.path, line),
            format!("invalid YAML: {cause}"),
        )
    }

    fn bytes(&self, span: Span) -> Range<usize> {
        let offset = |index: usize| *self.offsets.get(index).unwrap_or(&self.source.len());
        let start = offset(span.start.index());
        start..offset(span.end.index()).max(start)
    }

    fn node(&mut self, event: Event<'a>, span: Span, depth: usize) -> Result<Node, Error> {
        let (line, mut bytes) = (span.start.line(), self.bytes(span));
        let is_map = matches!(event, Event::MappingStart(..));
        let (value, anchor, tag) = match event {
            Event::Scalar(text, style, anchor, tag) => {
                let plain = style == ScalarStyle::Plain;
                bytes.end = bytes.start + spelled_length(&self.source[bytes.clone()], style);
                // The parser hands over a missing value as `~`.
                let missing = plain && text == "~" && &self.source[bytes.clone()] != "~";
                let text = if missing { "".into() } else { text.into() };
                (Value::Text { text, plain }, anchor, tag)
            }
            Event::Alias(anchor) => {
                let node = self.anchors.get(&anchor).cloned();
                let node =
                    node.ok_or_else(|| self.error(line, "an alias inside its own anchor"))?;
                return Ok(Node {
                    line,
                    span: bytes,
                    decorated: false,
                    ..node
                });
            }
            Event::SequenceStart(anchor, tag) | Event::MappingStart(anchor, tag)
                if depth < MAX_DEPTH =>
            {
                (self.collection(is_map, &mut bytes, depth)?, anchor, tag)
            }
            _ => return Err(self.error(line, "it is nested too deeply")),
        };
        let node = Node {
            value,
            line,
            span: bytes,
            decorated: anchor != 0 || tag.is_some(),
        };
        if anchor != 0 {
            self.anchors.insert(anchor, node.clone());
        }
        Ok(node)
    }

    /// Reads the children of a list or a map, and stretches `bytes` over them.
    fn collection(
        &mut self,
        is_map: bool,
        bytes: &mut Range<usize>,
        depth: usize,
    ) -> Result<Value, Error> {
        let bracketed = self.source[bytes.clone()].starts_with(['{', '[']);
        let mut children: Vec<Node> = Vec::new();
        let closer = loop {
            match self.next()? {
                (Event::SequenceEnd | Event::MappingEnd, span) => break self.bytes(span).start,
                (event, span) => {
                    let mut child = self.node(event, span, depth + 1)?;
                    if let Some(key) = children.last()
                        && is_map
                        && children.len() % 2 == 1
                        && child.is_blank()
                    {
                        // The parser places a missing value at whatever comes next.
                        let colon = self.source[key.span.end..].starts_with(':');
                        let at = key.span.end + usize::from(colon);
                        (child.line, child.span) = (key.line, at..at);
                    }
                    children.push(child);
                }
            }
        };
        bytes.end = match children.last() {
            _ if bracketed && self.source[closer..].starts_with(['}', ']']) => closer + 1,
            Some(last) => last.span.end.max(bytes.start),
            None => bytes.end,
        };
        if !is_map {
            return Ok(Value::List(children.into()));
        }
        let mut children = children.into_iter();
        let pairs = std::iter::from_fn(|| children.next().zip(children.next()));
        Ok(Value::Map(pairs.collect()))
    }
}

fn blank(line: usize, at: usize) -> Node {
    Node {
        value: Value::Text {
            text: "".into(),
            plain: true,
        },
        line,
        span: at..at,
        decorated: false,
    }
}

/// The length of a scalar without the blanks and the comment that the parser may count in.
fn spelled_length(spelled: &str, style: ScalarStyle) -> usize {
    let quote = match style {
        ScalarStyle::SingleQuoted => '\'',
        ScalarStyle::DoubleQuoted => '"',
        _ => return spelled.trim_end_matches([' ', '\t', '\r', '\n']).len(),
    };
    let mut chars = spelled.char_indices().skip(1).peekable();
    while let Some((at, c)) = chars.next() {
        let doubled = c == '\'' && chars.peek().is_some_and(|(_, next)| *next == '\'');
        if (quote == '"' && c == '\\') || (quote == '\'' && doubled) {
            chars.next();
        } else if c == quote {
            return at + 1;
        }
    }
    spelled.len()
}
