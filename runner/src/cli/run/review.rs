//! `--bless` and `--interactive`: what becomes of each failure after a run.

use std::collections::HashMap;

use crate::cli::output;
use crate::corpus::{Edits, Mark, Owner, Test};
use crate::report::{Diff, describe, headline};
use crate::run::{Judged, Kind, Status, equivalent};
use crate::text::{Error, printable};

#[derive(Clone, Copy)]
enum Action {
    Bless(Owner),
    Mark(Mark),
    Leave,
    Stop,
}

pub(super) struct Review<'a> {
    implementation: &'a str,
    edition: Option<&'a str>,
    asks: bool,
    /// The keys that were chosen for every later failure of a kind.
    standing: HashMap<(Status, Option<Kind>), String>,
    edits: Edits,
}

impl<'a> Review<'a> {
    pub fn new(implementation: &'a str, edition: Option<&'a str>, asks: bool) -> Self {
        Self {
            implementation,
            edition,
            asks,
            standing: HashMap::new(),
            edits: Edits::default(),
        }
    }

    /// Deals with each failure, and makes its result what it would now be.
    pub fn carry_out(mut self, tests: &[Test], judged: &mut [Judged]) -> Vec<Error> {
        let (mut errors, mut changed) = (Vec::new(), 0);
        for (test, judged) in tests.iter().zip(judged) {
            let action = match judged.given {
                _ if !judged.result.status.is_failure() || judged.broken.is_some() => continue,
                _ if self.asks => self.ask(test, judged),
                // A crash or a hang is never an expectation.
                None => continue,
                Some(_) => Action::Bless(Owner::Unchanged),
            };
            let status = match self.apply(action, test, judged) {
                _ if matches!(action, Action::Stop) => break,
                Ok(None) => continue,
                Ok(Some(status)) => status,
                Err(error) => {
                    errors.push(error);
                    continue;
                }
            };
            let result = &mut judged.result;
            (result.status, result.kind, changed) = (status, None, changed + 1);
            if let (Status::Pass, Some(actual)) = (status, result.actual.take()) {
                result.expected = Some(actual);
            }
            if self.asks {
                // An answer is kept even if the next prompt gets Ctrl-C.
                errors.extend(std::mem::take(&mut self.edits).save().err());
            }
        }
        errors.extend(self.edits.save().err());
        output::notice(format!("cases rewritten: {changed}"));
        errors
    }

    /// Makes the edit, and gives the status that the case then has.
    fn apply(
        &mut self,
        action: Action,
        test: &Test,
        judged: &Judged,
    ) -> Result<Option<Status>, Error> {
        let (edits, name) = (&mut self.edits, self.implementation);
        match (action, test, &judged.given) {
            (Action::Bless(_), Test::Case(case, mode), Some(given)) => {
                edits.bless_case(case, *mode, self.edition, given)?;
            }
            (Action::Bless(owner), Test::Suite(case), Some(given)) => {
                edits.bless_suite_case(case, name, owner, given, equivalent)?;
            }
            (Action::Mark(mark), Test::Suite(case), _) => edits.mark(case, mark, name)?,
            _ => return Ok(None),
        }
        Ok(Some(match action {
            Action::Mark(Mark::Todo) => Status::Todo,
            Action::Mark(Mark::Ignore) => Status::Skip,
            _ => Status::Pass,
        }))
    }

    /// The keys are those of the official runner.
    fn menu(&self, test: &Test, judged: &Judged) -> Vec<(&'static str, Action, String)> {
        let (name, in_suite) = (
            printable(self.implementation),
            matches!(test, Test::Suite(_)),
        );
        let todo = match judged.result.kind {
            Some(Kind::Warning) => Mark::WarningTodo,
            _ => Mark::Todo,
        };
        let has_outcome = judged.given.is_some();
        let all = [
            (
                has_outcome,
                "O",
                Action::Bless(Owner::Everyone),
                "expect this outcome".into(),
            ),
            (
                has_outcome && in_suite,
                "I",
                Action::Bless(Owner::Implementation),
                format!("expect it of {name} only"),
            ),
            (
                in_suite,
                "T",
                Action::Mark(todo),
                format!("mark as todo for {name}"),
            ),
            (
                in_suite,
                "G",
                Action::Mark(Mark::Ignore),
                format!("ignore for {name}"),
            ),
            (true, "f", Action::Leave, "leave it failing".into()),
            (true, "X", Action::Stop, "stop asking".into()),
        ];
        let offered = all.into_iter().filter(|it| it.0);
        offered
            .map(|(_, key, action, text)| (key, action, text))
            .collect()
    }

    fn ask(&mut self, test: &Test, judged: &Judged) -> Action {
        let (result, menu) = (&judged.result, self.menu(test, judged));
        let chosen = |key: &str| menu.iter().find(|it| it.0 == key).map(|it| it.1);
        let kind = (result.status, result.kind);
        if let Some(action) = self.standing.get(&kind).and_then(|key| chosen(key)) {
            return action;
        }
        let (name, details) = (result.name(), describe(result, Diff::Coloured));
        output::eprint(&format!(
            "\n{}: {}\n{details}\n",
            printable(&name),
            headline(result)
        ));
        loop {
            for (key, _, text) in &menu {
                output::eprint(&format!("  {key}  {text}\n"));
            }
            output::eprint("  t, o, d  show the whole input, the whole outcome, the diff\n");
            output::eprint("Add ! to do the same with every failure of this kind > ");
            let mut line = String::new();
            if !matches!(std::io::stdin().read_line(&mut line), Ok(1..)) {
                return Action::Stop;
            }
            let key = line.trim().trim_end_matches('!');
            if let Some(action) = chosen(key) {
                if line.trim().ends_with('!') {
                    self.standing.insert(kind, key.to_owned());
                }
                return action;
            }
            let outcome = judged.given.as_ref().map(ToString::to_string);
            output::eprint(&match key {
                "t" => format!("{}\n", printable(&result.input)),
                "o" | "e" => format!(
                    "{}\n",
                    printable(&outcome.or(result.message.clone()).unwrap_or_default())
                ),
                "d" => details.clone(),
                _ => "That is not one of the choices.\n".to_owned(),
            });
        }
    }
}
