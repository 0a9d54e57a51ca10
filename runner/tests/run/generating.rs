//! `sass-conform generate`.

use std::collections::BTreeMap;
use std::fs;

use walkdir::WalkDir;

use super::Project;

fn generated(project: &Project, folder: &str, flags: &str) -> BTreeMap<String, String> {
    let run = project.run(&format!("generate --out {folder} {flags}"));
    assert_eq!(run.exit, 0, "{}", run.stderr);
    let root = project.path(folder);
    let files = WalkDir::new(&root).into_iter().map(Result::unwrap);
    let read = |entry: walkdir::DirEntry| {
        let name = entry.path().strip_prefix(&root).unwrap().display();
        (name.to_string(), fs::read_to_string(entry.path()).unwrap())
    };
    files.filter(|it| it.path().is_file()).map(read).collect()
}

#[test]
fn a_grammar_of_another_language_gets_cases_that_cover_it() {
    let page =
        "<x><pre>\n**Sum** ::= Sum '+' Term | Term\n**Term** ::= \\[0-9] | '(' Sum ')'\n</pre></x>";
    let project = Project::new(&[("sums.md", page)]);
    let files = generated(&project, "out", "--spec sums.md");
    assert!(
        files["Sum/scss-valid.yaml"].contains("rule: 'Sum'\n"),
        "{files:?}"
    );
    assert_eq!(project.run("out --spec sums.md").exit, 0);
    assert_eq!(
        project
            .run("coverage out --spec sums.md --fail-under 100")
            .exit,
        0
    );
}

#[test]
fn the_seed_decides_the_files() {
    let project = Project::new(&[]);
    let with = |folder, seed| generated(&project, folder, &format!("--subject name --seed {seed}"));
    let first = with("a", 1);
    assert!(!first.is_empty());
    assert_eq!(first, with("b", 1));
    assert_ne!(first, with("c", 2));
}

#[test]
fn cases_are_marked_name_their_rule_and_run() {
    let project = Project::new(&[]);
    let files = generated(&project, "out", "--subject media-query --mode css");
    let mut verdicts = Vec::new();
    for text in files.values() {
        let file: serde_yaml::Value = serde_yaml::from_str(text).unwrap();
        for case in file["cases"].as_sequence().unwrap() {
            assert_eq!(case["generated"], true);
            assert!(case["about"].is_string());
            verdicts.extend(case["css"].as_str().map(str::to_owned));
        }
    }
    assert!(verdicts.contains(&"accept".into()) && verdicts.contains(&"reject".into()));
    assert_eq!(project.run("out").exit, 0);
}

#[test]
fn a_given_document_gets_cases_for_its_own_productions() {
    let page = "<x><pre>\n**CssMediaType** ::= 'tv' | 'hologram'\n</pre></x>\n";
    let project = Project::new(&[("draft.md", page)]);
    let files = generated(&project, "out", "--spec draft.md --subject media-query");
    assert!(files.values().any(|it| it.contains("hologram")));
    assert_eq!(project.run("out --spec draft.md").exit, 0);
    assert_eq!(project.run("out").exit, 1);
}

#[test]
#[ignore = "slow without optimisation: make check-fuzz"]
fn generated_cases_alone_reach_the_grammar() {
    let project = Project::new(&[]);
    generated(&project, "out", "");
    let reached = &project.run("coverage out").json["alternatives"];
    let share = reached["covered"].as_f64().unwrap() / reached["total"].as_f64().unwrap();
    assert!(share >= 0.98, "{reached}");
}
