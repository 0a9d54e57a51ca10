//! Makes messages what they would be from a command started in the input's folder.

use std::path::Path;
use std::sync::LazyLock;

use regex::Regex;

use crate::text::System;

/// A line of a stack trace: its indentation and place, and after some padding the member.
static FRAME: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"^( +[^ |]+ [0-9]+:[0-9]+)  +([^ ].*)$").expect("a literal pattern")
});

/// The `file:` URL of an absolute path that needs no escapes.
pub(super) fn plain_url(path: &Path) -> Option<String> {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "/-_.".contains(c);
    let path = path.to_str().filter(|path| path.chars().all(is_plain))?;
    Some(format!("file://{path}"))
}

/// An error as a command prints it: after the warnings, and labelled.
pub(super) fn labelled(warnings: String, error: &str) -> String {
    let gap = if warnings.is_empty() || warnings.ends_with('\n') {
        ""
    } else {
        "\n"
    };
    let label = if error.starts_with("Error:") {
        ""
    } else {
        "Error: "
    };
    format!("{warnings}{gap}{label}{}\n", error.trim_end_matches('\n'))
}

/// On Windows, a compiler may spell a path with either kind of slash.
fn without_folder(folder: &str, message: String, system: System) -> String {
    let message = message.replace(&format!(" {}/", system.slashed(folder)), " ");
    match system {
        System::Unix => message,
        System::Windows => message.replace(&format!(" {}\\", folder.replace('/', "\\")), " "),
    }
}

/// Takes `folder` off each path below it, and lines up the columns of traces again.
pub(super) fn as_seen_from(folder: &Path, message: String) -> String {
    if message.is_empty() {
        return message;
    }
    let message = without_folder(&folder.to_string_lossy(), message, System::HOST);
    let frame = |line| FRAME.captures(line).map(|it| it.extract::<2>().1);
    let lines: Vec<_> = message.split('\n').map(|it| (it, frame(it))).collect();
    let mut aligned = Vec::new();
    for trace in lines.chunk_by(|a, b| a.1.is_some() && b.1.is_some()) {
        let places = trace.iter().filter_map(|(_, frame)| *frame);
        let width = places.map(|[place, _]| place.chars().count()).max();
        aligned.extend(trace.iter().map(|line| match (line.1, width) {
            (Some([place, member]), Some(width @ ..1000)) => format!("{place:width$}  {member}"),
            _ => line.0.to_owned(),
        }));
    }
    aligned.join("\n")
}

/// An error that is quoted inside another ignores the request for ASCII frames.
pub(super) fn in_ascii(message: String, source: &str) -> String {
    const FRAMES: [(char, char); 7] = [
        ('╷', ','),
        ('┌', ','),
        ('│', '|'),
        ('╵', '\''),
        ('└', '\''),
        ('─', '-'),
        ('━', '='),
    ];
    let ascii = |c| FRAMES.iter().find(|it| it.0 == c).map(|it| it.1);
    if message.is_ascii() || source.chars().any(|c| ascii(c).is_some()) {
        return message;
    }
    message.chars().map(|c| ascii(c).unwrap_or(c)).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_folder_is_taken_off_a_trace_from_windows() {
        let trace = r"  0\spec\a\input.scss 1:1  f()  0/spec/a/b.scss 2:2".to_owned();
        assert_eq!(
            super::without_folder(r"0\spec/a", trace, super::System::Windows),
            "  input.scss 1:1  f()  b.scss 2:2"
        );
    }

    #[test]
    fn a_trace_is_padded_to_its_new_paths() {
        let message = "Error: x\n  sass:math 1:1         f()\n  a/b/input.scss 10:20  root\n";
        assert_eq!(
            super::as_seen_from("a/b".as_ref(), message.to_owned()),
            "Error: x\n  sass:math 1:1     f()\n  input.scss 10:20  root\n"
        );
    }
}
