//! Results for CI systems: JUnit, TAP and GitHub annotations.

use std::collections::BTreeMap;
use std::fmt::Write;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::causes::{counted, example};
use super::{Diff, describe, headline};
use crate::corpus::yaml::scalar;
use crate::run::{CaseResult, Corpus, Results, Status};
use crate::text::{Error, printable};
use crate::triage::Triage;

/// GitHub shows no more of a step's errors.
const MAX_ANNOTATIONS: usize = 10;

/// A test suite per area. What is known, to do or skipped counts as skipped.
pub(crate) fn junit(results: &Results) -> Result<String, Error> {
    let mut suites = BTreeMap::new();
    for result in &results.results {
        let mut status = match result.status {
            Status::Pass => TestCaseStatus::success(),
            Status::Fail | Status::Fixed => TestCaseStatus::non_success(NonSuccessKind::Failure),
            Status::Crash | Status::Timeout | Status::Error => {
                TestCaseStatus::non_success(NonSuccessKind::Error)
            }
            Status::KnownFailure | Status::Todo | Status::Skip => TestCaseStatus::skipped(),
        };
        status
            .set_type(result.status.to_string())
            .set_message(for_xml(&summary(result)));
        if result.status.fails_the_run() {
            status.set_description(for_xml(&describe(result, Diff::Plain)));
        }
        let area = match result.corpus {
            Corpus::Ours | Corpus::Projects => for_xml(&result.area),
            Corpus::Official => format!("sass-spec.{}", for_xml(&result.area)),
        };
        let mut case = TestCase::new(for_xml(&result.name()), status);
        case.set_classname(area.clone());
        let suite = suites
            .entry(area.clone())
            .or_insert_with(|| TestSuite::new(area));
        suite.add_test_case(case);
    }
    let mut report = Report::new(for_xml(&results.implementation.name));
    report.add_test_suites(suites.into_values());
    report.set_time(std::time::Duration::from_secs_f64(results.seconds));
    report
        .to_string()
        .map_err(|cause| Error::new(format!("JUnit: {cause}")))
}

/// Text with nothing that XML 1.0 forbids.
fn for_xml(text: &str) -> String {
    printable(text).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}

/// TAP version 13. A known failure is a `TODO`.
pub(crate) fn tap(results: &Results) -> String {
    let escape = |text: &str| {
        printable(text)
            .replace('\\', "\\\\")
            .replace('#', "\\#")
            .replace('\n', " ")
    };
    let mut text = format!("TAP version 13\n1..{}\n", results.results.len());
    for (number, result) in (1..).zip(&results.results) {
        let (verdict, directive) = match result.status {
            Status::Pass => ("ok", String::new()),
            Status::Skip | Status::Todo => ("ok", format!(" # SKIP {}", escape(&summary(result)))),
            Status::KnownFailure => ("not ok", format!(" # TODO {}", escape(&summary(result)))),
            _ => ("not ok", String::new()),
        };
        let _ = writeln!(
            text,
            "{verdict} {number} - {}{directive}",
            escape(&result.name())
        );
        if result.status.fails_the_run() {
            let (message, details) = (scalar(&summary(result)), describe(result, Diff::Plain));
            let _ = writeln!(text, "  ---\n  message: {message}");
            // Readers take a line of three dots for the end, however it is indented.
            if details
                .lines()
                .any(|it| it.trim_start().starts_with("...") || it.trim() == "---")
            {
                let _ = writeln!(text, "  details: {}", scalar(&details));
            } else {
                text.push_str("  details: |\n");
                text.extend(details.lines().map(|line| format!("  {line}\n")));
            }
            text.push_str("  ...\n");
        }
    }
    text
}

/// Workflow commands that put each failure on its case's line, or each cause on its example's if
/// there are many. Then `report`, in which nothing is taken for a command.
pub(crate) fn github(results: &Results, triage: Option<&Triage>, report: &str) -> String {
    let data = |text: &str| printable(text).replace('%', "%25").replace('\n', "%0A");
    let property = |text: &str| data(text).replace(':', "%3A").replace(',', "%2C");
    let annotation = |title: &str, result: &CaseResult| {
        let details = describe(result, Diff::Plain);
        let message = format!("{}\n{}", summary(result), details.trim_end());
        let (file, line) = (property(&result.path), result.line);
        format!(
            "::error file={file},line={line},title={}::{}\n",
            property(title),
            data(&message)
        )
    };
    let failing = || {
        results
            .results
            .iter()
            .filter(|it| it.status.fails_the_run())
    };
    let mut all = Vec::new();
    match triage.filter(|_| failing().count() > MAX_ANNOTATIONS) {
        Some(triage) => {
            for (cause, cases) in triage.causes_of(|it| it.status.is_failure()) {
                let title = format!("{} ({})", cause.title, counted(cases.len(), "failure"));
                all.push((title, example(cause, &cases), cases.len()));
            }
            let fixed: Vec<_> = failing().filter(|it| it.status == Status::Fixed).collect();
            let title = format!(
                "{} that the baseline lists",
                counted(fixed.len(), "newly passing case")
            );
            all.extend(fixed.first().map(|it| (title, *it, fixed.len())));
        }
        None => all.extend(failing().map(|it| (it.name(), it, 1))),
    }
    let rest = all.split_off(if all.len() > MAX_ANNOTATIONS {
        MAX_ANNOTATIONS - 1
    } else {
        all.len()
    });
    let mut text: String = all.iter().map(|it| annotation(&it.0, it.1)).collect();
    if let more @ 1.. = rest.iter().map(|it| it.2).sum::<usize>() {
        let _ = writeln!(text, "::error::{more} more failures have no annotation");
    }
    // The report can't hold a digest of itself.
    let token = sha1_smol::Sha1::from(report).digest();
    format!("{text}::stop-commands::{token}\n{report}::{token}::\n")
}

fn summary(result: &CaseResult) -> String {
    match result
        .reason
        .clone()
        .unwrap_or_else(|| headline(result))
        .as_str()
    {
        "" => result.status.to_string(),
        detail => format!("{}: {detail}", result.status),
    }
}
