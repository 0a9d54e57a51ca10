//! Files as people save them: finding, decoding, writing and pointing into them.

mod decode;
mod destination;
mod error;
mod lines;
mod quote;
mod system;
mod walk;
mod write;

pub(crate) use decode::{decode, normalize, read, read_normalized};
pub(crate) use destination::{descriptor, is_same_file, may_hold_report};
pub(crate) use error::{Error, Place};
pub(crate) use lines::LineIndex;
pub(crate) use quote::printable;
pub(crate) use system::{System, shell_words, slashed, split_words};
pub(crate) use walk::{
    YAML, extension, file_with_extension, files_under, files_under_but, is_hidden, is_litter,
    is_yaml,
};
pub(crate) use write::{
    check_writable, check_writable_folder, update, write_atomically, write_new,
};
