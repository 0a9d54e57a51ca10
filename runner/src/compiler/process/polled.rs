//! Pipes that the asking thread polls, so that a process costs no thread and an answer no hand-over.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::process::{ChildStderr, ChildStdin, ChildStdout};
use std::time::Duration;

use nix::errno::Errno;
use nix::fcntl::{FcntlArg, OFlag, fcntl};
use nix::poll::{PollFd, PollFlags, poll};

use super::{CHUNK, Pipes};

/// Each pipe, until it closes.
pub(in crate::compiler) struct Polled {
    stdin: Option<ChildStdin>,
    outputs: [Option<File>; 2],
}

impl Pipes for Polled {
    const LAG: Duration = Duration::ZERO;

    fn new(
        stdin: Option<ChildStdin>,
        stdout: ChildStdout,
        stderr: ChildStderr,
    ) -> io::Result<Self> {
        if let Some(stdin) = &stdin {
            fcntl(stdin, FcntlArg::F_SETFL(OFlag::O_NONBLOCK))?;
        }
        let outputs = [OwnedFd::from(stdout), stderr.into()].map(|it| Some(File::from(it)));
        Ok(Self { stdin, outputs })
    }

    fn transfer(
        &mut self,
        unsent: &mut &[u8],
        outputs: [&mut Vec<u8>; 2],
        wait: Duration,
    ) -> io::Result<bool> {
        self.send(unsent);
        let ready = self.ready(!unsent.is_empty(), wait)?;
        let mut buffer = [0; CHUNK];
        for ((pipe, output), is_ready) in self.outputs.iter_mut().zip(outputs).zip(ready) {
            if let Some(file) = pipe.as_mut().filter(|_| is_ready) {
                match file.read(&mut buffer)? {
                    0 => *pipe = None,
                    count => output.extend_from_slice(&buffer[..count]),
                }
            }
        }
        Ok(ready.contains(&true))
    }

    fn is_open(&self) -> bool {
        self.outputs.iter().any(Option::is_some)
    }
}

impl Polled {
    fn send(&mut self, unsent: &mut &[u8]) {
        if let (Some(stdin), [_, ..]) = (&mut self.stdin, *unsent) {
            match stdin.write(unsent) {
                Ok(count) => *unsent = &unsent[count..],
                Err(it) if matches!(it.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) => {}
                // The process has stopped reading; its exit or its silence will say why.
                Err(_) => self.stdin = None,
            }
        }
    }

    /// Waits until some pipe is ready, and says which outputs can be read.
    fn ready(&self, is_sending: bool, wait: Duration) -> io::Result<[bool; 2]> {
        let outputs = self.outputs.iter().flatten();
        let stdin = self.stdin.iter().filter(|_| is_sending);
        let mut polled: Vec<_> = outputs
            .map(|it| PollFd::new(it.as_fd(), PollFlags::POLLIN))
            .chain(stdin.map(|it| PollFd::new(it.as_fd(), PollFlags::POLLOUT)))
            .collect();
        let milliseconds = u16::try_from(wait.as_micros().div_ceil(1000)).unwrap_or(u16::MAX);
        match poll(&mut polled, milliseconds) {
            Ok(_) | Err(Errno::EINTR) => {}
            Err(cause) => return Err(cause.into()),
        }
        let mut events = polled.iter().map(|it| it.any().unwrap_or(true));
        let is_ready = |pipe: &Option<File>| pipe.is_some() && events.next() == Some(true);
        Ok(self.outputs.each_ref().map(is_ready))
    }
}
