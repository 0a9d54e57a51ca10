//! Notes at work: each drops some of the ends of its item.

use smallvec::SmallVec;

use super::{Context, End, Machine, Record};
use crate::grammar::{Check, ConstraintId, ProductionId, Relation};
use crate::parser::Checked;
use crate::parser::failure::{Force, Refusal};
use crate::parser::flags::{Change, MUTED};
use crate::parser::program::{Filter, NodeId, Test};
use crate::parser::trail::{Event, Trail};

impl<const TRACE: bool> Machine<'_, TRACE> {
    #[inline(never)]
    pub(super) fn filter(&mut self, filter: &Filter, from: End, mut context: Context) {
        if TRACE && self.record == Record::Nothing && self.is_left_to_another(filter, from, context)
        {
            context.flags |= MUTED;
        }
        if !self.admits_start(filter, from, context) {
            if self.watches(from, context)
                && let Some(end) = self.reach(self.program.unbarred(filter.item), from, context)
            {
                // Other readings fail after the gap, and have then got no farther.
                let end = match self.input[from.offset()..].starts_with(char::is_whitespace) {
                    true => end,
                    false => self.skip_gap(end, context.with(Change::set(MUTED))),
                };
                self.refuse(filter.refusal(from.offset(), end.offset()));
            }
            return;
        }
        let base = self.ends.len();
        let own_trail = matches!(filter.test, Test::Check { .. });
        self.eval(
            filter.item,
            if own_trail { from.afresh() } else { from },
            context,
        );
        if self.ends.len() > base {
            self.judge_ends(filter, base, from, context);
        }
        if TRACE && self.record == Record::Coverage && !matches!(filter.test, Test::Warn { .. }) {
            self.add_event(base, &Event::Held(filter.note));
        }
    }

    /// Whether a note gives all that its item can read to another production. The item's own
    /// failures then say nothing about the input.
    fn is_left_to_another(&mut self, filter: &Filter, from: End, context: Context) -> bool {
        let Test::Match {
            relation: Relation::Be,
            pattern,
            ..
        } = filter.test
        else {
            return false;
        };
        filter.only_chooses
            && context.flags & MUTED == 0
            && (self.reach(filter.item, from, context)).is_some_and(|end| {
                // An item that could have gone on broke off within a part, and only it knows why.
                let next = self.skip_gap(end, context.with(Change::set(MUTED)));
                !self.program.nodes[filter.item]
                    .guard
                    .contains(self.byte(next))
                    && self.matches(pattern, from, Some(end), context)
            })
    }

    fn add_event(&mut self, base: usize, event: &Event) {
        for end in &mut self.ends[base..] {
            end.trail = self.trails.add(end.trail, event.clone(), Trail::EMPTY);
        }
    }

    /// The tests that need only the place where the item would start.
    #[inline]
    pub(super) fn admits_start(&mut self, filter: &Filter, from: End, context: Context) -> bool {
        match filter.test {
            Test::Never => false,
            Test::Match {
                relation: Relation::BeginWith,
                required,
                pattern,
            } => self.matches(pattern, from, None, context) == required,
            Test::Match {
                relation: Relation::PrecededBy,
                required,
                pattern,
            } => {
                let previous = self.input[..from.offset()].char_indices().next_back();
                previous.is_some_and(|(offset, _)| {
                    self.matches(pattern, from.moved_to(offset), Some(from), context)
                }) == required
            }
            _ => true,
        }
    }

    pub(super) fn judge_ends(&mut self, filter: &Filter, base: usize, from: End, context: Context) {
        let note = filter.note;
        match &filter.test {
            Test::Longest => {
                if self.watches(from, context) && self.ends.len() > base + 1 {
                    self.coverage.refused.insert(note);
                }
                self.keep_last(base);
            }
            &Test::Match {
                relation: Relation::Be,
                required,
                pattern,
            } => {
                let top = self.ends.len();
                self.try_pattern(pattern, from, context);
                let matches = SmallVec::<[End; 4]>::from_slice(&self.ends[top..]);
                self.ends.truncate(top);
                self.retain(base, |machine, end| {
                    let same = matches
                        .binary_search_by_key(&end.at, |found| found.at)
                        .ok()
                        .map(|index| matches[index]);
                    let holds = machine.count_match(same) == required;
                    machine.settle(holds, filter, from.offset(), *end, context)
                });
            }
            &Test::Match {
                relation: Relation::FollowedBy,
                required,
                pattern,
            } => self.retain(base, |machine, end| {
                let holds = machine.matches(pattern, *end, None, context) == required;
                if TRACE && required && !holds && context.flags & MUTED == 0 {
                    machine
                        .failures
                        .require_by_note(end.offset(), pattern, from.offset(), note);
                }
                machine.settle(holds, filter, end.offset(), *end, context)
            }),
            Test::Column(wanted) => self.retain(base, |machine, end| {
                let holds = machine.column(*end).cmp(&context.level) == *wanted;
                machine.settle(holds, filter, end.offset(), *end, context)
            }),
            Test::Excludes {
                text,
                except_in_brackets,
            } => {
                let longest = &self.input[from.offset()..self.ends[self.ends.len() - 1].offset()];
                let Some(found) = find(longest, text, *except_in_brackets) else {
                    return;
                };
                let found = from.offset() + found;
                self.retain(base, |machine, end| {
                    end.offset() < found + text.len()
                        || machine.settle(false, filter, found, end.moved_to(found), context)
                });
            }
            Test::Check { check, over } => self.retain(base, |machine, end| {
                let objection = machine.run_check(*check, *over, note, from, *end);
                end.trail = machine
                    .trails
                    .wrap(from.trail, Event::Checked(note), end.trail);
                machine.settle(
                    objection.is_none(),
                    filter,
                    objection.unwrap_or_default(),
                    *end,
                    context,
                )
            }),
            Test::Warn { pattern } => {
                if pattern.is_none_or(|pattern| self.matches(pattern, from, None, context)) {
                    self.add_event(base, &Event::Warned(note, from.at));
                }
            }
            Test::Never | Test::Match { .. } => {}
        }
    }

    /// Whether a pattern matches from a position, and up to `until` if that is given.
    #[inline]
    pub(super) fn matches(
        &mut self,
        pattern: NodeId,
        from: End,
        until: Option<End>,
        context: Context,
    ) -> bool {
        let base = self.ends.len();
        self.try_pattern(pattern, from, context);
        let found = self.ends[base..]
            .iter()
            .find(|end| until.is_none_or(|until| end.at == until.at))
            .copied();
        self.ends.truncate(base);
        self.count_match(found)
    }

    #[inline]
    fn try_pattern(&mut self, pattern: NodeId, from: End, context: Context) {
        match TRACE && self.record == Record::Coverage {
            // The notes of a production that only patterns name have to be seen at work too.
            true => self.eval(pattern, from.afresh(), context),
            false => self.probe(pattern, from, context),
        }
    }

    /// Adds a pattern's match to the coverage, and says whether there is one.
    #[inline]
    fn count_match(&mut self, found: Option<End>) -> bool {
        if let Some(found) = found.filter(|_| TRACE && self.record == Record::Coverage) {
            self.coverage.absorb(&self.trails, found.trail);
        }
        found.is_some()
    }

    fn run_check(
        &mut self,
        check: Check,
        over: Option<ProductionId>,
        note: ConstraintId,
        from: End,
        end: End,
    ) -> Option<usize> {
        let captures =
            over.map_or_else(Vec::new, |over| self.trails.captures(end.trail, over, note));
        self.spend(captures.len());
        let checked = Checked {
            input: self.input,
            span: from.offset()..end.offset(),
            captures,
        };
        (self.program.extensions.check)(check, &checked)
    }

    /// Passes a judgement on, noting it if it is a refusal.
    #[inline]
    fn settle(
        &mut self,
        holds: bool,
        filter: &Filter,
        at: usize,
        end: End,
        context: Context,
    ) -> bool {
        if TRACE && !holds && context.flags & MUTED == 0 {
            self.refuse(filter.refusal(at, end.offset()));
        }
        holds
    }

    pub(super) fn refuse(&mut self, refusal: Refusal) {
        self.failures.refuse(refusal);
        if self.record == Record::Coverage {
            self.coverage.refused.insert(refusal.note);
        }
    }
}

