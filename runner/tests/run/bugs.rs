//! The list of `reports/bugs`: each row has a case, and its compiler does what the row says.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{Project, Run};

const LIST: &str = include_str!("../../../reports/bugs/README.md");
const IN_STYLESHEETS: &str = include_str!("../../../reports/bugs/stylesheets.md");
const IN_PARSERS: &str = include_str!("../../../reports/bugs/parsers.md");
const ROOT: &str = env!("CARGO_MANIFEST_DIR");
/// The start of a heading, the stem of its file of cases, and the variable that holds its command.
const COMPILERS: [(&str, &str, &str); 6] = [
    ("Dart Sass 1", "dart-sass", "DART_SASS"),
    ("Dart Sass 2", "dart-sass-2", "DART_SASS_2"),
    ("sasso", "sasso", "SASSO"),
    ("grass", "grass", "GRASS"),
    ("rsass", "rsass", "RSASS"),
    ("LibSass", "libsass", "SASSC"),
];
/// The start of a heading, and its adapter.
const PARSERS: [(&str, &str); 5] = [
    ("sass-parser", "sass-parser"),
    ("postcss-scss", "postcss-scss"),
    ("Prettier", "prettier"),
    ("vscode", "vscode"),
    ("@lezer", "lezer"),
];

pub(super) struct Bug {
    heading: &'static str,
    /// The id of its case.
    id: String,
    pub name: &'static str,
    syntax: &'static str,
    happened: &'static str,
}

fn rows(page: &'static str) -> impl Iterator<Item = Bug> {
    page.split("\n## ").skip(1).flat_map(|heading| {
        let rows = heading.lines().filter_map(|it| it.strip_prefix("| "));
        rows.skip(2).map(move |row| {
            let cells: Vec<_> = row.split(" | ").collect();
            Bug {
                heading,
                id: String::new(),
                name: cells[0],
                syntax: cells[1],
                happened: cells[3],
            }
        })
    })
}

pub(super) fn listed() -> Vec<Bug> {
    let of_compilers = rows(LIST).map(|bug| {
        let suffix = if bug.syntax == "media query" {
            "-media"
        } else {
            ""
        };
        (format!("bugs/{}{suffix}", bug.compiler().unwrap().0), bug)
    });
    of_compilers
        .chain(rows(IN_STYLESHEETS).map(|bug| ("cases/evaluation".to_owned(), bug)))
        .chain(rows(IN_PARSERS).map(|bug| ("bugs/parsers".to_owned(), bug)))
        .map(|(folder, bug)| Bug {
            id: format!("{folder}/{}", bug.name),
            ..bug
        })
        .collect()
}

impl Bug {
    fn compiler(&self) -> Option<(&'static str, &'static str)> {
        let found = COMPILERS.iter().find(|it| self.heading.starts_with(it.0));
        found.map(|it| (it.1, it.2))
    }

    /// The flags that choose the implementation at fault.
    fn flags(&self) -> String {
        if let Some((name, variable)) = self.compiler() {
            return format!(
                "--impl {} -c {}",
                name.trim_end_matches("-2"),
                super::compiler(variable)
            );
        }
        let found = PARSERS.iter().find(|it| self.heading.starts_with(it.0));
        format!(
            "--protocol lines -c '{ROOT}/adapters/{}.js'",
            found.unwrap().1
        )
    }

    /// What an implementation makes of the case: `pass`, `crash`, `timeout`, or the kind of a failure.
    fn on(&self, flags: &str) -> String {
        let mode = if self.syntax == "css" { "css" } else { "sass" };
        let run = run(
            &self.id,
            &format!("--case {} --mode {mode} --timeout 5 {flags}", self.id),
        );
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

/// Runs the cases of the list's folder, or the bundled ones if the id is of those.
fn run(id: &str, flags: &str) -> Run {
    let project = Project::new(&[]);
    if !id.starts_with("bugs") {
        return project.run(flags);
    }
    for entry in std::fs::read_dir(format!("{ROOT}/reports/bugs"))
        .unwrap()
        .map(Result::unwrap)
    {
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
    let mut cases = BTreeSet::new();
    for run in [run("bugs", ""), run("cases", "--case cases/evaluation")] {
        assert_eq!(run.exit, 0, "{}", run.stdout);
        let id = |it: &Value| it["id"].as_str().unwrap().to_owned();
        cases.extend(run.results().iter().map(id));
    }
    let bugs = listed();
    assert!(LIST.contains(&format!("these {} bugs", bugs.len())));
    assert_eq!(
        bugs.into_iter().map(|it| it.id).collect::<BTreeSet<_>>(),
        cases
    );
}

#[test]
#[ignore = "needs the compilers: make check-bugs"]
fn each_bug_is_reproduced() {
    let mut wrong = Vec::new();
    for bug in listed() {
        let (is_dart, is_fixed) = (
            bug.heading.starts_with("Dart Sass 1"),
            bug.happened.ends_with('†'),
        );
        let status = bug.on(&bug.flags());
        let other = super::compiler(if is_dart { "DART_SASS_2" } else { "DART_SASS" });
        let other = bug.on(&format!("--no-errata --edition sass-1 -c {other}"));
        println!("{}: {status}", bug.id);
        let other_holds = match (is_dart, is_fixed) {
            (true, true) => other != bug.status(),
            (true, false) => other == bug.status(),
            (false, _) => other == "pass",
        };
        if status != bug.status() || !other_holds {
            wrong.push(format!(
                "{} on {}: {status}, and {other}",
                bug.id,
                bug.flags()
            ));
        }
    }
    assert_eq!(wrong, [""; 0]);
}
