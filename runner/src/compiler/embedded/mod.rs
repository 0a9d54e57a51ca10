//! A compiler over the Embedded Sass protocol.

mod messages;

use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::sync::Arc;
use std::time::{Duration, Instant};

use messages::{CompileRequest, Importer, Inbound, Outbound, StringInput};

use super::command::{Command, Program};
use super::implementation::Implementation;
use super::input::Home;
use super::pool::Pool;
use super::process::Process;
use super::{Failure, Input, Output, Style, wording};
use crate::corpus::Syntax;

pub(super) struct Embedded {
    pub name: String,
    pub version: String,
    /// The same compiler as a command, if it is one too.
    pub command: Option<Command>,
    program: Program,
    /// The processes' working folder, which paths in their messages start from.
    folder: PathBuf,
    pool: Pool<Connection>,
}

struct Connection {
    process: Process,
    /// The id of the latest compilation; 0 before the first.
    latest: u32,
}

impl Embedded {
    /// Starts one process, which must say what it is within `patience`.
    pub fn start(program: &Program, folder: &Path, patience: Duration) -> Result<Self, Failure> {
        let mut connection = Connection::open(program, folder)?;
        let request = Inbound {
            compile: None,
            version: Some(()),
        };
        let answer = connection.ask(0, &request, patience, &mut String::new());
        let answer = answer.map_err(|cause| connection.banner().map_or(cause, violation))?;
        let version = answer.version;
        let version = version.ok_or_else(|| violation("it gave no version"))?;
        Ok(Self {
            name: version.implementation_name,
            version: version.implementation_version,
            command: None,
            program: program.clone(),
            folder: folder.to_owned(),
            pool: Pool::new(connection),
        })
    }
}

impl Implementation for Embedded {
    fn protocol(&self) -> Option<&'static str> {
        Some("embedded")
    }

    fn answer(&self, input: &Arc<Input>) -> Result<Output, Failure> {
        let request = request(input)?;
        let open = || Connection::open(&self.program, &self.folder);
        let result = self.pool.ask(open, |it| it.compile(input, &request))?;
        let folder = input.folder().strip_prefix(&self.folder);
        let reword = |text| wording::as_seen_from(folder.clone().unwrap_or(input.folder()), text);
        match result {
            Ok(Output { css, warnings }) => {
                Ok(Output::new(css).printed().with_warnings(reword(warnings)))
            }
            Err(message) => Err(Failure::Error(wording::in_ascii(
                reword(message),
                &input.source(),
            ))),
        }
    }

    fn as_command(&self) -> Option<&dyn Implementation> {
        Some(self.command.as_ref()?)
    }
}

fn request(input: &Input) -> Result<Inbound, Failure> {
    let importer = |folder: &Path| Importer {
        path: folder.to_string_lossy().into_owned(),
    };
    let mut request = CompileRequest {
        alert_ascii: true,
        verbose: !input.is_large(),
        style: (input.style == Style::Compressed).into(),
        charset: true,
        ..CompileRequest::default()
    };
    let source = str::from_utf8(&input.bytes).ok();
    let source = source.filter(|it| !input.is_on_disk() && !it.starts_with('\u{FEFF}'));
    let string = source.map(|source| StringInput {
        source: source.to_owned(),
        syntax: match input.syntax() {
            Syntax::Scss => 0,
            Syntax::Indented => 1,
            Syntax::Css => 2,
        },
        ..StringInput::default()
    });
    // A URL and importers cost a compiler more than a small stylesheet does.
    if input.home == Home::Alone && string.is_some() {
        request.string = string;
    } else {
        request.importers = input.load_paths.iter().map(|it| importer(it)).collect();
        match string.zip(wording::plain_url(&input.path)) {
            Some((string, url)) => {
                let importer = Some(importer(input.folder()));
                request.string = Some(StringInput {
                    url,
                    importer,
                    ..string
                });
            }
            None => request.path = Some(input.file()?.to_string_lossy().into_owned()),
        }
    }
    Ok(Inbound {
        compile: Some(request),
        version: None,
    })
}

impl Connection {
    fn open(program: &Program, folder: &Path) -> Result<Self, Failure> {
        let mut command = program.command();
        command.arg("--embedded").current_dir(folder);
        let process = Process::start(&mut command, Stdio::piped())?;
        Ok(Self { process, latest: 0 })
    }

    /// The CSS or the error, unless the process failed to give either.
    fn compile(
        &mut self,
        input: &Input,
        request: &Inbound,
    ) -> Result<Result<Output, String>, Failure> {
        // The highest id is kept for protocol errors.
        self.latest = self.latest % (u32::MAX - 1) + 1;
        self.process.prepare_for(input);
        let mut log = String::new();
        let answer = self.ask(self.latest, request, input.timeout, &mut log)?;
        match answer.compiled.map(|it| (it.success, it.failure)) {
            Some((Some(success), None)) => Ok(Ok(Output::new(success.css).with_warnings(log))),
            Some((None, Some(failure))) if failure.formatted.is_empty() => {
                Ok(Err(wording::labelled(log, &failure.message)))
            }
            Some((None, Some(failure))) => Ok(Err(log + &failure.formatted + "\n")),
            _ => Err(violation("it answered with neither CSS nor an error")),
        }
    }

    /// Sends a request and waits for its answer, adding the events before it to `log`.
    fn ask(
        &mut self,
        id: u32,
        request: &Inbound,
        timeout: Duration,
        log: &mut String,
    ) -> Result<Outbound, Failure> {
        let deadline = Instant::now() + timeout;
        let packet = messages::encode(id, request);
        let mut unsent = &packet[..];
        let process = &mut self.process;
        loop {
            let Some((answers, message)) =
                messages::decode(&mut process.stdout).map_err(violation)?
            else {
                process.converse(&mut unsent, deadline)?;
                continue;
            };
            if let Some(error) = message.error {
                // Dart Sass reports an exception of its own in this way.
                return Err(Failure::Crash(error.message));
            }
            match message.log {
                _ if answers != id as usize => {
                    return Err(violation("it answered another request"));
                }
                Some(event) => log.extend([&event.text(), "\n"]),
                None => return Ok(message),
            }
        }
    }

    /// The text that it printed where a packet was due, if it is text.
    fn banner(&self) -> Option<String> {
        let printed = self.process.stdout.trim_ascii_start();
        let line = printed.split(|it| *it == b'\n').next()?.trim_ascii_end();
        let text = str::from_utf8(line).ok()?;
        let is_text = text.len() > 1 && !text.contains(|it: char| it < ' ' && it != '\x1b');
        is_text.then(|| format!("it printed {text:?} on standard output, which is for packets"))
    }
}

fn violation(cause: impl std::fmt::Display) -> Failure {
    Failure::Crash(format!("it broke the embedded protocol: {cause}"))
}

/// Takes a packet off `buffer`, and says whether there was a whole and valid one.
#[cfg(any(test, fuzzing))]
pub(crate) fn decode_packet(buffer: &mut Vec<u8>) -> bool {
    matches!(messages::decode(buffer), Ok(Some(_)))
}
