//! Pairs up the rules and declarations of two stylesheets, and says how each pair differs.

use std::hash::{Hash, Hasher};
use std::time::{Duration, Instant};

use rustc_hash::{FxHashMap, FxHasher};
use similar::{Algorithm, DiffOp, capture_diff_slices_deadline};

use super::sheet::{Body, Item};
use super::spelling::{Mismatch, Spellings};
use super::tokens::text_of;
use super::{Comparison, Cosmetic, Difference, Kind};

/// After this long the pairing gets coarser. The verdict does not depend on it.
const PATIENCE: Duration = Duration::from_secs(5);
/// A longer rule is cut short where a difference quotes it.
const QUOTED_CHARACTERS: usize = 400;

/// What two items must share to be paired, in the order in which it is tried.
const LIKENESSES: [fn(&Item, &mut FxHasher); 4] = [
    |item, hasher| hash_outline(item, true, hasher),
    |item, hasher| hash_outline(item, false, hasher),
    |item, hasher| item.key.hash(hasher),
    hash_contents,
];

pub(super) fn compare(expected: &[Item], actual: &[Item], comparison: &mut Comparison) {
    let mut walk = Walk {
        comparison,
        heads: Vec::new(),
        deadline: Instant::now() + PATIENCE,
    };
    walk.lists(expected, actual);
}

struct Walk<'c, 't> {
    comparison: &'c mut Comparison,
    /// The rules that the walk is in.
    heads: Vec<&'t Item<'t>>,
    deadline: Instant,
}

/// Indices into two lists. An item that has no partner is paired with `None`.
type Pair = (Option<usize>, Option<usize>);

impl<'t> Walk<'_, 't> {
    fn lists(&mut self, expected: &'t [Item<'t>], actual: &'t [Item<'t>]) {
        // Equivalent lists pair up in order, so no guess of the pairing can make them differ.
        let mut spellings = Spellings::default();
        if are_equivalent(expected, actual, &mut spellings) {
            return self.count(spellings);
        }
        let mut pairs = Vec::new();
        self.pair((expected, 0), (actual, 0), 0, &mut pairs);
        let mut unpaired = FxHashMap::<&str, Vec<usize>>::default();
        for pair in pairs.iter().rev() {
            if let (None, Some(index)) = *pair {
                unpaired.entry(&actual[index].key).or_default().push(index);
            }
        }
        let mut has_moved = vec![false; actual.len()];
        let mut moves = FxHashMap::default();
        for pair in &pairs {
            if let (Some(from), None) = *pair
                && let Some(candidates) = unpaired.get_mut(expected[from].key.as_str())
                && let Some(found) = (candidates.iter())
                    .rposition(|to| is_equivalent(&expected[from], &actual[*to], &mut spellings))
            {
                let to = candidates.remove(found);
                has_moved[to] = true;
                moves.insert(from, to);
            }
        }
        for pair in pairs {
            match pair {
                (Some(a), Some(b)) => self.items(&expected[a], &actual[b]),
                (Some(a), None) if moves.contains_key(&a) => {
                    let item = &expected[a];
                    let place = |index: usize| Some(format!("in place {}", index + 1));
                    self.report(Kind::Order.into(), item, place(a), place(moves[&a]));
                }
                (Some(a), None) => self.missing(&expected[a]),
                (None, Some(b)) if !has_moved[b] => self.extra(&actual[b]),
                (None, _) => {}
            }
        }
    }

    /// Pairs by one likeness, and what that leaves by the next. Each list comes with its offset.
    fn pair(&self, a: (&[Item], usize), b: (&[Item], usize), level: usize, pairs: &mut Vec<Pair>) {
        let likeness = LIKENESSES.get(level);
        let Some(likeness) = likeness.filter(|_| !a.0.is_empty() && !b.0.is_empty()) else {
            pairs.extend((0..a.0.len()).map(|index| (Some(a.1 + index), None)));
            pairs.extend((0..b.0.len()).map(|index| (None, Some(b.1 + index))));
            return;
        };
        let hashes = |items: &[Item]| -> Vec<u64> {
            let hash = |item| {
                let mut hasher = FxHasher::default();
                likeness(item, &mut hasher);
                hasher.finish()
            };
            items.iter().map(hash).collect()
        };
        let (old, new, deadline) = (hashes(a.0), hashes(b.0), Some(self.deadline));
        for step in capture_diff_slices_deadline(Algorithm::Myers, &old, &new, deadline) {
            let (old, new) = (step.old_range(), step.new_range());
            if let DiffOp::Equal { .. } = step {
                pairs.extend(old.zip(new).map(|(x, y)| (Some(a.1 + x), Some(b.1 + y))));
            } else {
                let rests = (
                    (&a.0[old.clone()], a.1 + old.start),
                    (&b.0[new.clone()], b.1 + new.start),
                );
                self.pair(rests.0, rests.1, level + 1, pairs);
            }
        }
    }

    fn items(&mut self, expected: &'t Item<'t>, actual: &'t Item<'t>) {
        if expected.is_declaration() != actual.is_declaration()
            || matches!(expected.body, Body::None) != matches!(actual.body, Body::None)
        {
            self.missing(expected);
            return self.extra(actual);
        }
        let mut spellings = Spellings::default();
        if expected.compare_heads(actual, &mut spellings).is_err() {
            let kind = match expected.at_keyword().or(actual.at_keyword()) {
                Some(_) => Kind::AtRule,
                None if expected.is_declaration() => Kind::Property,
                None => Kind::Selector,
            };
            let [ours, theirs] = [expected, actual].map(|it| Some(text_of(it.head)));
            self.report(kind.into(), expected, ours, theirs);
            spellings.0.clear();
        }
        if let (Body::Block(ours), Body::Block(theirs)) = (&expected.body, &actual.body) {
            self.heads.push(expected);
            self.lists(ours, theirs);
            self.heads.pop();
        } else if let Err(mismatch) = compare_values(expected, actual, &mut spellings) {
            let [ours, theirs] = [expected, actual].map(|it| Some(it.text()));
            return self.report(mismatch, expected, ours, theirs);
        }
        count_splits(expected, actual, &mut spellings);
        self.count(spellings);
    }

    fn missing(&mut self, item: &Item) {
        let kind = match item.is_declaration() {
            true => Kind::MissingDeclaration,
            false => Kind::MissingRule,
        };
        self.report(kind.into(), item, Some(abridged(item.text())), None);
    }

    fn extra(&mut self, item: &Item) {
        let kind = match item.is_declaration() {
            true => Kind::ExtraDeclaration,
            false => Kind::ExtraRule,
        };
        self.report(kind.into(), item, None, Some(abridged(item.text())));
    }

    fn report(
        &mut self,
        how: Mismatch,
        item: &Item,
        expected: Option<String>,
        actual: Option<String>,
    ) {
        let mut within: Vec<_> = self.heads.iter().map(|it| text_of(it.head)).collect();
        let (selector, property) = match item.is_declaration() {
            true => (within.pop().unwrap_or_default(), Some(text_of(item.head))),
            false => (text_of(item.head), None),
        };
        self.comparison.differences.push(Difference {
            kind: how.kind,
            shape: how.shape,
            within,
            selector,
            property,
            expected,
            actual,
        });
    }

    fn count(&mut self, spellings: Spellings) {
        for cosmetic in spellings.0 {
            self.comparison.count(cosmetic, 1);
        }
    }
}

