//! The overview for use elsewhere: badges, JSON and Markdown.

use std::fmt::Write;

use serde_json::{Value, json};

use super::files::Files;
use super::overview::{Compiler, Line, Overview, Score};
use crate::report::marks::{Group, Tally, percent};
use crate::text::{Error, printable};

/// Writes the three kinds of file, and gives the Markdown.
pub(super) fn write(files: &mut Files, overview: &Overview) -> Result<String, Error> {
    for compiler in &overview.compilers {
        files.render(
            &format!("badges/{}.svg", compiler.entry.id),
            "badge.svg",
            badge(compiler),
        )?;
    }
    files.json("summary.json", &document(overview))?;
    let markdown = markdown(overview);
    files.write("summary.md", &markdown)?;
    Ok(markdown)
}

fn badge(compiler: &Compiler) -> Value {
    let entry = compiler.entry;
    let rate = |group| entry.totals.get(&group).and_then(Tally::rate);
    let rates = [
        ("Sass", rate(Group::Sass)),
        ("CSS", rate(Group::Css)),
        ("sass-spec", rate(Group::Official)),
    ];
    let parts: Vec<_> = rates
        .iter()
        .filter_map(|(name, rate)| Some(format!("{name} {}", percent(*rate)?)))
        .collect();
    let (message, colour) = match rates.iter().filter_map(|it| it.1).reduce(f64::min) {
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

fn markdown(overview: &Overview) -> String {
    let mut text = format!(
        "## Sass conformance, {} UTC\n\n| Compiler | Version |",
        overview.date
    );
    text.extend(
        overview
            .tables
            .iter()
            .map(|table| format!(" {} |", table.title)),
    );
    let _ = writeln!(
        text,
        " Since its last run |\n| --- | --- |{} --- |",
        " ---: |".repeat(overview.tables.len())
    );
    for (column, Compiler { entry, change, .. }) in overview.compilers.iter().enumerate() {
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
            .chain(entry.problem.as_deref().map(literal))
            .collect();
        let _ = writeln!(text, " {} |", remarks.join("; "));
    }
    text + "\nA rate in brackets counts the wording of messages too.\n"
}

fn cell(score: &Score) -> String {
    match (&score.rate, &score.strict) {
        (Some(rate), Some(strict)) if rate != strict => format!("{rate} ({strict})"),
        (Some(rate), _) => rate.clone(),
        (None, _) => "not run".to_owned(),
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
