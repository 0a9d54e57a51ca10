//! From a grammar to inputs, and from a large input to a small one. It knows no Sass.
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
mod routes;
mod shrink;
mod target;
#[cfg(test)]
mod tests;
mod tokens;

pub(crate) use cases::{CaseFile, case_files, rule_case_files};
pub(crate) use generator::Generator;
pub(crate) use shrink::shrink;
pub(crate) use target::Target;
