//! Which cases are asked for, and so which files need not be read.

use std::path::PathBuf;

use super::naming::{is_under, overlap, split_mode};
use super::{Mode, Test};

/// What the user asked for.
#[derive(Debug, Default)]
pub(crate) struct Request {
    /// Files, folders, places inside them, or the ids of bundled cases. None means all of those.
    pub paths: Vec<PathBuf>,
    /// The root of the sass-spec suite.
    pub root: Option<PathBuf>,
    /// If any, only the cases at or below these ids.
    pub ids: Vec<String>,
    pub mode: Option<Mode>,
    /// The edition whose examples are the bundled ones.
    pub edition: Option<String>,
}

impl Request {
    pub(super) fn wants(&self, test: &Test) -> bool {
        let is_in = |mode: Option<Mode>| mode.is_none_or(|mode| mode == test.mode());
        let mut names = self.ids.iter().map(|it| split_mode(it));
        is_in(self.mode)
            && (self.ids.is_empty()
                || names.any(|(id, mode)| is_under(test.id(), id) && is_in(mode)))
    }

    /// The folders of a suite that hold all that is wanted of it, where those are known.
    pub(super) fn parts_of(&self, suite: &str, folder: &str) -> Option<Vec<String>> {
        if self.ids.is_empty() {
            return (self.paths.len() == 1 && !folder.is_empty()).then(|| vec![folder.to_owned()]);
        }
        let ids = self
            .ids
            .iter()
            .map(|it| split_mode(it).0.trim_end_matches('/'));
        let parts = ids
            .filter(|it| is_under(it, suite))
            .map(|it| it[suite.len()..].strip_prefix('/'));
        parts
            .map(|it| Some(it.filter(|it| !it.contains(".."))?.to_owned()))
            .collect()
    }

    /// Whether a file whose ids start with `id` may hold a wanted case.
    pub(super) fn may_want(&self, id: &str) -> bool {
        self.ids.is_empty() || self.ids.iter().any(|it| overlap(id, split_mode(it).0))
    }
}
