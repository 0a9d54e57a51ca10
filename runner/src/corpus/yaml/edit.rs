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

/// A stretch of a document's source, and what takes its place.
pub(crate) type Splice = (Range<usize>, String);

impl Document<'_> {
    /// The source with some changes that do not overlap.
    pub fn edited(&self, splices: impl IntoIterator<Item = Splice>) -> String {
        let mut splices: Vec<_> = splices.into_iter().collect();
        splices.sort_by_key(|(range, _)| range.start);
        let (mut text, mut kept_from) = (String::new(), 0);
        for (range, new) in splices {
            text.extend([&self.source[kept_from..range.start.max(kept_from)], &new]);
            kept_from = range.end.max(kept_from);
        }
        text + &self.source[kept_from..]
    }

    /// Removes an item of a list, or an entry of a map, from `first` to `last`.
    pub fn without(&self, first: &Node, last: &Node) -> Splice {
        let (before, after) = (
            &self.source[..first.span.start],
            &self.source[last.span.end..],
        );
        let line_start = before.rfind('\n').map_or(0, |at| at + 1);
        let rest = after.split_inclusive('\n').next().unwrap_or_default();
        let is_alone = before[line_start..].trim_matches([' ', '-']).is_empty()
            && (rest.trim().is_empty() || rest.trim_start().starts_with('#'));
        let range = match after.trim_start().strip_prefix(',') {
            _ if is_alone => line_start..last.span.end + rest.len(),
            Some(next) => first.span.start..self.source.len() - next.trim_start().len(),
            None => before.trim_end().trim_end_matches(',').len()..last.span.end,
        };
        (range, String::new())
    }

    /// Sets `key` of `map` to `value`, which is YAML on one line.
    pub fn with_entry(&self, map: &Node, key: &str, value: &str) -> Splice {
        let Some((key, old)) = map.entry(key) else {
            return self.with_item(map, &format!("{key}: {value}"));
        };
        match self.source.get(key.span.end..old.span.start) {
            Some(gap) if gap.trim_matches([' ', '\t']) == ":" && !old.is_blank() => {
                (old.span.clone(), value.to_owned())
            }
            _ => (key.span.end..old.span.end, format!(": {value}")),
        }
    }

    /// Adds an item to a list or a map.
    pub fn with_item(&self, parent: &Node, item: &str) -> Splice {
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
                let end = self.source.len();
                return (end..end, [gap, item, line_break].concat());
            }
        };
        let Some(first) = first.filter(|_| !self.source[start..].starts_with(['[', '{'])) else {
            let comma = if first.is_some() { ", " } else { "" };
            return (start + 1..start + 1, format!("{item}{comma}"));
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
        (at..at, format!("{line_break}{indent}{dash}{item}"))
    }

    pub fn line_break(&self) -> &'static str {
        if self.source.contains("\r\n") {
            "\r\n"
        } else {
            "\n"
        }
    }
}
