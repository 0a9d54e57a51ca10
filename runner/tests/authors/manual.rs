//! The walk through `docs/proposals.md`, with its own draft and commands.

use super::Desk;

const MANUAL: &str = include_str!("../../../docs/proposals.md");

/// The text of each fence that opens with `opening` and closes with as many backticks.
fn fences(opening: &str) -> Vec<String> {
    let closing = format!("\n{}\n", opening.trim_end_matches(char::is_alphabetic));
    let manual = MANUAL.replace("\r\n", "\n");
    let starts = manual
        .split(&format!("\n{opening}\n"))
        .skip(1)
        .map(str::to_owned)
        .collect::<Vec<_>>();
    let text = |rest: &String| rest.split_once(&closing).unwrap().0.to_owned() + "\n";
    starts.iter().map(text).collect()
}

/// Runs a `console` fence. What it shows must be printed, but for the bundled spec's line numbers.
fn assert_shown(desk: &Desk, session: &str) {
    let plain = |text: &str| {
        let line_number = regex::Regex::new(r"(spec/[a-z-]+\.md):\d+").unwrap();
        line_number.replace_all(text, "$1").into_owned()
    };
    for step in session.split("$ sass-conform ").skip(1) {
        let (line, shown) = step.split_once('\n').unwrap();
        let run = desk.run(line);
        let printed = plain(&(run.stderr + &run.stdout));
        for part in plain(shown).split('…') {
            assert!(
                printed.contains(part.trim()),
                "`{line}` printed:\n{printed}\nand not:\n{part}"
            );
        }
    }
}

#[test]
fn each_step_prints_what_the_manual_shows() {
    let [draft, addition] = &fences("````md")[..] else {
        panic!("the manual has a draft and an addition to it");
    };
    let spelled = draft.replace("Expresion", "Expression");
    let finished = format!("{spelled}\n{addition}");
    let drafts = [draft, &spelled]
        .into_iter()
        .chain(std::iter::repeat(&finished));
    let sessions = fences("```console");
    assert!(sessions.len() > 2);
    for (draft, session) in drafts.zip(&sessions) {
        assert_shown(&Desk::with(&[("unless.md", draft)]), session);
    }
}
