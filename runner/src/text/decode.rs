//! The one place where bytes become text.

use std::path::Path;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::{Error, Place};

/// Reads a file as text, with its line breaks as they are and without a byte order mark.
pub(crate) fn read(path: &Path) -> Result<String, Error> {
    let bytes = std::fs::read(path).map_err(|cause| Error::file(path, cause))?;
    decode(&path.display().to_string(), bytes)
}

/// Reads a file whose line breaks mean nothing: each becomes a line feed.
pub(crate) fn read_normalized(path: &Path) -> Result<String, Error> {
    Ok(normalize(&read(path)?))
}

/// Makes each CRLF and each lone CR a line feed.
pub(crate) fn normalize(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Decodes UTF-8 or UTF-16. A legacy code page is refused, since naming it would be a guess.
pub(crate) fn decode(path: &str, bytes: Vec<u8>) -> Result<String, Error> {
    if bytes.starts_with(&[0xFF, 0xFE, 0, 0]) || bytes.starts_with(&[0, 0, 0xFE, 0xFF]) {
        return Err(Error::file(path, "the file is UTF-32; save it as UTF-8"));
    }
    let (encoding, mark) = detect(&bytes);
    if encoding != UTF_8 || mark != 0 {
        return transcode(path, encoding, &bytes[mark..]);
    }
    String::from_utf8(bytes).or_else(|error| transcode(path, UTF_8, error.as_bytes()))
}

/// `text` with the encoding and the byte order mark of the file that held `old`.
pub(super) fn encode_like(old: &[u8], text: &str) -> Vec<u8> {
    let (encoding, mark) = detect(old);
    let mut bytes = old[..mark].to_vec();
    if encoding == UTF_16LE {
        bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
    } else if encoding == UTF_16BE {
        bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes));
    } else {
        bytes.extend(text.as_bytes());
    }
    bytes
}

/// A file's encoding, and the length of its byte order mark.
fn detect(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or_else(|| (sniff(bytes), 0))
}

/// UTF-16 with no mark shows in the zero byte that each of its ASCII characters has.
fn sniff(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(256)];
    let units = head.len() / 2;
    let zeros = |parity| {
        head.iter()
            .skip(parity)
            .step_by(2)
            .filter(|byte| **byte == 0)
            .count()
    };
    match (zeros(0), zeros(1)) {
        _ if units < 2 || bytes.len() % 2 == 1 => UTF_8,
        (0, odd) if odd * 4 >= units * 3 => UTF_16LE,
        (even, 0) if even * 4 >= units * 3 => UTF_16BE,
        _ => UTF_8,
    }
}

fn transcode(path: &str, encoding: &'static Encoding, bytes: &[u8]) -> Result<String, Error> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let capacity = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(capacity.unwrap_or(bytes.len()));
    match decoder
        .decode_to_string_without_replacement(bytes, &mut text, true)
        .0
    {
        DecoderResult::InputEmpty => Ok(text),
        _ => Err(Error::at(
            Place::new(path, text.matches('\n').count() + 1),
            format!(
                "this line is not valid {}; save the file as UTF-8",
                encoding.name()
            ),
        )),
    }
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn every_unicode_form_gives_the_same_text() {
        let text = "a { b: é }\r\n";
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [
            text.as_bytes().to_vec(),
            [b"\xEF\xBB\xBF", text.as_bytes()].concat(),
            [b"\xFF\xFE", &little[..]].concat(),
            [b"\xFE\xFF", &big[..]].concat(),
            little,
            big,
        ] {
            assert_eq!(decode("a", bytes).as_deref(), Ok(text));
        }
    }

    #[test]
    fn a_code_page_is_refused_at_its_line() {
        assert_eq!(
            decode("a.md", b"one\ncaf\xE9\n".to_vec())
                .unwrap_err()
                .to_string(),
            "a.md:2: this line is not valid UTF-8; save the file as UTF-8"
        );
    }
}
