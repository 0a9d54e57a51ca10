//! `make check-triage`: causes on the official suite.

use std::collections::HashSet;

use serde_json::Value;

use crate::{given, list, planted, quoted, run, run_with, text};

/// A run of the suite, what it printed, and its causes.
fn triaged(compiler: &str, faults: &str) -> (Value, String, Vec<Value>) {
    let (results, printed) = run_with(&format!("{} -c {compiler}", given("SASS_SPEC")), faults);
    let saved = tempfile::Builder::new().suffix(".json").tempfile().unwrap();
    std::fs::write(&saved, results.to_string()).unwrap();
    let (triage, _) = run(&format!("triage {}", quoted(saved.path())));
    (results, printed, list(&triage, "causes").to_vec())
}

#[test]
#[ignore = "make check-triage"]
fn five_planted_faults_are_five_causes() {
    let faults = [
        "math.clamp(=>math.zzzzz(",
        "list.zip(=>list.zzz(",
        "color.whiteness(=>color.blackness(",
        "@media screen=>@media screeN",
        "string.insert(=>CRASH",
    ];
    // The changed text shows in the snippets of messages, and wrong CSS is to be silent.
    let silently = planted() + " --ignore-error-diffs --ignore-warning-diffs";
    let (results, printed, causes) = triaged(&silently, &faults.join("\n"));
    assert!(causes.len() <= 8, "{printed}");
    for fault in faults {
        let has_it = |it: &&Value| {
            ["fail", "crash"].contains(&text(it, "status"))
                && text(it, "input").contains(fault.split_once("=>").unwrap().0)
        };
        let own: HashSet<_> = list(&results, "results")
            .iter()
            .filter(has_it)
            .map(|it| text(it, "id"))
            .collect();
        let overlap = |cause: &Value| {
            let cases: HashSet<_> = list(cause, "cases")
                .iter()
                .map(|it| text(it, "id"))
                .collect();
            100 * own.intersection(&cases).count() / own.union(&cases).count()
        };
        let best = causes.iter().map(overlap).max().unwrap();
        println!("{fault}: {} cases, {best}%", own.len());
        assert!(best >= 85, "{printed}");
    }
}

#[test]
#[ignore = "make check-triage"]
fn a_few_causes_hold_most_failures_of_grass() {
    let (results, printed, mut causes) = triaged(&given("GRASS"), "");
    assert!(printed.lines().count() <= 120, "{printed}");
    let is_wrong = |it: &&Value| {
        ["fail", "crash", "timeout"].contains(&text(it, "status"))
            && it["kind"] != "error-text"
            && it["kind"] != "warning"
    };
    let wrong: HashSet<_> = list(&results, "results")
        .iter()
        .filter(is_wrong)
        .map(|it| text(it, "id"))
        .collect();
    let size = |cause: &Value| {
        list(cause, "cases")
            .iter()
            .filter(|it| wrong.contains(text(it, "id")))
            .count()
    };
    causes.retain(|it| it["rank"] != "unexplained");
    causes.sort_by_key(|it| std::cmp::Reverse(size(it)));
    let held: usize = causes.iter().take(25).map(size).sum();
    println!(
        "{} lines; 25 causes hold {held} of {}",
        printed.lines().count(),
        wrong.len()
    );
    assert!(text(&causes[0], "title").contains("color.to-space()") && 10 * held >= 8 * wrong.len());
}
