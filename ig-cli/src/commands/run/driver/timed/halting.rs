//! Halting, with a `halt` for each open call, or for each robot that has none.

use super::TimedDriver;
use super::hearing::hear_late;
use crate::commands::run::driver::process::Heard;
use crate::commands::run::driver::{answers, messages::wants_terminal};
use std::time::Instant;

impl TimedDriver {
    /// Halts the robots, unless that has been tried. No call is sent afterwards.
    pub(super) fn halt_once(&mut self) {
        if self.halted.is_none() {
            self.halt_problem = self.halt_all().err();
            self.halted = Some(self.halt_problem.is_none());
        }
    }

    /// Whether the machine is not yet to hear the fatal error of this request. After that it takes in
    /// nothing more, so the robots are halted first, and it hears of each action that they still finished.
    pub(super) fn holds_back(&mut self, index: usize) -> bool {
        self.halt_once();
        let mut others = self.requests.iter().enumerate().filter(|&(other, _)| other != index);
        others.any(|(_, it)| {
            it.open.kind.is_action()
                && matches!(it.answer, Some(Ok(_)))
                && it.fatal_cancel().is_none()
        })
    }

    fn halt_all(&mut self) -> Result<(), String> {
        let open = self.requests.iter().filter(|it| it.unsent.is_none() && it.answer.is_none());
        let mut halts = Vec::from_iter(open.map(|request| (request.robot, Some(request.open.id))));
        for robot in 0..self.robots.max(1) {
            if halts.iter().all(|halt| halt.0 != robot) {
                halts.push((robot, None));
            }
        }
        let halted = self.halt(&halts);
        // A driver that keeps to the protocol has said its last word. Any other may still finish a
        // call, or may only now flush its answer.
        if (halted.is_err() || self.broken.is_some()) && halts.iter().any(|halt| halt.1.is_some()) {
            self.process.dismiss(|line| hear_late(&mut self.requests, line));
        }
        halted
    }

    /// The halt that a restored machine still owes. Returns whether the robot has stopped.
    pub(super) fn halt_restored(&mut self, robot: usize) -> bool {
        if let Err(problem) = self.halt(&[(robot, None)]) {
            (self.broken, self.halted) = (Some(problem), Some(false));
        }
        self.halted.is_none()
    }

    /// Sends a `halt` for each robot and call, and waits a bounded time for all the answers.
    fn halt(&mut self, halts: &[(usize, Option<u64>)]) -> Result<(), String> {
        let send = |&(robot, call): &(usize, Option<u64>)| {
            (self.send(robot, vec![("kind", "halt".into()), ("call", call.into())]), call)
        };
        let (mut waiting, start, mut refusal) =
            (Vec::from_iter(halts.iter().map(send)), Instant::now(), None);
        // The calls whose halt has been answered, and so can no longer count as done.
        let mut settled = Vec::new();
        let problem = loop {
            let line = match self.process.receive() {
                Heard::Line(line) => line,
                Heard::Nothing | Heard::TooLong => String::new(),
                Heard::Gone(fate) => break format!("the driver {fate} before it answered `halt`"),
                Heard::WantsTerminal if self.broken.is_some() => {
                    break "the driver is stopped, and cannot answer `halt`".into();
                }
                Heard::WantsTerminal => break wants_terminal("halt"),
            };
            hear_late(&mut self.requests, &line);
            self.requests
                .iter_mut()
                .filter(|it| settled.contains(&it.open.id))
                .for_each(|it| it.answer = None);
            waiting.retain(|&(id, call)| {
                let Some(result) = answers::find(&line, id) else { return true };
                let is_unanswered = |id: &u64| {
                    self.requests.iter().any(|it| it.open.id == *id && it.answer.is_none())
                };
                settled.extend(call.filter(is_unanswered));
                refusal = refusal.take().or(result.err());
                false
            });
            match &refusal {
                None if waiting.is_empty() => return Ok(()),
                Some(failure) if waiting.is_empty() => {
                    break format!("the driver could not halt ({failure})");
                }
                _ if start.elapsed() < self.timeout => {}
                _ => {
                    break format!(
                        "the driver did not answer `halt` within {} ms",
                        self.timeout.as_millis()
                    );
                }
            }
        };
        Err(format!("{problem}: the robot may still be moving"))
    }
}
