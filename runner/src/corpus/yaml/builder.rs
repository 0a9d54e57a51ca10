//! From the parser's events to nodes.

use std::collections::HashMap;
use std::ops::Range;

use saphyr_parser::{Event, Parser, ScalarStyle, Span};

use super::{Node, Value, error_at};
use crate::text::{Error, Place};

const MAX_DEPTH: usize = 64;

pub(super) fn parse(path: &str, source: &str) -> Result<Node, Error> {
    Builder::new(path, source).document()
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
        let place = Place::new(self.path, line);
        error_at(place, self.source, format!("invalid YAML: {cause}"))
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
