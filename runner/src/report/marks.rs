//! How a case did, as the dashboard tells it: a baseline excuses nothing, and wording stands apart.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::corpus::Mode;
use crate::run::{CaseResult, Corpus, Kind, Status};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Mark {
    Pass,
    /// Only the text of an error or a warning differs.
    Wording,
    Fail,
    Crash,
    Timeout,
    Error,
    Todo,
    Skip,
    NotRun,
    /// It does as Dart Sass does, where that departs from the spec.
    Erratum,
}

/// How a mark is stored and shown.
#[derive(Clone, Copy, Serialize)]
pub(crate) struct Look {
    pub mark: Mark,
    pub letter: char,
    pub glyph: char,
    pub label: &'static str,
}

impl Mark {
    /// In the order of the variants.
    pub const LOOKS: [Look; 10] = [
        Self::Pass.looks('p', '✓', "pass"),
        Self::Wording.looks('w', '≈', "other wording"),
        Self::Fail.looks('f', '✕', "fail"),
        Self::Crash.looks('c', '!', "crash"),
        Self::Timeout.looks('t', '◷', "timeout"),
        Self::Error.looks('e', '?', "no verdict"),
        Self::Todo.looks('d', '…', "to do"),
        Self::Skip.looks('s', '–', "skipped"),
        Self::NotRun.looks('n', '∅', "not run"),
        Self::Erratum.looks('x', '†', "erratum"),
    ];

    const fn looks(self, letter: char, glyph: char, label: &'static str) -> Look {
        Look {
            mark: self,
            letter,
            glyph,
            label,
        }
    }

    pub fn look(self) -> Look {
        Self::LOOKS[self as usize]
    }

    pub fn of(result: Option<&CaseResult>) -> Self {
        let Some(result) = result else {
            return Self::NotRun;
        };
        match result.bare_status() {
            _ if result.erratum().is_some() => Self::Erratum,
            Status::Pass | Status::Fixed => Self::Pass,
            Status::Fail if result.kind.is_some_and(Kind::is_wording) => Self::Wording,
            Status::Fail | Status::KnownFailure => Self::Fail,
            Status::Crash => Self::Crash,
            Status::Timeout => Self::Timeout,
            Status::Error => Self::Error,
            Status::Todo => Self::Todo,
            Status::Skip => Self::Skip,
        }
    }

    /// Whether it counts as a pass, wording aside. None if it does not count at all.
    pub fn passes(self) -> Option<bool> {
        match self {
            Self::Skip | Self::NotRun | Self::Erratum => None,
            mark => Some(matches!(mark, Self::Pass | Self::Wording)),
        }
    }
}

/// Each run of marks as its length, if above one, and its letter: `120pf3p`.
pub(super) fn pack(marks: &[Mark]) -> String {
    let spell = |run: &[Mark]| match run.len() {
        1 => run[0].look().letter.to_string(),
        length => format!("{length}{}", run[0].look().letter),
    };
    marks.chunk_by(|a, b| a == b).map(spell).collect()
}

/// The marks of a packed text, provided that there are exactly `count` of them.
pub(super) fn unpack(packed: &str, count: usize) -> Option<Vec<Mark>> {
    let mut marks = Vec::with_capacity(count);
    for run in packed.split_inclusive(|c: char| !c.is_ascii_digit()) {
        let find = |look: &Look| Some((look.mark, run.strip_suffix(look.letter)?));
        let (mark, digits) = Mark::LOOKS.iter().find_map(find)?;
        let length = if digits.is_empty() {
            1
        } else {
            digits.parse().ok()?
        };
        if length > count - marks.len() {
            return None;
        }
        marks.resize(marks.len() + length, mark);
    }
    (marks.len() == count).then_some(marks)
}

/// The sets of cases that are never added together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Group {
    Sass,
    Css,
    Official,
}

impl Group {
    pub const ALL: [Self; 3] = [Self::Sass, Self::Css, Self::Official];

    pub fn of(case: &CaseResult) -> Self {
        match (case.corpus, case.mode) {
            (Corpus::Official, _) => Self::Official,
            (_, Mode::Sass) => Self::Sass,
            (_, Mode::Css) => Self::Css,
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Sass => "Our corpus, Sass mode",
            Self::Css => "Our corpus, CSS mode",
            Self::Official => "Official suite",
        }
    }
}

/// How many cases have each mark.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Tally(pub BTreeMap<Mark, u32>);

impl Tally {
    pub fn add(&mut self, mark: Mark) {
        *self.0.entry(mark).or_default() += 1;
    }

    /// The percentage that passes, wording aside.
    pub fn rate(&self) -> Option<f64> {
        self.share(|mark| mark.passes() == Some(true))
    }

    /// The percentage that passes, with the wording of its messages.
    pub fn strict_rate(&self) -> Option<f64> {
        self.share(|mark| mark == Mark::Pass)
    }

    /// Rounded down, so that 100 means all.
    fn share(&self, is_wanted: impl Fn(Mark) -> bool) -> Option<f64> {
        let sum = |is_in: &dyn Fn(Mark) -> bool| -> u64 {
            let counts = self.0.iter().filter(|(mark, _)| is_in(**mark));
            counts.map(|(_, count)| u64::from(*count)).sum()
        };
        let per_mille = (sum(&is_wanted) * 1000).checked_div(sum(&|it| it.passes().is_some()))?;
        Some(per_mille as f64 / 10.0)
    }
}

impl FromIterator<Mark> for Tally {
    fn from_iter<I: IntoIterator<Item = Mark>>(marks: I) -> Self {
        let mut tally = Self::default();
        marks.into_iter().for_each(|mark| tally.add(mark));
        tally
    }
}

/// A number with commas between its thousands.
pub(super) fn grouped(number: usize) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// A rate as people read it.
pub(super) fn percent(rate: Option<f64>) -> Option<String> {
    rate.map(|rate| {
        if rate == 100.0 {
            "100%".to_owned()
        } else {
            format!("{rate:.1}%")
        }
    })
}

#[cfg(test)]
mod tests {
    use super::{Mark, Tally, pack, unpack};

    #[test]
    fn marks_pack_and_unpack() {
        let mut marks = vec![Mark::Pass; 11];
        marks.extend(Mark::LOOKS.map(|look| look.mark));
        assert_eq!(pack(&marks), "12pwfctedsnx");
        assert_eq!(unpack("12pwfctedsnx", 21), Some(marks));
        for damaged in ["2p", "4p", "2p1", "2pé", "99999999999999999999999p"] {
            assert_eq!(unpack(damaged, 3), None, "{damaged}");
        }
    }

    #[test]
    fn a_rate_leaves_out_what_did_not_run_and_never_rounds_up() {
        let tally = Tally(
            [
                (Mark::Pass, 9000),
                (Mark::Wording, 999),
                (Mark::Crash, 1),
                (Mark::Skip, 500),
            ]
            .into(),
        );
        assert_eq!(
            (tally.rate(), tally.strict_rate()),
            (Some(99.9), Some(90.0))
        );
        assert_eq!(Tally::from_iter([Mark::Skip, Mark::NotRun]).rate(), None);
    }
}
