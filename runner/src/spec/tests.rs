use pretty_assertions::assert_eq;

use super::{Document, SlipKind, Syntax};

const PAGE: &str = "\
# Recipes

## Steps

Words are for cooks. All identifiers are matched case-insensitively:

<x><pre>
**Step**¹  ::= [Verb] [\\<amount>][]²? ('and' Step)\\*
&#32;        | '\\[' \\[a-z.]{1,3} U+0021 ']'
~~**Old** ::= 'gone'~~
**Verb**   ::= 'stir' | \"chef's\"
</pre></x>

[Verb]: verbs.md#verb

1. This may not:

   * Begin with `x`.

   * Contain whitespace.

2: This must be short. It is `1.5` at most.

> Quotes only comment, and may not count.

## Examples

```scss invalid
a {
```
";

fn read(source: &str) -> Document {
    Document::parse("page.md", source.to_owned())
}

fn productions(document: &Document) -> Vec<String> {
    document
        .definitions()
        .map(|found| format!("{}{:?} ::= {}", found.name, found.marks, found.body))
        .collect()
}

fn notes(document: &Document) -> Vec<(Option<&str>, &str)> {
    let all = document.blocks.iter().flat_map(|block| &block.notes);
    all.filter(|note| !note.explanatory)
        .map(|note| (note.mark.as_deref(), note.text.as_str()))
        .collect()
}

fn notices(document: &Document) -> Vec<String> {
    document.notices.iter().map(ToString::to_string).collect()
}

#[test]
fn reads_productions_notes_links_and_examples_with_their_places() {
    let document = read(PAGE);
    assert_eq!(
        productions(&document),
        [
            r#"Step["1"] ::= Verb <amount>? ('and' Step)* | '[' [a-z .]{1,3} [!] ']'"#,
            r#"Verb[] ::= 'stir' | "chef's""#,
        ]
    );
    assert_eq!(
        notes(&document),
        [
            (None, "All identifiers are matched case-insensitively:"),
            (Some("1"), "This may not begin with `x`."),
            (Some("1"), "This may not contain whitespace."),
            (Some("2"), "This must be short."),
            (Some("2"), "It is `1.5` at most."),
        ]
    );
    let block = &document.blocks[0];
    assert_eq!(
        (block.section.as_str(), block.definitions[1].line),
        ("Steps", 11)
    );
    assert_eq!(
        block.notes.iter().map(|note| note.line).collect::<Vec<_>>(),
        [5, 5, 18, 20, 22, 22]
    );
    let links: Vec<_> = document
        .links
        .iter()
        .map(|link| link.destination.as_deref())
        .collect();
    assert_eq!(links, [Some("verbs.md#verb"), None]);
    let example = &document.examples[0];
    assert_eq!(
        (
            example.text.as_str(),
            example.place.line,
            example.section.as_str()
        ),
        ("a {\n", 28, "Examples")
    );
    assert_eq!((example.syntax, example.valid), (Syntax::Scss, false));
    assert_eq!(notices(&document), [""; 0]);
}

#[test]
fn repairs_a_page_with_no_markup() {
    let document = read(
        "Lists\n\nList ::= Item¹ (',' Item)*\n       | <none>\nItem ::= identifier code point+\n\n1: This Item may not be \"x\".\n",
    );
    assert_eq!(
        productions(&document),
        [
            "List[] ::= Item (',' Item)* | <none>",
            "Item[] ::= [identifier code point]+"
        ]
    );
    assert_eq!(
        notes(&document),
        [(Some("1"), "This Item may not be \"x\".")]
    );
    assert_eq!(
        notices(&document),
        ["page.md:3: repaired grammar that has no markup"]
    );
}

#[test]
fn repairs_a_page_that_lost_all_its_line_breaks() {
    let whole = read(PAGE);
    let joined = PAGE.split_whitespace().collect::<Vec<_>>().join(" ");
    for damaged in [
        joined.clone(),
        joined.replace("<x><pre>", "").replace("</pre></x>", ""),
    ] {
        let document = read(&damaged);
        assert_eq!(productions(&document), productions(&whole));
        assert_eq!(notes(&document), notes(&whole));
        assert_eq!(document.examples.len(), 1);
        assert_eq!(
            notices(&document)[0],
            "page.md:1: repaired a page that lost its line breaks"
        );
    }
}

#[test]
fn repairs_marks_that_went_through_any_legacy_encoding() {
    for label in [
        "windows-1252",
        "macintosh",
        "windows-1251",
        "windows-874",
        "koi8-r",
        "gbk",
        "shift_jis",
    ] {
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
        let document = read(&encoding.decode(PAGE.as_bytes()).0);
        assert_eq!(productions(&document), productions(&read(PAGE)), "{label}");
        assert!(
            notices(&document)[0].starts_with("page.md:8: repaired footnote marks"),
            "{label}"
        );
    }
    let twice = read("A ::= 'x'Ã‚Â²");
    assert_eq!(twice.blocks[0].definitions[0].body.marks, ["2"]);
}

