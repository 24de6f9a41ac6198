//! Writing files so that a reader, or a crash, finds either the old contents or the new.

use crate::Trouble;
use ig_compiler::internal::Sources;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

/// Replaces a file, keeping its permissions and any symbolic link to it.
pub fn replace(path: &Path, contents: &[u8]) -> Result<(), Trouble> {
    write(path, contents).map_err(|error| Trouble::file("write", path, &error))
}

fn write(path: &Path, contents: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // Such as /dev/null, which must not be renamed over.
        return fs::write(path, contents);
    }
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    let open = |path: &Path| fs::File::create_new(path);
    let mut file = tempfile::Builder::new().prefix(".ig-").suffix(".tmp").make_in(folder, open)?;
    file.write_all(contents)?;
    old.map_or(Ok(()), |old| file.as_file().set_permissions(old.permissions()))?;
    file.as_file().sync_all()?;
    file.persist(&path)?;
    // The rename has to outlast a power cut too. Not every platform can sync a folder.
    let _ = fs::File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Refuses an output that would overwrite one of the sources.
pub fn spare(sources: &Sources, output: &Path) -> Result<(), Trouble> {
    let target = fs::canonicalize(output).ok();
    if target.is_some()
        && sources.files().iter().any(|file| fs::canonicalize(&file.name).ok() == target)
    {
        return Err(Trouble(format!(
            "`{}` is one of the sources: choose another file to write",
            output.display()
        )));
    }
    Ok(())
}
