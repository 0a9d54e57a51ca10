//! The overview for use elsewhere: badges, JSON and Markdown.

use std::fmt::Write;

use serde_json::{Value, json};

use super::diagnosis::{Diagnosis, Shown};
use super::files::Files;
use super::overview::{Compiler, Line, OnCorpus, Overview, Score};
use crate::report::board::Board;
use crate::report::marks::grouped;
use crate::run::{Corpus, Status};
use crate::text::{Error, printable};

/// How many causes of one implementation's changes are named.
const MAX_CAUSES: usize = 10;

/// Writes the three kinds of file, and gives the Markdown.
pub(super) fn write(
    files: &mut Files,
    overview: &Overview,
    diagnosis: &Diagnosis,
    board: &Board,
) -> Result<String, Error> {
    for compiler in &overview.compilers {
        files.render(
            &format!("badges/{}.svg", compiler.entry.id),
            "badge.svg",
            badge(compiler),
        )?;
    }
    files.json("summary.json", &document(overview))?;
    let markdown = markdown(overview, diagnosis, board);
    files.write("summary.md", &markdown);
    Ok(markdown)
}

fn badge(compiler: &Compiler) -> Value {
    let entry = compiler.entry;
    let part = |it: &OnCorpus| {
        let name = if it.corpus == Corpus::Official {
            "sass-spec"
        } else {
            "cases"
        };
        let share = if it.is_partial {
            format!(" ({} only)", grouped(it.cases))
        } else {
            String::new()
        };
        format!("{name}{share}: {}", cell(&it.score))
    };
    let parts: Vec<_> = compiler.corpora.iter().map(part).collect();
    let rates = compiler
        .corpora
        .iter()
        .filter_map(|it| it.score.rates.valid.percent().or(it.score.tally.rate()));
    let (message, colour) = match rates.reduce(f64::min) {
        Some(_) if compiler.corpora.iter().any(|it| it.is_partial) => {
            (format!("partial run · {}", parts.join(" · ")), "#6a737d")
        }
        None => ("not run".to_owned(), "#6a737d"),
        Some(95.0..) => (parts.join(" · "), "#1a7f37"),
        Some(75.0..) => (parts.join(" · "), "#9a6700"),
        Some(_) => (parts.join(" · "), "#b5362f"),
    };
    let name = if compiler.ran {
        &entry.name
    } else {
        &entry.title
    };
    let label = printable(format!("{name} {}", entry.version).trim_end()).into_owned();
    // The template fits each text to its width, so an estimate will do.
    let part = |text: String| json!({"width": text.chars().count() * 13 / 2 + 12, "text": text});
    json!({"label": part(label), "message": part(message), "colour": colour})
}

fn document(overview: &Overview) -> Value {
    let compiler = |(column, compiler): (usize, &Compiler)| {
        let figures = |line: &Line| {
            let tally = &line.scores[column].tally;
            json!({
                "rate": tally.rate(),
                "rate_with_wording": tally.strict_rate(),
                "valid": line.scores[column].rates.valid,
                "invalid": line.scores[column].rates.invalid,
                "counts": tally,
            })
        };
        let entry = compiler.entry;
        let mut about = json!(entry);
        about["totals"] = json!({});
        for table in &overview.tables {
            let group = json!(table.group).as_str().unwrap_or_default().to_owned();
            about["totals"][&group] = figures(&table.total);
            about["areas"][&group] = table
                .areas
                .iter()
                .map(|line| (line.area, figures(line)))
                .collect();
        }
        if let Some(change) = &compiler.change {
            about["newly_failing"] = change.newly_failing.into();
            about["newly_passing"] = change.newly_passing.into();
        }
        about.as_object_mut().map(|it| it.remove("marks"));
        about
    };
    let compilers = overview.compilers.iter().enumerate().map(compiler);
    json!({"format": 1, "compilers": compilers.collect::<Value>()})
}

