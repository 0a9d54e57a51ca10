//! How often the reference parser gives the verdict of Dart Sass, on inputs from outside.
//!
//! `make check-agreement` sets `SASS_SPEC`, `VERDICTS`, `FRAMEWORKS` and `DART_SASS`. Valid and
//! invalid inputs are counted apart, and each disagreement is printed.

use std::path::{Path, PathBuf};
use std::time::Duration;

use rayon::prelude::*;
use regex::Regex;
use serde::Deserialize;

use crate::compiler::{Answer, Choice, Question, Reference, Wanted};
use crate::corpus::{Fragment, Request, Selection, Subject, Test, Verdict};
use crate::reference::Language;
use crate::spec::Syntax;
use crate::text;

struct Sample {
    name: String,
    syntax: Syntax,
    text: String,
    verdict: Verdict,
}

pub(super) fn path(variable: &str) -> PathBuf {
    let value = std::env::var_os(variable).filter(|value| !value.is_empty());
    value.unwrap_or_else(|| panic!("set {variable}")).into()
}

const BOTH: &[Verdict] = &[Verdict::Accept, Verdict::Reject];

/// `goal` is a percentage. The source must have inputs with each of these verdicts, and no other.
fn agrees(source: &str, samples: &[Sample], verdicts: &[Verdict], goal: f64) {
    assert!(samples.iter().all(|it| verdicts.contains(&it.verdict)));
    let language = Language::load(&[], None).unwrap();
    let differs = |sample: &&Sample| {
        language.accepts("Stylesheet", sample.syntax, &sample.text)
            != Ok(sample.verdict == Verdict::Accept)
    };
    let different: Vec<_> = samples.par_iter().filter(differs).collect();
    for sample in &different {
        let start: String = sample.text.chars().take(100).collect();
        println!(
            "  Dart Sass would {} {} as {}: {start:?}",
            sample.verdict,
            sample.name,
            sample.syntax.extension()
        );
    }
    let share = |verdict: &Verdict| {
        let total = samples.iter().filter(|it| it.verdict == *verdict).count();
        let missed = different.iter().filter(|it| it.verdict == *verdict).count();
        assert!(total > 0, "{source} has no input to {verdict}");
        let percent = 100.0 - 100.0 * missed as f64 / total as f64;
        println!(
            "{source}, to {verdict}: {} of {total} ({percent:.2}%)",
            total - missed
        );
        percent
    };
    let shares: Vec<_> = verdicts.iter().map(share).collect();
    assert!(
        shares.iter().all(|percent| *percent >= goal),
        "agreement on {source} is below {goal}%"
    );
}

fn suite_samples() -> Vec<Sample> {
    let request = Request {
        paths: vec![path("SASS_SPEC").join("spec")],
        ..Request::default()
    };
    let selection = Selection::load(&request).unwrap();
    let Some(Test::Suite(first)) = selection.tests.first() else {
        panic!("SASS_SPEC holds no suite")
    };
    let table = text::read(&path("VERDICTS").join("sass-spec-syntax.tsv")).unwrap();
    let mut samples = Vec::new();
    for row in table.lines().skip(1) {
        let [name, sass, css] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let text = String::from_utf8_lossy(&first.suite.bytes(&name["spec/".len()..]).unwrap())
            .into_owned();
        let as_sass = if name.ends_with(".sass") {
            Syntax::Indented
        } else {
            Syntax::Scss
        };
        for (syntax, verdict) in [(as_sass, sass), (Syntax::Css, css)]
            .into_iter()
            .filter(|(_, verdict)| *verdict != "-")
        {
            let verdict = serde_yaml::from_str(verdict).unwrap();
            samples.push(Sample {
                name: name.to_owned(),
                syntax,
                text: text.clone(),
                verdict,
            });
        }
    }
    samples
}

fn recorded(file: &str) -> Vec<Sample> {
    #[derive(Deserialize)]
    struct Row {
        id: String,
        syntax: String,
        text: String,
        verdict: Verdict,
    }
    let read = |line: &str| {
        let Row {
            id,
            syntax,
            text,
            verdict,
        } = serde_json::from_str(line).unwrap();
        Sample {
            name: id,
            syntax: Syntax::from_extension(&syntax).unwrap(),
            text,
            verdict,
        }
    };
    text::read(&path("VERDICTS").join(file))
        .unwrap()
        .lines()
        .map(read)
        .collect()
}

