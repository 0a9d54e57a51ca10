//! `report` and `nightly`. What needs a browser is in `browser/`.

use std::fs;
use std::path::PathBuf;

use serde_json::{Value, json};

use crate::{Project, archive};

const NIGHTLY: &str = "nightly cases --config compilers.yaml --history history --out site --suite spec --fuzz-seconds 0";
const CONFIG: &str = "\
compilers:
  - {id: broken, command: ./missing, install: exit 3}
  - id: fake
    title: Faké
    command: ./installed
    install: ln -sf fake \"$COMMAND\"
    protocol: cli
";

fn project() -> Project {
    let project = Project::new(&[
        ("compilers.yaml", CONFIG),
        (
            "cases/a.yaml",
            "subject: stylesheet\ncases: [{name: a, input: 'a {b: c}', sass: accept, css: accept}]",
        ),
    ]);
    project.expect("a", "wrong");
    project
}

impl Project {
    /// A suite of two cases, whose inputs the fake compiler prints back: `a` and `b`.
    fn expect(&self, a: &str, b: &str) {
        self.write(
            "spec/area.hrx",
            archive(&[
                ("a", "a", "output.css", &format!("{a}\n")),
                ("b", "b", "output.css", &format!("{b}\n")),
            ]),
        );
    }

    /// The exit status and standard error.
    fn call(&self, arguments: &str) -> (i32, String) {
        let output = self.command(arguments).output().unwrap();
        (
            output.status.code().unwrap(),
            String::from_utf8(output.stderr).unwrap(),
        )
    }

    fn succeed(&self, arguments: &str) -> String {
        let (exit, stderr) = self.call(arguments);
        assert_eq!(exit, 0, "{stderr}");
        stderr
    }

    fn compilers(&self) -> Value {
        serde_json::from_str::<Value>(&self.read("site/summary.json")).unwrap()["compilers"].take()
    }

    fn files(&self, folder: &str) -> Vec<PathBuf> {
        let mut files: Vec<_> = fs::read_dir(self.path(folder))
            .unwrap()
            .map(|it| it.unwrap().path())
            .collect();
        files.sort();
        files
    }
}

#[test]
fn a_compiler_that_fails_to_install_is_not_run_and_the_rest_go_on() {
    let project = project();
    project.succeed(NIGHTLY);
    let compilers = project.compilers();
    assert_eq!(compilers[0]["problem"], "it could not be installed");
    assert_eq!(
        compilers[0]["totals"]["official"]["counts"],
        json!({"not-run": 2})
    );
    assert_eq!(
        compilers[1]["totals"]["official"]["counts"],
        json!({"pass": 1, "fail": 1})
    );
    assert!(
        project
            .read("site/badges/broken.svg")
            .contains("broken: not run")
    );

    let front = project.read("site/index.html");
    project.succeed("report site/results --history history --out again");
    assert_eq!(project.read("again/index.html"), front);
}

#[test]
fn a_rerun_or_a_damaged_file_loses_no_night() {
    let project = project();
    project.succeed(NIGHTLY);
    let first = &project.files("history/nights")[0];
    let recorded = fs::read(first).unwrap();
    project.write("history/nights/cut short.json", &recorded[..100]);
    project.write("history/nights/.tmpkilled", &recorded[..100]);
    fs::write(&project.files("history/cases")[0], "{}").unwrap();

    project.expect("wrong", "wrong");
    let stderr = project.succeed(NIGHTLY);
    assert!(
        stderr.contains("cut short.json: this is not a night of the history"),
        "{stderr}"
    );
    assert_eq!(fs::read(first).unwrap(), recorded);
    assert_eq!(project.files("history/nights").len(), 4);
    let fake = &project.compilers()[1];
    assert_eq!(
        (&fake["newly_failing"], &fake["newly_passing"]),
        (&json!(1), &json!(0))
    );
}

#[test]
fn a_config_may_be_saved_in_any_way() {
    let project = project();
    let text = format!("\u{FEFF}{}", CONFIG.replace('\n', "  \r\n"));
    project.write(
        "mes compilés.YML",
        text.encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>(),
    );
    project.succeed(&NIGHTLY.replace("compilers.yaml", "'mes compilés.YML'"));
    let fake = &project.compilers()[1];
    assert_eq!(
        (&fake["title"], &fake["version"]),
        (&json!("Faké"), &json!("1.2.3"))
    );
}

#[test]
fn a_night_that_is_set_up_wrongly_is_not_recorded() {
    let project = project();
    for (config, message) in [
        (
            "compilers:\n  - {id: a}",
            "compilers.yaml:2: a compiler needs `command`",
        ),
        (
            "compilers:\n  - {id: ../a, command: b}",
            "compilers.yaml:2: `id` names files",
        ),
        (
            "compilers:\n  - {id: a, command: b}\n  - {id: a, command: c}",
            "compilers.yaml:3: the id `a` is given twice",
        ),
        (
            "compilers:\n  - {id: a, command: ./missing}",
            "no compiler ran",
        ),
    ] {
        project.write("compilers.yaml", config);
        let (exit, stderr) = project.call(NIGHTLY);
        assert!(exit == 2 && stderr.contains(message), "{stderr}");
    }
    assert!(!project.path("history").exists());
}

#[test]
fn shards_make_one_run_and_a_missing_one_is_named() {
    let project = project();
    let names: Vec<_> = (0..12).map(|it| format!("case{it}")).collect();
    let cases: Vec<_> = names
        .iter()
        .map(|name| (name.as_str(), "a", "output.css", "a\n"))
        .collect();
    project.write("spec/area.hrx", archive(&cases));
    for shard in 1..=2 {
        project.succeed(&format!(
            "spec -c ./fake --protocol cli --shard {shard}/2 --json shards/{shard}.json"
        ));
    }
    assert!(
        project
            .succeed("report shards/1.json --out site")
            .contains("shard 2/2 is missing")
    );
    project.write("site/CNAME", "kept");
    project.write("site/badges/gone.svg", "");
    project.write(
        "site/data/files.json",
        r#"{"files": ["badges/gone.svg", "../shards/1.json"]}"#,
    );
    project.succeed("report shards --out site");
    assert_eq!(
        project.compilers()[0]["totals"]["official"]["counts"],
        json!({"pass": 12})
    );
    let exist =
        ["site/CNAME", "site/badges/gone.svg", "shards/1.json"].map(|it| project.path(it).exists());
    assert_eq!(exist, [true, false, true]);
}

#[test]
fn a_file_that_holds_no_results_is_named() {
    let project = project();
    for (text, message) in [
        (
            r#"{"format": 1}"#,
            "a.json: this is not a results file of `run --json`: missing field",
        ),
        (r#"{"format": 2}"#, "a.json: it has format 2"),
    ] {
        project.write("a.json", text);
        let (exit, stderr) = project.call("report a.json --out site");
        assert!(exit == 2 && stderr.contains(message), "{stderr}");
    }
}
