//! Short inputs that show a change: flipped cases and generated texts, shrunk.

use fastrand::Rng;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::{Difference, Direction, Flip, FlippedCase, Input, Sides};
use crate::corpus::{Mode, Subject};
use crate::generate::Generator;
use crate::grammar::Production;
use crate::reference::Language;
use crate::shrink::shrink;
use crate::spec::Syntax;

/// How many inputs are generated for each part of a changed production.
const PER_PART: usize = 12;
/// How many texts are judged in shrinking one input.
const SHRINKING_STEPS: usize = 1500;

/// Inputs through each part of the changed productions, from the narrowest subject of each, and
/// their near misses.
fn generated(
    language: &Language,
    syntax: Syntax,
    changed: &[&Production],
    seed: u64,
) -> Vec<Input> {
    let grammar = language.grammar();
    let rules = Subject::all()
        .iter()
        .map(|subject| subject.rule(Mode::of(syntax)));
    let mut starts: Vec<_> = rules
        .filter_map(|rule| Some((rule, grammar.reachable([language.start(rule).ok()?]))))
        .collect();
    starts.sort_by_key(|(_, reached)| reached.len());
    let (mut pending, mut inputs) = (changed.to_vec(), Vec::new());
    let mut rng = Rng::with_seed(seed);
    for (rule, reached) in starts {
        let is_reached = |it: &Production| reached.iter().any(|other| other.id == it.id);
        if !pending.iter().any(|it| is_reached(it)) {
            continue;
        }
        let Ok(generator) = Generator::new(language, rule, syntax) else {
            continue;
        };
        let mut texts = Vec::new();
        pending.retain(|production| {
            let mut valid = |id| generator.valid(&[id], PER_PART, &mut rng);
            if !is_reached(production) || valid(production.body.id).is_empty() {
                return true;
            }
            let parts = production.body.descendants();
            texts.extend(parts.flat_map(|part| valid(part.id)));
            false
        });
        // What a new production refuses may have been valid as something else.
        texts.extend(generator.near_misses(&texts, &mut rng));
        inputs.extend(texts.iter().map(|text| Input {
            rule: rule.to_owned(),
            syntax,
            // It can't be seen, and would make two inputs look the same.
            text: text.trim_start_matches('\u{FEFF}').to_owned(),
        }));
    }
    inputs
}

impl Sides<'_> {
    pub(super) fn witnesses(
        &self,
        differences: &[Difference],
        cases: &[FlippedCase],
        seed: u64,
    ) -> Vec<Flip> {
        let jobs = [self.base, self.new].map(|language| Syntax::ALL.map(|it| (language, it)));
        let generate = |(language, syntax): &(&Language, Syntax)| {
            let changed: Vec<_> = (language.grammar().in_force())
                .filter(|it| differences.iter().any(|other| other.name == it.name))
                .collect();
            let inputs = generated(language, *syntax, &changed, seed).into_iter();
            inputs
                .filter_map(|input| self.flip(input).ok()?)
                .collect::<Vec<_>>()
        };
        let generated: Vec<_> = jobs.as_flattened().par_iter().flat_map(generate).collect();
        let flips = cases.iter().map(|case| case.flip.clone()).chain(generated);
        let shrunk = (self.one_for_each_change(flips.collect(), differences))
            .into_par_iter()
            .map(|it| self.shrunk(it, differences));
        self.one_for_each_change(shrunk.collect(), differences)
    }

    /// The shortest inputs that show something that no shorter one does. SCSS is preferred.
    fn one_for_each_change(&self, mut flips: Vec<Flip>, differences: &[Difference]) -> Vec<Flip> {
        flips.sort_by_key(|it| {
            (
                it.change,
                it.input.syntax != Syntax::Scss,
                it.input.text.len(),
            )
        });
        let changes = flips
            .par_iter()
            .map(|it| self.changes_behind(it, differences));
        let mut changes = changes.collect::<Vec<_>>().into_iter();
        let mut shown = FxHashSet::default();
        flips.retain(|flip| {
            let before = shown.len();
            shown.extend((changes.next().into_iter().flatten()).map(|it| (flip.change, it)));
            shown.len() > before
        });
        flips
    }

    /// The changed alternatives that the accepting side uses, and the changed notes that refuse.
    fn changes_behind(&self, flip: &Flip, differences: &[Difference]) -> Vec<String> {
        let Input { rule, syntax, text } = &flip.input;
        let mut changes = Vec::new();
        for (is_new, language) in [(false, self.base), (true, self.new)] {
            let mut used = language.cover(rule, *syntax, text).unwrap_or_default();
            match flip.change {
                Direction::Deprecated | Direction::Undeprecated => break,
                _ if is_new == (flip.change == Direction::Lost) => used.reached.clear(),
                _ => used.refused.clear(),
            }
            let shown = |it: &Difference| it.shown(is_new, language.grammar(), &used);
            changes.extend(differences.iter().flat_map(shown));
        }
        if changes.is_empty() {
            changes.push(flip.refused_by.as_ref().unwrap_or(&flip.message).clone());
        }
        changes
    }

    /// The shortest form that shows the same changes.
    fn shrunk(&self, flip: Flip, differences: &[Difference]) -> Flip {
        let accepting = match flip.change {
            Direction::Lost => self.base,
            _ => self.new,
        };
        let flip_of = |text: &str| {
            let (rule, syntax) = (flip.input.rule.clone(), flip.input.syntax);
            accepting
                .accepts(&rule, syntax, text)
                .ok()
                .filter(|it| *it)?;
            let text = text.to_owned();
            self.flip(Input { rule, syntax, text }).ok()?
        };
        let mut steps = 0..SHRINKING_STEPS;
        let changes = self.changes_behind(&flip, differences);
        let is_same =
            |it: Flip| it.change == flip.change && self.changes_behind(&it, differences) == changes;
        let holds = |text: &str| steps.next().is_some() && flip_of(text).is_some_and(is_same);
        let Input { rule, syntax, text } = &flip.input;
        flip_of(&shrink(accepting, rule, *syntax, text, holds)).unwrap_or_else(|| flip.clone())
    }
}
