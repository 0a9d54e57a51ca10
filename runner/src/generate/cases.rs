//! Files of cases that cover a grammar: valid inputs, near misses and variations.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};

use fastrand::Rng;
use rayon::prelude::*;

use super::case_text::{Generated, heading};
use super::generator::whim;
use super::mutate::{Mutation, Mutator};
use super::one_of;
use super::target::syntax_name;
use super::{Generator, Target};
use crate::corpus::{Mode, Start};
use crate::grammar::{ConstraintId, Production};
use crate::parser::Coverage;
use crate::reference::Language;
use crate::spec::{Expr, ExprId, Syntax};
use crate::text::{self, Error};

/// How many drafts are tried for what no valid input shows.
const ATTEMPTS: usize = 150;
const HEADER: &str =
    "# Written by `sass-conform generate`. The outcomes are the reference parser's.\n";
const NEEDS: &str = "# They hold with ";

pub(crate) struct CaseFile {
    /// Within the folder of generated cases.
    pub path: PathBuf,
    pub text: String,
    pub count: usize,
}

impl CaseFile {
    /// Records the flags that choose the language in which the outcomes hold.
    pub fn say_it_needs(&mut self, flags: &str) {
        if !flags.is_empty() {
            let line = text::printable(flags).replace('\n', " ");
            (self.text).insert_str(HEADER.len(), &format!("{NEEDS}{line}\n"));
        }
    }

    /// The flags that a file of an earlier run says that it needs.
    pub fn needs(path: &Path) -> Option<String> {
        let text = text::read_normalized(path).ok()?;
        let rest = text.strip_prefix(HEADER)?.strip_prefix(NEEDS)?;
        Some(rest.lines().next()?.to_owned())
    }

    /// Refuses to replace a file that an earlier run did not write.
    pub fn check_replaceable(path: &Path) -> Result<(), Error> {
        match path.is_file() && !text::read_normalized(path)?.starts_with(HEADER) {
            true => Err(Error::file(
                path,
                "`generate` did not write this file, and won't replace it",
            )),
            false => Ok(()),
        }
    }
}

/// What the cases so far show in one syntax. A later subject adds only what is new.
#[derive(Default)]
struct Shown {
    coverage: Coverage,
    pairs: HashSet<[ExprId; 2]>,
    broken: HashSet<ConstraintId>,
}

/// The cases of one subject or rule, in one syntax.
struct Author<'a> {
    start: Start,
    syntax: Syntax,
    generator: Generator<'a>,
    mutator: Mutator,
    rng: Rng,
    inputs: HashSet<String>,
    /// How many cases have each name so far.
    names: HashMap<String, usize>,
    /// The cases of each file.
    files: BTreeMap<&'static str, Vec<String>>,
}

/// With documents laid over the spec, the cases are about the productions of those.
pub(crate) fn case_files(
    language: &Language,
    targets: &[Target],
    seed: u64,
) -> Result<Vec<CaseFile>, Error> {
    let of_syntax = |syntax: &Syntax| {
        let targets = targets.iter().filter(|it| it.syntax == *syntax);
        let authors =
            targets.map(|it| Author::new(language, Start::Subject(it.subject), it.syntax, seed));
        let mut authors = authors.collect::<Result<Vec<_>, _>>()?;
        // The smallest subject that has a production gives its shortest cases.
        authors.sort_by_cached_key(|it| it.generator.reached().count());
        let mut shown = Shown::default();
        Ok(authors
            .into_iter()
            .flat_map(|it| it.write(&mut shown))
            .collect())
    };
    let files: Result<Vec<Vec<_>>, Error> = Syntax::ALL.par_iter().map(of_syntax).collect();
    Ok(files?.into_iter().flatten().collect())
}

/// For a grammar that no subject leads to. Cases start from each production that no earlier one uses.
pub(crate) fn rule_case_files(language: &Language, seed: u64) -> Result<Vec<CaseFile>, Error> {
    let grammar = language.grammar();
    let (mut files, mut shown, mut used) = (Vec::new(), Shown::default(), HashSet::new());
    for production in grammar.in_force().filter(|it| language.is_shown(it.layer)) {
        if !used.contains(&production.id) {
            used.extend(grammar.reachable([production.id]).iter().map(|it| it.id));
            let start = Start::Rule(production.name.clone());
            files.extend(Author::new(language, start, Syntax::Scss, seed)?.write(&mut shown));
        }
    }
    Ok(files)
}

/// A production's name, as a part of the name of a case or a file.
fn slug(name: &str) -> String {
    let words = name.split(|it: char| !it.is_ascii_alphanumeric());
    words
        .filter(|it| !it.is_empty())
        .collect::<Vec<_>>()
        .join("-")
}

impl<'a> Author<'a> {
    fn new(language: &'a Language, start: Start, syntax: Syntax, seed: u64) -> Result<Self, Error> {
        let generator = Generator::new(language, start.rule(Mode::of(syntax)), syntax)?;
        let mut rng = Rng::with_seed(seed);
        Ok(Self {
            start,
            syntax,
            mutator: Mutator::new(&generator, &mut rng),
            generator,
            rng,
            inputs: HashSet::new(),
            names: HashMap::new(),
            files: BTreeMap::new(),
        })
    }

