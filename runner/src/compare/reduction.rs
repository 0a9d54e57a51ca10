//! Shrinks files while a compiler and its oracle keep disagreeing on them in the same way.

use std::thread;
use std::time::{Duration, Instant};

use super::duel::Compiled;
use super::results::message;
use super::{Contrast, Duel, Standing};
use crate::compiler::{Driver, Failure};
use crate::css::Difference;
use crate::reference::Language;
use crate::run::Kind;
use crate::shrink::{File, Test, shrink_files};
use crate::triage::Complaint;

/// A candidate may loop for ever, so a side gets only this many times as long as it last needed.
const PATIENCE: u32 = 8;
const MIN_PATIENCE: Duration = Duration::from_millis(250);
/// Where a hang is the finding, a slow answer must not pass for one.
const MIN_HANG: Duration = Duration::from_secs(1);
/// Two compilations that each take this long are worth a thread.
const SLOW: Duration = Duration::from_millis(20);

/// Files of this many bytes cost either side little.
const SMALL: usize = 3000;

/// How much of a disagreement must stay.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Sameness {
    /// The message's words, or the two values.
    Exact,
    /// The message but for what it quotes, or the same sort of value in place of the same sort.
    Alike,
    /// The same, or any difference of that kind in the CSS.
    Akin,
}

pub(crate) struct Reduction<'a> {
    pub duel: Duel<'a>,
    pub language: &'a Language,
    /// How far the sameness is relaxed, as the files get small.
    pub loosest: Sameness,
    /// Whether it has the compilers to itself, and so may use two cores and take its time.
    pub is_alone: bool,
    /// Is told of the best files so far, and the number of compilations.
    pub progress: &'a dyn Fn(&[File], usize),
}

pub(crate) struct Reduced {
    pub files: Vec<File>,
    pub contrast: Contrast,
    pub compilations: usize,
}

/// One of the two, and how long it last took on files that were kept.
struct Side<'a> {
    driver: &'a Driver,
    time: Duration,
    /// What it said of the first files, if that was no CSS.
    complaint: Option<Complaint>,
}

struct Keeper<'a> {
    reduction: &'a Reduction<'a>,
    /// The oracle, and the compiler.
    sides: [Side<'a>; 2],
    first: Contrast,
    difference: Option<Difference>,
    sameness: Sameness,
    deadline: Option<Instant>,
    best: Reduced,
}

impl Reduction<'_> {
    /// Reduces files that have not been compiled yet, keeping the `number`th group of differences.
    /// It fails with the reason why there is nothing to reduce.
    pub fn of_entry(
        &self,
        files: Vec<File>,
        number: usize,
        deadline: Option<Instant>,
    ) -> Result<Reduced, String> {
        let timed = |driver| {
            let start = Instant::now();
            (self.duel.compile(driver, &files), start.elapsed())
        };
        let ((expected, oracle_time), (actual, time)) =
            (timed(self.duel.oracle), timed(self.duel.compiler));
        let contrast = self.duel.contrast(expected, actual);
        let failure = contrast
            .expected
            .as_ref()
            .err()
            .or(contrast.actual.as_ref().err());
        if !contrast.standing.is_disagreement() {
            return Err(match (failure, &contrast.actual) {
                (Some(it @ Failure::Error(_)), Err(Failure::Error(_))) => {
                    format!(
                        "neither side compiles it, so they agree. The oracle says:\n{}",
                        message(it)
                    )
                }
                (Some(failure), _) => format!("it could not be compared: {}", message(failure)),
                (None, _) => "the two agree on it, so there is nothing to reduce".to_owned(),
            });
        }
        let groups = contrast.css.groups();
        let difference = groups.get(number - 1).map(|it| it.examples[0].clone());
        if difference.is_none() && number > 1 {
            return Err(format!(
                "there is no difference {number}; it has {}",
                groups.len()
            ));
        }
        Ok(self.run(files, contrast, [oracle_time, time], difference, deadline))
    }

    /// `contrast` is what the two make of `files`, and `times` how long the oracle and the compiler
    /// took. Of differences in the CSS, `difference` is the one to keep.
    pub fn run(
        &self,
        files: Vec<File>,
        contrast: Contrast,
        times: [Duration; 2],
        difference: Option<Difference>,
        deadline: Option<Instant>,
    ) -> Reduced {
        let side = |driver, time, compiled: &Compiled| Side {
            driver,
            time,
            complaint: compiled.as_ref().err().map(Complaint::of),
        };
        let mut keeper = Keeper {
            reduction: self,
            sides: [
                side(self.duel.oracle, times[0], &contrast.expected),
                side(self.duel.compiler, times[1], &contrast.actual),
            ],
            first: contrast.clone(),
            difference,
            deadline,
            sameness: if self.is_alone {
                Sameness::Exact
            } else {
                self.loosest
            },
            best: Reduced {
                files: files.clone(),
                contrast,
                compilations: 0,
            },
        };
        if times[0] + times[1] > SLOW * 10 {
            keeper.leap();
        }
        shrink_files(self.language, keeper.best.files.clone(), &mut keeper);
        keeper.best
    }
}

