//! Parsers, and the line protocol with programs that break it.

use pretty_assertions::assert_eq;

use crate::{Project, Run, archive, stylesheets};

const PARSER: &str =
    r#"{"protocol": 1, "name": "@a/b", "version": "1", "does": "parse", "syntaxes": ["scss"]}"#;
const VALID: &str = "sass: accept, css: accept";

fn run(project: &Project, flags: &str, greeting: &str) -> Run {
    let mut command = project.command(&format!("{flags} -c ./fake --protocol lines --timeout 2"));
    project.finish(
        command
            .arg("--cmd-args")
            .arg(format!("'{greeting}' --lines")),
    )
}

#[test]
fn a_hang_a_death_a_flood_or_a_lie_costs_one_case() {
    let words = [
        "HANG", "ABORT", "FLOOD", "BABBLE", "NOJSON", "TWICE", "MAYBE",
    ];
    let names = words.map(|it| [it.to_lowercase(), it.to_lowercase() + "-next"]);
    let cases = words
        .iter()
        .zip(&names)
        .flat_map(|(word, [name, next])| [(&**name, *word, VALID), (&**next, "a {}", VALID)]);
    let project = Project::new(&[("a.yaml", &stylesheets(&cases.collect::<Vec<_>>()))]);
    let run = run(&project, "a.yaml --mode sass -j 1", PARSER);
    for result in run.results() {
        let is_next = result["id"].as_str().unwrap().ends_with("-next");
        let is_grave = result["status"] == "crash" || result["status"] == "timeout";
        assert_eq!(
            (result["status"] == "pass", is_grave),
            (is_next, !is_next),
            "{result}"
        );
    }
}

#[test]
fn a_bad_first_line_gets_a_message_with_a_good_one() {
    for greeting in [
        "Welcome!",
        r#"{"protocol": 2, "does": "parse"}"#,
        r#"{"protocol": 1}"#,
    ] {
        let run = run(&Project::new(&[]), "", greeting);
        assert_eq!(run.exit, 2);
        assert!(
            run.stderr.contains(r#"{"protocol": 1, "name": "mine""#),
            "{}",
            run.stderr
        );
    }
}

#[test]
fn a_parser_is_asked_only_what_is_a_question_for_it() {
    let invalid = "sass: reject, css: reject";
    let cases = stylesheets(&[
        ("good", "a {}", VALID),
        ("open", "a {", invalid),
        ("taken", "a }", invalid),
    ]);
    let project = Project::new(&[("a.yaml", &cases)]);
    assert_eq!(
        run(&project, "a.yaml", PARSER).summary(),
        "good=pass/skip open=pass/skip taken=unexpected-success/skip"
    );
    let lenient = PARSER.replace('}', r#", "lenient": true}"#);
    assert_eq!(
        run(&project, "a.yaml", &lenient).summary(),
        "good=pass/skip open=skip/skip taken=skip/skip"
    );
    let command = project.run("a.yaml -c ./fake --parse-only --syntaxes css");
    assert_eq!(
        command.summary(),
        "good=skip/pass open=skip/unexpected-success taken=skip/unexpected-success"
    );
}

#[test]
fn a_parser_that_takes_most_invalid_input_is_told_of_lenient() {
    let names: Vec<_> = (0..10).map(|it| format!("c{it}")).collect();
    let hint = |input| {
        let cases = names
            .iter()
            .map(|it| (it.as_str(), input, "sass: reject, css: reject"));
        let project = Project::new(&[("a.yaml", &stylesheets(&cases.collect::<Vec<_>>()))]);
        run(&project, "a.yaml", PARSER).stderr.contains("--lenient")
    };
    assert!(hint("a }") && !hint("a {"));
}

#[test]
fn on_a_suite_a_parser_must_take_whatever_fails_only_in_evaluation() {
    let cases = [
        ("late", "a {b: $c}", "error", "Error: x"),
        ("early", "a {", "error", "Error: x"),
        ("fine", "a {}", "output.css", ""),
    ];
    let run = run(
        &Project::new(&[("spec/x.hrx", &archive(&cases))]),
        "spec",
        PARSER,
    );
    assert_eq!(run.summary(), "early=pass fine=pass late=pass");
}

#[test]
fn a_compiler_gives_its_css_by_line() {
    let cases = [
        ("same", "a {b: c}", "output.css", "a {b: c}"),
        ("other", "a {b: c}", "output.css", "a {b: d}"),
    ];
    let project = Project::new(&[("spec/x.hrx", &archive(&cases))]);
    assert_eq!(
        run(&project, "spec", &PARSER.replace("parse", "compile")).summary(),
        "other=css same=pass"
    );
}

#[test]
fn what_a_parser_refuses_is_found_and_reduced() {
    let project = Project::new(&[(
        "a.scss",
        "x {y: z}\n@media print {\n  a {top: 0; b: \"{\"}\n}\n",
    )]);
    let reduced = run(&project, "reduce a.scss --out b.hrx", PARSER);
    assert_eq!(
        (reduced.exit, &reduced.json["lines"]),
        (0, &1.into()),
        "{}",
        reduced.stderr
    );
    assert_eq!(
        run(&project, "b.hrx", PARSER).summary(),
        "b=unexpected-error"
    );
    let lenient = PARSER.replace('}', r#", "lenient": true}"#);
    let found = run(
        &project,
        "fuzz --inputs 5000 --seed 1 --subject stylesheet",
        &lenient,
    )
    .json;
    let findings = found["findings"].as_array().unwrap();
    assert!(!findings.is_empty() && findings.iter().all(|it| it["kind"] != "wrong-acceptance"));
}
