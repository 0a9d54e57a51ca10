//! Causes and features, on the grass crate with planted faults.

use pretty_assertions::assert_eq;
use serde_json::Value;

use crate::{Project, archive};

const FAULTS: &str = "'--cmd-args=--grass --swap=math.ceil=math.none --swap=math.abs=math.none --swap=math.floor=math.round --swap=math.max=PANIC'";

fn project() -> Project {
    let functions = [
        ("ceil", 1.0),
        ("floor", 0.0),
        ("round", 1.0),
        ("abs", 0.75),
        ("max", 0.75),
        ("min", 0.75),
    ];
    let mut cases = Vec::new();
    for ((name, fraction), whole) in functions
        .iter()
        .flat_map(|it| (0..12).map(move |whole| (it, whole)))
    {
        let input = format!("@use 'sass:math';\na {{b: math.{name}({whole}.75)}}");
        cases.push((
            format!("{name}{whole}"),
            input,
            format!("a {{\n  b: {};\n}}", f64::from(whole) + fraction),
        ));
    }
    let mut cases: Vec<_> = cases
        .iter()
        .map(|it| (&*it.0, &*it.1, "output.css", &*it.2))
        .collect();
    cases.push((
        "invalid",
        "@use 'sass:math';\na {b: math.ceil()}",
        "error",
        "Error: Undefined function.",
    ));
    Project::new(&[("spec/x.hrx", &archive(&cases))])
}

fn named<'a>(list: &'a Value, name: &str) -> &'a Value {
    list.as_array()
        .unwrap()
        .iter()
        .find(|it| it["name"] == name)
        .unwrap()
}

#[test]
fn each_fault_is_one_cause_even_with_one_message_or_none() {
    let project = project();
    let run = project.run_fake(&format!("spec {FAULTS}"));
    assert!(
        run.stdout.lines().count() < 30 && run.stdout.contains("math.ceil() is missing"),
        "{}",
        run.stdout
    );
    project.write("old.json", run.json.to_string());
    let triage = project.run("triage old.json").json;
    let causes = triage["causes"].as_array().unwrap().iter();
    let causes: Vec<_> = causes
        .map(|it| {
            (
                it["features"][0].as_str().unwrap(),
                it["cases"].as_array().unwrap().len(),
            )
        })
        .collect();
    assert_eq!(
        causes,
        [
            ("math.max()", 12),
            ("math.abs()", 12),
            ("math.ceil()", 12),
            ("math.floor()", 12)
        ]
    );
    let ceil = named(&triage["features"], "math.ceil()");
    assert_eq!(
        (
            &ceil["support"],
            &ceil["valid"]["pass"],
            &ceil["invalid"]["pass"]
        ),
        (&"no".into(), &0.into(), &1.into())
    );
    assert_eq!(named(&triage["features"], "@use")["support"], "yes");
}

#[test]
fn the_loop_of_fixing_selects_by_failure_cause_and_feature_and_tells_what_changed() {
    let project = project();
    project.write(
        "old.json",
        project.run_fake(&format!("spec {FAULTS}")).json.to_string(),
    );
    let count = |flags: &str| {
        project
            .run_fake(&format!("{flags} --cmd-args=--grass"))
            .results()
            .len()
    };
    assert_eq!(count("--failed old.json"), 48);
    assert_eq!(count("--failed old.json --cause 2"), 12);
    assert_eq!(count("spec --feature math.ceil --skip invalid"), 12);
    assert_eq!(
        count("spec --skip-feature 'math.min()' --match 'n0$|x0$'"),
        1
    );
    let new = project
        .run_fake("spec '--cmd-args=--grass --swap=math.min=math.none' --ignore-error-diffs");
    project.write("new.json", new.json.to_string());
    let change = &project.run("triage new.json --since old.json").json["change"];
    assert_eq!(change["newly_failing"][0]["title"], "math.min() is missing");
    assert_eq!(change["newly_passing"].as_array().unwrap().len(), 4);
}

#[test]
fn a_baseline_gets_the_cause_as_its_reason_and_github_an_annotation_for_each() {
    let project = project();
    let log = project.run_fake(&format!("spec {FAULTS} --github")).stdout;
    assert_eq!(
        log.lines().filter(|it| it.starts_with("::error")).count(),
        4
    );
    project.write("b.yaml", "failures:\n  spec/x/abs0: {reason: mine}\n");
    project.run_fake(&format!(
        "spec {FAULTS} --baseline b.yaml --update-baseline"
    ));
    let baseline = project.read("b.yaml");
    assert_eq!(
        baseline.matches("reason: 'math.abs() is missing'").count(),
        11
    );
    assert!(baseline.contains("reason: 'mine'"));
}

#[test]
#[cfg(unix)]
fn an_error_of_evaluation_is_not_put_down_to_what_every_tree_has() {
    let case = |name: String, input: String, error: &str| {
        format!("<===> {name}/input.scss\n{input}\n<===> {name}/error\nError: {error}\n")
    };
    let missed = ('a'..='h').map(|it| {
        case(
            format!("m{it}"),
            format!("{it} {{b: c}}"),
            &it.to_string().repeat(5),
        )
    });
    let caught = (0..60).map(|it| case(format!("c{it}"), format!("a{it} {{"), "no"));
    let project = Project::new(&[("spec/x.hrx", &missed.chain(caught).collect::<String>())]);
    project.script(
        "lax",
        "for last; do :; done; grep -q '{$' \"$last\" || exec cat \"$last\"; echo 'Error: no' >&2; exit 65",
    );
    let run = project.run("spec -c ./lax --protocol cli");
    project.write("old.json", run.json.to_string());
    let causes = &project.run("triage old.json").json["causes"];
    assert_eq!(causes[0]["cases"].as_array().unwrap().len(), 8, "{causes}");
    assert_eq!(causes[0]["title"], "No cause found, in the folder spec/x");
}

#[test]
#[cfg(unix)]
fn invalid_syntax_that_is_accepted_goes_by_the_error_that_is_due() {
    let case = |it| {
        format!(
            "  - {{name: c{it}, input: \"a\\n  b{it}:\\n    --c: d\", sass: reject, css: reject}}\n"
        )
    };
    let cases: String = (0..4).map(case).collect();
    let cases = format!("subject: stylesheet\nsyntax: indented\ncases:\n{cases}");
    let project = Project::new(&[("a.yaml", &cases)]);
    project.script("lax", "exit 0");
    let run = project.run("a.yaml --mode sass -c ./lax --protocol cli --parse-only");
    let due = "a custom property can't be a nested property";
    assert_eq!(run.results()[0]["objection"], due);
    assert!(run.stdout.contains(&format!("  why    {due}\n")));
    project.write("old.json", run.json.to_string());
    let triage = project.run("triage old.json");
    let title = format!("An error is not raised: {due}");
    assert_eq!(triage.json["causes"][0]["title"], title);
    let example = format!("a↵  b0:↵    --c: d (indented)  →  lacks the error: {due}");
    assert!(triage.stdout.contains(&example), "{}", triage.stdout);
}

#[test]
#[cfg(unix)]
fn an_example_quotes_the_due_error_and_not_a_warning_before_it() {
    let error = "WARNING: first\n\nError: second";
    let cases = ["a", "b", "c", "d"].map(|name| (name, "a {b: c}", "error", error));
    let project = Project::new(&[("spec/x.hrx", &archive(&cases))]);
    let run = project.run_fake("spec --cmd-args=--grass");
    project.write("old.json", run.json.to_string());
    let shown = project.run("triage old.json").stdout;
    assert!(shown.contains("→  lacks the error: second\n"), "{shown}");
}
