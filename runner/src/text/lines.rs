//! From byte offsets to lines and columns.

/// Where each line of a text starts. A line ends at LF, CRLF or a lone CR.
pub(crate) struct LineIndex<'a> {
    text: &'a str,
    starts: Vec<usize>,
}

impl<'a> LineIndex<'a> {
    pub fn new(text: &'a str) -> Self {
        let bytes = text.as_bytes();
        let ends_line = |&at: &usize| match bytes[at] {
            b'\r' => bytes.get(at + 1) != Some(&b'\n'),
            byte => byte == b'\n',
        };
        let later = (0..bytes.len()).filter(ends_line).map(|at| at + 1);
        let starts = std::iter::once(0).chain(later).collect();
        Self { text, starts }
    }

    /// The line that holds `offset`, counted from 1.
    pub fn line(&self, offset: usize) -> usize {
        self.starts.partition_point(|start| *start <= offset)
    }

    /// The column of `offset` in characters, counted from 1.
    pub fn column(&self, offset: usize) -> usize {
        let start = self.starts[self.line(offset) - 1];
        self.text[start..offset].chars().count() + 1
    }

    /// The text of a line, without its line break.
    pub fn text_of(&self, line: usize) -> &'a str {
        let start_of = |index: usize| self.starts.get(index).copied().unwrap_or(self.text.len());
        self.text[start_of(line.saturating_sub(1))..start_of(line)].trim_end_matches(['\r', '\n'])
    }
}

#[cfg(test)]
mod tests {
    use super::LineIndex;

    #[test]
    fn counts_each_kind_of_line_break_once_and_columns_in_characters() {
        let index = LineIndex::new("a\r\nb\réc\n");
        assert_eq!((index.line(7), index.column(7)), (3, 2));
        assert_eq!(index.text_of(1), "a");
        assert_eq!(index.text_of(4), "");
    }
}
