//! How a run ends, and what is printed then.

use crate::io::console::Format;
use crate::io::signals;
use crate::{Console, Exit};
use ig_compiler::internal::printable;
use ig_runtime::testing::{Ending, Event, Outcome};

/// Without a driver, a run that would never stop is over after this many steps.
pub const DEFAULT_STEPS: u64 = 1_000_000;

/// How a run ends, and why if it is short of `end`.
pub struct Conclusion(pub Outcome, pub Exit, pub Option<String>);

impl Conclusion {
    pub fn trouble(reason: String) -> Self {
        Self(Outcome::Halted, Exit::Trouble, Some(reason))
    }

    pub fn failed(reason: String) -> Self {
        Self(Outcome::Failed, Exit::Failure, Some(reason))
    }

    pub fn waiting(reason: String) -> Self {
        Self(Outcome::Waiting, Exit::Unfinished, Some(reason))
    }

    /// Ends the run if a signal has come, if nobody reads its output, or if it has no steps left.
    pub fn unless_stopped(console: &Console, has_steps: bool) -> Result<(), Self> {
        Err(match signals::arrived() {
            None if console.is_closed() => Self(Outcome::Halted, Exit::Trouble, None),
            None if has_steps => return Ok(()),
            None => {
                let reason = "the run used up its steps: allow more with `--max-steps`";
                Self(Outcome::OutOfSteps, Exit::Unfinished, Some(reason.into()))
            }
            Some(signal) => Self(
                Outcome::Halted,
                Exit::Signal(signal),
                Some(format!("stopped by signal {signal}")),
            ),
        })
    }

    /// Prints the last line, the reason, and whatever went wrong with halting and saving.
    pub fn report(
        self,
        mut ending: Ending,
        problems: [Result<(), String>; 2],
        format: Format,
        console: &mut Console,
    ) -> Exit {
        let Self(_, mut exit, reason) = self;
        ending.reason.clone_from(&reason);
        console.line(&if format == Format::Json {
            ending.to_json()
        } else {
            printable(&ending.to_string())
        });
        match (&reason, exit) {
            (Some(reason), Exit::Failure | Exit::Trouble) => console.error(reason),
            (Some(reason), _) if format == Format::Text => console.note(reason),
            _ => {}
        }
        for problem in problems.into_iter().filter_map(Result::err) {
            if Some(&problem) != reason.as_ref() {
                console.error(&problem);
                exit = exit.max(Exit::Trouble);
            }
        }
        exit
    }
}

pub fn print_event(event: &Event, format: Format, console: &mut Console) {
    match format {
        Format::Json => console.line(&event.to_json()),
        Format::Text if event.is_shown() => console.line(&printable(&event.to_string())),
        Format::Text => {}
    }
}
