//! The inputs of a search: derivations, cases of the corpus, and mutations of both.

use fastrand::Rng;

use crate::compiler::Reference;
use crate::corpus::Test;
use crate::generate::mutate::{Mutation, Mutator};
use crate::generate::one_of;
use crate::generate::{Generator, Target};
use crate::grammar::ConstraintId;
use crate::parser::Node;
use crate::shrink::tokens::spliced;
use crate::spec::ExprId;
use crate::text::Error;

/// Longer inputs find no more, and take longer to shrink.
const MAX_LENGTH: usize = 500;

pub(super) struct Source<'a> {
    pub target: Target,
    pub generator: Generator<'a>,
    mutator: Mutator,
    goals: Vec<ExprId>,
    notes: Vec<ConstraintId>,
    corpus: Vec<&'a str>,
}

impl<'a> Source<'a> {
    pub fn new(
        reference: &'a Reference,
        target: Target,
        corpus: &'a [Test],
    ) -> Result<Self, Error> {
        let language = reference.language()?;
        let generator = target.generator(language)?;
        let seed = |test: &'a Test| match test {
            Test::Case(case, mode) => case.fragment(*mode),
            _ => None,
        };
        let corpus = corpus.iter().filter_map(seed);
        let corpus = corpus
            .filter(|it| it.subject.name == target.subject.name && it.syntax == target.syntax);
        // A long list of keywords gets a smaller share for each, and given documents a larger one.
        let mut goals = Vec::new();
        for goal in generator.reached() {
            let owner = language.grammar().owner(goal.id);
            let share = match (
                language.is_shown(owner.layer),
                owner.body.alternatives().len(),
            ) {
                (true, ..=16) => 8,
                _ => 1,
            };
            goals.extend(std::iter::repeat_n(goal.id, share));
        }
        Ok(Self {
            target,
            mutator: Mutator::new(&generator, &mut Rng::with_seed(0)),
            goals,
            notes: generator.notes().into_iter().collect(),
            corpus: corpus.map(|it| it.text).collect(),
            generator,
        })
    }

    /// How much of a search this source deserves: more, the more grammar it has.
    pub fn weight(&self) -> usize {
        self.goals.len()
    }

    pub fn input(&self, rng: &mut Rng) -> Option<String> {
        let mut text = self.base(rng)?;
        if rng.u8(..6) == 0 {
            text = self.grafted(&text, rng).unwrap_or(text);
        }
        for _ in 0..*one_of(&[0, 0, 1, 1, 1, 2, 3], rng)? {
            let kinds = if rng.bool() {
                &Mutation::NEAR_MISSES[..]
            } else {
                &Mutation::VARIATIONS
            };
            text = self
                .mutator
                .apply(*one_of(kinds, rng)?, &text, rng)
                .unwrap_or(text);
        }
        Some(text).filter(|it| it.len() <= MAX_LENGTH)
    }

    fn base(&self, rng: &mut Rng) -> Option<String> {
        let whim = 0.02 + 0.2 * rng.f32();
        match rng.u8(..10) {
            0 | 1 => one_of(&self.corpus, rng).map(|it| (*it).to_owned()),
            2 => self
                .generator
                .draft_against(*one_of(&self.notes, rng)?, whim, rng),
            _ => self.generator.draft(*one_of(&self.goals, rng)?, whim, rng),
        }
    }

    /// Replaces a node of `text` with one of the same production from another input.
    fn grafted(&self, text: &str, rng: &mut Rng) -> Option<String> {
        let parse = |text| {
            let is_valid = self.generator.accepts(text)?;
            is_valid.then(|| {
                self.generator
                    .language
                    .parse(self.target.rule(), self.target.syntax, text)
                    .ok()
            })?
        };
        let other = self.base(rng)?;
        let (stock, donor) = (parse(text)?.tree, parse(&other)?.tree);
        let (places, scions) = (nodes(stock.root()), nodes(donor.root()));
        let scion = one_of(&scions, rng)?;
        let is_alike = |it: &Node| it.production().id == scion.production().id;
        let places: Vec<_> = places.into_iter().filter(is_alike).collect();
        Some(spliced(text, one_of(&places, rng)?.span(), scion.text()))
    }
}

fn nodes(root: Node) -> Vec<Node> {
    let mut nodes = vec![root];
    let mut next = 0;
    while let Some(node) = nodes.get(next) {
        nodes.extend(node.children());
        next += 1;
    }
    nodes
}
