//! Groups of flags that several subcommands share.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use clap::ValueEnum;
use serde::Serialize;

use super::output;
use crate::compiler::{
    Abilities, Choice, DART_SASS, Driver, Protocol, REFERENCE, Reference, seconds,
};
use crate::corpus::Syntax;
use crate::text::{self, Error};

pub(super) const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// Which language is meant.
#[derive(clap::Args)]
#[command(next_help_heading = "Language", about = None, long_about = None)]
pub(super) struct SpecFlags {
    /// Lay a document, a folder of them, or a YAML file of subjects over the bundled spec (repeatable)
    #[arg(long = "spec", value_name = "PATH")]
    pub documents: Vec<PathBuf>,
    /// Use this edition of the language [default: sass-1, or that of a release of Dart Sass]
    #[arg(long, value_name = "NAME", value_parser = crate::spec::check_edition)]
    pub edition: Option<String>,
}

impl SpecFlags {
    /// The edition that was asked for, or else the compiler's own if that is not the default.
    pub fn edition_for(&self, driver: Option<&Driver>) -> Option<String> {
        let own = || driver?.edition().map(str::to_owned);
        self.edition.clone().or_else(own)
    }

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
    /// The command only parses: it gets a file, and its exit status is its verdict
    #[arg(long)]
    parse_only: bool,
    /// Ask only about these syntaxes [default: all that it has]
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = syntax)]
    syntaxes: Vec<Syntax>,
    /// It takes invalid input by design, so ask only about valid input
    #[arg(long)]
    lenient: bool,
    /// How many inputs to compile at once [default: the number of cores]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// How long one compilation may take [default: 10, and longer for a project]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
}

impl CompilerFlags {
    /// The compiler that was chosen, or `None` for the reference parser.
    pub fn choice(&self) -> Result<Option<Choice>, Error> {
        self.choice_with_timeout(DEFAULT_TIMEOUT)
    }

    /// The same, for a command with another default for `--timeout`.
    fn choice_with_timeout(&self, default: Duration) -> Result<Option<Choice>, Error> {
        let mut abilities = Abilities {
            parses_only: self.parse_only,
            lenient: self.lenient,
            ..Abilities::default()
        };
        let is_asked_for = |it: &Syntax| self.syntaxes.is_empty() || self.syntaxes.contains(it);
        abilities.syntaxes.retain(is_asked_for);
        let name = self.name.clone().filter(|name| name != REFERENCE);
        if name.is_none() && self.command.is_none() {
            let is_described = self.cmd_args.is_some()
                || self.protocol != Protocol::Auto
                || abilities != Abilities::default();
            if is_described {
                return Err(Error::new(
                    "--cmd-args, --protocol and the like need a compiler: give --impl or --command",
                ));
            }
            return Ok(None);
        }
        Ok(Some(Choice {
            name,
            command: self.command.clone(),
            arguments: arguments("--cmd-args", &self.cmd_args)?,
            protocol: self.protocol,
            timeout: self.timeout.unwrap_or(default),
            abilities,
        }))
    }

    /// The compiler that a command can't do without.
    pub fn needed(&self, command: &str, timeout: Duration) -> Result<Choice, Error> {
        let missing = || {
            Error::new(format!(
                "{command} needs a compiler: give --impl or --command"
            ))
        };
        self.choice_with_timeout(timeout)?.ok_or_else(missing)
    }

    /// The flags that bear on a result, for a command that reproduces it.
    pub fn words(&self) -> Vec<String> {
        let protocol = self
            .protocol
            .to_possible_value()
            .filter(|_| self.protocol != Protocol::Auto);
        let timeout = self.timeout.filter(|it| *it != DEFAULT_TIMEOUT);
        let syntaxes: Vec<_> = self.syntaxes.iter().map(|it| it.extension()).collect();
        let switches = [
            (self.parse_only, "--parse-only"),
            (self.lenient, "--lenient"),
        ];
        let switches = switches.iter().filter(|it| it.0).map(|it| it.1.to_owned());
        let flags = [
            ("--impl", self.name.clone()),
            (
                "--command",
                self.command.as_ref().map(|it| it.display().to_string()),
            ),
            ("--cmd-args", self.cmd_args.clone()),
            ("--protocol", protocol.map(|it| it.get_name().to_owned())),
            (
                "--syntaxes",
                Some(syntaxes.join(",")).filter(|it| !it.is_empty()),
            ),
            ("--timeout", timeout.map(|it| it.as_secs_f64().to_string())),
        ];
        let given = flags.into_iter().filter_map(|(flag, it)| Some((flag, it?)));
        words(given).into_iter().chain(switches).collect()
    }

