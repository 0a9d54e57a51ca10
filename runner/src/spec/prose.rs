//! Reads what is left of a page once its blocks are gone: passages, links and examples.

use pulldown_cmark::{BrokenLink, CodeBlockKind, Event, LinkType, Options, Parser, Tag, TagEnd};

use super::document::{Heading, Link, LinkDefinition, Message};
use super::reflow::Line;
use super::{Document, Example, Syntax};
use crate::text::LineIndex;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum PassageKind {
    Heading,
    Paragraph,
    /// A later paragraph of a list item.
    Continuation,
    Bullet,
    Numbered(String),
    /// The number of its table in the page, and of its column.
    Cell(usize, usize),
    Code,
}

/// A paragraph or the like, as numbered lines of plain text with code spans in backticks.
#[derive(Debug)]
pub(super) struct Passage {
    pub kind: PassageKind,
    pub lines: Vec<(usize, String)>,
    /// Its line in the repaired page, which orders it among the blocks.
    pub order: usize,
}

impl Passage {
    pub fn line(&self) -> usize {
        self.lines[0].0
    }

    pub fn text(&self) -> String {
        let lines: Vec<_> = self.lines.iter().map(|(_, text)| text.as_str()).collect();
        lines.join(" ")
    }
}

/// The normative passages of a page, in order. Block quotes only comment, and are left out.
#[derive(Default)]
pub(super) struct Prose {
    pub passages: Vec<Passage>,
    /// The kind of the passage that the next text opens, if it doesn't extend the last one.
    opening: Option<PassageKind>,
    /// The line of the repaired page that is being read.
    order: usize,
    quote_depth: usize,
    /// The text of the block quote being read.
    quote: String,
    item_depth: usize,
    tables: usize,
    column: usize,
    /// The number that the list's last item was written with, and the one that it was given.
    last_item: Option<(u64, u64)>,
    /// The code block being read: its info string, line and text.
    code: Option<(String, usize, String)>,
}

impl Prose {
    pub fn read(lines: &[Line], document: &mut Document) -> Self {
        let source: String = lines.iter().flat_map(|line| [&line.text, "\n"]).collect();
        let index = LineIndex::new(&source);
        let line_at = |offset| {
            lines
                .get(index.line(offset) - 1)
                .map_or(0, |line| line.number)
        };
        let keep_broken =
            |link: BrokenLink<'_>| Some(("".into(), link.reference.to_string().into()));
        let parser = Parser::new_with_broken_link_callback(
            &source,
            Options::ENABLE_TABLES,
            Some(keep_broken),
        );
        let mut events = parser.into_offset_iter();
        let definitions = events.reference_definitions().iter();
        document
            .link_definitions
            .extend(definitions.map(|(label, definition)| LinkDefinition {
                label: label.to_owned(),
                destination: definition.dest.to_string(),
                line: line_at(definition.span.start),
            }));
        document
            .link_definitions
            .sort_by_key(|definition| definition.line);
        let mut prose = Self::default();
        for (event, span) in &mut events {
            prose.order = index.line(span.start);
            prose.take(event, &source[span.clone()], line_at(span.start), document);
        }
        prose
    }

    fn take(&mut self, event: Event, written: &str, line: usize, document: &mut Document) {
        match event {
            Event::Start(tag) => self.open(tag, written, line, document),
            Event::End(tag) => self.close(tag, document),
            Event::Text(text) => match &mut self.code {
                Some((_, _, code)) => code.push_str(&text),
                None => self.write(&text, line),
            },
            Event::SoftBreak if self.quote_depth > 0 => self.quote.push(' '),
            Event::Code(code) => self.write(&format!("`{code}`"), line),
            Event::InlineHtml(tag) if ["<code>", "</code>"].contains(&&*tag) => {
                self.write("`", line)
            }
            // With no markup, `<ident-token>` reads as a tag.
            Event::InlineHtml(tag) if !tag.starts_with("<!--") => self.write(&tag, line),
            _ => {}
        }
    }

    /// An item keeps the number that it was written with, unless the list goes `1.`, `1.`.
    fn count_item(&mut self, written: u64) -> u64 {
        let repeated = self.last_item.filter(|(last, _)| *last == written);
        let number = repeated.map_or(written, |(_, given)| given + 1);
        self.last_item = Some((written, number));
        number
    }

