//! The report that a person reads after a run: failures, then a summary by area.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use colored::Colorize;

use super::{Diff, describe, headline};
use crate::run::{CaseResult, Corpus, Results, Status};
use crate::text::printable;

/// How many failures are shown in full unless `verbose`. The others get a line each.
const MAX_DETAILED: usize = 20;

pub(crate) fn terminal(results: &Results, verbose: bool) -> String {
    let mut text = String::new();
    let failures = results.results.iter().filter(|it| it.status.is_failure());
    let detailed: Vec<_> = failures
        .clone()
        .take(if verbose { usize::MAX } else { MAX_DETAILED })
        .collect();
    // The short lines come first, so that they don't scroll the details away.
    let others = results.results.iter().filter(|it| !it.status.is_failure());
    let others = others.filter(|it| verbose || it.status == Status::Fixed);
    for result in failures.clone().skip(detailed.len()).chain(others) {
        text += &heading(result);
    }
    if !text.is_empty() {
        text.push('\n');
    }
    for result in &detailed {
        let _ = writeln!(
            text,
            "{}{}",
            heading(result),
            describe(result, Diff::Coloured)
        );
    }
    if let more @ 1.. = failures.count() - detailed.len() {
        let _ = writeln!(
            text,
            "{more} more failures are named above; --verbose shows all in full.\n"
        );
    }
    text + &table(results) + &kinds(results) + &totals(results)
}

fn heading(result: &CaseResult) -> String {
    let label = result.status.to_string().to_uppercase();
    let label = match result.status {
        Status::Pass => label.green(),
        status if status.is_failure() => label.red().bold(),
        _ => label.yellow(),
    };
    let name = printable(&result.name()).into_owned();
    match headline(result).as_str() {
        "" => format!("{label} {name}\n"),
        headline => format!("{label} {}: {headline}\n", name.bold()),
    }
}

fn table(results: &Results) -> String {
    let statuses: Vec<_> = results.count_by_status().into_keys().collect();
    let corpora: BTreeSet<_> = results.results.iter().map(|it| it.corpus).collect();
    let mut areas = BTreeMap::<_, BTreeMap<Status, usize>>::new();
    for result in &results.results {
        let counts = areas.entry((result.corpus, &result.area)).or_default();
        *counts.entry(result.status).or_default() += 1;
    }
    let label = |(corpus, area): &(Corpus, &String)| match corpus {
        Corpus::Official if corpora.len() > 1 => format!("sass-spec {}", printable(area)),
        _ => printable(area).into_owned(),
    };
    let width = areas
        .keys()
        .map(|it| label(it).chars().count())
        .fold(4, usize::max);
    let row = |label: &str, cell: &dyn Fn(Status) -> String| {
        let cells = statuses
            .iter()
            .map(|status| format!("  {:>1$}", cell(*status), status.to_string().len().max(5)));
        let padding = " ".repeat(width - label.chars().count());
        format!("{label}{padding}{}", cells.collect::<String>().trim_end())
    };
    let mut text = format!("{}\n", row("area", &|status| status.to_string()).bold());
    for (area, counts) in &areas {
        let count = |status| counts.get(&status).map_or(String::new(), usize::to_string);
        let _ = writeln!(text, "{}", row(&label(area), &count));
    }
    text + "\n"
}

/// Failures by kind, since most compilers don't aim for the wording of Dart Sass.
fn kinds(results: &Results) -> String {
    let mut text = String::new();
    for (status, label) in [
        (Status::Fail, "failures"),
        (Status::KnownFailure, "known failures"),
    ] {
        let mut counts = BTreeMap::<_, usize>::new();
        let of_status = results.results.iter().filter(|it| it.status == status);
        for result in of_status {
            let cause = result.bare_status().to_string();
            let name = result.kind.map_or(cause, |kind| kind.describe().to_owned());
            *counts
                .entry((result.kind.is_none(), result.kind, name))
                .or_default() += 1;
        }
        let counts: Vec<_> = counts
            .iter()
            .map(|((.., name), count)| format!("{count} {name}"))
            .collect();
        if !counts.is_empty() {
            let _ = writeln!(text, "{label}: {}", counts.join(", "));
        }
    }
    let count = |wanted: &dyn Fn(&CaseResult) -> bool| {
        results.results.iter().filter(|it| wanted(it)).count()
    };
    if let wording @ 1.. = count(&|it| it.kind.is_some_and(|kind| kind.is_wording())) {
        let passed = count(&|it| it.bare_status() == Status::Pass);
        let judged = passed + count(&|it| it.bare_status().is_failure());
        // Rounded down, so that only a clean run shows 100%.
        let rate = |count: usize| (count * 1000 / judged.max(1)) as f64 / 10.0;
        let (exact, loose) = (rate(passed), rate(passed + wording));
        let _ = writeln!(
            text,
            "{exact:.1}% pass, or {loose:.1}% with the wording of messages aside"
        );
    }
    text
}

fn totals(results: &Results) -> String {
    let mut counts = results.count_by_status();
    counts.entry(Status::Pass).or_default();
    counts.entry(Status::Fail).or_default();
    let count = |(status, count): (Status, usize)| {
        let words = match status {
            Status::Pass => "passed",
            Status::Fail => "failed",
            Status::Crash => "crashed",
            Status::Timeout => "timed out",
            Status::KnownFailure => "known to fail",
            Status::Fixed => "newly passing",
            Status::Todo => "to do",
            Status::Skip => "skipped",
            Status::Error => "not judged",
        };
        format!("{count} {words}")
    };
    let counts = counts.into_iter().map(count).collect::<Vec<_>>().join(", ");
    let counts = if results.is_success() {
        counts.green()
    } else {
        counts.red()
    };
    let who = &results.implementation;
    let protocol = who.protocol.as_ref().map(|it| format!(" ({it})"));
    let who =
        format!("{} {}", who.name, who.version).trim().to_owned() + &protocol.unwrap_or_default();
    format!(
        "{}: {} in {:.1} s\n",
        printable(&who),
        counts.bold(),
        results.seconds
    )
}
