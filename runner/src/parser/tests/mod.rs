//! The engine on grammars that have nothing to do with Sass.

mod random;
mod recognizer;

use pretty_assertions::assert_eq;

use super::{Extensions, Findings, Limit, Machine, Parser, Pass, Record, Verdict};
use crate::grammar::{Grammar, Layer, ProductionId};
use crate::spec::{Document, Syntax};

const CONVENTIONS: &str = "Whitespace ::= U+0020\nNameContinuation ::= [a-z]\n";

/// The parser of a page, starting from its production `Start`.
struct Subject {
    grammar: Grammar,
    parser: Parser,
    start: ProductionId,
}

impl Subject {
    fn new(page: &str) -> Self {
        Self::with_passes(page, &Pass::ALL)
    }

    fn with_passes(page: &str, passes: &[Pass]) -> Self {
        let read = |text: &str| Document::parse("page.md", text.to_owned());
        let grammar = Grammar::link(vec![
            (Layer::Bundled, read(CONVENTIONS)),
            (Layer::Given, read(page)),
        ]);
        assert!(
            grammar.documents[1].1.slips.is_empty() && grammar.unchecked.is_empty(),
            "{page}"
        );
        let extensions = Extensions {
            escape: |_| None,
            check: |_, _| None,
        };
        let parser = Parser::new(&grammar, Syntax::Scss, extensions, passes).unwrap();
        Self {
            start: grammar.find("Start").unwrap().id,
            grammar,
            parser,
        }
    }

    fn verdict(&self, input: &str) -> Result<bool, Limit> {
        Ok(matches!(
            self.parser.recognize(self.start, input)?,
            Verdict::Accepted(_)
        ))
    }

    #[track_caller]
    fn judges(&self, accepted: &[&str], rejected: &[&str]) {
        for (inputs, verdict) in [(accepted, true), (rejected, false)] {
            for input in inputs {
                assert_eq!(self.verdict(input), Ok(verdict), "{input:?}");
            }
        }
    }

    fn tree(&self, input: &str) -> String {
        self.parser
            .derive(&self.grammar, self.start, input)
            .unwrap()
            .to_string()
    }
}

const ARITHMETIC: &str = "
Start ::= Start '-' Term | Term
Term  ::= [0-9]+ | '(' Start ')'
";

#[test]
fn alternatives_have_no_order() {
    Subject::new("Start ::= '0' (('+' '1')* | ('-' '1')*)")
        .judges(&["0", "0+1", "0 - 1-1"], &["0+1-1"]);
}

#[test]
fn left_recursion_groups_to_the_left() {
    let expected = r#"Start
  Start
    Start > Term "1"
    Term "22"
  Term
    Start > Term "3"
"#;
    assert_eq!(Subject::new(ARITHMETIC).tree("1 - 22-(3)"), expected);
}

#[test]
fn recursion_may_be_mutual_hidden_or_empty() {
    Subject::new("Start ::= Other '0' | '1'\nOther ::= Gap Start '2' | Start\nGap ::= '3'?")
        .judges(&["1", "10", "1200", "3120"], &["", "12", "310"]);
    Subject::new("Start ::= Start Start | '(' Start ')' | ''")
        .judges(&["", "(())()"], &["(()", ")("]);
}

#[test]
fn ambiguity_takes_polynomial_time() {
    let input = "0".repeat(120);
    Subject::new("Start ::= Start Start | Start Start Start | '0'")
        .judges(&[&input], &[&format!("{input}1")]);
}

#[test]
fn a_keyword_ends_only_where_the_name_does() {
    Subject::new("Start ::= 'not' [a-z]+").judges(&["not a", " not  ab "], &["nota", "not a b"]);
    Subject::new("Start ::= Letter+\nLetter ::= 'a' | 'b'\n\nNo whitespace is allowed in `Start`.")
        .judges(&["abba"], &["ab ba"]);
}

#[test]
fn whitespace_before_an_empty_match_is_left_alone() {
    let page = "Start ::= Pair '!'\nPair ::= '0' '1'?\n\nNo whitespace is allowed between components of `Start`.";
    Subject::new(page).judges(&["0!", "0 1!"], &["0 !", "0 1 !"]);
}

#[test]
fn the_longest_match_of_a_left_recursive_rule_still_grows() {
    let page = "Start ::= Run '0'?\nRun ::= Run '0' | '1'\n\n`Run` takes as much text as it can.";
    assert_eq!(
        Subject::new(page).tree("100"),
        "Start > Run\n  Run\n    Run \"1\"\n"
    );
}

