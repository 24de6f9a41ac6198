//! Compiled machines, in every shape, against the interpreter.

use crate::generated::{self, AsyncRobot, Robot};
use crate::robots::Chaos;
use embassy_futures::block_on;
use fastrand::Rng;
use ig_compiler::Interpreter;
use ig_compiler::internal::GraphId;
use ig_random_tests::compile;
use ig_runtime::dynamic::{Typed, TypedError, Value};
use ig_runtime::testing::Failure;
use ig_runtime::{Fault, Machine, Reply, Severity, Status, nb};
use std::fmt::Display;

type Bot = Typed<Chaos>;
type Error = TypedError<Failure>;

/// A compiled machine, whatever its type.
trait Compiled: Machine<Bot, Error = Error> {
    fn json(&self) -> String;
    fn load(&mut self, json: &str);
    fn through_postcard(&mut self);
}

impl<M: Machine<Bot, Error = Error> + serde::Serialize + serde::de::DeserializeOwned> Compiled
    for M
{
    fn json(&self) -> String {
        serde_json::to_string(self).unwrap()
    }

    fn load(&mut self, json: &str) {
        *self = serde_json::from_str(json).unwrap();
    }

    fn through_postcard(&mut self) {
        *self = postcard::from_bytes(&postcard::to_allocvec(self).unwrap()).unwrap();
    }
}

struct Case {
    source: &'static str,
    start: fn() -> Box<dyn Compiled>,
    /// Takes this many async steps.
    step_async: fn(&mut Bot, usize) -> Vec<String>,
}

macro_rules! case {
    ($machine:expr, $source:literal) => {
        Case {
            source: $source,
            start: || Box::new($machine),
            step_async: |robot, steps| {
                let mut machine = $machine;
                transitions(steps, || block_on(machine.step_async(robot)))
            },
        }
    };
}

fn cases() -> Vec<(Case, Interpreter, bool)> {
    let prepare = |case: Case| {
        let compilation = compile(case.source);
        let program = compilation.checked().unwrap();
        let interpreter = Interpreter::new(
            &program,
            GraphId::default(),
            &[("n", Value::Int(2))][..program.graphs[GraphId::default()].parameters],
        )
        .unwrap();
        (
            case,
            interpreter,
            compilation.diagnostics.iter().any(|warning| warning.code() == "silent-loop"),
        )
    };
    include!(concat!(env!("OUT_DIR"), "/cases.rs")).map(prepare).into()
}

fn show<E: Display>(step: Result<Status, Fault<E>>) -> String {
    step.map_or_else(|fault| fault.to_string(), |status| format!("{status:?}"))
}

fn transitions<E: Display>(
    steps: usize,
    mut step: impl FnMut() -> Result<Status, Fault<E>>,
) -> Vec<String> {
    (0..steps).map(|_| show(step())).collect()
}

/// Does one thing that a host may do.
fn poke<R, M: Machine<R, Error: Display> + ?Sized>(
    choice: u8,
    machine: &mut M,
    robot: &mut R,
) -> String {
    match choice {
        0 => format!(
            "{:?}",
            machine.halt(robot).map_err(|error| error.map(|error| error.to_string()))
        ),
        1 | 2 => {
            machine.resume();
            "resumed".into()
        }
        3 | 4 => show(machine.run_for(robot, 3)),
        5..9 => show(machine.run(robot)),
        _ => show(machine.step(robot)),
    }
}

#[test]
fn a_compiled_machine_equals_the_interpreter_whatever_the_host_and_the_robot_do() {
    let mut calls = 0;
    for (case, interpreter, spins) in cases() {
        for seed in 0..40 {
            let (mut compiled, mut interpreted) = ((case.start)(), interpreter.clone());
            let (mut first, mut second) =
                (Typed(Chaos::new(seed, seed % 4 > 0)), Chaos::new(seed, seed % 4 > 0));
            let mut host = Rng::with_seed(seed);
            for _ in 0..40 {
                let choice = host.u8(if spins { 9 } else { 0 }..20);
                assert_eq!(
                    poke(choice, &mut *compiled, &mut first),
                    poke(choice, &mut interpreted, &mut second),
                    "{}",
                    case.source
                );
                assert_eq!(
                    compiled.is_terminated(),
                    interpreted.is_terminated(),
                    "{}",
                    case.source
                );
                assert_eq!(first.0.log, second.log, "seed {seed} of {}", case.source);
                assert_eq!(
                    compiled.json(),
                    serde_json::to_string(&interpreted).unwrap(),
                    "{}",
                    case.source
                );
            }
            calls += second.log.len();
        }
    }
    assert!(calls > 20_000, "the programs made only {calls} calls");
}