    pub fn jobs(&self) -> usize {
        let cores = || std::thread::available_parallelism().ok();
        self.jobs.or_else(cores).map_or(1, NonZeroUsize::get)
    }
}

/// The implementation that another is compared with.
#[derive(clap::Args)]
#[command(next_help_heading = "Oracle", about = None, long_about = None)]
pub(super) struct AgainstFlags {
    /// What to compare with: a preset such as dart-sass, an executable, or `reference`
    #[arg(long, value_name = "ORACLE")]
    pub against: Option<PathBuf>,
    /// More arguments for the oracle, split as a shell would
    #[arg(
        long,
        value_name = "ARGS",
        allow_hyphen_values = true,
        requires = "against"
    )]
    against_args: Option<String>,
    /// How to talk to the oracle
    #[arg(long, value_enum, value_name = "PROTOCOL", requires = "against")]
    against_protocol: Option<Protocol>,
}

impl AgainstFlags {
    /// Starts the oracle: the one that was named, or else Dart Sass. That of a parser is the reference.
    pub fn start(
        &self,
        checked: &Driver,
        reference: &Arc<Reference>,
        timeout: Duration,
    ) -> Result<Driver, Error> {
        let mut word = self.against.as_deref().unwrap_or(DART_SASS.as_ref());
        if checked.abilities.parses_only {
            if self
                .against
                .as_ref()
                .is_some_and(|it| it.as_os_str() != REFERENCE)
            {
                output::notice(format!(
                    "{} only parses, so its oracle is the reference parser",
                    checked.name
                ));
            }
            word = REFERENCE.as_ref();
        }
        if word.as_os_str() == REFERENCE && !word.is_file() {
            return Ok(Driver::reference(reference.clone()));
        }
        let choice = Choice {
            arguments: arguments("--against-args", &self.against_args)?,
            protocol: self.against_protocol.unwrap_or_default(),
            ..Choice::of(word, timeout)
        };
        choice
            .start()
            .map_err(|cause| Error::new(format!("the oracle, which --against chooses: {cause}")))
    }

    /// These flags again, for a command that reproduces something.
    pub fn words(&self) -> Vec<String> {
        let protocol = self.against_protocol.and_then(|it| it.to_possible_value());
        let flags = [
            (
                "--against",
                self.against.as_ref().map(|it| it.display().to_string()),
            ),
            ("--against-args", self.against_args.clone()),
            (
                "--against-protocol",
                protocol.map(|it| it.get_name().to_owned()),
            ),
        ];
        words(flags.into_iter().filter_map(|(flag, it)| Some((flag, it?))))
    }
}

fn arguments(flag: &str, line: &Option<String>) -> Result<Vec<String>, Error> {
    text::split_words(line.as_deref().unwrap_or_default())
        .ok_or_else(|| Error::new(format!("{flag} has an unclosed quote")))
}

fn syntax(name: &str) -> Result<Syntax, &'static str> {
    let by_name = (name == "indented").then_some(Syntax::Indented);
    (by_name.or(Syntax::from_extension(name))).ok_or("expected scss, indented or css")
}

fn words(flags: impl Iterator<Item = (&'static str, String)>) -> Vec<String> {
    let spell = |(flag, value): (&str, String)| match value.starts_with('-') {
        true => vec![format!("{flag}={value}")],
        false => vec![flag.to_owned(), value],
    };
    flags.flat_map(spell).collect()
}