    fn open(&mut self, tag: Tag, written: &str, line: usize, document: &mut Document) {
        match tag {
            Tag::Heading { .. } => self.opening = Some(PassageKind::Heading),
            Tag::Table(_) => self.tables += 1,
            Tag::TableHead | Tag::TableRow => self.column = 0,
            Tag::TableCell => {
                self.opening = Some(PassageKind::Cell(self.tables, self.column));
                self.column += 1;
            }
            Tag::Paragraph if self.opening.is_none() => {
                let in_item = self.item_depth > 0;
                self.opening = Some(if in_item {
                    PassageKind::Continuation
                } else {
                    PassageKind::Paragraph
                });
            }
            Tag::List(_) if self.item_depth == 0 => self.last_item = None,
            Tag::Item => {
                let digits = written
                    .trim_start()
                    .split(|it: char| !it.is_ascii_digit())
                    .next();
                let number = digits
                    .and_then(|it| it.parse().ok())
                    .filter(|_| self.item_depth == 0);
                self.opening = Some(match number {
                    Some(number) => PassageKind::Numbered(self.count_item(number).to_string()),
                    None => PassageKind::Bullet,
                });
                self.item_depth += 1;
            }
            Tag::BlockQuote(_) => self.quote_depth += 1,
            Tag::CodeBlock(CodeBlockKind::Fenced(info)) => {
                self.code = Some((info.to_string(), line, String::new()))
            }
            Tag::CodeBlock(CodeBlockKind::Indented) => {
                self.code = Some((String::new(), line, String::new()))
            }
            Tag::Link {
                link_type,
                dest_url,
                id,
                ..
            } => {
                let unknown = [
                    LinkType::ReferenceUnknown,
                    LinkType::CollapsedUnknown,
                    LinkType::ShortcutUnknown,
                ];
                let destination = (!unknown.contains(&link_type)).then(|| dest_url.to_string());
                let label = if id.is_empty() {
                    written.to_owned()
                } else {
                    id.to_string()
                };
                document.links.push(Link {
                    label,
                    destination,
                    inline: link_type == LinkType::Inline,
                    line,
                });
            }
            _ => {}
        }
    }

    fn close(&mut self, tag: TagEnd, document: &mut Document) {
        match tag {
            TagEnd::Heading(_) if self.opening.take().is_none() && self.quote_depth == 0 => {
                let heading = self.passages.last().map(|passage| Heading {
                    text: passage.text().replace('`', ""),
                    line: passage.line(),
                });
                document.headings.extend(heading);
            }
            TagEnd::Item => {
                self.item_depth -= 1;
                self.opening = None;
            }
            TagEnd::BlockQuote(_) => {
                self.quote_depth -= 1;
                self.opening = None;
                let quote = std::mem::take(&mut self.quote);
                let message = quote.strip_prefix("Error: ").zip(self.passages.last());
                document
                    .messages
                    .extend(message.map(|(text, note)| Message {
                        lines: note.line()..=note.lines[note.lines.len() - 1].0,
                        text: text.trim_end_matches('.').to_owned(),
                    }));
            }
            TagEnd::TableCell => self.opening = None,
            TagEnd::CodeBlock => self.close_code(document),
            _ => {}
        }
    }

    fn close_code(&mut self, document: &mut Document) {
        let Some((info, line, text)) = self.code.take() else {
            return;
        };
        if text.trim().is_empty() {
            return;
        }
        if self.quote_depth == 0 {
            self.passages.push(Passage {
                kind: PassageKind::Code,
                lines: vec![(line, String::new())],
                order: self.order,
            });
        }
        let mut words = info.split([' ', ',']);
        let Some(syntax) = words.next().and_then(Syntax::from_extension) else {
            return;
        };
        let section = document.headings.last().map(|heading| heading.text.clone());
        document.examples.push(Example {
            text,
            place: document.place(line),
            section: section.unwrap_or_default(),
            syntax,
            valid: !words.any(|word| word == "invalid"),
        });
    }

    fn write(&mut self, text: &str, line: usize) {
        if self.quote_depth > 0 {
            return self.quote.push_str(text);
        }
        if let Some(kind) = self.opening.take() {
            self.passages.push(Passage {
                kind,
                lines: Vec::new(),
                order: self.order,
            });
        }
        let Some(passage) = self.passages.last_mut() else {
            return;
        };
        match passage.lines.last_mut() {
            Some((last, written)) if *last == line => written.push_str(text),
            _ => passage.lines.push((line, text.to_owned())),
        }
    }
}
