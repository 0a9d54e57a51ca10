//! A compiler as a command: a process for each input, started as the official runner starts it.

use std::path::PathBuf;
use std::process::{self, ExitStatus, Stdio};
use std::sync::LazyLock;
use std::time::Duration;

use regex::Regex;

use super::presets::Preset;
use super::process::Process;
use super::{Compiler, Failure, Input, Output};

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
    pub name: String,
    pub program: Program,
    pub preset: Option<&'static Preset>,
    pub flags: Flags,
    pub timeout: Duration,
}

impl Program {
    pub fn command(&self) -> process::Command {
        let mut command = process::Command::new(&self.path);
        command.args(&self.arguments);
        command
    }
}

impl Compiler for Command {
    fn name(&self) -> &str {
        &self.name
    }

    fn compile(&self, input: &Input) -> Result<Output, Failure> {
        input.file()?;
        let mut command = self.program.command();
        command.args(self.preset.map_or(&[][..], |preset| preset.flags));
        if self.flags != Flags::None {
            let mut flag = std::ffi::OsString::from("--load-path=");
            flag.push(input.load_path());
            command.arg(flag);
        }
        if self.flags == Flags::All {
            command.args(["--precision", &input.precision().to_string()]);
        }
        command.arg(input.syntax().input_name());
        let mut process = Process::start(command.current_dir(input.folder()), Stdio::null())?;
        let status = process.finish(self.timeout)?;
        let stderr = String::from_utf8_lossy(&process.stderr).into_owned();
        if status.success() {
            return Ok(Output::new(String::from_utf8_lossy(&process.stdout)).with_warnings(stderr));
        }
        if self.is_proper_error(status, &stderr) {
            return Err(Failure::Error(stderr));
        }
        Err(crash(status, &stderr))
    }
}

impl Command {
    fn is_proper_error(&self, status: ExitStatus, stderr: &str) -> bool {
        // Rust exits with 101 on a panic, and shells keep 126 and up for signals and failed starts.
        let is_usual = |code| code < 126 && code != 101;
        let is_error_status = |code| match self.preset {
            Some(preset) => code == preset.error_status || code == 1,
            None => is_usual(code),
        };
        status.code().is_some_and(is_error_status)
            && !stderr.trim().is_empty()
            && !CRASH_REPORT.is_match(stderr)
    }
}

pub(super) fn crash(status: ExitStatus, stderr: &str) -> Failure {
    Failure::Crash(match stderr.trim() {
        "" => format!("it ended with {status}, and no message"),
        stderr => format!("it ended with {status}\n{stderr}"),
    })
}
