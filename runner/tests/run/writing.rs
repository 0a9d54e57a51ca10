//! No command loses a user's file, and one output that fails costs no other.

use std::fs::{self, File};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};

use pretty_assertions::assert_eq;

use crate::{Project, archive};

const CASES: &str = "subject: stylesheet\ncases: [{name: a, input: '', sass: accept, css: accept}]";
const RUN: &str = "spec -c ./fake --protocol cli";

fn project() -> Project {
    Project::new(&[
        ("spec/a.hrx", &archive(&[("a", "a", "output.css", "b")])),
        ("a.scss", "a {b: c}"),
        ("b.scss", ""),
        ("a.YAML", CASES),
        ("a.md", "# A"),
        ("a.txt", "# A"),
        ("error", "Error: a"),
        (
            "compilers.yaml",
            "compilers: [{id: a, command: ./fake, install: touch installed}]",
        ),
    ])
}

#[test]
fn no_report_takes_the_place_of_a_source() {
    let project = project();
    symlink("a.scss", project.path("link.json")).unwrap();
    let commands = [
        "parse b.scss --json",
        "run a.YAML --json",
        "run a.YAML --junit",
        "run a.YAML --tap",
        "lint --json",
        "grammar --json",
        "diff --json",
        "coverage --json",
        "generate --out made --json",
        "fuzz -c ./fake --json",
    ];
    let files = [
        "a.scss",
        "b.scss",
        "a.YAML",
        "a.md",
        "a.txt",
        "spec/a.hrx",
        "error",
        "link.json",
    ];
    for (command, file) in commands.iter().flat_map(|it| files.map(|file| (it, file))) {
        let before = project.read(file);
        let (exit, stderr) = project.call(&format!("{command} {file}"));
        assert_eq!((exit, project.read(file)), (2, before), "{command} {file}");
        let flag = command.rsplit(' ').next().unwrap();
        assert!(stderr.contains(&format!("`{flag} -`")), "{stderr}");
    }
    for _ in 0..2 {
        assert_eq!(
            project
                .call("a.YAML --tap tap.txt --json json --junit x.yaml")
                .0,
            0
        );
    }
    let (exit, stderr) = project.call("a.YAML --tap one --json ./one");
    assert_eq!(
        (exit, &*stderr),
        (2, "error: only one of --json and --tap can be `one`\n")
    );
}

#[test]
fn generate_replaces_only_its_own_files() {
    let project = Project::new(&[("made/escape/css-valid.yaml", CASES)]);
    let generate = "generate --out made --subject escape --mode css";
    assert_eq!(project.call(generate).0, 2);
    assert_eq!(project.read("made/escape/css-valid.yaml"), CASES);
    fs::remove_file(project.path("made/escape/css-valid.yaml")).unwrap();
    assert_eq!([project.call(generate).0, project.call(generate).0], [0, 0]);
}

#[test]
fn a_report_to_a_redirected_stream_is_added_to_its_log() {
    let project = project();
    for (name, stream) in [
        ("/dev/stdout", 1),
        ("/dev/fd/1", 1),
        ("log", 1),
        ("/dev/stderr", 2),
    ] {
        let script = format!(
            "{{ echo before >&{stream}; \"$0\" a.YAML --tap {name}; echo after >&{stream}; }} {stream}>log"
        );
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &script, crate::BINARY]);
        shell.current_dir(project.path("")).output().unwrap();
        assert_eq!(
            project.read("log"),
            "before\nTAP version 13\n1..2\nok 1 - a/a::sass\nok 2 - a/a::css\nafter\n"
        );
    }
}

