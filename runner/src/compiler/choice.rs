//! From what the user asked for to a compiler that is known to work.

use std::ffi::OsString;
use std::path::{Path, PathBuf, is_separator};
use std::process::Stdio;
use std::time::Duration;

use super::command::{Command, Flags, Program};
use super::embedded::Embedded;
use super::health::{brief, describe, try_out};
use super::implementation::{Abilities, Implementation};
use super::lines::Lines;
use super::presets::{Preset, version_in};
use super::process::Process;
use super::scratch::Scratch;
use super::{Driver, Failure};
use crate::text::Error;

/// How long a compiler gets to answer a question that it may not understand.
const PATIENCE: Duration = Duration::from_secs(2);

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
    /// A line of JSON for each input, with long-lived processes
    Lines,
}

/// A compiler as the user described it.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    pub name: Option<String>,
    pub command: Option<PathBuf>,
    pub arguments: Vec<String>,
    pub protocol: Protocol,
    pub timeout: Duration,
    /// What the user says that it can do, at most.
    pub abilities: Abilities,
}

/// An implementation that has started, with the name and the version that it seems to have.
type Started = (Box<dyn Implementation>, String, String);

impl Choice {
    /// The implementation that one word names: an executable, or else a preset.
    pub fn of(word: &Path, timeout: Duration) -> Self {
        let preset = word.to_str().and_then(Preset::named);
        let name = preset
            .filter(|_| !word.is_file())
            .map(|it| it.name.to_owned());
        Self {
            command: name.is_none().then(|| word.to_owned()),
            name,
            arguments: Vec::new(),
            protocol: Protocol::Auto,
            timeout,
            abilities: Abilities::default(),
        }
    }

    /// Finds the implementation, learns what it is, and makes sure that it takes something.
    pub fn start(&self) -> Result<Driver, Error> {
        let named = self.name.as_deref().and_then(Preset::named);
        let program = self.program(named)?;
        let scratch = Scratch::new()?;
        let started = match self.protocol {
            Protocol::Lines => self.start_lines(&program, &scratch),
            _ => self.start_compiler(&program, named, &scratch),
        };
        let shown = self.command.as_ref().unwrap_or(&program.path);
        let (implementation, own_name, version) =
            started.map_err(|cause| Error::file(shown, brief(&cause)))?;
        let name = (named.map(|it| it.name).or(self.name.as_deref()))
            .or(Some(own_name.as_str()).filter(|it| !it.is_empty()))
            .map_or_else(|| stem(&program), str::to_owned);
        let mut driver = Driver::new((name, version), implementation, self.timeout, Some(scratch));
        driver.abilities = driver.abilities.clone().within(&self.abilities);
        Ok(driver)
    }

    fn try_out(&self, tried: &dyn Implementation, scratch: &Scratch) -> Result<(), Failure> {
        let abilities = tried.abilities().within(&self.abilities);
        if abilities.syntaxes.is_empty() {
            let cause = "it has none of the syntaxes that were asked for";
            return Err(Failure::Unavailable(cause.to_owned()));
        }
        try_out(tried, &abilities, scratch, self.timeout)
    }

    fn start_lines(&self, program: &Program, scratch: &Scratch) -> Result<Started, String> {
        let lines = Lines::start(program, self.timeout).map_err(|it| it.to_string())?;
        self.try_out(&lines, scratch).map_err(|it| describe(&it))?;
        let (name, version) = (lines.greeting.name.clone(), lines.greeting.version.clone());
        Ok((Box::new(lines), name, version))
    }

