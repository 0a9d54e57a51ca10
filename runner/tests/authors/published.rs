//! The published documents, unchanged. `make check-published` sets `SASS_LANGUAGE` and `SAMPLES`.

use std::collections::BTreeSet;
use std::path::PathBuf;

use pretty_assertions::assert_eq;
use rayon::prelude::*;

use super::{Run, run_in};

/// Each folder with its least names and constraints, and its most unchecked notes.
const FIGURES: [(&str, usize, usize, usize); 3] = [
    ("spec", 120, 80, 23),
    ("accepted", 84, 56, 40),
    ("proposal", 0, 0, 0),
];

/// The findings on `spec`, less those that are only counted. Each was read against its page.
const SLIPS: &[&str] = &[
    // `<ident-token>` took its place everywhere else.
    "undefined-name spec/at-rules/forward.md 26",
    "undefined-in-note spec/at-rules/function.md 19",
    // Its link leads to a page that has `MediaInParens` instead.
    "undefined-name spec/at-rules/import.md 22",
    "undefined-in-note spec/at-rules/mixin.md 27",
    "malformed-notation spec/at-rules/unknown.md 11",
    // Only prose defines the two kinds of colour space.
    "undefined-name spec/built-in-modules/color.md 71",
    "undefined-name spec/built-in-modules/color.md 72",
    // No kind of expression leads to `IfExpression`.
    "unused-name spec/expressions.md 39",
    // `CssMinMax` was removed.
    "undefined-in-note spec/functions.md 72",
    "duplicate-name spec/functions.md 84",
    // It is defined as `SelectorPseudoPrefix`, and used as `SelectorPseudoName`.
    "unused-name spec/selectors.md 47",
    "duplicate-name spec/syntax.md 342",
    // A function is declared with no parameter list.
    "rejected-example spec/types/functions.md 48",
];

const UNDEFINED: &str = "Boolean CarriageReturn ColorLiteral CompoundSelector Expression FormFeed \
    IDName Identifier Important InterpolatedAnyValue InterpolatedDeclarationValue InterpolatedValue \
    Interpolation LineFeed MediaFeatureInParens Null Number ParentExpression PolarColorSpace \
    QuotedString RectangularColorSpace Selector SelectorPseudoName Space Statement Statements \
    String SumExpression SupportsDeclaration Tab UnaryExpression UnicodeRange Value";

fn folder(variable: &str) -> PathBuf {
    let value = std::env::var_os(variable).filter(|value| !value.is_empty());
    value.unwrap_or_else(|| panic!("set {variable}")).into()
}

fn run(command: &str, document: &str) -> Run {
    run_in(
        &folder("SASS_LANGUAGE"),
        &[command, "--spec", document, "--json", "-"],
    )
}

#[test]
#[ignore = "run by `make check-published`"]
fn each_folder_is_read_at_least_as_well_as_before() {
    for (name, names, constraints, unchecked) in FIGURES {
        let run = run("grammar", name);
        assert_eq!(run.exit, 0, "{}", run.stderr);
        let found = BTreeSet::from_iter(run.rows("productions", &["name"])).len();
        let counts = (
            found,
            run.list("constraints").len(),
            run.list("unchecked").len(),
        );
        println!("{name}: names, constraints and unchecked notes: {counts:?}");
        assert!(
            counts.0 >= names && counts.1 >= constraints && counts.2 <= unchecked,
            "{name}: {counts:?}"
        );
    }
}

#[test]
#[ignore = "run by `make check-published`"]
fn each_page_alone_gives_every_definition_that_it_has() {
    let root = folder("SASS_LANGUAGE");
    let files = FIGURES
        .iter()
        .flat_map(|it| walkdir::WalkDir::new(root.join(it.0)));
    let pages: Vec<_> = (files.map(|entry| entry.unwrap().into_path()))
        .filter(|path| path.extension().is_some_and(|it| it == "md"))
        .collect();
    assert!(pages.len() > 100);
    let head = regex::Regex::new(r"(?m)^(?:\*\*)?(\w+)(?:\*\*)?\S* +::=").unwrap();
    pages.par_iter().for_each(|page| {
        let path = page.strip_prefix(&root).unwrap().to_str().unwrap();
        let run = run("grammar", path);
        assert_eq!(run.exit, 0, "{path}: {}", run.stderr);
        let read = run.rows("productions", &["name", "path"]);
        for written in head.captures_iter(&std::fs::read_to_string(page).unwrap()) {
            assert!(
                read.contains(&format!("{} {path}", &written[1])),
                "{path}: {}",
                &written[0]
            );
        }
    });
}

#[test]
#[ignore = "run by `make check-published`"]
fn lint_finds_the_slips_of_the_spec_and_nothing_else() {
    let run = run("lint", "spec");
    assert_eq!(run.exit, 1);
    let mut slips = run.rows("findings", &["code", "path", "line"]);
    slips.retain(|it| !it.starts_with("undefined-here") && !it.starts_with("unchecked-note"));
    assert_eq!(slips, SLIPS);
    let messages = run.rows("findings", &["code", "message"]);
    let undefined = (messages.iter())
        .filter(|it| it.starts_with("undefined-name") || it.starts_with("undefined-here"))
        .filter_map(|it| it.split('`').nth(1));
    assert_eq!(
        BTreeSet::from_iter(undefined),
        UNDEFINED.split(' ').collect()
    );
}

#[test]
#[ignore = "run by `make check-published`"]
fn lint_finds_the_slips_of_proposals() {
    for (page, slips) in [
        // Its footnote is on another page.
        ("attr-type", &["mark-without-note 85"][..]),
        // `WithClause` uses the wrong argument, so the page's own examples fail.
        (
            "forward-with",
            &[
                "rejected-example 59",
                "rejected-example 109",
                "unused-name 130",
                "undefined-name 130",
            ],
        ),
        ("media-logic", &[]),
    ] {
        let mut found =
            run("lint", &format!("accepted/{page}.md")).rows("findings", &["code", "line"]);
        found.retain(|it| !it.starts_with("undefined-here") && !it.starts_with("unchecked-note"));
        assert_eq!(found, slips, "{page}");
    }
}

#[test]
#[ignore = "run by `make check-published`"]
fn diff_shows_that_the_media_page_loses_a_name_and_a_value() {
    let run = run_in(
        &folder("SAMPLES"),
        &["diff", "--spec", "media.md", "--json", "-"],
    );
    assert_eq!(run.exit, 1);
    assert!(
        run.rows("productions", &["name"])
            .contains(&"MediaInParens".to_owned())
    );
    let flips = |list| run.rows(list, &["change", "input"]);
    assert!(flips("cases").contains(&"lost screen and (min-width: 1px)".to_owned()));
    let is_short_feature =
        |it: &String| it.starts_with("lost (") && it.contains(':') && it.len() <= 10;
    assert!(
        flips("inputs").iter().any(is_short_feature),
        "{:?}",
        flips("inputs")
    );
}
