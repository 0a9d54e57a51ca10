//! A search against an oracle: makes programs, and shrinks and groups those on which the two disagree.

use std::collections::BTreeSet;
use std::hash::BuildHasher;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use fastrand::Rng;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::backlog::{Backlog, Suspect};
use super::fault::Fault;
use super::{Finding, Known, Limits, Report, Tally};
use crate::compare::{Contrast, Duel, Reduction, Sameness, Standing, as_archive};
use crate::compiler::{Failure, interrupted, lock};
use crate::corpus::Syntax;
use crate::features::{self, Builtin, Kind};
use crate::generate::Seeds;
use crate::generate::programs::{Program, Steering};
use crate::reference::Language;
use crate::run::{Identity, in_parallel};
use crate::shrink::File;

/// How long one disagreement is shrunk, at most.
const SHRINKING: Duration = Duration::from_secs(15);
/// A program that hangs costs this long, and one that works takes a thousandth of it.
const PATIENCE: Duration = Duration::from_secs(2);
/// After this many drafts in a row with nothing new, the seeds have no more to give.
const MAX_STALE: usize = 10_000;

pub(crate) struct Campaign<'a> {
    pub duel: Duel<'a>,
    pub language: &'a Language,
    pub seeds: &'a Seeds,
    pub known: &'a Known,
    pub seed: u64,
}

struct State {
    rng: Rng,
    left: u64,
    seen: FxHashSet<u64>,
    tally: Tally,
    found: Vec<Found>,
    backlog: Backlog,
    /// The built-ins and at-rules of the programs that the oracle compiled.
    reached: BTreeSet<String>,
    /// The choices that have been in one, so that only a program with a new one is read for those.
    tried: FxHashSet<usize>,
}

struct Found {
    fault: Fault,
    finding: Finding,
    is_known: bool,
}

