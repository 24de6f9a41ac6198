//! The path of a recorded run. A recording holds only calls, so the path is found by replaying it.

use ig_compiler::internal::{Passage, Trace, Trail, VertexId};
use ig_compiler::{Interpreter, TimedInterpreter};
use ig_runtime::Status;
use ig_runtime::testing::stage::{Stage, Standstill};
use ig_runtime::testing::{Outcome, Recorder, Replay, Rig};
use std::collections::HashMap;

/// The recording bounds the steps that call the robot, and this bounds the others.
const SILENT_STEPS: u64 = 10_000_000;
const TOO_SILENT: &str = "the graph makes more than 10,000,000 steps that call nothing";

struct Follower {
    machine: Interpreter,
    robot: Recorder<Replay>,
    taken: HashMap<Passage, u64>,
    steps: u64,
    silent_steps: u64,
}

/// The error says how the recording and the graph disagree.
pub fn follow(machine: Interpreter, replay: Replay) -> Result<Trace, String> {
    let recorded = replay.ending().map(|(outcome, _)| outcome);
    if recorded.is_none() && replay.next_event().is_none() {
        return Err("the recording is empty".into());
    }
    if replay.is_timed() || machine.graph().first_concurrency.is_some() {
        return follow_timed(TimedInterpreter::new(machine).map_err(|it| it.to_string())?, replay);
    }
    let robot = Recorder::new(replay);
    let mut follower =
        Follower { machine, robot, taken: HashMap::new(), steps: 0, silent_steps: 0 };
    let replayed = loop {
        if let Some(outcome) = follower.advance()? {
            break outcome;
        }
    };
    let Follower { machine, robot, taken, .. } = follower;
    let vertex = machine.vertex();
    if let Some((line, event)) = robot.robot().next_event() {
        return Err(format!(
            "the graph stops at vertex {vertex}, but line {line} of the recording goes on with `{event}`"
        ));
    }
    let outcome = recorded.unwrap_or(replayed);
    // A run can be halted anywhere, and a replay of it then waits for an answer.
    if outcome != replayed && (outcome, replayed) != (Outcome::Halted, Outcome::Waiting) {
        return Err(format!(
            "the recording ends as `{}`, but the same calls leave the graph `{}` at vertex {vertex}",
            outcome.as_str(),
            replayed.as_str()
        ));
    }
    Ok(Trace { taken, stopped_at: machine.position(), outcome: outcome.as_str() })
}

fn follow_timed(mut machine: TimedInterpreter, replay: Replay) -> Result<Trace, String> {
    let (recorded, mut rig) = (replay.ending().map(|(outcome, _)| outcome), Rig::new(replay));
    let mut robots = Vec::from_iter((0..machine.robots()).map(|number| rig.member(number)));
    let (mut taken, mut trail, mut silent_steps) = (HashMap::new(), Trail::default(), 0);
    machine.take_trail();
    let outcome = loop {
        let status = rig.step(&mut machine, &mut robots[..]);
        for edge in machine.take_trail() {
            trail
                .add(machine.graph(), edge)
                .into_iter()
                .for_each(|it| *taken.entry(it).or_default() += 1);
        }
        silent_steps += u64::from(rig.take_events().is_empty());
        if status == Ok(Status::Waiting) {
            rig.pass_time(&machine);
        }
        match (status, rig.standstill()) {
            (_, Some(Standstill::Differs(reason) | Standstill::Broken(reason))) => {
                return Err(reason.clone());
            }
            (Err(_), _) if rig.stage().resumes() => {}
            (Err(_), _) => break Outcome::Failed,
            (_, Some(Standstill::Recorded(outcome, _))) => break *outcome,
            (_, Some(Standstill::Stuck(_))) => break Outcome::Waiting,
            (Ok(Status::Terminated), _) if machine.was_cancelled() => break Outcome::Cancelled,
            (Ok(Status::Terminated), _) => break Outcome::Terminated,
            _ if silent_steps > SILENT_STEPS => return Err(TOO_SILENT.into()),
            _ => {}
        }
    };
    if let Some(recorded) = recorded.filter(|&recorded| recorded != outcome) {
        let (recorded, replayed) = (recorded.as_str(), outcome.as_str());
        return Err(format!(
            "the recording ends as `{recorded}`, but the same calls leave the graph `{replayed}`"
        ));
    }
    Ok(Trace { taken, stopped_at: machine.position(), outcome: outcome.as_str() })
}

impl Follower {
    /// Makes one step, and tells how the run ends if it does.
    fn advance(&mut self) -> Result<Option<Outcome>, String> {
        if let Some(outcome) = self.cut_short() {
            return Ok(Some(outcome));
        }
        let from = self.machine.position();
        let status = self.machine.step(&mut self.robot);
        let events = self.robot.take_events();
        self.silent_steps += u64::from(events.is_empty());
        if self.silent_steps > SILENT_STEPS {
            return Err(TOO_SILENT.into());
        }
        let replay = self.robot.robot();
        match status {
            Ok(Status::Stepped) => {
                self.steps += 1;
                let is_fail = self.machine.graph().vertices[from].body.always_fails();
                self.count(from, is_fail || events.iter().any(|event| event.result.is_err()));
            }
            Ok(Status::Waiting) if replay.is_blocked() => return self.unblock(),
            Ok(Status::Waiting) if events.is_empty() => return Ok(Some(Outcome::Waiting)),
            // A `wait` was told no.
            Ok(Status::Waiting) => self.count(from, false),
            Ok(Status::Terminated) => return Ok(Some(Outcome::Terminated)),
            // A fatal error may have come with the halt.
            Err(_) if self.cut_short() == Some(Outcome::Halted) => {
                return Ok(Some(Outcome::Halted));
            }
            Err(_) => return Ok(Some(Outcome::Failed)),
        }
        Ok(None)
    }

    /// How the recorded run was stopped, if that was just here.
    fn cut_short(&self) -> Option<Outcome> {
        let replay = self.robot.robot();
        let (outcome, steps) = replay.ending()?;
        let is_here = self.steps >= steps && replay.next_event().is_none();
        (is_here && matches!(outcome, Outcome::OutOfSteps | Outcome::Halted)).then_some(outcome)
    }

    fn unblock(&mut self) -> Result<Option<Outcome>, String> {
        let replay = self.robot.robot();
        match (replay.difference(), replay.next_event()) {
            (Some(difference), _) => Err(difference.into()),
            (None, None) => Ok(Some(Outcome::Waiting)),
            // The recorded machine was halted here, and started the vertex afresh.
            (None, Some(_)) => match self.machine.halt(&mut self.robot) {
                Ok(()) => Ok(None),
                Err(_) => Err("the replay did not halt".into()),
            },
        }
    }

    fn count(&mut self, from: VertexId, is_failure: bool) {
        let passage = Passage { from, to: self.machine.position(), is_failure };
        *self.taken.entry(passage).or_default() += 1;
    }
}
