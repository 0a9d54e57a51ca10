use std::sync::LazyLock;

use super::names::ENTRIES;
use super::*;

static LANGUAGE: LazyLock<Language> = LazyLock::new(|| Language::load(&[], None).unwrap());

fn names(syntax: Syntax, text: &str, kinds: &[Kind]) -> Vec<String> {
    let found = of(&LANGUAGE, "Stylesheet", syntax, text)
        .features
        .into_iter();
    let wanted = found.filter(|it| kinds.contains(&it.kind));
    wanted.map(|it| it.name).collect()
}

fn calls(text: &str) -> Vec<String> {
    let kinds = [Kind::Function, Kind::Mixin, Kind::Argument];
    names(Syntax::Scss, text, &kinds)
}

#[test]
fn the_data_names_only_what_exists() {
    for entry in &*ENTRIES {
        for rule in entry.rules.iter().chain(&entry.inside) {
            assert!(LANGUAGE.grammar().find(rule).is_some(), "{rule}");
        }
        if let Some(whole) = &entry.feature.part_of {
            assert!(
                ENTRIES.iter().any(|it| it.feature.name == *whole),
                "{whole}"
            );
        }
    }
}

#[test]
fn namespaces_are_resolved() {
    assert_eq!(
        calls("@use 'sass:color' as c; a {b: c.to_space(red, $space: lab)}"),
        ["color.to-space($space)", "color.to-space()"]
    );
    assert_eq!(
        calls("@use 'sass:math' as *; a {b: div(1, 2) map-get($c, d)}"),
        ["map-get()", "math.div()"]
    );
    assert_eq!(
        calls("@use 'sass:meta'; @include meta.load-css('a')"),
        ["meta.load-css()"]
    );
}

#[test]
fn a_users_own_function_is_no_builtin() {
    assert_eq!(calls("@use 'math'; a {b: math.div(1, 2)}"), [""; 0]);
    assert_eq!(calls("@function nth() {@return 1} a {b: nth()}"), [""; 0]);
    assert_eq!(calls("@include quote(a); a {b: 'nth(c)'}"), [""; 0]);
}

#[test]
fn an_argument_belongs_to_its_own_call() {
    assert_eq!(
        calls("a {b: inspect(nth($list: c, $n: 1))}"),
        ["inspect()", "nth($list)", "nth($n)", "nth()"]
    );
}

#[test]
fn clauses_spaces_deprecations_and_syntaxes_have_names() {
    assert_eq!(
        names(Syntax::Scss, "@forward 'a' as b-* show c", &[Kind::AtRule]),
        ["@forward", "@forward … as", "@forward … show"]
    );
    assert_eq!(calls("a {b: if(css(): c; else: d)}"), ["CSS if()"]);
    assert_eq!(
        names(Syntax::Scss, "a {b: color(XYZ 0 0 0)}", &[Kind::ColorSpace]),
        ["non-legacy colors", "xyz color space"]
    );
    assert_eq!(
        names(
            Syntax::Indented,
            "@import a",
            &[Kind::Deprecation, Kind::Syntax]
        ),
        ["import deprecation", "indented syntax"]
    );
}

#[test]
fn a_production_counts_only_where_it_adds_something() {
    let has_sum =
        |text| names(Syntax::Scss, text, &[Kind::Production]).contains(&"SumExpression".into());
    assert!(has_sum("a {b: 1 + 2}"));
    assert!(!has_sum("a {b: 1}"));
}

#[test]
fn invalid_input_has_features_too() {
    assert_eq!(
        names(
            Syntax::Scss,
            "@each {b: math.div(",
            &[Kind::AtRule, Kind::Function]
        ),
        ["@each", "math.div()"]
    );
    let name = |text| leading(text).map(|it| it.name);
    assert_eq!(name("color.mix(lab(1 2 3))").unwrap(), "color.mix()");
    assert_eq!(name("@extend a").unwrap(), "@extend");
    assert_eq!(name("1 + nth($a, 1)"), None);
}