impl Campaign<'_> {
    pub fn run(mut self, limits: &Limits, progress: impl Fn(Tally, usize) + Sync) -> Report {
        self.duel.patience = PATIENCE;
        let (start, steering) = (Instant::now(), Steering::default());
        let deadline = limits.time.map(|it| start + it);
        let state = Mutex::new(State {
            rng: Rng::with_seed(self.seed),
            left: limits.inputs.unwrap_or(u64::MAX),
            seen: FxHashSet::default(),
            tally: Tally::default(),
            found: Vec::new(),
            backlog: Backlog::new(limits.jobs),
            reached: BTreeSet::new(),
            tried: FxHashSet::default(),
        });
        in_parallel(&vec![(); limits.jobs], limits.jobs, |()| {
            self.work(&state, &steering, deadline, &progress);
            Some(())
        });
        // A search that met a disagreement must not end with nothing to show.
        while lock(&state).new_findings() == 0
            && !self.duel.is_stopped()
            && self.shrink_next(&state, deadline)
        {}
        let state = &mut *lock(&state);
        while let Some(suspect) = state.backlog.pop() {
            let left = state.unless_old(suspect);
            state.give_up(left);
        }
        let builtins = Builtin::all().iter().map(|it| it.name.clone());
        let unreached = builtins
            .chain(features::at_rules())
            .filter(|it| !state.reached.contains(it));
        Report {
            format: 1,
            implementation: Identity::of(self.duel.compiler),
            oracle: Some(Identity::of(self.duel.oracle)),
            seed: self.seed,
            seconds: start.elapsed().as_secs_f64(),
            interrupted: interrupted(),
            tally: state.tally,
            unreached: Some(unreached.collect()),
            baseline: self.known.uses(),
            findings: distinct(std::mem::take(&mut state.found)),
        }
    }

    /// One worker's turns at trying programs and at shrinking.
    fn work(
        &self,
        state: &Mutex<State>,
        steering: &Steering,
        deadline: Option<Instant>,
        progress: &impl Fn(Tally, usize),
    ) {
        let mut has_programs = true;
        while deadline.is_none_or(|it| Instant::now() < it) && !self.duel.is_stopped() {
            let may_shrink = deadline.is_none() || !has_programs || lock(state).may_shrink();
            let has_shrunk = may_shrink && self.shrink_next(state, deadline);
            match (has_shrunk, has_programs) {
                (true, _) => {}
                (false, false) => return,
                (false, true) => match self.next(state, steering) {
                    Some(program) => self.try_out(&program, state, steering),
                    None => has_programs = false,
                },
            }
            let state = lock(state);
            progress(state.tally, state.new_findings());
        }
    }

    fn next(&self, state: &Mutex<State>, steering: &Steering) -> Option<Program> {
        let mut locked = lock(state);
        locked.left = locked.left.checked_sub(1)?;
        drop(locked);
        (0..MAX_STALE).find_map(|_| {
            let rng = &mut lock(state).rng.fork();
            let program = match !self.seeds.is_empty() && rng.bool() {
                true => self.seeds.mutant(self.language, rng, steering),
                false => Program::generate(rng, steering),
            }?;
            let reads = |file: &File| {
                self.duel
                    .compiler
                    .abilities
                    .syntaxes
                    .contains(&Syntax::of_path(file.0.as_ref()))
            };
            let is_new = program.files.iter().all(reads)
                && lock(state)
                    .seen
                    .insert(FxBuildHasher.hash_one(&program.files));
            is_new.then_some(program)
        })
    }

    fn try_out(&self, program: &Program, state: &Mutex<State>, steering: &Steering) {
        let contrast = self.duel.on(&program.files);
        if self.duel.is_stopped() {
            return;
        }
        let (is_valid, fault) = (contrast.expected.is_ok(), Fault::of(&contrast));
        let is_unanswered = |it: &Result<_, _>| {
            it.as_ref()
                .is_err_and(|it| !matches!(it, Failure::Error(_)))
        };
        steering.record(program, fault.is_some());
        let has_news = is_valid
            && program.choices().iter().fold(false, |has_news, it| {
                lock(state).tried.insert(*it) | has_news
            });
        if has_news {
            let used = features::of_files(self.language, &program.files).into_iter();
            let named = used
                .filter(|it| it.kind <= Kind::AtRule)
                .flat_map(|it| it.rule.into_iter().chain([it.name]));
            lock(state).reached.extend(named.collect::<Vec<_>>());
        }
        let is_inconclusive = is_unanswered(&contrast.expected) || is_unanswered(&contrast.actual);
        let suspect = fault.map(|fault| Suspect {
            fault: fault.within(self.language, &program.files),
            files: program.files.clone(),
            contrast,
            is_audit: false,
        });
        let state = &mut *lock(state);
        state.tally.inputs += 1;
        state.tally.valid += u64::from(is_valid);
        state.tally.inconclusive += u64::from(is_inconclusive && suspect.is_none());
        let dropped =
            (suspect.and_then(|it| state.unless_old(it))).and_then(|it| state.backlog.push(it));
        state.give_up(dropped);
    }

    /// False if nothing waits.
    fn shrink_next(&self, state: &Mutex<State>, deadline: Option<Instant>) -> bool {
        let mut locked = lock(state);
        let Some(suspect) = locked.backlog.pop() else {
            return false;
        };
        let was_audit = suspect.is_audit;
        let Some(suspect) = locked.unless_old(suspect) else {
            return true;
        };
        if suspect.is_audit && !was_audit {
            // Others now come before it.
            let dropped = locked.backlog.push(suspect);
            locked.give_up(dropped);
            return true;
        }
        drop(locked);
        let start = Instant::now();
        let count = self.examine(suspect, state, deadline);
        let state = &mut *lock(state);
        if !was_audit {
            count(&mut state.tally);
        }
        state.backlog.charge(start.elapsed());
        true
    }

    /// Records what a disagreement comes down to, and says how to count it.
    fn examine(
        &self,
        Suspect {
            files, contrast, ..
        }: Suspect,
        state: &Mutex<State>,
        deadline: Option<Instant>,
    ) -> fn(&mut Tally) {
        // Shrinking can lay bare a random value that the program had kept out of its CSS.
        let repeats = |files: &[File], contrast: &Contrast| {
            let (again, css) = (self.duel.on(files), |it: &Contrast| {
                it.expected.as_ref().ok().map(|it| it.css.clone())
            });
            again.standing == contrast.standing && css(&again) == css(contrast)
        };
        let start = Instant::now();
        if !repeats(&files, &contrast) {
            return |it| it.unconfirmed += 1;
        }
        let reduction = Reduction {
            duel: self.duel,
            language: self.language,
            loosest: Sameness::Akin,
            is_alone: false,
            progress: &|_, _| (),
        };
        let limit = Instant::now() + SHRINKING;
        let end = deadline.map_or(limit, |it| limit.min(it + PATIENCE));
        let difference = contrast.css.differences.first().cloned();
        let times = match contrast.standing {
            Standing::Timeout => [Duration::ZERO; 2],
            _ => [start.elapsed(); 2],
        };
        let reduced = reduction.run(files, contrast, times, difference, Some(end));
        let is_shrunk = Instant::now() < end && !self.duel.is_stopped();
        let fault =
            Fault::of(&reduced.contrast).filter(|_| repeats(&reduced.files, &reduced.contrast));
        let Some(fault) = fault.map(|it| it.within(self.language, &reduced.files)) else {
            return |it| it.unconfirmed += 1;
        };
        let mut finding = fault.finding(self.language, &reduced, is_shrunk);
        let is_known = self.known.explains(&finding);
        let remark = match finding.kind {
            super::judge::Kind::OracleCrash => format!("The oracle crashes: {}", finding.cause),
            _ => format!(
                "{} differs: {}",
                Identity::of(self.duel.compiler).title(),
                finding.cause
            ),
        };
        finding.archive = Some(as_archive(self.duel, &reduced, &remark));
        let found = &mut lock(state).found;
        match found
            .iter_mut()
            .find(|it| it.finding.cause == finding.cause && it.finding.kind == finding.kind)
        {
            Some(same) if finding.rank() < same.finding.rank() => {
                same.finding = Finding {
                    count: same.finding.count + 1,
                    ..finding
                }
            }
            Some(same) => same.finding.count += 1,
            None => found.push(Found {
                fault,
                finding,
                is_known,
            }),
        }
        count(is_known)
    }
}

