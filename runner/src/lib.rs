//! An executable grammar of Sass, and a conformance runner for its compilers.
//!
//! Most people want the `sass-conform` command. This library is for a compiler or a parser that is
//! written in Rust: implement [`Compiler`] or [`Parser`], and a [`Harness`] gives you the corpus as
//! `cargo test` tests. A [`Reference`] is the oracle for property tests of your own.

#![warn(missing_docs)]

#[cfg(test)]
mod audits;
mod cli;
mod compare;
mod compiler;
mod corpus;
mod css;
mod diff;
mod features;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzzing;
mod generate;
mod grammar;
mod harness;
mod nightly;
mod oracle;
mod parser;
mod reference;
mod report;
mod run;
mod shrink;
mod spec;
mod text;
mod triage;

#[doc(hidden)]
pub use cli::main;
pub use compiler::{Compiler, Failure, Input, Output, Parser};
pub use corpus::Syntax;
pub use harness::Harness;
pub use oracle::{Reference, Refusal};
