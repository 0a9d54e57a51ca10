//! From what the user asked for to a compiler that is known to work.

use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::sync::OnceLock;
use std::time::Duration;

use super::carrier::Controls;
use super::command::{Command, Flags, Program};
use super::driver::{Driver, Way};
use super::embedded::Embedded;
use super::presets::{Preset, version_in};
use super::process::Process;
use super::scratch::Scratch;
use super::{Compiler, Failure};
use crate::corpus::Syntax;
use crate::text::Error;

/// How long a compiler gets to answer a question that it may not understand.
const PATIENCE: Duration = Duration::from_secs(2);
const TRIAL: &str = "a {b: c}";

/// How to talk to a compiler.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Protocol {
    /// The Embedded Sass protocol where it works, else the command line
    #[default]
    Auto,
    /// A process for each input
    Cli,
    /// The Embedded Sass protocol, with long-lived processes
    Embedded,
}

/// A compiler as the user described it.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    pub name: Option<String>,
    pub command: Option<PathBuf>,
    pub arguments: Vec<String>,
    pub protocol: Protocol,
    pub timeout: Duration,
}

impl Choice {
    /// Finds the compiler, learns what it is, and makes sure that it compiles something.
    pub fn start(&self) -> Result<Driver, Error> {
        let named = self.name.as_deref().and_then(Preset::named);
        let program = self.program(named)?;
        let scratch = Scratch::new()?;
        let printed = self.ask_version(&program, &scratch);
        let executable = program
            .path
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy();
        let mut preset = named.or_else(|| Preset::recognise(&executable, &printed));
        let embedded = self.embedded(&program, preset, &scratch)?;
        let introduced = embedded
            .as_ref()
            .map(Compiler::name)
            .filter(|it| !it.is_empty());
        preset = preset.or(introduced.and_then(Preset::named));
        let name = (named.map(|it| it.name).or(self.name.as_deref()))
            .or(preset.map(|it| it.name).or(introduced))
            .unwrap_or(&executable)
            .to_owned();
        let version = match &embedded {
            Some(embedded) => embedded.version().to_owned(),
            None => version_in(&printed, preset),
        };
        let command = Command {
            name: name.clone(),
            program: program.clone(),
            preset,
            flags: Flags::All,
            timeout: self.timeout,
        };
        let way = match (embedded, with_known_flags(command, &scratch)) {
            (Some(embedded), command) => Way::Embedded(embedded, command.ok()),
            (None, Ok(command)) => Way::Command(command),
            (None, Err(Failure::Unavailable(cause))) => return Err(self.unusable(&program, &cause)),
            (None, Err(cause)) => {
                return Err(
                    self.unusable(&program, &format!("it can't compile `{TRIAL}`: {cause}"))
                );
            }
        };
        Ok(Driver {
            name,
            version,
            way,
            controls: Controls::default(),
            scratch,
            lost: OnceLock::new(),
        })
    }

    fn program(&self, preset: Option<&Preset>) -> Result<Program, Error> {
        let usual = preset.map(|preset| Path::new(preset.executable));
        let Some(path) = self.command.as_deref().or(usual) else {
            return Err(Error::new(format!(
                "`{}` needs --command: the presets are {}",
                self.name.as_deref().unwrap_or_default(),
                Preset::names()
            )));
        };
        let anchored = |path: &Path| std::path::absolute(path).ok().filter(|it| it.is_file());
        let search = std::env::var_os("PATH").unwrap_or_default();
        let is_bare = path.components().count() == 1;
        let mut folders = std::env::split_paths(&search).filter(|_| is_bare);
        let here = self.command.as_deref().and_then(anchored);
        let found = here.or_else(|| folders.find_map(|folder| anchored(&folder.join(path))));
        let missing = match self.command {
            Some(_) => "there is no such executable",
            None => "it is not on PATH; install it, or give its place with --command",
        };
        Ok(Program {
            path: found.ok_or_else(|| Error::file(path, missing))?,
            arguments: with_absolute_paths(&self.arguments),
        })
    }

