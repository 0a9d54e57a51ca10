//! The file that lists the compilers of the nightly run.

use std::path::Path;

use clap::ValueEnum;

use crate::compiler::{Protocol, seconds};
use crate::corpus::yaml::{Document, Node, Value};
use crate::report::is_id;
use crate::spec::check_edition;
use crate::text::{self, Error};

#[derive(Debug, PartialEq)]
pub(super) struct Listed {
    pub id: String,
    pub title: String,
    pub command: String,
    /// A shell command that makes `command` exist.
    pub install: Option<String>,
    /// The flags that choose it, for `run` and `fuzz`.
    pub flags: Vec<String>,
    /// The file of disagreements that `fuzz` should not report again.
    pub fuzz_baseline: Option<String>,
    /// Its oracle, for `compare` and `fuzz --against`.
    pub against: Option<String>,
}

pub(super) struct Config {
    pub compilers: Vec<Listed>,
    /// A list of projects.
    pub projects: Option<String>,
}

/// The fields that become the flag of the same name.
const FLAGS: [&str; 7] = [
    "impl", "command", "cmd-args", "protocol", "timeout", "edition", "syntaxes",
];
const SWITCHES: [&str; 2] = ["parse-only", "lenient"];

pub(super) fn read(path: &Path) -> Result<Config, Error> {
    let (name, source) = (path.display().to_string(), text::read_normalized(path)?);
    let file = Document::parse(&name, &source)?;
    let fields = file.fields(&file.root, "the file", &["format", "compilers", "projects"])?;
    file.check_format(&fields)?;
    let list = fields.get("compilers").unwrap_or(&file.root);
    let nodes = match &list.value {
        Value::List(nodes) if !nodes.is_empty() => nodes,
        _ => return Err(file.error(list, "`compilers` must be a list, and not empty")),
    };
    let mut compilers: Vec<Listed> = Vec::new();
    for node in nodes.iter() {
        let compiler = listed(&file, node)?;
        if compilers.iter().any(|it| it.id == compiler.id) {
            return Err(file.error(node, format!("the id `{}` is given twice", compiler.id)));
        }
        compilers.push(compiler);
    }
    let projects = fields.read("projects", |node| match file.word(node, "`projects`")? {
        path if Path::new(path).is_file() => Ok(path.to_owned()),
        path => Err(file.error(node, format!("`projects`, {path}, is not a file"))),
    })?;
    Ok(Config {
        compilers,
        projects,
    })
}

fn listed(file: &Document, node: &Node) -> Result<Listed, Error> {
    let known = [
        &["id", "title", "install", "fuzz-baseline", "against"][..],
        &FLAGS,
        &SWITCHES,
    ]
    .concat();
    let fields = file.fields(node, "a compiler", &known)?;
    let word = |name: &str| fields.read(name, |it| file.word(it, &format!("`{name}`")));
    let needed =
        |name| word(name)?.ok_or_else(|| file.error(node, format!("a compiler needs `{name}`")));
    let id = needed("id")?;
    if !is_id(id) {
        return Err(file.error(
            node,
            "`id` names files, so it may have only a-z, 0-9 and, after the first, `-`, `.` and `_`",
        ));
    }
    let mut flags = Vec::new();
    for flag in FLAGS {
        if let (Some(value), Some(node)) = (word(flag)?, fields.get(flag)) {
            check(flag, value).map_err(|cause| file.error(node, format!("`{flag}`: {cause}")))?;
            flags.extend([format!("--{flag}"), value.to_owned()]);
        }
    }
    for switch in SWITCHES {
        let is_on = fields.read(switch, |it| file.flag(it, &format!("`{switch}`")))?;
        flags.extend((is_on == Some(true)).then(|| format!("--{switch}")));
    }
    let fuzz_baseline = word("fuzz-baseline")?;
    if let Some(path) = fuzz_baseline.filter(|it| !Path::new(it).is_file()) {
        return Err(file.error(node, format!("its `fuzz-baseline`, {path}, is not a file")));
    }
    Ok(Listed {
        id: id.to_owned(),
        title: word("title")?.unwrap_or(id).to_owned(),
        command: needed("command")?.to_owned(),
        install: word("install")?.map(str::to_owned),
        flags,
        against: word("against")?.map(str::to_owned),
        fuzz_baseline: fuzz_baseline.map(str::to_owned),
    })
}

/// A value that `run` would refuse is the config's fault, and must not be recorded as a compiler's.
fn check(flag: &str, value: &str) -> Result<(), String> {
    match flag {
        "timeout" => seconds(value).map(drop),
        "edition" => check_edition(value).map(drop),
        "protocol" if Protocol::from_str(value, false).is_err() => {
            Err("expected auto, cli, embedded or lines".to_owned())
        }
        "cmd-args" if text::split_words(value).is_none() => {
            Err("it has an unclosed quote".to_owned())
        }
        _ => Ok(()),
    }
}
