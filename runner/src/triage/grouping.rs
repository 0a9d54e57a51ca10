//! Gives each failure one group: by a crash's place, by features, by symptom, or by folder.

use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;

use super::catalogue::Id;
use super::evidence::{Case, Evidence};
use super::search::{SURE, Search};
use super::symptom::{self, Class, Symptom};

/// Fewer failures than this make no group by their message or by their folder alone.
const MIN_SHARED: usize = 4;
/// The most parts of an id that name a folder.
const FOLDER_DEPTH: usize = 3;

pub(super) struct Group<'e> {
    pub basis: Basis<'e>,
    /// What all of its cases have, and few others.
    pub features: Vec<Id>,
    /// The share of the cases with those features that fail this way.
    pub precision: f64,
    pub members: Vec<usize>,
}

pub(super) enum Basis<'e> {
    Symptom(&'e Symptom),
    Folder(&'e str),
}

pub(super) fn group<'e>(evidence: &'e Evidence) -> Vec<Group<'e>> {
    let failing = |index: &usize| evidence.cases[*index].class().is_some();
    let mut left: BTreeSet<_> = (0..evidence.cases.len()).filter(failing).collect();
    let mut groups = by_place_of_crash(evidence, &mut left);
    let found = by_features(evidence, &left);
    let found = merge(assign(found, evidence, &mut left), evidence);
    groups.extend(widen(found, evidence, &mut left));
    groups.extend(by_symptom(evidence, &mut left));
    let (wording, others) = left.iter().partition(|it| evidence.cases[**it].is_right());
    groups.extend(
        [others, wording]
            .into_iter()
            .flat_map(|it| by_folder(evidence, it)),
    );
    groups
}

impl<'e> Group<'e> {
    fn new(basis: Basis<'e>, members: Vec<usize>) -> Self {
        Self {
            basis,
            features: Vec::new(),
            precision: 0.0,
            members,
        }
    }

    pub fn class(&self) -> Option<Class> {
        match self.basis {
            Basis::Symptom(symptom) => Some(symptom.class),
            Basis::Folder(_) => None,
        }
    }

    pub fn is_grave(&self) -> bool {
        matches!(self.class(), Some(Class::Crash | Class::Hang))
    }
}

/// The failures that have each symptom, among the first `depth` of their own.
fn with_each<'e>(
    evidence: &'e Evidence,
    failures: &BTreeSet<usize>,
    depth: usize,
) -> BTreeMap<&'e Symptom, Vec<usize>> {
    let mut found = BTreeMap::<_, Vec<_>>::new();
    for &index in failures {
        for symptom in evidence.cases[index].symptoms.iter().take(depth) {
            found.entry(symptom).or_default().push(index);
        }
    }
    found
}

/// One place in the compiler is one cause, whatever leads there.
fn by_place_of_crash<'e>(evidence: &'e Evidence, left: &mut BTreeSet<usize>) -> Vec<Group<'e>> {
    let mut groups = Vec::new();
    for (symptom, members) in with_each(evidence, left, 1) {
        if symptom.class != Class::Crash || symptom::crash_place(&symptom.detail).is_none() {
            continue;
        }
        left.retain(|it| members.binary_search(it).is_err());
        let guess = Search::new(evidence, symptom, members.clone()).best();
        let mut group = Group::new(Basis::Symptom(symptom), members);
        if let Some(guess) =
            guess.filter(|it| it.failures as f64 >= SURE * group.members.len() as f64)
        {
            (group.features, group.precision) = (guess.features, guess.precision);
        }
        groups.push(group);
    }
    groups
}

/// Takes the best guess of any symptom, sets its failures aside, and goes on.
fn by_features<'e>(evidence: &'e Evidence, failures: &BTreeSet<usize>) -> Vec<Group<'e>> {
    let is_worth_it = |(symptom, failures): &(&Symptom, Vec<usize>)| {
        !symptom.is_spelling()
            && failures.len() > 1
            && failures.iter().any(|it| !evidence.cases[*it].is_right())
    };
    let symptoms = with_each(evidence, failures, usize::MAX)
        .into_par_iter()
        .filter(is_worth_it);
    let searches = symptoms.map(|(symptom, failures)| Search::new(evidence, symptom, failures));
    let mut searches: Vec<_> = searches.map(|it| (it.best(), it)).collect();
    let (mut groups, mut is_taken) = (Vec::new(), vec![false; evidence.cases.len()]);
    loop {
        let found = searches
            .iter_mut()
            .filter_map(|it| Some((it.0.as_ref()?.score, it)));
        let Some((_, (best, search))) = found.max_by(|a, b| a.0.total_cmp(&b.0)) else {
            return groups;
        };
        // Scores mostly fall as failures are taken, so only the leader's is brought up to date.
        let before = search.failures.len();
        search.failures.retain(|it| !is_taken[*it]);
        if search.failures.len() < before {
            *best = search.best();
        } else if let Some(guess) = best {
            let members = search.having(&search.failures, &guess.features);
            members.iter().for_each(|it| is_taken[*it] = true);
            groups.push(Group {
                basis: Basis::Symptom(search.symptom),
                features: guess.features.clone(),
                precision: guess.precision,
                members,
            });
        }
    }
}