    fn write(mut self, shown: &mut Shown) -> Vec<CaseFile> {
        let valid = self.alternatives(shown);
        self.pairs(shown);
        self.broken_notes(shown);
        for (about, input) in valid {
            self.mutations("near-misses", &Mutation::NEAR_MISSES, about, &input);
            self.mutations("variations", &Mutation::VARIATIONS, about, &input);
        }
        let folder = match &self.start {
            Start::Subject(subject) => PathBuf::from(&subject.name),
            Start::Rule(rule) => slug(rule).into(),
        };
        let file = |(kind, cases): (_, Vec<String>)| CaseFile {
            path: folder.join(format!("{}-{kind}.yaml", syntax_name(self.syntax))),
            text: [HEADER, &heading(&self.start, self.syntax), &cases.concat()].concat(),
            count: cases.len(),
        };
        self.files.into_iter().map(file).collect()
    }

    /// The production that an expression is in, if cases are wanted for it.
    fn owner(&self, expr: ExprId) -> Option<&'a Production> {
        let language = self.generator.language;
        Some(language.grammar().owner(expr)).filter(|it| language.is_shown(it.layer))
    }

    /// Covers each alternative, then each optional part, and gives the valid inputs.
    fn alternatives(&mut self, shown: &mut Shown) -> Vec<(&'a Production, String)> {
        let mut valid = Vec::new();
        let direct = |it: &&Expr| self.generator.depth(it).is_some();
        let parts: Vec<_> = self.generator.reached().filter(direct).collect();
        for goal in self.generator.alternatives().into_iter().chain(parts) {
            let Some(about) = self
                .owner(goal.id)
                .filter(|_| !shown.coverage.reached.contains(&goal.id))
            else {
                continue;
            };
            let input = self.generator.valid(&[goal.id], 1, &mut self.rng).pop();
            let (file, input) = match input {
                Some(input) => ("valid", Some(input)),
                None => ("notes", self.reaching(goal.id)),
            };
            if let Some(input) = input {
                shown.coverage.merge(&self.generator.cover(&input));
                self.add(file, about, "alternative", &input);
                valid.extend((file == "valid").then_some((about, input)));
            }
        }
        valid
    }

    /// An input, valid or not, in which a note's pattern matches through `goal`.
    fn reaching(&mut self, goal: ExprId) -> Option<String> {
        let drafts = (0..ATTEMPTS).map(|it| self.generator.draft(goal, whim(it), &mut self.rng));
        drafts
            .flatten()
            .find(|it| self.generator.passes(it, &[goal]))
    }

    /// Covers each alternative of a production at each place that names the production.
    fn pairs(&mut self, shown: &mut Shown) {
        let grammar = self.generator.language.grammar();
        for name in self.generator.reached().collect::<Vec<_>>() {
            let named = grammar
                .target(name)
                .filter(|_| self.generator.depth(name).is_some());
            let Some(branches @ [_, _, ..]) = named.map(|it| it.body.alternatives()) else {
                continue;
            };
            for branch in branches {
                let pair = [name.id, branch.id];
                if let Some(about) = self.owner(name.id).or(self.owner(branch.id))
                    && !shown.pairs.contains(&pair)
                    && let Some(input) = self.generator.valid(&pair, 1, &mut self.rng).pop()
                {
                    shown.pairs.insert(pair);
                    self.add("valid", about, "part", &input);
                }
            }
        }
    }

    /// For each note, an input that is rejected and that the note has a hand in rejecting.
    fn broken_notes(&mut self, shown: &mut Shown) {
        let grammar = self.generator.language.grammar();
        for note in self.generator.notes() {
            let Some(about) = self
                .owner(grammar[note].targets[0])
                .filter(|_| !shown.broken.contains(&note))
            else {
                continue;
            };
            let Self {
                generator,
                mutator,
                rng,
                ..
            } = self;
            let draft = |attempt| {
                let draft = generator.draft_against(note, whim(attempt), rng)?;
                match attempt < ATTEMPTS / 3 {
                    true => Some(draft),
                    false => mutator.apply(*one_of(&Mutation::NEAR_MISSES, rng)?, &draft, rng),
                }
            };
            let breaks = |it: &String| {
                generator.accepts(it) == Some(false) && generator.cover(it).refused.contains(&note)
            };
            if let Some(input) = (0..ATTEMPTS).filter_map(draft).find(breaks) {
                shown.broken.insert(note);
                self.add("notes", about, grammar[note].kind.name(), &input);
            }
        }
    }

    fn mutations(
        &mut self,
        file: &'static str,
        mutations: &[Mutation],
        about: &Production,
        input: &str,
    ) {
        for mutation in mutations {
            if let Some(changed) = self.mutator.apply(*mutation, input, &mut self.rng) {
                self.add(file, about, mutation.name(), &changed);
            }
        }
    }

    fn add(&mut self, file: &'static str, about: &Production, purpose: &str, input: &str) {
        if !self.inputs.insert(input.to_owned()) {
            return;
        }
        let name = slug(&format!("{} {purpose}", about.name));
        let number = self.names.entry(name.clone()).or_default();
        *number += 1;
        let case = Generated {
            name: format!("{name}-{number}"),
            about: &about.name,
            input,
            output: None,
        };
        if let Some(case) = case.to_yaml(self.generator.language, &self.start, self.syntax) {
            self.files.entry(file).or_default().push(case);
        }
    }
}
