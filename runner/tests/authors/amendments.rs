//! What a proposal says in words takes effect.

use pretty_assertions::assert_eq;

use super::{Desk, block};

const QUERY: &str = "--spec draft.md --subject media-query";

#[test]
fn a_replacement_wins_over_a_page_that_is_given_after_it() {
    let list = |word| block(&format!("MediaQueryList ::= '{word}'"));
    let new = format!(
        "Replace the definition of `MediaQueryList` with:\n\n{}",
        list("new")
    );
    let desk = Desk::with(&[("draft.md", &new), ("old.md", &list("old"))]);
    let flags = format!("{QUERY} --spec old.md");
    assert_eq!(desk.accepted(&flags, &["old", "new", "print"]), ["new"]);
}

#[test]
fn a_replacement_finds_names_where_the_old_production_did() {
    // `@use` has another `AsClause`.
    let desk = Desk::draft(&block("ForwardRule ::= '@forward' QuotedString AsClause"));
    let inputs = ["@forward 'a' as b-*", "@forward 'a' as b", "@forward 'a'"];
    assert_eq!(desk.accepted("--spec draft.md", &inputs), inputs[..1]);
    let desk = Desk::draft(&block("UseRule ::= '@use' QuotedString AsClause"));
    let inputs = ["@use 'a' as b", "@use 'a' as b-*", "@use 'a'"];
    assert_eq!(desk.accepted("--spec draft.md", &inputs), inputs[..1]);
}

#[test]
fn an_added_alternative_joins_the_old_ones_and_has_its_own_notes() {
    let page = format!(
        "# Add\n\nAdd `Tagged` as a production to `MediaQuery` with the following annotation:\n\n\
         This may not begin with `~x`.\n\n# Tagged\n\n{}",
        block("Tagged ::= '~' [a-z]")
    );
    let inputs = ["~a", "print", "~x"];
    assert_eq!(Desk::draft(&page).accepted(QUERY, &inputs), inputs[..2]);
}

#[test]
fn an_added_alternative_may_be_written_in_notation() {
    for sentence in [
        "Add `'~' Number` as an alternative of `MediaQuery`.",
        "This proposal adds <code>| '~' Number</code> to the `MediaQuery` production.",
    ] {
        let inputs = ["~ 1", "print", "~ a"];
        assert_eq!(Desk::draft(sentence).accepted(QUERY, &inputs), inputs[..2]);
    }
}

#[test]
fn a_removed_alternative_takes_its_notes_along_and_leaves_the_others() {
    for sentence in [
        "Remove `MediaNot` as an alternative of `MediaQuery`.",
        "This proposal removes the `MediaNot` alternative from `MediaQuery`.",
    ] {
        let desk = Desk::draft(sentence);
        let inputs = ["(not (a))", "a and not (b)", "not (a)"];
        assert_eq!(desk.accepted(QUERY, &inputs), inputs[..2]);
        let listed = desk.run("grammar --spec draft.md --json -");
        assert!(listed.list("unchecked").is_empty());
    }
    let desk = Desk::draft("Remove `'@warn'` and `'@debug'` from the `MessageRule` production.");
    let inputs = ["@error 1", "@warn 1", "@debug 1"];
    assert_eq!(desk.accepted("--spec draft.md", &inputs), inputs[..1]);
}

#[test]
fn an_alternative_that_is_absent_or_the_last_is_not_removed() {
    let desk = Desk::draft(
        "Remove `Number` as an alternative of `MediaQuery`.\n\n\
         Remove `'true'` and `'false'` from the `Boolean` production.",
    );
    let run = desk.run("grammar --spec draft.md --json -");
    assert_eq!(
        run.rows("unchecked", &["line", "reason"]),
        [
            "1 `Number` is not one of several alternatives in `MediaQuery`",
            "3 `'false'` is not one of several alternatives in `Boolean`"
        ]
    );
}

#[test]
fn a_removed_production_matches_nothing() {
    let desk = Desk::draft("Remove the `MediaOr` and `MediaNot` productions.");
    let inputs = ["(a) and (b)", "(a) or (b)", "not (a)"];
    assert_eq!(desk.accepted(QUERY, &inputs), inputs[..1]);
}

#[test]
fn an_annotation_restricts_a_bundled_production() {
    let desk = Desk::draft(
        "Add the following annotation to the `MediaType` production:\n\n\
         This may not begin with the identifier `tv`.",
    );
    assert_eq!(desk.accepted(QUERY, &["tv", "tvs"]), ["tvs"]);
}

#[test]
fn a_production_can_be_barred_from_plain_css() {
    let desk = Desk::draft(
        "In parsing text as CSS, add \"The `MediaOr` production\" to the list of productions that \
         should produce errors.",
    );
    let inputs = ["@media (a) and (b) {}", "@media (a) or (b) {}"];
    assert_eq!(desk.accepted("--spec draft.md", &inputs), inputs);
    assert_eq!(
        desk.accepted("--spec draft.md --mode css", &inputs),
        inputs[..1]
    );
}

#[test]
fn an_edit_that_is_not_carried_out_is_listed() {
    let desk = Desk::draft(
        "Remove the `Nothing` production.\n\nAdd `Nothing` as an alternative of `MediaQuery`.\n\n\
         Remove the second alternative of `MediaQuery`.",
    );
    let run = desk.run("grammar --spec draft.md --json -");
    assert_eq!(run.rows("unchecked", &["line"]), ["1", "3", "5"]);
}

#[test]
fn an_at_rule_can_be_kept_from_the_names_that_sass_defines() {
    let page = block("Rule ::= '@' InterpolatedIdentifier¹ ('{' Statements '}')?")
        + "1: This may not share a name with any other at-rules defined by Sass.\n\n\
           As with all statements, a `Rule` without a block must be separated from other \
           statements with a semicolon.\n\n# Rules\n\n"
        + &block("Rules ::= (Rule ';'?)+");
    let inputs = ["@a; @b", "@a {} @iffy", "@a @b", "@if"];
    let accepted = Desk::draft(&page).accepted("--spec draft.md --rule Rules", &inputs);
    assert_eq!(accepted, inputs[..2]);
}

#[test]
fn an_operator_can_be_kept_from_leaning_on_its_right_operand() {
    let page = block("Sum ::= (Sum ('+' | '-')¹)? [a-z]")
        + "1: If there's whitespace before but not after the operator, emit a syntax error.";
    let inputs = ["a - b", "a+b", "a- b", "a -b", "a + b +c"];
    let accepted = Desk::draft(&page).accepted("--spec draft.md --rule Sum", &inputs);
    assert_eq!(accepted, inputs[..3]);
}
