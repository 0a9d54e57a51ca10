//! What is known of the usual compilers.

pub(super) struct Preset {
    /// The name that sass-spec knows it by.
    pub name: &'static str,
    pub executable: &'static str,
    pub flags: &'static [Flag],
    /// The exit status that means a fault in the stylesheet.
    pub error_status: i32,
    pub may_be_embedded: bool,
    /// What stands before the number in the output of `--version`.
    version_label: &'static str,
}

/// A flag that a compiler gets unless the user's arguments settle the same matter.
pub(super) struct Flag {
    pub words: &'static [&'static str],
    /// The other flags that bear on the matter.
    rivals: &'static [&'static str],
}

impl Flag {
    pub const COMPRESSED: Self = Self::new(&["--style", "compressed"], &["-s", "-t"]);
    pub const PRECISION: Self = Self::new(&["--precision"], &["-p"]);

    const fn new(words: &'static [&'static str], rivals: &'static [&'static str]) -> Self {
        Self { words, rivals }
    }

    pub fn is_settled_by(&self, arguments: &[String]) -> bool {
        // A value follows a long flag after `=`, and a short one directly.
        let spells = |argument: &str, name: &str| match argument.strip_prefix(name) {
            Some(value) => value.is_empty() || value.starts_with('=') || name.len() == 2,
            None => false,
        };
        let mut names = self.words[..1].iter().chain(self.rivals);
        names.any(|name| arguments.iter().any(|it| spells(it, name)))
    }
}

/// The implementation whose messages sass-spec records, and whose departures the errata explain.
pub(crate) const DART_SASS: &str = "dart-sass";

static PRESETS: [Preset; 4] = [
    Preset {
        name: DART_SASS,
        executable: "sass",
        flags: &[
            Flag::new(&["--verbose"], &["--no-verbose"]),
            Flag::new(&["--no-unicode"], &["--unicode"]),
            Flag::new(&["--no-color"], &["--color", "-c"]),
        ],
        error_status: 65,
        may_be_embedded: true,
        version_label: "",
    },
    Preset {
        name: "grass",
        executable: "grass",
        flags: &[],
        error_status: 1,
        may_be_embedded: false,
        version_label: "grass ",
    },
    Preset {
        name: "rsass",
        executable: "rsass",
        flags: &[],
        error_status: 1,
        may_be_embedded: false,
        version_label: "rsass-cli ",
    },
    Preset {
        name: "libsass",
        executable: "sassc",
        flags: &[Flag::new(&["--style", "expanded"], &["-t"])],
        error_status: 65,
        may_be_embedded: false,
        version_label: "libsass: ",
    },
];

impl Preset {
    pub fn named(name: &str) -> Option<&'static Self> {
        let by_executable = |preset: &Self| preset.executable == name && name != "sass";
        PRESETS
            .iter()
            .find(|it| it.name == name || by_executable(it))
    }

    pub fn names() -> String {
        PRESETS.each_ref().map(|preset| preset.name).join(", ")
    }

    /// Which preset an executable seems to be, going by its name and by what `--version` printed.
    pub fn recognise(executable: &str, printed: &str) -> Option<&'static Self> {
        PRESETS.iter().find(|preset| match preset.version_label {
            "" => {
                printed.contains("compiled with dart2js")
                    || (executable == preset.executable && printed.starts_with(char::is_numeric))
            }
            label => printed.lines().any(|line| line.starts_with(label)),
        })
    }
}

/// The version in the output of `--version`: the first word that looks like one.
pub(super) fn version_in(printed: &str, preset: Option<&Preset>) -> String {
    let label = preset.map_or("", |preset| preset.version_label);
    let text = printed.split_once(label).map_or(printed, |(_, rest)| rest);
    let words = text.split_whitespace().map(|it| it.trim_start_matches('v'));
    let mut versions = words.filter(|it| it.starts_with(char::is_numeric) && it.contains('.'));
    versions.next().unwrap_or_default().to_owned()
}
