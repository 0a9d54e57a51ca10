//! What is known of the usual compilers.

pub(super) struct Preset {
    /// The name that sass-spec knows it by.
    pub name: &'static str,
    pub executable: &'static str,
    pub flags: &'static [&'static str],
    /// The exit status that means a fault in the stylesheet.
    pub error_status: i32,
    pub may_be_embedded: bool,
    /// What stands before the number in the output of `--version`.
    version_label: &'static str,
}

/// The implementation whose messages sass-spec records, and whose departures the errata explain.
pub(crate) const DART_SASS: &str = "dart-sass";

static PRESETS: [Preset; 4] = [
    Preset {
        name: DART_SASS,
        executable: "sass",
        flags: &["--verbose", "--no-unicode", "--no-color"],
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
        flags: &["--style", "expanded"],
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

    /// Which preset an executable is, going by its name and by what `--version` printed.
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
