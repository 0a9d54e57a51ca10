//! A definition takes the place of its uses, and a small piece that of the whole project.

use rustc_hash::FxHashMap;

use super::change::{Change, Edit, spliced_all};
use super::outline::{Outline, Role};
use super::paths;
use super::project::Project;
use super::search::Queue;
use crate::spec::Syntax;

/// In a project up to this size, each piece is tried alone.
const SMALL_PROJECT: usize = 4000;
/// A member with more uses stays, since copies of it would be no simpler.
const FEW_USES: usize = 4;

pub(super) fn add<'a>(queue: &mut Queue<'a>, project: &'a Project) {
    let mut uses = FxHashMap::<_, Vec<_>>::default();
    for (file, outline) in project.outlines.iter().enumerate() {
        for (index, part) in outline.parts.iter().enumerate() {
            let is_value = part.is(Role::Operand) && part.is_any(&[Role::Variable, Role::Call]);
            if is_value || part.is(Role::Include) {
                let key = (outline.name(index), part.is(Role::Include));
                uses.entry(key).or_default().push((file, index));
            }
        }
    }
    for (file, outline) in project.outlines.iter().enumerate() {
        for (index, part) in outline.parts.iter().enumerate() {
            if part.is_any(&[Role::Assignment, Role::Function, Role::Mixin])
                && let Some(uses) = uses.get(&(outline.name(index), part.is(Role::Mixin)))
                && let Some(edits) = substitution(project, (file, index), uses)
            {
                let copies: usize = edits.iter().map(|it| it.with.len()).sum();
                let gain = edits.iter().map(|it| it.span.len()).sum::<usize>();
                queue.push(gain.saturating_sub(copies), Change::Edits(edits.into()));
            }
        }
        if project.bytes() <= SMALL_PROJECT {
            for text in pieces(outline) {
                let gain = project.bytes().saturating_sub(text.len());
                let entry = (paths::entry_name(outline.syntax), text);
                queue.push(gain, Change::Whole(vec![entry]));
            }
        }
    }
}

fn substitution<'a>(
    project: &'a Project,
    (file, definition): (usize, usize),
    uses: &[(usize, usize)],
) -> Option<Vec<Edit<'a>>> {
    let home = &project.outlines[file];
    let span = &home.parts[definition].span;
    // A local variable's name means something else outside its block, and before its line.
    let scope = home.parts[definition].parent.filter(|it| *it != 0);
    let sees_it = |(other, part): &&(usize, usize)| match scope {
        Some(scope) => {
            *other == file && (home.inside(definition).end..home.inside(scope).end).contains(part)
        }
        None => *other != file || !home.inside(definition).contains(part),
    };
    let uses: Vec<_> = uses.iter().filter(sees_it).collect();
    if !(1..=FEW_USES).contains(&uses.len()) {
        return None;
    }
    let mut edits = vec![Edit::new(file, span.clone(), "")];
    for &(other, part) in uses {
        let user = &project.outlines[other];
        let text = match home.parts[definition].is(Role::Mixin) {
            true => body(home, definition, user, part)?,
            false => value(home, definition, user, part)?,
        };
        edits.push(Edit::new(other, user.parts[part].span.clone(), text));
    }
    Some(edits)
}

/// A variable's value, or what a function first returns, with the arguments of a call in it.
fn value(home: &Outline, definition: usize, user: &Outline, call: usize) -> Option<String> {
    let statement = home.find(definition, Role::Return).unwrap_or(definition);
    let mut children = home.parts[statement].children.iter().copied();
    let value = children.find(|it| home.parts[*it].is_expression())?;
    let edits = arguments(home, definition, user, call, value);
    Some(as_operand(
        home,
        value,
        rewritten(home, &home.parts[value].span, edits),
    ))
}

