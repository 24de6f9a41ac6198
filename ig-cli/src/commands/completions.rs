//! `ig completions`.

use crate::{Console, Exit, Trouble};

/// Print a script that completes `ig`'s commands and flags in a shell
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  ig completions bash > ~/.local/share/bash-completion/completions/ig"
)]
pub struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self, mut ig: clap::Command, console: &mut Console) -> Result<Exit, Trouble> {
        // clap_complete panics if its writer fails, as a closed pipe would.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut ig, "ig", &mut script);
        console.write(&String::from_utf8_lossy(&script));
        Ok(Exit::Success)
    }
}
