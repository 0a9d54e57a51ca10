//! An executable grammar of Sass, and a conformance runner for its compilers.

mod cli;
mod compiler;
mod corpus;
mod report;
mod run;
mod text;

#[doc(hidden)]
pub use cli::main;
