//! Repairs footnote marks whose UTF-8 was read in a legacy encoding and saved again.

use std::borrow::Cow;

use encoding_rs::Encoding;

use super::Document;
use super::lexer::is_mark;

/// Ordered by how often each is to blame, since several can explain the same damage.
const SUSPECTS: &[&str] = &[
    "windows-1252",
    "macintosh",
    "windows-1250",
    "windows-1251",
    "windows-874",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "windows-1258",
    "iso-8859-2",
    "iso-8859-5",
    "iso-8859-15",
    "koi8-r",
    "ibm866",
    "gbk",
    "shift_jis",
    "euc-jp",
    "euc-kr",
    "big5",
];

/// Only a result made of marks is believed: other text may be meant as it stands.
fn recover(run: &str, rounds: u8) -> Option<(String, &'static Encoding)> {
    let mut encodings = SUSPECTS
        .iter()
        .filter_map(|label| Encoding::for_label(label.as_bytes()));
    encodings.find_map(|encoding| {
        let (bytes, _, unmappable) = encoding.encode(run);
        let original = std::str::from_utf8(&bytes).ok().filter(|_| !unmappable)?;
        if original.chars().all(is_mark) {
            return Some((original.to_owned(), encoding));
        }
        recover(original, rounds.checked_sub(1)?)
    })
}

pub(super) fn repair<'a>(source: &'a str, document: &mut Document) -> Cow<'a, str> {
    let foreign = |character: char| !character.is_ascii() && !is_mark(character);
    if !source.contains(foreign) {
        return Cow::Borrowed(source);
    }
    let mut repaired = String::with_capacity(source.len());
    let mut first_repair = None;
    let mut rest = source;
    while let Some(start) = rest.find(|character: char| !character.is_ascii()) {
        repaired.push_str(&rest[..start]);
        rest = &rest[start..];
        let end = rest
            .find(|character: char| character.is_ascii())
            .unwrap_or(rest.len());
        let run = &rest[..end];
        // Inside a quoted literal, the characters are the author's own.
        let quoted = repaired.ends_with(['\'', '"']) && rest[end..].starts_with(['\'', '"']);
        match (run.contains(foreign) && !quoted)
            .then(|| recover(run, 1))
            .flatten()
        {
            Some((marks, encoding)) => {
                first_repair.get_or_insert_with(|| {
                    let message = format!(
                        "repaired footnote marks that went through the wrong encoding \
                         ({}): read `{run}` as `{marks}`",
                        encoding.name()
                    );
                    (repaired.matches('\n').count() + 1, message)
                });
                repaired.push_str(&marks);
            }
            None => repaired.push_str(run),
        }
        rest = &rest[end..];
    }
    if let Some((line, message)) = first_repair {
        document.notice(line, message);
    }
    Cow::Owned(repaired + rest)
}
