//! A rough cut of any text into tokens, for inputs that have no tree.

use std::ops::Range;

use fastrand::Rng;

pub(super) fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '-')
}

pub(super) fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\x0C')
}

/// Each word, each run of spaces, and each other character.
pub(super) fn tokens(text: &str) -> Vec<Range<usize>> {
    let mut tokens: Vec<Range<usize>> = Vec::new();
    let mut last = '\0';
    for (at, next) in text.char_indices() {
        let joins =
            is_word_character(last) && is_word_character(next) || (last, next) == (' ', ' ');
        match tokens.last_mut() {
            Some(token) if joins => token.end = at + next.len_utf8(),
            _ => tokens.push(at..at + next.len_utf8()),
        }
        last = next;
    }
    tokens
}

pub(super) fn spliced(text: &str, range: Range<usize>, with: &str) -> String {
    [&text[..range.start], with, &text[range.end..]].concat()
}

/// A random item, the same for a seed whatever the width of `usize`.
pub(super) fn one_of<'a, T>(items: &'a [T], rng: &mut Rng) -> Option<&'a T> {
    items.get(rng.u32(..items.len().max(1) as u32) as usize)
}
