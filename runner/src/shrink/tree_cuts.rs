//! Cuts along a file's tree: parts go, turn plain, or give way to what they hold.

use std::ops::Range;

use super::change::{Change, Edit};
use super::outline::{Outline, Role};
use super::search::{Finish, Queue};

/// What may stand in for an expression, the plainest first.
const PLAIN_VALUES: [&str; 6] = ["a", "1", "()", "red", "null", "1px"];
/// In a list up to this long, every run of items is tried.
const FEW_ITEMS: usize = 6;
/// How many levels of expressions one cut may peel off.
const LEVELS: usize = 3;

pub(super) fn add<'a>(queue: &mut Queue<'a>, file: usize, outline: &'a Outline, finish: Finish) {
    for (index, part) in outline.parts.iter().enumerate() {
        let span = || part.span.clone();
        let worth = queue.worth.of(file, &part.span);
        for run in runs(outline, index) {
            queue.push(queue.worth.of(file, &run), Edit::new(file, run, ""));
        }
        if part.is(Role::Block) {
            unwrap(queue, file, outline, index);
        } else if !part.is(Role::Statement) {
            let count = if part.is_expression() {
                PLAIN_VALUES.len()
            } else {
                1
            };
            for (plain, rank) in PLAIN_VALUES[..count].iter().zip(1..) {
                let gain = worth.saturating_sub(plain.len()) / (rank * rank);
                queue.push(gain, Edit::new(file, span(), *plain));
            }
        }
        if finish == Finish::Readable && is_foldable(outline, index) {
            queue.push(worth, Change::Fold { file, part: index });
        }
        for outer in replaceable_by(outline, index, finish) {
            let span = outline.parts[outer].span.clone();
            let gain = queue.worth.of(file, &span).saturating_sub(worth);
            let text = match part.is(Role::Statement) && finish == Finish::Readable {
                true => (outline.moved(part.span.clone(), outline.indentation(span.start))).into(),
                false => std::borrow::Cow::from(outline.text_of(index)),
            };
            queue.push(gain, Edit::new(file, span, text));
        }
    }
}

pub(super) fn is_foldable(outline: &Outline, part: usize) -> bool {
    let it = &outline.parts[part];
    it.is(Role::Operand) && it.is_any(&[Role::Variable, Role::Call])
}

/// Runs of a part's children, each with the separator after it or, at the end, before it.
fn runs(outline: &Outline, part: usize) -> Vec<Range<usize>> {
    let children = &outline.parts[part].children;
    let span = |index: usize| &outline.parts[children[index]].span;
    let count = children.len();
    let mut runs = Vec::new();
    for length in
        (1..=count).filter(|it| count <= FEW_ITEMS || it.is_power_of_two() || *it == count)
    {
        let stride = if count <= FEW_ITEMS { 1 } else { length };
        for first in (0..count).step_by(stride) {
            let end = count.min(first + length);
            if count <= FEW_ITEMS && end < first + length {
                break;
            }
            let bare = span(first).start..span(end - 1).end;
            if end < count {
                runs.push(bare.start..span(end).start);
            } else if first > 0 {
                runs.push(span(first - 1).end..bare.end);
            }
            // What lies between may be no separator, as the `;` after a flag is not.
            let is_statement = outline.parts[children[first]].is(Role::Statement);
            if length == count || length == 1 && count <= FEW_ITEMS && !is_statement {
                runs.push(bare);
            }
        }
    }
    runs
}

/// The statement that has a block gives way to the block's statements.
fn unwrap<'a>(queue: &mut Queue<'a>, file: usize, outline: &'a Outline, block: usize) {
    let mut ancestors = outline.ancestors(block).map(|it| &outline.parts[it]);
    if let Some(statement) = ancestors.find(|it| it.is(Role::Statement)) {
        let (span, contents) = (statement.span.clone(), outline.contents(block));
        let gain = (queue.worth.of(file, &span)).saturating_sub(queue.worth.of(file, &contents));
        let text = outline.moved(contents, outline.indentation(span.start));
        queue.push(gain, Edit::new(file, span, text));
    }
}

/// The parts around this one in whose place it could stand.
fn replaceable_by(outline: &Outline, index: usize, finish: Finish) -> Vec<usize> {
    let part = &outline.parts[index];
    let is_alike = |outer: &usize| match &outline.parts[*outer] {
        outer if part.is_expression() => outer.is_expression(),
        outer => part
            .productions
            .iter()
            .any(|it| outer.productions.contains(it)),
    };
    // Unwrapping and deleting take a statement out a level at a time.
    let levels = if part.is_expression() { LEVELS } else { 1 };
    let mut outers: Vec<_> = outline
        .ancestors(index)
        .filter(is_alike)
        .take(levels)
        .collect();
    if finish == Finish::Shortest {
        outers.extend(outline.ancestors(index).filter(is_alike).last());
        outers.push(0);
    }
    outers
}
