//! A child process that can't hang, flood or outlive a run.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::{AsRawFd, OwnedFd};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use super::{Failure, interrupted};

/// How much a compiler may print for one input.
pub(super) const OUTPUT_LIMIT: usize = 8 << 20;
/// How soon Ctrl-C is noticed, and an exit that left the pipes open.
const TICK: Duration = Duration::from_millis(50);

pub(super) struct Process {
    child: Child,
    status: Option<ExitStatus>,
    /// Standard input, output and error, until each closes.
    pipes: [Option<File>; 3],
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    /// What has been printed for the current input.
    printed: usize,
}

/// Why nothing more will come from a process.
pub(super) enum Stop {
    Exited(ExitStatus),
    Failed(Failure),
}

impl From<io::Error> for Stop {
    fn from(cause: io::Error) -> Self {
        Self::Failed(Failure::Unavailable(cause.to_string()))
    }
}

impl Process {
    /// Starts `command` in a process group of its own, so that its children die with it.
    pub fn start(command: &mut Command, stdin: Stdio) -> Result<Self, Failure> {
        command.stdin(stdin).process_group(0);
        command.stdout(Stdio::piped()).stderr(Stdio::piped());
        let unavailable = |cause| Failure::Unavailable(format!("it can't be started: {cause}"));
        let mut child = command.spawn().map_err(unavailable)?;
        let pipes: [Option<OwnedFd>; 3] = [
            child.stdin.take().map(Into::into),
            child.stdout.take().map(Into::into),
            child.stderr.take().map(Into::into),
        ];
        if let Some(stdin) = &pipes[0] {
            // SAFETY: the descriptor is open. A child that reads nothing must not block us.
            unsafe { libc::fcntl(stdin.as_raw_fd(), libc::F_SETFL, libc::O_NONBLOCK) };
        }
        Ok(Self {
            child,
            status: None,
            pipes: pipes.map(|pipe| pipe.map(File::from)),
            stdout: Vec::new(),
            stderr: Vec::new(),
            printed: 0,
        })
    }

    /// Starts counting output anew, for the next input.
    pub fn forget_output(&mut self) {
        self.printed = 0;
        self.stderr.clear();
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
    pub fn exchange(&mut self, unsent: &mut &[u8], deadline: Instant) -> Result<(), Stop> {
        let mut nap = Duration::from_micros(20);
        loop {
            self.send(unsent);
            if interrupted() {
                return Err(io::Error::from(ErrorKind::Interrupted).into());
            }
            if self.printed > OUTPUT_LIMIT {
                let message = format!(
                    "it printed over {} MiB, and was stopped",
                    OUTPUT_LIMIT >> 20
                );
                return Err(Stop::Failed(Failure::Crash(message)));
            }
            let Some(left) = deadline.checked_duration_since(Instant::now()) else {
                return Err(Stop::Failed(Failure::Timeout));
            };
            let is_open = self.pipes[1..].iter().any(Option::is_some);
            let wait = match self.status {
                None => left.min(TICK),
                Some(_) => Duration::ZERO,
            };
            if is_open && self.receive(!unsent.is_empty(), wait)? {
                return Ok(());
            }
            if let Some(status) = self.status {
                return Err(Stop::Exited(status));
            }
            if self.has_exited() {
                self.end()?;
            } else if !is_open {
                // The pipes close a moment before the process is gone.
                std::thread::sleep(nap);
                nap = TICK.min(nap * 2);
            }
        }
    }

    fn send(&mut self, unsent: &mut &[u8]) {
        if let (Some(stdin), [_, ..]) = (&mut self.pipes[0], *unsent) {
            match stdin.write(unsent) {
                Ok(count) => *unsent = &unsent[count..],
                Err(it) if matches!(it.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) => {}
                // The process has stopped reading; its exit or its silence will say why.
                Err(_) => self.pipes[0] = None,
            }
        }
    }

    /// Waits for a pipe to be ready, and says whether output came or ended.
    fn receive(&mut self, is_sending: bool, wait: Duration) -> io::Result<bool> {
        let mut polled = [0, 1, 2].map(|index| libc::pollfd {
            fd: match &self.pipes[index] {
                Some(pipe) if index > 0 || is_sending => pipe.as_raw_fd(),
                _ => -1,
            },
            events: if index == 0 {
                libc::POLLOUT
            } else {
                libc::POLLIN
            },
            revents: 0,
        });
        let milliseconds = wait.as_micros().div_ceil(1000) as libc::c_int;
        // SAFETY: the array has the three entries that are stated. If the call fails, none is ready.
        unsafe { libc::poll(polled.as_mut_ptr(), 3, milliseconds) };
        let mut buffer = [0; 16 << 10];
        for (index, output) in [(1, &mut self.stdout), (2, &mut self.stderr)] {
            if let (Some(pipe), 1..) = (&mut self.pipes[index], polled[index].revents) {
                let count = pipe.read(&mut buffer)?;
                output.extend_from_slice(&buffer[..count]);
                self.printed += count;
                if count == 0 {
                    self.pipes[index] = None;
                }
            }
        }
        Ok(polled[1..].iter().any(|it| it.revents != 0))
    }

    /// Looks without reaping, so that the group's id stays ours until the group is killed.
    fn has_exited(&self) -> bool {
        let flags = libc::WEXITED | libc::WNOHANG | libc::WNOWAIT;
        // SAFETY: `siginfo_t` is plain data, which `waitid` fills in or leaves zeroed.
        unsafe {
            let mut info: libc::siginfo_t = std::mem::zeroed();
            libc::waitid(libc::P_PID, self.child.id(), &mut info, flags) != 0 || info.si_signo != 0
        }
    }

    fn end(&mut self) -> io::Result<()> {
        if self.status.is_none() {
            // SAFETY: the child has not been reaped, so this id names its group and no other.
            unsafe { libc::killpg(self.child.id() as libc::pid_t, libc::SIGKILL) };
            // The child itself may have left the group.
            self.child.kill()?;
            self.status = Some(self.child.wait()?);
        }
        Ok(())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.end();
    }
}
