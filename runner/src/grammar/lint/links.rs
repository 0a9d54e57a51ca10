//! Links that lead nowhere. Those to other sites are not followed.

use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};

use percent_encoding::percent_decode_str;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Code, Lint};
use crate::grammar::{Layer, Production};
use crate::spec::{self, Document, ExprKind};
use crate::text::{self, Place};

enum Target {
    /// A page, with its anchors.
    Page(FxHashSet<String>),
    OtherFile,
    Missing,
    /// A whole folder is not there, or a file that is no page, as in a copy of the pages alone.
    Absent(PathBuf),
}

/// The anchor that GitHub gives each heading of a page.
fn heading_anchors(document: &Document) -> Vec<String> {
    let mut anchors = Vec::new();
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
        while anchors.contains(&anchor) {
            repeats += 1;
            anchor = format!("{slug}-{repeats}");
        }
        anchors.push(anchor);
    }
    anchors
}

/// Those, and the anchors that are written as HTML.
fn anchors(document: &Document) -> FxHashSet<String> {
    let mut anchors: FxHashSet<_> = heading_anchors(document).into_iter().collect();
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

    /// Other documents link as they like, so only the bundled pages are held to this.
    pub(super) fn links_of_names(&mut self) {
        let own = self.productions().filter(|it| it.layer < Layer::Given);
        let mut seen = FxHashSet::default();
        for user in own {
            // As it is written, without what amendments add.
            let mut written = self.grammar.documents[user.document].1.definitions();
            let written = written.find(|it| it.line == user.place.line);
            for expr in written.into_iter().flat_map(|it| it.body.descendants()) {
                let ExprKind::Name { name, link } = &expr.kind else {
                    continue;
                };
                let Some(wanted) = self.link_to(name, user) else {
                    continue;
                };
                if link.as_ref() != Some(&wanted) && seen.insert((user.document, name)) {
                    let message = format!("write `[{name}]` here, and `[{name}]: {wanted}` below");
                    let place = Place::new(&user.place.path, expr.line);
                    (self.findings).add(Code::UnlinkedName, place, Some(name), message);
                }
            }
        }
    }

    /// The way from a production to the section that defines a name, unless its own block does.
    fn link_to(&self, name: &str, user: &Production) -> Option<String> {
        let namesakes = (self.grammar.productions.iter())
            .filter(|it| it.name == name && it.document <= user.document.max(self.last_bundled()));
        let found = namesakes.max_by_key(|it| {
            let is_on_page = it.document == user.document;
            (
                is_on_page,
                is_on_page && it.block == user.block,
                it.document,
            )
        })?;
        if (found.document, found.block) == (user.document, user.block) {
            return None;
        }
        let page = &self.grammar.documents[found.document].1;
        let above = page
            .headings
            .partition_point(|it| it.line < found.place.line);
        let anchor = heading_anchors(page).into_iter().take(above).next_back()?;
        let up = if found.layer < user.layer { "../" } else { "" };
        Some(match found.document == user.document {
            true => format!("#{anchor}"),
            false => format!("{up}{}#{anchor}", page.path.rsplit('/').next()?),
        })
    }

    fn last_bundled(&self) -> usize {
        let pages = &self.grammar.documents;
        pages.partition_point(|(layer, _)| *layer == Layer::Bundled) - 1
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

#[cfg(test)]
mod tests {
    use crate::grammar::lint::{Code, lint};
    use crate::grammar::{Grammar, Layer};
    use crate::spec::Document;

    #[test]
    fn a_bundled_name_must_link_to_the_section_that_defines_it() {
        let findings = |start: &str| {
            let words = "# Words\n\n## Short ones\n\nWord ::= 'a'\n";
            let pages = [("spec/start.md", start), ("spec/words.md", words)];
            let pages = pages.map(|(path, it)| (Layer::Bundled, Document::parse(path, it.into())));
            let found = lint(&Grammar::link(pages.into()), Layer::Bundled, &["Start"]).found;
            let unlinked = found.into_iter().filter(|it| it.code == Code::UnlinkedName);
            unlinked.map(|it| it.message).collect::<Vec<_>>()
        };
        let advice = ["write `[Word]` here, and `[Word]: words.md#short-ones` below"];
        assert_eq!(findings("Start ::= Word\n"), advice);
        assert_eq!(
            findings("Start ::= [Word]\n\n[Word]: words.md#words\n"),
            advice
        );
        assert!(findings("Start ::= [Word]\n\n[Word]: words.md#short-ones\n").is_empty());
    }
}
