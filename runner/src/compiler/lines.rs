//! An implementation over the line protocol: one line of JSON for each message.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::sync::Arc;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::command::Program;
use super::implementation::{Abilities, Implementation};
use super::pool::Pool;
use super::process::Process;
use super::{Failure, Input, Output, Style, wording};
use crate::corpus::Syntax;

const VERSION: u32 = 1;
const FIRST_LINE: &str =
    r#"{"protocol": 1, "name": "mine", "version": "1.0", "does": "parse", "syntaxes": ["scss"]}"#;
const ANSWERS: &str = r#"{"verdict": "accept"} or {"verdict": "reject", "error": "…"}"#;
/// A runtime may take longer to start than a compilation is allowed to.
const LEAST_TIME_TO_START: Duration = Duration::from_secs(10);

pub(super) struct Lines {
    pub greeting: Greeting,
    program: Program,
    time_to_start: Duration,
    pool: Pool<Process>,
}

#[derive(Deserialize)]
pub(super) struct Greeting {
    protocol: u32,
    #[serde(default)]
    pub name: String,
    #[serde(default)]
    pub version: String,
    does: Work,
    syntaxes: Option<Vec<SyntaxName>>,
    #[serde(default)]
    lenient: bool,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Work {
    Parse,
    Compile,
}

/// The indented syntax goes by two names, and a program is asked by the one that it gave.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum SyntaxName {
    Scss,
    Indented,
    Sass,
    Css,
}

#[derive(Serialize)]
struct Request<'a> {
    syntax: SyntaxName,
    text: Cow<'a, str>,
    #[serde(flatten)]
    compilation: Option<Compilation<'a>>,
}

#[derive(Serialize)]
struct Compilation<'a> {
    path: &'a Path,
    load_paths: &'a [PathBuf],
    style: Style,
}

#[derive(Deserialize)]
struct Reply {
    verdict: Said,
    css: Option<String>,
    warnings: Option<Warnings>,
    error: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Said {
    Accept,
    Reject,
    Crash,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Warnings {
    Text(String),
    List(Vec<String>),
}

impl Lines {
    /// Starts one process, which must say what it is.
    pub fn start(program: &Program, timeout: Duration) -> Result<Self, Failure> {
        let time_to_start = timeout.max(LEAST_TIME_TO_START);
        let (process, greeting) = open(program, time_to_start)?;
        Ok(Self {
            greeting,
            program: program.clone(),
            time_to_start,
            pool: Pool::new(process),
        })
    }

    fn request(&self, input: &Input) -> Result<Vec<u8>, Failure> {
        let compilation = match self.greeting.does {
            Work::Parse => None,
            Work::Compile => Some(Compilation {
                path: input.file()?,
                load_paths: &input.load_paths,
                style: input.style,
            }),
        };
        let mut names = self.greeting.syntaxes().iter().chain(&SyntaxName::USUAL);
        let syntax = names.find(|it| it.syntax() == input.syntax());
        let request = Request {
            syntax: syntax.copied().unwrap_or(SyntaxName::Scss),
            text: input.source(),
            compilation,
        };
        let line = serde_json::to_string(&request);
        let line = line.map_err(|cause| Failure::Unavailable(cause.to_string()))?;
        // Some readers of lines break them at these too.
        let line = [
            ('\u{85}', "\\u0085"),
            ('\u{2028}', "\\u2028"),
            ('\u{2029}', "\\u2029"),
        ]
        .into_iter()
        .fold(line, |line, (raw, escape)| line.replace(raw, escape));
        Ok((line + "\n").into_bytes())
    }
}

impl Implementation for Lines {
    fn protocol(&self) -> Option<&'static str> {
        Some("lines")
    }

    fn abilities(&self) -> Abilities {
        let names = self.greeting.syntaxes().iter();
        Abilities {
            parses_only: self.greeting.does == Work::Parse,
            syntaxes: names.map(|it| it.syntax()).collect(),
            lenient: self.greeting.lenient,
        }
    }

    fn answer(&self, input: &Arc<Input>) -> Result<Output, Failure> {
        let request = self.request(input)?;
        let ask = |process: &mut Process| {
            process.prepare_for(input);
            if process.speaks_unasked() {
                return Err(violation("it printed more lines than it was asked for"));
            }
            let line = read_line(process, &request, input.timeout)?;
            let reply: Reply = serde_json::from_slice(&line).map_err(|cause| {
                violation(format!(
                    "it answered {} ({cause}), not {ANSWERS}",
                    quote(&line)
                ))
            })?;
            match process.stdout.trim_ascii() {
                [] => Ok(reply),
                more => Err(violation(format!("its answer went on: {}", quote(more)))),
            }
        };
        let open = || Ok(open(&self.program, self.time_to_start)?.0);
        let reply = self.pool.ask(open, ask)?;
        let local = |text| wording::as_seen_from(input.folder(), text);
        let error = reply.error.unwrap_or_default();
        let warnings = match reply.warnings {
            Some(Warnings::Text(text)) => text,
            Some(Warnings::List(list)) => list.join("\n"),
            None => String::new(),
        };
        match (reply.verdict, reply.css) {
            (Said::Accept, None) if self.greeting.does == Work::Compile => {
                Err(violation("it accepted a stylesheet, and gave no `css`"))
            }
            (Said::Accept, css) => {
                let output = Output::new(css.unwrap_or_default()).printed();
                Ok(output.with_warnings(local(warnings)))
            }
            (Said::Reject, _) => Err(Failure::Error(local(wording::labelled(warnings, &error)))),
            (Said::Crash, _) => Err(Failure::Crash(error)),
        }
    }
}

impl Greeting {
    fn syntaxes(&self) -> &[SyntaxName] {
        self.syntaxes.as_deref().unwrap_or(&SyntaxName::USUAL)
    }
}

impl SyntaxName {
    const USUAL: [Self; 3] = [Self::Scss, Self::Indented, Self::Css];

