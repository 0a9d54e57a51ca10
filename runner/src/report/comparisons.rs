//! What `compare` and `reduce` found, for the terminal.

use std::collections::BTreeMap;
use std::fmt::Write;

use colored::Colorize;

use super::failure::{cut, shortened};
use super::marks::grouped;
use crate::compare::{Compared, Comparisons, Contrast, Duel, Standing};
use crate::compiler::{Failure, Output};
use crate::css::Group;
use crate::run::Status;
use crate::shrink::File;
use crate::text::printable;

/// How many groups of differences are shown for an entry, unless `verbose`.
const MAX_GROUPS: usize = 5;
const MAX_ERROR_LINES: usize = 8;

pub(crate) fn comparisons(all: &Comparisons, verbose: bool) -> String {
    let mut text = String::new();
    let is_news =
        |it: &&Compared| it.status > Standing::Equivalent && (verbose || it.baseline.is_none());
    for result in all.results.iter().filter(is_news) {
        let _ = writeln!(
            text,
            "{} {}",
            result.status.to_string().to_uppercase().red().bold(),
            printable(&result.name).bold()
        );
        let errors = [
            (&all.implementation, &result.error),
            (&all.oracle, &result.oracle_error),
        ];
        for (who, error) in errors
            .into_iter()
            .filter(|_| result.status != Standing::Different)
        {
            let error = error.as_deref().unwrap_or("compiles it");
            let lines = error
                .lines()
                .take(if verbose { usize::MAX } else { MAX_ERROR_LINES });
            text += &labelled(&who.title(), &lines.collect::<Vec<_>>().join("\n"));
        }
        text += &differences(&result.differences, verbose);
        if let Some(command) = &result.command {
            let more = if result.differences.len() > 1 {
                " [--difference N]"
            } else {
                ""
            };
            let _ = writeln!(
                text,
                "  {} {}{}",
                "reduce".dimmed(),
                printable(command),
                more.dimmed()
            );
        }
        text.push('\n');
    }
    text + &table(all) + &totals(all)
}

fn differences(groups: &[Group], verbose: bool) -> String {
    let mut text = String::new();
    let shown = if verbose { groups.len() } else { MAX_GROUPS };
    for (number, group) in (1..).zip(groups).take(shown) {
        let shape = if group.shape.is_empty() {
            String::new()
        } else {
            format!(" ({})", printable(&group.shape))
        };
        let _ = writeln!(
            text,
            "  {number}. {} × {}{shape}",
            grouped(group.count),
            group.kind.describe()
        );
        for example in &group.examples {
            let _ = writeln!(
                text,
                "       {}",
                cut(&printable(&example.to_string()).replace('\n', " "), 0)
            );
        }
    }
    if let more @ 1.. = groups.len().saturating_sub(shown) {
        let _ = writeln!(text, "  and {more} more; --verbose shows all");
    }
    text
}

fn table(all: &Comparisons) -> String {
    let names = all.results.iter().map(|it| it.name.chars().count());
    let width = names.fold(5, usize::max).min(60);
    let mut text = format!(
        "{}\n",
        format!(
            "{:width$}  {:10}  {:>8}  {:>8}",
            "entry", "status", "time", "oracle's"
        )
        .bold()
    );
    for result in &all.results {
        let status = format!("{:10}", result.status.to_string());
        let status = if result.status > Standing::Equivalent {
            status.red()
        } else {
            status.green()
        };
        let cosmetic = result
            .cosmetic
            .iter()
            .map(|(kind, count)| format!("{kind} {}", grouped(*count)));
        let mut notes: Vec<_> = cosmetic.collect();
        if let Some(first) = notes.first_mut() {
            first.insert_str(0, "spelled otherwise: ");
        }
        match result.baseline {
            Some(Status::Fixed) => notes.insert(0, "but the baseline lists it".to_owned()),
            Some(_) => notes.insert(0, "known".to_owned()),
            None => {}
        }
        let (name, time, oracle) = (
            printable(&result.name),
            result.seconds,
            result.oracle_seconds,
        );
        let row = format!(
            "{name:width$}  {status}  {time:>6.2} s  {oracle:>6.2} s  {}",
            notes.join(", ")
        );
        let _ = writeln!(text, "{}", row.trim_end());
    }
    text
}

fn totals(all: &Comparisons) -> String {
    let mut counts = BTreeMap::<_, usize>::new();
    all.results
        .iter()
        .for_each(|it| *counts.entry(it.status).or_default() += 1);
    let counts: Vec<_> = counts
        .iter()
        .map(|(status, count)| format!("{count} {status}"))
        .collect();
    let sides = format!(
        "{} against {}",
        all.implementation.title(),
        all.oracle.title()
    );
    format!("\n{}: {}\n", printable(&sides), counts.join(", ").bold())
}

/// The files of a case, and what each side makes of them.
pub(crate) fn reduced(duel: Duel, files: &[File], contrast: &Contrast) -> String {
    let outcome = |compiled: &Result<Output, Failure>| match compiled {
        Ok(output) if output.css.trim().is_empty() => "(accepts it, and prints no CSS)".to_owned(),
        Ok(output) => output.css.clone(),
        Err(failure) => failure.to_string(),
    };
    let mut text: String = files
        .iter()
        .map(|(path, text)| labelled(path, text))
        .collect();
    for (driver, compiled) in [
        (duel.oracle, &contrast.expected),
        (duel.compiler, &contrast.actual),
    ] {
        text += &labelled(
            format!("{} {}", driver.name, driver.version).trim(),
            &outcome(compiled),
        );
    }
    text
}

fn labelled(label: &str, text: &str) -> String {
    let text = printable(text);
    let lines = shortened(text.trim_end().lines().map(|it| cut(it, 0)));
    let lines: String = lines.map(|it| format!("    {it}\n")).collect();
    format!("  {}\n{lines}", printable(label).dimmed())
}
