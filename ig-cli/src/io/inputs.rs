//! Reading and compiling sources.

use super::console::{Console, Format};
use crate::Trouble;
use ig_compiler::internal::{
    Checked, Compilation, GraphId, Input, Opened, Program, Request, Route, STANDARD_INPUT, compile,
};
use std::path::{Path, PathBuf};
use std::{fs, io};

/// The robot that a command's sources are checked against.
#[derive(clap::Args)]
pub struct RobotFile {
    /// Supplies a `robot` block to sources that have none
    #[arg(long, value_name = "FILE")]
    robot: Option<PathBuf>,
    /// Hold sources with their own `robot` block to that robot too, as a plan at run time is held
    #[arg(long, requires = "robot")]
    bind: bool,
}

/// Compiles sources, with the robot's file read once.
pub struct Compiler {
    robot: Option<Input>,
    bind: bool,
}

impl RobotFile {
    /// The flags that give another command the same robot.
    pub fn flags(&self) -> Vec<String> {
        let robot = self.robot.iter().map(|path| format!("--robot={}", path.display()));
        robot.chain(self.bind.then(|| "--bind".into())).collect()
    }

    pub fn compiler(&self) -> Result<Compiler, Trouble> {
        Ok(Compiler { robot: self.robot.as_deref().map(read).transpose()?, bind: self.bind })
    }
}

impl Compiler {
    pub fn compile(&self, paths: &[impl AsRef<Path>]) -> Result<Compilation, Trouble> {
        let roots = paths.iter().map(|path| read(path.as_ref())).collect::<Result<_, _>>()?;
        Ok(compile(Request {
            roots,
            robot: self.robot.clone(),
            sealed: self.bind,
            reader: &open_used,
        }))
    }

    /// Compiles and reports. `None` if there are errors.
    pub fn checked(
        &self,
        paths: &[impl AsRef<Path>],
        format: Format,
        console: &mut Console,
    ) -> Result<Option<Checked>, Trouble> {
        Ok(report(&self.compile(paths)?, format, console))
    }
}

/// `None` if there are errors.
pub fn report(compilation: &Compilation, format: Format, console: &mut Console) -> Option<Checked> {
    console.diagnostics(&compilation.diagnostics, format);
    console.count_the_rest();
    compilation.checked()
}

/// The index of the graph that `--graph` names, or of the only one.
pub fn pick(program: &Program, name: Option<&str>) -> Result<GraphId, Trouble> {
    let flag = if name.is_none() && program.graphs.len() > 1 { " with `--graph`" } else { "" };
    program.pick(name).map_err(|problem| Trouble(problem + flag))
}

pub fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub fn read(path: &Path) -> Result<Input, Trouble> {
    let (name, route, contents) = if is_stdin(path) {
        (STANDARD_INPUT.into(), Route::Text, Opened::read(PathBuf::new(), io::stdin().lock()))
    } else {
        (path.into(), Route::File, open(path))
    };
    Ok(Input {
        path: name,
        route,
        contents: contents.map_err(|error| Trouble::file("read", path, &error))?,
    })
}

fn open(path: &Path) -> io::Result<Opened> {
    Opened::read_file(path, fs::File::open(path)?, |path| fs::canonicalize(path))
}

/// A source may not name a pipe or a device, whose reading might never end.
fn open_used(path: &Path) -> io::Result<Opened> {
    if fs::metadata(path)?.is_file() {
        open(path)
    } else {
        Err(io::Error::other("it is not a file"))
    }
}

/// Reads a file that is not a source, of at most `limit` MiB.
pub fn read_text(path: &Path, what: &str, limit: u64) -> Result<String, Trouble> {
    use io::Read;
    let mut bytes = Vec::new();
    let input: io::Result<Box<dyn Read>> = if is_stdin(path) {
        Ok(Box::new(io::stdin()))
    } else {
        fs::File::open(path).map(|file| Box::new(file) as _)
    };
    input
        .and_then(|input| input.take((limit << 20) + 1).read_to_end(&mut bytes))
        .map_err(|error| Trouble::file("read", path, &error))?;
    if bytes.len() as u64 > limit << 20 {
        return Err(Trouble(format!(
            "`{}` is larger than {limit} MiB, the limit for {what}",
            path.display()
        )));
    }
    ig_compiler::internal::decode_text(bytes)
        .map_err(|cause| Trouble(format!("cannot read `{}` as {what}: {cause}", path.display())))
}
