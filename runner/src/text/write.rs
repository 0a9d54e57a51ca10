//! Writing files so that a kill loses nothing.

use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use super::Error;

/// Replaces a file's contents in one step, and makes its folder if need be.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    replace(path, bytes).map_err(|cause| Error::file(path, cause))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = path.metadata().ok();
    if existing.as_ref().is_some_and(|file| !file.is_file()) {
        // A pipe or a device can't be replaced, only written.
        return fs::write(path, bytes);
    }
    let (target, folder) = target_and_folder(path)?;
    let mut file = tempfile::Builder::new()
        .permissions(Permissions::from_mode(0o666))
        .tempfile_in(folder)?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions())?;
    }
    file.write_all(bytes)?;
    file.as_file().sync_data()?;
    file.persist(&target)?;
    Ok(())
}

/// The file that a path leads to, and its folder, which is made if need be.
fn target_and_folder(path: &Path) -> io::Result<(PathBuf, PathBuf)> {
    let target = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().unwrap_or(&target).to_owned();
    fs::create_dir_all(&folder)?;
    Ok((target, folder))
}

/// Waits for others who are changing a file. The lock is on its folder, since the file is replaced.
pub(crate) fn lock_folder_of(path: &Path) -> Result<File, Error> {
    let opened = target_and_folder(path).and_then(|(_, folder)| File::open(folder));
    let folder = opened.map_err(|cause| Error::file(path, cause))?;
    // Some network file systems have no locks, and one writer is still safe there.
    let _ = folder.lock();
    Ok(folder)
}

/// Replaces a text file's contents, keeping its encoding and its byte order mark.
pub(crate) fn rewrite(path: &Path, text: &str) -> Result<(), Error> {
    let old = fs::read(path).unwrap_or_default();
    let (encoding, mark) = super::decode::detect(&old);
    let mut bytes = old[..mark].to_vec();
    if encoding == encoding_rs::UTF_16LE {
        bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
    } else if encoding == encoding_rs::UTF_16BE {
        bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes));
    } else {
        bytes.extend(text.as_bytes());
    }
    write_atomically(path, &bytes)
}
