//! A child process that can't hang, flood or outlive a run.

#[cfg(unix)]
mod polled;
#[cfg(test)]
mod tests;
#[cfg(any(not(unix), test))]
mod threaded;

use std::io::{self, ErrorKind};
use std::process::{ChildStderr, ChildStdin, ChildStdout, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use process_wrap::std::{ChildWrapper, CommandWrap};

use super::{Failure, Input, interrupted};

/// How much a compiler may print for one input.
const OUTPUT_LIMIT: usize = 8 << 20;
const PROJECT_OUTPUT_LIMIT: usize = 256 << 20;
/// How soon Ctrl-C is noticed, and an exit that left the pipes open.
const TICK: Duration = Duration::from_millis(50);
/// How much is read from a pipe at once.
const CHUNK: usize = 16 << 10;

#[cfg(unix)]
type Native = polled::Polled;
#[cfg(not(unix))]
type Native = threaded::Threaded;

/// A child's standard streams, used without ever blocking on one of them.
pub(super) trait Pipes: Sized {
    /// How long after a process has died the last of its output may take to arrive.
    const LAG: Duration;

    fn new(stdin: Option<ChildStdin>, stdout: ChildStdout, stderr: ChildStderr)
    -> io::Result<Self>;

    /// Writes what it can of `unsent`, and waits for standard output or error to say something,
    /// which it adds to `outputs`. Says whether either did, or ended.
    fn transfer(
        &mut self,
        unsent: &mut &[u8],
        outputs: [&mut Vec<u8>; 2],
        wait: Duration,
    ) -> io::Result<bool>;

    /// Whether standard output or error has yet to end.
    fn is_open(&self) -> bool;
}

pub(super) struct Process<P = Native> {
    group: Group,
    pipes: P,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    /// What has been printed for the current input.
    printed: usize,
    limit: usize,
}

/// Why nothing more will come from a process.
enum Stop {
    Exited(ExitStatus),
    Failed(Failure),
}

impl From<io::Error> for Stop {
    fn from(cause: io::Error) -> Self {
        Self::Failed(Failure::Unavailable(cause.to_string()))
    }
}

impl Process {
    /// Starts `command`, which is used up. Its children will die with it.
    pub fn start(command: &mut Command, stdin: Stdio) -> Result<Self, Failure> {
        Self::spawn(std::mem::replace(command, Command::new("")), stdin)
            .map_err(|cause| Failure::Unavailable(format!("it can't be started: {cause}")))
    }
}

impl<P: Pipes> Process<P> {
    fn spawn(mut command: Command, stdin: Stdio) -> io::Result<Self> {
        command.stdin(stdin);
        command.stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut group = Group::spawn(command)?;
        let child = &mut group.child;
        let outputs = child.stdout().take().zip(child.stderr().take());
        let (stdout, stderr) = outputs.ok_or(ErrorKind::BrokenPipe)?;
        Ok(Self {
            pipes: P::new(child.stdin().take(), stdout, stderr)?,
            group,
            stdout: Vec::new(),
            stderr: Vec::new(),
            printed: 0,
            limit: OUTPUT_LIMIT,
        })
    }

    /// Starts counting output anew, for the next input.
    pub fn prepare_for(&mut self, input: &Input) {
        self.printed = 0;
        self.stderr.clear();
        self.limit = match input.is_large() {
            true => PROJECT_OUTPUT_LIMIT,
            false => OUTPUT_LIMIT,
        };
    }

    /// Whether there is output that no request called for.
    pub fn speaks_unasked(&mut self) -> bool {
        let _ = self.transfer(&mut &[][..], Duration::ZERO);
        !self.stdout.trim_ascii().is_empty()
    }

    /// As `exchange`, with a process that should not end.
    pub fn converse(&mut self, unsent: &mut &[u8], deadline: Instant) -> Result<(), Failure> {
        self.exchange(unsent, deadline).map_err(|stop| match stop {
            Stop::Failed(failure) => failure,
            Stop::Exited(status) => crash(status, &String::from_utf8_lossy(&self.stderr)),
        })
    }

    /// Reads until the process ends.
    pub fn finish(&mut self, timeout: Duration) -> Result<ExitStatus, Failure> {
        let deadline = Instant::now() + timeout;
        loop {
            match self.exchange(&mut &[][..], deadline) {
                Ok(()) => {}
                Err(Stop::Exited(status)) => return Ok(status),
                Err(Stop::Failed(failure)) => return Err(failure),
            }
        }
    }

    /// Writes what it can of `unsent`, and returns when there is more output.
    fn exchange(&mut self, unsent: &mut &[u8], deadline: Instant) -> Result<(), Stop> {
        let mut nap = Duration::from_micros(20);
        loop {
            if interrupted() {
                return Err(io::Error::from(ErrorKind::Interrupted).into());
            }
            if self.printed > self.limit {
                let message = format!("it printed over {} MiB, and was stopped", self.limit >> 20);
                return Err(Stop::Failed(Failure::Crash(message)));
            }
            let Some(left) = deadline.checked_duration_since(Instant::now()) else {
                return Err(Stop::Failed(Failure::Timeout));
            };
            let is_open = self.pipes.is_open();
            let wait = self.group.status.map_or(left.min(TICK), |_| P::LAG);
            if is_open && self.transfer(unsent, wait)? {
                return Ok(());
            }
            if let Some(status) = self.group.status {
                return Err(Stop::Exited(status));
            }
            if self.group.leader_has_exited()? {
                self.group.end()?;
            } else if !is_open {
                // The pipes close a moment before the process is gone.
                std::thread::sleep(nap);
                nap = TICK.min(nap * 2);
            }
        }
    }

    fn transfer(&mut self, unsent: &mut &[u8], wait: Duration) -> io::Result<bool> {
        let before = self.stdout.len() + self.stderr.len();
        let outputs = [&mut self.stdout, &mut self.stderr];
        let has_news = self.pipes.transfer(unsent, outputs, wait)?;
        self.printed += self.stdout.len() + self.stderr.len() - before;
        Ok(has_news)
    }
}

pub(super) fn crash(status: ExitStatus, stderr: &str) -> Failure {
    Failure::Crash(match stderr.trim() {
        "" => format!("it ended with {status}, and no message"),
        stderr => format!("it ended with {status}\n{stderr}"),
    })
}

/// A process and all that it starts: a process group, or on Windows a job. Dropping it kills them.
struct Group {
    child: Box<dyn ChildWrapper>,
    /// The leader's status, once the group has been ended.
    status: Option<ExitStatus>,
}

impl Group {
    fn spawn(command: Command) -> io::Result<Self> {
        let mut command = CommandWrap::from(command);
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        {
            use process_wrap::std::{CreationFlags, JobObject};
            // This keeps the console's Ctrl-C from the child, whose death would look like a crash.
            const CREATE_NEW_PROCESS_GROUP: u32 = 0x200;
            let mut flags = CreationFlags(Default::default());
            flags.0.0 = CREATE_NEW_PROCESS_GROUP;
            command.wrap(flags).wrap(JobObject);
        }
        Ok(Self {
            child: command.spawn()?,
            status: None,
        })
    }

    fn leader_has_exited(&mut self) -> io::Result<bool> {
        Ok(self.child.inner_mut().try_wait()?.is_some())
    }

    fn end(&mut self) -> io::Result<()> {
        if self.status.is_none() {
            // The group may be empty already, and the leader may have left it.
            let _ = self.child.start_kill();
            let _ = self.child.inner_mut().start_kill();
            self.status = Some(self.child.wait()?);
        }
        Ok(())
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        let _ = self.end();
    }
}
