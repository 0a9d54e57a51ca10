//! Each code is found on a page with one mistake, and is gone once that is mended.

use pretty_assertions::assert_eq;

use super::{Desk, block};

const SOUND: &str = "\
# Sizes

<x><pre>
**MediaQueryList** ::= Size¹ (',' Size)\\*
**Size**           ::= 'small' | 'large' | '(' [Size] ')'
</pre></x>

1. This may not be `large`.

[Size]: #sizes

See [the units][units] and [their list](other.md#units).

[units]: other.md

```scss
@media small, (large) {}
```

```scss invalid
@media large {}
```
";

/// A code, the text of `SOUND` that is changed, what it becomes, and the line and the text shown.
const MISTAKES: &[(&str, &str, &str, usize, &str)] = &[
    (
        "unreadable-production",
        "</pre>",
        "**Lost** ::= ('a'\n</pre>",
        6,
        "**Lost**",
    ),
    ("malformed-notation", "'small'", "`small'", 5, "**Size**"),
    (
        "unread-text",
        "See [the units]",
        "<!-- See [the units]",
        12,
        "<!--",
    ),
    ("damaged-text", "Size¹", "SizeÂ¹", 4, "**MediaQueryList**"),
    (
        "undefined-name",
        "'small' |",
        "'small' | Sizes |",
        5,
        "Sizes",
    ),
    (
        "undefined-here",
        "'small' |",
        "'small' | Number |",
        5,
        "Number",
    ),
    (
        "undefined-in-note",
        "\n[Size]:",
        "\nNo whitespace is allowed between the `Opener` and the `')'`.\n\n[Size]:",
        10,
        "`Opener`",
    ),
    (
        "unused-name",
        "</pre>",
        "**Spare** ::= 'a' Spare?\n</pre>",
        6,
        "Spare",
    ),
    (
        "duplicate-name",
        "</pre>",
        "**Size** ::= 'huge'\n</pre>",
        6,
        "Size",
    ),
    ("mark-without-note", "'small'", "'small'²", 5, "²"),
    (
        "note-without-mark",
        "\n[Size]:",
        "\n2. This may not be `a`.\n\n[Size]:",
        10,
        "2.",
    ),
    (
        "unchecked-note",
        "`large`.",
        "`large`. It must rhyme.",
        8,
        "It must rhyme.",
    ),
    (
        "matches-nothing",
        "')'\n",
        "')' | Loop\n**Loop** ::= '[' Loop ']'\n",
        6,
        "Loop",
    ),
    (
        "dead-link",
        "[units]: other.md",
        "[units]: another.md",
        14,
        "another.md",
    ),
    ("dead-anchor", "#units", "#unit", 12, "other.md#unit"),
    (
        "undefined-label",
        "[the units][units]",
        "[the units][lengths]",
        12,
        "lengths",
    ),
    (
        "duplicate-label",
        "other.md\n",
        "other.md\n[units]: #sizes\n",
        15,
        "units",
    ),
    (
        "rejected-example",
        "small, (large)",
        "small, (huge)",
        17,
        "huge",
    ),
    (
        "accepted-example",
        "@media large",
        "@media small",
        20,
        "invalid",
    ),
];

/// The sentences that follow a block are its notes, so the links need a section of their own.
fn page(text: &str) -> Desk {
    let text = text.replace("\n\nSee ", "\n## Links\nSee ");
    Desk::with(&[("draft.md", &text), ("other.md", "# Other\n\n## Units\n")])
}

fn findings(desk: &Desk, documents: &str) -> Vec<String> {
    let run = desk.run(&format!(
        "lint --spec {documents} --allow undefined-here --json -"
    ));
    run.rows("findings", &["code", "line", "message"])
}

#[test]
fn a_sound_page_has_no_finding() {
    let run = page(SOUND).run("lint --spec draft.md --strict");
    assert_eq!(
        (&*run.stdout, &*run.stderr),
        ("1 page: 0 errors, 0 warnings\n", "")
    );
    assert_eq!(run.exit, 0);
}

#[test]
fn each_mistake_gives_its_code_at_its_place_and_no_other() {
    for (code, sound, slip, line, shown) in MISTAKES {
        let run = page(&SOUND.replacen(sound, slip, 1)).run("lint --spec draft.md --json -");
        assert_eq!(
            run.rows("findings", &["code", "path", "line"]),
            [format!("{code} draft.md {line}")]
        );
        let finding = &run.list("findings")[0];
        let column = finding["column"].as_u64().unwrap() as usize;
        let snippet = finding["snippet"].as_str().unwrap();
        let from_column: String = snippet.chars().skip(column - 1).collect();
        assert!(from_column.starts_with(shown), "{finding}");
        assert_eq!(
            run.exit,
            i32::from(finding["severity"] == "error"),
            "{code}"
        );
    }
}

#[test]
fn every_code_has_a_mistake_above() {
    let list = Desk::with(&[]).run("lint --list").stdout;
    let codes = list.lines().filter_map(|it| it.split(' ').next());
    // No page that is given can have that one.
    let codes: Vec<_> = codes.filter(|it| *it != "unlinked-name").collect();
    assert_eq!(codes, MISTAKES.iter().map(|it| it.0).collect::<Vec<_>>());
}

#[test]
fn a_finding_shows_its_line_and_the_nearest_name() {
    let run = Desk::draft(&block("**MediaOr** ::= 'or' Expresion")).run("lint --spec draft.md");
    let expected = "\
error[undefined-name]: `Expresion` is not defined; did you mean `Expression`?
 --> draft.md:2:22
  |
2 | **MediaOr** ::= 'or' Expresion
  |                      ^^^^^^^^^

1 page: 1 error, 0 warnings
";
    assert_eq!(run.stdout, expected);
}

#[test]
fn a_warning_fails_only_if_asked_and_can_be_allowed() {
    let desk = Desk::draft(&block("**MediaOr** ::= 'or' Expression"));
    let exit = |flags| desk.run(&format!("lint --spec draft.md {flags}")).exit;
    let flags = [
        "",
        "--strict",
        "--strict --allow undefined-here",
        "--allow typos",
    ];
    assert_eq!(flags.map(exit), [0, 1, 0, 2]);
    assert_eq!(desk.run("lint --spec missing.md").exit, 2);
}

#[test]
fn a_chain_of_findings_is_told_once_at_its_root() {
    let endless = "MediaOr ::= 'or' Odd\nOdd ::= '(' Even\nEven ::= ')' Odd";
    assert_eq!(
        findings(&Desk::draft(&block(endless)), "draft.md"),
        ["matches-nothing 3 nothing can match `Odd`: its recursion through `Even` never ends"]
    );
    let island = "Odd ::= Leaf Even?\nEven ::= 'b' Odd\nLeaf ::= 'a'";
    assert_eq!(
        findings(&Desk::draft(&block(island)), "draft.md"),
        ["unused-name 2 `Odd` is used only by productions that nothing else uses"]
    );
}

#[test]
fn a_note_or_a_removal_can_leave_nothing_to_match() {
    let barred = block("MediaOr ::= 'or'¹ | 'else'¹") + "1. This may not be `or` or `else`.";
    assert_eq!(
        findings(&Desk::draft(&barred), "draft.md"),
        ["matches-nothing 2 nothing can match `MediaOr`: its notes rule out every alternative"]
    );
    let removed = block("MediaOr ::= 'or' MediaNot") + "Remove the `MediaNot` production.";
    assert_eq!(
        findings(&Desk::draft(&removed), "draft.md"),
        ["matches-nothing 2 nothing can match `MediaOr`: it needs `MediaNot`, which is removed"]
    );
}

#[test]
fn a_production_that_only_notes_mention_is_unused() {
    let page = block("MediaOr ::= 'or' Expression\nGhost ::= 'boo'")
        + "`MediaOr` may not contain a `Ghost`.";
    assert_eq!(
        findings(&Desk::draft(&page), "draft.md"),
        ["unused-name 3 `Ghost` is defined, but no other production uses it"]
    );
}

#[test]
fn a_name_on_two_pages_is_a_duplicate_unless_one_replaces_the_other() {
    let (old, new) = (block("MediaOr ::= 'or'"), block("MediaOr ::= 'else'"));
    let desk = Desk::with(&[("pages/a.md", &old), ("pages/b.md", &new)]);
    assert_eq!(
        findings(&desk, "pages"),
        ["duplicate-name 2 `MediaOr` is already defined, differently, at pages/a.md:2"]
    );
    let new = format!("Replace the definition of `MediaOr` with:\n\n{new}");
    let desk = Desk::with(&[("pages/a.md", &old), ("pages/b.md", &new)]);
    assert_eq!(findings(&desk, "pages"), [""; 0]);
}

#[test]
fn an_example_may_be_a_fragment_or_leave_something_out() {
    let examples = ["$a + 1px", "a { ... }", "a { b: 1 + } // An error."];
    let page: String = examples
        .map(|it| format!("```scss\n{it}\n```\n\n"))
        .concat();
    assert_eq!(findings(&Desk::draft(&page), "draft.md"), [""; 0]);
}

#[test]
fn what_can_not_be_checked_is_said() {
    let page = block("MediaOr ::= Missing") + "```scss\na {}\n```\n";
    let run = Desk::draft(&page).run("lint --spec draft.md --json -");
    let notices = run.list("notices");
    assert!(
        notices[0]
            .as_str()
            .unwrap()
            .starts_with("the examples of draft.md are not checked")
    );
}

#[test]
fn every_sentence_by_a_block_is_a_constraint_unchecked_or_commentary() {
    let page = format!(
        "A size is short. It shall be polite.\n\n{}1. This may not be `b`. It rhymes.\n\n\
         ```scss\na {{}}\n```\n\nSizes are popular. `Size` must be tasteful.\n",
        block("Size ::= [a-z]¹")
    );
    // The path is also that of a bundled page, whose sentences are not to be listed.
    let run = Desk::with(&[("spec/media.md", &page)]).run("grammar --spec spec --json -");
    let texts = |list| run.rows(list, &["text"]);
    assert_eq!(texts("constraints"), ["This may not be `b`."]);
    assert_eq!(
        texts("unchecked"),
        [
            "It shall be polite.",
            "It rhymes.",
            "`Size` must be tasteful."
        ]
    );
    assert_eq!(
        texts("commentary"),
        ["A size is short.", "Sizes are popular."]
    );
}
