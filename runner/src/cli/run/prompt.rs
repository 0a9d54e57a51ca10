//! `--interactive`: asks what to do with each failure.

use std::collections::HashMap;

use crate::cli::output;
use crate::corpus::{Mark, Owner, Test};
use crate::report::{Diff, describe, headline};
use crate::run::{Action, Judged, Kind, Status};
use crate::text::printable;

pub(super) struct Prompt<'a> {
    implementation: &'a str,
    /// The keys that were chosen for every later failure of a kind.
    standing: HashMap<(Status, Option<Kind>), String>,
}

impl<'a> Prompt<'a> {
    pub fn new(implementation: &'a str) -> Self {
        Self {
            implementation,
            standing: HashMap::new(),
        }
    }

    /// The keys are those of the official runner.
    fn menu(&self, test: &Test, judged: &Judged) -> Vec<(&'static str, Action, String)> {
        let (name, in_suite) = (
            printable(self.implementation),
            matches!(test, Test::Suite(_)) && !judged.is_done(),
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
            (
                judged.is_done(),
                "R",
                Action::Unmark,
                format!("remove the todo for {name}"),
            ),
            (true, "f", Action::Leave, "leave it failing".into()),
            (true, "X", Action::Stop, "stop asking".into()),
        ];
        let offered = all.into_iter().filter(|it| it.0);
        offered
            .map(|(_, key, action, text)| (key, action, text))
            .collect()
    }

    pub fn ask(&mut self, test: &Test, judged: &Judged) -> Action {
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
