//! Changes to the files themselves: one is inlined, passed by, made the entry, moved or renamed.

use std::collections::BTreeSet;
use std::ops::Range;

use super::change::{Change, Edit, edited, spliced_all};
use super::outline::{Outline, Role};
use super::project::{Load, Project};
use super::search::Queue;
use super::tokens::{is_word_character, tokens};
use super::{File, paths};
use crate::spec::Syntax;

/// What the loss of a file is worth, in bytes.
const FILE_WORTH: usize = 200;
/// Among up to this many files, each is tried as the entry.
const FEW_FILES: usize = 12;

pub(super) fn add<'a>(queue: &mut Queue<'a>, project: &'a Project) {
    let mut loaders = vec![0; project.files.len()];
    project
        .all_loads()
        .for_each(|(_, load)| loaders[load.target] += 1);
    for (file, load) in project
        .all_loads()
        .filter(|(file, it)| it.target != *file && it.target != 0)
    {
        if loaders[load.target] == 1
            && let Some(edits) = inlined(project, file, load)
        {
            queue.push(FILE_WORTH, Change::Relink(edits));
        }
        // All that load a file go straight to one that it loads.
        for next in &project.loads[load.target] {
            let alike = project.all_loads().filter(|it| it.1.target == load.target);
            let edits = alike.flat_map(|(file, it)| redirected(project, file, it, &next.stem));
            queue.push(FILE_WORTH / 2, Change::Relink(edits.collect()));
        }
    }
    for (file, outline) in project.outlines.iter().enumerate() {
        for clause in outline
            .all(Role::Forward)
            .filter_map(|it| outline.find(it, Role::Namespace))
        {
            queue.push(
                FILE_WORTH / 2,
                Change::Edits(unprefixed(project, file, clause).into()),
            );
        }
    }
    if project.files.len() <= FEW_FILES {
        let entries = (1..project.files.len()).filter(|it| {
            project.outlines[*it].syntax != Syntax::Css
                && !project.files[*it].0.contains(".import.")
        });
        for files in entries.map(|it| project.loaded_from(it)) {
            let gain = (project.files.len() - files.len()) * FILE_WORTH;
            queue.push(gain, Change::Whole(files));
        }
    }
}

/// Edits that take the `as` clause off a `@forward`, and its prefix off the names that other files use.
fn unprefixed(project: &Project, file: usize, clause: usize) -> Vec<Edit<'static>> {
    let outline = &project.outlines[file];
    let prefix = outline.text_of(clause)["as".len()..]
        .trim()
        .trim_end_matches('*');
    let mut edits = vec![Edit::new(file, outline.parts[clause].span.clone(), "")];
    for (other, (_, text)) in project.files.iter().enumerate().filter(|it| it.0 != file) {
        let uses = tokens(text)
            .into_iter()
            .filter(|it| text[it.clone()].starts_with(prefix));
        edits.extend(uses.map(|it| Edit::new(other, it.start..it.start + prefix.len(), "")));
    }
    edits
}

/// Edits that give a load another URL, and keep its namespace.
fn redirected(project: &Project, file: usize, load: &Load, stem: &str) -> Vec<Edit<'static>> {
    let (outline, folder) = (
        &project.outlines[file],
        paths::split(&project.files[file].0).0,
    );
    let mut edits = vec![Edit::new(
        file,
        load.url.clone(),
        paths::relative(folder, stem),
    )];
    let namespace = paths::namespace(&load.stem);
    if let Some(rule) = load.rule.filter(|it| outline.parts[*it].is(Role::Use))
        && outline.find(rule, Role::Namespace).is_none()
        && paths::namespace(stem) != namespace
    {
        let end = load.url.end + 1;
        edits.push(Edit::new(file, end..end, format!(" as {namespace}")));
    }
    edits
}

/// Edits that put a file's text in the one that loads it.
fn inlined(project: &Project, file: usize, load: &Load) -> Option<Vec<Edit<'static>>> {
    let (host, guest) = (&project.outlines[file], &project.outlines[load.target]);
    let rule = load.rule.filter(|_| host.syntax == guest.syntax)?;
    let (span, is_use) = (
        host.parts[rule].span.clone(),
        host.parts[rule].is(Role::Use),
    );
    let end = if host.syntax == Syntax::Indented {
        ""
    } else {
        ";"
    };

    let mut changes = Vec::new();
    for inner in &project.loads[load.target] {
        let url = paths::relative(paths::split(&project.files[file].0).0, &inner.stem);
        changes.push((inner.url.clone(), url));
        // The host could use what was forwarded to it.
        if let Some(forward) = inner
            .rule
            .filter(|it| is_use && guest.parts[*it].is(Role::Forward))
        {
            let url = &changes[changes.len() - 1].1;
            changes.push((
                guest.parts[forward].span.clone(),
                format!("@use \"{url}\" as *{end}"),
            ));
        }
    }
    let is_repeated = |it: &usize| {
        host.all(Role::Use)
            .any(|own| host.text_of(own) == guest.text_of(*it))
    };
    changes.extend(
        (guest.all(Role::Use).filter(is_repeated))
            .map(|it| (guest.parts[it].span.clone(), String::new())),
    );
    let piece = |range: Range<usize>| {
        let own = changes.iter().filter(|it| range.contains(&it.0.start));
        let own = own.map(|(it, with)| (it.start - range.start..it.end - range.start, with));
        spliced_all(&guest.text[range.clone()], own.collect())
    };
    let prelude = piece(0..guest.prelude_end());
    let settings = host
        .inside(rule)
        .filter(|it| host.parts[*it].is(Role::Setting));
    let settings: String = settings
        .map(|it| format!("{}{end}\n", host.text_of(it)))
        .collect();
    let rest = format!(
        "{settings}{}\n{end}",
        piece(guest.prelude_end()..guest.text.len())
    );

    let after_prelude = host.prelude_end()..host.prelude_end();
    if host.parts[rule].is(Role::Import) {
        let line = format!("\n{}", host.indentation(span.start));
        let others = |text: &str| match text.trim_matches([',', ';', ' ', '\t', '\r', '\n']) {
            "" => String::new(),
            others => format!("@import {others}{end}"),
        };
        let arguments = &host.parts[rule].children;
        let own = arguments
            .iter()
            .map(|it| &host.parts[*it].span)
            .find(|it| it.contains(&load.url.start))?;
        let before = others(&host.text[host.parts[arguments[0]].span.start..own.start]);
        let text = format!(
            "{before}\n{rest}\n{}",
            others(&host.text[own.end..span.end])
        );
        return Some(vec![
            Edit::new(file, after_prelude, format!("\n{prelude}\n")),
            Edit::new(file, span, text.replace('\n', &line)),
        ]);
    }
    let mut edits = vec![
        Edit::new(file, span, prelude),
        Edit::new(file, after_prelude, format!("\n{rest}\n")),
    ];
    if is_use {
        let given = host
            .find(rule, Role::Namespace)
            .map(|it| host.text_of(it)["as".len()..].trim());
        let prefix = format!("{}.", given.unwrap_or(paths::namespace(&load.stem)));
        edits.extend(prefixed(host, &prefix).map(|it| Edit::new(file, it..it + prefix.len(), "")));
    }
    Some(edits)
}