impl Filter {
    /// The refusal, for a fault at `at`, of a match that ends at `end`.
    fn refusal(&self, at: usize, end: usize) -> Refusal {
        let (reach, force) = match self.test {
            // The reading that the note prefers has the better account of what is wrong.
            _ if self.only_chooses => (at, Force::Boundary),
            Test::Never if self.bars => (end.min(at + 1), Force::Rule),
            Test::Match {
                relation: Relation::BeginWith,
                required: false,
                ..
            } => (end.min(at + 1), Force::Rule),
            Test::Match {
                relation: Relation::BeginWith | Relation::PrecededBy,
                ..
            } => (at, Force::Rule),
            Test::Match {
                relation: Relation::FollowedBy,
                ..
            } => (end, Force::Boundary),
            Test::Check { .. } => (end, Force::Check),
            _ => (end, Force::Rule),
        };
        Refusal {
            note: self.note,
            item: self.item,
            at,
            reach,
            force,
        }
    }
}

fn find(text: &str, wanted: &str, except_in_brackets: bool) -> Option<usize> {
    let mut depth = 0_usize;
    text.char_indices().find_map(|(offset, character)| {
        let found = depth == 0 && text[offset..].starts_with(wanted);
        match character {
            '(' | '[' | '{' if except_in_brackets => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        found.then_some(offset)
    })
}
