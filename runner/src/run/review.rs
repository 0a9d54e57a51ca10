//! What becomes of each failure after a run: it is blessed, marked or left.

use super::{Judged, Status, equivalent};
use crate::corpus::{Edits, Mark, Owner, Test};
use crate::text::Error;

#[derive(Clone, Copy)]
pub(crate) enum Action {
    Bless(Owner),
    Mark(Mark),
    /// Takes away the todo of a case that passes.
    Unmark,
    Leave,
    Stop,
}

pub(crate) struct Review<'a> {
    pub implementation: &'a str,
    /// The edition that was asked for, which a blessing is then for.
    pub asked_edition: Option<&'a str>,
    /// The edition that was run.
    pub edition: Option<&'a str>,
    /// Whether each edit is written at once, so that it is kept even if the next prompt gets Ctrl-C.
    pub saves_each: bool,
}

impl Judged {
    /// Whether it passes, though `options.yml` marks it as still to do.
    pub fn is_done(&self) -> bool {
        self.result.status == Status::Fixed && self.result.message.is_some()
    }

    /// What `--bless` does with it. A crash or a hang is never an expectation.
    pub fn blessing(&self) -> Action {
        match self.given {
            _ if self.is_done() => Action::Unmark,
            Some(_) => Action::Bless(Owner::Unchanged),
            None => Action::Leave,
        }
    }
}

impl Review<'_> {
    /// Makes each result what it now would be. Gives the number of changes, and why others failed.
    pub fn carry_out(
        &self,
        tests: &[Test],
        judged: &mut [Judged],
        mut choose: impl FnMut(&Test, &Judged) -> Action,
    ) -> (usize, Vec<Error>) {
        let (mut edits, mut refusals) = (Edits::default(), Edits::default().save());
        let mut decided = Vec::new();
        for (test, judged) in tests.iter().zip(judged) {
            if !judged.result.status.is_failure() && !judged.is_done() || judged.broken.is_some() {
                continue;
            }
            match choose(test, judged) {
                Action::Stop => break,
                action => match self.prepare(action, test, judged, &mut edits) {
                    Ok(status) => decided.extend(status.map(|it| (&mut judged.result, it))),
                    Err(error) => drop(refusals.insert(test.id().to_owned(), error)),
                },
            }
            if self.saves_each {
                refusals.extend(std::mem::take(&mut edits).save());
            }
        }
        refusals.extend(edits.save());
        decided.retain(|(result, _)| !refusals.contains_key(&result.id));
        let changed = decided.len();
        for (result, status) in decided {
            (result.status, result.kind, result.message) = (status, None, None);
            if let (Status::Pass, Some(actual)) = (status, result.actual.take()) {
                result.expected = Some(actual);
            }
        }
        let errors = tests.iter().filter_map(|test| refusals.remove(test.id()));
        (changed, errors.collect())
    }

    /// Gives the status that the case will have after the edit.
    fn prepare(
        &self,
        action: Action,
        test: &Test,
        judged: &Judged,
        edits: &mut Edits,
    ) -> Result<Option<Status>, Error> {
        let name = self.implementation;
        match (action, test, &judged.given) {
            (Action::Bless(_), Test::Case(case, mode), Some(given)) => {
                let has_its_own =
                    |it: &&str| case.expectation(*mode, Some(it)) != case.expectation(*mode, None);
                let edition = self.asked_edition.or(self.edition.filter(has_its_own));
                edits.bless_case(case, *mode, edition, given)?;
            }
            (Action::Bless(owner), Test::Suite(case), Some(given)) => {
                edits.bless_suite_case(case, name, owner, given, equivalent)?;
                // A mark that other cases share stays, and is no reason to refuse the blessing.
                edits.unmark(case, name).ok();
            }
            (Action::Mark(mark), Test::Suite(case), _) => edits.mark(case, mark, name)?,
            (Action::Unmark, Test::Suite(case), _) => edits.unmark(case, name)?,
            _ => return Ok(None),
        }
        Ok(Some(match action {
            Action::Mark(Mark::Todo) => Status::Todo,
            Action::Mark(Mark::Ignore) => Status::Skip,
            _ => Status::Pass,
        }))
    }
}
