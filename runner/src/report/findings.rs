//! What `fuzz` found, for the terminal.

use std::path::Path;

use colored::Colorize;

use super::failure::{cut, shortened};
use crate::generate::fuzz::{Report, Tally};
use crate::text::printable;

pub(crate) fn findings(report: &Report, baseline: Option<&Path>) -> String {
    let name = &report.implementation.name;
    let mut text = String::new();
    for finding in &report.findings {
        let unshrunk = if finding.shrunk {
            ""
        } else {
            ", not fully shrunk"
        };
        let lines = [
            (
                "input",
                match report.oracle {
                    Some(_) => {
                        let others = finding
                            .files
                            .iter()
                            .map(|(path, text)| format!("\n<===> {path}\n{}", text.trim_end()));
                        finding.input.trim_end().to_owned() + &others.collect::<String>()
                    }
                    None => format!(
                        "{:?} ({}, {})",
                        finding.input,
                        finding.subject,
                        finding.syntax.extension()
                    ),
                },
            ),
            (
                report.oracle.as_ref().map_or("the spec", |it| &it.name),
                finding.expected.clone(),
            ),
            (name, finding.actual.clone()),
            ("reproduce", finding.command.clone().unwrap_or_default()),
            (
                "note",
                match finding.is_against_the_oracle() {
                    true => format!("this is a bug of the oracle, not of {name}"),
                    false => String::new(),
                },
            ),
        ];
        let heading = match report.oracle {
            Some(_) => format!("{}, seen {}×{unshrunk}", finding.cause, finding.count),
            None => format!(
                "in {} ({}), seen {}×{unshrunk}",
                finding.rule, finding.place, finding.count
            ),
        };
        text += &format!(
            "{} {}\n",
            finding.kind.name().red().bold(),
            cut(&printable(&heading), 0)
        );
        for (label, line) in lines.into_iter().filter(|it| !it.1.is_empty()) {
            let line = printable(&line);
            let shown: Vec<_> = match label {
                // A part of a command is of no use.
                "reproduce" => line.split('\n').map(str::to_owned).collect(),
                _ => shortened(line.split('\n').map(|it| cut(it, 0))).collect(),
            };
            let (label, shown) = (printable(label), shown.join("\n              "));
            text += &format!("  {label:>10}  {shown}\n");
        }
        text += "\n";
    }
    let summary = format!(
        "{name} {}, seed {}, {:.1} s: {}\n",
        report.implementation.version,
        report.seed,
        report.seconds,
        fuzz_counts(report.tally, report.findings.len())
    );
    let unused = report
        .baseline
        .iter()
        .filter(|it| it.hits == 0)
        .map(|it| it.line.to_string());
    if let (Some(path), unused @ [_, ..]) = (baseline, &unused.collect::<Vec<_>>()[..]) {
        let note = format!(
            "{}: unused in this search are the entries at lines {}\n",
            path.display(),
            unused.join(", ")
        );
        text += &printable(&note);
    }
    if report.tally.unexamined > 0 {
        text += "More --seconds would shrink more, and --inputs N shrinks all that it finds.\n";
    }
    text + &printable(&summary)
}

pub(crate) fn fuzz_counts(tally: Tally, findings: usize) -> String {
    let parts = [
        (tally.valid, "valid"),
        (tally.inconclusive, "inconclusive"),
        (tally.known, "known"),
        (tally.avoided, "more avoided"),
        (tally.unconfirmed, "unconfirmed"),
        (tally.unexplained, "unexplained"),
        (tally.unexamined, "more not yet shrunk"),
    ];
    let parts = parts
        .iter()
        .filter(|it| it.0 > 0)
        .map(|(count, name)| format!(", {count} {name}"));
    let plural = if findings == 1 { "" } else { "s" };
    format!(
        "{findings} finding{plural} in {} inputs{}",
        tally.inputs,
        parts.collect::<String>()
    )
}
