//! What the user is told of a driver that says nothing.

use std::time::Duration;

/// How long a request goes unanswered before the user is told: the first one, and any other.
pub const FIRST_SILENCE: Duration = Duration::from_secs(3);
pub const LATER_SILENCE: Duration = Duration::from_secs(10);
pub const FLUSH: &str = "has to end each answer with a newline and flush its output, as Python's \
                     `print(…, flush=True)` does";

pub fn silence(text: &str, patience: Duration) -> String {
    format!(
        "still waiting for the driver to answer `{text}`, after {} s. If the call is over, \
                 the answer is probably in a buffer: a driver {FLUSH}",
        patience.as_secs()
    )
}

pub fn wants_terminal(request: &str) -> String {
    format!(
        "the driver was stopped for using the terminal before it answered `{request}`. It runs in \
         the background, where it cannot prompt: give it what it asks for in a flag, a file or the \
         environment, and run `sudo -v` first if it is `sudo` that asks"
    )
}
