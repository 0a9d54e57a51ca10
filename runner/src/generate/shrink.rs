//! Makes an input as small and plain as it can be while something stays true of it.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::tokens::{is_line_break, spliced, tokens};
use crate::parser::Node;
use crate::reference::Language;
use crate::spec::Syntax;

/// Up to this many tokens, every run of them is tried, and not only runs of some lengths.
const FEW_TOKENS: usize = 24;
/// What stands in for a part that can't go, the plainest first.
const PLAIN: [&str; 3] = ["a", "1", " "];

/// The smallest input found for which `holds` is true, as it is taken to be of `input`.
///
/// It cuts along the tree while the input has one, and then along tokens and characters. `holds`
/// sees no text twice, and may stop the search by answering false from some point on.
pub(crate) fn shrink(
    language: &Language,
    rule: &str,
    syntax: Syntax,
    input: &str,
    mut holds: impl FnMut(&str) -> bool,
) -> String {
    let along_tree = |text: &str| match language.accepts(rule, syntax, text) {
        Ok(true) => language
            .parse(rule, syntax, text)
            .map_or(Vec::new(), |it| tree_cuts(it.tree.root())),
        _ => Vec::new(),
    };
    let passes: [Pass; 4] = [&along_tree, &token_cuts, &pair_cuts, &character_cuts];
    let mut tried = FxHashSet::default();
    let mut best = input.to_owned();
    let mut pass = 0;
    while let Some(cuts) = passes.get(pass) {
        let mut cuts = cuts(&best);
        cuts.sort_by_key(|(span, with)| with.len() as isize - span.len() as isize);
        let mut candidates = cuts
            .into_iter()
            .map(|(span, with)| spliced(&best, span, &with));
        let size = weight(&best);
        match candidates.find(|it| weight(it) < size && tried.insert(it.clone()) && holds(it)) {
            Some(smaller) => (best, pass) = (smaller, 0),
            None => pass += 1,
        }
    }
    best
}

/// A span, and the text that takes its place.
type Cut = (Range<usize>, String);
type Pass<'a> = &'a dyn Fn(&str) -> Vec<Cut>;

/// Every accepted cut lowers this, so shrinking ends.
fn weight(text: &str) -> (usize, usize) {
    let oddness = |character: char| match character {
        'a' => 0,
        '1' => 1,
        ' ' => 2,
        '\n' => 3,
        'A'..='Z' => 5,
        _ => 4,
    };
    (text.len(), text.chars().map(oddness).sum())
}

/// A node goes, turns plain, or gives way to a node inside it of a kind that it is too.
fn tree_cuts(root: Node) -> Vec<Cut> {
    let mut cuts = Vec::new();
    let mut pending = vec![(root, Vec::<Node>::new())];
    while let Some((node, mut outer)) = pending.pop() {
        if outer.last().is_none_or(|it| it.span() != node.span()) {
            cuts.extend(["", PLAIN[0]].map(|it| (node.span(), it.to_owned())));
            cuts.push((root.span(), node.text().to_owned()));
        }
        if let Some(index) = outer
            .iter()
            .position(|it| it.production().id == node.production().id)
        {
            cuts.push((outer.remove(index).span(), node.text().to_owned()));
        }
        outer.push(node);
        pending.extend(node.children().map(|child| (child, outer.clone())));
    }
    cuts
}

fn token_cuts(text: &str) -> Vec<Cut> {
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
fn pair_cuts(text: &str) -> Vec<Cut> {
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

fn character_cuts(text: &str) -> Vec<Cut> {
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

/// The length of the hex digits, and one space, that start a text, and the character they number.
pub(super) fn unescaped(text: &str) -> Option<(usize, char)> {
    let digits = text
        .bytes()
        .take(6)
        .take_while(u8::is_ascii_hexdigit)
        .count();
    let character = char::from_u32(u32::from_str_radix(&text[..digits], 16).ok()?)?;
    Some((
        digits + usize::from(text[digits..].starts_with(' ')),
        character,
    ))
}
