//! Puts back the line breaks of a page that lost them.

use std::borrow::Cow;
use std::sync::LazyLock;

use regex::Regex;

use super::Document;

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

pub(super) fn restore_lines<'a>(source: &'a str, document: &mut Document) -> Vec<Line<'a>> {
    let damaged = source.lines().position(is_joined);
    let numbered = source
        .lines()
        .zip(1..)
        .map(|(text, number)| (text.trim_end(), number));
    let Some(first) = damaged else {
        return numbered
            .map(|(text, number)| Line {
                number,
                text: text.into(),
            })
            .collect();
    };
    document.notice(first + 1, "repaired a page that lost its line breaks");
    let mut lines = Vec::new();
    for (text, number) in numbered {
        let mut text = text.to_owned();
        for (pattern, (_, replacement)) in PATTERNS.iter().zip(BREAKS) {
            text = pattern.replace_all(&text, *replacement).into_owned();
        }
        let owned = |text: &str| Line {
            number,
            text: text.trim_end().to_owned().into(),
        };
        lines.extend(text.split('\n').map(owned));
    }
    lines
}
