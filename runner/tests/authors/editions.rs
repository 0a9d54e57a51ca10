//! Each edition is the language that its page says. `make check-editions` asks the releases.

use pretty_assertions::assert_eq;

use super::Desk;

/// The names of the editions, from their pages.
fn editions() -> Vec<String> {
    let pages = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/spec/editions")).unwrap();
    let name = |path: std::path::PathBuf| path.file_stem().unwrap().to_str().unwrap().to_owned();
    let mut names: Vec<_> = pages.map(|page| name(page.unwrap().path())).collect();
    names.sort();
    names
}

fn assert_language(flags: &str, valid: &[&str], invalid: &[&str]) {
    let accepted = Desk::with(&[]).accepted(flags, &[valid, invalid].concat());
    assert_eq!(accepted, valid, "{flags}");
}

fn assert_queries(edition: &str, valid: &[&str], invalid: &[&str]) {
    assert_language(
        &format!("--edition {edition} --subject media-query"),
        valid,
        invalid,
    );
}

#[test]
fn the_bundled_spec_and_each_edition_lint_clean() {
    let flags = editions()
        .into_iter()
        .map(|name| format!("--edition {name}"));
    for flags in flags.chain([String::new()]) {
        let run = Desk::with(&[]).run(&format!("lint --strict {flags}"));
        assert_eq!((run.exit, &*run.stderr), (0, ""), "{flags}\n{}", run.stdout);
    }
}

#[test]
fn media_ranges_has_ranges_and_no_logic() {
    let valid = ["(1px < width < 2px)", "((1 + 2) * 3)", "a and(b)"];
    assert_queries("media-ranges", &valid, &["(a) or (b)", "not (a)"]);
}

#[test]
fn the_deprecation_has_or_and_warns_of_what_will_change() {
    for (input, warnings) in [("(a) or (b)", 0), ("(not a)", 1), ("((a) and (b))", 1)] {
        let flags = "--edition media-logic-deprecation --subject media-query --json -";
        let run = Desk::with(&[]).run(&format!("parse {flags} -e '{input}'"));
        let result = &run.list("results")[0];
        let found = result["warnings"].as_array().cloned().unwrap_or_default();
        assert_eq!((run.exit, found.len()), (0, warnings), "{result}");
        assert!(found.iter().all(|it| it["deprecation"] == "media-logic"));
    }
}

#[test]
fn the_first_draft_lets_interpolation_open_a_condition() {
    let valid = ["#{$a} or (b)", "(min-width: 1px)", "(not (a))"];
    assert_queries("media-logic-draft-1", &valid, &["(not a)"]);
    assert_queries("sass-1", &valid[1..], &valid[..1]);
}

#[test]
fn plain_css_once_had_no_nesting() {
    let nested = ["a {b {c: d}}", "& {a: b}"];
    let edition = "--edition plain-css-without-nesting";
    assert_language(&format!("{edition} --mode css"), &["a {b: c}"], &nested);
    assert_language(edition, &nested[..1], &[]);
    assert_language("--mode css", &nested, &[]);
}

#[test]
fn version_2_removes_and_adds() {
    let (removed, added) = ("$a: 1 !default !default", r"a {b: \110000}");
    assert_language("--edition sass-2", &[added], &[removed]);
    assert_language("--edition sass-1", &[removed], &[added]);
    assert_language("", &[removed], &[added]);
}

#[test]
fn a_warning_is_an_outcome_that_an_edition_can_change() {
    let cases = "\
subject: media-query
cases:
- name: pinned
  input: '((a) and (b))'
  sass: {warning: none}
  css: accept
  editions: {media-logic-deprecation: {sass: {warning: media-logic}}}
- {name: silent, input: '((a) and (b))', sass: {warning: none}, css: accept}
- {name: warned, input: '((a) and (b))', sass: {warning: media-logic}, css: accept}
";
    let desk = Desk::with(&[("a.yaml", cases)]);
    let statuses = |edition| {
        let run = desk.run(&format!("a.yaml --mode sass --edition {edition} --json -"));
        run.rows("results", &["status", "kind"])
    };
    let (pass, fail) = ("pass null", "fail warning");
    assert_eq!(statuses("sass-1"), [pass, pass, fail]);
    assert_eq!(statuses("media-logic-deprecation"), [pass, fail, pass]);
}

#[test]
fn an_unknown_edition_is_refused_with_the_names_of_the_others() {
    let cases = "subject: selector\ncases:\n- {name: a, input: a, sass: accept, css: accept, editions: {sass-3: {css: reject}}}";
    let desk = Desk::with(&[("a.yaml", cases)]);
    let cause = format!(
        "there is no edition `sass-3`; choose from {}",
        editions().join(", ")
    );
    for line in [
        "run --edition sass-3",
        "lint --edition sass-3",
        "diff --base-edition sass-3",
        "a.yaml",
    ] {
        let run = desk.run(line);
        assert_eq!(run.exit, 2, "{line}");
        assert!((run.stderr + &run.stdout).contains(&cause), "{line}");
    }
}
