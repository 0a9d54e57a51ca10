//! The things that are checked: the reference parser, a command, the embedded protocol.

mod choice;

pub(crate) use choice::{Choice, Protocol};
