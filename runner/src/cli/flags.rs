//! Groups of flags that several subcommands share.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::ValueEnum;
use serde::Serialize;

use super::output;
use crate::compiler::{Choice, Protocol, seconds};
use crate::text::Error;

const DEFAULT_TIMEOUT: &str = "10";

/// Which language is meant.
#[derive(clap::Args)]
#[command(next_help_heading = "Language", about = None, long_about = None)]
pub(super) struct SpecFlags {
    /// Lay a document, or a folder of them, over the bundled spec (repeatable)
    #[arg(long = "spec", value_name = "PATH")]
    pub documents: Vec<PathBuf>,
    /// Use this edition of the language
    #[arg(long, value_name = "NAME", value_parser = crate::spec::check_edition)]
    pub edition: Option<String>,
}

impl SpecFlags {
    /// These flags again, for a command that reproduces something.
    pub fn words(&self) -> Vec<String> {
        let documents = self
            .documents
            .iter()
            .map(|it| ("--spec", it.display().to_string()));
        words(documents.chain(self.edition.clone().map(|it| ("--edition", it))))
    }
}

/// Where the JSON form of a command's result goes.
#[derive(clap::Args)]
#[command(next_help_heading = "Output", about = None, long_about = None)]
pub(super) struct JsonFlag {
    /// Write the result as JSON to FILE (`-` for standard output)
    #[arg(long, value_name = "FILE", value_parser = output::destination("--json"))]
    pub json: Option<PathBuf>,
}

impl JsonFlag {
    /// Whether standard output is kept for the JSON alone.
    pub fn takes_stdout(&self) -> bool {
        self.json.as_deref().is_some_and(output::is_stdout)
    }

    /// Prints `text` unless the JSON takes its place, and writes `document` even if that fails.
    pub fn tell(
        &self,
        text: impl FnOnce() -> String,
        document: &impl Serialize,
    ) -> Result<(), Error> {
        let printed = (!self.takes_stdout()).then(|| output::print(&text()));
        output::all([printed.unwrap_or(Ok(())), self.write(document)])
    }

    /// Writes `document`, if JSON was asked for.
    pub fn write(&self, document: &impl Serialize) -> Result<(), Error> {
        let Some(destination) = &self.json else {
            return Ok(());
        };
        let json = serde_json::to_string(document).map_err(|cause| Error::file(destination, cause));
        output::write(destination, &(json? + "\n"))
    }
}

/// Which compiler is checked, and how it is run.
#[derive(clap::Args)]
#[command(next_help_heading = "Compiler", about = None, long_about = None)]
pub(super) struct CompilerFlags {
    /// The implementation's name; dart-sass, grass, rsass and libsass are presets
    #[arg(long = "impl", value_name = "NAME")]
    name: Option<String>,
    /// The compiler's executable [default: the preset's, from PATH]
    #[arg(long, short, value_name = "PATH")]
    command: Option<PathBuf>,
    /// More arguments for the compiler, split as a shell would
    #[arg(long, value_name = "ARGS", allow_hyphen_values = true)]
    cmd_args: Option<String>,
    /// How to talk to the compiler
    #[arg(long, value_enum, default_value_t)]
    protocol: Protocol,
    /// How many inputs to compile at once [default: the number of cores]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// How long one compilation may take
    #[arg(long, value_name = "SECONDS", default_value = DEFAULT_TIMEOUT, value_parser = seconds)]
    timeout: Duration,
}

impl CompilerFlags {
    /// The compiler that was chosen, or `None` for the reference parser.
    pub fn choice(&self) -> Result<Option<Choice>, Error> {
        let name = self.name.clone().filter(|name| name != "reference");
        if name.is_none() && self.command.is_none() {
            if self.cmd_args.is_some() || self.protocol != Protocol::Auto {
                return Err(Error::new(
                    "--cmd-args and --protocol need a compiler: give --impl or --command",
                ));
            }
            return Ok(None);
        }
        let arguments = shlex::split(self.cmd_args.as_deref().unwrap_or_default())
            .ok_or_else(|| Error::new("--cmd-args has an unclosed quote"))?;
        Ok(Some(Choice {
            name,
            command: self.command.clone(),
            arguments,
            protocol: self.protocol,
            timeout: self.timeout,
        }))
    }

    /// The flags that bear on a result, for a command that reproduces it.
    pub fn words(&self) -> Vec<String> {
        let protocol = self
            .protocol
            .to_possible_value()
            .filter(|_| self.protocol != Protocol::Auto);
        let timeout = self.timeout.as_secs_f64().to_string();
        let flags = [
            ("--impl", self.name.clone()),
            (
                "--command",
                self.command.as_ref().map(|it| it.display().to_string()),
            ),
            ("--cmd-args", self.cmd_args.clone()),
            ("--protocol", protocol.map(|it| it.get_name().to_owned())),
            (
                "--timeout",
                Some(timeout).filter(|it| it != DEFAULT_TIMEOUT),
            ),
        ];
        words(
            flags
                .into_iter()
                .filter_map(|(flag, value)| Some((flag, value?))),
        )
    }

    pub fn jobs(&self) -> usize {
        let cores = || std::thread::available_parallelism().ok();
        self.jobs.or_else(cores).map_or(1, NonZeroUsize::get)
    }
}

fn words(flags: impl Iterator<Item = (&'static str, String)>) -> Vec<String> {
    let spell = |(flag, value): (&str, String)| match value.starts_with('-') {
        true => vec![format!("{flag}={value}")],
        false => vec![flag.to_owned(), value],
    };
    flags.flat_map(spell).collect()
}