/// Asks only the side that complains, and keeps a trail of what it still complains of.
struct Scout<'k, 'a> {
    keeper: &'k mut Keeper<'a>,
    side: usize,
    /// Each is much smaller than the one before, but for the last.
    trail: Vec<Vec<File>>,
}

impl Test for Scout<'_, '_> {
    fn holds(&mut self, files: &[File]) -> bool {
        let compiled = self.keeper.compile(self.side, files);
        let Keeper {
            reduction, best, ..
        } = &mut *self.keeper;
        best.compilations += 1;
        (reduction.progress)(self.trail.last().unwrap_or(&best.files), best.compilations);
        let holds = self.keeper.allows(self.side, &compiled);
        if holds {
            if let [.., before, last] = &self.trail[..]
                && bytes(last) * 4 > bytes(before) * 3
            {
                self.trail.pop();
            }
            self.trail.push(files.to_vec());
        }
        holds
    }

    fn is_over(&self) -> bool {
        self.keeper.is_over() || self.trail.last().is_some_and(|it| bytes(it) < SMALL)
    }
}

fn bytes(files: &[File]) -> usize {
    files.iter().map(|it| it.1.len()).sum()
}

impl<'a> Keeper<'a> {
    /// An error comes early, and CSS takes the whole project. So the side that complains is asked
    /// alone for a while, and the other then picks the smallest files on which they still disagree.
    fn leap(&mut self) {
        let (side, other) = if self.sides[1].complaint.is_some() {
            (1, 0)
        } else {
            (0, 1)
        };
        if self.sides[side].complaint.is_none() || self.sides[side].time > self.sides[other].time {
            return;
        }
        let (language, files) = (self.reduction.language, self.best.files.clone());
        let mut scout = Scout {
            keeper: self,
            side,
            trail: Vec::new(),
        };
        shrink_files(language, files, &mut scout);
        let trail = scout.trail;
        trail.iter().rev().find(|files| self.holds(files));
    }

