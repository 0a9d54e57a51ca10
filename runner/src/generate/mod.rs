//! From a grammar to inputs, and from templates to programs. The former knows no Sass.
//!
//! A [`Generator`] derives text along a route to a part of the grammar. It steers by the notes that
//! are cheap to follow, and lets the reference parser judge the result by all the others.

mod case_text;
mod cases;
mod derive;
pub(crate) mod fuzz;
mod generator;
mod guide;
mod mutate;
mod programs;
mod routes;
mod target;
#[cfg(test)]
mod tests;

pub(crate) use cases::{CaseFile, case_files, rule_case_files};
pub(crate) use generator::Generator;
pub(crate) use programs::Seeds;
pub(crate) use target::Target;

/// A random item, the same for a seed whatever the width of `usize`.
fn one_of<'a, T>(items: &'a [T], rng: &mut fastrand::Rng) -> Option<&'a T> {
    items.get(rng.u32(..items.len().max(1) as u32) as usize)
}
