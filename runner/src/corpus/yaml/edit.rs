//! Changes to one value of a document that leave every other byte alone.

use std::ops::Range;

use super::{Document, Node, Value};

/// `text` as a quoted scalar on one line.
pub(crate) fn scalar(text: &str) -> String {
    let needs_escape = |c: char| {
        c.is_control()
            || matches!(
                c,
                '\u{2028}' | '\u{2029}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}'
            )
    };
    if !text.contains(needs_escape) {
        return format!("'{}'", text.replace('\'', "''"));
    }
    let escape = |c| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".to_owned(),
        c if needs_escape(c) => format!("\\u{:04X}", u32::from(c)),
        c => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

impl Document<'_> {
    /// The source with `key` of `map` set to `value`, which is YAML on one line.
    pub fn with_entry(&self, map: &Node, key: &str, value: &str) -> String {
        let Some((key, old)) = map.entry(key) else {
            return self.with_item(map, &format!("{key}: {value}"));
        };
        match self.source.get(key.span.end..old.span.start) {
            Some(gap) if gap.trim_matches([' ', '\t']) == ":" && !old.is_blank() => {
                self.splice(old.span.clone(), value)
            }
            _ => self.splice(key.span.end..old.span.end, &format!(": {value}")),
        }
    }

    /// The source with one more item in a list or a map.
    pub fn with_item(&self, parent: &Node, item: &str) -> String {
        let Range { start, end } = parent.span;
        let line_break = self.line_break();
        let (first, dash) = match &parent.value {
            Value::List(items) => (items.first(), "- "),
            Value::Map(entries) => (entries.first().map(|(key, _)| key), ""),
            Value::Text { .. } => {
                let gap = if self.source.is_empty() || self.source.ends_with('\n') {
                    ""
                } else {
                    line_break
                };
                return [self.source, gap, item, line_break].concat();
            }
        };
        let Some(first) = first.filter(|_| !self.source[start..].starts_with(['[', '{'])) else {
            let comma = if first.is_some() { ", " } else { "" };
            return self.splice(start + 1..start + 1, &format!("{item}{comma}"));
        };
        let before_first = self.source[..first.span.start].rsplit('\n').next();
        let before_first = before_first.unwrap_or_default();
        let column = match dash {
            "" => before_first.len(),
            _ => before_first.rfind('-').unwrap_or_default(),
        };
        let rest = &self.source[end..];
        let at = end + rest.find(['\r', '\n']).unwrap_or(rest.len());
        let indent = " ".repeat(column);
        self.splice(at..at, &format!("{line_break}{indent}{dash}{item}"))
    }

    pub fn line_break(&self) -> &'static str {
        if self.source.contains("\r\n") {
            "\r\n"
        } else {
            "\n"
        }
    }

    fn splice(&self, range: Range<usize>, text: &str) -> String {
        [&self.source[..range.start], text, &self.source[range.end..]].concat()
    }
}
