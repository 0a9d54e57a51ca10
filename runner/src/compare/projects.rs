//! A list of projects, each with the command that installs it. See `docs/formats.md`.

use std::fs;
use std::path::{Path, PathBuf};

use super::Entry;
use crate::compiler::run_script;
use crate::corpus::yaml::{Document, Node, Value};
use crate::text::{self, Error};

/// Holds the command that a folder was last installed by.
const STAMP: &str = ".installed-by";

pub(super) struct Project {
    name: String,
    install: Option<String>,
    entry: PathBuf,
    load_paths: Vec<PathBuf>,
    /// The list's own, which the paths of a project that is not installed start from.
    folder: PathBuf,
}

pub(super) fn read(path: &Path) -> Result<Vec<Project>, Error> {
    let (shown, source) = (path.display().to_string(), text::read_normalized(path)?);
    let yaml = Document::parse(&shown, &source)?;
    let fields = yaml.fields(&yaml.root, "a list of projects", &["format", "projects"])?;
    yaml.check_format(&fields)?;
    let list = fields.get("projects").unwrap_or(&yaml.root);
    let nodes = match &list.value {
        Value::List(nodes) if !nodes.is_empty() => nodes,
        _ => return Err(yaml.error(list, "`projects` must be a list, and not empty")),
    };
    let mut projects: Vec<Project> = Vec::new();
    for node in nodes.iter() {
        let project = Project::read(&yaml, node, path.parent().unwrap_or(path))?;
        if projects.iter().any(|it| it.name == project.name) {
            return Err(yaml.error(node, format!("the name `{}` is given twice", project.name)));
        }
        projects.push(project);
    }
    Ok(projects)
}

impl Project {
    fn read(yaml: &Document, node: &Node, folder: &Path) -> Result<Self, Error> {
        let fields = yaml.fields(
            node,
            "a project",
            &["name", "install", "entry", "load-paths"],
        )?;
        let word = |name: &str| fields.read(name, |it| yaml.word(it, &format!("`{name}`")));
        let needed =
            |name| word(name)?.ok_or_else(|| yaml.error(node, format!("a project needs `{name}`")));
        let name = needed("name")?;
        if name.starts_with('.')
            || !name
                .chars()
                // A letter may be a base and a mark, as macOS spells `é`.
                .all(|it| it.is_alphanumeric() || "-_. ".contains(it) || it > '\u{A0}')
        {
            let cause = "`name` names a folder, so it may have only letters, digits, spaces, `-`, `_` and `.`";
            return Err(yaml.error(node, cause));
        }
        let load_paths = fields.read("load-paths", |it| match &it.value {
            Value::List(nodes) => nodes
                .iter()
                .map(|it| Ok(yaml.word(it, "a load path")?.into()))
                .collect(),
            _ => Err(yaml.error(it, "`load-paths` must be a list")),
        })?;
        Ok(Self {
            name: name.to_owned(),
            install: word("install")?.map(str::to_owned),
            entry: needed("entry")?.into(),
            load_paths: load_paths.unwrap_or_default(),
            folder: folder.to_owned(),
        })
    }

    /// Installs it in a folder of its own below `home`, unless the same command already has.
    pub fn installed(self, home: &Path, notify: &mut dyn FnMut(String)) -> Entry {
        let folder = self
            .install
            .as_ref()
            .map_or(self.folder.clone(), |_| home.join(&self.name));
        let (path, stamp) = (folder.join(&self.entry), folder.join(STAMP));
        let is_needed =
            |script: &&String| !path.is_file() || text::read(&stamp).ok().as_ref() != Some(script);
        let install = |script: &String| {
            notify(format!("{}: installing in {}", self.name, folder.display()));
            fs::create_dir_all(&folder).map_err(|cause| Error::file(&folder, cause))?;
            run_script(script, |shell| shell.current_dir(&folder))?;
            text::write_atomically(&stamp, script.as_bytes())
        };
        Entry {
            problem: self
                .install
                .as_ref()
                .filter(is_needed)
                .map(install)
                .and_then(Result::err),
            load_paths: self.load_paths.iter().map(|it| folder.join(it)).collect(),
            name: self.name,
            path,
        }
    }
}
