//! Calls of built-in functions and mixins, from their signatures.

use super::expand::Expander;
use crate::features::{Builtin, Signature};
use crate::generate::one_of;

/// The kinds of result that can't be used just anywhere, and are only asked for by name.
const SPECIAL: [&str; 2] = ["unpredictable", "in-mixin"];

/// Whether a hole such as `<map.get()>`, `<map-call>` or `<call>` can be a call of this built-in.
pub(super) fn fills(builtin: &Builtin, hole: &str) -> bool {
    let gives = builtin.gives.as_deref();
    match (hole.strip_suffix("()"), hole.strip_suffix("-call")) {
        (Some(name), _) => builtin.name == name,
        (_, Some(kind)) => gives == Some(kind),
        _ => hole == "call" && gives.is_some_and(|it| !SPECIAL.contains(&it)),
    }
}

impl Expander<'_> {
    pub(super) fn call(&mut self, hole: &str) -> Option<String> {
        let fitting = Builtin::all()
            .iter()
            .enumerate()
            .filter(|it| fills(it.1, hole));
        let (id, builtin) = self.weighted(fitting.map(|it| (it, 1.0, it.0)))?;
        self.choices.push(id);
        let global = builtin
            .global_name()
            .filter(|_| builtin.removed || self.rng.u8(..3) == 0);
        let signature = one_of(&builtin.signatures, self.rng)?;
        Some(format!(
            "{}({})",
            global.unwrap_or(&builtin.name),
            self.arguments(signature)?
        ))
    }

    fn arguments(&mut self, Signature(parameters): &Signature) -> Option<String> {
        let mut given: Vec<_> = parameters.iter().enumerate().collect();
        given.retain(|(_, it)| !it.is_optional || self.rng.u8(..5) < 2);
        let takes_rest = given.iter().any(|it| it.1.is_rest);
        let first_named = match self.rng.u8(..4) {
            0 if !takes_rest => self.rng.u32(..=given.len() as u32) as usize,
            _ => given.len(),
        };
        let (mut by_position, mut by_name) = (Vec::new(), Vec::new());
        for (order, (place, parameter)) in given.into_iter().enumerate() {
            let value = self.text_of(&parameter.kind)?;
            match parameter.is_rest
                || order == place && order < first_named && !parameter.is_named_only
            {
                true => by_position.push(value),
                false => by_name.push(format!("${}: {value}", parameter.name)),
            }
        }
        if self.rng.bool() {
            by_name.reverse();
        }
        Some([by_position, by_name].concat().join(", "))
    }
}
