//! How each system spells paths and commands. The rules are values, so tests try all of them anywhere.

use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum System {
    Unix,
    Windows,
}

impl System {
    pub const HOST: Self = if cfg!(windows) {
        Self::Windows
    } else {
        Self::Unix
    };

    /// A path with `/` between its parts. On Unix, a backslash is part of a name.
    pub fn slashed(self, path: &str) -> String {
        match self {
            Self::Unix => path.to_owned(),
            Self::Windows => path.replace('\\', "/"),
        }
    }

    /// One word for a POSIX shell, or on Windows for PowerShell.
    fn quoted(self, word: &str) -> String {
        if self == Self::Unix {
            let quoter = shlex::Quoter::new().allow_nul(true);
            return quoter.quote(word).unwrap_or_default().into_owned();
        }
        let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./:=".contains(c);
        // PowerShell cuts a word such as `-a.b` in two.
        let is_cut = word.starts_with('-') && !word.starts_with("--") && word.contains(['.', ':']);
        if !word.is_empty() && word.chars().all(is_plain) && !is_cut {
            return word.to_owned();
        }
        // It takes curly quotes for straight ones, and each is escaped by doubling.
        let times = |c| 1 + usize::from(matches!(c, '\'' | '\u{2018}'..='\u{201B}'));
        let escaped = word.chars().flat_map(|c| std::iter::repeat_n(c, times(c)));
        format!("'{}'", String::from_iter(escaped))
    }

    /// Quotes group words on every system, but on Windows a backslash escapes nothing.
    fn split(self, line: &str) -> Option<Vec<String>> {
        if self == Self::Unix {
            return shlex::split(line);
        }
        // No argument can hold a NUL, so one can stand in for a backslash.
        let words = shlex::split(&line.replace('\\', "\0"))?;
        Some(words.iter().map(|it| it.replace('\0', "\\")).collect())
    }
}

/// A path as ids, archives and stored results spell it: the same on every system.
pub(crate) fn slashed(path: impl AsRef<Path>) -> String {
    System::HOST.slashed(&path.as_ref().to_string_lossy())
}

/// A command line that this system's shell splits into exactly these words.
pub(crate) fn shell_words<S: AsRef<str>>(words: impl IntoIterator<Item = S>) -> String {
    let quote = |word: S| System::HOST.quoted(word.as_ref());
    words.into_iter().map(quote).collect::<Vec<_>>().join(" ")
}

/// The arguments in a value such as that of `--cmd-args`, unless it leaves a quote open.
pub(crate) fn split_words(line: &str) -> Option<Vec<String>> {
    System::HOST.split(line)
}

#[cfg(test)]
mod tests {
    use super::System::{Unix, Windows};

    #[test]
    fn a_backslash_separates_only_on_windows() {
        assert_eq!(Windows.slashed(r"cases\media/a"), "cases/media/a");
        assert_eq!(Unix.slashed(r"cases/a\b"), r"cases/a\b");
    }

    #[test]
    fn a_word_stays_one_word_in_each_shell() {
        for (word, unix, windows) in [
            ("a/b", "a/b", "a/b"),
            ("$(c) d", "'$(c) d'", "'$(c) d'"),
            ("", "''", "''"),
            ("-a.b", "-a.b", "'-a.b'"),
            (r"C:\a\b", r#""C:\\a\\b""#, r"'C:\a\b'"),
            (r"\\host\a b\", r#""\\\\host\\a b\\""#, r"'\\host\a b\'"),
            ("it's", r#""it's""#, "'it''s'"),
            ("it’s", "'it’s'", "'it’’s'"),
        ] {
            assert_eq!([Unix.quoted(word), Windows.quoted(word)], [unix, windows]);
        }
    }

    #[test]
    fn arguments_keep_their_backslashes_on_windows() {
        let words = Windows.split(r#"tools\a.js "C:\my styles\" '\\host\b'"#);
        assert_eq!(
            words.unwrap(),
            [r"tools\a.js", r"C:\my styles\", r"\\host\b"]
        );
        assert_eq!(Unix.split(r"a\ b c").unwrap(), ["a b", "c"]);
        assert_eq!(Windows.split("'a"), None);
    }
}
