//! What a path that is to be written leads to: an open stream, an earlier report, or a user's work.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use same_file::Handle;

use super::extension;
use super::write::target_of;

/// As many links as Linux follows.
const MAX_LINKS: usize = 40;
const SOURCES: [&str; 8] = [
    "scss", "sass", "css", "yaml", "yml", "hrx", "md", "markdown",
];
const REPORTS: [&str; 5] = ["json", "xml", "tap", "log", "out"];
const REPORT_STARTS: [&[u8]; 3] = [b"{\"format\":", b"<?xml ", b"TAP version "];

/// Whether a report can be written here without the loss of anything but an earlier one.
pub(crate) fn may_hold_report(path: &Path) -> bool {
    if descriptor(path).is_some() || !path.is_file() {
        return true;
    }
    let mut start = Vec::new();
    let read = File::open(path).and_then(|file| file.take(16).read_to_end(&mut start));
    let has_one_of = |extensions: &[&str]| {
        links_from(path).any(|name| extensions.contains(&extension(&name).as_str()))
    };
    // Some documents have their keys in the order of the alphabet.
    let is_document = || {
        let bytes = std::fs::read(path).unwrap_or_default();
        serde_json::from_slice(&bytes).is_ok_and(|it: serde_json::Value| {
            it["format"].is_u64() && it["implementation"].is_object()
        })
    };
    REPORT_STARTS.iter().any(|it| start.starts_with(it))
        || start.starts_with(b"{") && is_document()
        || !has_one_of(&SOURCES) && (has_one_of(&REPORTS) || matches!(read, Ok(0)))
}

/// Whether writing to one path would replace what was written to the other.
pub(crate) fn is_same_file(one: &Path, other: &Path) -> bool {
    let is_replaced = descriptor(one).is_none() && (one.is_file() || !one.exists());
    is_replaced && target_of(one).is_ok_and(|one| target_of(other).is_ok_and(|it| it == one))
}

/// The number of the open file that a path stands for: `/dev/stdout` is 1, as is the log that
/// standard output is redirected to.
pub(crate) fn descriptor(path: &Path) -> Option<u32> {
    let by_name = links_from(path).find_map(|link| {
        let folder = link.parent()?.canonicalize().ok()?;
        let is_table = folder == Path::new("/dev/fd").canonicalize().ok()?;
        link.file_name()?
            .to_str()?
            .parse()
            .ok()
            .filter(|_| is_table)
    });
    by_name.or_else(|| {
        // Opening a pipe would wait for its other end.
        let file = path.is_file().then(|| Handle::from_path(path))?.ok()?;
        let streams = (1..).zip([Handle::stdout(), Handle::stderr()]);
        let mut same = streams.filter(|(_, it)| it.as_ref().is_ok_and(|it| *it == file));
        same.next().map(|(number, _)| number)
    })
}

/// A path, and then each path that a link leads to from there.
pub(super) fn links_from(path: &Path) -> impl Iterator<Item = PathBuf> {
    let next = |link: &PathBuf| Some(link.parent()?.join(link.read_link().ok()?));
    std::iter::successors(Some(path.to_owned()), next).take(MAX_LINKS)
}
