//! What of a grammar some inputs reach.

use rustc_hash::FxHashSet;

use super::trail::{Event, Trail, Trails};
use crate::grammar::ConstraintId;
use crate::spec::ExprId;

#[derive(Clone, Debug, Default)]
pub(crate) struct Coverage {
    /// Expressions in the derivation of an accepted input, or in a pattern that a note matched.
    pub reached: FxHashSet<ExprId>,
    /// Notes that judged such an expression and let it pass, or warned about it.
    pub held: FxHashSet<ConstraintId>,
    /// Notes that dropped a match which would have stood without them.
    pub refused: FxHashSet<ConstraintId>,
}

impl Coverage {
    pub(super) fn absorb(&mut self, trails: &Trails, trail: Trail) {
        trails.walk(trail, |event| {
            match event {
                Event::Reached(expr) => drop(self.reached.insert(*expr)),
                Event::Held(note) | Event::Warned(note, _) => drop(self.held.insert(*note)),
                Event::Group | Event::Matched(..) | Event::Checked(_) => {}
            }
            true
        });
    }

    pub fn merge(&mut self, other: &Self) {
        self.reached.extend(&other.reached);
        self.held.extend(&other.held);
        self.refused.extend(&other.refused);
    }
}