    /// What `--version` prints, or nothing.
    fn ask_version(&self, program: &Program, scratch: &Scratch) -> String {
        let mut command = program.command();
        command.arg("--version").current_dir(scratch.path());
        let Ok(mut process) = Process::start(&mut command, Stdio::null()) else {
            return String::new();
        };
        match process.finish(self.timeout.min(PATIENCE * 2)) {
            Ok(status) if status.success() => String::from_utf8_lossy(&process.stdout).into_owned(),
            _ => String::new(),
        }
    }

    fn embedded(
        &self,
        program: &Program,
        preset: Option<&Preset>,
        scratch: &Scratch,
    ) -> Result<Option<Embedded>, Error> {
        let start = |patience| {
            let embedded = Embedded::start(program, scratch.path(), self.timeout, patience)?;
            try_out(&embedded, scratch).map(|()| embedded)
        };
        // The protocol has no way to pass on arguments that are meant for a compilation.
        let is_worth_trying =
            self.arguments.is_empty() && preset.is_none_or(|it| it.may_be_embedded);
        match self.protocol {
            Protocol::Auto if is_worth_trying => Ok(start(self.timeout.min(PATIENCE)).ok()),
            Protocol::Auto | Protocol::Cli => Ok(None),
            Protocol::Embedded => start(self.timeout).map(Some).map_err(|cause: Failure| {
                self.unusable(program, &format!("`--embedded` does not work: {cause}"))
            }),
        }
    }

    fn unusable(&self, program: &Program, cause: &str) -> Error {
        let lines: Vec<_> = cause.trim().lines().take(8).collect();
        let cause: String = lines.join("\n").chars().take(1000).collect();
        Error::file(self.command.as_ref().unwrap_or(&program.path), cause)
    }
}

/// Reads a positive number of seconds, of a year at most.
pub(crate) fn seconds(text: &str) -> Result<Duration, String> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 && seconds <= 31_536_000.0 => {
            Ok(Duration::from_secs_f64(seconds))
        }
        _ => Err("expected a number of seconds, above 0 and up to a year".to_owned()),
    }
}

/// Compilers are started in other folders, so what names a path here is made absolute.
fn with_absolute_paths(arguments: &[String]) -> Vec<String> {
    let mut follows_flag = false;
    let anchor = |argument: &String| {
        let (flag, path) = argument.split_at(match argument.find('=') {
            Some(index) if argument.starts_with("--load-path=") => index + 1,
            _ => 0,
        });
        // A bare word may be a subcommand, such as `build`, even where a folder has that name.
        let may_be_folder = follows_flag || !flag.is_empty() || path.contains('/');
        follows_flag = ["-I", "--load-path"].contains(&argument.as_str());
        match std::path::absolute(path) {
            Ok(path) if path.is_file() || may_be_folder && path.is_dir() => {
                format!("{flag}{}", path.display())
            }
            _ => argument.clone(),
        }
    };
    arguments.iter().map(anchor).collect()
}

/// The command with as many of the official runner's flags as it takes.
fn with_known_flags(mut command: Command, scratch: &Scratch) -> Result<Command, Failure> {
    let Err(failure) = try_out(&command, scratch) else {
        return Ok(command);
    };
    if command.preset.is_none() && failure != Failure::Timeout {
        for flags in [Flags::LoadPath, Flags::None] {
            command.flags = flags;
            if try_out(&command, scratch).is_ok() {
                return Ok(command);
            }
        }
    }
    Err(failure)
}

fn try_out(compiler: &impl Compiler, scratch: &Scratch) -> Result<(), Failure> {
    let output = compiler.compile(&scratch.stylesheet(TRIAL.to_owned(), Syntax::Scss))?;
    if output.css.trim().is_empty() {
        return Err(Failure::Crash("it printed no CSS".to_owned()));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_path_among_the_arguments_is_made_absolute_and_a_subcommand_is_not() {
        let words = |text: &str| shlex::split(text).unwrap();
        let given = words("docs Cargo.toml -I docs --load-path=docs docs/ -I none");
        let here = format!("{}/", std::env::current_dir().unwrap().display());
        assert_eq!(
            super::with_absolute_paths(&given)
                .join(" ")
                .replace(&here, "@"),
            "docs @Cargo.toml -I @docs --load-path=@docs @docs/ -I none"
        );
    }
}
