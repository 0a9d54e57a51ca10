//! Keeping other people's text from acting on a terminal.

use std::borrow::Cow;

/// Spells out the control characters of `text`, but for line feeds and tabs.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    let acts = |c: char| {
        let reorders = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        let breaks_lines = matches!(c, '\u{2028}' | '\u{2029}');
        reorders || breaks_lines || (c.is_control() && c != '\n' && c != '\t')
    };
    if !text.contains(acts) {
        return text.into();
    }
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        if acts(c) {
            safe.extend(c.escape_default());
        } else {
            safe.push(c);
        }
    }
    safe.into()
}

#[cfg(test)]
mod tests {
    use super::printable;

    #[test]
    fn text_stays_text() {
        assert_eq!(printable("a\x1b[2J\r\n"), "a\\u{1b}[2J\\r\n");
    }
}
