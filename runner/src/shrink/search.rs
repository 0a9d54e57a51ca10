//! The order in which changes are tried, and what is remembered of them.

use std::cmp::Reverse;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::change::{Change, Edit, edited, hash, identity};
use super::project::Project;
use super::slice::{Graph, Worth};
use super::text_cuts::{Cut, character_cuts, line_cuts, pair_cuts, token_cuts};
use super::values::{Site, Values};
use super::{File, Test, inline, layout, paths, relink, tree_cuts};
use crate::reference::Language;

/// How many expressions one compilation traces.
const SITES_IN_A_TRACE: usize = 200;
/// A value up to this long is worth having, however little it saves.
const SHORT_VALUE: usize = 60;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Finish {
    /// Valid files stay valid, and are laid out for people.
    Readable,
    /// As few characters as will do.
    Shortest,
}

/// Changes, each with about how many bytes it would save.
pub(super) struct Queue<'a> {
    pub worth: Worth<'a>,
    changes: Vec<(usize, Change<'a>)>,
}

impl<'a> Queue<'a> {
    pub fn push(&mut self, gain: usize, change: impl Into<Change<'a>>) {
        self.changes.push((gain, change.into()));
    }

    fn add_cuts(&mut self, file: usize, cuts: Vec<Cut>) {
        for (span, with) in cuts {
            self.push(
                span.len().saturating_sub(with.len()),
                Edit::new(file, span, with),
            );
        }
    }
}

pub(super) struct Search<'a> {
    language: &'a Language,
    rule: &'a str,
    finish: Finish,
    test: &'a mut dyn Test,
    best: Rc<Project>,
    weight: Weight,
    /// The candidates that the test has refused.
    refused: FxHashSet<u64>,
    /// The edits that have failed in this round. They wait for the next, whatever else changes.
    failed: FxHashSet<u64>,
    /// The definitions and loads that matter even if nothing uses them.
    pinned: FxHashSet<String>,
    values: Values,
}

impl<'a> Search<'a> {
    pub fn new(
        language: &'a Language,
        rule: &'a str,
        finish: Finish,
        files: Vec<File>,
        test: &'a mut dyn Test,
    ) -> Self {
        Self {
            weight: weight(finish, &files),
            best: Rc::new(Project::new(language, rule, files, None)),
            language,
            rule,
            finish,
            test,
            refused: FxHashSet::default(),
            failed: FxHashSet::default(),
            pinned: FxHashSet::default(),
            values: Values::default(),
        }
    }

    pub fn run(mut self) -> Vec<File> {
        self.slice();
        self.tidy();
        self.loosen();
        while !self.test.is_over() {
            let before = self.weight;
            while self.step() {
                self.sweep();
            }
            self.tidy();
            self.failed.clear();
            self.values = Values::default();
            if self.weight == before && !self.loosen() {
                break;
            }
        }
        self.tidy();
        self.best.files.clone()
    }

    fn loosen(&mut self) -> bool {
        let is_looser = self.test.loosen();
        if is_looser {
            self.refused.clear();
        }
        is_looser
    }

    /// Halves the top-level statements down to those that matter, each time keeping all that the
    /// rest need. So one statement among thousands is found in a few dozen steps.
    fn slice(&mut self) {
        let project = Rc::clone(&self.best);
        let graph = Graph::of(&project);
        let mut roots: Vec<_> = (0..graph.len()).collect();
        let mut length = roots.len();
        while length > 1 && self.finish == Finish::Readable {
            length = length.min(roots.len()).div_ceil(2).max(1);
            let mut end = roots.len();
            while end > 0 && !self.test.is_over() {
                let start = end.saturating_sub(length);
                let rest = [&roots[..start], &roots[end..]].concat();
                let files = graph.slice(&rest);
                if files == self.best.files || self.attempt(files) {
                    roots = rest;
                }
                end = start;
            }
        }
        self.pinned = graph.names(&roots);
    }

    /// Drops what the last change left unused.
    fn sweep(&mut self) {
        if self.finish == Finish::Readable {
            self.attempt(self.best.loaded_from(0));
            let files = self.swept(&self.best);
            if weight(self.finish, &files) < self.weight && !self.attempt(files) {
                self.slice();
            }
        }
    }

    fn swept(&self, project: &Project) -> Vec<File> {
        let graph = Graph::of(project);
        graph.slice(&graph.roots(&self.pinned))
    }

    fn tidy(&mut self) {
        if self.finish == Finish::Shortest {
            return;
        }
        let project = Rc::clone(&self.best);
        let tidy: Vec<_> = project.outlines.iter().map(|it| layout::tidy(it)).collect();
        let paths = project.files.iter().map(|it| it.0.clone());
        let all: Vec<_> = paths.zip(tidy.clone()).collect();
        if all == project.files || self.adopt(all) {
            return;
        }
        for (file, tidy) in tidy.into_iter().enumerate() {
            for text in [tidy, layout::without_blank_lines(&project.files[file].1)] {
                let mut files = self.best.files.clone();
                files[file].1 = text;
                if files == self.best.files || self.adopt(files) {
                    break;
                }
            }
        }
    }

