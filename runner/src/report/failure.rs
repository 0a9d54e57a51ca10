//! One failure in full: what happened, where, by which rule, and how to see it again.

use std::time::Duration;

use colored::Colorize;
use similar::{ChangeTag, TextDiff};

use crate::css;
use crate::run::{CaseResult, Corpus, Kind, Status};
use crate::text::printable;

/// How many lines of an input, a message or a diff are shown.
const MAX_LINES: usize = 40;
/// How many characters of a line are shown.
const MAX_WIDTH: usize = 300;
const MAX_FILES: usize = 10;

/// How to show the difference between two outcomes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Diff {
    /// For files, whatever the terminal can do.
    Plain,
    /// In colour, where the terminal and `NO_COLOR` allow.
    Coloured,
    /// As `assert_eq!` of `pretty_assertions` shows it, which needs colour.
    Assertion,
}

/// What happened, in a few words.
pub(crate) fn headline(result: &CaseResult) -> String {
    let message = result.message.as_deref().and_then(|it| it.lines().next());
    let fixed = (result.status == Status::Fixed).then_some("it passes, but the baseline lists it");
    let kind = result.kind.map(|kind| kind.describe());
    let text = kind.or(message).or(fixed).unwrap_or_default();
    let is_spelling = result.kind == Some(Kind::Css) && is_only_spelled_otherwise(result);
    let aside = match result.kind.and(message) {
        _ if is_spelling => " (only another spelling of the same)".to_owned(),
        Some(message) => format!(" ({message})"),
        None => String::new(),
    };
    cut(&printable(&format!("{text}{aside}")), 0)
}

fn is_only_spelled_otherwise(result: &CaseResult) -> bool {
    let css = [&result.expected, &result.actual].map(|it| it.as_ref()?.output.as_deref());
    let [Some(expected), Some(actual)] = css else {
        return false;
    };
    result.corpus == Corpus::Official && css::compare(expected, actual).is_equivalent()
}

/// The lines that follow a failure's heading.
pub(crate) fn describe(result: &CaseResult, style: Diff) -> String {
    let mut lines = Vec::new();
    let mut field = |name: &str, text: &str| {
        let text = printable(text);
        for (index, line) in shortened(text.split_terminator('\n').map(|it| cut(it, 0))).enumerate()
        {
            let label = format!("{:7}", if index == 0 { name } else { "" });
            lines.push(match style {
                Diff::Plain => format!("{label}{line}"),
                _ => format!("{}{line}", label.dimmed()),
            });
        }
    };
    field("case", &format!("{}:{}", result.path, result.line));
    if let Some(rule) = &result.rule {
        field(
            "rule",
            &format!("{}, {}:{}", rule.name, rule.path, rule.line),
        );
    }
    for (name, value) in &result.variables {
        field("with", &format!("${name}: {value}"));
    }
    field("inside", result.inside.as_deref().unwrap_or_default());
    field("input", &result.input);
    if let Some(sent) = &result.sent {
        field("sent", &sent.text);
        if sent.syntax != result.syntax {
            field("as", sent.syntax.extension());
        }
    }
    field("why", result.objection.as_deref().unwrap_or_default());
    for (path, text) in result.files.iter().take(MAX_FILES) {
        field("file", &format!("<===> {path}\n{text}"));
    }
    if let more @ 1.. = result.files.len().saturating_sub(MAX_FILES) {
        field("file", &format!("[{more} more files]"));
    }
    if let Some((_, more)) = result.message.as_ref().and_then(|it| it.split_once('\n')) {
        field("says", more);
    }
    field("known", result.reason.as_deref().unwrap_or_default());
    field("rerun", &result.command);
    if let (Some(expected), Some(actual)) = (&result.expected, &result.actual) {
        let mut texts = [expected.to_string(), actual.to_string()];
        if texts[0] == texts[1] {
            for (text, outcome) in texts.iter_mut().zip([expected, actual]) {
                let parts = [&outcome.output, &outcome.warning, &outcome.error];
                if parts.into_iter().flatten().any(|it| !it.ends_with('\n')) {
                    text.push_str("[no line break at the end]\n");
                }
            }
        }
        let [expected, actual] = texts;
        lines.extend(shortened(diff(
            &printable(&expected),
            &printable(&actual),
            style,
        )));
    }
    lines.iter().map(|line| format!("  {line}\n")).collect()
}

pub(super) fn diff(expected: &str, actual: &str, style: Diff) -> Vec<String> {
    let is_narrow = |text: &str| text.lines().all(|it| it.len() <= MAX_WIDTH);
    if style == Diff::Assertion
        && is_narrow(expected)
        && is_narrow(actual)
        && colored::control::SHOULD_COLORIZE.should_colorize()
    {
        let comparison = pretty_assertions::StrComparison::new(expected, actual).to_string();
        let key = format!("{} {}", "< expected".red(), "> actual".green());
        return [key]
            .into_iter()
            .chain(comparison.lines().skip(1).map(str::to_owned))
            .collect();
    }
    let paint = |line: &str| match line.chars().next() {
        _ if style == Diff::Plain => line.to_owned(),
        Some('-') => line.red().to_string(),
        Some('+') => line.green().to_string(),
        _ => line.to_owned(),
    };
    let mut lines = vec![format!("{} {}", paint("-expected"), paint("+actual"))];
    // A long line is shown from shortly before the first difference.
    let common = expected
        .chars()
        .zip(actual.chars())
        .take_while(|(a, b)| a == b);
    let column = common.fold(
        0_usize,
        |column, (c, _)| if c == '\n' { 0 } else { column + 1 },
    );
    let column = column.saturating_sub(MAX_WIDTH / 4);
    let diff = TextDiff::configure()
        .timeout(Duration::from_secs(1))
        .diff_lines(expected, actual);
    for (index, hunk) in diff.unified_diff().iter_hunks().enumerate() {
        if index > 0 {
            lines.push(" ...".to_owned());
        }
        for change in hunk.iter_changes() {
            let line = change.value().trim_end_matches('\n');
            let is_blank_at_end = change.tag() != ChangeTag::Equal
                && line.ends_with([' ', '\t'])
                && !line.trim().is_empty();
            let end = if is_blank_at_end { "[end of line]" } else { "" };
            lines.push(paint(&format!(
                "{}{}{end}",
                change.tag(),
                cut(line, column)
            )));
        }
    }
    lines
}

/// A line, or if it is long, as much as fits from a column on.
pub(super) fn cut(line: &str, column: usize) -> String {
    let length = line.chars().count();
    if length <= MAX_WIDTH {
        return line.to_owned();
    }
    let start = column.min(length - MAX_WIDTH);
    let left_out = |count| {
        if count == 0 {
            String::new()
        } else {
            format!("[{count} more characters]")
        }
    };
    let shown: String = line.chars().skip(start).take(MAX_WIDTH).collect();
    left_out(start) + &shown + &left_out(length - start - MAX_WIDTH)
}

pub(super) fn shortened(lines: impl IntoIterator<Item = String>) -> impl Iterator<Item = String> {
    let mut lines = lines.into_iter();
    let shown: Vec<_> = lines.by_ref().take(MAX_LINES).collect();
    let left = lines.count();
    shown
        .into_iter()
        .chain((left > 0).then(|| format!("[{left} more lines]")))
}
