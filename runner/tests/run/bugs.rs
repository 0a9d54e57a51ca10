//! The list of `reports/bugs`: each row has a case, and its compiler does what the row says.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{Project, Run};

const LIST: &str = include_str!("../../../reports/bugs/README.md");
const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/reports/bugs");
/// The start of a heading, the stem of its file of cases, and the variable that holds its command.
const COMPILERS: [(&str, &str, &str); 5] = [
    ("Dart Sass 1", "dart-sass", "DART_SASS"),
    ("Dart Sass 2", "dart-sass-2", "DART_SASS_2"),
    ("grass", "grass", "GRASS"),
    ("rsass", "rsass", "RSASS"),
    ("LibSass", "libsass", "SASSC"),
];

pub(super) struct Bug {
    compiler: &'static str,
    variable: &'static str,
    pub name: &'static str,
    syntax: &'static str,
    happened: &'static str,
}

pub(super) fn listed() -> Vec<Bug> {
    let of_section = |section: &'static str| {
        let is_named = |it: &&(&str, _, _)| section.starts_with(it.0);
        let (_, compiler, variable) = *COMPILERS.iter().find(is_named).unwrap();
        let rows = section.lines().filter_map(|it| it.strip_prefix("| "));
        rows.skip(2).map(move |row| {
            let cells: Vec<_> = row.split(" | ").collect();
            Bug {
                compiler,
                variable,
                name: cells[0],
                syntax: cells[1],
                happened: cells[3],
            }
        })
    };
    LIST.split("\n## ").skip(1).flat_map(of_section).collect()
}

impl Bug {
    fn file(&self) -> String {
        let suffix = if self.syntax == "media query" {
            "-media"
        } else {
            ""
        };
        format!("{}{suffix}", self.compiler)
    }

    /// What a compiler makes of the case: `pass`, `crash`, `timeout`, or the kind of a failure.
    fn on(&self, variable: &str, flags: &str) -> String {
        let mode = if self.syntax == "css" { "css" } else { "sass" };
        let (file, name) = (self.file(), self.name);
        let run = run(&format!(
            "--case bugs/{file}/{name} --mode {mode} --timeout 3 {flags} -c {}",
            super::compiler(variable)
        ));
        let summary = run.summary();
        summary.split_once('=').unwrap().1.to_owned()
    }

    fn status(&self) -> &'static str {
        match self.happened.split([' ', ',', ':']).next().unwrap() {
            "Crashes" => "crash",
            "Hangs" => "timeout",
            "Accepts" => "unexpected-success",
            "Rejects" => "unexpected-error",
            "Prints" => "css",
            other => panic!("{}: `{other}` is no kind of failure", self.name),
        }
    }
}

fn run(flags: &str) -> Run {
    let project = Project::new(&[]);
    for entry in std::fs::read_dir(FOLDER).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if name.ends_with(".yaml") {
            project.write(
                &format!("bugs/{name}"),
                std::fs::read(entry.path()).unwrap(),
            );
        }
    }
    project.run(&format!("bugs {flags}"))
}

#[test]
fn each_row_has_a_case_that_the_reference_passes() {
    let run = run("");
    assert_eq!(run.exit, 0, "{}", run.stdout);
    let id = |it: &Value| it["id"].as_str().unwrap().to_owned();
    let cases: BTreeSet<_> = run.results().iter().map(id).collect();
    let bugs = listed();
    let rows = bugs
        .iter()
        .map(|it| format!("bugs/{}/{}", it.file(), it.name));
    assert_eq!(rows.collect::<BTreeSet<_>>(), cases);
    assert!(LIST.contains(&format!("these {} bugs", cases.len())));
}

#[test]
#[ignore = "needs the compilers: make check-bugs"]
fn each_bug_is_reproduced() {
    let mut wrong = Vec::new();
    for bug in listed() {
        let (is_dart, is_fixed) = (bug.compiler == "dart-sass", bug.happened.ends_with('†'));
        let preset = bug.compiler.trim_end_matches("-2");
        let status = bug.on(bug.variable, &format!("--impl {preset}"));
        let other = bug.on(if is_dart { "DART_SASS_2" } else { "DART_SASS" }, "");
        println!("{} {}: {status}", bug.compiler, bug.name);
        let other_holds = match (is_dart, is_fixed) {
            (true, true) => other != bug.status(),
            (true, false) => other == bug.status(),
            (false, _) => other == "pass",
        };
        if status != bug.status() || !other_holds {
            wrong.push(format!(
                "{} {}: {status}, and {other}",
                bug.compiler, bug.name
            ));
        }
    }
    assert_eq!(wrong, [""; 0]);
}
