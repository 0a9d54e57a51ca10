//! Causes, features and changes, for the terminal.

use std::fmt::Write;

use colored::Colorize;

use super::marks::{grouped, percent};
use super::{Diff, describe, headline};
use crate::corpus::Syntax;
use crate::css;
use crate::features::Kind;
use crate::run::{CaseResult, Results};
use crate::text::printable;
use crate::triage::{self, Cause, Change, Level, Rank, Rate, Rates, Support, Triage};

/// How many cases of a cause are named, and how many features that lack support.
const MAX_LISTED: usize = 20;
/// The most characters of an input, and of what became of it.
const WIDTH: usize = 56;
const UNLOCKS: &str = "alone unlocks";
const INDENT: &str = "             ";

/// A cause with those of its cases that are to be shown.
pub(super) type Part<'a> = (&'a Cause<'a>, Vec<&'a CaseResult>);

/// What `triage` prints by default.
pub(crate) fn overview(run: &Results, triage: &Triage, verbose: bool) -> String {
    let mut text = list(run, &triage.causes_of(|_| true), verbose);
    let is_gap = |it: &&Support| it.level < Level::Yes && it.kind != Kind::Production;
    let mut gaps: Vec<_> = triage.features.iter().filter(is_gap).collect();
    gaps.sort_by_key(|it| {
        (
            it.level,
            std::cmp::Reverse(it.rates.valid.total - it.rates.valid.pass),
        )
    });
    if !gaps.is_empty() {
        let shown = if verbose { gaps.len() } else { MAX_LISTED };
        text += &features(gaps.iter().copied().take(shown));
    }
    let named = || {
        triage
            .features
            .iter()
            .filter(|it| it.kind != Kind::Production)
    };
    let count = |level| named().filter(|it| it.level == level).count();
    let [yes, partly, no] = [Level::Yes, Level::Partly, Level::No].map(count);
    let _ = writeln!(
        text,
        "\nfeatures: {yes} work, {partly} work in part, {no} don't; --features lists all"
    );
    text + &rates(Rates::of(&run.results))
}

/// The causes of some failures, within two screens unless `verbose`.
pub(super) fn list(run: &Results, parts: &[Part], verbose: bool) -> String {
    let who = run.implementation.title();
    let failures = counted(size(parts), "failure");
    let mut text = format!("{}: {failures}\n", printable(&who).bold());
    for parts in parts.chunk_by(|a, b| a.0.rank == b.0.rank) {
        let (heading, limit) = match parts[0].0.rank {
            Rank::Crash => ("Crashes and hangs", 5),
            Rank::Wrong => ("Wrong verdicts and wrong CSS", 25),
            Rank::Unexplained => ("With no cause found", 3),
            Rank::Wording => ("Only the wording of a message", 4),
        };
        let (shown, rest) = parts.split_at(if verbose {
            parts.len()
        } else {
            parts.len().min(limit)
        });
        let _ = writeln!(text, "\n{} ({})", heading.bold(), grouped(size(parts)));
        text.extend(shown.iter().map(entry));
        if !rest.is_empty() {
            let (causes, cases) = (
                counted(rest.len(), "smaller group"),
                counted(size(rest), "failure"),
            );
            let _ = writeln!(text, "{INDENT}and {causes}, with {cases}");
        }
    }
    if text.contains(UNLOCKS) {
        text += "\nA cause alone unlocks those of its failures that no other cause stands in the way of.";
    }
    text + "\n"
}

fn size(parts: &[Part]) -> usize {
    parts.iter().map(|it| it.1.len()).sum()
}

/// A line for the title, and one for an example.
fn entry((cause, cases): &Part) -> String {
    let (number, count) = (format!("#{}", cause.number), grouped(cases.len()));
    let title = printable(&cause.title);
    let mut text = format!("{number:>4} {count:>6}  {}", title.bold());
    let _ = writeln!(
        text,
        "{}",
        figures(cause)
            .map_or(String::new(), |it| format!("  ({it})"))
            .dimmed()
    );
    if cause.rank <= Rank::Wrong {
        let _ = writeln!(
            text,
            "{INDENT}{}",
            printable(&in_a_line(example(cause, cases)))
        );
    }
    text
}

