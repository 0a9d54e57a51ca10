//! `make check-programs`: `fuzz --against`. Each search has a number of inputs, and no clock.

use serde_json::Value;

use crate::{given, list, planted, quoted, run_with, text};

fn search(compiler: &str, oracle: &str, inputs: usize, faults: &str) -> (Value, String) {
    let out = tempfile::tempdir().unwrap();
    let flags = format!("--inputs {inputs} --seed 1 --out {}", quoted(out.path()));
    run_with(
        &format!("fuzz -c {compiler} --against {} {flags}", given(oracle)),
        faults,
    )
}

#[test]
#[ignore = "make check-programs"]
fn most_programs_compile_and_they_reach_every_built_in_and_at_rule() {
    let (report, printed) = search(&given("DART_SASS"), "DART_SASS", 20_000, "");
    println!("{} of 20,000 compile", report["valid"]);
    assert!(report["valid"].as_u64().unwrap() >= 12_000);
    assert_eq!(list(&report, "unreached"), [] as [Value; 0]);
    assert!(
        list(&report, "findings")
            .iter()
            .all(|it| it["kind"] == "oracle-crash"),
        "{printed}"
    );
}

#[test]
#[ignore = "make check-programs"]
fn a_fault_in_a_function_a_statement_or_a_combination_is_found_and_shrunk() {
    for (fault, shown) in [
        ("to-upper-case(=>to-lower-case(", "to-upper-case("),
        (" through => to      ", "through"),
        ("@supports&&(without: media)=>(with:    media)", "without"),
    ] {
        let (report, printed) = search(&planted(), "DART_SASS", 15_000, fault);
        let mut findings = list(&report, "findings").to_vec();
        findings.retain(|it| it["kind"] != "oracle-crash");
        println!("{fault}: {} findings", findings.len());
        let is_it =
            |it: &Value| text(it, "input").contains(shown) && text(it, "input").len() <= 120;
        assert!(
            findings.iter().any(is_it) && findings.len() <= 6,
            "{printed}"
        );
    }
}

#[test]
#[ignore = "make check-programs"]
fn a_compiler_that_passes_the_suite_still_has_many_findings() {
    let (report, printed) = search(&given("SASSO"), "DART_SASS_OF_SASSO", 4000, "");
    let on_valid = list(&report, "findings")
        .iter()
        .filter(|it| text(it, "expected").starts_with("gives"));
    println!(
        "sasso: {} findings on programs that compile",
        on_valid.clone().count()
    );
    assert!(on_valid.count() >= 20, "{printed}");
}
