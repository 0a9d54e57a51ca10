//! Files as people save them: finding, decoding and pointing into them.

mod decode;
mod error;
mod lines;
mod quote;
mod walk;
mod write;

pub(crate) use decode::{decode, normalize, read, read_normalized};
pub(crate) use error::{Error, Place};
pub(crate) use lines::LineIndex;
pub(crate) use quote::{printable, shell_words};
pub(crate) use walk::{extension, files_under};
pub(crate) use write::{lock_folder_of, rewrite, write_atomically};
