//! Which top-level statements need which: by the names that they use, and the loads on the way.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::File;
use super::outline::{Outline, Role};
use super::project::Project;

/// A top-level statement, or all of a file that has no tree.
struct Unit {
    file: usize,
    span: Range<usize>,
    kind: Kind,
    /// The members that it defines, or the URL that it loads.
    names: Vec<String>,
    targets: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// It does nothing until something uses its name.
    Definition,
    Use,
    /// A load that hands the members on.
    Forward,
    Effect,
}

pub(super) struct Graph<'p> {
    project: &'p Project,
    /// In the order of evaluation.
    units: Vec<Unit>,
    /// By file: the unit that first loads it.
    loaders: Vec<Option<usize>>,
    definers: FxHashMap<String, Vec<usize>>,
}

impl<'p> Graph<'p> {
    pub fn of(project: &'p Project) -> Self {
        let mut graph = Self {
            project,
            units: Vec::new(),
            loaders: vec![None; project.files.len()],
            definers: FxHashMap::default(),
        };
        let mut pending = units_of(project, 0);
        while let Some(unit) = pending.pop() {
            for &target in unit.targets.iter().rev() {
                if target != 0 && graph.loaders[target].is_none() {
                    graph.loaders[target] = Some(graph.units.len());
                    pending.extend(units_of(project, target));
                }
            }
            graph.units.push(unit);
        }
        let mut prefixes = FxHashSet::from_iter([String::new()]);
        prefixes.extend(project.outlines.iter().flat_map(|it| prefixes_in(it)));
        let definitions = graph.units.iter().enumerate();
        for (index, unit) in definitions.filter(|it| it.1.kind == Kind::Definition) {
            for (name, prefix) in
                (unit.names.iter()).flat_map(|it| prefixes.iter().map(move |prefix| (it, prefix)))
            {
                let (sigil, rest) = name.split_at(usize::from(name.starts_with('$')));
                let definers = graph.definers.entry(format!("{sigil}{prefix}{rest}"));
                definers.or_default().push(index);
            }
        }
        graph
    }

    pub fn len(&self) -> usize {
        self.units.len()
    }

    /// What some units are called, so that they can be found again after other changes.
    pub fn names(&self, units: &[usize]) -> FxHashSet<String> {
        let names = units.iter().flat_map(|it| &self.units[*it].names);
        names.cloned().collect()
    }

    /// The units that do something of their own, and those that have one of `names`.
    pub fn roots(&self, names: &FxHashSet<String>) -> Vec<usize> {
        let is_root =
            |it: &Unit| it.kind == Kind::Effect || it.names.iter().any(|it| names.contains(it));
        (0..self.len())
            .filter(|it| is_root(&self.units[*it]))
            .collect()
    }

    /// The files with nothing but `roots` and all that those need.
    pub fn slice(&self, roots: &[usize]) -> Vec<File> {
        let is_kept = self.needed(roots);
        let files = &self.project.files;
        let (mut is_loaded, mut is_cut) = (vec![false; files.len()], vec![false; files.len()]);
        let mut texts = vec![String::new(); files.len()];
        is_loaded[0] = true;
        for (unit, is_kept) in self.units.iter().zip(is_kept) {
            is_cut[unit.file] |= !is_kept;
            if is_kept {
                texts[unit.file].extend([&files[unit.file].1[unit.span.clone()], "\n"]);
                unit.targets.iter().for_each(|it| is_loaded[*it] = true);
            }
        }
        let file = |(index, text): (usize, String)| match is_cut[index] {
            true => (files[index].0.clone(), text),
            false => files[index].clone(),
        };
        let texts = texts.into_iter().enumerate();
        texts.filter(|it| is_loaded[it.0]).map(file).collect()
    }

    fn needed(&self, roots: &[usize]) -> Vec<bool> {
        let mut is_kept = vec![false; self.len()];
        // Files whose own statements are kept, and files through which members are reached.
        let (mut is_live, mut is_open) = (
            vec![false; self.loaders.len()],
            vec![false; self.loaders.len()],
        );
        let mut provides = vec![false; self.loaders.len()];
        let mut pending = roots.to_vec();
        while !pending.is_empty() {
            while let Some(index) = pending.pop() {
                if !std::mem::replace(&mut is_kept[index], true) {
                    let unit = &self.units[index];
                    is_live[unit.file] |=
                        unit.targets.is_empty() || self.needs(index).next().is_some();
                    provides[unit.file] |= unit.kind == Kind::Definition;
                    provides[unit.file] |= !self.project.outlines[unit.file].is_valid();
                    pending.extend(self.needs(index).flatten().chain(&self.loaders[unit.file]));
                }
            }
            let mut is_settled = false;
            while !std::mem::replace(&mut is_settled, true) {
                for (index, unit) in self.units.iter().enumerate() {
                    let is_forward = unit.kind == Kind::Forward;
                    let is_load = is_forward || unit.kind == Kind::Use;
                    if !is_load
                        || !unit.targets.is_empty() && !unit.targets.iter().any(|it| provides[*it])
                    {
                        continue;
                    }
                    let mut raise = |flag: &mut bool| is_settled &= std::mem::replace(flag, true);
                    if is_forward {
                        raise(&mut provides[unit.file]);
                    }
                    if is_live[unit.file] || is_forward && is_open[unit.file] {
                        unit.targets.iter().for_each(|it| raise(&mut is_open[*it]));
                        pending.extend(Some(index).filter(|it| !is_kept[*it]));
                    }
                }
            }
        }
        is_kept
    }

