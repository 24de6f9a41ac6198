//! Plays a script to the interpreter and to the generated machines.

use crate::case::{Case, parse_run};
use ig_compiler::internal::Checked;
use ig_compiler::{Interpreter, TimedInterpreter};
use ig_runtime::dynamic::{Typed, Value};
use ig_runtime::testing::{Recorder, Rig, Script};
use ig_runtime::{Cancellable, Fault, Machine, Status};
use std::fmt::Display;

type Play = fn(Script) -> Vec<String>;

include!(concat!(env!("OUT_DIR"), "/machines.rs"));

/// The calls, the vertices and the ending, on which all the machines agree.
pub fn run(case: &Case, program: &Checked, command: &str) -> Vec<String> {
    let (graph, script) = parse_run(command).unwrap();
    let given = Vec::from_iter(
        script.parameters().iter().map(|(name, value)| (name.as_str(), value.clone())),
    );
    let interpreter = Interpreter::new(program, program.pick(graph).unwrap(), &given).unwrap();
    let (mut robot, team) = (Recorder::new(script.clone()), interpreter.graph().robots);
    let lines = if program.is_scheduled {
        let robots = |rig: &Rig<Script>| match team {
            0 => Box::from([rig.robot()]),
            count => Box::from_iter((0..count).map(|number| rig.member(number))),
        };
        play_with(TimedInterpreter::new(interpreter).unwrap(), script.clone(), robots)
    } else {
        let ending = steps(interpreter, &mut robot, &script);
        lines(&robot, ending)
    };

    let generated =
        Vec::from_iter(MACHINES.iter().filter(|it| (it.0, it.1) == (&case.name, command)));
    assert_eq!(generated.len(), 2, "the machines for `{command}` were not generated once each");
    for (_, _, play) in generated {
        assert_eq!(play(script.clone()), lines, "a generated machine differs from the interpreter");
    }
    lines
}

fn play(
    machine: impl Machine<Typed<Recorder<Script>>, Error: Display>,
    script: Script,
) -> Vec<String> {
    let mut robot = Typed(Recorder::new(script.clone()));
    let ending = steps(machine, &mut robot, &script);
    lines(&robot.0, ending)
}

fn play_timed<R>(
    machine: impl Machine<R, Error: Display> + Cancellable,
    script: Script,
    robots: impl Fn(&Rig<Script>) -> R,
) -> Vec<String> {
    play_with(machine, script, |rig| Box::new(robots(rig)))
}

/// The events with their times, and then the ending. A fault has its vertex and its call.
fn play_with<R: ?Sized>(
    mut machine: impl Machine<R, Error: Display> + Cancellable,
    script: Script,
    robots: impl Fn(&Rig<Script>) -> Box<R>,
) -> Vec<String> {
    let mut rig = Rig::new(script);
    let ending = match rig.run(&mut machine, &mut *robots(&rig)) {
        Ok(outcome) => format!("{} at {}", outcome.as_str(), Value::from(rig.now())),
        Err(fault) => {
            let call = fault.call().map(|call| format!(" in {call}")).unwrap_or_default();
            let kind = if fault.can_resume() { "fault" } else { "final fault" };
            format!("{kind} at vertex {}{call}: {}", fault.vertex(), cause(&fault))
        }
    };
    rig.lines().into_iter().chain([ending]).collect()
}

/// With any value that was refused.
fn cause(fault: &Fault<impl Display>) -> String {
    let (whole, cause) = (fault.to_string(), fault.cause().to_string());
    whole[whole.rfind(&cause).unwrap()..].into()
}

fn lines(robot: &Recorder<Script>, ending: String) -> Vec<String> {
    robot.events().iter().map(ToString::to_string).chain([ending]).collect()
}

/// Steps until the machine stops, or has waited three times in a row.
fn steps<R>(
    mut machine: impl Machine<R, Error: Display>,
    robot: &mut R,
    script: &Script,
) -> String {
    let (mut path, mut waits) = (vec![machine.vertex().to_string()], 0);
    let ending = loop {
        if path.len() as u64 > script.max_steps().unwrap_or(200) {
            break "out of steps".into();
        }
        match machine.step(robot) {
            Ok(Status::Stepped) => {
                path.push(machine.vertex().to_string());
                waits = 0;
            }
            Ok(Status::Waiting) if waits < 2 => waits += 1,
            Ok(Status::Waiting) => break "waiting".into(),
            Ok(Status::Terminated) => break "terminated".into(),
            Err(fault) => break format!("fault: {}", cause(&fault)),
        }
    };
    format!("vertices {}; {ending}", path.join(" "))
}