impl State {
    fn new_findings(&self) -> usize {
        self.found.iter().filter(|it| !it.is_known).count()
    }

    /// Nothing waits until there is a finding, so that no wait can make a search seem clean.
    fn may_shrink(&self) -> bool {
        self.new_findings() == 0 || self.backlog.has_time_to_spare()
    }

    fn give_up(&mut self, suspect: Option<Suspect>) {
        self.tally.unexamined += u64::from(suspect.is_some_and(|it| !it.is_audit));
    }

    /// What looks like an old finding is counted with it, and shrunk ever more rarely.
    fn unless_old(&mut self, mut suspect: Suspect) -> Option<Suspect> {
        let mut found = self.found.iter_mut().filter(|_| !suspect.is_audit);
        if let Some(old) = found.find(|it| it.fault.may_explain(&suspect.fault)) {
            old.finding.count += 1;
            suspect.is_audit = old.finding.count.is_power_of_two();
            count(old.is_known)(&mut self.tally);
            return suspect.is_audit.then_some(suspect);
        }
        Some(suspect)
    }
}

fn count(is_known: bool) -> fn(&mut Tally) {
    match is_known {
        true => |it| it.known += 1,
        false => |it| it.unexplained += 1,
    }
}

/// Without the findings that only add to what a smaller one shows.
fn distinct(mut found: Vec<Found>) -> Vec<Finding> {
    found.sort_by_key(|it| (it.fault.features.len(), it.finding.rank()));
    let mut kept: Vec<Found> = Vec::new();
    for new in found {
        match kept.iter_mut().find(|it| it.fault.covers(&new.fault)) {
            Some(same) => same.finding.count += new.finding.count,
            None => kept.push(new),
        }
    }
    // One that was cut short can't be told from the others, so it counts only alone.
    let has_shrunk = kept.iter().any(|it| it.finding.shrunk);
    kept.retain(|it| !it.is_known && (it.finding.shrunk || !has_shrunk || it.fault.is_grave()));
    let mut findings: Vec<_> = kept.into_iter().map(|it| it.finding).collect();
    findings.sort_by_key(|it| (it.kind, it.rank()));
    findings
}
