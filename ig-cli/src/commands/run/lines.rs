//! Lines from a pipe or a terminal, read on a thread, so that waiting for one never hides a signal.

use std::io::{BufRead, BufReader, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::time::Duration;

const LINE_BYTES: usize = 1 << 20;
/// The longest that any one wait takes.
pub const TICK: Duration = Duration::from_millis(10);

pub enum NextLine {
    Line(String),
    /// A line has passed 1 MiB. If it ends, its last part follows as a `Line`.
    TooLong,
    NotYet,
    End,
}

pub struct Lines(Receiver<NextLine>);

impl Lines {
    pub fn new(input: impl Read + Send + 'static) -> Self {
        let (sender, receiver) = mpsc::sync_channel(1);
        std::thread::spawn(move || forward(BufReader::new(input), &sender));
        Self(receiver)
    }

    pub fn next(&self) -> NextLine {
        self.next_within(TICK)
    }

    pub fn next_within(&self, longest: Duration) -> NextLine {
        self.0.recv_timeout(longest).unwrap_or_else(|error| {
            if error == RecvTimeoutError::Timeout { NextLine::NotYet } else { NextLine::End }
        })
    }
}

/// Sends lines until the input ends or nobody listens.
fn forward(mut input: impl BufRead, sender: &SyncSender<NextLine>) -> Option<()> {
    let (mut line, mut is_cut) = (Vec::new(), false);
    loop {
        let room = LINE_BYTES + 1 - line.len();
        input.by_ref().take(room as u64).read_until(b'\n', &mut line).ok()?;
        if line.len() > LINE_BYTES && !line.ends_with(b"\n") {
            // Its end may never come, so it is reported first.
            if !std::mem::replace(&mut is_cut, true) {
                sender.send(NextLine::TooLong).ok()?;
            }
            line.drain(..LINE_BYTES / 2);
            continue;
        }
        if line.is_empty() {
            return None;
        }
        let text = String::from_utf8_lossy(&line);
        sender.send(NextLine::Line(text.trim_start_matches('\u{feff}').trim().into())).ok()?;
        line.clear();
        is_cut = false;
    }
}