/// The calls of a run, and its number of steps. `between` gets the machine after each.
fn whole_run(
    case: &Case,
    seed: u64,
    is_slow: bool,
    mut between: impl FnMut(&mut dyn Compiled, &mut Bot) -> Option<bool>,
) -> (Vec<String>, u32) {
    let (mut machine, mut robot, mut steps) = ((case.start)(), Typed(Chaos::new(seed, is_slow)), 0);
    while steps < 60 && !(robot.0.is_spent() && robot.0.is_busy()) {
        match between(&mut *machine, &mut robot) {
            Some(stepped) => steps += u32::from(stepped),
            None => break,
        }
    }
    (robot.0.log, steps)
}

/// Whether it stepped, or `None` if the run is over.
fn progress<E>(step: Result<Status, E>) -> Option<bool> {
    step.ok().filter(|status| *status != Status::Terminated).map(|status| status == Status::Stepped)
}

#[test]
fn a_slow_robot_sees_the_calls_and_steps_of_a_prompt_one() {
    for (case, ..) in cases() {
        for seed in 0..20 {
            let [prompt, slow] = [false, true].map(|is_slow| {
                whole_run(&case, seed, is_slow, |machine, robot| progress(machine.step(robot)))
            });
            assert_eq!(prompt, slow, "{}", case.source);
        }
    }
}

#[test]
fn a_run_that_is_restored_after_every_step_is_the_unbroken_run() {
    for (case, interpreter, _) in cases() {
        for seed in 0..6 {
            let mut is_interpreted = false;
            let broken = whole_run(&case, seed, false, |machine, robot| {
                is_interpreted = !is_interpreted;
                if !is_interpreted {
                    machine.through_postcard();
                    return progress(machine.step(robot));
                }
                let mut interpreter = interpreter.clone();
                interpreter
                    .restore(&mut serde_json::Deserializer::from_str(&machine.json()))
                    .unwrap();
                let stepped = progress(interpreter.step(&mut robot.0));
                machine.load(&serde_json::to_string(&interpreter).unwrap());
                stepped
            });
            assert_eq!(
                broken,
                whole_run(&case, seed, false, |machine, robot| progress(machine.step(robot))),
                "{}",
                case.source
            );
        }
    }
}

async fn finish<T>(mut call: impl FnMut() -> Reply<T, Error>) -> Result<T, Error> {
    loop {
        match call() {
            Err(nb::Error::WouldBlock) => embassy_futures::yield_now().await,
            Err(nb::Error::Other(error)) => return Err(error),
            Ok(answer) => return Ok(answer),
        }
    }
}

macro_rules! async_robot {
    ($($method:ident($($parameter:ident: $ty:ty),*) -> $answer:ty;)*) => {
        impl AsyncRobot for Bot {
            type Error = Error;
            $(async fn $method(&mut self, $($parameter: $ty),*) -> Result<$answer, Error> {
                finish(|| Robot::$method(self, $($parameter),*)).await
            })*
            fn on_error(&mut self, call: &str, error: &Error) -> Severity {
                Robot::on_error(self, call, error)
            }
        }
    };
}

async_robot! {
    emit(value: i64) -> ();
    drive(speed: f64, heading: &str) -> ();
    grab() -> ();
    release() -> ();
    ready() -> bool;
    near(limit: i64) -> bool;
    level() -> f64;
    count() -> i64;
    flag(armed: bool, gain: f64) -> bool;
}

#[test]
fn async_steps_equal_the_interpreter() {
    for (case, interpreter, _) in cases() {
        for seed in 0..20 {
            let (mut interpreter, mut prompt, mut slow) =
                (interpreter.clone(), Chaos::new(seed, false), Typed(Chaos::new(seed, true)));
            let expected = transitions(12, || interpreter.step(&mut prompt));
            if !prompt.is_spent() {
                assert_eq!(
                    ((case.step_async)(&mut slow, 12), slow.0.log),
                    (expected, prompt.log),
                    "{}",
                    case.source
                );
            }
        }
    }
}
