//! Reads a YAML file of cases. See `docs/cases.md`.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use include_dir::{Dir, DirEntry, include_dir};

use super::naming::{area_of, file_id};
use super::yaml::{Document, Fields, Node, Value};
use super::{Case, Departure, Expectation, Mode, Outcome, Start, Subject, Syntax, Verdict};
use crate::spec::{check_edition, edition_lineage};
use crate::text::{self, Error};

const FILE_FIELDS: &[&str] = &["subject", "rule", "syntax", "about", "cases"];
const CASE_FIELDS: &[&str] = &[
    "name",
    "input",
    "sass",
    "css",
    "about",
    "syntax",
    "variables",
    "inside",
    "generated",
    "varies",
    "erratum",
    "instead",
    "editions",
];
const OUTCOME_FIELDS: &[&str] = &[
    "verdict",
    "output",
    "evaluation",
    "tree",
    "warning",
    "error",
];

static BUNDLED: Dir = include_dir!("$CARGO_MANIFEST_DIR/cases");

/// The sound cases of a file, and what is wrong with the others.
#[derive(Debug, Default)]
pub(crate) struct CaseFile {
    /// What the ids of its cases start with.
    pub id: String,
    pub cases: Vec<Case>,
    pub problems: Vec<Error>,
}

pub(crate) fn read_cases(path: &Path) -> CaseFile {
    let shown = text::slashed(path);
    CaseFile::new(file_id(path, "cases"), &shown, text::read(path), false)
}

/// The files inside the binary, in order: each with its id and its path.
fn bundled_files() -> Vec<(String, String, &'static [u8])> {
    let mut files = Vec::new();
    let mut entries: Vec<_> = BUNDLED.entries().iter().collect();
    while let Some(entry) = entries.pop() {
        let path = Path::new("cases").join(entry.path());
        match entry {
            DirEntry::Dir(folder) => entries.extend(folder.entries()),
            DirEntry::File(file) => {
                files.push((
                    text::slashed(path.with_extension("")),
                    text::slashed(&path),
                    file.contents(),
                ));
            }
        }
    }
    files.sort_by(|a, b| Path::new(&a.0).cmp(Path::new(&b.0)));
    files
}

/// The bundled YAML files whose ids are `wanted`.
pub(crate) fn bundled_cases(wanted: impl Fn(&str) -> bool) -> Vec<CaseFile> {
    let files = bundled_files().into_iter();
    let files =
        files.filter(|it| text::YAML.contains(&&*text::extension(it.1.as_ref())) && wanted(&it.0));
    let read = |(id, path, bytes): (_, String, &[u8])| {
        CaseFile::new(id, &path, text::decode(&path, bytes.to_vec()), true)
    };
    files.map(read).collect()
}

/// The same for archives: each one's path below `cases`, and its text.
pub(super) fn bundled_archives(
    wanted: impl Fn(&str) -> bool,
) -> impl Iterator<Item = (String, &'static str)> {
    let files = bundled_files()
        .into_iter()
        .filter(move |it| it.1.ends_with(".hrx") && wanted(&it.0));
    files.filter_map(|(_, path, bytes)| {
        Some((
            path.split_once('/')?.1.to_owned(),
            str::from_utf8(bytes).ok()?,
        ))
    })
}

/// Whether an id is that of a case in one of the bundled files.
pub(super) fn is_bundled(id: &str) -> bool {
    bundled_files()
        .iter()
        .any(|file| super::naming::is_under(id, &file.0))
}

impl CaseFile {
    pub(super) fn new(
        id: String,
        path: &str,
        source: Result<String, Error>,
        bundled: bool,
    ) -> Self {
        let mut file = Self {
            id,
            ..Self::default()
        };
        if let Err(problem) = source.and_then(|source| file.read(path, &source, bundled)) {
            file.problems.push(problem);
        }
        file
    }

    fn read(&mut self, path: &str, source: &str, bundled: bool) -> Result<(), Error> {
        let yaml = &Document::parse(path, source)?;
        let fields = yaml.fields(&yaml.root, "a file of cases", FILE_FIELDS)?;
        let reader = Reader {
            yaml,
            file_id: &self.id,
            bundled,
            start: start(yaml, &fields)?,
            syntax: syntax(yaml, &fields)?.unwrap_or_default(),
            about: fields.read("about", |node| yaml.word(node, "`about`"))?,
        };
        let list = fields.get("cases").unwrap_or(&yaml.root);
        let Value::List(nodes) = &list.value else {
            return Err(yaml.error(list, "the file must have `cases`, a list"));
        };
        let mut lines = HashMap::new();
        for node in nodes.iter() {
            match reader.case(node) {
                Ok(case) => match lines.insert(case.id.clone(), node.line) {
                    None => self.cases.push(case),
                    Some(line) => {
                        let name = &case.id[self.id.len() + 1..];
                        let cause = format!("duplicate case name `{name}`, also on line {line}");
                        self.problems.push(yaml.error(node, cause));
                    }
                },
                Err(problem) => self.problems.push(problem),
            }
        }
        Ok(())
    }
}