/// Drops, doubles, swaps or adds one token.
fn near_miss(text: &str, tokenizer: &Regex, random: &mut fastrand::Rng) -> String {
    const STRAYS: &str = "{ } ( ) [ ] ; : , . + - * / % ! @ $ & # #{ = < > \\ \" ' ... not and a 1";
    let mut tokens: Vec<_> = tokenizer
        .find_iter(text)
        .map(|token| token.as_str())
        .collect();
    let at = random.usize(..tokens.len() - 1);
    match random.u8(..4) {
        0 => drop(tokens.remove(at)),
        1 => tokens.insert(at, tokens[at]),
        2 => tokens.swap(at, at + 1),
        _ => tokens.insert(
            at,
            random
                .choice(STRAYS.split(' ').chain([" ", "\n"]).collect::<Vec<_>>())
                .unwrap(),
        ),
    }
    tokens.concat()
}

#[test]
#[ignore = "run by `make check-agreement`"]
fn on_the_stylesheets_of_the_official_suite() {
    agrees("the official suite", &suite_samples(), BOTH, 99.9);
}

#[test]
#[ignore = "run by `make check-agreement`"]
fn on_recorded_near_misses() {
    agrees(
        "recorded near misses",
        &recorded("near-misses.jsonl"),
        BOTH,
        99.5,
    );
}

#[test]
#[ignore = "run by `make check-agreement`"]
fn on_reported_bugs() {
    agrees("reported bugs", &recorded("reported.jsonl"), BOTH, 100.0);
}

#[test]
#[ignore = "run by `make check-agreement`"]
fn on_frameworks() {
    let files =
        text::files_under(&path("FRAMEWORKS"), &Syntax::ALL.map(Syntax::extension)).unwrap();
    let read = |file: &Path| Sample {
        name: file.display().to_string(),
        syntax: Syntax::of_path(file),
        text: text::read(file).unwrap(),
        verdict: Verdict::Accept,
    };
    agrees(
        "frameworks",
        &files.iter().map(|file| read(file)).collect::<Vec<_>>(),
        &[Verdict::Accept],
        100.0,
    );
}

const FRESH: usize = 12_000;

/// With `SEED=N`, other near misses.
#[test]
#[ignore = "run by `make check-agreement`"]
fn on_fresh_near_misses() {
    let mut random =
        fastrand::Rng::with_seed(std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap()));
    let tokenizer = Regex::new(r"[\w-]+|\s+|#\{|.").unwrap();
    let mut valid = suite_samples();
    valid.retain(|sample| {
        sample.verdict == Verdict::Accept && (8..400).contains(&sample.text.len())
    });
    // Most of the suite is calls of colour functions, which differ in nothing that is syntax.
    valid.retain(|sample| {
        !sample.name.starts_with("spec/core_functions/color") || random.u8(..10) == 0
    });
    let mutate = |index| {
        let sample = &valid[random.usize(..valid.len())];
        (
            format!("near miss {index}"),
            sample.syntax,
            near_miss(&sample.text, &tokenizer, &mut random),
        )
    };
    let inputs: Vec<_> = (0..FRESH).map(mutate).collect();
    let dart_sass = Choice::of(&path("DART_SASS"), Duration::from_secs(3));
    let (dart_sass, reference) = (dart_sass.start().unwrap(), Reference::new(&[], None));
    let judged = inputs.into_par_iter().filter_map(|(name, syntax, text)| {
        let fragment = Fragment::new(Subject::stylesheet(), syntax, &text);
        let question = Question {
            fragment,
            is_valid: matches!(
                reference.ask(&fragment, Wanted::default()),
                Answer::Accept(_)
            ),
            reference: &reference,
            is_hasty: false,
        };
        let verdict = match dart_sass.ask_about(question) {
            Answer::Accept(_) => Verdict::Accept,
            Answer::Reject(_) => Verdict::Reject,
            _ => return None,
        };
        Some(Sample {
            name,
            syntax,
            text,
            verdict,
        })
    });
    let judged: Vec<_> = judged.collect();
    let unjudged = FRESH - judged.len();
    println!("fresh near misses, with no verdict from Dart Sass: {unjudged} of {FRESH}");
    assert!(unjudged * 50 <= FRESH, "over 2% are inconclusive");
    agrees("fresh near misses", &judged, BOTH, 99.5);
}