/// A failure may fit several groups. It goes to the one whose feature its error marks, then to one
/// where its symptom is usual, and then to the one that was found first.
fn assign<'e>(
    mut groups: Vec<Group<'e>>,
    evidence: &Evidence,
    left: &mut BTreeSet<usize>,
) -> Vec<Group<'e>> {
    let exact = |case: &'_ Case<'_>| {
        let mut symptoms = case.symptoms.iter();
        symptoms.find(|it| it.class != Class::ErrorText).cloned()
    };
    let usual = |group: &mut Group| {
        let mut counts = BTreeMap::<_, usize>::new();
        let members = std::mem::take(&mut group.members);
        for index in &members {
            *counts.entry(exact(&evidence.cases[*index])).or_default() += 1;
        }
        counts.retain(|_, count| *count * 10 >= members.len());
        counts
    };
    let usual: Vec<_> = groups.iter_mut().map(usual).collect();
    left.retain(|&index| {
        let (case, symptom) = (&evidence.cases[index], exact(&evidence.cases[index]));
        let fit = |(order, group): (usize, &Group)| {
            let Basis::Symptom(own) = group.basis else {
                return None;
            };
            if !case.has(&group.features) || case.symptoms[0].is_spelling() {
                return None;
            }
            let is_usual = usual[order].contains_key(&symptom);
            let is_akin = group.precision >= SURE && case.class() == Some(own.class);
            let is_marked = case.marked.is_some_and(|it| group.features.contains(&it));
            let fits =
                is_usual || case.symptoms.contains(own) || (is_akin && own.class != Class::Error);
            fits.then_some((!is_usual, !is_marked, order))
        };
        let best = groups.iter().enumerate().filter_map(fit).min();
        best.map(|(.., order)| groups[order].members.push(index))
            .is_none()
    });
    // A group that has lost its cases to better ones explains nothing.
    let is_sound = |it: &Group| it.members.iter().any(|it| !evidence.cases[*it].is_right());
    let (sound, emptied): (Vec<_>, Vec<_>) = groups.into_iter().partition(is_sound);
    left.extend(emptied.into_iter().flat_map(|it| it.members));
    sound
}

/// The symptoms of one feature are one cause if they are alike, or if it hardly ever works.
fn merge<'e>(groups: Vec<Group<'e>>, evidence: &Evidence) -> Vec<Group<'e>> {
    let right = evidence.such_that(|it| it.is_valid && it.is_right());
    let mut merged: Vec<Group> = Vec::new();
    for group in groups {
        let is_same = |other: &&mut Group| {
            let never_works = || 4 * evidence.count(&right, &other.features) <= other.members.len();
            let is_alike = other.class() == group.class() && group.class() != Some(Class::Error);
            other.features == group.features
                && (is_alike || !other.is_grave() && !group.is_grave() && never_works())
        };
        match merged.iter_mut().find(is_same) {
            Some(other) => other.members.extend(group.members),
            None => merged.push(group),
        }
    }
    merged
}

/// Doubtful groups with one symptom and a feature in common are one fault in that feature. What else
/// each of them has is only what its cases happen to be tested with.
fn widen<'e>(
    groups: Vec<Group<'e>>,
    evidence: &Evidence,
    left: &mut BTreeSet<usize>,
) -> Vec<Group<'e>> {
    let doubtful = |group: &Group<'e>| match group.basis {
        Basis::Symptom(symptom)
            if !symptom.detail.is_empty()
                && (group.precision < SURE || group.members.len() < MIN_SHARED) =>
        {
            Some(symptom)
        }
        _ => None,
    };
    let mut widened: Vec<Group> = Vec::new();
    for group in groups {
        let symptom = doubtful(&group);
        let is_shared = |it: &Id| group.features.contains(it);
        let is_akin = |other: &&mut Group<'e>| {
            doubtful(other) == symptom && other.features.iter().any(is_shared)
        };
        let Some((other, symptom)) = widened.iter_mut().find(is_akin).zip(symptom) else {
            widened.push(group);
            continue;
        };
        other.features.retain(is_shared);
        other.members.extend(group.members);
        let fits = |it: &usize| {
            evidence.cases[*it].has(&other.features)
                && evidence.cases[*it].symptoms.contains(symptom)
        };
        let strays: Vec<_> = left.extract_if(.., fits).collect();
        other.members.extend(strays);
        other.precision = 0.0;
    }
    widened
}

/// A message that no feature explains still leads to one place in the compiler.
fn by_symptom<'e>(evidence: &'e Evidence, left: &mut BTreeSet<usize>) -> Vec<Group<'e>> {
    let mut groups = Vec::new();
    for (symptom, members) in with_each(evidence, left, 1) {
        let is_telling = match symptom.class {
            Class::Crash | Class::Hang | Class::Warning => true,
            Class::Css => symptom.is_spelling(),
            _ => !symptom.detail.is_empty() && members.len() >= MIN_SHARED,
        };
        if is_telling {
            left.retain(|it| members.binary_search(it).is_err());
            groups.push(Group::new(Basis::Symptom(symptom), members));
        }
    }
    groups
}

/// A folder with few failures gives them to the one above it.
fn by_folder<'e>(evidence: &'e Evidence, mut left: Vec<usize>) -> Vec<Group<'e>> {
    let mut groups = Vec::new();
    for depth in (1..=FOLDER_DEPTH).rev() {
        let mut folders = BTreeMap::<_, Vec<_>>::new();
        for index in std::mem::take(&mut left) {
            let id = &evidence.cases[index].result.id;
            let end = id.match_indices('/').take(depth).last();
            let folder = &id[..end.map_or(id.len(), |(at, _)| at)];
            folders.entry(folder).or_default().push(index);
        }
        for (folder, members) in folders {
            match depth == 1 || members.len() >= MIN_SHARED && folder.split('/').count() == depth {
                true => groups.push(Group::new(Basis::Folder(folder), members)),
                false => left.extend(members),
            }
        }
    }
    groups
}
