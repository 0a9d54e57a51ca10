//! One implementation against another, on whole stylesheets: where they differ, and the smallest
//! case that shows it.

mod case;
mod duel;
mod entries;
mod projects;
mod reduction;
mod results;

pub(crate) use case::{Original, as_archive, check_replaceable};
pub(crate) use duel::{Contrast, Duel, Standing};
pub(crate) use entries::{Entry, entries};
pub(crate) use reduction::{Reduced, Reduction, Sameness};
pub(crate) use results::{Compared, Comparisons};
