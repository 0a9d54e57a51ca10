//! Printing. A reader that goes away, as `head` does, is no error and changes no exit status.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use clap::builder::{PathBufValueParser, TypedValueParser};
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

/// Carries on past a failure, so that one output that can't be written costs no other. The last
/// error is returned, and those before it are printed.
pub(super) fn all(outcomes: impl IntoIterator<Item = Result<(), Error>>) -> Result<(), Error> {
    let mut errors: Vec<_> = outcomes.into_iter().filter_map(Result::err).collect();
    errors.dedup();
    let last = errors.pop();
    errors.iter().for_each(error);
    last.map_or(Ok(()), Err)
}

/// Reads the value of a flag that writes a report, so that a bad one ends the command before it works.
pub(super) fn destination(flag: &'static str) -> impl TypedValueParser<Value = PathBuf> {
    PathBufValueParser::new().try_map(move |path| {
        if is_stdout(&path) || text::descriptor(&path) == Some(1) {
            return Ok(PathBuf::from("-"));
        }
        if !text::may_hold_report(&path) {
            return Err(Error::new(format!(
                "the report would replace this file; to print it, use `{flag} -`"
            )));
        }
        text::check_writable(&path).map(|()| path)
    })
}

/// Refuses two flags that name one file, or standard output.
pub(super) fn check_distinct<const N: usize>(
    flags: [(&str, &Option<PathBuf>); N],
) -> Result<(), Error> {
    let given = flags.iter().filter_map(|it| Some((it.0, it.1.as_ref()?)));
    for (index, (flag, path)) in given.clone().enumerate() {
        let mut earlier = given.clone().take(index);
        if let Some((other, _)) = earlier.find(|it| text::is_same_file(it.1, path)) {
            let path = path.display();
            return Err(Error::new(format!(
                "only one of {other} and {flag} can be `{path}`"
            )));
        }
    }
    Ok(())
}

/// Prints a report for people, on standard error if one of the documents takes standard output.
pub(super) fn tell<const N: usize>(
    text: &str,
    documents: [&Option<PathBuf>; N],
) -> Result<(), Error> {
    if documents.into_iter().flatten().any(|it| is_stdout(it)) {
        eprint(text);
        return Ok(());
    }
    print(text)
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
