//! Generated machines and loaded plans, as a user meets them.

mod asynchronous;
mod concurrent;
mod data;
mod examples;
mod faults;
mod formats;
mod halting;
mod hosts;
mod macro_rules;
mod plans;
mod proofs;
mod runner;
mod snapshots;
mod stack;
mod stepping;
mod surroundings;

use ig_runtime::dynamic::{Answer, ByName, Call, Typed};
use ig_runtime::testing::{Failure, Recorder, Script};
use ig_runtime::{Reply, Severity};
use std::collections::VecDeque;

/// A robot that follows the flags of `ig run`, and records its calls.
fn scripted(args: &[&str]) -> Typed<Recorder<Script>> {
    Typed(Recorder::new(Script::from_args(args).unwrap()))
}

/// Gives these replies in turn, to calls and to `on_halt` alike, and logs every poll.
#[derive(Default)]
struct Puppet {
    replies: VecDeque<Reply<Answer, Failure>>,
    log: Vec<String>,
}

/// `.` blocks, `d` is done, `t` and `f` answer, `e` fails, and `E` fails fatally.
fn puppet(replies: &str) -> Typed<Puppet> {
    let reply = |letter| match letter {
        '.' => Err(ig_runtime::nb::Error::WouldBlock),
        'd' => Ok(Answer::Done),
        't' | 'f' => Ok(Answer::Bool(letter == 't')),
        'e' => Err(Failure::new("jammed", Severity::Recoverable).into()),
        _ => Err(Failure::new("emergency stop", Severity::Fatal).into()),
    };
    Typed(Puppet { replies: replies.chars().map(reply).collect(), log: Vec::new() })
}

impl ByName for Puppet {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        self.log.push(call.name.into());
        self.replies.pop_front().expect("an unexpected call")
    }

    fn on_halt(&mut self, call: Option<&str>) -> Reply<(), Failure> {
        self.log.push(format!("halt {}", call.unwrap_or("nothing")));
        self.replies.pop_front().expect("an unexpected halt").map(drop)
    }

    fn on_error(&mut self, call: &str, error: &Failure) -> Severity {
        self.log.push(format!("error in {call}"));
        error.severity
    }
}