fn start(yaml: &Document, fields: &Fields) -> Result<Start, Error> {
    match (fields.get("subject"), fields.get("rule")) {
        (Some(node), None) => Subject::named(yaml.word(node, "`subject`")?)
            .map(Start::Subject)
            .map_err(|cause| yaml.error(node, cause)),
        (None, Some(node)) => Ok(Start::Rule(yaml.word(node, "`rule`")?.to_owned())),
        _ => Err(yaml.error(&yaml.root, "the file must have either `subject` or `rule`")),
    }
}

fn syntax(yaml: &Document, fields: &Fields) -> Result<Option<Syntax>, Error> {
    fields.read("syntax", |node| match node.text() {
        Some("scss") => Ok(Syntax::Scss),
        Some("indented") => Ok(Syntax::Indented),
        _ => Err(yaml.error(node, "`syntax` must be scss or indented")),
    })
}

/// Reads cases, given what their file says of them all.
struct Reader<'a> {
    yaml: &'a Document<'a>,
    file_id: &'a str,
    bundled: bool,
    start: Start,
    syntax: Syntax,
    about: Option<&'a str>,
}

impl Reader<'_> {
    fn case(&self, node: &Node) -> Result<Case, Error> {
        let yaml = self.yaml;
        let fields = yaml.fields(node, "a case", CASE_FIELDS)?;
        let required = |name: &str| {
            let missing = || yaml.error(node, format!("the case has no `{name}`"));
            fields.get(name).ok_or_else(missing)
        };
        let name = yaml.word(required("name")?, "`name`")?;
        if name.contains(char::is_control) {
            return Err(yaml.error(node, "`name` may not hold a control character"));
        }
        let input = yaml.source_text(required("input")?, "`input`")?;
        let mut expected = BTreeMap::new();
        for mode in Mode::BOTH {
            let missing = || yaml.error(node, format!("the case has no `{mode}` outcome"));
            let outcome = self.outcome(fields.get(&mode.to_string()).ok_or_else(missing)?)?;
            let (erratum, instead) = (self.erratum(&fields, mode)?, self.instead(&fields, mode)?);
            expected.insert(
                mode,
                Expectation {
                    outcome,
                    erratum,
                    instead,
                },
            );
        }
        fields.read("generated", |node| yaml.flag(node, "`generated`"))?;
        let about = fields.read("about", |node| yaml.word(node, "`about`"))?;
        let varies = fields.read("varies", |node| yaml.flag(node, "`varies`"))?;
        let variables = fields.read("variables", |node| self.variables(node))?;
        let editions = fields.read("editions", |node| self.editions(node, &expected))?;
        Ok(Case {
            id: format!("{}/{name}", self.file_id),
            area: area_of(self.file_id, "cases"),
            place: yaml.place(node),
            bundled: self.bundled,
            start: self.start.clone(),
            syntax: syntax(yaml, &fields)?.unwrap_or(self.syntax),
            input,
            variables: variables.unwrap_or_default(),
            inside: fields.read("inside", |node| self.inside(node))?,
            about: about.or(self.about).map(str::to_owned),
            varies: varies.unwrap_or_default(),
            expected,
            editions: editions.unwrap_or_default(),
        })
    }

    fn inside(&self, node: &Node) -> Result<String, Error> {
        match self.start {
            Start::Subject(subject) if subject.nests() => self.yaml.source_text(node, "`inside`"),
            _ => Err(self.yaml.error(node, "`inside` is for subjects that nest")),
        }
    }

    fn variables(&self, node: &Node) -> Result<Vec<(String, String)>, Error> {
        let variable = |(key, value): &(Node, Node)| {
            let name = self.yaml.word(key, "a name")?.trim_start_matches('$');
            let value = self.yaml.source_text(value, &format!("`{name}`"))?;
            Ok((name.to_owned(), value))
        };
        let entries = self.yaml.entries(node, "`variables`")?;
        entries.iter().map(variable).collect()
    }

    fn erratum(&self, fields: &Fields, mode: Mode) -> Result<Option<String>, Error> {
        let anchor = match fields.get("erratum") {
            Some(node) if node.text().is_none() => {
                let by_mode = self.yaml.fields(node, "`erratum`", &["sass", "css"])?;
                by_mode.get(&mode.to_string())
            }
            anchor => anchor,
        };
        let read = |node| Ok(self.yaml.word(node, "`erratum`")?.to_owned());
        anchor.map(read).transpose()
    }

    fn instead(&self, fields: &Fields, mode: Mode) -> Result<Option<Departure>, Error> {
        let Some(node) = fields.get("instead") else {
            return Ok(None);
        };
        if fields.get("erratum").is_none() {
            return Err(self
                .yaml
                .error(node, "`instead` needs an `erratum` beside it"));
        }
        let by_mode = self.yaml.fields(node, "`instead`", &["sass", "css"])?;
        by_mode.read(&mode.to_string(), |node| match node.text() {
            Some("crash") => Ok(Departure::Crash),
            Some("timeout") => Ok(Departure::Timeout),
            _ => self.outcome(node).map(Departure::Outcome),
        })
    }

    fn editions(
        &self,
        node: &Node,
        default: &BTreeMap<Mode, Expectation>,
    ) -> Result<BTreeMap<String, BTreeMap<Mode, Expectation>>, Error> {
        let mut editions = BTreeMap::new();
        let mut entries: Vec<_> = self.yaml.entries(node, "`editions`")?.iter().collect();
        entries.sort_by_key(|(key, _)| key.text().map(|it| edition_lineage(it).count()));
        for (key, node) in entries {
            let name = check_edition(self.yaml.word(key, "an edition")?);
            let name = name.map_err(|cause| self.yaml.error(key, cause))?;
            let fields =
                (self.yaml).fields(node, "an edition", &["sass", "css", "erratum", "instead"])?;
            let inherited = edition_lineage(&name).find_map(|it| editions.get(it));
            let mut expected = inherited.unwrap_or(default).clone();
            for (mode, expectation) in &mut expected {
                // An erratum explains one outcome, so a new outcome leaves it behind.
                if let Some(node) = fields.get(&mode.to_string()) {
                    (expectation.outcome, expectation.erratum) = (self.outcome(node)?, None);
                }
                if let Some(erratum) = self.erratum(&fields, *mode)? {
                    expectation.erratum = Some(erratum);
                    expectation.instead = self.instead(&fields, *mode)?;
                }
            }
            editions.insert(name, expected);
        }
        Ok(editions)
    }

    fn verdict(&self, node: &Node) -> Result<Verdict, Error> {
        match node.text() {
            Some("accept") => Ok(Verdict::Accept),
            Some("reject") => Ok(Verdict::Reject),
            _ => Err((self.yaml).error(node, "an outcome must be accept, reject or a map")),
        }
    }

    fn outcome(&self, node: &Node) -> Result<Outcome, Error> {
        let yaml = self.yaml;
        if !matches!(node.value, Value::Map(_)) {
            return self.verdict(node).map(Outcome::from);
        }
        let fields = yaml.fields(node, "an outcome", OUTCOME_FIELDS)?;
        let has = |name: &&str| fields.get(name).is_some();
        let accepts = ["output", "evaluation", "tree", "warning"].iter().any(has);
        let stated = fields.read("verdict", |node| self.verdict(node))?;
        let verdict = match (stated, accepts, has(&"error")) {
            (Some(verdict), false, false) => verdict,
            (None | Some(Verdict::Accept), true, false) => Verdict::Accept,
            (None | Some(Verdict::Reject), false, true) => Verdict::Reject,
            (None, false, false) => return Err(yaml.error(node, "the outcome is empty")),
            _ => return Err(yaml.error(node, "the outcome both accepts and rejects")),
        };
        let has_output = matches!(self.start, Start::Subject(it) if it.output.is_some());
        if let Some(name) = ["output", "evaluation"]
            .into_iter()
            .find(has)
            .filter(|_| !has_output)
        {
            let hint = match self.start {
                Start::Subject(it) if it.name == Subject::stylesheet().name => {
                    super::HOW_TO_PIN_CSS
                }
                _ => "",
            };
            let cause = format!("this file's subject has no `{name}` to pin. {hint}");
            return Err(yaml.error(node, cause.trim_end_matches([' ', '.'])));
        }
        let evaluation = fields.read("evaluation", |it| match it.text() {
            Some(Outcome::FAILS) if !has(&"output") => Ok(Outcome::FAILS.to_owned()),
            _ => Err(yaml.error(
                it,
                "`evaluation` must be `fails`, and then there is no `output`",
            )),
        })?;
        let place = fields.read("error", |it| {
            yaml.fields(it, "`error`", &["line", "column", "message"])
        })?;
        let number = |name: &str| {
            let node = place.as_ref().and_then(|place| place.get(name));
            let read = |node: &Node| match node.text().map(str::parse) {
                Some(Ok(number @ 1..)) => Ok(number),
                _ => Err(yaml.error(node, format!("`{name}` must be a number from 1 up"))),
            };
            node.map(read).transpose()
        };
        let warning = fields.read("warning", |node| yaml.word(node, "`warning`"))?;
        Ok(Outcome {
            verdict,
            output: fields.read("output", |node| yaml.source_text(node, "`output`"))?,
            evaluation,
            tree: fields.read("tree", |node| yaml.source_text(node, "`tree`"))?,
            warning: warning.map(str::to_owned),
            error: (place.as_ref().and_then(|it| it.get("message")))
                .map(|node| yaml.source_text(node, "`message`"))
                .transpose()?,
            line: number("line")?,
            column: number("column")?,
        })
    }
}

#[cfg(test)]
mod tests;
