//! Files as people save them: finding, decoding and pointing into them.

mod decode;
mod error;
mod lines;
mod walk;

pub(crate) use decode::{decode, read, read_normalized};
pub(crate) use error::{Error, Place};
pub(crate) use lines::LineIndex;
pub(crate) use walk::{extension, files_under};
