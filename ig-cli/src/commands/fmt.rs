//! `ig fmt`.

use crate::io::console::Format;
use crate::io::{folders, inputs, outputs};
use crate::{Console, Exit, Trouble};
use ig_compiler::internal::{Formatted, format, plural, printable};
use similar::TextDiff;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// After this long a diff settles for larger hunks. It is still a true diff.
const DIFF_PATIENCE: Duration = Duration::from_secs(1);

/// Rewrite sources in the one layout, keeping their comments
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  ig fmt plans/\n  ig fmt --check plans/ patrol.ig")]
pub struct Fmt {
    /// Files, directories of `.ig` files, or `-` to go from standard input to standard output
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Write nothing: print what would change as a diff, and fail if anything would
    #[arg(long)]
    check: bool,
}

impl Fmt {
    pub fn run(self, console: &mut Console) -> Result<Exit, Trouble> {
        let (mut exit, mut stale) = (Exit::Success, 0);
        for path in folders::expand(&self.paths, console)? {
            match self.file(&path, console) {
                Ok(Some(is_changed)) => stale += usize::from(is_changed && self.check),
                Ok(None) => exit = exit.max(Exit::Failure),
                Err(trouble) => {
                    console.error(&trouble.0);
                    exit = Exit::Trouble;
                }
            }
        }
        if stale > 0 {
            let files = plural(stale, "file");
            console.error(&format!("{files} would change: run `ig fmt` without `--check`"));
            exit = exit.max(Exit::Failure);
        }
        Ok(exit)
    }

    /// Whether the layout differs from the file's; `None` if the file does not parse.
    fn file(&self, path: &Path, console: &mut Console) -> Result<Option<bool>, Trouble> {
        let rewrites = !self.check && !inputs::is_stdin(path);
        if rewrites && outputs::is_stream(path) {
            return Err(Trouble(format!(
                "`{}` is not a file that can be rewritten: send it to `ig fmt -`",
                path.display()
            )));
        }
        let input = inputs::read(path)?;
        let name = input.path.display().to_string();
        let formatted = match format(input) {
            Ok(formatted) => formatted,
            Err(diagnostics) => {
                console.diagnostics(&diagnostics, Format::Text);
                return Ok(None);
            }
        };
        match (self.check, rewrites, formatted.is_changed()) {
            (true, _, true) => print_diff(&name, &formatted, console),
            (false, true, true) => outputs::replace(path, &formatted.bytes, console)?,
            (false, false, _) => print_source(&formatted, console)?,
            _ => {}
        }
        Ok(Some(formatted.is_changed()))
    }
}

fn print_diff(name: &str, formatted: &Formatted, console: &mut Console) {
    let diff = TextDiff::configure()
        .timeout(DIFF_PATIENCE)
        .diff_lines(&formatted.before, &formatted.after);
    let name = printable(name);
    print_harmlessly(&diff.unified_diff().header(&name, &name).to_string(), console);
}

/// A terminal gets text to read, and anything else gets the file's own bytes.
fn print_source(formatted: &Formatted, console: &mut Console) -> Result<(), Trouble> {
    let mut output = io::stdout();
    if output.is_terminal() {
        print_harmlessly(&formatted.after, console);
        return Ok(());
    }
    match output.write_all(&formatted.bytes).and_then(|()| output.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Trouble(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

/// Escapes control characters, but not tabs, so that `patch` can apply an ordinary file's diff.
fn print_harmlessly(text: &str, console: &mut Console) {
    for line in text.lines() {
        console.line(&line.split('\t').map(printable).collect::<Vec<_>>().join("\t"));
    }
}
