//! Results for CI systems: JUnit, TAP and GitHub annotations.

use std::collections::BTreeMap;
use std::fmt::Write;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::{Diff, describe, headline};
use crate::corpus::yaml::scalar;
use crate::run::{CaseResult, Corpus, Results, Status};
use crate::text::{Error, printable};

/// GitHub shows only the first few annotations of a step, so more would only fill the log.
const MAX_ANNOTATIONS: usize = 50;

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
            Corpus::Ours => for_xml(&result.area),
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
            let _ = writeln!(text, "  ---\n  message: {message}\n  details: |");
            text.extend(details.lines().map(|line| format!("  {line}\n")));
            text.push_str("  ...\n");
        }
    }
    text
}

/// Workflow commands, which put each failure on its case's line.
pub(crate) fn github(results: &Results) -> String {
    let data = |text: &str| printable(text).replace('%', "%25").replace('\n', "%0A");
    let property = |text: &str| data(text).replace(':', "%3A").replace(',', "%2C");
    let annotation = |result: &CaseResult| {
        format!(
            "::error file={},line={},title={}::{}\n",
            property(&result.path),
            result.line,
            property(&result.name()),
            data(&format!(
                "{}\n{}",
                summary(result),
                describe(result, Diff::Plain).trim_end()
            ))
        )
    };
    let mut failures = results
        .results
        .iter()
        .filter(|it| it.status.fails_the_run());
    let text: String = failures
        .by_ref()
        .take(MAX_ANNOTATIONS)
        .map(annotation)
        .collect();
    match failures.count() {
        0 => text,
        more => format!("{text}::error::{more} more failures have no annotation\n"),
    }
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
