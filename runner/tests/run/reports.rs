//! What a run prints and writes.

use pretty_assertions::assert_eq;

use crate::{Project, archive};

fn project() -> Project {
    let cases = archive(&[
        ("<a#,&>", "\x1b[2J100%\nsame", "output.css", "]]>\nsame"),
        ("b", "a", "output.css", "a"),
    ]);
    Project::new(&[("spec/area/x.hrx", &cases)])
}

const DETAILS: &str = "  case   spec/area/x.hrx:1
  input  \\u{1b}[2J100%
         same
  rerun  sass-conform run 'spec/area/x/<a#,&>' --command ./fake --protocol cli
  -expected +actual
   accept
   output:
  -  ]]>
  +  \\u{1b}[2J100%
     same
";

#[test]
fn a_failure_shows_its_place_its_diff_and_its_command() {
    let stdout = project().run_fake("spec").stdout;
    assert_eq!(
        stdout.rsplit_once(" in ").unwrap().0,
        format!(
            "FAIL spec/area/x/<a#,&>: different CSS\n{DETAILS}
area   pass   fail
area      1      1

failures: 1 different CSS
right on 50.0% of 2 valid inputs, with the wording of messages aside
fake 1.2.3 (cli): 1 passed, 1 failed"
        )
    );
}

#[test]
fn colour_can_be_forced_and_forbidden() {
    let project = project();
    let has_colour = |variable| {
        let run = project.finish(
            project
                .command("spec -c ./fake --protocol cli")
                .env(variable, "1"),
        );
        run.stdout.contains("\x1b[31m-  ]]>")
    };
    assert_eq!(
        [has_colour("CLICOLOR_FORCE"), has_colour("NO_COLOR")],
        [true, false]
    );
}

#[test]
fn each_ci_format_keeps_text_as_text() {
    let project = project();
    let run = project.run_fake("spec --tap - --junit out/junit.xml --github");
    let details: String = DETAILS.lines().map(|line| format!("  {line}\n")).collect();
    assert_eq!(
        run.stdout,
        format!(
            "TAP version 13\n1..2\nnot ok 1 - spec/area/x/<a\\#,&>\n  ---\n  message: 'fail: different CSS'
  details: |\n{details}  ...\nok 2 - spec/area/x/b\n"
        )
    );
    let message = DETAILS.trim_end().replace('%', "%25").replace('\n', "%0A");
    assert_eq!(
        run.stderr.lines().next().unwrap(),
        format!(
            "::error file=spec/area/x.hrx,line=1,title=spec/area/x/<a#%2C&>::fail: different CSS%0A{message}"
        )
    );
    let junit = project.read("out/junit.xml");
    for part in [
        r#"tests="2""#,
        r#"failures="1""#,
        "spec/area/x/&lt;a#,&amp;&gt;",
        "]]&gt;",
    ] {
        assert!(junit.contains(part), "{part} is not in {junit}");
    }
}

#[test]
fn json_on_standard_output_is_all_that_is_there() {
    let output = project()
        .command("spec -c ./fake --json -")
        .output()
        .unwrap();
    let json: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(json["format"], 1);
    assert_eq!(
        json["results"][1],
        serde_json::json!({
            "id": "spec/area/x/b", "mode": "sass", "status": "pass", "corpus": "official",
            "area": "area", "path": "spec/area/x.hrx", "line": 9, "syntax": "scss", "input": "a\n",
            "expected": {"verdict": "accept", "output": "a\n"},
            "command": "sass-conform run spec/area/x/b --command ./fake",
        })
    );
}