/// What has changed for one implementation since its baseline, or else since its last run, and why.
fn changes(compiler: &Compiler, causes: &[Shown], statuses: Vec<(Status, bool)>) -> Option<String> {
    let fixed = statuses.iter().filter(|it| it.0 == Status::Fixed).count();
    let has_baseline = fixed > 0 || statuses.contains(&(Status::KnownFailure, false));
    let (since, passing, count): (_, _, fn(&Shown) -> usize) = match &compiler.change {
        _ if has_baseline => ("its baseline", fixed, |it| it.unlisted),
        change => ("its last run", change.as_ref()?.newly_passing, |it| {
            it.since_last_run
        }),
    };
    let mut causes: Vec<_> = causes.iter().filter(|it| count(it) > 0).collect();
    causes.sort_by_key(|it| (it.rank, std::cmp::Reverse(count(it))));
    let (title, failing) = (
        literal(&compiler.entry.title),
        causes.iter().map(|it| count(it)).sum::<usize>(),
    );
    let mut text = format!(
        "**{title}**, against {since}: {failing} newly failing, {passing} newly passing\n\n"
    );
    for cause in causes.iter().take(MAX_CAUSES) {
        let _ = writeln!(
            text,
            "- {}: {}",
            grouped(count(cause)),
            literal(&cause.title)
        );
    }
    if let more @ 1.. = causes.len().saturating_sub(MAX_CAUSES) {
        let _ = writeln!(text, "- and {more} smaller groups");
    }
    Some(text + if causes.is_empty() { "" } else { "\n" })
        .filter(|_| failing + passing > 0 || has_baseline)
}

fn markdown(overview: &Overview, diagnosis: &Diagnosis, board: &Board) -> String {
    let mut text = format!("## Sass conformance, {} UTC\n\n", overview.date);
    for (column, compiler) in overview.compilers.iter().enumerate() {
        let results = board.rows.iter().filter_map(|row| row.results[column]);
        let statuses = results
            .map(|it| (it.status, it.erratum().is_some()))
            .collect();
        text.extend(changes(compiler, &diagnosis.causes[column], statuses));
    }
    text += "| Implementation | Version |";
    text.extend(
        overview
            .tables
            .iter()
            .map(|table| format!(" {} |", table.title)),
    );
    let _ = writeln!(
        text,
        " Notes |\n| --- | --- |{} --- |",
        " ---: |".repeat(overview.tables.len())
    );
    for (
        column,
        Compiler {
            entry,
            change,
            corpora,
            compiles,
            ..
        },
    ) in overview.compilers.iter().enumerate()
    {
        let _ = write!(
            text,
            "| {} | {} |",
            literal(&entry.title),
            literal(&entry.version)
        );
        text.extend(
            overview
                .tables
                .iter()
                .map(|table| format!(" {} |", cell(&table.total.scores[column]))),
        );
        let change = change.as_ref().map(|it| {
            format!(
                "{} newly failing, {} newly passing",
                it.newly_failing, it.newly_passing
            )
        });
        let remarks: Vec<_> = change
            .into_iter()
            .chain(
                (compiles[0] > 0)
                    .then(|| format!("compiles {} of {} projects", compiles[1], compiles[0])),
            )
            .chain(
                corpora
                    .iter()
                    .any(|it| it.is_partial)
                    .then(|| "a partial run".to_owned()),
            )
            .chain(entry.problem.as_deref().map(literal))
            .collect();
        let _ = writeln!(text, " {} |", remarks.join("; "));
    }
    text + "\nA rate is the share of valid or of invalid inputs that get the right outcome, wording aside.\n"
}

fn cell(score: &Score) -> String {
    let rates = [(&score.valid, "valid"), (&score.invalid, "invalid")];
    let rates: Vec<_> = rates
        .iter()
        .filter_map(|(rate, name)| Some(format!("{} {name}", rate.as_ref()?)))
        .collect();
    if rates.is_empty() {
        "not run".to_owned()
    } else {
        rates.join(", ")
    }
}

/// Text that Markdown shows as it is, on one line of a table.
fn literal(text: &str) -> String {
    let escape = |c: char| match c {
        '\n' => " ".to_owned(),
        '.' | '-' | ',' | ';' => c.to_string(),
        _ if c.is_ascii_punctuation() => format!("\\{c}"),
        _ => c.to_string(),
    };
    printable(text).chars().map(escape).collect()
}
