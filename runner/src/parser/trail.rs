//! What happened on the way to an end, as lists that share their beginnings.

use std::ops::Range;

use super::Warned;
use crate::grammar::{ConstraintId, ProductionId};
use crate::spec::ExprId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Trail(u32);

impl Trail {
    pub const EMPTY: Self = Self(u32::MAX);
}

#[derive(Clone, Debug)]
pub(super) enum Event {
    /// Only holds an inner trail.
    Group,
    Matched(ProductionId, Range<u32>),
    Checked(ConstraintId),
    Warned(ConstraintId, u32),
    Reached(ExprId),
    Held(ConstraintId),
}

pub(super) struct Cell {
    pub before: Trail,
    pub event: Event,
    pub inner: Trail,
}

#[derive(Default)]
pub(super) struct Trails(Vec<Cell>);

impl Trails {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The last cell of a trail.
    pub fn last(&self, trail: Trail) -> Option<&Cell> {
        self.0.get(trail.0 as usize)
    }

    pub fn add(&mut self, before: Trail, event: Event, inner: Trail) -> Trail {
        self.0.push(Cell {
            before,
            event,
            inner,
        });
        Trail(self.0.len() as u32 - 1)
    }

    /// Adds an event whose only purpose is to hold `inner`, unless that is empty.
    #[inline]
    pub fn wrap(&mut self, before: Trail, event: Event, inner: Trail) -> Trail {
        if inner == Trail::EMPTY {
            before
        } else {
            self.add(before, event, inner)
        }
    }

    #[inline]
    pub fn join(&mut self, before: Trail, after: Trail) -> Trail {
        if before == Trail::EMPTY {
            after
        } else {
            self.wrap(before, Event::Group, after)
        }
    }

    /// Visits events from last to first. `visit` says whether to look inside each.
    pub fn walk(&self, trail: Trail, mut visit: impl FnMut(&Event) -> bool) {
        let Some(mut cell) = self.last(trail) else {
            return;
        };
        let mut pending = Vec::new();
        loop {
            pending.extend(self.last(cell.before));
            let looks_inside = visit(&cell.event);
            match self
                .last(cell.inner)
                .filter(|_| looks_inside)
                .or_else(|| pending.pop())
            {
                Some(next) => cell = next,
                None => return,
            }
        }
    }

    pub fn warnings(&self, trail: Trail) -> Vec<Warned> {
        let mut warnings = Vec::new();
        self.walk(trail, |event| {
            if let Event::Warned(note, at) = event {
                warnings.push((*note, *at as usize));
            }
            true
        });
        warnings.sort_by_key(|(note, at)| (*at, *note));
        warnings
    }

    /// The matches of `wanted`, other than those that an inner use of the same note has seen.
    pub fn captures(
        &self,
        trail: Trail,
        wanted: ProductionId,
        note: ConstraintId,
    ) -> Vec<Range<usize>> {
        let mut captures = Vec::new();
        self.walk(trail, |event| match event {
            Event::Matched(rule, span) if *rule == wanted => {
                captures.push(span.start as usize..span.end as usize);
                false
            }
            Event::Checked(inner) => *inner != note,
            _ => true,
        });
        captures.reverse();
        captures
    }
}
