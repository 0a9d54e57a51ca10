//! Dart Sass with faults planted in it, as a command and over the embedded protocol.
//!
//! `FAULTS` has a line `FROM=>TO` for each: a text of the entry, and one of the same length to
//! compile in its place. `CRASH` ends the process instead. `FROM` may be `ALSO&&FROM`.

use std::io::{self, Read, Write};
use std::process::{Command, Stdio, exit};
use std::{env, fs};

fn main() -> io::Result<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let mut sass = Command::new(env::var_os("DART_SASS").unwrap());
    sass.args(&arguments);
    if arguments != ["--embedded"] {
        // Only a copy in the temporary folder is ever given to it.
        if let Some((path, Ok(mut bytes))) = arguments.last().map(|it| (it, fs::read(it))) {
            plant(&mut bytes);
            fs::write(path, bytes)?;
        }
        exit(sass.status()?.code().unwrap_or(1));
    }
    let mut sass = sass.stdin(Stdio::piped()).spawn()?;
    let (mut to_sass, mut packet) = (sass.stdin.take().unwrap(), vec![0; 1 << 20]);
    while let length @ 1.. = io::stdin().read(&mut packet)? {
        plant(&mut packet[..length]);
        to_sass.write_all(&packet[..length])?;
    }
    drop(to_sass);
    sass.wait().map(drop)
}

fn plant(bytes: &mut [u8]) {
    let find = |bytes: &[u8], text: &str| {
        bytes
            .windows(text.len())
            .position(|it| it == text.as_bytes())
    };
    for fault in env::var("FAULTS").unwrap().lines() {
        let (from, to) = fault.split_once("=>").unwrap();
        let (also, from) = from.split_once("&&").unwrap_or((from, from));
        while let (Some(_), Some(at)) = (find(bytes, also), find(bytes, from)) {
            assert!(to != "CRASH", "a planted crash");
            bytes[at..at + from.len()].copy_from_slice(to.as_bytes());
        }
    }
}
