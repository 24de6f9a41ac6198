//! The command line, with a module for each command.

mod build;
mod check;
mod completions;
mod cover;
mod draw;
mod equiv;
mod fmt;
mod run;

use crate::{Console, Exit, Trouble};
use clap::CommandFactory;

/// Check, build and run instruction graphs: small programs that tell a robot what to do.
#[derive(clap::Parser)]
#[command(
    name = "ig",
    version,
    args_override_self = true,
    after_help = "\
Exit codes:
  0  valid, terminated, equivalent, up to date
  1  invalid, failed, different, stale
  2  wrong usage, or trouble with a file or a driver
  3  unfinished: waiting for an answer, out of steps, undecided

Example:
  ig run get-coffee.ig --answers=t,t,t"
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(clap::Subcommand)]
pub enum Command {
    Check(check::Check),
    Build(build::Build),
    Run(Box<run::Run>),
    Cover(cover::Cover),
    Equiv(equiv::Equiv),
    Draw(draw::Draw),
    Fmt(fmt::Fmt),
    Completions(completions::Completions),
}

impl Command {
    pub fn run(self, console: &mut Console) -> Result<Exit, Trouble> {
        match self {
            Self::Check(command) => command.run(console),
            Self::Build(command) => command.run(console),
            Self::Run(command) => command.run(console),
            Self::Cover(command) => command.run(console),
            Self::Equiv(command) => command.run(console),
            Self::Draw(command) => command.run(console),
            Self::Fmt(command) => command.run(console),
            Self::Completions(command) => command.run(Cli::command(), console),
        }
    }
}
