//! YAML cases and spec examples, on the reference parser and through carriers.

use pretty_assertions::assert_eq;

use crate::Project;

const CASES: &str = "subject: media-query
cases:
  - {name: right, input: '(a: é)', sass: accept, css: accept}
  - {name: wrong, input: ERROR, sass: accept, css: reject, erratum: {sass: why}}
";

#[test]
fn a_carrier_that_cannot_work_is_an_error_and_never_a_rejection() {
    let cases = "subject: expression\ncases: [{name: a, input: ERROR, sass: reject, css: reject}]";
    let project = Project::new(&[("a.yaml", cases)]);
    assert_eq!(project.run_fake("a.yaml --mode sass").summary(), "a=pass");
    let mut command = project.command("a.yaml --mode sass -c ./fake");
    assert_eq!(
        project
            .finish(command.env("FAKE_HAS_NO_MIXINS", "1"))
            .summary(),
        "a=error"
    );
}

#[test]
fn a_compiler_that_accepts_everything_passes_no_rejection() {
    let run = Project::new(&[]).run("cases/media cases/selectors -c ./fake");
    let rejections = run
        .results()
        .iter()
        .filter(|it| it["expected"]["verdict"] == "reject");
    let statuses: Vec<_> = rejections
        .map(|it| it["status"].as_str().unwrap())
        .collect();
    assert!(statuses.len() > 100 && !statuses.contains(&"pass"));
}

#[test]
fn a_file_gives_the_same_results_however_it_was_saved() {
    let windows = format!("\u{FEFF}{}", CASES.replace('\n', " \r\n"));
    let utf16: Vec<_> = windows.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for (name, bytes) in [
        ("a.yml", CASES.as_bytes()),
        ("é b.YAML", windows.as_bytes()),
        ("a.yaml", &utf16),
    ] {
        let project = Project::new(&[]);
        project.write(&format!("my cases/{name}"), bytes);
        let run = project.run_fake("'my cases'");
        assert_eq!(run.summary(), "right=pass/pass wrong=known-failure/pass");
        assert_eq!(
            (&run.results()[0]["input"], &run.results()[0]["line"]),
            (&"(a: é)".into(), &3.into())
        );
    }
}

#[test]
fn the_command_of_a_result_runs_it_alone() {
    let cases = CASES.replace("wrong", "\"it's $(x)\"");
    let project = Project::new(&[
        ("a b.yaml", &cases),
        ("suite/x/a.hrx", "<===> input.scss\n<===> error\n"),
    ]);
    for selection in ["'a b.yaml'", "suite", "cases/errata/long-vendor-prefix"] {
        for result in project.run_fake(selection).results() {
            let command = result["command"].as_str().unwrap();
            let again = project.run(command.strip_prefix("sass-conform ").unwrap());
            assert_eq!(again.results(), std::slice::from_ref(result));
        }
    }
}

#[test]
fn bad_input_names_the_file_the_line_and_the_cause() {
    for (cases, message) in [
        ("subject: selector\ncases: [\n", "a.yaml:3: invalid YAML"),
        (
            "\nsubject: selectors\ncases: []",
            "a.yaml:2: unknown subject `selectors`",
        ),
        (
            "subject: selector\ncase: []",
            "a.yaml:2: unknown field `case`",
        ),
        (
            "subject: selector\ncases: []",
            "a.yaml: there is no case here",
        ),
        (
            "rule: Nope\ncases:\n- {name: a, input: a, sass: accept, css: accept}",
            "a.yaml:3: the production `Nope` is not defined",
        ),
    ] {
        let run = Project::new(&[("a.yaml", cases)]).run("a.yaml");
        assert!(
            run.stderr.starts_with(&format!("error: {message}")),
            "{}",
            run.stderr
        );
        assert_eq!((run.exit, run.stderr.lines().count()), (2, 1));
    }
}

#[test]
fn a_grammar_that_is_given_has_cases_of_its_own() {
    let project = Project::new(&[
        (
            "pair.md",
            "<x><pre>\n**Pair** ::= '(' Pair? ')'\n</pre></x>\n",
        ),
        (
            "a.yaml",
            "rule: Pair\ncases:
- {name: nested, input: (()), sass: accept, css: reject}
- {name: open, input: ((x, sass: {error: {column: 3}}, css: {error: {column: 1}}}",
        ),
    ]);
    let run = project.run("a.yaml --spec pair.md");
    assert_eq!(
        run.summary(),
        "nested=pass/unexpected-success open=pass/error-place"
    );
    assert_eq!(
        run.results()[0]["rule"],
        serde_json::json!({"name": "Pair", "path": "pair.md", "line": 2})
    );
    assert_eq!(
        project.run_fake("a.yaml --spec pair.md").summary(),
        "nested=skip/skip open=skip/skip"
    );
}

#[test]
fn the_examples_of_a_page_are_cases() {
    let page =
        "# Good\n```scss\na {b: c}\n```\n```sass invalid\n)\n```\n# Bad\n```css\n$a: b;\n```\n";
    let run = Project::new(&[("page.md", page)]).run("page.md");
    assert_eq!(run.summary(), "bad=unexpected-error good=pass good-2=pass");
    assert_eq!(
        (&run.results()[2]["mode"], &run.results()[2]["line"]),
        (&"css".into(), &9.into())
    );
}

#[test]
#[ignore = "needs Dart Sass: make check-cases"]
fn dart_sass_fails_each_case_that_has_an_erratum() {
    let run = Project::new(&[]).run(&format!(
        "--impl dart-sass -c {}",
        super::compiler("DART_SASS")
    ));
    let mut files = std::collections::HashMap::new();
    let mut has_erratum = |result: &&serde_json::Value| {
        let [id, mode, path] = ["id", "mode", "path"].map(|it| result[it].as_str().unwrap());
        let read = || {
            let text = std::fs::read(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
            serde_yaml::from_slice::<serde_yaml::Value>(&text).unwrap()
        };
        path.ends_with(".yaml") && {
            let file = files.entry(path.to_owned()).or_insert_with(read);
            let mut cases = file["cases"].as_sequence().unwrap().iter();
            let case = cases.find(|it| it["name"].as_str() == id.rsplit('/').next());
            case.is_some_and(|it| it["erratum"].is_string() || it["erratum"][mode].is_string())
        }
    };
    let excused: Vec<_> = run.results().iter().filter(&mut has_erratum).collect();
    assert!(!excused.is_empty());
    for result in excused {
        assert_eq!(result["status"], "known-failure", "{}", result["id"]);
    }
}
