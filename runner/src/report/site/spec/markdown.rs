//! A page's markdown as HTML. Markup in the source stays text, and only web and spec links work.

use std::collections::HashMap;
use std::sync::LazyLock;

use minijinja::HtmlEscape;
use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd, html};
use regex::Regex;

use super::links::Links;
use crate::corpus::slug;
use crate::spec::{Block, Document};

/// A literal, a class, or a word that may be a name.
static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(
        r#"'[^'\n]+'|"[^"\n]+"|\[(\\.|[^\]\n])+\]|<[\w-]+>|[A-Za-z][A-Za-z0-9_+-]*[A-Za-z0-9]"#,
    )
    .expect("a literal pattern")
});

pub(super) struct Prose<'a> {
    pub links: &'a Links<'a>,
    /// The link for a code span that names a case.
    pub cases: &'a HashMap<&'a str, String>,
}

/// What stands between two headings.
#[derive(Default, serde::Serialize)]
pub(super) struct Section {
    pub html: String,
    /// Indexes of its grammar blocks in the document.
    #[serde(skip)]
    pub blocks: Vec<usize>,
    #[serde(skip)]
    pub source: String,
    pub heading: String,
}

impl Prose<'_> {
    pub fn sections(&self, index: usize, document: &Document) -> Vec<Section> {
        let lines: Vec<_> = document.source.lines().collect();
        let between = |from: usize, to: usize| {
            lines
                .get(from..to.min(lines.len()))
                .unwrap_or_default()
                .join("\n")
        };
        let mut starts: Vec<_> = document
            .headings
            .iter()
            .map(|it| (it.line.saturating_sub(1), it.text.replace('`', "")))
            .collect();
        starts.insert(0, (0, String::new()));
        let ends = starts.iter().skip(1).map(|it| it.0).chain([lines.len()]);
        let section = |((start, heading), end): (&(usize, String), usize)| {
            let mut section = Section {
                source: between(*start, end),
                heading: heading.clone(),
                ..Section::default()
            };
            let mut done = *start;
            let is_here =
                |(_, block): &(usize, &Block)| (start + 1..=end).contains(&block.first_line);
            for (number, block) in document.blocks.iter().enumerate().filter(is_here) {
                let is_fence = |line: Option<&&str>| line.is_some_and(|it| it.starts_with("```"));
                let fence = usize::from(
                    block.first_line > 1
                        && is_fence(lines.get(block.first_line - 2))
                        && is_fence(lines.get(block.last_line)),
                );
                section.html += &self.html(
                    &between(done, block.first_line - 1 - fence),
                    document,
                    heading,
                );
                section.html += &self.notation(
                    &between(block.first_line - 1, block.last_line),
                    index,
                    number,
                );
                section.blocks.push(number);
                done = block.last_line + fence;
            }
            section.html += &self.html(&between(done, end), document, heading);
            section
        };
        starts.iter().zip(ends).map(section).collect()
    }

    /// Renders part of a document, whose link definitions may stand in another part.
    pub fn html(&self, markdown: &str, document: &Document, heading: &str) -> String {
        let define = |link: pulldown_cmark::BrokenLink| {
            let mut known = document.link_definitions.iter();
            let found = known.find(|it| it.label.eq_ignore_ascii_case(&link.reference))?;
            Some((found.destination.clone().into(), "".into()))
        };
        let options = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH;
        let mut links = Vec::new();
        let raw = |html: String| Some(Event::Html(html.into()));
        let event = |event| match event {
            Event::Html(html) | Event::InlineHtml(html) => {
                (!html.trim_start().starts_with("<!--")).then_some(Event::Text(html))
            }
            Event::Start(Tag::Heading { level, .. }) => {
                raw(format!("<{level} id=\"{}\">", HtmlEscape(&slug(heading))))
            }
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) if !info.is_empty() => {
                let class = if info.contains("invalid") {
                    "example invalid"
                } else {
                    "example"
                };
                raw(format!(
                    "<pre tabindex=\"0\" class=\"{class}\" data-label=\"{}\"><code>",
                    HtmlEscape(&info.replace(' ', ", "))
                ))
            }
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                links.push(self.links.destination(&dest_url));
                raw(format!(
                    "<a href=\"{}\">",
                    HtmlEscape(links.last()?.as_ref()?)
                ))
            }
            Event::End(TagEnd::Link | TagEnd::Image) => {
                links.pop().flatten().and(raw("</a>".to_owned()))
            }
            Event::Code(code) if links.is_empty() => match self.named(&code) {
                Some(link) => raw(format!(
                    "<a href=\"{}\"><code>{}</code></a>",
                    HtmlEscape(&link),
                    HtmlEscape(&code)
                )),
                None => Some(Event::Code(code)),
            },
            other => Some(other),
        };
        let mut rendered = String::new();
        html::push_html(
            &mut rendered,
            Parser::new_with_broken_link_callback(markdown, options, Some(define))
                .filter_map(event),
        );
        rendered
    }

    fn named(&self, code: &str) -> Option<String> {
        let production = self
            .links
            .grammar
            .find(code)
            .map(|it| self.links.production(it));
        production.or_else(|| self.cases.get(code).cloned())
    }

    /// A grammar block as it is written, with each name linked.
    fn notation(&self, source: &str, document: usize, block: usize) -> String {
        let grammar = self.links.grammar;
        let defined = grammar
            .productions
            .iter()
            .filter(|it| (it.document, it.block) == (document, block));
        let used = defined
            .clone()
            .flat_map(|it| it.body.descendants())
            .filter_map(|it| grammar.target(it));
        let names: HashMap<_, _> = used
            .chain(defined)
            .map(|it| (it.name.as_str(), self.links.production(it)))
            .collect();
        let text = without_markup(source);
        let (mut rendered, mut done) = (String::new(), 0);
        for token in TOKEN.find_iter(&text) {
            let escaped = HtmlEscape(token.as_str());
            rendered += &HtmlEscape(&text[done..token.start()]).to_string();
            rendered += &match names.get(token.as_str()) {
                Some(link) => format!("<a href=\"{}\">{escaped}</a>", HtmlEscape(link)),
                None => format!("<span>{escaped}</span>"),
            };
            done = token.end();
        }
        format!(
            "<pre tabindex=\"0\" class=\"notation\">{rendered}{}</pre>\n",
            HtmlEscape(&text[done..])
        )
    }
}

fn without_markup(source: &str) -> String {
    let bare = ["<x>", "<pre>", "</pre>", "</x>"]
        .iter()
        .fold(source.to_owned(), |text, tag| text.replace(tag, ""));
    if !bare.contains("**") {
        return bare.trim_matches('\n').to_owned();
    }
    let text = |event| match event {
        Event::Text(text) | Event::Code(text) | Event::InlineHtml(text) | Event::Html(text) => {
            text.into_string()
        }
        Event::SoftBreak | Event::HardBreak | Event::End(TagEnd::Paragraph) => "\n".to_owned(),
        _ => String::new(),
    };
    let as_link = |_| Some(("".into(), "".into()));
    Parser::new_with_broken_link_callback(&bare, Options::empty(), Some(as_link))
        .map(text)
        .collect::<String>()
        .trim_matches('\n')
        .to_owned()
}
