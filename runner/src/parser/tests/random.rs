//! On random small grammars, the engine agrees with the slow recogniser, with each pass and with
//! none.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::Subject;
use super::recognizer::{self, Exception, Note, Scope, Term};
use crate::parser::Pass;

const NAMES: [&str; 3] = ["Start", "Second", "Third"];

fn text() -> impl Strategy<Value = &'static str> {
    prop::sample::select(&["0", "1", "0", "1", "01", "é"][..])
}

fn exception() -> impl Strategy<Value = Exception> {
    (0..NAMES.len(), 0..NAMES.len()).prop_map(|(rule, other)| Exception {
        rule,
        except: (other != rule).then_some(other),
    })
}

fn term() -> impl Strategy<Value = Term> {
    let leaf = prop_oneof![
        6 => text().prop_map(Term::Literal),
        1 => Just(Term::Literal("")),
        4 => (0..NAMES.len()).prop_map(Term::Rule),
    ];
    leaf.prop_recursive(3, 12, 3, |inner| {
        let several = prop::collection::vec(inner.clone(), 2..=3);
        let boxed = inner.clone().prop_map(Box::new);
        let matching = prop_oneof![
            text().prop_map(Note::NotBe),
            text().prop_map(Note::NotBeginWith),
            text().prop_map(Note::NotFollowedBy),
        ]
        .boxed();
        let note = prop_oneof![
            3 => matching.clone(),
            1 => Just(Note::Unspaced),
            2 => exception().prop_map(Note::NotContain),
        ];
        let scope = prop_oneof![
            exception().prop_map(Scope::Within),
            exception().prop_map(Scope::Outside),
        ];
        let scoped = (
            boxed.clone(),
            prop_oneof![matching, Just(Note::NotAllowed)],
            scope,
        );
        // A longest match that could depend on itself has no meaning, so a literal leads it.
        let longest = (text(), inner).prop_map(|(first, rest)| {
            Term::Noted(
                Box::new(Term::Sequence(vec![Term::Literal(first), rest])),
                Note::Longest,
            )
        });
        prop_oneof![
            4 => several.clone().prop_map(Term::Sequence),
            5 => several.prop_map(Term::Choice),
            1 => boxed.clone().prop_map(Term::Optional),
            2 => boxed.clone().prop_map(Term::Star),
            1 => boxed.clone().prop_map(Term::Plus),
            3 => (boxed, note).prop_map(|(item, note)| Term::Noted(item, note)),
            3 => scoped.prop_map(|(item, note, scope)| Term::Scoped(item, note, scope)),
            2 => longest,
        ]
    })
}

impl std::fmt::Display for Exception {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "`{}`", NAMES[self.rule])?;
        (self.except).map_or(Ok(()), |it| {
            write!(formatter, ", except within `{}`", NAMES[it])
        })
    }
}

fn sentence(note: Note) -> String {
    let predicate = match note {
        Note::NotBe(text) => format!("may not be `{text}`"),
        Note::NotBeginWith(text) => format!("may not begin with `{text}`"),
        Note::NotFollowedBy(text) => format!("may not be followed by `{text}`"),
        Note::NotAllowed => "is not allowed".to_owned(),
        Note::NotContain(barred) => format!("may not contain a {barred}"),
        Note::Longest => "takes as much text as it can".to_owned(),
        Note::Unspaced => return "No whitespace is allowed between components of this".to_owned(),
    };
    format!("This {predicate}")
}

fn scoped_sentence(note: Note, scope: Scope) -> String {
    match (note, scope) {
        (Note::NotAllowed, Scope::Within(region)) => format!("This is not allowed within {region}"),
        (Note::NotAllowed, Scope::Outside(region)) => {
            format!("This is only allowed within {region}")
        }
        (_, Scope::Within(region)) => format!("Within {region}, {}", sentence(note).to_lowercase()),
        (_, Scope::Outside(region)) => {
            format!("Outside {region}, {}", sentence(note).to_lowercase())
        }
    }
}

fn notation(term: &Term, notes: &mut Vec<String>) -> String {
    let mut joined = |items: &[Term], separator| {
        let items: Vec<_> = items.iter().map(|item| notation(item, notes)).collect();
        format!("({})", items.join(separator))
    };
    match term {
        Term::Literal(text) => format!("'{text}'"),
        Term::Rule(rule) => NAMES[*rule].to_owned(),
        Term::Sequence(items) => joined(items, " "),
        Term::Choice(items) => joined(items, " | "),
        // The empty literals keep counts and notes from piling up on one item.
        Term::Optional(item) => format!("({}? '')", notation(item, notes)),
        Term::Star(item) => format!("({}* '')", notation(item, notes)),
        Term::Plus(item) => format!("('' {}+)", notation(item, notes)),
        Term::Noted(item, note) | Term::Scoped(item, note, _) => {
            let item = notation(item, notes);
            let sentence = match term {
                Term::Scoped(.., scope) => scoped_sentence(*note, *scope),
                _ => sentence(*note),
            };
            notes.push(format!("{}: {sentence}.\n", notes.len() + 1));
            let digits: Vec<_> = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().collect();
            let mark: String = notes
                .len()
                .to_string()
                .bytes()
                .map(|digit| digits[usize::from(digit - b'0')])
                .collect();
            format!("({item}{mark} '')")
        }
    }
}

fn page(rules: &[Term]) -> String {
    let mut notes = Vec::new();
    let lines: Vec<_> = NAMES
        .iter()
        .zip(rules)
        .map(|(name, rule)| format!("{name} ::= {}", notation(rule, &mut notes)))
        .collect();
    format!("{}\n\n{}", lines.join("\n"), notes.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_engine_agrees_with_the_slow_recognizer(
        rules in prop::collection::vec(term(), NAMES.len()),
        inputs in prop::collection::vec("[0101 é]{0,5}", 12),
    ) {
        let page = page(&rules);
        let singly = Pass::ALL.chunks(1);
        let subjects: Vec<_> = singly.chain([&[][..], &Pass::ALL]).map(|passes| (passes, Subject::with_passes(&page, passes))).collect();
        for input in &inputs {
            let expected = recognizer::accepts(&rules, input);
            for (passes, subject) in &subjects {
                prop_assert_eq!(subject.verdict(input), Ok(expected), "{:?} with {:?} on\n{}", input, passes, page);
            }
            // The watched run, which serves errors and coverage, must reach the same verdict.
            let (_, subject) = &subjects[subjects.len() - 1];
            let start = subject.grammar[subject.start].body.id;
            let reached = subject.parser.cover(subject.start, input).unwrap().reached.contains(&start);
            prop_assert_eq!(reached, expected, "{:?} under watch on\n{}", input, page);
            if expected && !input.trim().is_empty() {
                let tree = subject.parser.derive(&subject.grammar, subject.start, input).unwrap();
                prop_assert_eq!(tree.root().text(), input.trim());
            }
        }
    }
}
