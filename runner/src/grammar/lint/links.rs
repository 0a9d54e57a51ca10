//! Links that lead nowhere. Those to other sites are not followed.

use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};

use percent_encoding::percent_decode_str;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Code, Lint};
use crate::grammar::Layer;
use crate::spec::{self, Document};
use crate::text;

enum Target {
    /// A page, with its anchors.
    Page(FxHashSet<String>),
    OtherFile,
    Missing,
    /// A whole folder is not there, or a file that is no page, as in a copy of the pages alone.
    Absent(PathBuf),
}

/// The anchors that GitHub gives a page: its headings, and those written as HTML.
fn anchors(document: &Document) -> FxHashSet<String> {
    let mut anchors = FxHashSet::default();
    for heading in &document.headings {
        let kept = |it: &char| it.is_alphanumeric() || " -_".contains(*it);
        let slug: String = heading
            .text
            .trim()
            .to_lowercase()
            .chars()
            .filter(kept)
            .collect();
        let slug = slug.replace(' ', "-");
        let (mut anchor, mut repeats) = (slug.clone(), 0);
        while !anchors.insert(anchor) {
            repeats += 1;
            anchor = format!("{slug}-{repeats}");
        }
    }
    for attribute in [" id=\"", " name=\""] {
        let values = document.source.split(attribute).skip(1);
        anchors.extend(values.filter_map(|it| Some(it.split_once('"')?.0.to_lowercase())));
    }
    anchors
}

/// Resolves `..` as a browser does, without asking the disk.
fn normalized(path: &Path) -> PathBuf {
    let mut result = PathBuf::new();
    for part in path.components().filter(|part| *part != Component::CurDir) {
        match (part, result.components().next_back()) {
            (Component::ParentDir, Some(Component::Normal(_))) => _ = result.pop(),
            _ => result.push(part),
        }
    }
    result
}

impl Lint<'_> {
    pub(super) fn links(&mut self) {
        let (mut targets, mut absent) = (FxHashMap::default(), BTreeSet::new());
        for (layer, document) in self.documents() {
            self.labels(document);
            // A reference is reported at its definition, however often it is used.
            let defined = (document.link_definitions.iter()).map(|it| (&it.destination, it.line));
            let inline = document.links.iter().filter(|link| link.inline);
            let inline = inline.filter_map(|link| Some((link.destination.as_ref()?, link.line)));
            for (written, line) in defined.chain(inline) {
                let (file, anchor) = written.split_once('#').unwrap_or((written, ""));
                if file.contains(':') || file.starts_with('/') {
                    continue;
                }
                let decoded = |it| percent_decode_str(it).decode_utf8_lossy();
                let page = Path::new(&document.path);
                let path = normalized(&match file.split('?').next().unwrap_or_default() {
                    "" => page.to_owned(),
                    file => page.parent().unwrap_or(page).join(&*decoded(file)),
                });
                let is_given = layer == Layer::Given;
                let target = (targets.entry((is_given, path.clone())))
                    .or_insert_with(|| self.target(&path, is_given));
                let anchor = decoded(anchor).to_lowercase();
                let (code, message) = match target {
                    Target::Page(known) if !anchor.is_empty() && !known.contains(&anchor) => {
                        let page = if file.is_empty() { "this page" } else { file };
                        (
                            Code::DeadAnchor,
                            format!("{page} has no heading `#{anchor}`"),
                        )
                    }
                    Target::Missing => (Code::DeadLink, format!("there is no file `{file}`")),
                    Target::Absent(folder) => {
                        absent.insert(folder.clone());
                        continue;
                    }
                    _ => continue,
                };
                self.findings
                    .add(code, document.place(line), Some(written), message);
            }
        }
        self.findings.omissions.extend(absent.iter().map(|folder| {
            format!(
                "links to {} are not checked, since it is not here",
                folder.display()
            )
        }));
    }

    fn target(&self, path: &Path, on_disk: bool) -> Target {
        let mut loaded = (self.grammar.documents.iter())
            .filter(|(layer, _)| on_disk == (*layer == Layer::Given))
            .map(|(_, document)| (normalized(document.path.as_ref()), document));
        if let Some((_, document)) = loaded.clone().find(|(other, _)| other == path) {
            return Target::Page(anchors(document));
        }
        let source = match on_disk {
            true => path.exists().then(|| {
                let is_page = ["md", "markdown"].contains(&text::extension(path).as_str());
                (is_page && path.is_file()).then(|| text::read_normalized(path).ok())?
            }),
            false => spec::bundled_file(path).map(Some),
        };
        let folders = path.ancestors().skip(1);
        let absent = folders.take_while(|it| !it.as_os_str().is_empty() && !it.exists());
        match (source, absent.last()) {
            (Some(Some(source)), _) => Target::Page(anchors(&Document::parse("", source))),
            (Some(None), _) => Target::OtherFile,
            // If a page of that name is at hand, the link has the wrong folder.
            (None, Some(folder))
                if on_disk && !loaded.any(|(other, _)| other.file_name() == path.file_name()) =>
            {
                Target::Absent(folder.to_owned())
            }
            (None, None)
                if on_disk && !["", "md", "markdown"].contains(&&*text::extension(path)) =>
            {
                Target::Absent(path.to_owned())
            }
            (None, _) => Target::Missing,
        }
    }

    fn labels(&mut self, document: &Document) {
        let mut seen = FxHashSet::default();
        for link in document.links.iter().filter(|it| it.destination.is_none()) {
            // Brackets are also how the notation writes a term such as `[hex digit]`.
            let is_term = link.label.starts_with(char::is_lowercase)
                && self.grammar.find(&link.label).is_some();
            if !is_term && seen.insert(&link.label) {
                let message = format!("the link label `[{}]` is not defined", link.label);
                let place = document.place(link.line);
                self.findings
                    .add(Code::UndefinedLabel, place, Some(&link.label), message);
            }
        }
        let mut first = FxHashMap::default();
        for (text, line) in document.source.lines().zip(1..) {
            let definition = text.trim_start_matches([' ', '>']).strip_prefix('[');
            let Some((label, rest)) = definition.and_then(|it| it.split_once("]: ")) else {
                continue;
            };
            let destination = rest.split_whitespace().next();
            let (earlier, at) = *first
                .entry(label.to_lowercase())
                .or_insert((destination, line));
            if earlier != destination {
                let message = format!("`[{label}]` already leads elsewhere, from line {at}");
                self.findings.add(
                    Code::DuplicateLabel,
                    document.place(line),
                    Some(label),
                    message,
                );
            }
        }
    }
}
