//! Compilers that are broken on purpose get no verdict that they have not earned.
#![cfg(unix)]

use pretty_assertions::assert_eq;

use crate::{Project, archive, stylesheets};

const VALID: &str = "sass: accept, css: reject";
const LAST: &str = "for last; do :; done";

#[test]
fn an_error_that_is_the_same_for_everything_proves_nothing() {
    let project = Project::new(&[]);
    let body = r#"case "$(cat "$last")" in ''|'a {b: c}') cat "$last";; *) echo 'Error: not implemented' >&2; exit 1;; esac"#;
    project.script("stub", &format!("{LAST}\n{body}"));
    let run = project.run("cases/at-rules/mixins -c ./stub --protocol cli");
    let valid = run
        .results()
        .iter()
        .filter(|it| it["expected"]["verdict"] == "accept");
    assert!(valid.clone().count() > 20);
    assert_eq!(valid.filter(|it| it["status"] == "pass").count(), 0);
}

#[test]
fn nothing_is_blessed_by_a_compiler_that_broke_in_the_run() {
    let cases: Vec<_> = (0..20)
        .map(|it| (format!("c{it}"), if it == 2 { "BREAK" } else { "$a: 1" }))
        .collect();
    let cases: Vec<_> = cases
        .iter()
        .map(|(name, input)| (&**name, *input, "sass: reject, css: reject"))
        .collect();
    let project = Project::new(&[("a.yaml", &stylesheets(&cases))]);
    project.script(
        "inner",
        &format!(r#"{LAST}; grep -qs -e BREAK -- "$last" && rm "$0"; cat "$last""#),
    );
    project.script("wrapper", r#"sh "$(dirname "$0")/inner" "$@" || exit 1"#);
    let run = project.run("a.yaml -c ./wrapper --protocol cli -j 1 --bless");
    assert_eq!((run.exit, project.read("a.yaml")), (2, stylesheets(&cases)));
    assert!(
        run.stderr.contains("stopped being usable"),
        "{}",
        run.stderr
    );
}

#[test]
fn a_control_that_was_slow_once_is_tried_again() {
    let project = Project::new(&[("a.yaml", &stylesheets(&[("a", "a {b: $undefined}", VALID)]))]);
    let once = r#"if grep -qs -e probe -- "$last" && mkdir "$(dirname "$0")/slept" 2>/dev/null; then sleep 9; fi"#;
    project.script(
        "slow",
        &format!("{LAST}\n{once}\nexec \"$(dirname \"$0\")/fake\" --grass \"$@\""),
    );
    let run = project.run("a.yaml --mode sass -c ./slow --protocol cli --timeout 2");
    assert_eq!(run.summary(), "a=pass");
    assert!(project.path("slept").exists());
}

#[test]
fn other_words_for_errors_move_no_status() {
    let project = Project::new(&[]);
    let reword = r#"out=$("$(dirname "$0")/fake" --grass "$@" 2>&1) && echo "$out" && exit
echo "$out" | sed '/^Error/y/abcdefghijklmnpqstuvwxyz/bcdefghijklmnpqstuvwxyza/' >&2; exit 1"#;
    project.script("reworded", reword);
    let cases = "cases/at-rules/mixins cases/selectors/simple --protocol cli";
    let plain = project.run(&format!("{cases} -c ./fake --cmd-args=--grass"));
    assert_eq!(
        project.run(&format!("{cases} -c ./reworded")).summary(),
        plain.summary()
    );
}

#[test]
fn an_erratum_excuses_any_compiler_for_doing_as_dart_sass_and_for_nothing_else() {
    let erratum = "sass: accept, css: accept, erratum: empty-lists";
    let crash = format!("{erratum}, instead: {{sass: crash}}");
    let cases = [
        ("refused", "ERROR", erratum),
        ("crashed", "PANIC", erratum),
        ("listed", "PANIC", &crash),
    ];
    let project = Project::new(&[("a.yaml", &stylesheets(&cases))]);
    let run = project.run_fake("a.yaml --mode sass");
    assert_eq!(
        run.summary(),
        "crashed=crash listed=known-failure refused=known-failure"
    );
    assert_eq!(run.results()[0]["reason"], "spec/errata.md#empty-lists");
    assert!(
        run.stdout.contains("right on 0.0% of 1 valid"),
        "{}",
        run.stdout
    );
    let strict = project.run_fake("a.yaml --mode sass --no-errata");
    assert_eq!(
        strict.summary(),
        "crashed=crash listed=crash refused=unexpected-error"
    );
}

#[test]
fn another_kind_of_failure_is_news_but_not_to_an_entry_with_no_kind() {
    let suite = |input| archive(&[("a", input, "output.css", "old")]);
    let project = Project::new(&[
        ("spec/x.hrx", &suite("new")),
        ("old.yaml", "failures:\n  spec/x/a: fail\n"),
    ]);
    assert_eq!(
        project
            .run_fake("spec --baseline b.yaml --update-baseline")
            .exit,
        0
    );
    assert!(
        project
            .read("b.yaml")
            .contains("spec/x/a: {status: fail, kind: css, reason: ")
    );
    project.write("spec/x.hrx", suite("ERROR"));
    let run = project.run_fake("spec --baseline b.yaml");
    assert_eq!(run.summary(), "a=unexpected-error");
    assert!(
        run.stdout
            .contains("the baseline lists it for: different CSS")
    );
    assert_eq!(
        project.run_fake("spec --baseline old.yaml").summary(),
        "a=known-failure"
    );
}

#[test]
fn the_entries_of_a_bundled_file_that_is_gone_are_dropped_and_a_users_own_are_kept() {
    let baseline = "failures:\n  cases/gone/a::sass: fail\n  cases/mine/a::sass: fail\n";
    let project = Project::new(&[
        ("b.yaml", baseline),
        ("tests/cases/mine.yaml", &stylesheets(&[("a", "a", VALID)])),
    ]);
    assert_eq!(project.run("--baseline b.yaml --update-baseline").exit, 0);
    assert!(
        project
            .read("b.yaml")
            .ends_with("failures:\n  cases/mine/a::sass: fail\n")
    );
}

#[test]
fn a_release_of_dart_sass_gets_its_edition_and_another_compiler_a_hint() {
    let project = Project::new(&[]);
    project.script(
        "new",
        r#"[ "$1" = --version ] && echo 2.1.0 && exit; exec "$(dirname "$0")/fake" "$@""#,
    );
    let edition = |flags: &str| {
        project
            .run(&format!(
                "cases/editions/sass-2 -c ./new --protocol cli {flags}"
            ))
            .json["edition"]
            .clone()
    };
    assert_eq!(edition("--impl dart-sass"), "sass-2");
    assert_eq!(edition("--impl dart-sass --edition sass-1"), "sass-1");
    assert!(edition("--impl mine").is_null());
    let run = project.run(&format!("cases/editions/sass-2 --spec {}/spec/editions/sass-1.106.md --spec {0}/spec/editions/sass-2.md", env!("CARGO_MANIFEST_DIR")));
    assert!(
        run.stderr
            .contains("`--edition sass-2` fits reference better"),
        "{}",
        run.stderr
    );
}

#[test]
fn a_failure_shows_the_stylesheet_that_decided_it() {
    let cases = "subject: media-query\ncases:
  - {name: right, input: print, sass: accept, css: accept}
  - {name: refused, input: REFUSED, sass: accept, css: accept}
  - {name: misprinted, input: other, sass: {output: wanted}, css: accept}";
    let project = Project::new(&[("a.yaml", cases)]);
    let refuse = r#"grep -qs -e REFUSED -- "$last" && exit 1"#;
    project.script(
        "picky",
        &format!("{LAST}\n{refuse}\nexec \"$(dirname \"$0\")/fake\" --grass \"$@\""),
    );
    let run = project.run("a.yaml -c ./picky --protocol cli");
    let sent = run.results().iter().map(|it| it["sent"]["text"].as_str());
    assert_eq!(
        sent.collect::<Vec<_>>(),
        [
            None,
            None,
            Some("@mixin m {@media REFUSED\n{.a {b: c}}}"),
            Some("@media #{\"REFUSED\"} {.a {b: c}}"),
            Some("@media other\n{.a {b: c}}"),
            None,
        ]
    );
    let shown = "  sent   @media #{\"REFUSED\"} {.a {b: c}}\n  as     scss\n";
    assert!(run.stdout.contains(shown), "{}", run.stdout);
}
