//! Writes one derivation: along a route, and elsewhere the shortest, but for a few whims.

use fastrand::Rng;

use super::guide::{Context, Guide, IMPOSSIBLE};
use super::one_of;
use super::routes::Step;
use crate::grammar::{ConstraintId, ConstraintKind, Indentation, Relation};
use crate::shrink::tokens::{is_line_break, is_word_character};
use crate::spec::{CharClass, Expr, ExprKind};

/// Bounds on one derivation, which no grammar can talk its way around.
const MAX_MOVES: u32 = 20_000;
const MAX_DEPTH: u32 = 400;
const MAX_WHIMS: u32 = 10;
const PLAIN: &str = "a1 ";
const ODD: &str =
    "abcdefnuxAEUZ0129_-+.,:;!?#$%&*/\\<=>@^|~`'\"()[]{} \t\n\r\x0C\x7F\u{80}é\u{FEFF}😀";

#[derive(Clone, Copy, Default)]
pub(super) struct Manner {
    /// How often a choice is made at random, and not for the shortest text.
    pub whim: f32,
    /// A note against whitespace, or for a following text or an indentation, that is to be broken.
    pub breaking: Option<ConstraintId>,
}

#[derive(Clone, Copy)]
struct Style {
    context: Context,
    spaced: bool,
    ignore_case: bool,
    /// The current indentation level.
    level: usize,
    depth: u32,
}

/// What waits for the next character.
#[derive(Clone, Copy, Default)]
struct Pending<'a> {
    /// Whitespace may stand here, in this context.
    gap: Option<Context>,
    /// A note wants this to follow.
    follower: Option<&'a Expr>,
}

struct Writer<'a, 'w> {
    guide: &'w Guide<'a>,
    rng: &'w mut Rng,
    manner: Manner,
    text: String,
    pending: Pending<'a>,
    moves: u32,
    whims: u32,
}

/// A text for `start` that passes along `route`. It may still break a note.
pub(super) fn derive<'a>(
    guide: &Guide<'a>,
    start: &'a Expr,
    route: &[Step<'a>],
    manner: Manner,
    rng: &mut Rng,
) -> Option<String> {
    let pending = Pending::default();
    let mut writer = Writer {
        guide,
        rng,
        manner,
        text: String::new(),
        pending,
        moves: 0,
        whims: 0,
    };
    writer.noted(start, Style::TOP, route)?;
    writer.pending.gap = None;
    writer.make_way(None);
    Some(writer.text)
}

impl Style {
    const TOP: Self = Self {
        context: 0,
        spaced: true,
        ignore_case: false,
        level: 0,
        depth: 0,
    };
}

