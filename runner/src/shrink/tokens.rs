//! A rough cut of any text into tokens, for inputs that have no tree.

use std::ops::Range;

pub(crate) fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '-')
}

pub(crate) fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\x0C')
}

/// Each word, each run of spaces, and each other character.
pub(crate) fn tokens(text: &str) -> Vec<Range<usize>> {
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

pub(crate) fn spliced(text: &str, range: Range<usize>, with: &str) -> String {
    [&text[..range.start], with, &text[range.end..]].concat()
}

/// The length of the hex digits, and one space, that start a text, and the character they number.
pub(crate) fn unescaped(text: &str) -> Option<(usize, char)> {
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
