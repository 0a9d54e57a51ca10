//! The bundled cases as `cargo test` tests of a compiler in the same process.
//!
//! Run it with `cargo test --example grass`. In your own crate it is a `[[test]]` target with
//! `harness = false`.

use std::process::ExitCode;

use sass_conform::{Compiler, Failure, Harness, Input, Output};

struct Grass;

impl Compiler for Grass {
    fn name(&self) -> &str {
        "grass"
    }

    fn compile(&self, input: &Input) -> Result<Output, Failure> {
        let options = grass::Options::default().load_path(input.load_path());
        match grass::from_path(input.file()?, &options.quiet(true)) {
            Ok(css) => Ok(Output::new(css)),
            Err(error) => Err(Failure::Error(error.to_string())),
        }
    }
}

fn main() -> ExitCode {
    Harness::new(Grass)
        .baseline("reports/baselines/grass.yaml")
        .run()
}