#[test]
fn a_malformed_production_is_an_error_at_its_line_and_loses_no_other() {
    for (body, cause) in [
        ("('a' | 'b'", "a `(` is never closed"),
        ("'a')", "a `)` has no opening `(`"),
        ("'a", "the quote ' is never closed"),
        (
            "'a' | | 'b'",
            "an alternative is empty; write `''` to match nothing",
        ),
        (
            "* 'a'",
            "a repetition, a mark or a `-` has no item before it",
        ),
        ("'a'{3,2}", "the count `{3,2}` runs backwards"),
        ("\\[z-a]", "the range `z-a` runs backwards"),
        (
            "'a'\u{FFFD}",
            "`\u{FFFD}` is not notation; it may be a damaged footnote mark",
        ),
    ] {
        let document = read(&format!(
            "<x><pre>\n**Good** ::= 'a'\n**Bad** ::= {body}\n**Fine** ::= 'b'\n</pre></x>\n"
        ));
        let errors: Vec<_> = document.errors().map(|error| error.to_string()).collect();
        assert_eq!(
            errors,
            [format!("page.md:3: malformed production `Bad`: {cause}")]
        );
        assert_eq!(document.definitions().count(), 2);
    }
}

#[test]
fn a_mismatched_quote_is_a_slip_whose_meaning_is_kept() {
    let document = read("<pre>\n**Rule** ::= `@rule' Name\n</pre>");
    assert_eq!(productions(&document), ["Rule[] ::= '@rule' Name"]);
    assert_eq!(
        (document.slips[0].kind, document.slips[0].line),
        (SlipKind::Recovered, 2)
    );
}

#[test]
fn an_example_is_never_taken_for_grammar() {
    let document = read("```scss\nfake ::= 'a'\n```\n\n```\nReal ::= 'a'\n\nAlso ::= Real\n```\n");
    assert_eq!(
        productions(&document),
        ["Real[] ::= 'a'", "Also[] ::= Real"]
    );
}

#[test]
fn a_comment_hides_blocks_notes_and_examples_and_moves_no_line() {
    let document = read(
        "<!--\n<x><pre>\n**Old** ::= 'a'\n</pre></x>\n\n```scss\na {\n```\n-->\n\n\
         <x><pre>\n**New** ::= '<!--' <!-- | 'b' --> '-->'\n<!-- **Gone** ::= 'c' -->\n</pre></x>\n\n\
         This may not be `<!--`. <!-- This may not be `y`. -->\n\n```scss\n<!-- a {} -->\n```\n",
    );
    assert_eq!(productions(&document), ["New[] ::= '<!--' '-->'"]);
    assert_eq!(document.blocks[0].definitions[0].line, 12);
    assert_eq!(notes(&document), [(None, "This may not be `<!--`.")]);
    let examples: Vec<_> = document.examples.iter().map(|it| &it.text).collect();
    assert_eq!(examples, ["<!-- a {} -->\n"]);
    assert_eq!(document.slips, []);
}

#[test]
fn grammar_is_read_in_any_fence_or_tag_that_is_meant_for_it() {
    for page in [
        "```EBNF\nRule ::= 'a'\n```\n\nThis may not be `b`.\n",
        "~~~ Bnf title=rule\nRule ::= 'a'\n~~~\n\n<p>This may not be <code>b</code>.</p>\n",
        "<p>Rule ::= 'a'</p>\n<P class=note>This may not\nbe `b`.</P>\n",
        "<div>\n  <p><b>Rule</b> ::= 'a'</p>\n      <p>This may not be `b`.</p>\n</div>\n",
    ] {
        let document = read(page);
        assert_eq!(productions(&document), ["Rule[] ::= 'a'"], "{page}");
        assert_eq!(notes(&document), [(None, "This may not be `b`.")], "{page}");
    }
    let listed = read("<p> ::= 'a'¹ 'b'²\n\n<ol><li>It is odd.</li><li>It is even.</li></ol>\n");
    assert_eq!(productions(&listed), ["<p>[] ::= 'a' 'b'"]);
    assert_eq!(
        notes(&listed),
        [(Some("1"), "It is odd."), (Some("2"), "It is even.")]
    );
}

#[test]
fn what_may_be_grammar_and_is_not_read_is_reported() {
    for (page, cause) in [
        ("\n```abnf\nRule ::= 'a'\n```\n", "fence is tagged `abnf`"),
        ("\n\n* Rule ::= 'a'\n", "no name opens its line"),
        ("\n\n<!-- Oh\n", "never closed"),
    ] {
        let slips = read(page).slips;
        assert_eq!((slips[0].kind, slips[0].line), (SlipKind::Unread, 3));
        assert!(slips[0].message.contains(cause), "{slips:?}");
    }
}

#[test]
fn a_block_on_one_long_line_is_no_damage_to_its_page() {
    const EXAMPLE: &str =
        "a { b: 1. Two } // Note: * one ## Two ::= c ## Three, and then some more\n";
    let long = "**Rule** ::= 'a rather long literal' | 'and another one' Other";
    for (block, count) in [
        (long.to_owned(), 1),
        (format!("{long} **Other** ::= 'b'"), 2),
    ] {
        let document = read(&format!(
            "<x><pre>{block}</pre></x>\n\n```scss\n{EXAMPLE}```\n"
        ));
        assert_eq!(document.definitions().count(), count);
        assert_eq!(document.examples[0].text, EXAMPLE);
        assert_eq!(notices(&document), [""; 0]);
    }
}

#[test]
fn tables_are_told_apart_and_their_columns_go_by_name() {
    let document = read(
        "Start ::= Word\n\n| a | b |\n| - | - |\n| 1 | 2 |\n\n\
         | Context | Stands for |\n| - | - |\n| here | `Start` |\n\n\
         | Why | allowed | Item | Error |\n| - | - | - | - |\n| | Not within here | `Word` | no |\n",
    );
    assert_eq!(
        document.contexts,
        [("here".to_owned(), "`Start`".to_owned())]
    );
    assert!(notes(&document).contains(&(None, "`Word` is not allowed within here.")));
    assert_eq!(document.messages[0].text, "no");
}
