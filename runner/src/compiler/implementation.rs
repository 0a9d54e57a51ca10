//! The one trait that everything which is checked stands behind.

use std::sync::Arc;

use super::{Failure, Input, Output, Reference};
use crate::corpus::Syntax;

pub(super) trait Implementation: Send + Sync {
    /// How it is reached, as results name it.
    fn protocol(&self) -> Option<&'static str>;

    fn abilities(&self) -> Abilities {
        Abilities::default()
    }

    /// What becomes of a stylesheet. One that only parses gives no CSS for what it accepts.
    fn answer(&self, input: &Arc<Input>) -> Result<Output, Failure>;

    /// The reference parser, if that is what it is. It alone reads fragments with no carrier.
    fn as_reference(&self) -> Option<&Reference> {
        None
    }

    /// The same compiler as a command, where that words some messages otherwise.
    fn as_command(&self) -> Option<&dyn Implementation> {
        None
    }

    /// Whether it depends on files that can change during a run.
    fn can_break(&self) -> bool {
        true
    }
}

/// Which questions an implementation can be asked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Abilities {
    /// Whether it gives verdicts alone, and no CSS.
    pub parses_only: bool,
    pub syntaxes: Vec<Syntax>,
    /// Whether it takes invalid input by design.
    pub lenient: bool,
}

impl Default for Abilities {
    fn default() -> Self {
        Self {
            parses_only: false,
            syntaxes: Syntax::ALL.to_vec(),
            lenient: false,
        }
    }
}

impl Abilities {
    /// What both allow.
    pub(super) fn within(mut self, limits: &Self) -> Self {
        self.parses_only |= limits.parses_only;
        self.lenient |= limits.lenient;
        self.syntaxes.retain(|it| limits.syntaxes.contains(it));
        self
    }

    /// Why an input is no question for the implementation, if it is none.
    pub fn excuse(&self, syntax: Syntax, is_valid: bool) -> Option<String> {
        if !self.syntaxes.contains(&syntax) {
            return Some(format!("it does not read .{} files", syntax.extension()));
        }
        (self.lenient && !is_valid).then(|| "it is lenient, and the input is invalid".to_owned())
    }
}
