//! The flags that `compare` and `reduce` share.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use super::flags::{AgainstFlags, CompilerFlags, SpecFlags};
use crate::compare::Duel;
use crate::compiler::{Driver, Reference, Style};
use crate::text::Error;

const PROJECT_TIMEOUT: Duration = Duration::from_secs(120);

#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub(super) struct SideFlags {
    /// A folder to load stylesheets from (repeatable)
    #[arg(long = "load-path", short = 'I', value_name = "DIR")]
    pub load_paths: Vec<PathBuf>,
    /// Have both sides print this style
    #[arg(long, value_enum, default_value_t)]
    style: Style,
    #[command(flatten)]
    pub compiler: CompilerFlags,
    #[command(flatten)]
    oracle: AgainstFlags,
    #[command(flatten)]
    language: SpecFlags,
}

pub(super) struct Sides {
    compiler: Driver,
    oracle: Driver,
    style: Style,
    pub reference: Arc<Reference>,
}

impl SideFlags {
    pub fn start(&self, command: &str) -> Result<Sides, Error> {
        let choice = self.compiler.needed(command, PROJECT_TIMEOUT)?;
        let reference = Arc::new(Reference::new(
            &self.language.documents,
            self.language.edition.as_deref(),
        ));
        let compiler = choice.start()?;
        Ok(Sides {
            oracle: self.oracle.start(&compiler, &reference, choice.timeout)?,
            compiler,
            style: self.style,
            reference,
        })
    }

    /// The flags that choose both sides again.
    pub fn words(&self) -> Vec<String> {
        let style = (self.style == Style::Compressed).then(|| "--style=compressed".to_owned());
        [
            self.compiler.words(),
            self.oracle.words(),
            self.language.words(),
            Vec::from_iter(style),
        ]
        .concat()
    }
}

impl Sides {
    pub fn duel(&self) -> Duel<'_> {
        Duel {
            patience: Duration::MAX,
            compiler: &self.compiler,
            oracle: &self.oracle,
            style: self.style,
        }
    }
}
