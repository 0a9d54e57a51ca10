//! Programs that are made from other people's: a value is swapped, or two are spliced.

use std::path::PathBuf;

use fastrand::Rng;

use super::expand::Expander;
use super::{Program, Steering, print};
use crate::compare::{Original, entries};
use crate::corpus::{Mode, Request, Selection, Subject, Syntax, Test};
use crate::generate::one_of;
use crate::reference::Language;
use crate::shrink::tokens::spliced;
use crate::shrink::{File, excerpts};
use crate::text::Error;

/// Larger seeds find no more, and take longer to compile and to shrink.
const MAX_BYTES: usize = 8000;
const EXCERPTS_OF_A_PROJECT: usize = 400;
/// What two runs need not agree on.
const UNPREDICTABLE: [&str; 3] = ["random", "unique-id", "unique_id"];

#[derive(Default)]
pub(crate) struct Seeds(Vec<Vec<File>>);

impl Seeds {
    /// Each path holds cases, or else is a project: an entry, or a folder of them.
    pub fn read(paths: &[PathBuf], language: &Language) -> Result<Self, Error> {
        let mut seeds = Vec::new();
        for path in paths {
            let request = Request {
                paths: vec![path.clone()],
                ..Request::default()
            };
            if let Ok(selection) = Selection::load(&request) {
                seeds.extend(
                    selection
                        .tests
                        .iter()
                        .map(of_case)
                        .collect::<Result<Vec<_>, _>>()?
                        .into_iter()
                        .flatten(),
                );
                continue;
            }
            for entry in entries(
                std::slice::from_ref(path),
                &[],
                ".tools/projects".as_ref(),
                false,
                &mut |_| (),
            )? {
                let Original(files) = Original::read(&entry.path, &entry.load_paths, language)?;
                seeds.extend(excerpts(language, files, EXCERPTS_OF_A_PROJECT));
            }
        }
        let is_fit = |files: &Vec<File>| {
            let is_steady = |file: &File| !UNPREDICTABLE.iter().any(|it| file.1.contains(it));
            files.iter().map(|it| it.1.len()).sum::<usize>() <= MAX_BYTES
                && files.iter().all(is_steady)
        };
        seeds.retain(is_fit);
        match paths.first().filter(|_| seeds.is_empty()) {
            Some(path) => Err(Error::file(
                path,
                "there is no stylesheet here that is small enough for a seed",
            )),
            None => Ok(Self(seeds)),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn mutant(
        &self,
        language: &Language,
        rng: &mut Rng,
        steering: &Steering,
    ) -> Option<Program> {
        let (mut files, donor) = (one_of(&self.0, rng)?.clone(), &one_of(&self.0, rng)?[0]);
        let index = rng.u32(..files.len() as u32) as usize;
        let (path, text) = &files[index];
        let (syntax, mut choices) = (Syntax::of_path(path.as_ref()), Vec::new());
        let changed = if rng.u8(..4) == 0 && syntax == Syntax::of_path(donor.0.as_ref()) {
            let is_module = |line: &&str| line.starts_with("@use \"sass:");
            let donated: Vec<_> = donor.1.lines().filter(|it| !is_module(it)).collect();
            format!("{text}\n{}\n", donated.join("\n"))
        } else {
            let place = one_of(&values(language, &files[index])?, rng)?.clone();
            let value = if rng.bool() {
                donor.1[one_of(&values(language, donor)?, rng)?.clone()].to_owned()
            } else {
                let mut expander = Expander::new(rng, steering);
                let value = expander.text_of("anything")?;
                choices = expander.choices;
                value
            };
            spliced(text, place, &value)
        };
        files[index].1 = print::with_modules(&changed, syntax);
        Some(Program { files, choices })
    }
}

fn of_case(test: &Test) -> Result<Option<Vec<File>>, Error> {
    Ok(match test {
        Test::Broken { error, .. } => return Err(error.clone()),
        Test::Suite(case) => String::from_utf8(case.input()?.into_owned())
            .ok()
            .map(|input| {
                [(case.syntax.input_name().to_owned(), input)]
                    .into_iter()
                    .chain(case.other_files())
                    .collect()
            }),
        Test::Case(case, mode) => (*mode == Mode::Sass
            && case.rule_in(*mode) == Subject::stylesheet().rule(*mode))
        .then(|| vec![(case.syntax.input_name().to_owned(), case.input.clone())]),
    })
}

/// Where the operands of a file's expressions are.
fn values(language: &Language, (path, text): &File) -> Option<Vec<std::ops::Range<usize>>> {
    let tree = language.tree(
        Subject::stylesheet().rule(Mode::Sass),
        Syntax::of_path(path.as_ref()),
        text,
    )?;
    let (mut found, mut pending) = (Vec::new(), vec![tree.root()]);
    while let Some(node) = pending.pop() {
        found.extend((node.name() == "SingleExpression").then(|| node.span()));
        pending.extend(node.children());
    }
    Some(found)
}
