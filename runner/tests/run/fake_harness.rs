//! A user's test target, for a compiler named `fake` that prints its input.
//!
//! It runs the suite in `spec` with the baseline `known.yaml`, both in the current folder. For
//! `HAS PATH`, it prints whether that file of the suite was unpacked.

use std::process::ExitCode;

use sass_conform::{Compiler, Failure, Harness, Input, Output};

struct Fake;

impl Compiler for Fake {
    fn name(&self) -> &str {
        "fake"
    }

    fn compile(&self, input: &Input) -> Result<Output, Failure> {
        let source = std::fs::read_to_string(input.file()?).unwrap();
        if let Some(path) = source.strip_prefix("HAS ") {
            let has = input.load_path().join(path.trim()).exists();
            return Ok(Output::new(format!("{has}\n")));
        }
        Ok(Output::new(source))
    }
}

fn main() -> ExitCode {
    Harness::new(Fake).path("spec").baseline("known.yaml").run()
}