/// The offsets of the members that are written with a namespace.
fn prefixed(outline: &Outline, prefix: &str) -> impl Iterator<Item = usize> {
    let members = outline.all(Role::Variable).chain(outline.all(Role::Member));
    let members = members.filter(move |it| outline.text_of(*it).starts_with(prefix));
    members.map(|it| outline.parts[it].span.start)
}

/// The project with all of its files in one folder, and then with each one there.
pub(super) fn moves(project: &Project) -> impl Iterator<Item = Vec<File>> {
    let count = project.files.len();
    let choices = std::iter::once(0..count).chain((0..count).map(|it| it..it + 1));
    choices.map(|chosen| {
        let mut names: Vec<_> = project.files.iter().map(|it| it.0.clone()).collect();
        for file in chosen {
            let syntax = project.outlines[file].syntax;
            let url = project
                .all_loads()
                .find(|it| it.1.target == file)
                .map(|it| it.1.stem.as_str());
            let own = paths::namespace(url.unwrap_or_default());
            let stems = [own.to_owned()]
                .into_iter()
                .chain(('a'..='z').map(String::from));
            let is_free = |stem: &String| {
                let is_same = |(other, name): (usize, &String)| {
                    other != file && !name.contains('/') && paths::namespace(name) == stem
                };
                !matches!(stem.as_str(), "" | "input" | "index")
                    && !names.iter().enumerate().any(is_same)
            };
            let name = match file {
                0 => Some(paths::entry_name(syntax)).filter(|it| !names.contains(it)),
                _ => stems
                    .into_iter()
                    .find(is_free)
                    .map(|it| format!("_{it}.{}", syntax.extension())),
            };
            if let Some(name) = name {
                names[file] = name;
            }
        }
        let mut edits = Vec::new();
        for (file, load) in project.all_loads() {
            let stem = match names[load.target] == project.files[load.target].0 {
                true => &load.stem,
                false => paths::namespace(&names[load.target]),
            };
            let mut own = redirected(project, file, load, stem);
            own[0].with = paths::relative(paths::split(&names[file]).0, stem).into();
            edits.extend(own);
        }
        let texts = edited(&project.files, &edits).into_iter().map(|it| it.1);
        names.into_iter().zip(texts).collect()
    })
}

/// The project with one word, wherever it stands, as a letter that is not yet in use.
pub(super) fn renames(project: &Project) -> impl Iterator<Item = Vec<File>> {
    let texts = project.files.iter().flat_map(|(path, text)| [path, text]);
    let words: BTreeSet<_> = texts
        .flat_map(|text| words(text).map(|it| &text[it]))
        .collect();
    let letter = ('a'..='z')
        .map(String::from)
        .find(|it| !words.contains(it.as_str()));
    let is_own =
        |word: &&str| word.len() > 1 && *word != "input" && Syntax::from_extension(word).is_none();
    words.into_iter().filter(is_own).filter_map(move |word| {
        let letter = letter.as_deref()?;
        let rename = |text: &str| {
            let found = self::words(text).filter(|it| text[it.clone()] == *word);
            spliced_all(text, found.map(|it| (it, letter)).collect())
        };
        Some(
            project
                .files
                .iter()
                .map(|(path, text)| (rename(path), rename(text)))
                .collect(),
        )
    })
}

/// The words that an author may have chosen, without the `_` or `--` before them.
fn words(text: &str) -> impl Iterator<Item = Range<usize>> {
    tokens(text).into_iter().filter_map(|token| {
        let word = text[token.clone()].trim_start_matches(['_', '-']);
        let is_name = word.starts_with(|it: char| is_word_character(it) && !it.is_ascii_digit());
        let is_keyword = text[..token.start].ends_with(['@', '!']);
        (is_name && !is_keyword).then_some(token.end - word.len()..token.end)
    })
}
