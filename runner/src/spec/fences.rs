//! Tells, line by line, which lines of a page are within a code fence.

/// The run of backticks or tildes that makes a line a fence, and what follows it.
pub(super) fn fence_of(line: &str) -> Option<(&str, &str)> {
    let line = line.trim_start();
    let symbol = line.chars().next().filter(|it| "`~".contains(*it))?;
    let (fence, info) = line.split_at(line.len() - line.trim_start_matches(symbol).len());
    (fence.len() >= 3 && !info.contains('`')).then_some((fence, info.trim()))
}

#[derive(Default)]
pub(super) struct Fences {
    /// The opening run, and the language in lower case.
    open: Option<(String, String)>,
}

impl Fences {
    /// Takes in the next line, and gives the language of the fence that is open after it.
    pub fn after(&mut self, line: &str) -> Option<&str> {
        match (fence_of(line), &self.open) {
            (Some((run, info)), None) => {
                let language = info.split([' ', ',']).next().unwrap_or_default();
                self.open = Some((run.to_owned(), language.to_lowercase()));
            }
            (Some((run, _)), Some((open, _))) if run.starts_with(open.as_str()) => self.open = None,
            _ => {}
        }
        self.open.as_ref().map(|(_, language)| language.as_str())
    }
}