fn are_equivalent(a: &[Item], b: &[Item], spellings: &mut Spellings) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_equivalent(a, b, spellings))
}

fn is_equivalent(a: &Item, b: &Item, spellings: &mut Spellings) -> bool {
    count_splits(a, b, spellings);
    a.compare_heads(b, spellings).is_ok()
        && match (&a.body, &b.body) {
            (Body::Block(ours), Body::Block(theirs)) => are_equivalent(ours, theirs, spellings),
            _ => compare_values(a, b, spellings).is_ok(),
        }
}

fn compare_values(a: &Item, b: &Item, spellings: &mut Spellings) -> Result<(), Mismatch> {
    match (&a.body, &b.body) {
        (Body::Value(ours), Body::Value(theirs)) => {
            spellings.compare(a.value_context(), ours, theirs)
        }
        (Body::Space, Body::Space) | (Body::None, Body::None) => Ok(()),
        _ => Err(Kind::Value.into()),
    }
}

fn count_splits(a: &Item, b: &Item, spellings: &mut Spellings) {
    if a.parts != b.parts {
        spellings.0.push(Cosmetic::SplitRule);
    }
}

/// An item's head and those of all that it holds, and perhaps the values as they are spelled.
fn hash_outline(item: &Item, with_values: bool, hasher: &mut FxHasher) {
    item.key.hash(hasher);
    match &item.body {
        Body::Block(items) => (items.iter()).for_each(|it| hash_outline(it, with_values, hasher)),
        Body::Value(value) if with_values => value.iter().for_each(|it| it.text.hash(hasher)),
        _ => {}
    }
}

/// All of an item but its head.
fn hash_contents(item: &Item, hasher: &mut FxHasher) {
    match &item.body {
        Body::Block(items) => items.iter().for_each(|it| hash_outline(it, false, hasher)),
        Body::Value(value) => value.iter().for_each(|it| it.text.hash(hasher)),
        Body::Space | Body::None => item.at_keyword().hash(hasher),
    }
}

fn abridged(mut text: String) -> String {
    if let Some((end, _)) = text.char_indices().nth(QUOTED_CHARACTERS) {
        text.replace_range(end.., "…");
    }
    text
}
