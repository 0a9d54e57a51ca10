//! The code points that escapes stand for.

/// The code point of the escape that opens `text`, and the length of that escape.
pub(super) fn read_escape(text: &str) -> Option<(char, usize)> {
    let rest = text.strip_prefix('\\')?;
    let digits = rest
        .bytes()
        .take(6)
        .take_while(u8::is_ascii_hexdigit)
        .count();
    let Ok(number) = u32::from_str_radix(&rest[..digits], 16) else {
        return rest
            .chars()
            .next()
            .map(|itself| (itself, 1 + itself.len_utf8()));
    };
    let blank = rest[digits..].starts_with([' ', '\t', '\n', '\r', '\u{C}']);
    let character = char::from_u32(number).unwrap_or(char::REPLACEMENT_CHARACTER);
    Some((character, 1 + digits + usize::from(blank)))
}

/// A text with each escape replaced by its code point, as in a string, where `\0` is U+FFFD.
pub(super) fn unescape(mut text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    while let Some(backslash) = text.find('\\') {
        plain.push_str(&text[..backslash]);
        text = &text[backslash..];
        let (character, length) = read_escape(text).unwrap_or(('\\', 1));
        let continues_line = text[1..].starts_with(['\n', '\r', '\u{C}']);
        let is_zero = character == '\0' && text[1..].starts_with('0');
        let character = if is_zero {
            char::REPLACEMENT_CHARACTER
        } else {
            character
        };
        plain.extend((!continues_line).then_some(character));
        text = &text[length..];
    }
    plain + text
}

#[cfg(test)]
mod tests {
    use super::unescape;

    #[test]
    fn a_blank_ends_a_number_and_a_line_break_continues_a_string() {
        assert_eq!(unescape("\\61 b\\0000631\\,\\\nd\\"), "abc1,d\\");
    }
}