#[test]
fn what_cannot_be_written_is_refused_before_the_run() {
    let project = project();
    project.write("locked.yaml", "");
    fs::set_permissions(
        project.path("locked.yaml"),
        fs::Permissions::from_mode(0o444),
    )
    .unwrap();
    let nightly = "nightly a.YAML --config compilers.yaml --fuzz-seconds 0";
    let fuzz = "fuzz -c ./fake --inputs 5";
    for arguments in [
        format!("{RUN} --junit a.scss/x.xml"),
        format!("{RUN} --json spec"),
        format!("{RUN} --baseline a.scss/b.yaml --update-baseline"),
        format!("{RUN} --baseline locked.yaml --update-baseline"),
        format!("{fuzz} --out a.scss"),
        format!("{fuzz} --baseline a.scss/b.yaml --update-baseline"),
        format!("{nightly} --history a.scss --out site"),
        format!("{nightly} --history history --out a.scss"),
    ] {
        let output = project.command(&arguments).output().unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        assert!(
            stderr.contains("it can't be written"),
            "{arguments}: {stderr}"
        );
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
        assert!(!project.path("installed").exists());
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_costs_only_its_own_output() {
    let project = project();
    let (exit, stderr) = project.call(&format!(
        "{RUN} --json /dev/full --junit j.xml --tap t.tap --baseline b.yaml --update-baseline"
    ));
    assert!(exit == 2 && stderr.contains("/dev/full"), "{stderr}");
    for file in ["j.xml", "t.tap", "b.yaml"] {
        assert!(project.read(file).contains("spec/a/a"));
    }
    for arguments in [RUN, "parse a.scss", "grammar Stylesheet", "coverage a.YAML"] {
        let full = File::options().write(true).open("/dev/full").unwrap();
        let run = project.finish(project.command(arguments).stdout(full));
        assert_eq!(
            (run.exit, &run.json["format"]),
            (2, &1.into()),
            "{arguments}"
        );
    }
}

#[test]
fn a_history_that_fails_late_does_not_cost_the_site() {
    let project = project();
    project.write(
        "c.yaml",
        "compilers: [{id: a, command: ./fake, install: touch history}]",
    );
    let (exit, _) = project
        .call("nightly a.YAML --config c.yaml --fuzz-seconds 0 --history history --out site");
    assert_eq!((exit, project.path("site/index.html").exists()), (2, true));
}

#[test]
fn a_site_is_rebuilt_without_opening_its_own_input_for_writing() {
    let project = project();
    project.call(&format!("{RUN} --json r.json"));
    assert_eq!(project.call("report r.json --out site").0, 0);
    // A file that is written in place would still be the one that this link holds.
    let results = project.path("site/results/fake.json");
    fs::hard_link(&results, project.path("held")).unwrap();
    assert_eq!(project.call("report site/results --out site").0, 0);
    assert_eq!(results.metadata().unwrap().nlink(), 1);
    assert_eq!(project.read("site/results/fake.json"), project.read("held"));
}

#[test]
fn a_site_replaces_no_file_that_a_build_did_not_write() {
    let project = project();
    project.call(&format!("{RUN} --json r.json"));
    for (number, file) in ["index.html", "summary.md", "results/fake.json"]
        .iter()
        .enumerate()
    {
        let path = format!("{number}/{file}");
        project.write(&path, "mine");
        let (exit, stderr) = project.call(&format!("report r.json --out {number}"));
        assert_eq!((exit, &*project.read(&path)), (2, "mine"));
        assert!(
            stderr.contains(&format!("{path}: the site would")),
            "{stderr}"
        );
        assert!(!project.path(&format!("{number}/data")).exists());
    }
    let nightly = "nightly a.YAML --config compilers.yaml --history history --out 0";
    assert_eq!(project.call(nightly).0, 2);
    assert!(!project.path("installed").exists());
}

#[test]
fn a_build_that_was_cut_short_does_not_stop_the_next() {
    let project = project();
    project.call(&format!("{RUN} --json r.json"));
    project.write("site/summary.md/in-the-way", "");
    assert_eq!(project.call("report r.json --out site").0, 2);
    assert!(project.path("site/index.html").exists());
    fs::remove_dir_all(project.path("site/summary.md")).unwrap();
    assert_eq!(project.call("report r.json --out site").0, 0);
}

#[test]
fn triage_replaces_its_own_report_and_no_results() {
    let project = project();
    project.call(&format!("{RUN} --json runs/1.json"));
    project.call(&format!("{RUN} --json 2.json"));
    let before = project.read("runs/1.json");
    for input in ["2.json", "runs", "runs/1.json"] {
        let (exit, stderr) = project.call(&format!("triage --json runs/1.json {input}"));
        assert_eq!((exit, &project.read("runs/1.json")), (2, &before));
        assert!(stderr.contains("`--json -`"), "{stderr}");
    }
    let triage = || project.call("triage 2.json --json causes").0;
    assert_eq!([triage(), triage()], [0, 0]);
}

#[test]
fn reduce_loses_neither_its_case_nor_one_that_was_added() {
    let project = project();
    let reduce = |more| {
        let sides = "-c ./fake --protocol cli --cmd-args=--swap=c=d --against ./fake --against-protocol cli";
        project
            .call(&format!("reduce a.scss {sides} --out bug.hrx {more}"))
            .0
    };
    assert_eq!(
        [reduce("--json bug.hrx"), reduce(""), reduce("")],
        [2, 0, 0]
    );
    let more = project.read("bug.hrx") + "\n" + &archive(&[("mine", "a", "output.css", "a")]);
    project.write("bug.hrx", &more);
    assert_eq!((reduce(""), project.read("bug.hrx")), (2, more));
}
