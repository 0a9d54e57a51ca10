//! A compiler as a command: a process for each input, started as the official runner starts it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{self, ExitStatus, Stdio};
use std::sync::{Arc, LazyLock};

use regex::Regex;

use super::implementation::{Abilities, Implementation};
use super::presets::{Flag, Preset};
use super::process::{Process, crash};
use super::{Failure, Input, Output, Style};

/// What runtimes print when a program dies of its own fault, whatever status it then exits with.
static CRASH_REPORT: LazyLock<Regex> = LazyLock::new(|| {
    let reports = [
        r"thread '.*'.* (panicked at|has overflowed its stack)",
        r"(Unhandled|Unexpected) exception\b",
        r"Uncaught \w*(Error|Exception)",
        r"Node\.js v\d",
        r" +at .*\((node:|.*\.[cm]?js:\d)",
        r"Traceback \(most recent call last\)",
        r"Exception in thread ",
        r"goroutine \d+ \[",
        r"(PHP )?Fatal error: ",
        r"Internal Error: ",
        r"terminate called ",
        r"(==\d+== ?(ERROR|WARNING)|SUMMARY): \w+Sanitizer",
        r"\S+:\d+:\d+: runtime error: ",
        r"\S+\.rb:\d+:in .* \([\w:]+\)$",
    ];
    Regex::new(&format!("(?m)^({})", reports.join("|"))).expect("a literal pattern")
});

/// An executable, and the arguments that it always gets.
#[derive(Clone)]
pub(super) struct Program {
    pub path: PathBuf,
    pub arguments: Vec<String>,
}

/// How many of the official runner's flags a compiler knows.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Flags {
    All,
    LoadPath,
    None,
}

#[derive(Clone)]
pub(super) struct Command {
    pub program: Program,
    pub preset: Option<&'static Preset>,
    pub flags: Flags,
    /// Whether its exit status is all that it says.
    pub parses_only: bool,
}

impl Program {
    pub fn command(&self) -> process::Command {
        let mut command = process::Command::new(&self.path);
        command.args(&self.arguments);
        command
    }
}

impl Implementation for Command {
    fn protocol(&self) -> Option<&'static str> {
        Some("cli")
    }

    fn abilities(&self) -> Abilities {
        Abilities {
            parses_only: self.parses_only,
            ..Abilities::default()
        }
    }

    fn answer(&self, input: &Arc<Input>) -> Result<Output, Failure> {
        let name = Path::new(input.file()?.file_name().unwrap_or_default());
        let mut command = self.program.command();
        command.args(self.flags_for(input));
        command.arg(match name.to_string_lossy().starts_with('-') {
            true => Path::new(".").join(name),
            false => name.to_owned(),
        });
        let mut process = Process::start(command.current_dir(input.folder()), Stdio::null())?;
        process.prepare_for(input);
        let status = process.finish(input.timeout)?;
        let [stdout, stderr] =
            [&process.stdout, &process.stderr].map(|it| String::from_utf8_lossy(it).into_owned());
        match status.code() {
            Some(0) if self.parses_only => Ok(Output::default()),
            Some(0) => Ok(Output::new(stdout).with_warnings(stderr)),
            Some(code) if self.parses_only && is_usual(code) => {
                Err(Failure::Error(stderr + &stdout))
            }
            _ if self.is_proper_error(status, &stderr) => Err(Failure::Error(stderr)),
            _ => Err(crash(status, &stderr)),
        }
    }
}

impl Command {
    /// Those of our flags that the user's own arguments leave room for.
    fn flags_for(&self, input: &Input) -> Vec<OsString> {
        let is_open = |flag: &Flag| !flag.is_settled_by(&self.program.arguments);
        let is_compressed = input.style == Style::Compressed;
        let is_wanted = |flag: &&Flag| match flag.words[0] {
            "--verbose" => !input.is_large(),
            "--style" => !is_compressed,
            _ => true,
        };
        let usual = self.preset.iter().flat_map(|it| it.flags).filter(is_wanted);
        let wanted = usual.chain(is_compressed.then_some(&Flag::COMPRESSED));
        let words = wanted.filter(|it| is_open(it)).flat_map(|it| it.words);
        let mut flags: Vec<_> = words.map(OsString::from).collect();
        for folder in input
            .load_paths
            .iter()
            .filter(|_| self.flags != Flags::None)
        {
            flags.push(OsString::from_iter([
                "--load-path=".as_ref(),
                folder.as_os_str(),
            ]));
        }
        if self.flags == Flags::All && is_open(&Flag::PRECISION) {
            flags.extend(Flag::PRECISION.words.iter().map(OsString::from));
            flags.push(input.precision().to_string().into());
        }
        flags
    }

    fn is_proper_error(&self, status: ExitStatus, stderr: &str) -> bool {
        let is_error_status = |code| match self.preset {
            Some(preset) => code == preset.error_status || code == 1,
            None => is_usual(code),
        };
        status.code().is_some_and(is_error_status)
            && !stderr.trim().is_empty()
            && !CRASH_REPORT.is_match(stderr)
    }
}

/// Rust exits with 101 on a panic, and shells keep 126 and up for signals and failed starts. On
/// Windows, the status of a fault is negative.
fn is_usual(code: i32) -> bool {
    (1..126).contains(&code) && code != 101
}