impl<'a> Writer<'a, '_> {
    fn at_whim(&mut self, weight: f32) -> bool {
        let is_so = self.whims < MAX_WHIMS && self.rng.f32() < self.manner.whim * weight;
        self.whims += u32::from(is_so);
        is_so
    }

    /// Writes a part, through the rest of `route` if that is its next step. A failure leaves no trace.
    fn part(&mut self, part: &'a Expr, mut style: Style, route: &[Step<'a>]) -> Option<()> {
        style.context = self.guide.around(part, style.context);
        let rest = match route {
            [next, rest @ ..] if next.expr.id == part.id => rest,
            _ if self.guide.bans(part, style.context).next().is_some() => return None,
            _ => &[],
        };
        let (length, pending) = (self.text.len(), self.pending);
        let written = self.noted(part, style, rest);
        if written.is_none() {
            self.text.truncate(length);
            self.pending = pending;
        }
        written
    }

    fn noted(&mut self, expr: &'a Expr, mut style: Style, route: &[Step<'a>]) -> Option<()> {
        self.moves += 1;
        style.depth += 1;
        if self.moves > MAX_MOVES || style.depth > MAX_DEPTH {
            return None;
        }
        let guide = self.guide;
        let (start, level) = (self.text.len(), style.level);
        for (id, constraint) in guide.notes(expr) {
            match constraint.kind {
                _ if self.manner.breaking == Some(*id) => {}
                ConstraintKind::Unspaced => style.spaced = false,
                ConstraintKind::UnspacedBefore => self.pending.gap = None,
                ConstraintKind::IgnoreCase => style.ignore_case = true,
                ConstraintKind::Indentation(Indentation::Sets) => style.level = self.column(),
                _ => {}
            }
        }
        let inner = Style {
            context: guide.inside(expr, style.context),
            ..style
        };
        match route.first().and_then(|step| step.note) {
            Some(note) => self.with_pattern(expr, note, inner, route)?,
            None => self.bare(expr, inner, route)?,
        }
        for (id, constraint) in guide.notes(expr) {
            let slip = usize::from(self.manner.breaking == Some(*id));
            match &constraint.kind {
                ConstraintKind::Indentation(Indentation::Same) => self.indent(start, level + slip),
                ConstraintKind::Indentation(Indentation::More) => {
                    self.indent(start, level + 2 - 2 * slip)
                }
                ConstraintKind::LineBreakAfter if self.at_whim(1.0) => {
                    self.whitespace(guide.within_brackets(style.context));
                }
                ConstraintKind::Match {
                    relation: Relation::FollowedBy,
                    required: true,
                    pattern,
                } if slip == 0 => self.pending.follower = Some(&pattern.expr),
                _ => {}
            }
        }
        Some(())
    }

    /// Writes the pattern of a note where the note looks for it.
    fn with_pattern(
        &mut self,
        expr: &'a Expr,
        note: ConstraintId,
        style: Style,
        route: &[Step<'a>],
    ) -> Option<()> {
        let kind = &self.guide.grammar[note].kind;
        let (before, after) = match kind {
            ConstraintKind::Match {
                relation: Relation::Be,
                ..
            } => (false, false),
            ConstraintKind::Match {
                relation: Relation::FollowedBy,
                ..
            } => (true, false),
            ConstraintKind::Match {
                relation: Relation::PrecededBy,
                ..
            } => (false, true),
            _ => (false, self.rng.bool()),
        };
        if before {
            self.bare(expr, style, &[])?;
        }
        let pattern = kind.pattern()?;
        self.part(
            &pattern.expr,
            Style {
                spaced: pattern.spaced,
                ..style
            },
            route,
        )?;
        if after {
            self.pending.gap = pattern.whole_words.then_some(style.context);
            self.bare(expr, style, &[])?;
        }
        Some(())
    }

    fn bare(&mut self, expr: &'a Expr, style: Style, route: &[Step<'a>]) -> Option<()> {
        match &expr.kind {
            ExprKind::Literal(text) if style.ignore_case && self.at_whim(1.0) => {
                self.write(&text.to_ascii_uppercase());
            }
            ExprKind::Literal(text) => self.write(text),
            ExprKind::Class(class) => {
                let character = self.member(class)?;
                self.write(character.encode_utf8(&mut [0; 4]));
            }
            ExprKind::EndOfInput => {}
            ExprKind::Name { .. } => {
                let style = Style {
                    spaced: true,
                    ignore_case: false,
                    ..style
                };
                self.part(self.guide.parts(expr).first()?, style, route)?;
            }
            ExprKind::Choice(branches) => self.choice(branches, style, route)?,
            ExprKind::Sequence(items) => {
                let start = self.text.len();
                for item in items {
                    self.item(item, start, style, route)?;
                }
            }
            ExprKind::Repeat { item, min, max } => {
                let needed = (*min).max(u32::from(!route.is_empty()));
                let mut count = needed;
                while max.is_none_or(|max| count < max)
                    && self.at_whim(if count > needed { 2.0 } else { 1.0 })
                {
                    count += 1;
                }
                let (start, routed) = (self.text.len(), self.rng.u32(..count.max(1)));
                for index in 0..count {
                    let route = if index == routed { route } else { &[] };
                    if self.item(item, start, style, route).is_none() && needed > 0 {
                        return None;
                    }
                }
            }
        }
        Some(())
    }

    fn choice(&mut self, branches: &'a [Expr], style: Style, route: &[Step<'a>]) -> Option<()> {
        if let Some(next) = route.first() {
            return self.part(next.expr, style, route);
        }
        let guide = self.guide;
        let mut open: Vec<_> = branches
            .iter()
            .filter(|it| guide.cost(it) < IMPOSSIBLE)
            .collect();
        open.sort_by_key(|it| guide.cost(it));
        if open.len() > 1 && self.at_whim(1.5) {
            let chosen = self.rng.u32(..open.len() as u32);
            open.swap(0, chosen as usize);
        }
        open.into_iter().find_map(|it| self.part(it, style, &[]))
    }

    /// Writes an item of a sequence or a repetition that began at `start`.
    fn item(
        &mut self,
        item: &'a Expr,
        start: usize,
        style: Style,
        route: &[Step<'a>],
    ) -> Option<()> {
        let length = self.text.len();
        if length > start {
            let context = self.guide.around(item, style.context);
            self.pending.gap = (style.spaced && !is_code_points(item)).then_some(context);
        }
        let written = self.part(item, style, route);
        if length > start {
            self.pending.gap = None;
        }
        written
    }

    fn member(&mut self, class: &CharClass) -> Option<char> {
        let ends = class.ranges.iter().flat_map(|it| [*it.start(), *it.end()]);
        let odd = ODD.chars().chain(ends);
        if self.at_whim(1.5) {
            let members: Vec<_> = odd.filter(|it| class.contains(*it)).collect();
            return one_of(&members, self.rng).copied();
        }
        PLAIN.chars().chain(odd).find(|it| class.contains(*it))
    }

    fn write(&mut self, text: &str) {
        if let Some(first) = text.chars().next() {
            self.make_way(Some(first));
            self.text.push_str(text);
        }
    }

    /// Writes what is pending, now that the character after it is known.
    fn make_way(&mut self, next: Option<char>) {
        let Pending { gap, follower } = std::mem::take(&mut self.pending);
        if let Some(follower) = follower {
            if !self.guide.may_start(follower, next, 12) {
                let _ = self.part(
                    &follower.alternatives()[0],
                    Style {
                        spaced: false,
                        ..Style::TOP
                    },
                    &[],
                );
            }
        } else if let (Some(context), Some(last), Some(next)) =
            (gap, self.text.chars().last(), next)
        {
            let would_join = is_word_character(last) && is_word_character(next);
            let is_snug = "([{".contains(last) || ")]},;:".contains(next);
            let is_blank = last.is_whitespace() || next.is_whitespace();
            if self.at_whim(0.4) {
                self.whitespace(context);
            } else if would_join
                || (is_snug || is_blank) == (self.rng.f32() < 2.0 * self.manner.whim)
            {
                self.text.push(' ');
            }
        }
    }

    fn whitespace(&mut self, context: Context) {
        if let Some(whitespace) = self.guide.whitespace {
            let branch = one_of(whitespace.alternatives(), self.rng).unwrap_or(whitespace);
            let _ = self.part(
                branch,
                Style {
                    context,
                    ..Style::TOP
                },
                &[],
            );
        }
    }

    fn column(&self) -> usize {
        self.text
            .chars()
            .rev()
            .take_while(|it| !is_line_break(*it))
            .count()
    }

    /// Gives the last line its indentation, if it was begun since `start`.
    fn indent(&mut self, start: usize, level: usize) {
        if let Some(at) = self.text[start..].rfind(is_line_break) {
            self.text.truncate(start + at + 1);
            self.text.extend(std::iter::repeat_n(' ', level));
        }
    }
}

/// Code points side by side spell one token.
fn is_code_points(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Class(_) => true,
        ExprKind::Literal(_) | ExprKind::EndOfInput => false,
        ExprKind::Name { name, .. } => name.starts_with(char::is_lowercase),
        _ => expr.children().iter().all(is_code_points),
    }
}
