//! Reads compiled CSS for what it means to a browser, and compares two stylesheets by that.
//!
//! Whatever is not known to be only another spelling is a difference.

mod align;
mod color;
mod comparison;
mod context;
mod sheet;
mod spelling;
#[cfg(test)]
mod tests;
mod tokens;

pub(crate) use comparison::{Comparison, Cosmetic, Difference, Group, Kind};

use self::sheet::Sheet;

pub(crate) fn compare(expected: &str, actual: &str) -> Comparison {
    let mut comparison = Comparison::default();
    if expected == actual {
        return comparison;
    }
    let (expected, actual) = (tokens::read(expected), tokens::read(actual));
    let sheets = (Sheet::of(&expected), Sheet::of(&actual));
    align::compare(&sheets.0.items, &sheets.1.items, &mut comparison);

    let comments = expected.comments_not_in(&actual);
    let comments = comments.max(actual.comments_not_in(&expected));
    comparison.count(Cosmetic::Comment, comments);
    let charsets = usize::from(sheets.0.charset != sheets.1.charset);
    comparison.count(Cosmetic::Charset, charsets);
    let empty_rules = sheets.0.empty_rules.abs_diff(sheets.1.empty_rules);
    comparison.count(Cosmetic::EmptyRule, empty_rules);
    if comparison == Comparison::default() {
        comparison.count(Cosmetic::Whitespace, 1);
    }
    comparison
}
