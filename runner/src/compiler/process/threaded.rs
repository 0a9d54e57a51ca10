//! Pipes with a thread each, for systems that can't poll them. Tests use these on every system.

use std::io::{self, ErrorKind, Read, Write};
use std::process::{ChildStderr, ChildStdin, ChildStdout};
use std::sync::mpsc::{self, Receiver, Sender, SyncSender};
use std::thread;
use std::time::Duration;

use super::{CHUNK, Pipes};

/// The index of an output, and its next bytes. There are none at its end.
type Chunk = (usize, Vec<u8>);

/// The threads end when their pipes do, which is when the process and its children have died.
pub(in crate::compiler) struct Threaded {
    stdin: Option<Sender<Vec<u8>>>,
    chunks: Receiver<Chunk>,
    open_outputs: usize,
}

impl Pipes for Threaded {
    // Only a child that escaped being killed, and holds a pipe open, makes anyone wait this long.
    const LAG: Duration = Duration::from_secs(2);

    fn new(
        stdin: Option<ChildStdin>,
        stdout: ChildStdout,
        stderr: ChildStderr,
    ) -> io::Result<Self> {
        // With a bound, a process that prints while nobody listens has to wait.
        let (sender, chunks) = mpsc::sync_channel(4);
        read_in_thread(0, stdout, sender.clone())?;
        read_in_thread(1, stderr, sender)?;
        Ok(Self {
            stdin: stdin.map(write_in_thread).transpose()?,
            chunks,
            open_outputs: 2,
        })
    }

    fn transfer(
        &mut self,
        unsent: &mut &[u8],
        outputs: [&mut Vec<u8>; 2],
        wait: Duration,
    ) -> io::Result<bool> {
        if let (Some(stdin), [_, ..]) = (&self.stdin, *unsent) {
            // If the process has stopped reading, its exit or its silence will say why.
            let _ = stdin.send(std::mem::take(unsent).to_vec());
        }
        let Ok((index, bytes)) = self.chunks.recv_timeout(wait) else {
            return Ok(false);
        };
        self.open_outputs -= usize::from(bytes.is_empty());
        outputs[index].extend(bytes);
        Ok(true)
    }

    fn is_open(&self) -> bool {
        self.open_outputs > 0
    }
}

fn read_in_thread(
    index: usize,
    mut pipe: impl Read + Send + 'static,
    chunks: SyncSender<Chunk>,
) -> io::Result<()> {
    let forward = move || {
        let mut buffer = [0; CHUNK];
        loop {
            let count = match pipe.read(&mut buffer) {
                Err(cause) if cause.kind() == ErrorKind::Interrupted => continue,
                result => result.unwrap_or(0),
            };
            if chunks.send((index, buffer[..count].to_vec())).is_err() || count == 0 {
                return;
            }
        }
    };
    thread::Builder::new().spawn(forward).map(drop)
}

fn write_in_thread(mut pipe: ChildStdin) -> io::Result<Sender<Vec<u8>>> {
    let (sender, requests) = mpsc::channel::<Vec<u8>>();
    thread::Builder::new().spawn(move || requests.iter().try_for_each(|it| pipe.write_all(&it)))?;
    Ok(sender)
}
