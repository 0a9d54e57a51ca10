//! What the first release wrote must open whole. The files of `stored/` are never written again.

use pretty_assertions::assert_eq;
use serde_json::Value;
use walkdir::WalkDir;

use crate::Project;

const NIGHT: &str = "history/nights/2026-12-24T095752Z.json";

fn project() -> Project {
    let stored = concat!(env!("CARGO_MANIFEST_DIR"), "/runner/tests/stored/format-1");
    let project = Project::new(&[]);
    for file in WalkDir::new(stored).into_iter().map(Result::unwrap) {
        if file.file_type().is_file() {
            let name = file.path().strip_prefix(stored).unwrap().to_str().unwrap();
            project.write(name, std::fs::read(file.path()).unwrap());
        }
    }
    project
}

fn json(project: &Project, path: &str) -> Value {
    serde_json::from_str(&project.read(path)).unwrap()
}

/// Every field of `old` must be in `new` with its value. Others may have been added.
fn assert_within(old: &Value, new: &Value) {
    match (old, new) {
        (Value::Object(old), _) => old.iter().for_each(|it| assert_within(it.1, &new[it.0])),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            old.iter().zip(new).for_each(|it| assert_within(it.0, it.1));
        }
        _ => assert_eq!(old, new),
    }
}

#[test]
fn cases_that_were_blessed_generated_and_found() {
    let project = project();
    for (arguments, count) in [("cases", 20), ("cases/blessed --edition sass-2", 8)] {
        let run = project.run(arguments);
        assert_eq!(
            (run.exit, run.results().len()),
            (0, count),
            "{}",
            run.stdout
        );
    }
    assert_eq!(
        project.run_fake("spec/blessed").summary(),
        "css=pass error=pass own=pass todo=todo warns=pass"
    );
}

#[test]
fn a_baseline() {
    let project = project();
    // An entry with no kind excuses any wrong answer.
    let cases = project.read("spec/failing.hrx").replace("ERROR", "other");
    project.write("spec/failing.hrx", cases);
    let run = project.run_fake("spec/failing cases/verdicts.yaml --baseline baseline.yaml");
    assert_eq!(
        run.summary(),
        "crash=known-failure css=known-failure refused=known-failure \
         unclosed=known-failure/known-failure varies=pass"
    );
    assert_eq!(run.results()[1]["reason"], "it's #1");
}

#[test]
fn a_baseline_of_fuzz() {
    let project = project();
    project.write(
        "one.yaml",
        "subject: media-query\ncases: [{name: a, input: a, sass: accept, css: accept}]",
    );
    let search = "fuzz one.yaml --subject media-query --mode css --seed 1 --inputs 60 -j 1";
    let run = project.run_fake(&format!("{search} --baseline known.yaml"));
    assert!(run.json["known"].as_u64() > Some(0), "{}", run.stderr);
    let known = project.read("known.yaml");
    for finding in run.json["findings"].as_array().unwrap() {
        assert!(!known.contains(&format!("'{}'", finding["cause"].as_str().unwrap())));
    }
}

#[test]
fn results_and_a_history() {
    let project = project();
    let (exit, stderr) = project.call("report results.json --history history --out site");
    assert_eq!((exit, stderr.lines().count()), (0, 1), "{stderr}");
    let results = json(&project, "results.json");
    assert_within(&results, &json(&project, "site/results/fake.json"));

    // Tonight is compared with the stored night, case by case.
    let cases = project.read("spec/failing.hrx").replace("ERROR", "a");
    project.write("spec/failing.hrx", cases);
    let night = project.read(NIGHT);
    project.write(NIGHT, night.replace("2026-12-24", "2001-12-24"));
    let (exit, stderr) = project.call(
        "nightly cases/verdicts.yaml --config compilers.yaml --history history --out site \
         --suite spec --fuzz-seconds 0",
    );
    assert_eq!(exit, 0, "{stderr}");
    let compilers = &json(&project, "site/summary.json")["compilers"];
    assert_within(
        &serde_json::json!([
            {"id": "fake", "title": "Faké", "edition": "sass-1", "newly_passing": 1, "newly_failing": 0},
            {"id": "broken", "problem": "it could not be installed"},
        ]),
        compilers,
    );
}
