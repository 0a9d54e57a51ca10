//! Runs a search: asks, confirms, shrinks and groups, on several threads, until time is up.

use std::hash::BuildHasher;
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::cause::{Cause, gist};
use super::feed::Feed;
use super::inputs::Source;
use super::judge::{Disagreement, Judge, Judgement, Kind};
use super::known::Entry;
use super::{Finding, Known, Report, Tally};
use crate::compiler::{Driver, Reference, interrupted, lock};
use crate::corpus::Test;
use crate::generate::Target;
use crate::run::Identity;
use crate::shrink::shrink;
use crate::text::Error;

const TICK: Duration = Duration::from_millis(25);
/// Against the clock, only one in this many disagreements that look known is shrunk to make sure.
const AUDIT_INTERVAL: u64 = 32;
/// Inputs go to a worker in batches, since waking a thread costs about as much as making one input.
const BATCH: usize = 16;

/// An input, and whether the reference parser accepts it.
type Judged<'h, 'a> = (&'h Source<'a>, String, bool);

pub(crate) struct Limits {
    pub time: Option<Duration>,
    pub inputs: Option<u64>,
    pub jobs: usize,
}

pub(crate) struct Hunt<'a> {
    judge: Judge<'a>,
    known: &'a Known,
    seed: u64,
    feed: Feed<'a>,
    found: Mutex<Found>,
}

#[derive(Default)]
struct Found {
    tally: Tally,
    findings: Vec<Finding>,
    /// By kind and gist: how many disagreements came since one showed anything but an old finding.
    repeats: FxHashMap<(Kind, String), u32>,
}

impl<'a> Hunt<'a> {
    pub fn new(
        reference: &'a Reference,
        driver: &'a Driver,
        targets: &[Target],
        corpus: &'a [Test],
        known: &'a Known,
        seed: u64,
    ) -> Result<Self, Error> {
        let has = |it: &&Target| driver.abilities.syntaxes.contains(&it.syntax);
        if !targets.iter().any(|it| has(&it)) {
            let name = &driver.name;
            return Err(Error::new(format!(
                "{name} reads none of the chosen syntaxes"
            )));
        }
        let sources = targets.iter().filter(has);
        let sources = sources.map(|it| Source::new(reference, *it, corpus));
        Ok(Self {
            judge: Judge { reference, driver },
            known,
            seed,
            feed: Feed::new(sources.collect::<Result<_, _>>()?, seed),
            found: Mutex::default(),
        })
    }

    /// `progress` is told the counts, and the number of findings, many times a second.
    pub fn run(self, limits: &Limits, progress: impl Fn(Tally, usize)) -> Report {
        let start = Instant::now();
        self.feed.allow(limits.inputs.unwrap_or(u64::MAX));
        if let Some(time) = limits.time {
            // What is being shrunk gets a little longer.
            let grace = (time / 10).max(Duration::from_secs(2));
            self.judge.driver.stop_at(start + time + grace);
        }
        thread::scope(|scope| {
            let (hunt, deadline) = (&self, limits.time.map(|it| start + it));
            let start_worker = |_| {
                let (sender, batches) = mpsc::sync_channel(1);
                scope.spawn(move || hunt.prepare(sender));
                scope.spawn(move || hunt.work(batches, deadline))
            };
            let workers: Vec<_> = (0..limits.jobs).map(start_worker).collect();
            while !workers.iter().all(|it| it.is_finished()) {
                thread::sleep(TICK);
                let found = lock(&self.found);
                progress(found.tally, found.findings.len());
            }
        });
        let Found {
            tally,
            mut findings,
            ..
        } = std::mem::take(&mut *lock(&self.found));
        findings.sort_by_key(|it| (it.kind, it.rank()));
        let mut distinct: Vec<Finding> = Vec::new();
        for finding in findings {
            match distinct.iter_mut().find(|it| it.covers(&finding)) {
                Some(same) => same.count += finding.count,
                None => distinct.push(finding),
            }
        }
        Report {
            format: 1,
            implementation: Identity::of(self.judge.driver),
            seed: self.seed,
            seconds: start.elapsed().as_secs_f64(),
            interrupted: interrupted(),
            tally,
            oracle: None,
            unreached: None,
            baseline: self.known.uses(),
            findings: distinct,
        }
    }

