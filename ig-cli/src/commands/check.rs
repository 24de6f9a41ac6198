//! `ig check`.

use crate::io::console::Format;
use crate::io::folders;
use crate::io::inputs::RobotFile;
use crate::stack::STACK_BYTES;
use crate::{Console, Exit, Trouble};
use ig_compiler::internal::plural;
use rayon::prelude::*;
use std::collections::HashSet;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

/// Files are checked this many at a time, and then reported in their order.
const BATCH: usize = 256;

/// Report the errors, warnings and advice in sources; each file stands alone
#[derive(clap::Args)]
#[command(after_help = "Example:\n  ig check plans/ --robot turtlebot.ig --deny-warnings")]
pub struct Check {
    /// Files, directories of `.ig` files, or `-` for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    robot: RobotFile,
    /// Fail if there is a warning
    #[arg(long)]
    deny_warnings: bool,
    /// Print advice in JSON too; text always has it
    #[arg(long)]
    advice: bool,
    /// How to print diagnostics
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Check {
    pub fn run(self, console: &mut Console) -> Result<Exit, Trouble> {
        let (files, compiler) = (folders::expand(&self.paths, console)?, self.robot.compiler()?);
        let check = |path| {
            let compilation = compiler.compile(&[path])?;
            let advice = (self.advice || self.format == Format::Text).then(|| compilation.advice());
            Ok::<_, Trouble>([compilation.diagnostics, advice.unwrap_or_default()].concat())
        };
        // One file needs no threads, and where none can be had the work is still done.
        let pool = (files.len() > 1)
            .then(|| rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build().ok())
            .flatten();
        let shows_progress = files.len() > BATCH && io::stderr().is_terminal();
        let (mut errors, mut warnings, mut unread) = (0, 0, 0);
        let mut told = HashSet::new();
        for (number, batch) in files.chunks(BATCH).enumerate() {
            progress(
                shows_progress,
                &format!("checked {} of {} files", number * BATCH, files.len()),
            );
            let results: Vec<_> = match &pool {
                Some(pool) => pool.install(|| batch.par_iter().map(check).collect()),
                None => batch.iter().map(check).collect(),
            };
            progress(shows_progress, "");
            for result in results {
                let mut diagnostics = result.unwrap_or_else(|trouble| {
                    console.error(&trouble.0);
                    unread += 1;
                    Vec::new()
                });
                // A library's error is found again from each file that uses it.
                if self.format == Format::Text && files.len() > 1 {
                    diagnostics.retain(|diagnostic| told.insert(diagnostic.to_json()));
                }
                let count = |it| {
                    diagnostics.iter().filter(|found| found.report().code.severity() == it).count()
                };
                (errors, warnings) = (errors + count("error"), warnings + count("warning"));
                match self.format {
                    Format::Text => console.diagnostics(&diagnostics, Format::Text),
                    Format::Json => diagnostics
                        .iter()
                        .for_each(|diagnostic| console.line(&diagnostic.to_json())),
                }
            }
            console.flush();
        }
        if self.format == Format::Text && unread < files.len() {
            console.count_the_rest();
            let denied = if self.deny_warnings && warnings > 0 { " (denied)" } else { "" };
            console.message(&format!(
                "checked {}: {}, {}{denied}",
                plural(files.len() - unread, "file"),
                plural(errors, "error"),
                plural(warnings, "warning")
            ));
        }
        Ok(match () {
            () if unread > 0 => Exit::Trouble,
            () if errors > 0 || self.deny_warnings && warnings > 0 => Exit::Failure,
            () => Exit::Success,
        })
    }
}

/// Replaces the terminal's last line.
fn progress(is_shown: bool, text: &str) {
    if is_shown {
        let _ = write!(io::stderr(), "\r\x1b[K{text}");
    }
}