#[test]
fn a_barred_production_still_matches_a_pattern() {
    let page = "Start¹ ::= Zero | [0-9]²\nZero ::= '0'\n\n\
                1: This may not contain a `Zero`.\n\n2: This may not be a `Zero`.";
    Subject::new(page).judges(&["1"], &["0"]);
}

#[test]
fn a_failure_says_where_what_and_which_production() {
    let subject = Subject::new(ARITHMETIC);
    let failure = subject.parser.explain(
        &subject.grammar,
        subject.start,
        "1 - (2 3)",
        Findings::default(),
    );
    assert_eq!(
        (
            failure.offset,
            subject.grammar[failure.production].name.as_str()
        ),
        (7, "Term")
    );
    assert_eq!(failure.expected, [r#"")""#]);
}

#[test]
fn a_failure_names_the_note_that_refused_the_input() {
    let subject = Subject::new(
        "Start ::= 'let' Word¹\nWord ::= [a-z]+\n\n1: This may not be `let`. It takes as much text as it can.",
    );
    let failure = subject.parser.explain(
        &subject.grammar,
        subject.start,
        "let let",
        Findings::default(),
    );
    assert_eq!(
        (failure.offset, failure.refused.as_deref()),
        (4, Some("Word"))
    );
    assert_eq!(
        subject.grammar[failure.note.unwrap()].note,
        "This may not be `let`."
    );
}

#[test]
fn nesting_past_the_limit_is_refused_and_overflows_no_stack() {
    let nested = |depth: usize| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    let subject = Subject::new(ARITHMETIC);
    assert_eq!(subject.verdict(&nested(3000)), Ok(true));
    assert_eq!(subject.verdict(&nested(Limit::DEPTH)), Err(Limit::Nesting));
}

#[test]
fn a_failure_far_into_a_repetition_is_told_as_if_all_were_watched() {
    let ones = "1,".repeat(40_000);
    let twos = "1,2,".repeat(40_000);
    for (page, input) in [
        ("Start ::= '(' ('1' ',')* ')'", format!("({ones}!")),
        // The reading that gets farthest leaves the first repetition at once.
        (
            "Start ::= '(' ([13] ',')* ('(' | '3' Rest)\nRest ::= (',' [12])* ')'",
            format!("(3,{ones}{twos}!"),
        ),
        (
            "Start ::= '(' ([13] ',')* ('(' | '3' Rest)\nRest ::= (',' [12])* ')'",
            format!("(3,{ones}2,!"),
        ),
    ] {
        let Subject {
            grammar,
            parser,
            start,
        } = Subject::new(page);
        let Ok(Verdict::Rejected(findings)) = parser.recognize(start, &input) else {
            panic!("{page} accepts");
        };
        let failure = parser.explain(&grammar, start, &input, *findings);
        assert_eq!(failure.offset, input.len() - 1, "{page}");
    }
}

#[test]
fn an_exception_takes_out_what_its_second_item_matches() {
    let word =
        "\nWord ::= [a-z A-Z]+\nPair ::= [a-z] [a-z]\n\n`Word` takes as much text as it can.";
    let subject = |start: &str| Subject::new(&format!("Start ::= {start}{word}"));
    subject("(Word - 'if') '!'").judges(&["iff!", "IF!", "i!"], &["if!"]);
    subject("(Word - ('if' | 'or')ⁱ)+").judges(&["a ifs"], &["a If", "or a"]);
    subject("Word - 'a' -\n  'b'").judges(&["c"], &["a", "b"]);
    subject("Word - Pair '!'").judges(&["a!", "abc!"], &["ab!"]);
}

#[test]
fn a_table_says_where_items_are_allowed() {
    let page = "Start ::= (Group | Zero | One)*\nGroup ::= '(' Start ')'\nZero ::= '0'\nOne ::= '1'\n\n\
        | Item | Allowed |\n| --- | --- |\n| `Zero` | Only within `Group` |\n| `One` and `Group` | Not within `Group` |";
    Subject::new(page).judges(&["1(0)"], &["0", "(1)", "(())"]);
}

#[test]
fn alternatives_that_a_route_holds_count_as_work() {
    let ten = |item: &str| [item; 10].join(" | ");
    let page = format!(
        "Start ::= Any* Any* '!'\nAny ::= {}\nTen ::= {}\nOne ::= {}",
        ten("Ten"),
        ten("One"),
        ten("'0'?")
    );
    let subject = Subject::new(&page);
    let mut machine = Machine::<false>::new(&subject.parser.program, "000", Record::Nothing, 0);
    let before = machine.work_left;
    machine.run(subject.start).unwrap();
    assert!(before - machine.work_left > 1000);
}