    fn start_compiler(
        &self,
        program: &Program,
        named: Option<&'static Preset>,
        scratch: &Scratch,
    ) -> Result<Started, String> {
        let printed = self.ask_version(program, scratch);
        // Anyone may call an executable `sass`, so a name that the user gave outweighs that.
        let executable = self
            .name
            .as_ref()
            .map_or_else(|| stem(program), |_| String::new());
        let guessed = || Preset::recognise(&executable, &printed);
        let preset = named
            .or_else(guessed)
            .filter(|_| !self.abilities.parses_only);
        let embedded = self.embedded(program, preset, scratch)?;
        let introduced = embedded.as_ref().and_then(|it| Preset::named(&it.name));
        let preset = preset.or(introduced);
        let mut command = self.with_known_flags(program, preset, scratch);
        if command.as_ref().is_err_and(|it| *it != Failure::Timeout)
            && preset.is_some()
            && named.is_none()
        {
            command = self.with_known_flags(program, None, scratch).or(command);
        }
        let name_of = |preset: Option<&Preset>| preset.map(|it| it.name.to_owned());
        match (embedded, command) {
            (Some(mut embedded), command) => {
                let name = name_of(preset).unwrap_or_else(|| embedded.name.clone());
                let version = embedded.version.clone();
                embedded.command = command.ok();
                Ok((Box::new(embedded), name, version))
            }
            (None, Ok(command)) => {
                let name = name_of(command.preset).unwrap_or_default();
                let version = version_in(&printed, command.preset);
                Ok((Box::new(command), name, version))
            }
            (None, Err(failure)) => Err(describe(&failure)),
        }
    }

    /// The command with as many of the official runner's flags as it takes.
    fn with_known_flags(
        &self,
        program: &Program,
        preset: Option<&'static Preset>,
        scratch: &Scratch,
    ) -> Result<Command, Failure> {
        let parses_only = self.abilities.parses_only;
        let attempt = |flags| {
            let command = Command {
                program: program.clone(),
                preset,
                flags,
                parses_only,
            };
            self.try_out(&command, scratch).map(|()| command)
        };
        attempt(if parses_only { Flags::None } else { Flags::All }).or_else(|failure| {
            let may_take_fewer = preset.is_none() && !parses_only && failure != Failure::Timeout;
            let mut fewer = [Flags::LoadPath, Flags::None]
                .into_iter()
                .filter(|_| may_take_fewer);
            fewer.find_map(|it| attempt(it).ok()).ok_or(failure)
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
        // Windows finds `sass.bat` by the name `sass`, and can't run a file with no extension.
        let endings: &[&str] = if cfg!(windows) {
            &[".exe", ".bat", ".cmd", ""]
        } else {
            &[""]
        };
        let anchored = |path: &Path| {
            let path = std::path::absolute(path).ok()?.into_os_string();
            let spell = |ending: &&str| OsString::from_iter([&*path, ending.as_ref()]).into();
            endings.iter().map(spell).find(|it: &PathBuf| it.is_file())
        };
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
    ) -> Result<Option<Embedded>, String> {
        let start = |patience| {
            let embedded = Embedded::start(program, scratch.path(), patience)?;
            self.try_out(&embedded, scratch).map(|()| embedded)
        };
        // The protocol has no way to pass on arguments that are meant for a compilation.
        let is_worth_trying = self.arguments.is_empty()
            && !self.abilities.parses_only
            && preset.is_none_or(|it| it.may_be_embedded);
        match self.protocol {
            Protocol::Auto if is_worth_trying => Ok(start(self.timeout.min(PATIENCE)).ok()),
            Protocol::Embedded => match start(self.timeout) {
                Ok(embedded) => Ok(Some(embedded)),
                Err(cause) => Err(format!("`--embedded` does not work: {cause}")),
            },
            _ => Ok(None),
        }
    }
}

fn stem(program: &Program) -> String {
    let stem = program.path.file_stem().unwrap_or_default();
    stem.to_string_lossy().into_owned()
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
        let may_be_folder = follows_flag || !flag.is_empty() || path.contains(is_separator);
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

#[cfg(test)]
mod tests {
    #[test]
    fn a_path_among_the_arguments_is_made_absolute_and_a_subcommand_is_not() {
        let words = |text: &str| shlex::split(text).unwrap();
        let given = words("docs Cargo.toml -I docs --load-path=docs docs/ -I none");
        let here = crate::text::slashed(std::env::current_dir().unwrap()) + "/";
        assert_eq!(
            crate::text::slashed(super::with_absolute_paths(&given).join(" ")).replace(&here, "@"),
            "docs @Cargo.toml -I @docs --load-path=@docs @docs/ -I none"
        );
    }
}
