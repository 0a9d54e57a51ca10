//! `--bless` and `--interactive` change expectations and no other byte.

use std::fs::File;

use pretty_assertions::assert_eq;

use crate::{Project, archive};

#[test]
fn blessing_an_archive_changes_only_what_differs() {
    let before = "\
<===> README.md
Keep  this.
<===> a/input.scss
WARN

<===> a/output.css
WARN


<===>
======
<===> b/input.scss
ERROR
<===> b/output.css
old
<===> crash/input.scss
PANIC
<===> crash/error
<===> new/input.scss
n
";
    let after = before
        .replace(
            "<===>\n==",
            "<===> a/warning\nWARNING: as asked\n\n<===>\n==",
        )
        .replace("b/output.css\nold\n", "b/error\nError: as asked\n\n")
        + "\n<===> new/output.css\nn\n";
    let project = Project::new(&[("spec/x.hrx", before)]);
    let expected = "a=pass b=pass crash=crash new=pass";
    assert_eq!(project.run_fake("spec --bless").summary(), expected);
    assert_eq!(project.read("spec/x.hrx"), after);
    assert_eq!(project.run_fake("spec").summary(), expected);
}

#[test]
fn blessing_yaml_changes_only_the_outcomes() {
    let before = "\
# Kept é.
subject:   identifier
cases:
  - name: block   # and this
    input: 'ERROR'
    sass: \"accept\"  # and this
    css:
      warning: none

  - {name: flow, input: a, sass: reject, css: {error: {line: 1}} }
  - name: warns
    input: a
    css: accept
    sass:
      verdict: accept
      warning: >-
        some-id
";
    let after = before
        .replace("\"accept\"", "reject")
        .replace("css:\n      warning: none", "css: reject")
        .replace(
            "sass: reject, css: {error: {line: 1}}",
            "sass: accept, css: accept",
        )
        .replace(">-\n        some-id", "'none'");
    for line_break in ["\n", "\r\n"] {
        let project = Project::new(&[("a.yaml", &before.replace('\n', line_break))]);
        assert_eq!(project.run_fake("a.yaml --bless").exit, 0);
        assert_eq!(project.read("a.yaml"), after.replace('\n', line_break));
        assert_eq!(project.run_fake("a.yaml").exit, 0);
    }
}

#[test]
fn an_outcome_that_another_case_shares_is_not_blessed() {
    let cases = "subject: selector\ncases:
- {name: a, input: a, sass: &both {warning: some-id}, css: accept}
- {name: b, input: b, sass: *both, css: accept}\n";
    let project = Project::new(&[("a.yaml", cases)]);
    let run = project.run_fake("a/a --bless");
    assert_eq!((run.exit, project.read("a.yaml")), (2, cases.to_owned()));
}

#[test]
fn each_answer_to_a_prompt_is_carried_out() {
    let names = ["a-own", "b-todo", "c-left", "d-ignored", "e-all", "f-all"];
    let cases = names.map(|name| (name, "new", "output.css", "old"));
    let project = Project::new(&[
        (
            "spec/x.hrx",
            &(archive(&cases) + "\n<===> b-todo/options.yml\n:todo:\n  - other # why\n"),
        ),
        ("answers", "?\nt\nI\nT\nf\nG\nO!\n"),
    ]);
    let mut command = project.command("spec -c ./fake --interactive");
    let run = project.finish(command.stdin(File::open(project.path("answers")).unwrap()));
    let expected = "a-own=pass b-todo=todo c-left=css d-ignored=skip e-all=pass f-all=pass";
    assert_eq!(run.summary(), expected);
    assert_eq!(project.run_fake("spec").summary(), expected);
    assert_eq!(
        project.run_fake("spec --impl third").summary(),
        "a-own=css b-todo=css c-left=css d-ignored=css e-all=pass f-all=pass"
    );
    assert!(
        project
            .read("spec/x.hrx")
            .ends_with(":todo:\n  - other # why\n  - 'fake'\n")
    );
}

#[test]
fn an_evaluation_that_should_fail_and_does_not_is_blessed_to_its_output() {
    let case = |name, input| {
        format!(
            "  - {{name: {name}, input: '{input}', sass: {{evaluation: fails}}, css: reject}}\n"
        )
    };
    let cases = [
        case("bad", "#{1}"),
        case("good", "#{a}"),
        case("unparsed", "#{"),
    ]
    .concat();
    let project = Project::new(&[("a.yaml", &format!("subject: media-query\ncases:\n{cases}"))]);
    assert_eq!(
        project.run("a.yaml --mode sass").summary(),
        "bad=pass good=unexpected-success unparsed=unexpected-error"
    );
    assert_eq!(project.run("a.yaml --bless").exit, 0);
    assert!(
        project
            .read("a.yaml")
            .contains("input: '#{a}', sass: {output: 'a'}, css")
    );
}
