//! Lines from a pipe or a terminal, read on a thread, so that waiting for one never hides a signal.

use std::io::{BufRead, BufReader, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

const LINE_BYTES: usize = 1 << 20;
/// The longest that any one wait takes.
pub const TICK: Duration = Duration::from_millis(10);

pub enum Next {
    Line(String),
    /// A line of more than 1 MiB, which is skipped.
    TooLong,
    NotYet,
    End,
}

pub struct Lines(Receiver<Next>);

impl Lines {
    pub fn new(input: impl Read + Send + 'static) -> Self {
        let (sender, receiver) = mpsc::sync_channel(1);
        std::thread::spawn(move || {
            let mut input = BufReader::new(input);
            loop {
                let mut line = Vec::new();
                let next = match input
                    .by_ref()
                    .take(LINE_BYTES as u64 + 1)
                    .read_until(b'\n', &mut line)
                {
                    Ok(0) | Err(_) => return,
                    Ok(length) if length > LINE_BYTES && !line.ends_with(b"\n") => {
                        // Its end may never come, so it is reported first.
                        if sender.send(Next::TooLong).is_err() || input.skip_until(b'\n').is_err() {
                            return;
                        }
                        continue;
                    }
                    Ok(_) => Next::Line(
                        String::from_utf8_lossy(&line).trim_start_matches('\u{feff}').trim().into(),
                    ),
                };
                if sender.send(next).is_err() {
                    return;
                }
            }
        });
        Self(receiver)
    }

    pub fn next(&self) -> Next {
        self.0.recv_timeout(TICK).unwrap_or_else(|error| {
            if error == RecvTimeoutError::Timeout { Next::NotYet } else { Next::End }
        })
    }
}
