//! The driver protocol for a graph with time, branches or cleanup: several requests are open at once,
//! and any of them can be cancelled.

mod calls;
mod halting;
mod hearing;
mod hello;

use super::answers::{OpenRequest, Settled};
use super::process::Process;
use crate::Trouble;
use crate::commands::run::types::DeclaredTypes;
use ig_runtime::Severity;
use ig_runtime::testing::json::JsonText;
use ig_runtime::testing::{Failure, json};
use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::time::{Duration, Instant};

pub struct TimedDriver {
    process: Process,
    types: DeclaredTypes,
    /// How many robots the graph names. It is 0 if it has no `on`.
    robots: usize,
    /// How often a `wait` or a `guard` asks.
    poll: Duration,
    /// How long `hello`, a `cancel` and a `halt` may take.
    timeout: Duration,
    started: Instant,
    last_id: u64,
    requests: Vec<CallRequest>,
    /// The ids of the calls that were stopped. A driver may still say that such a call has failed.
    stopped: HashSet<u64>,
    /// When each question was last answered, since the machine last moved.
    answered: HashMap<(usize, String), Instant>,
    /// How many more times, until the machine moves, a guard may ask at once for an action that waits.
    urgent_questions: u32,
    /// How the driver went wrong. It gets no further call, only `halt`.
    broken: Option<String>,
    /// Once the run is stopping: whether the driver has confirmed every `halt`.
    halted: Option<bool>,
    /// Why it has not, until that is reported.
    halt_problem: Option<String>,
    /// The names of the calls that the user was told are slow. Once for each is enough.
    slow_calls: HashSet<String>,
    notice: Option<String>,
}

/// A call that the machine has open.
struct CallRequest {
    robot: usize,
    name: String,
    /// Its id is 0 until it is sent.
    open: OpenRequest,
    /// What is still to be sent, and when.
    unsent: Option<(Vec<(&'static str, JsonText)>, Instant)>,
    sent_at: Instant,
    answer: Option<Settled>,
    cancel: Option<CancelRequest>,
}

impl CallRequest {
    /// The answer to its `cancel`, if that is a fatal error.
    fn fatal_cancel(&self) -> Option<Failure> {
        let failure = self.cancel.as_ref()?.answer.clone()?.err()?;
        (failure.severity == Severity::Fatal).then_some(failure)
    }
}

struct CancelRequest {
    id: u64,
    sent_at: Instant,
    answer: Option<Result<(), Failure>>,
}

impl TimedDriver {
    /// Starts the driver, and makes sure that it can do what the graph needs.
    pub fn start(
        command: &[OsString],
        robots: usize,
        poll: Duration,
        timeout: Duration,
        types: DeclaredTypes,
    ) -> Result<Self, Trouble> {
        let mut process = Process::start(command)?;
        hello::greet(&mut process, robots, timeout).map_err(Trouble)?;
        Ok(Self {
            process,
            types,
            robots,
            poll,
            timeout,
            started: Instant::now(),
            last_id: 0,
            requests: Vec::new(),
            stopped: HashSet::new(),
            answered: HashMap::new(),
            urgent_questions: 0,
            broken: None,
            halted: None,
            halt_problem: None,
            slow_calls: HashSet::new(),
            notice: None,
        })
    }

    /// Sends a request to one robot, and returns its id.
    fn send(&mut self, robot: usize, fields: Vec<(&str, JsonText)>) -> u64 {
        self.last_id += 1;
        let robot = (self.robots > 0).then(|| ("robot", robot.into()));
        self.process.send(json::object(
            [("id", self.last_id.into())].into_iter().chain(fields).chain(robot),
        ));
        self.last_id
    }

    fn find(&self, robot: usize, name: &str) -> Option<usize> {
        self.requests.iter().position(|request| request.robot == robot && request.name == name)
    }

    fn is_stopping(&self) -> bool {
        self.broken.is_some() || self.halted.is_some()
    }
}
