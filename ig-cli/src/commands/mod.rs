//! A module for each command.

mod build;
mod check;
mod completions;
mod cover;
mod draw;
mod equiv;
mod fmt;
mod run;

use crate::{Console, Exit, Trouble};

#[derive(clap::Subcommand)]
pub enum Command {
    Check(check::Check),
    Build(build::Build),
    Run(run::Run),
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
            Self::Completions(command) => command.run(console),
        }
    }
}
