//! From a grammar to inputs, and from a large input to a small one. It knows no Sass.
//!
//! A [`Generator`] derives text along a route to a part of the grammar. It steers by the notes that
//! are cheap to follow, and lets the reference parser judge the result by all the others.

mod derive;
mod generator;
mod guide;
mod mutate;
mod routes;
mod shrink;
#[cfg(test)]
mod tests;
mod tokens;

pub(crate) use generator::Generator;
pub(crate) use shrink::shrink;
