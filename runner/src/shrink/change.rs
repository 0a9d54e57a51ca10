//! A step that the search may take.

use std::borrow::Cow;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

use smallvec::{SmallVec, smallvec};

use super::File;

/// How much of the text before an edit tells it from the same edit elsewhere.
const CONTEXT_BYTES: usize = 16;

pub(super) struct Edit<'a> {
    pub file: usize,
    pub span: Range<usize>,
    pub with: Cow<'a, str>,
}

pub(super) enum Change<'a> {
    Edits(SmallVec<[Edit<'a>; 1]>),
    /// Edits after which some file may no longer be loaded.
    Relink(Vec<Edit<'a>>),
    /// An expression gives way to a value that it has had.
    Fold {
        file: usize,
        part: usize,
    },
    Whole(Vec<File>),
}

impl<'a> Edit<'a> {
    pub fn new(file: usize, span: Range<usize>, with: impl Into<Cow<'a, str>>) -> Self {
        let with = with.into();
        Self { file, span, with }
    }
}

impl<'a> From<Edit<'a>> for Change<'a> {
    fn from(edit: Edit<'a>) -> Self {
        Self::Edits(smallvec![edit])
    }
}

pub(super) fn edited(files: &[File], edits: &[Edit]) -> Vec<File> {
    let edit = |(index, (path, text)): (usize, &File)| {
        let own = edits.iter().filter(|it| it.file == index);
        let own = own.map(|it| (it.span.clone(), it.with.as_ref()));
        (path.clone(), spliced_all(text, own.collect()))
    };
    files.iter().enumerate().map(edit).collect()
}

/// Of two edits that overlap, the one that starts first is made.
pub(super) fn spliced_all(text: &str, mut edits: Vec<(Range<usize>, impl AsRef<str>)>) -> String {
    edits.sort_by_key(|(span, _)| span.start);
    let (mut result, mut done) = (String::with_capacity(text.len()), 0);
    for (span, with) in edits {
        if span.start >= done {
            result.extend([&text[done..span.start], with.as_ref()]);
            done = span.end;
        }
    }
    result + &text[done..]
}

/// What tells these edits from others, even after changes elsewhere have moved them.
pub(super) fn identity(files: &[File], edits: &[Edit]) -> u64 {
    let part = |edit: &'_ Edit| {
        let ((path, text), Range { start, end }) = (&files[edit.file], &edit.span);
        let context = &text.as_bytes()[start.saturating_sub(CONTEXT_BYTES)..*end];
        hash((path, context, end - start, &edit.with))
    };
    hash(edits.iter().map(part).collect::<Vec<_>>())
}

pub(super) fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
