//! The report that a person reads after a run: failures, then a summary by area.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::Path;

use colored::Colorize;

use super::{Diff, causes, describe, headline};
use crate::run::{CaseResult, Corpus, Results, Status};
use crate::text::{printable, shell_words, slashed};
use crate::triage::{Rates, Triage};

/// More failures than this are shown by their causes, unless `verbose`.
const MAX_DETAILED: usize = 10;
/// How many newly passing cases are named, unless `verbose`.
const MAX_FIXED: usize = 20;

/// Whether a run has too many failures to show each.
pub(crate) fn is_long(results: &Results) -> bool {
    let mut failures = results.results.iter().filter(|it| it.status.is_failure());
    failures.nth(MAX_DETAILED).is_some()
}

/// A run that [`is_long`] needs its `triage`. `saved` is the file that its results go to.
pub(crate) fn terminal(
    results: &Results,
    triage: Option<&Triage>,
    saved: Option<&Path>,
    verbose: bool,
) -> String {
    // The short lines come first, so that they don't scroll the details away.
    let others = results.results.iter().filter(|it| !it.status.is_failure());
    let mut others = others.filter(|it| verbose || it.status == Status::Fixed);
    let named = others
        .by_ref()
        .take(if verbose { usize::MAX } else { MAX_FIXED });
    let mut text: String = named.map(heading).collect();
    if let more @ 1.. = others.count() {
        let _ = writeln!(
            text,
            "and {more} more that pass, though they are listed as failing"
        );
    }
    if !text.is_empty() {
        text.push('\n');
    }
    let triage = triage.filter(|_| is_long(results));
    if verbose || triage.is_none() {
        for result in results.results.iter().filter(|it| it.status.is_failure()) {
            let _ = writeln!(
                text,
                "{}{}",
                heading(result),
                describe(result, Diff::Coloured)
            );
        }
        text += &table(results);
    }
    if let Some(triage) = triage {
        text += &causes::list(
            results,
            &triage.causes_of(|it| it.status.is_failure()),
            false,
        );
        let next = match saved {
            Some(path) => shell_words(["sass-conform", "triage", &slashed(path), "--cause", "1"]),
            None => "with --json FILE, sass-conform triage FILE --cause 1".to_owned(),
        };
        let _ = writeln!(
            text,
            "--verbose shows each failure. For one cause in full: {}",
            printable(&next)
        );
    }
    text + &kinds(results) + &totals(results)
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
            let name = match result.erratum() {
                Some(_) => "errata, done as Dart Sass does and left out of rates".to_owned(),
                None => result.kind.map_or(cause, |kind| kind.describe().to_owned()),
            };
            let kind = result.kind.filter(|_| result.erratum().is_none());
            *counts.entry((kind.is_none(), kind, name)).or_default() += 1;
        }
        let counts: Vec<_> = counts
            .iter()
            .map(|((.., name), count)| format!("{count} {name}"))
            .collect();
        if !counts.is_empty() {
            let _ = writeln!(text, "{label}: {}", counts.join(", "));
        }
    }
    match results
        .results
        .iter()
        .any(|it| it.bare_status().is_failure())
    {
        true => text + &causes::rates(Rates::of(&results.results)),
        false => text,
    }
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
    let who = who.title() + &protocol.unwrap_or_default();
    let who = who
        + &results
            .edition
            .as_ref()
            .map_or(String::new(), |it| format!(", edition {it}"));
    format!(
        "{}: {} in {:.1} s\n",
        printable(&who),
        counts.bold(),
        results.seconds
    )
}