    /// Makes one change, if any can be made. Finer cuts come only when the coarser ones all fail.
    fn step(&mut self) -> bool {
        let project = Rc::clone(&self.best);
        let graph = Graph::of(&project);
        let is_readable = self.finish == Finish::Readable;
        let mut queue = Queue {
            worth: graph.worth(),
            changes: Vec::new(),
        };
        for (file, outline) in project.outlines.iter().enumerate() {
            match outline.is_valid() {
                true => tree_cuts::add(&mut queue, file, outline, self.finish),
                false => queue.add_cuts(file, line_cuts(&outline.text)),
            }
        }
        if is_readable {
            relink::add(&mut queue, &project);
            inline::add(&mut queue, &project);
        }
        if self.take_first(&project, &mut queue) {
            return true;
        }
        for cuts in [token_cuts, pair_cuts, character_cuts] {
            for (file, outline) in project.outlines.iter().enumerate() {
                if !is_readable || !outline.is_valid() {
                    queue.add_cuts(file, cuts(&outline.text));
                }
            }
            if self.take_first(&project, &mut queue) {
                return true;
            }
        }
        let mut wholes = relink::moves(&project).chain(relink::renames(&project));
        is_readable && wholes.any(|files| self.attempt(files))
    }

    /// Empties a queue, the greatest gain first, up to the first change that can be made.
    fn take_first(&mut self, project: &Project, queue: &mut Queue) -> bool {
        let mut changes = std::mem::take(&mut queue.changes);
        // Of two that are worth the same, the later goes first, since it may use the earlier.
        changes.reverse();
        changes.sort_by_key(|(gain, _)| Reverse(*gain));
        for (index, (gain, change)) in changes.iter().enumerate() {
            let is_made = match change {
                _ if self.test.is_over() => return false,
                Change::Whole(files) => self.attempt(files.clone()),
                Change::Edits(edits) => self.edit(edits, |_, files| files),
                Change::Relink(edits) => {
                    self.edit(edits, |it, files| it.outlined(files).loaded_from(0))
                }
                &Change::Fold { file, part } => {
                    if self.values.of(project, (file, part)).is_none() {
                        self.trace(project, &changes[index..]);
                    }
                    self.fold(project, (file, part), *gain)
                }
            };
            if is_made {
                return true;
            }
        }
        false
    }

    fn trace(&mut self, project: &Project, changes: &[(usize, Change)]) {
        let sites = changes.iter().filter_map(|(_, change)| match change {
            &Change::Fold { file, part } => Some((file, part)),
            _ => None,
        });
        let unknown = sites.filter(|it| self.values.of(project, *it).is_none());
        let sites: Vec<_> = unknown.take(SITES_IN_A_TRACE).collect();
        self.values.learn(project, &sites, self.test);
    }

    fn fold(&mut self, project: &Project, (file, part): Site, gain: usize) -> bool {
        let (outline, values) = (
            &project.outlines[file],
            self.values.of(project, (file, part)),
        );
        let mut values = values.unwrap_or_default().to_vec();
        values.retain(|it| it.len() <= gain.max(SHORT_VALUE) && it != outline.text_of(part));
        values.into_iter().any(|value| {
            let value = match self
                .language
                .accepts("SingleExpression", outline.syntax, &value)
            {
                Ok(true) => value,
                _ => format!("({value})"),
            };
            let edit = Edit::new(file, outline.parts[part].span.clone(), value);
            // A call may be shorter than its value, and pay only by the definitions that go.
            self.edit(&[edit], |it, files| {
                match weight(it.finish, &files) < it.weight {
                    true => files,
                    false => it.swept(&it.outlined(files)),
                }
            })
        })
    }

    fn edit(&mut self, edits: &[Edit], then: fn(&Self, Vec<File>) -> Vec<File>) -> bool {
        let identity = identity(&self.best.files, edits);
        if self.failed.contains(&identity) {
            return false;
        }
        let is_made = self.attempt(then(self, edited(&self.best.files, edits)));
        if !is_made {
            self.failed.insert(identity);
        }
        is_made
    }

    fn attempt(&mut self, files: Vec<File>) -> bool {
        weight(self.finish, &files) < self.weight && self.adopt(files)
    }

    fn adopt(&mut self, files: Vec<File>) -> bool {
        let key = hash(&files);
        if self.test.is_over() || self.refused.contains(&key) {
            return false;
        }
        if !self.is_sound(&files) || !self.test.holds(&files) {
            self.refused.insert(key);
            return false;
        }
        self.weight = weight(self.finish, &files);
        self.best = Rc::new(self.outlined(files));
        true
    }

    /// A file that was valid must stay so, where the finish asks for that.
    fn is_sound(&self, files: &[File]) -> bool {
        let old = || self.best.files.iter().zip(&self.best.outlines);
        let is_sound = |file: &File| {
            old().any(|(old, _)| old == file)
                || self
                    .language
                    .accepts(self.rule, paths::syntax_of(&file.0), &file.1)
                    == Ok(true)
        };
        self.finish == Finish::Shortest
            || old().any(|it| !it.1.is_valid())
            || files.iter().all(is_sound)
    }

    fn outlined(&self, files: Vec<File>) -> Project {
        Project::new(self.language, self.rule, files, Some(&self.best))
    }
}

/// Every change lowers this, so shrinking ends.
type Weight = [usize; 5];

fn weight(finish: Finish, files: &[File]) -> Weight {
    let oddness = |byte: u8| match byte {
        b'a' => 0,
        b'1' => 1,
        b' ' => 2,
        b'\n' => 3,
        b'A'..=b'Z' => 5,
        _ => 4,
    };
    let bytes = || files.iter().flat_map(|it| it.1.bytes());
    if finish == Finish::Shortest {
        return [0, 0, 0, bytes().count(), bytes().map(oddness).sum()];
    }
    let is_placed = |(index, (path, _)): (usize, &File)| match index {
        0 => *path == paths::entry_name(paths::syntax_of(path)),
        _ => !path.contains('/'),
    };
    let marks = || bytes().filter(|it| !it.is_ascii_whitespace() && *it != b';');
    [
        files.len(),
        files
            .iter()
            .enumerate()
            .filter(|it| !is_placed(*it))
            .count(),
        bytes().filter(|it| *it == b'$').count(),
        marks().count(),
        marks().map(oddness).sum(),
    ]
}
