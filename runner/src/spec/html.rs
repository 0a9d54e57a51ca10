//! HTML in a page: comments hide their text, and other tags stand for markdown.

use std::borrow::Cow;
use std::sync::LazyLock;

use regex::{Captures, Regex};

use super::fences::Fences;
use super::reflow::Line;
use super::{Document, SlipKind};

/// Where a comment opens in the first line of a text. Code and literals only show one.
fn comment_start(line: &str) -> Option<usize> {
    let mut in_code = false;
    let mut symbols = line.match_indices(['`', '<']).map(|(at, _)| at);
    symbols.find(|at| {
        let (before, rest) = line.split_at(*at);
        in_code ^= rest.starts_with('`');
        !in_code && rest.starts_with("<!--") && !before.ends_with(['\\', '\'', '"'])
    })
}

/// The page without its comments, and with every line where it was.
pub(super) fn without_comments<'a>(source: &'a str, document: &mut Document) -> Cow<'a, str> {
    if !source.contains("<!--") {
        return source.into();
    }
    let (mut kept, mut fences, mut in_comment) = (String::new(), Fences::default(), false);
    let last_close = source.rfind("-->").unwrap_or_default();
    let mut line_end = 0;
    for (mut rest, number) in source.split_inclusive('\n').zip(1..) {
        line_end += rest.len();
        if !in_comment && fences.after(rest).is_some() {
            kept += rest;
            continue;
        }
        loop {
            if in_comment {
                let Some((_, after)) = rest.split_once("-->") else {
                    rest = &rest[rest.trim_end_matches('\n').len()..];
                    break;
                };
                (rest, in_comment) = (after, false);
            }
            let Some(start) = comment_start(rest) else {
                break;
            };
            if last_close <= line_end - rest.len() + start {
                let message = "this comment is never closed, so it hides nothing here";
                document.slip(SlipKind::Unread, number, message);
                break;
            }
            kept += &rest[..start];
            (rest, in_comment) = (&rest[start + 2..], true);
        }
        kept += rest;
    }
    kept.into()
}

static TAG: LazyLock<Regex> = LazyLock::new(|| {
    let names = "p|div|section|center|details|summary|dl|dt|dd|ol|ul|li|table|thead|tbody|tr|th|td|br|b|strong";
    Regex::new(&format!(r"(?i)`[^`]*`|<(/?)({names})(?:\s[^<>]*)?/?>\s*")).expect("a valid pattern")
});

/// A name of the grammar can be spelled as a tag is, as in `<p> ::= 'a'`.
fn opens_with_tag(line: &str) -> bool {
    let line = line.trim_start();
    let tag = || TAG.find(line).filter(|tag| tag.start() == 0);
    line.starts_with('<') && tag().is_some_and(|tag| !line[tag.end()..].starts_with("::="))
}

/// Rewrites each block of HTML as markdown, whose sentences and productions can then be read.
pub(super) fn as_markdown(lines: Vec<Line>) -> Vec<Line> {
    let (mut fences, mut in_html, mut numbered) = (Fences::default(), false, false);
    let mut rewritten = Vec::with_capacity(lines.len());
    for line in lines {
        let is_code = fences.after(&line.text).is_some();
        let ends = is_code || line.text.is_empty() || line.text.contains("<pre>");
        in_html = !ends && (in_html || opens_with_tag(&line.text));
        if !in_html {
            rewritten.push(line);
            continue;
        }
        let text = TAG.replace_all(line.text.trim_start(), |tag: &Captures| {
            let Some(name) = tag.get(2).map(|name| name.as_str().to_lowercase()) else {
                return tag[0].to_owned();
            };
            numbered = name == "ol" || numbered && name != "ul";
            let markdown = match (name.as_str(), tag[1].is_empty()) {
                ("b" | "strong", _) => return "**".to_owned() + &tag[0][tag[0].trim_end().len()..],
                ("br", _) => "\n",
                ("li", true) if numbered => "\n\n1. ",
                ("li" | "td" | "th", true) => "\n\n* ",
                _ => "\n\n",
            };
            markdown.to_owned()
        });
        rewritten.extend(line.split(&text));
    }
    rewritten
}
