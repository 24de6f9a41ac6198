//! The `ig` command: files, the terminal and processes, around `ig-compiler`.

mod commands;
mod exit;
mod io;
mod stack;

use clap::Parser;
use exit::{Exit, Trouble};
use io::console::Console;
use std::process::ExitCode;

fn main() -> ExitCode {
    let command = commands::Cli::parse().command;
    let work = move || {
        let mut console = Console::new();
        let result = command.run(&mut console).and_then(|exit| console.finish().map(|()| exit));
        result.unwrap_or_else(|trouble| {
            console.error(&trouble.to_string());
            Exit::Trouble
        })
    };
    let worker = std::thread::Builder::new()
        .stack_size(stack::STACK_BYTES)
        .spawn(work)
        .expect("a thread can be started");
    let exit = worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    io::signals::pass_on_ctrl_c();
    exit.into()
}
