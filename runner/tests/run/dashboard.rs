//! `report` and `nightly`. What needs a browser is in `browser/`.

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;
use std::process::Stdio;

use regex::Regex;
use serde_json::{Value, json};

use crate::misbehaviour::eventually;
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
    pub(super) fn call(&self, arguments: &str) -> (i32, String) {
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
fn a_kill_loses_no_night_and_records_none() {
    let project = project();
    project.succeed(NIGHTLY);
    let history = || {
        let files = ["history/nights", "history/cases"].map(|it| project.files(it));
        let read = |file| (fs::read(&file).unwrap(), file);
        files.concat().into_iter().map(read).collect::<Vec<_>>()
    };
    let before = history();
    let last = "  - {id: last, command: ./fake, install: kill -KILL $PPID}\n";
    project.write("compilers.yaml", [CONFIG, last].concat());
    let killed = project.command(NIGHTLY).output().unwrap();
    assert_eq!(killed.status.code(), None);
    assert_eq!(history(), before);

    project.write("compilers.yaml", CONFIG);
    project.succeed(NIGHTLY);
    let after = history();
    assert!(after.len() == 3 && before.iter().all(|it| after.contains(it)));
}

#[test]
fn a_night_keeps_its_fuzzing_but_no_message_and_leaves_no_litter() {
    let project = project();
    project.write(
        "spec/more.hrx",
        archive(&[("c", "PANIC", "output.css", "")]),
    );
    project.write("known.yaml", "known: []");
    let config = CONFIG.replace("ln -sf", "echo chatter; ln -sf");
    project.write("compilers.yaml", config + "    fuzz-baseline: known.yaml\n");
    let arguments = NIGHTLY.replace("seconds 0", "seconds 1");
    let output = project.command(&arguments).output().unwrap();
    assert_eq!(output.stdout, project.read("site/summary.md").as_bytes());

    let night = fs::read_to_string(&project.files("history/nights")[0]).unwrap();
    assert!(project.read("site/results/fake.json").contains(".rs:"));
    assert!(!night.contains(".rs:"), "{night}");
    let command = project.compilers()[1]["fuzz"]["command"].to_string();
    assert!(command.contains("fuzz --command ./installed --protocol cli --seconds 1 --seed "));
    assert!(command.contains("--baseline known.yaml"), "{command}");
    assert!(!project.path("findings").exists() && project.files("tmp").is_empty());
}

#[test]
fn every_link_of_a_site_is_relative_and_leads_somewhere() {
    let project = project();
    project.succeed(NIGHTLY);
    let link = Regex::new(r##"(?:href|src)="([^"?#]*)(?:\?[^"#]*)?(?:#([^"]+))?""##).unwrap();
    let mut pages = [project.files("site"), project.files("site/spec")].concat();
    pages.retain(|it| it.extension().is_some_and(|it| it == "html"));
    let mut dead = BTreeSet::new();
    for page in &pages {
        let html = fs::read_to_string(page).unwrap().replace("&#x2f;", "/");
        let links = link
            .captures_iter(&html)
            .filter(|it| !it[0].starts_with("href=\"https:"));
        for found in links {
            let target = match &found[1] {
                "" => page.clone(),
                path => page.with_file_name(path),
            };
            let anchor = found.get(2).map(|it| format!("id=\"{}\"", it.as_str()));
            let text = fs::read_to_string(target);
            if !text.is_ok_and(|text| anchor.is_none_or(|it| text.contains(&it))) {
                dead.insert(format!("{}: {}", page.display(), &found[0]));
            }
        }
    }
    assert!(pages.len() > 20 && dead.is_empty(), "{dead:#?}");
}

#[test]
fn a_name_and_a_finding_stay_text() {
    let project = project();
    let config = CONFIG.replace("Faké", r#""<b>|[a](b)\n`c`""#);
    project.write("compilers.yaml", config);
    project.succeed(NIGHTLY);
    let summary = project.read("site/summary.md");
    let row = r"| \<b\>\|\[a\]\(b\) \`c\` | 1.2.3 |";
    assert!(summary.contains(row), "{summary}");

    let file = &project.files("history/nights")[0];
    let mut night: Value = serde_json::from_slice(&fs::read(file).unwrap()).unwrap();
    let finding = json!({"kind": "<u>", "mode": "sass", "input": "<u>\n", "rule": "<u>"});
    night["runs"][1]["fuzz"] = json!({"found": 1, "command": "<u>", "findings": [finding]});
    fs::write(file, night.to_string()).unwrap();
    project.succeed("report site/results --history history --out site");
    let page = project.read("site/of/fake.html");
    assert!(
        page.contains("&lt;u&gt;↵") && !page.contains("<u>"),
        "{page}"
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
            "compilers:\n  - {id: a, command: ./fake, fuzz-baseline: gone.yaml}",
            "compilers.yaml:2: its `fuzz-baseline`, gone.yaml, is not a file",
        ),
        (
            "compilers:\n  - {id: a, command: b, timeout: abc}",
            "compilers.yaml:2: `timeout`: expected a number",
        ),
        (
            "compilers:\n  - {id: a, command: b, edition: c}",
            "compilers.yaml:2: `edition`: there is no edition",
        ),
        (
            "compilers:\n  - {id: a, command: b, protocol: c}",
            "compilers.yaml:2: `protocol`: expected auto",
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
    project.write("compilers.yaml", CONFIG);
    project.write("cases/b.yaml", "subject: none\ncases: []");
    let (exit, stderr) = project.call(NIGHTLY);
    assert!(exit == 2 && stderr.contains("cases/b.yaml:1:"), "{stderr}");
    assert!(!project.path("history").exists());
}

#[test]
#[cfg(unix)]
fn ctrl_c_records_no_night_and_leaves_no_file() {
    let project = project();
    project.write("spec/area.hrx", archive(&[("a", "HANG", "error", "")]));
    let mut night = project
        .command(NIGHTLY)
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    eventually("the compiler hangs", || project.path("pids").exists());
    crate::press_ctrl_c(&night);
    assert_eq!(night.wait().unwrap().code(), Some(130));
    assert_eq!(project.files("tmp"), [] as [PathBuf; 0]);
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
    assert!(project.read("site/summary.md").contains("is missing"));
    assert!(project.read("site/index.html").contains("is missing"));
    let mut retry: Value = serde_json::from_str(&project.read("shards/2.json")).unwrap();
    retry["seconds"] = 99.into();
    project.write("shards/retry.json", retry.to_string());
    for _ in 0..2 {
        assert!(
            !project
                .succeed("report shards --out shards/site")
                .contains("missing")
        );
    }
    fs::remove_dir_all(project.path("shards/site")).unwrap();
    project.write("site/CNAME", "kept");
    project.write("site/badges/gone.svg", "");
    let listed = project.read("site/data/files.json");
    project.write(
        "site/data/files.json",
        listed.replace('[', r#"["badges/gone.svg", "../shards/1.json", "#),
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
        (
            r#"{"format": 1, "implementation": {"name": "a", "version": ""}, "date": "today",
                "results": [{"id": "a", "mode": "css", "status": "pass"}]}"#,
            "a.json: its `date`, \"today\", is not",
        ),
    ] {
        project.write("a.json", text);
        let (exit, stderr) = project.call("report a.json --out site");
        assert!(exit == 2 && stderr.contains(message), "{stderr}");
    }
}