    /// The definers of each name that a unit uses.
    fn needs(&self, unit: usize) -> impl Iterator<Item = &Vec<usize>> {
        let Unit { file, span, .. } = &self.units[unit];
        let mentions = &self.project.outlines[*file].mentions;
        let names = mentions[between(mentions, span)].iter();
        names.filter_map(|(_, name)| self.definers.get(name))
    }

    /// Shares out the size of each definition, and of all that it needs, among its uses.
    pub fn worth(&self) -> Worth<'p> {
        let mut uses = vec![0; self.len()];
        for definer in (0..self.len()).flat_map(|it| self.needs(it)).flatten() {
            uses[*definer] += 1;
        }
        // What a unit needs mostly comes before it. A second pass takes in most of the rest.
        let mut shares = vec![0_usize; self.len()];
        for (index, unit) in (0..2).flat_map(|_| self.units.iter().enumerate()) {
            let needed = self.needs(index).flatten().filter(|it| **it != index);
            let size = needed.fold(unit.span.len(), |sum, it| sum + shares[*it]);
            shares[index] = size.min(self.project.bytes()) / uses[index].max(1);
        }
        let sums = |outline: &Outline| {
            let mut sums = vec![0];
            for (_, name) in &outline.mentions {
                let definers = self.definers.get(name).into_iter().flatten();
                sums.push(definers.fold(sums[sums.len() - 1], |sum, it| sum + shares[*it]));
            }
            sums
        };
        Worth {
            project: self.project,
            sums: self.project.outlines.iter().map(|it| sums(it)).collect(),
        }
    }
}

pub(super) struct Worth<'p> {
    project: &'p Project,
    /// By file: the shares of all the mentions before each one.
    sums: Vec<Vec<usize>>,
}

impl Worth<'_> {
    /// About how many bytes the project could lose if a stretch of text went.
    pub fn of(&self, file: usize, span: &Range<usize>) -> usize {
        let mentions = between(&self.project.outlines[file].mentions, span);
        let loads = self.project.loads[file]
            .iter()
            .filter(|it| span.contains(&it.url.start));
        let loaded: usize = loads.map(|it| self.project.files[it.target].1.len()).sum();
        span.len() + loaded + self.sums[file][mentions.end] - self.sums[file][mentions.start]
    }
}

fn between(mentions: &[(usize, String)], span: &Range<usize>) -> Range<usize> {
    let before = |offset| mentions.partition_point(|it| it.0 < offset);
    before(span.start)..before(span.end)
}

/// The last comes first.
fn units_of(project: &Project, file: usize) -> Vec<Unit> {
    let outline = &project.outlines[file];
    let unit = |span: Range<usize>, (kind, names)| {
        let loads = project.loads[file]
            .iter()
            .filter(|it| span.contains(&it.url.start));
        Unit {
            file,
            targets: loads.map(|it| it.target).collect(),
            span,
            kind,
            names,
        }
    };
    if !outline.is_valid() {
        return vec![unit(0..outline.text.len(), (Kind::Effect, Vec::new()))];
    }
    let statements = outline.statements().rev();
    statements
        .map(|it| unit(outline.parts[it].span.clone(), classify(outline, it)))
        .collect()
}

fn classify(outline: &Outline, statement: usize) -> (Kind, Vec<String>) {
    let part = &outline.parts[statement];
    if part.is_any(&[Role::Assignment, Role::Mixin, Role::Function]) {
        return (Kind::Definition, vec![outline.name(statement)]);
    }
    if part.is_any(&[Role::Use, Role::Forward, Role::Import])
        && let Some(url) = outline.find(statement, Role::Url)
    {
        let kind = if part.is(Role::Use) {
            Kind::Use
        } else {
            Kind::Forward
        };
        return (kind, vec![outline.text_of(url).to_owned()]);
    }
    // A control rule that only sets variables is their definition.
    let inner = || {
        outline
            .inside(statement)
            .filter(|it| outline.parts[*it].is(Role::Statement))
    };
    let is_silent =
        |it: usize| outline.parts[it].is_any(&[Role::Silent, Role::Assignment, Role::Comment]);
    let assignments = inner().filter(|it| outline.parts[*it].is(Role::Assignment));
    let names: Vec<_> = assignments.map(|it| outline.name(it)).collect();
    match !names.is_empty() && is_silent(statement) && inner().all(is_silent) {
        true => (Kind::Definition, names),
        false => (Kind::Effect, Vec::new()),
    }
}

/// What `@forward … as` puts before names.
fn prefixes_in(outline: &Outline) -> impl Iterator<Item = String> {
    let clauses = outline
        .all(Role::Forward)
        .filter_map(|it| outline.find(it, Role::Namespace));
    clauses.map(|it| outline.name(it))
}