/// A mixin's statements, with the arguments and the block of an `@include` in them.
fn body(home: &Outline, mixin: usize, user: &Outline, include: usize) -> Option<String> {
    let block = home
        .find(mixin, Role::Block)
        .filter(|_| home.syntax == user.syntax)?;
    let mut edits = arguments(home, mixin, user, include, block);
    for content in home
        .inside(block)
        .filter(|it| home.parts[*it].is(Role::Content))
    {
        let span = home.parts[content].span.clone();
        let given = user.find(include, Role::Block);
        let given = given.map(|it| user.moved(user.contents(it), home.indentation(span.start)));
        edits.push((span, given.unwrap_or_default()));
    }
    let contents = home.contents(block);
    let from = format!("\n{}", home.indentation(contents.start));
    let to = format!("\n{}", user.indentation(user.parts[include].span.start));
    let end = if home.syntax == Syntax::Indented {
        ""
    } else {
        ";"
    };
    Some(rewritten(home, &contents, edits).replace(&from, &to) + end)
}

type Edits = Vec<(std::ops::Range<usize>, String)>;

/// Edits that put a call's arguments, or else the defaults, for the parameters within a part.
fn arguments(home: &Outline, callable: usize, user: &Outline, call: usize, within: usize) -> Edits {
    let mut given = Vec::new();
    let mut pending = user.parts[call]
        .children
        .get(1)
        .copied()
        .into_iter()
        .collect::<Vec<_>>();
    while let Some(index) = pending.pop() {
        let part = &user.parts[index];
        if part.is_expression() {
            let first = part.parent.map(|it| user.parts[it].children[0]);
            let is_label =
                |it: &usize| user.parts[*it].is(Role::Variable) && !user.parts[*it].is_expression();
            given.push((first.filter(is_label).map(|it| user.name(it)), index));
        } else if !part.is(Role::Block) {
            pending.extend(part.children.iter().rev());
        }
    }
    let mut edits = Vec::new();
    let parameters = home
        .inside(callable)
        .filter(|it| home.parts[*it].is(Role::Parameter));
    for (position, parameter) in parameters.enumerate() {
        let name = home.name(parameter);
        let positional = given.get(position).filter(|it| it.0.is_none());
        let argument = positional.or(given.iter().find(|it| it.0.as_ref() == Some(&name)));
        let default = home.inside(parameter).end;
        let has_default = home.parts.get(default).is_some_and(|it| it.is_expression());
        let (outline, part) = match argument {
            Some((_, part)) => (user, *part),
            None if has_default => (home, default),
            None => continue,
        };
        let text = as_operand(outline, part, outline.text_of(part).to_owned());
        for index in within..home.inside(within).end {
            let it = &home.parts[index];
            if it.is(Role::Operand) && it.is(Role::Variable) && home.name(index) == name {
                edits.push((it.span.clone(), text.clone()));
            }
        }
    }
    edits
}

fn rewritten(outline: &Outline, span: &std::ops::Range<usize>, edits: Edits) -> String {
    let shifted = edits
        .into_iter()
        .map(|(it, with)| (it.start - span.start..it.end - span.start, with));
    spliced_all(&outline.text[span.clone()], shifted.collect())
}

fn as_operand(outline: &Outline, part: usize, text: String) -> String {
    match outline.parts[part].is(Role::Operand) {
        true => text,
        false => format!("({text})"),
    }
}

/// Each statement and expression that uses no variable, as a stylesheet of its own.
fn pieces(outline: &Outline) -> Vec<String> {
    let is_built_in = |it: &usize| outline.text_of(*it).contains("sass:");
    let modules = outline.all(Role::Use).filter(is_built_in);
    let modules: String = modules
        .map(|it| outline.moved(outline.parts[it].span.clone(), "") + "\n")
        .collect();
    let in_rule = |text: String| match outline.syntax {
        Syntax::Indented => format!("{modules}a\n  {text}\n"),
        _ => format!("{modules}a {{{text}}}\n"),
    };
    let mut pieces = Vec::new();
    for (index, part) in outline.parts.iter().enumerate() {
        let is_closed = |it: usize| {
            !(outline.parts[it].is(Role::Operand) && outline.parts[it].is(Role::Variable))
        };
        if !(index..outline.inside(index).end).all(is_closed) {
            continue;
        }
        if part.is(Role::Statement) {
            pieces.push(format!(
                "{modules}{}\n",
                outline.moved(part.span.clone(), "")
            ));
            pieces.push(in_rule(outline.moved(part.span.clone(), "  ")));
        } else if part.is_expression() && part.children.len() > 1 {
            pieces.push(in_rule(format!("b: {}", outline.text_of(index))));
        }
    }
    pieces
}
