//! How well errors are placed and worded, on real stylesheets that lack one punctuation mark.

use rayon::prelude::*;
use regex::Regex;

use super::agreement::path;
use crate::reference::{Language, ParseError};
use crate::spec::Syntax;
use crate::text::{self, LineIndex};

const SLIPS: usize = 3000;

/// The line of Dart Sass's error. It parses a file before it loads or evaluates anything.
fn line_of_dart_sass(syntax: Syntax, text: &str) -> Option<usize> {
    let folder = tempfile::tempdir().unwrap();
    let file = format!("input.{}", syntax.extension());
    std::fs::write(folder.path().join(&file), text).unwrap();
    let dart_sass = std::path::absolute(path("DART_SASS")).unwrap();
    let mut command = std::process::Command::new(dart_sass);
    let output = command
        .args(["--quiet", &file])
        .current_dir(&folder)
        .output()
        .unwrap();
    let place = Regex::new(r"input\.\w+ (\d+):\d+").unwrap();
    place.captures(&String::from_utf8_lossy(&output.stderr))?[1]
        .parse()
        .ok()
}

/// With `SEED=N`, other slips.
#[test]
#[ignore = "run by `make check-errors`"]
fn an_error_is_on_the_right_line_and_names_no_production() {
    let language = Language::load(&[], None).unwrap();
    let files = text::files_under(&path("FRAMEWORKS"), &["scss", "sass"]).unwrap();
    let mut random =
        fastrand::Rng::with_seed(std::env::var("SEED").map_or(1, |it| it.parse().unwrap()));
    let slips: Vec<_> = (0..SLIPS)
        .map(|_| (random.choice(&files).unwrap(), random.usize(..)))
        .collect();
    let names = language
        .grammar()
        .in_force()
        .map(|it| regex::escape(&it.name));
    let names: Vec<_> = names
        .filter(|it| !it.starts_with(char::is_lowercase))
        .collect();
    let production = Regex::new(&format!(r"(^|[\s`])({})($|[\s`,])", names.join("|"))).unwrap();
    let judged = slips.into_par_iter().filter_map(|(file, choice)| {
        let (syntax, mut text) = (Syntax::of_path(file), text::read(file).unwrap());
        let marks: Vec<_> = text
            .match_indices(|it: char| it.is_ascii_punctuation())
            .map(|it| it.0)
            .collect();
        let at = marks[choice.checked_rem(marks.len())?];
        let mark = text.remove(at);
        let Err(ParseError::Rejected(error)) = language.check("Stylesheet", syntax, &text) else {
            return None;
        };
        let lines = LineIndex::new(&text);
        let slip = lines.line(at);
        let theirs = (error.line != slip)
            .then(|| line_of_dart_sass(syntax, &text))
            .flatten();
        let is_placed = error.line == slip || Some(error.line) == theirs;
        let is_plain = !production.is_match(&error.headline);
        if !is_placed || !is_plain {
            let line = lines.text_of(slip).trim();
            println!(
                "  {mark} of {line:.50} at {slip}; Dart Sass {theirs:?}; {}: {}",
                error.line, error.headline
            );
        }
        Some([is_placed, is_plain])
    });
    let judged: Vec<_> = judged.collect();
    assert!(judged.len() > SLIPS / 5);
    let share = |index: usize| {
        100.0 * judged.iter().filter(|it| it[index]).count() as f64 / judged.len() as f64
    };
    println!(
        "of {} errors, {:.1}% are on the right line and {:.1}% name no production",
        judged.len(),
        share(0),
        share(1)
    );
    assert!(share(0) >= 97.0 && share(1) >= 97.0);
}
