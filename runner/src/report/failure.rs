//! One failure in full: what happened, where, by which rule, and how to see it again.

use std::time::Duration;

use colored::Colorize;
use similar::TextDiff;

use crate::run::{CaseResult, Status};
use crate::text::printable;

/// How many lines of an input, a message or a diff are shown.
const MAX_LINES: usize = 40;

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
    printable(text).into_owned()
}

/// The lines that follow a failure's heading.
pub(crate) fn describe(result: &CaseResult, style: Diff) -> String {
    let mut lines = Vec::new();
    let mut field = |name: &str, text: &str| {
        let text = printable(text);
        for (index, line) in shortened(text.split_terminator('\n').map(str::to_owned)).enumerate() {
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
    if let Some((_, more)) = result.message.as_ref().and_then(|it| it.split_once('\n')) {
        field("says", more);
    }
    field("known", result.reason.as_deref().unwrap_or_default());
    field("rerun", &result.command);
    if let (Some(expected), Some(actual)) = (&result.expected, &result.actual) {
        let (expected, actual) = (expected.to_string(), actual.to_string());
        lines.extend(shortened(diff(
            &printable(&expected),
            &printable(&actual),
            style,
        )));
    }
    lines.iter().map(|line| format!("  {line}\n")).collect()
}

pub(super) fn diff(expected: &str, actual: &str, style: Diff) -> Vec<String> {
    if style == Diff::Assertion && colored::control::SHOULD_COLORIZE.should_colorize() {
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
    let diff = TextDiff::configure()
        .timeout(Duration::from_secs(1))
        .diff_lines(expected, actual);
    for (index, hunk) in diff.unified_diff().iter_hunks().enumerate() {
        if index > 0 {
            lines.push(" ...".to_owned());
        }
        for change in hunk.iter_changes() {
            lines.push(paint(&format!(
                "{}{}",
                change.tag(),
                change.value().trim_end_matches('\n')
            )));
        }
    }
    lines
}

fn shortened(lines: impl IntoIterator<Item = String>) -> impl Iterator<Item = String> {
    let mut lines = lines.into_iter();
    let shown: Vec<_> = lines.by_ref().take(MAX_LINES).collect();
    let left = lines.count();
    shown
        .into_iter()
        .chain((left > 0).then(|| format!("[{left} more lines]")))
}
