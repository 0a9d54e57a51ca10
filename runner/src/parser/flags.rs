//! Context as bits: each place that a note can be limited to is one flag.

use rustc_hash::FxHashMap;

use crate::grammar::{ConstraintId, ConstraintKind, Grammar, Region, Scope};
use crate::spec::Syntax;
use crate::text::Error;

pub(super) type Flags = u64;

/// The next item follows with no whitespace, so a literal here is not a whole word.
pub(super) const GLUED: Flags = 1;
/// Within whitespace, which has no gaps of its own.
pub(super) const IN_GAP: Flags = 2;
/// Within a pattern or a refused item, whose failures are not the input's.
pub(super) const MUTED: Flags = 4;
/// Never set: it stands for the indentation level among the flags that a rule depends on.
pub(super) const LEVEL: Flags = 8;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Change {
    pub set: Flags,
    pub clear: Flags,
}

impl Change {
    pub const NONE: Self = Self { set: 0, clear: 0 };

    pub const fn set(set: Flags) -> Self {
        Self { set, clear: 0 }
    }

    pub const fn clear(clear: Flags) -> Self {
        Self { set: 0, clear }
    }

    pub fn and(self, other: Self) -> Self {
        Self {
            set: self.set | other.set,
            clear: self.clear | other.clear,
        }
    }

    /// This change, and another after it.
    pub fn then(self, later: Self) -> Self {
        Self {
            set: later.apply(self.set),
            clear: self.clear | later.clear,
        }
    }

    /// Whether a condition holds after the change, if the flags before it don't matter.
    pub fn decides(self, when: When) -> Option<bool> {
        (self.needs(when.flag) == 0).then(|| when.holds(self.set))
    }

    #[inline]
    pub fn apply(self, flags: Flags) -> Flags {
        flags & !self.clear | self.set
    }

    /// Which of the flags needed after the change are needed before it.
    pub fn needs(self, needed: Flags) -> Flags {
        needed & !(self.set | self.clear)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct When {
    pub flag: Flags,
    pub is_set: bool,
}

impl When {
    pub const ALWAYS: Self = Self {
        flag: 0,
        is_set: false,
    };

    #[inline]
    pub fn holds(self, flags: Flags) -> bool {
        (flags & self.flag != 0) == self.is_set
    }
}

/// The flag of each constraint that needs one, and what entering each region does to them.
#[derive(Default)]
pub(super) struct Allocation {
    pub of_constraint: FxHashMap<ConstraintId, Flags>,
    on_entering: FxHashMap<Region, Change>,
}

impl Allocation {
    pub fn new(grammar: &Grammar, syntax: Syntax) -> Result<Self, Error> {
        let mut allocation = Self::default();
        let mut shared: FxHashMap<(&[Region], &[Region]), Flags> = FxHashMap::default();
        let mut last = LEVEL;
        for (id, constraint) in grammar.constraints_in_force() {
            let (within, except) = match (&constraint.kind, &constraint.condition.scope) {
                _ if !constraint.condition.syntaxes.contains(&syntax) => continue,
                (ConstraintKind::NotContain { except, .. }, _) => (&[][..], &except[..]),
                (_, Some(Scope { within, except, .. })) => (&within[..], &except[..]),
                _ => continue,
            };
            let known = shared
                .get(&(within, except))
                .copied()
                .filter(|_| !within.is_empty());
            if known.is_none() {
                let too_many = "the grammar has more than 60 notes that depend on context";
                last = last
                    .checked_mul(2)
                    .ok_or_else(|| Error::at(constraint.place.clone(), too_many))?;
                shared.insert((within, except), last);
                within.iter().for_each(|region| {
                    allocation.on_entering.entry(*region).or_default().set |= last
                });
                except.iter().for_each(|region| {
                    allocation.on_entering.entry(*region).or_default().clear |= last
                });
            }
            allocation.of_constraint.insert(id, known.unwrap_or(last));
        }
        Ok(allocation)
    }

    pub fn on_entering(&self, region: Region) -> Change {
        self.on_entering.get(&region).copied().unwrap_or_default()
    }
}