/// The cause's own example if it is among `cases`, or else the shortest of those.
pub(super) fn example<'a>(cause: &Cause<'a>, cases: &[&'a CaseResult]) -> &'a CaseResult {
    let order = |it: &&CaseResult| (!std::ptr::eq(*it, cause.example), it.input.len());
    cases
        .iter()
        .copied()
        .min_by_key(order)
        .unwrap_or(cause.example)
}

pub(super) fn figures(cause: &Cause) -> Option<String> {
    let Rate { pass, total } = cause.valid;
    let passes =
        (total > 0).then(|| format!("passes {} of {} valid", grouped(pass), grouped(total)));
    let unlocks = (cause.unlocks < cause.cases.len() && cause.rank <= Rank::Wrong)
        .then(|| format!("{UNLOCKS} {}", grouped(cause.unlocks)));
    let parts: Vec<_> = passes.into_iter().chain(unlocks).collect();
    (!parts.is_empty()).then(|| parts.join("; "))
}

/// An input and what became of it.
pub(super) fn in_a_line(case: &CaseResult) -> String {
    let is_prelude =
        |line: &&str| line.starts_with("@use") && line.contains("sass:") || line.starts_with("//");
    let lines = case
        .input
        .lines()
        .filter(|it| !it.trim().is_empty())
        .skip_while(is_prelude);
    let trim = match case.syntax {
        Syntax::Indented => str::trim_end,
        _ => str::trim,
    };
    let input = lines.map(trim).collect::<Vec<_>>().join("↵");
    let input = if input.is_empty() {
        &case.input
    } else {
        &input
    };
    let mode = match case.syntax {
        Syntax::Css => " (as CSS)",
        Syntax::Indented => " (indented)",
        Syntax::Scss => "",
    };
    format!("{}{mode}  →  {}", short(input), what_happened(case))
}

pub(super) fn what_happened(case: &CaseResult) -> String {
    let (Some(expected), Some(actual)) = (&case.expected, &case.actual) else {
        return short(&headline(case));
    };
    if let Some(error) = &actual.error {
        return short(error.trim_start().lines().next().unwrap_or_default());
    }
    if let Some(error) = case.due_error() {
        return format!("lacks the error: {}", short(triage::headline(error)));
    }
    let (Some(wanted), Some(given)) = (&expected.output, &actual.output) else {
        return headline(case);
    };
    let difference = css::compare(wanted, given).differences.into_iter().next();
    let (wanted, given) = match difference.filter(|_| case.subject.is_none()) {
        Some(difference) => (difference.expected, difference.actual),
        None => {
            let first_not_in = |one: &str, other: &str| {
                let mut lines = one
                    .lines()
                    .filter(|line| !other.lines().any(|it| it == *line));
                lines.next().map(str::to_owned)
            };
            (first_not_in(wanted, given), first_not_in(given, wanted))
        }
    };
    match (wanted, given) {
        (Some(wanted), Some(given)) => format!("gives {}, not {}", short(&given), short(&wanted)),
        (Some(wanted), None) => format!("lacks {}", short(&wanted)),
        (None, Some(given)) => format!("adds {}", short(&given)),
        (None, None) => headline(case),
    }
}

fn short(text: &str) -> String {
    let text = text.trim().replace('\n', "↵");
    match text.char_indices().nth(WIDTH) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

/// One cause in full.
pub(crate) fn one(cause: &Cause, verbose: bool) -> String {
    let title = printable(&cause.title);
    let mut text = format!("#{} {}\n", cause.number, title.bold());
    let figures = figures(cause)
        .map(|it| format!("; {it}"))
        .unwrap_or_default();
    let _ = writeln!(text, "{}{figures}", counted(cause.cases.len(), "failure"));
    if let Some(rule) = &cause.rule {
        let rule = format!("The rule is {}, at {}:{}.", rule.name, rule.path, rule.line);
        let _ = writeln!(text, "{}", printable(&rule));
    }
    let name = cause.example.name();
    let _ = writeln!(
        text,
        "\n{}: {}",
        printable(&name).bold(),
        headline(cause.example)
    );
    let _ = writeln!(text, "{}", describe(cause.example, Diff::Coloured));
    text + &names(
        &cause.cases,
        "",
        if verbose { usize::MAX } else { MAX_LISTED },
    )
}

fn names(cases: &[&CaseResult], indent: &str, limit: usize) -> String {
    let name = |case: &&CaseResult| format!("{indent}{}\n", printable(&case.name()));
    let text: String = cases.iter().take(limit).map(name).collect();
    match cases.len().saturating_sub(limit) {
        0 => text,
        more => format!(
            "{text}{indent}and {} more; --verbose names all\n",
            grouped(more)
        ),
    }
}

pub(crate) fn feature(support: &Support, triage: &Triage) -> String {
    let mut parts = triage.causes_of(|_| true);
    let whole = support.name.trim_end_matches(')');
    parts.retain(|(cause, _)| cause.features.iter().any(|it| it.starts_with(whole)));
    let causes: String = parts.iter().map(entry).collect();
    features([support].into_iter()) + if causes.is_empty() { "" } else { "\n" } + &causes
}

/// `blocked` counts the valid cases that fail for a cause in another feature.
pub(crate) fn features<'a>(rows: impl Iterator<Item = &'a Support> + Clone) -> String {
    let width = rows
        .clone()
        .map(|it| it.name.chars().count())
        .fold(7, usize::max);
    let row = |[name, level, valid, invalid, blocked]: [&str; 5]| {
        let line = format!("{name:width$}  {level:7}  {valid:>13}  {invalid:>11}  {blocked:>7}");
        line.trim_end().to_owned()
    };
    let mut text = format!(
        "{}\n",
        row(["feature", "works", "valid", "invalid", "blocked"]).bold()
    );
    for support in rows {
        let share = |Rate { pass, total }| match total {
            0 => String::new(),
            _ => format!("{}/{}", grouped(pass), grouped(total)),
        };
        let (valid, invalid) = (share(support.rates.valid), share(support.rates.invalid));
        let blocked = if support.blocked == 0 {
            String::new()
        } else {
            grouped(support.blocked)
        };
        let level = support.level.to_string();
        let _ = writeln!(
            text,
            "{}",
            row([
                &printable(&support.name),
                &level,
                &valid,
                &invalid,
                &blocked
            ])
        );
    }
    text
}

pub(crate) fn change(change: &Change, verbose: bool) -> String {
    let mut text = String::new();
    for (heading, turned) in [
        ("Newly failing", &change.newly_failing),
        ("Newly passing", &change.newly_passing),
    ] {
        let count: usize = turned.iter().map(|it| it.cases.len()).sum();
        let _ = writeln!(text, "{}: {}", heading.bold(), grouped(count));
        let limit = if verbose { usize::MAX } else { MAX_LISTED };
        for it in turned.iter().take(limit) {
            let _ = writeln!(
                text,
                "{:>11}  {}",
                grouped(it.cases.len()),
                printable(it.title)
            );
            text += &names(
                &it.cases,
                &format!("{INDENT}  "),
                if verbose { usize::MAX } else { 2 },
            );
        }
        if let more @ 1.. = turned.len().saturating_sub(limit) {
            let _ = writeln!(text, "{INDENT}and {}", counted(more, "smaller group"));
        }
    }
    if change.added + change.removed > 0 {
        let (added, removed) = (counted(change.added, "case"), grouped(change.removed));
        let _ = writeln!(
            text,
            "Not compared: {added} only in the later run, and {removed} only in the earlier"
        );
    }
    text
}

pub(super) fn rates(rates: Rates) -> String {
    let part = |(name, rate): (&str, Rate)| {
        Some(format!(
            "{} of {} {name}",
            percent(rate.percent())?,
            grouped(rate.total)
        ))
    };
    let parts = [("valid", rates.valid), ("invalid", rates.invalid)].into_iter();
    match parts.filter_map(part).collect::<Vec<_>>().join(" and ") {
        parts if parts.is_empty() => parts,
        parts => format!("right on {parts} inputs, with the wording of messages aside\n"),
    }
}

pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        grouped(count),
        if count == 1 { "" } else { "s" }
    )
}
