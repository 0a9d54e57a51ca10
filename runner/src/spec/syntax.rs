//! The three syntaxes that a note, an example or an input can be in.

use std::path::Path;

use serde::{Deserialize, Serialize};

/// The syntax that a stylesheet is written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Syntax {
    /// SCSS, as in a `.scss` file.
    #[default]
    Scss,
    /// The indented syntax, as in a `.sass` file.
    Indented,
    /// Plain CSS, as in a `.css` file.
    Css,
}

impl Syntax {
    pub(crate) const ALL: [Self; 3] = [Self::Scss, Self::Indented, Self::Css];

    /// The file extension, which is also the language of a fenced example.
    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Scss => "scss",
            Self::Indented => "sass",
            Self::Css => "css",
        }
    }

    pub(crate) fn from_extension(extension: &str) -> Option<Self> {
        let matches = |syntax: &Self| syntax.extension().eq_ignore_ascii_case(extension);
        Self::ALL.into_iter().find(matches)
    }

    /// "Parsing Text": any extension but `.sass` and `.css` means SCSS.
    pub(crate) fn of_path(path: &Path) -> Self {
        Self::from_extension(&crate::text::extension(path)).unwrap_or(Self::Scss)
    }
}
