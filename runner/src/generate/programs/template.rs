//! The notation of `templates/`, in which programs are described.
//!
//! Each key of those files is a *kind*, and its value lists the templates that can stand for it:
//! statements as a list, and anything shorter as lines of text, with ` | ` between templates.
//! A template or line that starts with `3* ` is chosen three times as often, and one that starts
//! with `? ` is *daring*: it may well be an error.
//!
//! Statements are written in the indented syntax, with `{}` for an empty block.
//!
//! | Hole | Becomes |
//! | --- | --- |
//! | `<length>` | A template of that kind, or something that was defined as one |
//! | `<child+>`, `<child*>` | One or more such statements; any number |
//! | `<more+>` | More of the kind of statement that this one stands among |
//! | `<map.get()>` | A call of that built-in, from `spec/builtins.yaml` |
//! | `<map-call>`, `<call>` | A call of a built-in that gives a map; that gives any value |
//! | `<A>` | A new name, the same throughout the template |
//! | `<T>` | A value of a kind from `type`, the same kind throughout the template |
//! | `<x=length>`, `<x>` | A length; the same length again |
//!
//! | Line | Effect |
//! | --- | --- |
//! | `<define length> TEXT` | Until the block ends, a length may be this. If it starts with a name, its file exports it. |
//! | `<file> NAME` | The block goes into a file of that name. |
//! | `<see> PREFIX` | What that file exports may be used here, after this namespace. |
//! | `<pass> PREFIX` | What that file exports, this one does too, with this before each name. |
//!
//! Nothing can be used before its `<define>`, so no function calls itself by chance.

/// A line, and those that are indented under it.
#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Line {
    pub text: String,
    pub block: Vec<Line>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Piece<'a> {
    Text(&'a str),
    /// What stands between the angle brackets.
    Hole(&'a str),
}

impl Line {
    pub fn new(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            block: Vec::new(),
        }
    }

    pub fn parse_all(text: &str) -> Vec<Self> {
        let mut lines: Vec<Self> = Vec::new();
        for line in text.lines() {
            let mut block = &mut lines;
            let mut rest = line;
            while let (Some(inner), false) = (rest.strip_prefix("  "), block.is_empty()) {
                let last = block.len() - 1;
                (block, rest) = (&mut block[last].block, inner);
            }
            block.push(Self::new(rest));
        }
        lines
    }

    /// The hole that the line starts with, and the text after it.
    pub fn opening(&self) -> Option<(&str, &str)> {
        let hole = hole_at(&self.text)?;
        Some((hole, self.text[hole.len() + 2..].trim_start()))
    }

    /// This line and all those under it.
    pub fn flattened(&self) -> Vec<&Self> {
        let inner = self.block.iter().flat_map(Self::flattened);
        std::iter::once(self).chain(inner).collect()
    }
}

pub(super) fn pieces(mut text: &str) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        if let Some(hole) = hole_at(text) {
            text = &text[hole.len() + 2..];
            return Some(Piece::Hole(hole));
        }
        let mut openings = text.match_indices('<').map(|(at, _)| at);
        let end = openings.find(|at| hole_at(&text[*at..]).is_some());
        let (plain, rest) = text.split_at(end.unwrap_or(text.len()));
        text = rest;
        (!plain.is_empty()).then_some(Piece::Text(plain))
    })
}

/// The kinds that the holes of a text name.
pub(super) fn kinds_in(text: &str) -> impl Iterator<Item = &str> {
    pieces(text).filter_map(|piece| match piece {
        Piece::Hole(hole) => {
            let kind = hole.rsplit(['=', ' ']).next()?.trim_end_matches(['+', '*']);
            let is_kind = kind.len() > 1 && !["more", "file", "see", "pass"].contains(&kind);
            is_kind.then_some(kind)
        }
        Piece::Text(_) => None,
    })
}

fn hole_at(text: &str) -> Option<&str> {
    let (hole, _) = text.strip_prefix('<')?.split_once('>')?;
    hole.starts_with(|it: char| it.is_ascii_alphabetic())
        .then_some(hole)
}

#[cfg(test)]
mod tests {
    use super::Piece::{Hole, Text};
    use super::*;

    #[test]
    fn a_comparison_is_no_hole() {
        assert_eq!(
            pieces("(<x=length> <= <x>) < 1").collect::<Vec<_>>(),
            [
                Text("("),
                Hole("x=length"),
                Text(" <= "),
                Hole("x"),
                Text(") < 1")
            ]
        );
    }

    #[test]
    fn indentation_makes_blocks() {
        let lines = Line::parse_all("a\n  b\n    c\n  d\ne");
        let sizes: Vec<_> = lines.iter().map(|it| it.flattened().len()).collect();
        assert_eq!(sizes, [4, 1]);
        assert_eq!(lines[0].block[0].block, [Line::new("c")]);
    }
}
