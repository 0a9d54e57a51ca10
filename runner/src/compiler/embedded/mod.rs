//! A compiler over the Embedded Sass protocol: a pool of processes, each with one input at a time,
//! so that a hang or a death is always the fault of a known input.

mod messages;
mod wording;

use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use messages::{CompileRequest, Importer, Inbound, Outbound, StringInput};

use super::command::{Program, crash};
use super::process::{Process, Stop};
use super::{Compiler, Failure, Input, Output, lock};
use crate::corpus::Syntax;

pub(super) struct Embedded {
    name: String,
    version: String,
    program: Program,
    /// The processes' working folder, which paths in their messages start from.
    folder: PathBuf,
    timeout: Duration,
    idle: Mutex<Vec<Connection>>,
}

struct Connection {
    process: Process,
    /// The id of the latest compilation; 0 before the first.
    latest: u32,
}

impl Embedded {
    /// Starts one process, which must say what it is within `patience`.
    pub fn start(
        program: &Program,
        folder: &Path,
        timeout: Duration,
        patience: Duration,
    ) -> Result<Self, Failure> {
        let mut connection = Connection::open(program, folder)?;
        let request = Inbound {
            compile: None,
            version: Some(()),
        };
        let answer = connection.ask(0, &request, patience, &mut String::new())?;
        let version = answer
            .version
            .ok_or_else(|| violation("it gave no version"))?;
        Ok(Self {
            name: version.implementation_name,
            version: version.implementation_version,
            program: program.clone(),
            folder: folder.to_owned(),
            timeout,
            idle: Mutex::new(vec![connection]),
        })
    }

    /// The process's answer, or how it failed to give one.
    fn compile_on(
        &self,
        mut connection: Connection,
        request: &Inbound,
    ) -> Result<Result<Output, Failure>, Failure> {
        // The highest id is kept for protocol errors.
        connection.latest = connection.latest % (u32::MAX - 1) + 1;
        let mut log = String::new();
        let answer = connection.ask(connection.latest, request, self.timeout, &mut log)?;
        if let Some(error) = answer.error {
            return Ok(Err(Failure::Crash(error.message)));
        }
        let result = match answer.compiled.map(|it| (it.success, it.failure)) {
            Some((Some(success), None)) => Ok(Output::new(success.css).with_warnings(log)),
            Some((None, Some(failure))) if failure.formatted.is_empty() => {
                Err(Failure::Error(format!("{log}Error: {}\n", failure.message)))
            }
            Some((None, Some(failure))) => Err(Failure::Error(log + &failure.formatted + "\n")),
            _ => return Err(violation("it answered with neither CSS nor an error")),
        };
        lock(&self.idle).push(connection);
        Ok(result)
    }
}

impl Compiler for Embedded {
    fn name(&self) -> &str {
        &self.name
    }

    fn version(&self) -> &str {
        &self.version
    }

    fn compile(&self, input: &Input) -> Result<Output, Failure> {
        let request = request(input)?;
        let used = lock(&self.idle).pop();
        let result = match used.map(|connection| self.compile_on(connection, &request)) {
            // An earlier input may have doomed a used process, so a death that it does not put down
            // to this input counts only in a new one.
            None | Some(Err(Failure::Crash(_))) => {
                self.compile_on(Connection::open(&self.program, &self.folder)?, &request)
            }
            Some(result) => result,
        }?;
        let folder = input.folder().strip_prefix(&self.folder);
        let reword = |text| wording::as_seen_from(folder.clone().unwrap_or(input.folder()), text);
        match result {
            Ok(Output { css, warnings }) => {
                Ok(Output::new(css).printed().with_warnings(reword(warnings)))
            }
            Err(Failure::Error(message)) => Err(Failure::Error(wording::in_ascii(
                reword(message),
                &input.source(),
            ))),
            Err(failure) => Err(failure),
        }
    }
}

fn request(input: &Input) -> Result<Inbound, Failure> {
    let importer = |folder: &Path| Importer {
        path: folder.to_string_lossy().into_owned(),
    };
    let mut request = CompileRequest {
        alert_ascii: true,
        verbose: true,
        charset: true,
        ..CompileRequest::default()
    };
    let source = str::from_utf8(&input.bytes).ok();
    let source = source.filter(|it| !input.unpacked && !it.starts_with('\u{FEFF}'));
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
    if input.stands_alone && string.is_some() {
        request.string = string;
    } else {
        request.importers.push(importer(input.load_path()));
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
        process.forget_output();
        loop {
            let Some((answers, message)) =
                messages::decode(&mut process.stdout).map_err(violation)?
            else {
                match process.exchange(&mut unsent, deadline) {
                    Ok(()) => continue,
                    Err(Stop::Failed(failure)) => return Err(failure),
                    Err(Stop::Exited(status)) => {
                        return Err(crash(status, &String::from_utf8_lossy(&process.stderr)));
                    }
                }
            };
            if let Some(error) = message.error.as_ref().filter(|_| answers != id as usize) {
                return Err(Failure::Crash(error.message.clone()));
            }
            match message.log {
                _ if answers != id as usize => {
                    return Err(violation("it answered another request"));
                }
                Some(event) => log.extend([&event.formatted, "\n"]),
                None => return Ok(message),
            }
        }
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
