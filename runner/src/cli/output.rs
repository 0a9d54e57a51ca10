//! Printing. A reader that goes away, as `head` does, is no error and changes no exit status.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use colored::Colorize;

use crate::text::{self, Error};

/// Writes to standard output, adding no line break.
pub(super) fn print(text: &str) -> Result<(), Error> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and(stdout.flush()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(Error::file("standard output", cause))
        }
        _ => Ok(()),
    }
}

/// Writes to standard error, adding no line break.
pub(super) fn eprint(text: &str) {
    // There is nowhere left to report a failure of this stream.
    let _ = io::stderr().write_all(text.as_bytes());
}

/// Tells of something that does not change the outcome.
pub(super) fn notice(message: impl Display) {
    labelled("note".cyan().bold(), message);
}

pub(super) fn error(message: impl Display) {
    labelled("error".red().bold(), message);
}

fn labelled(label: colored::ColoredString, message: impl Display) {
    use io::IsTerminal;
    let label = if io::stderr().is_terminal() {
        label
    } else {
        label.clear()
    };
    let message = message.to_string();
    eprint(&format!("{label}: {}\n", text::printable(&message)));
}

pub(super) fn is_stdout(destination: &Path) -> bool {
    destination == Path::new("-")
}

/// Writes a document to a file, or to standard output for `-`.
pub(super) fn write(destination: &Path, document: &str) -> Result<(), Error> {
    if is_stdout(destination) {
        return print(document);
    }
    text::write_atomically(destination, document.as_bytes())
}
