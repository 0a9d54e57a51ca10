//! Puts back the line breaks of a page that lost them.

use std::borrow::Cow;
use std::sync::LazyLock;

use regex::Regex;

use super::Document;
use super::fences::Fences;

/// A line of the repaired page, with its number in the page as given.
pub(super) struct Line<'a> {
    pub number: usize,
    pub text: Cow<'a, str>,
}

/// What only ever starts a line, and where the breaks around it go.
const BREAKS: &[(&str, &str)] = &[
    (r"(<x>)?<pre>\s*", "\n\n<x><pre>\n"),
    (r"\s*</pre>(</x>)?\s*", "\n</pre></x>\n\n"),
    (r" +(&#32;)", "\n$1"),
    (
        r" +((?:~~)?(?:\*\*[^*]+\*\*|\b[A-Z]\w*)[^\x00-\x7F]* +::=)",
        "\n$1",
    ),
    (r"(?m)(?:^| )(\[[^\]]+\]: +[^ ]+)", "\n\n$1\n\n"),
    (r"(?m)(?:^| )(#{1,6} (?:`[^`]*`|[A-Z]\S*))", "\n\n$1\n\n"),
    (
        r"(?m)(^ ?|[^,\w] )(\d{1,2}|†|‡)[:.] ([A-Z`])",
        "$1\n\n$2: $3",
    ),
    (r"([.:]) ([*>] )", "$1\n\n$2"),
    (r" ?```(\w*) (.*?) ``` ?", "\n\n```$1\n$2\n```\n\n"),
];

static PATTERNS: LazyLock<Vec<Regex>> = LazyLock::new(|| {
    let compile = |(pattern, _): &(&str, &str)| Regex::new(pattern).expect("a valid pattern");
    BREAKS.iter().map(compile).collect()
});

/// Prose can be on one long line by choice, but not together with headings or definitions.
fn is_joined(line: &str) -> bool {
    let outside_code = line.split('`').step_by(2);
    let starts = |text: &str| {
        [
            " ## ", " ### ", "]: http", "]: ../", "]: #", " ::=", "</pre>",
        ]
        .map(|sign| text.matches(sign).count())
        .into_iter()
        .sum::<usize>()
    };
    line.len() > 60 && outside_code.map(starts).sum::<usize>() >= 2
}

/// A line that is one whole block has lost no break around it, whatever it has lost within.
fn is_whole_block(line: &str) -> bool {
    let inside = line.trim().trim_start_matches("<x>").strip_prefix("<pre>");
    let inside = inside.and_then(|it| it.trim_end_matches("</x>").strip_suffix("</pre>"));
    inside.is_some_and(|it| !it.contains("</pre>"))
}

impl Line<'_> {
    /// The lines of a text that takes the place of this one.
    pub fn split<'a>(&self, text: &str) -> impl Iterator<Item = Line<'a>> {
        text.split('\n').map(|text| Line {
            number: self.number,
            text: text.trim_end().to_owned().into(),
        })
    }

    fn with_breaks(&self) -> String {
        let mut text = self.text.to_string();
        for (pattern, (_, replacement)) in PATTERNS.iter().zip(BREAKS) {
            text = pattern.replace_all(&text, *replacement).into_owned();
        }
        text
    }
}

/// What stands within a fence has kept its lines, and is left as it is.
pub(super) fn restore_lines<'a>(source: &'a str, document: &mut Document) -> Vec<Line<'a>> {
    let mut fences = Fences::default();
    let read = |(text, number): (&'a str, usize)| {
        let line = Line {
            number,
            text: text.trim_end().into(),
        };
        (line, fences.after(text).is_none())
    };
    let given: Vec<_> = source.lines().zip(1..).map(read).collect();
    let mut joined = (given.iter()).filter(|(line, is_prose)| *is_prose && is_joined(&line.text));
    let damaged = joined.find(|(line, _)| !is_whole_block(&line.text));
    let is_damaged = damaged.is_some();
    if let Some((first, _)) = damaged {
        document.notice(first.number, "repaired a page that lost its line breaks");
    }
    let mut lines = Vec::with_capacity(given.len());
    for (line, is_prose) in given {
        let has_several = || is_whole_block(&line.text) && line.text.matches("::=").count() > 1;
        match is_prose && (is_damaged || has_several()) {
            true => lines.extend(line.split(&line.with_breaks())),
            false => lines.push(line),
        }
    }
    lines
}
