//! The bundled cases as `cargo test` tests of a parser in the same process.
//!
//! Run it with `cargo test --example raffia`. In your own crate it is a `[[test]]` target with
//! `harness = false`.

use std::process::ExitCode;

use raffia::ast::Stylesheet;
use sass_conform::{Harness, Parser, Syntax};

struct Raffia;

impl Parser for Raffia {
    fn name(&self) -> &str {
        "raffia"
    }

    fn parse(&self, source: &str, syntax: Syntax) -> Result<(), String> {
        let syntax = match syntax {
            Syntax::Indented => raffia::Syntax::Sass,
            Syntax::Css => raffia::Syntax::Css,
            _ => raffia::Syntax::Scss,
        };
        let mut parser = raffia::Parser::new(source, syntax);
        let fatal = parser.parse::<Stylesheet>().err();
        match fatal.as_ref().or(parser.recoverable_errors().first()) {
            Some(error) => Err(error.kind.to_string()),
            None => Ok(()),
        }
    }

    /// A formatter's parser takes much that Sass does not.
    fn is_lenient(&self) -> bool {
        true
    }
}

fn main() -> ExitCode {
    Harness::parser(Raffia)
        .baseline("reports/baselines/raffia.yaml")
        .run()
}