    fn syntax(self) -> Syntax {
        match self {
            Self::Scss => Syntax::Scss,
            Self::Indented | Self::Sass => Syntax::Indented,
            Self::Css => Syntax::Css,
        }
    }
}

fn open(program: &Program, patience: Duration) -> Result<(Process, Greeting), Failure> {
    let unusable = |cause: String| {
        let expected = format!("the line protocol starts with a line such as\n  {FIRST_LINE}");
        Failure::Unavailable(format!("{expected}\nbut {cause}"))
    };
    let mut process = Process::start(&mut program.command(), Stdio::piped())?;
    let line = read_line(&mut process, &[], patience).map_err(|failure| match failure {
        Failure::Timeout => unusable("it printed no whole line in time".to_owned()),
        failure => unusable(failure.to_string()),
    })?;
    let greeting: Greeting = serde_json::from_slice(&line)
        .map_err(|cause| unusable(format!("it printed {} ({cause})", quote(&line))))?;
    match greeting.protocol {
        VERSION => Ok((process, greeting)),
        other => Err(unusable(format!("it speaks version {other}"))),
    }
}

/// Sends `request`, and takes the next line that is not blank off the process's output.
fn read_line(process: &mut Process, request: &[u8], time: Duration) -> Result<Vec<u8>, Failure> {
    let (mut unsent, deadline, mut searched) = (request, Instant::now() + time, 0);
    loop {
        let output = &mut process.stdout;
        if searched == 0 {
            output.drain(..output.len() - output.trim_ascii_start().len());
        }
        if let Some(length) = output[searched..].iter().position(|it| *it == b'\n') {
            let line: Vec<_> = output.drain(..=searched + length).collect();
            let unmarked = line.strip_prefix("\u{FEFF}".as_bytes());
            return Ok(unmarked.unwrap_or(&line).to_vec());
        }
        searched = output.len();
        process.converse(&mut unsent, deadline)?;
    }
}

fn quote(line: &[u8]) -> String {
    let text = String::from_utf8_lossy(line.trim_ascii());
    format!("`{}`", text.chars().take(200).collect::<String>())
}

fn violation(cause: impl std::fmt::Display) -> Failure {
    Failure::Crash(format!("it broke the line protocol: {cause}"))
}
