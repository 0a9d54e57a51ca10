//! Cuts that need no tree: by lines, tokens and characters.

use std::ops::Range;

use super::tokens::{is_line_break, tokens, unescaped};

/// Up to this many tokens, every run of them is tried, and not only runs of some lengths.
const FEW_TOKENS: usize = 24;
/// What stands in for a part that can't go, the plainest first.
const PLAIN: [&str; 3] = ["a", "1", " "];

/// A span, and the text that takes its place.
pub(super) type Cut = (Range<usize>, String);

/// Runs of lines go, and so does a line with all that is indented below it and what closes that.
pub(super) fn line_cuts(text: &str) -> Vec<Cut> {
    let lines: Vec<_> = text.split_inclusive('\n').collect();
    let mut starts = vec![0];
    lines
        .iter()
        .for_each(|it| starts.push(starts[starts.len() - 1] + it.len()));
    let mut runs = Vec::new();
    for length in (0..usize::BITS)
        .map(|it| 1 << it)
        .take_while(|it| *it < lines.len())
    {
        let firsts = (0..lines.len()).step_by(length);
        runs.extend(firsts.map(|first| first..lines.len().min(first + length)));
    }
    let depth = |line: &str| {
        line.find(|it: char| !it.is_whitespace())
            .unwrap_or(usize::MAX)
    };
    for (first, line) in lines.iter().enumerate() {
        let below = lines[first + 1..]
            .iter()
            .take_while(|it| depth(it) > depth(line));
        let end = first + 1 + below.count();
        let closes = lines
            .get(end)
            .is_some_and(|it| it.trim_start().starts_with(['}', ')']));
        runs.push(first..end + usize::from(closes));
    }
    let cut = |run: Range<usize>| (starts[run.start]..starts[run.end], String::new());
    runs.into_iter().map(cut).collect()
}

pub(super) fn token_cuts(text: &str) -> Vec<Cut> {
    let tokens = tokens(text);
    let mut cuts = Vec::new();
    for length in 1..=tokens.len() {
        let stride = match length {
            _ if length <= 4 || tokens.len() <= FEW_TOKENS => 1,
            _ if length.is_power_of_two() => length / 4,
            _ => continue,
        };
        for run in tokens.windows(length).step_by(stride) {
            let span = run[0].start..run[length - 1].end;
            cuts.extend(["", PLAIN[0]].map(|it| (span.clone(), it.to_owned())));
        }
    }
    cuts
}

/// Cuts in two places: all that is around a run of tokens goes, or a pair of brackets with what
/// leads up to it, or a level of indentation.
pub(super) fn pair_cuts(text: &str) -> Vec<Cut> {
    let tokens = tokens(text);
    let mut cuts = Vec::new();
    let mut open = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        match &text[token.clone()] {
            "(" | "[" | "{" => open.push(index),
            ")" | "]" | "}" => {
                let Some(opener) = open.pop() else { continue };
                let inner = &text[tokens[opener].end..token.start];
                let leads = tokens[opener.saturating_sub(8)..=opener].iter();
                cuts.extend(leads.map(|lead| (lead.start..token.end, inner.to_owned())));
                cuts.push((0..text.len(), inner.to_owned()));
            }
            _ => {}
        }
        if tokens.len() <= FEW_TOKENS {
            let runs = tokens[index..]
                .iter()
                .map(|last| &text[token.start..last.end]);
            cuts.extend(runs.map(|run| (0..text.len(), run.to_owned())));
        }
    }
    let shallower = text.replace("\n  ", "\n");
    let rest = shallower
        .split_once(is_line_break)
        .map(|it| it.1.to_owned());
    let wholes = [
        text.replace("  ", " "),
        text.to_ascii_lowercase(),
        shallower.clone(),
    ];
    cuts.extend(wholes.into_iter().chain(rest).map(|it| (0..text.len(), it)));
    cuts
}

pub(super) fn character_cuts(text: &str) -> Vec<Cut> {
    let mut cuts = Vec::new();
    for (at, character) in text.char_indices() {
        let lower = character.to_ascii_lowercase().to_string();
        let withs = ["", "\n", &lower].into_iter().chain(PLAIN);
        cuts.extend(withs.map(|it| (at..at + character.len_utf8(), it.to_owned())));
        if character == '\\' {
            cuts.push((at..at + 1, String::new()));
            cuts.extend(
                unescaped(&text[at + 1..]).map(|(length, it)| (at..at + 1 + length, it.into())),
            );
        }
    }
    cuts
}
