//! Keeps two runs from using one state file.
//!
//! Each save replaces the state file, so the lock is held on a hidden file beside it. The system
//! frees the lock when the process ends, even by `kill -9`.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

pub struct StateLock {
    path: PathBuf,
    _file: File,
}

impl StateLock {
    /// `None` if another run holds it. `state` is a real path, so that every link finds one lock.
    pub fn take(state: &Path) -> io::Result<Option<Self>> {
        let mut name = OsString::from(".");
        name.extend([state.file_name().unwrap_or_default(), ".lock".as_ref()]);
        let path = state.with_file_name(name);
        Ok(open_alone(&path)?.map(|file| Self { path, _file: file }))
    }
}

impl Drop for StateLock {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}

#[cfg(unix)]
fn open_alone(path: &Path) -> io::Result<Option<File>> {
    use rustix::fs::{FlockOperation, flock};
    use std::os::unix::fs::MetadataExt;

    for _ in 0..100 {
        // A killed run of another user leaves a file that can only be read.
        let file = File::options().append(true).create(true).open(path);
        let file = file.or_else(|error| File::open(path).map_err(|_| error))?;
        match flock(&file, FlockOperation::NonBlockingLockExclusive) {
            Err(rustix::io::Errno::WOULDBLOCK) => return Ok(None),
            locked => locked?,
        }
        // The run before may have removed the file after it was opened here.
        let held = file.metadata()?.ino();
        if fs::metadata(path).is_ok_and(|named| named.ino() == held) {
            return Ok(Some(file));
        }
    }
    Err(io::Error::other("the lock file keeps changing"))
}

#[cfg(windows)]
fn open_alone(path: &Path) -> io::Result<Option<File>> {
    use std::os::windows::fs::OpenOptionsExt;
    const FILE_SHARE_DELETE: u32 = 4;
    const ERROR_SHARING_VIOLATION: i32 = 32;

    match File::options().append(true).create(true).share_mode(FILE_SHARE_DELETE).open(path) {
        Err(error) if error.raw_os_error() == Some(ERROR_SHARING_VIOLATION) => Ok(None),
        opened => opened.map(Some),
    }
}
