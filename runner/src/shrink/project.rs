//! Files with their outlines, and the loads that join them.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::outline::{Link, Outline, Role};
use super::{File, paths};
use crate::reference::Language;

pub(super) struct Project {
    pub files: Vec<File>,
    pub outlines: Vec<Rc<Outline>>,
    /// By file.
    pub loads: Vec<Vec<Load>>,
}

/// A link that leads to a file of the project.
pub(super) struct Load {
    pub url: Range<usize>,
    pub rule: Option<usize>,
    /// The URL as a path from the project's root.
    pub stem: String,
    pub target: usize,
}

impl Project {
    /// Only the files that `earlier` does not have are parsed.
    pub fn new(language: &Language, rule: &str, files: Vec<File>, earlier: Option<&Self>) -> Self {
        let known = earlier.iter().flat_map(|it| &it.outlines);
        let known: FxHashMap<_, _> = known
            .map(|it| ((it.syntax, it.text.as_str()), it))
            .collect();
        let outline = |(path, text): &File| {
            let syntax = paths::syntax_of(path);
            match known.get(&(syntax, text.as_str())) {
                Some(outline) => Rc::clone(outline),
                None => Rc::new(Outline::new(language, rule, syntax, text)),
            }
        };
        let outlines: Vec<_> = files.iter().map(outline).collect();
        let indices: FxHashMap<_, _> = (files.iter().map(|it| it.0.as_str())).zip(0..).collect();
        let loads_of = |((path, text), outline): (&File, &Rc<Outline>)| {
            let load = |link: &Link| {
                let stem = paths::join(paths::split(path).0, &text[link.url.clone()]);
                let is_import = link
                    .rule
                    .is_some_and(|it| outline.parts[it].is(Role::Import));
                let targets = paths::targets(&stem, is_import, |it| indices.contains_key(it));
                let to = |target: &String| Load {
                    url: link.url.clone(),
                    rule: link.rule,
                    stem: stem.clone(),
                    target: indices[target.as_str()],
                };
                targets.iter().map(to).collect::<Vec<_>>()
            };
            outline.links.iter().flat_map(load).collect()
        };
        let loads = files.iter().zip(&outlines).map(loads_of).collect();
        Self {
            files,
            outlines,
            loads,
        }
    }

    pub fn bytes(&self) -> usize {
        self.files.iter().map(|it| it.1.len()).sum()
    }

    /// Each load, with the file that it is in.
    pub fn all_loads(&self) -> impl Iterator<Item = (usize, &Load)> {
        let loads = self.loads.iter().enumerate();
        loads.flat_map(|(file, loads)| loads.iter().map(move |load| (file, load)))
    }

    /// One file, and then all that it leads to.
    pub fn loaded_from(&self, entry: usize) -> Vec<File> {
        let mut is_loaded = vec![false; self.files.len()];
        let mut pending = vec![entry];
        while let Some(file) = pending.pop() {
            if !std::mem::replace(&mut is_loaded[file], true) {
                pending.extend(self.loads[file].iter().map(|it| it.target));
            }
        }
        let others = (0..self.files.len()).filter(|it| is_loaded[*it] && *it != entry);
        ([entry].into_iter().chain(others))
            .map(|it| self.files[it].clone())
            .collect()
    }
}