    /// The duel, with the time limit that a side gets for a candidate.
    fn patient(&self, side: usize) -> Duel<'a> {
        let duel = self.reduction.duel;
        let patience = match self.first.standing {
            // A search takes only what outlasts its own limit for a hang.
            Standing::Timeout if !self.reduction.is_alone => duel.patience,
            Standing::Timeout => (self.sides[0].time * PATIENCE).max(MIN_HANG),
            _ => (self.sides[side].time * PATIENCE).max(MIN_PATIENCE),
        };
        let patience = patience.min(duel.patience);
        Duel { patience, ..duel }
    }

    fn compile(&self, side: usize, files: &[File]) -> Compiled {
        self.patient(side).compile(self.sides[side].driver, files)
    }

    /// Whether one side's answer leaves the disagreement possible.
    fn allows(&self, side: usize, compiled: &Compiled) -> bool {
        let is_oracle_at_fault = matches!(self.first.expected, Err(Failure::Crash(_)));
        let is_compiler_broken = matches!(self.first.standing, Standing::Crash | Standing::Timeout);
        match (&self.sides[side].complaint, compiled) {
            _ if side == 1 && is_oracle_at_fault => true,
            // A crash on invalid input is the same crash, whatever is wrong with the input.
            (Some(_), _) if side == 0 && is_compiler_broken => {
                matches!(compiled, Ok(_) | Err(Failure::Error(_)))
            }
            (Some(first), Err(failure)) => {
                first.is_like(&Complaint::of(failure), self.sameness == Sameness::Exact)
            }
            (complaint, compiled) => complaint.is_none() && compiled.is_ok(),
        }
    }

    fn has_the_difference(&self, contrast: &Contrast) -> bool {
        let Some(kept) = &self.difference else {
            return contrast.standing == self.first.standing;
        };
        contrast.css.differences.iter().any(|it| {
            it.kind == kept.kind
                && match self.sameness {
                    Sameness::Exact => {
                        (&it.property, &it.expected, &it.actual)
                            == (&kept.property, &kept.expected, &kept.actual)
                    }
                    Sameness::Alike => it.shape == kept.shape,
                    Sameness::Akin => true,
                }
        })
    }

    /// Both answers with their times, unless the first to come rules the files out.
    fn ask(&mut self, files: &[File]) -> Option<[(Compiled, Duration); 2]> {
        let limits = [0, 1].map(|side| (self.patient(side), self.sides[side].driver));
        let timed = |side: usize| {
            let (start, (duel, driver)) = (Instant::now(), limits[side]);
            (duel.compile(driver, files), start.elapsed())
        };
        let needs_both =
            self.first.kind == Some(Kind::Css) && self.sides.iter().all(|it| it.time > SLOW);
        if needs_both && self.reduction.is_alone {
            self.best.compilations += 2;
            return thread::scope(|scope| {
                let other = thread::Builder::new().spawn_scoped(scope, || timed(0)).ok();
                let actual = timed(1);
                Some([
                    other.map_or_else(|| Some(timed(0)), |it| it.join().ok())?,
                    actual,
                ])
            });
        }
        let cheaper = usize::from(self.sides[1].time < self.sides[0].time);
        self.best.compilations += 1;
        let first = Some(timed(cheaper)).filter(|it| self.allows(cheaper, &it.0))?;
        self.best.compilations += 1;
        let mut both = [first, timed(1 - cheaper)];
        both.swap(0, cheaper);
        Some(both)
    }
}

impl Test for Keeper<'_> {
    fn holds(&mut self, files: &[File]) -> bool {
        let answers = self
            .ask(files)
            .filter(|it| self.allows(0, &it[0].0) && self.allows(1, &it[1].0));
        let mut holds = false;
        if let Some([(expected, oracle_time), (actual, time)]) = answers {
            let contrast = self.reduction.duel.contrast(expected, actual);
            holds = self.has_the_difference(&contrast) && !self.is_over();
            if holds {
                (self.best.files, self.best.contrast) = (files.to_vec(), contrast);
                (self.sides[0].time, self.sides[1].time) = (oracle_time, time);
            }
        }
        (self.reduction.progress)(&self.best.files, self.best.compilations);
        holds
    }

    fn log(&mut self, files: &[File]) -> Option<String> {
        let compiles = |it: &Side| it.complaint.is_none() && !it.driver.abilities.parses_only;
        let side = self.sides.iter().position(compiles)?;
        self.best.compilations += 1;
        Some(self.compile(side, files).ok()?.warnings)
    }

    fn loosen(&mut self) -> bool {
        std::mem::replace(&mut self.sameness, self.reduction.loosest) != self.reduction.loosest
    }

    fn is_over(&self) -> bool {
        self.reduction.duel.is_stopped() || self.deadline.is_some_and(|it| Instant::now() > it)
    }
}