    /// Makes and judges inputs, while the worker that gets them waits for the compiler.
    fn prepare<'h>(&'h self, worker: SyncSender<Vec<Judged<'h, 'a>>>) {
        let is_wanted = |source: &Source, input: &str| {
            let is_avoided = self
                .known
                .avoids(source.target, input)
                .map(Entry::count)
                .is_some();
            lock(&self.found).tally.avoided += u64::from(is_avoided);
            !is_avoided
        };
        let judged = |(source, input): (&'h Source<'a>, String)| {
            let is_valid = source.generator.accepts(&input)?;
            let is_asked = self
                .judge
                .driver
                .abilities
                .excuse(source.target.syntax, is_valid)
                .is_none();
            is_asked.then_some((source, input, is_valid))
        };
        let mut inputs = std::iter::from_fn(|| self.feed.next(is_wanted)).filter_map(judged);
        loop {
            let batch: Vec<_> = inputs.by_ref().take(BATCH).collect();
            if batch.is_empty() || worker.send(batch).is_err() {
                return;
            }
        }
    }

    fn work(&self, batches: Receiver<Vec<Judged>>, deadline: Option<Instant>) {
        let is_in_time = |_: &Judged| deadline.is_none_or(|it| Instant::now() < it);
        for (source, input, is_valid) in batches.into_iter().flatten().take_while(is_in_time) {
            let count: fn(&mut Tally) = match self.judge.compare(source, &input, is_valid) {
                _ if self.judge.driver.is_stopped() => return,
                Judgement::Agreed => |_| {},
                Judgement::Inconclusive => |tally| tally.inconclusive += 1,
                Judgement::Disagreed(it)
                    if deadline.is_some()
                        && !FxBuildHasher
                            .hash_one(&input)
                            .is_multiple_of(AUDIT_INTERVAL)
                        && let Some(entry) = self.known.may_explain(source.target, &input, &it) =>
                {
                    entry.count();
                    |tally| tally.known += 1
                }
                Judgement::Disagreed(disagreement) => self.examine(source, &input, disagreement),
            };
            let tally = &mut lock(&self.found).tally;
            tally.inputs += 1;
            tally.valid += u64::from(is_valid);
            count(tally);
        }
    }

    /// Records what a disagreement comes down to, and says how to count it.
    fn examine(&self, source: &Source, input: &str, first: Disagreement) -> fn(&mut Tally) {
        let (target, kind, driver) = (source.target, first.kind, self.judge.driver);
        if let Some(entry) = self.known.explains_whole(target, input, &first) {
            entry.count();
            return |tally| tally.known += 1;
        }
        let key = (kind, gist(&first));
        // What has the same kind and gist as `first`, and is not understood as it stands.
        let again = |text: &str| {
            let is_valid = source.generator.accepts(text).filter(|it| kind.fits(*it))?;
            if driver.is_stopped() || self.known.avoids(target, text).is_some() {
                return None;
            }
            let Judgement::Disagreed(it) = self.judge.compare(source, text, is_valid) else {
                return None;
            };
            let is_alike = !driver.is_stopped() && it.kind == kind && gist(&it) == key.1;
            (is_alike && self.known.explains_whole(target, text, &it).is_none()).then_some(it)
        };
        let Some(mut last) = again(input) else {
            return |tally| tally.unconfirmed += 1;
        };
        if !self.is_worth_shrinking(&key) {
            return |tally| tally.unexplained += 1;
        }
        let holds = |text: &str| again(text).map(|it| last = it).is_some();
        let input = shrink(
            source.generator.language,
            target.rule(),
            target.syntax,
            input,
            holds,
        );
        let finding = finding(source, input, &last, !driver.is_stopped());
        let is_known = self.known.explains(&finding);
        let found = &mut *lock(&self.found);
        let same = found
            .findings
            .iter_mut()
            .find(|it| (it.kind, &it.cause) == (kind, &finding.cause));
        match same {
            Some(same) if !is_known => {
                same.count += 1;
                if finding.rank() < same.rank() {
                    *same = Finding {
                        count: same.count,
                        ..finding
                    };
                }
            }
            _ => {
                found.repeats.remove(&key);
                // One that is cut short can't be told from an old one, so it counts only alone.
                let is_new = finding.shrunk
                    || !found
                        .findings
                        .iter()
                        .any(|it| (it.kind, &it.gist) == (kind, &key.1));
                found
                    .findings
                    .extend((!is_known && is_new).then_some(finding));
            }
        }
        match is_known {
            true => |tally| tally.known += 1,
            false => |tally| tally.unexplained += 1,
        }
    }

    /// A common bug would take all the time, so what looks like an old finding is shrunk ever
    /// more rarely. That never happens to what has so far been known.
    fn is_worth_shrinking(&self, key: &(Kind, String)) -> bool {
        let found = &mut *lock(&self.found);
        let repeats = found.repeats.entry(key.clone()).or_default();
        *repeats += 1;
        let looks_old = found
            .findings
            .iter()
            .any(|it| (it.kind, &it.gist) == (key.0, &key.1));
        !looks_old || *repeats < 16 || repeats.is_multiple_of(repeats.isqrt())
    }
}

fn finding(source: &Source, input: String, disagreement: &Disagreement, shrunk: bool) -> Finding {
    let Disagreement { kind, said, output } = disagreement;
    let cause = Cause::of(source, &input, disagreement);
    let expected = match (&cause.objection, output) {
        (Some(objection), _) => format!("rejects it: {objection}"),
        (None, Some(output)) => format!("gives {output:?}"),
        (None, None) => "accepts it".to_owned(),
    };
    let actual = match kind {
        Kind::Crash | Kind::OracleCrash => format!(
            "crashes: {}",
            said.trim().lines().take(6).collect::<Vec<_>>().join("\n")
        ),
        Kind::Timeout => "does not end in time".to_owned(),
        Kind::WrongRejection => format!("rejects it: {said}"),
        Kind::WrongAcceptance => "accepts it".to_owned(),
        Kind::WrongOutput => format!("gives {said:?}"),
    };
    Finding {
        kind: *kind,
        input,
        mode: source.target.mode(),
        subject: &source.target.subject.name,
        syntax: source.target.syntax,
        cause: cause.text,
        rule: cause.rule,
        place: cause.place,
        expected,
        actual,
        count: 1,
        shrunk,
        case: None,
        command: None,
        target: source.target,
        gist: gist(disagreement),
        said: said.clone(),
        output: output.clone(),
        files: Default::default(),
        features: Vec::new(),
        archive: None,
    }
}
