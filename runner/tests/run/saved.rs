//! Each reader, on a file as people save it. Cases and the nightly's config have tests beside theirs.

use crate::{Project, archive};

const BASELINE: &str = "format: 1\nfailures:\n  # Why.\n  spec/a/é: fail\n  spec/a/gone: fail\n";

/// A text with a byte order mark, with CRLF, and as UTF-16 of each order.
fn savings(text: &str) -> [Vec<u8>; 4] {
    let marked = format!("\u{FEFF}{text}");
    let windows = marked.replace('\n', "\r\n");
    [
        marked.clone().into(),
        text.replace('\n', "\r\n").into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ]
}

fn suite() -> String {
    archive(&[
        ("b", "b", "output.css", "b\n"),
        ("é", "é", "output.css", "x\n"),
    ])
}

#[test]
fn an_archive() {
    for bytes in savings(&suite()) {
        let project = Project::new(&[]);
        project.write("my spéc/A b.HRX", bytes);
        assert_eq!(project.run_fake("'my spéc'").summary(), "b=pass é=css");
    }
}

#[test]
fn a_baseline() {
    let project = Project::new(&[("spec/a.hrx", &suite())]);
    for bytes in savings(&BASELINE.replace('\n', " \t\n")) {
        project.write("écarts connus.YML", bytes);
        let run = project.run_fake("spec --baseline 'écarts connus.YML'");
        assert_eq!(run.summary(), "b=pass é=known-failure");
    }
    project.write("b.yaml", BASELINE.replace('\n', "\r"));
    project.run_fake("spec --baseline b.yaml --update-baseline");
    let updated = project.read("b.yaml");
    assert!(
        updated.contains("failures:\n  # Why.\n  spec/a/é: {status: fail, kind: css"),
        "{updated}"
    );
}

#[test]
fn a_results_file() {
    let project = Project::new(&[("spec/a.hrx", &suite())]);
    let results = format!("{:#}\n", project.run_fake("spec").json);
    for (number, bytes) in savings(&results.replace('\n', " \n")).iter().enumerate() {
        project.write(&format!("mes résultats/{number} é.JSON"), bytes);
    }
    let (exit, stderr) = project.call("report 'mes résultats' --out 'mon site'");
    assert_eq!(exit, 0, "{stderr}");
    // Copies of one run that were read alike are one run, with none before it.
    let summary = project.read("mon site/summary.md");
    assert!(
        summary.contains("% valid") && !summary.contains("newly"),
        "{summary}"
    );
}

#[test]
fn a_stylesheet() {
    let project = Project::new(&[]);
    for (number, bytes) in savings("// é \na \n  b: c \n  d: )\n").iter().enumerate() {
        project.write(&format!("mes styles/{number} é.SASS"), bytes);
    }
    let run = project.run("parse 'mes styles'");
    let place = |it: &serde_json::Value| format!("{}:{}", it["line"], it["column"]);
    assert_eq!(
        run.results().iter().map(place).collect::<Vec<_>>(),
        ["4:6"; 4]
    );
}

#[test]
fn what_cannot_be_read_as_meant_has_its_cause_named() {
    let cases = "subject: stylesheet\ncases:\n  - name: a\n    input: a\n    sass: reject\n    css: reject\n";
    let space = |line| format!("line {line} has a no-break space");
    for (name, text, cause) in [
        (
            "a.yaml",
            cases.replace("subject: ", "subject:\u{A0}"),
            space(1),
        ),
        (
            "a.yaml",
            cases.replace("    css", "    \u{A0}css"),
            space(6),
        ),
        (
            "a.hrx",
            suite().replace('\n', "\r"),
            "a.hrx:1: its lines end in CR alone".into(),
        ),
        (
            "a.hrx",
            suite().replace('\n', " \n"),
            "a.hrx:1: the path `b/input.scss ` ends with a blank".into(),
        ),
    ] {
        let run = Project::new(&[(name, &text)]).run(name);
        assert!(
            run.exit == 2 && run.stderr.contains(&cause),
            "{}",
            run.stderr
        );
    }
}

#[test]
fn an_archive_is_found_by_any_name_however_its_ending_is_spelled() {
    for ending in ["HRX", "Hrx", "hRx"] {
        let file = format!("spec/a.{ending}");
        let project = Project::new(&[(&file, &suite())]);
        assert_eq!(project.run_fake(&file).summary(), "b=pass é=css");
        for name in ["spec/a/b", "spec --case spec/a/b", &format!("{file}/b")] {
            assert_eq!(project.run_fake(name).summary(), "b=pass", "{name}");
        }
    }
}

#[test]
fn a_list_of_projects() {
    let name = "Cafe\u{301} 2";
    let project = Project::new(&[("a.scss", "a {}")]);
    for bytes in savings(&format!("projects:\n  - name: {name}\n    entry: a.scss\n")) {
        project.write("p.YML", bytes);
        let run = project.run_fake("compare p.YML --against ./fake --against-protocol cli");
        assert_eq!((run.exit, &run.results()[0]["name"]), (0, &name.into()));
    }
}
