//! What a caller hands to the compiler: sources, and a way to read more.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// The largest source that is read.
pub const FILE_BYTES: usize = 16 << 20;

/// How a source arrived.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// In a file, which gives its name to a bare graph.
    File,
    /// As text with no name of its own.
    Text,
    /// As the tokens of a macro, which have lost their spacing.
    Inline,
}

/// The contents of a file.
#[derive(Clone, Debug)]
pub struct Opened {
    /// The same for every path to the file, so that it is read once.
    pub identity: PathBuf,
    /// If the path was a symbolic link in another folder than the file's: that folder's real path.
    pub link_folder: Option<PathBuf>,
    pub bytes: Vec<u8>,
}

impl Opened {
    pub fn new(identity: impl Into<PathBuf>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { identity: identity.into(), link_folder: None, bytes: bytes.into() }
    }

    /// Reads just enough of `input` to tell whether it is too large.
    pub fn read(identity: PathBuf, input: impl Read) -> io::Result<Self> {
        let mut bytes = Vec::new();
        input.take(FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(Self::new(identity, bytes))
    }

    /// Reads the file that was opened at `path`. `real` gives a path without links.
    pub fn read_file(
        path: &Path,
        file: impl Read,
        real: impl Fn(&Path) -> io::Result<PathBuf>,
    ) -> io::Result<Self> {
        // A pipe from the shell has no real path.
        let Ok(identity) = real(path) else { return Self::read(path.into(), file) };
        let folder = real(&Path::new(".").join(path).with_file_name("")).ok();
        let link_folder = folder.filter(|folder| Some(&**folder) != identity.parent());
        Ok(Self { link_folder, ..Self::read(identity, file)? })
    }
}

/// A source from which a compilation starts.
#[derive(Clone, Debug)]
pub struct Input {
    /// Names the source in messages. Its `use` paths are relative to this one's folder.
    pub path: PathBuf,
    pub route: Route,
    pub contents: Opened,
}

/// Opens the file that a `use` names.
pub type Reader<'a> = &'a dyn Fn(&Path) -> io::Result<Opened>;

/// What to compile.
pub struct Request<'a> {
    /// The sources whose graphs are wanted. They share one robot.
    pub roots: Vec<Input>,
    /// Supplies a `robot` block to roots that have none.
    pub robot: Option<Input>,
    /// Makes `robot` binding on every root, which may then declare nothing that it does not.
    pub sealed: bool,
    pub reader: Reader<'a>,
}
