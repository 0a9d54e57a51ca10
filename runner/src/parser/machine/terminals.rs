//! Literals and character classes.

use super::{Context, End, Machine};
use crate::parser::flags::{Change, IN_GAP};
use crate::parser::program::{Class, Literal};

impl<const TRACE: bool> Machine<'_, TRACE> {
    pub(super) fn end_of_input(&mut self, from: End) {
        if from.offset() == self.input.len() {
            self.ends.push(from);
        }
    }

    pub(super) fn class(&mut self, class: &Class, from: End) {
        let byte = self.byte(from);
        let length = match byte.is_ascii() {
            true => class.ascii.contains(byte).then_some(1),
            false => {
                let next = self.input[from.offset()..].chars().next();
                next.filter(|next| class.set.contains(*next))
                    .map(char::len_utf8)
            }
        };
        if let Some(length) = length {
            self.ends.push(from.moved_to(from.offset() + length));
        }
    }

    #[inline(never)]
    pub(super) fn literal(&mut self, literal: &Literal, from: End, context: Context) {
        let same = |found: u8, wanted: u8| {
            found == wanted || literal.ignore_case && found.eq_ignore_ascii_case(&wanted)
        };
        let mut end = from;
        for (index, wanted) in literal.text.bytes().enumerate() {
            let length = match self.byte(end) {
                found if same(found, wanted) => 1,
                b'\\' if literal.is_escapable(index) => {
                    match (self.program.extensions.escape)(&self.input[end.offset()..]) {
                        Some((meant, length)) if meant.is_ascii() && same(meant as u8, wanted) => {
                            length
                        }
                        _ => return,
                    }
                }
                _ => return,
            };
            end = end.moved_to(end.offset() + length);
        }
        let must_end_here = literal.keyword && context.flags & self.program.tight == 0;
        if !must_end_here
            || !self.matches(
                self.program.continuation,
                end,
                None,
                context.with(Change::set(IN_GAP)),
            )
        {
            self.ends.push(end);
        }
    }
}
