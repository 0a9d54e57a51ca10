//! The one way to write a user's file: checked beforehand, under a lock, and in one step.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::decode::{decode, encode_like};
use super::{Error, descriptor};

/// How often [`update`] starts again because an editor, which takes no lock, saved the file.
const ATTEMPTS: usize = 5;

/// Says, before any work is done and without leaving anything behind, why a write would fail.
pub(crate) fn check_writable(path: &Path) -> Result<(), Error> {
    let check = || {
        if path.is_dir() {
            return Err(io::Error::other("it is a folder"));
        }
        if is_stream(path) {
            return Ok(());
        }
        let target = target_of(path)?;
        let folder = target.ancestors().skip(1).find(|it| it.exists());
        draft(folder.unwrap_or(&target), &target, b"\n").map(drop)
    };
    check().map_err(|cause| unwritable(path, &cause))
}

/// The same for the files that will be made in a folder, which need not exist yet.
pub(crate) fn check_writable_folder(folder: &Path) -> Result<(), Error> {
    let check = || {
        let target = target_of(folder)?.join(".new");
        let nearest = target.ancestors().skip(1).find(|it| it.exists());
        draft(nearest.unwrap_or(folder), &target, b"\n").map(drop)
    };
    check().map_err(|cause| unwritable(folder, &cause))
}

/// Replaces a file's contents in one step, and makes its folder if need be.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let write = || match descriptor(path) {
        Some(1) => io::stdout().write_all(bytes),
        Some(2) => io::stderr().write_all(bytes),
        _ if is_stream(path) => File::options().append(true).open(path)?.write_all(bytes),
        _ => {
            let target = target_of(path)?;
            let file = draft(made_folder_of(&target)?, &target, bytes)?;
            file.persist(&target).map(drop).map_err(io::Error::from)
        }
    };
    write().map_err(|cause| unwritable(path, &cause))
}

/// Writes a whole file or none, under the first of `names` that no other file in `folder` has.
pub(crate) fn write_new(
    folder: &Path,
    names: impl IntoIterator<Item = String>,
    bytes: &[u8],
) -> Result<PathBuf, Error> {
    let write = || {
        fs::create_dir_all(folder)?;
        let mut file = draft(folder, &folder.join(".new"), bytes)?;
        for path in names.into_iter().map(|name| folder.join(name)) {
            match file.persist_noclobber(&path) {
                Ok(_) => return Ok(path),
                Err(taken) if taken.error.kind() == ErrorKind::AlreadyExists => file = taken.file,
                Err(other) => return Err(other.error),
            }
        }
        Err(ErrorKind::AlreadyExists.into())
    };
    write().map_err(|cause| unwritable(folder, &cause))
}

/// Changes a text file that others may be changing too, and keeps its encoding.
///
/// `change` gets the text as it is now and gives the new one; `None` means that there is no file.
/// It may be called again, and must not itself update a file.
pub(crate) fn update(
    path: &Path,
    mut change: impl FnMut(Option<&str>) -> Result<Option<String>, Error>,
) -> Result<(), Error> {
    let failed = |cause| unwritable(path, &cause);
    if is_stream(path) {
        return Err(Error::file(path, "it is not a regular file"));
    }
    let target = target_of(path).map_err(failed)?;
    let folder = made_folder_of(&target).map_err(failed)?;
    // The lock is on the folder, since the file is replaced. Not every system has one to give.
    let _lock = File::open(folder).and_then(|it| it.lock().map(|()| it));
    let read = || match fs::read(&target) {
        Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(None),
        bytes => bytes.map(Some).map_err(|cause| Error::file(path, cause)),
    };
    for _ in 0..ATTEMPTS {
        let bytes = read()?;
        let as_text = |bytes| decode(&path.display().to_string(), bytes);
        let old = bytes.clone().map(as_text).transpose()?;
        let new = change(old.as_deref())?;
        if new == old {
            return Ok(());
        }
        let new = new.map(|text| encode_like(bytes.as_deref().unwrap_or_default(), &text));
        let file = new.map(|new| draft(folder, &target, &new));
        let file = file.transpose().map_err(failed)?;
        if read()? == bytes {
            let replace = |file: NamedTempFile| file.persist(&target).map(drop).map_err(Into::into);
            let done = file.map_or_else(|| fs::remove_file(path), replace);
            return done.map_err(failed);
        }
    }
    let cause = "something else keeps changing it, so it was left alone";
    Err(Error::file(path, cause))
}

fn unwritable(path: &Path, cause: &io::Error) -> Error {
    Error::file(path, format!("it can't be written: {cause}"))
}

/// A pipe, a device or a file that is already open can't be replaced, only added to.
fn is_stream(path: &Path) -> bool {
    descriptor(path).is_some() || path.metadata().is_ok_and(|it| !it.is_file())
}

/// The file that a path leads to, so that a link stays a link even if its target is yet to be made.
pub(super) fn target_of(path: &Path) -> io::Result<PathBuf> {
    match path.canonicalize() {
        Err(cause) if cause.kind() == ErrorKind::NotFound => std::path::absolute(
            super::destination::links_from(path)
                .last()
                .unwrap_or_default(),
        ),
        target => target,
    }
}

fn made_folder_of(target: &Path) -> io::Result<&Path> {
    let folder = target.parent().unwrap_or(target);
    fs::create_dir_all(folder).map(|()| folder)
}

/// A hidden file in `folder` that is ready to take the place of `target`.
fn draft(folder: &Path, target: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let permissions = target.metadata().ok().map(|it| it.permissions());
    if permissions.as_ref().is_some_and(fs::Permissions::readonly) {
        return Err(io::Error::other("it is read-only"));
    }
    // Not `tempfile_in`, whose files only their owner may read.
    let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    if let Some(permissions) = permissions {
        file.as_file().set_permissions(permissions)?;
    }
    file.as_file_mut().write_all(bytes)?;
    file.as_file().sync_data()?;
    Ok(file)
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::update;

    #[test]
    fn an_edit_that_is_saved_during_an_update_is_kept() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a");
        fs::write(&path, "old").unwrap();
        let change = |text: Option<&str>| {
            if text == Some("old") {
                fs::write(&path, "edited").unwrap();
            }
            Ok(text.map(|it| format!("{it}, updated")))
        };
        update(&path, change).unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), "edited, updated");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}
