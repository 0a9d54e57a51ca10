//! Small changes to an input: near misses, and variations that should seldom change its meaning.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::Generator;
use super::one_of;
use crate::shrink::tokens::{spliced, tokens};
use crate::spec::Expr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mutation {
    Dropped,
    Doubled,
    Swapped,
    Added,
    Replaced,
    Whitespace,
    Case,
    Escape,
}

impl Mutation {
    pub const NEAR_MISSES: [Self; 5] = [
        Self::Dropped,
        Self::Doubled,
        Self::Swapped,
        Self::Added,
        Self::Replaced,
    ];
    pub const VARIATIONS: [Self; 3] = [Self::Whitespace, Self::Case, Self::Escape];

    pub fn name(self) -> &'static str {
        match self {
            Self::Dropped => "token-dropped",
            Self::Doubled => "token-doubled",
            Self::Swapped => "tokens-swapped",
            Self::Added => "token-added",
            Self::Replaced => "token-replaced",
            Self::Whitespace => "whitespace",
            Self::Case => "letter-case",
            Self::Escape => "escape",
        }
    }
}

/// The tokens that a grammar has, to put where they may not belong.
pub(super) struct Mutator {
    words: Vec<String>,
    marks: Vec<String>,
    /// Blanks and comments.
    gaps: Vec<String>,
}

impl Mutator {
    pub fn new(generator: &Generator, rng: &mut Rng) -> Self {
        let literals = generator.reached().filter_map(Expr::as_literal);
        let literals: BTreeSet<_> = literals
            .chain(["a", "1", " ", "\n"])
            .map(str::to_owned)
            .collect();
        let is_word = |it: &String| it.len() > 1 && it.contains(char::is_alphabetic);
        let (words, marks) = literals.into_iter().partition(is_word);
        Self {
            words,
            marks,
            gaps: generator.gaps(rng),
        }
    }

    fn token(&self, rng: &mut Rng) -> Option<&String> {
        let is_word = rng.u8(..3) == 0 && !self.words.is_empty();
        one_of(if is_word { &self.words } else { &self.marks }, rng)
    }

    /// None if the text has nothing to change in that way.
    pub fn apply(&self, mutation: Mutation, text: &str, rng: &mut Rng) -> Option<String> {
        let mut tokens = tokens(text);
        match mutation {
            Mutation::Case | Mutation::Escape => {
                tokens.retain(|it| text[it.clone()].contains(|it: char| it.is_ascii_alphabetic()));
            }
            Mutation::Doubled | Mutation::Swapped => {
                tokens.retain(|it| !text[it.clone()].starts_with(' '))
            }
            _ => {}
        }
        let span = one_of(&tokens, rng)?.clone();
        let token = &text[span.clone()];
        let beside = |other: &str, after| {
            if after {
                [token, other]
            } else {
                [other, token]
            }
            .concat()
        };
        let with = match mutation {
            Mutation::Dropped => String::new(),
            Mutation::Doubled => [token, token].join(if rng.bool() { " " } else { "" }),
            Mutation::Swapped => {
                let next = tokens.iter().find(|it| it.start >= span.end)?;
                let with = [&text[next.clone()], &text[span.end..next.start], token].concat();
                return Some(spliced(text, span.start..next.end, &with)).filter(|it| it != text);
            }
            Mutation::Added => beside(self.token(rng)?, rng.bool()),
            Mutation::Replaced => self.token(rng)?.clone(),
            Mutation::Whitespace if token.starts_with(' ') => one_of(&self.gaps, rng)?.clone(),
            Mutation::Whitespace => beside(one_of(&self.gaps, rng)?, rng.bool()),
            Mutation::Case if rng.bool() => token.to_ascii_uppercase(),
            Mutation::Case | Mutation::Escape => {
                let characters: Vec<_> = token.char_indices().collect();
                let (at, old) = *one_of(&characters, rng)?;
                let new = match (mutation, rng.u8(..3)) {
                    (Mutation::Case, _) => old.to_ascii_uppercase().to_string(),
                    (_, 0) if !old.is_ascii_hexdigit() => format!("\\{old}"),
                    (_, 1) => format!("\\{:06x}", u32::from(old)),
                    _ => format!("\\{:x} ", u32::from(old)),
                };
                spliced(token, at..at + old.len_utf8(), &new)
            }
        };
        Some(spliced(text, span, &with)).filter(|it| it != text)
    }
}

impl Generator<'_> {
    /// For each text, one near miss of each kind. They have not been judged.
    pub fn near_misses(&self, texts: &[String], rng: &mut Rng) -> Vec<String> {
        let mutator = Mutator::new(self, rng);
        let pairs = texts
            .iter()
            .flat_map(|text| Mutation::NEAR_MISSES.map(|kind| (kind, text)));
        pairs
            .filter_map(|(kind, text)| mutator.apply(kind, text, rng))
            .collect()
    }
}
