//! Whole programs that evaluate: names are defined before they are used, loops end, and values
//! reach the CSS. All that is known of Sass here is in `templates/` and `spec/builtins.yaml`.

mod calls;
mod expand;
mod kinds;
mod print;
mod seeds;
mod steering;
mod template;
#[cfg(test)]
mod tests;

use fastrand::Rng;

pub(crate) use self::seeds::Seeds;
pub(crate) use self::steering::Steering;

use self::expand::Expander;
use self::kinds::ChoiceId;
use crate::shrink::File;

pub(crate) struct Program {
    /// The entry comes first.
    pub files: Vec<File>,
    /// The templates and built-ins that it was made from.
    choices: Vec<ChoiceId>,
}

impl Program {
    pub fn choices(&self) -> &[ChoiceId] {
        &self.choices
    }

    pub fn generate(rng: &mut Rng, steering: &Steering) -> Option<Self> {
        Expander::new(rng, steering).program()
    }
}
