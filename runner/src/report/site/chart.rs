//! Pass rates over time. Coordinates run from 0 to 1000, and the page stretches them to fit.

use std::fmt::Write;

use chrono::{DateTime, Utc};
use serde::Serialize;

use crate::report::history::{Entry, Night};
use crate::report::marks::{Group, Tally, percent};

/// More nights than this are thinned out, so that a page does not grow with the history.
const MAX_NIGHTS: usize = 400;

/// A compiler's rate on each night, if it ran.
type Series = Vec<(DateTime<Utc>, Option<f64>)>;

#[derive(Serialize)]
pub(super) struct Chart<'a> {
    title: &'static str,
    /// The percentage at the bottom; the top is 100.
    floor: u32,
    first: String,
    last: String,
    is_one_night: bool,
    lines: Vec<Line<'a>>,
}

#[derive(Serialize)]
struct Line<'a> {
    title: &'a str,
    /// Its compiler's column, which gives it its colour, dashes and symbol.
    column: usize,
    path: String,
    end: (i64, i64),
    rate: Option<String>,
}

impl<'a> Chart<'a> {
    /// A line for each compiler of `tonight`. None if none of them has ever run the group.
    pub fn new(nights: &'a [Night], tonight: &'a Night, group: Group) -> Option<Self> {
        let step = nights.len().div_ceil(MAX_NIGHTS).max(1);
        let shown = || nights.iter().rev().step_by(step).rev();
        let series = |compiler: &Entry| -> Series {
            let point = |night: &Night| {
                let run = night.runs.iter().find(|it| it.id == compiler.id)?;
                Some((night.date, run.totals.get(&group).and_then(Tally::rate)))
            };
            shown().filter_map(point).collect()
        };
        let all: Vec<_> = tonight.runs.iter().map(series).collect();
        let lowest = all
            .iter()
            .flatten()
            .filter_map(|it| it.1)
            .reduce(f64::min)?;
        let floor = [96, 80, 60, 40, 20]
            .into_iter()
            .find(|it| f64::from(*it) <= lowest)
            .unwrap_or(0);
        let (first, last) = (shown().next()?.date, nights.last()?.date);
        let span = (last - first).num_seconds();

        let line = |(column, (compiler, points)): (usize, (&'a Entry, &Series))| {
            let (mut path, mut pen, mut end) = (String::new(), 'M', None);
            for &(date, rate) in points {
                // A night on which it did not run leaves a gap.
                let Some(rate) = rate else {
                    pen = 'M';
                    continue;
                };
                let elapsed = date - first;
                let x = (elapsed.num_seconds() * 1000)
                    .checked_div(span)
                    .unwrap_or(500);
                let y = ((100.0 - rate) * 1000.0 / f64::from(100 - floor)).round() as i64;
                let _ = write!(path, "{pen}{x} {y}{}", if pen == 'M' { "h0" } else { "" });
                (pen, end) = ('L', Some(((x, y), rate)));
            }
            let (end, rate) = end?;
            Some(Line {
                title: &compiler.title,
                column,
                path,
                end,
                rate: percent(Some(rate)),
            })
        };
        Some(Self {
            title: group.title(),
            floor,
            first: first.format("%Y-%m-%d").to_string(),
            last: last.format("%Y-%m-%d").to_string(),
            is_one_night: span == 0,
            lines: tonight
                .runs
                .iter()
                .zip(&all)
                .enumerate()
                .filter_map(line)
                .collect(),
        })
    }
}
