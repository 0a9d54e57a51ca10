//! Sets of code points, written `[a-z]`, `[^"]`, `U+000A` or `.`.

use std::fmt;
use std::ops::RangeInclusive;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CharClass {
    pub negated: bool,
    pub ranges: Vec<RangeInclusive<char>>,
}

impl CharClass {
    pub fn any() -> Self {
        Self {
            negated: true,
            ranges: Vec::new(),
        }
    }

    pub fn of(characters: impl IntoIterator<Item = char>) -> Self {
        let ranges = characters.into_iter().map(|one| one..=one).collect();
        Self {
            negated: false,
            ranges,
        }
    }

    pub fn contains(&self, character: char) -> bool {
        self.ranges.iter().any(|range| range.contains(&character)) != self.negated
    }

    /// The same class, blind to the case of ASCII letters.
    pub fn ignoring_case(&self) -> Self {
        let listed = |letter: &char| self.contains(*letter) != self.negated;
        let letters = ('a'..='z').chain('A'..='Z').filter(listed);
        let twins = letters.flat_map(|one| [one.to_ascii_lowercase(), one.to_ascii_uppercase()]);
        let ranges = [self.ranges.clone(), Self::of(twins).ranges].concat();
        Self {
            negated: self.negated,
            ranges,
        }
    }

    /// Reads what stands between the brackets of a class.
    pub(super) fn parse(source: &str) -> Result<Self, String> {
        let negated = source.len() > 1 && source.starts_with('^');
        let mut rest = &source[usize::from(negated)..];
        let mut ranges = Vec::new();
        while let Some((low, after)) = member(rest) {
            let (high, after) = after
                .strip_prefix('-')
                .and_then(member)
                .unwrap_or((low, after));
            if high < low {
                return Err(format!("the range `{low}-{high}` runs backwards"));
            }
            ranges.push(low..=high);
            rest = after;
        }
        if ranges.is_empty() {
            return Err("a character class is empty".to_owned());
        }
        Ok(Self { negated, ranges })
    }
}

/// Splits off a code point written as `U+` and four to six hex digits.
pub(super) fn code_point(source: &str) -> Option<(char, &str)> {
    let hex = source.strip_prefix("U+")?;
    let length = hex
        .bytes()
        .take(6)
        .take_while(u8::is_ascii_hexdigit)
        .count();
    let value = u32::from_str_radix(&hex[..length], 16)
        .ok()
        .filter(|_| length >= 4)?;
    Some((char::from_u32(value)?, &hex[length..]))
}

/// Spaces only separate the members of a class; a space itself is `U+0020`.
fn member(source: &str) -> Option<(char, &str)> {
    let source = source.trim_start_matches(' ');
    code_point(source).or_else(|| {
        let mut characters = source.chars();
        let character = match characters.next()? {
            '\\' => characters.next().unwrap_or('\\'),
            plain => plain,
        };
        Some((character, characters.as_str()))
    })
}

impl fmt::Display for CharClass {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let show = |character: char| match character {
            '\\' | ']' | '^' | '-' => format!("\\{character}"),
            '!'..='~' => character.to_string(),
            _ => format!("U+{:04X}", u32::from(character)),
        };
        let members = self
            .ranges
            .iter()
            .map(|range| match (*range.start(), *range.end()) {
                (low, high) if low == high => show(low),
                (low, high) => format!("{}-{}", show(low), show(high)),
            });
        let members = members.collect::<Vec<_>>().join(" ");
        match (self.negated, self.ranges.as_slice()) {
            (true, []) => write!(formatter, "."),
            (true, _) => write!(formatter, "[^{members}]"),
            (false, [one]) if one.start() == one.end() && members.starts_with("U+") => {
                write!(formatter, "{members}")
            }
            (false, _) => write!(formatter, "[{members}]"),
        }
    }
}
