// What the programs in plain Rust need, and the tests that hold the machines to them. It is included
// once for each robot, whose types are then in scope.

use super::giver::{Giver, sample};
use Stop::{Error, Failed, Fault, Reason};
use fastrand::Rng;
use ig_compiler::internal::GraphId;
use ig_compiler::Interpreter;
use ig_random_tests::checked;
use ig_runtime::dynamic::{Typed, TypedError, Value};
use ig_runtime::testing::Failure;
use ig_runtime::{Cause, Machine, Reply, Status, nb};
use std::fmt::{Debug, Display};

pub type Bot = Typed<Giver>;
type BotError = TypedError<Failure>;
type Path = Vec<u32>;

/// Why a program in plain Rust stopped short.
#[derive(Clone, Copy, Debug)]
pub enum Stop {
    /// No `try` catches this.
    Fault,
    Error(&'static str),
    Reason,
    Failed(Trouble),
}

/// Whether a value may pass between the graph and the robot.
trait Valid {
    fn is_valid(&self) -> bool {
        true
    }
}

macro_rules! valid {
    ($($plain:ty)*; $($ty:ty: |$value:ident| $test:expr;)*) => {
        $(impl Valid for $plain {})*
        $(impl Valid for $ty { fn is_valid(&self) -> bool { let $value = self; $test } })*
    };
}

valid! {
    i8 u8 i16 u16 i32 u32 i64 u64 bool Grip [i16; 3] String Path Trip Option<Grip> Option<String> Option<Path>;
    f32: |it| it.is_finite();
    f64: |it| it.is_finite();
    Pose: |it| it.x.is_finite() && it.y.is_finite() && it.level <= 200;
    Order: |it| it.at.is_valid();
    Option<Pose>: |it| it.iter().all(Pose::is_valid);
    Vec<Order>: |it| it.iter().all(Order::is_valid);
}

fn reply<T>(call: &'static str, reply: Reply<T, BotError>) -> Result<T, Stop> {
    reply.or(Err(Error(call)))
}

fn answer<T: Valid>(call: &'static str, reply: Reply<T, BotError>) -> Result<T, Stop> {
    reply.ok().filter(T::is_valid).ok_or(Error(call))
}

fn whole(value: f64) -> Result<i128, Stop> {
    value.is_finite().then_some(value as i128).ok_or(Fault)
}

fn clamp<T: PartialOrd>(value: T, low: T, high: T) -> Result<T, Stop> {
    (low <= high).then_some(()).ok_or(Fault)?;
    Ok(if value < low { low } else if value > high { high } else { value })
}

fn shown<T: Debug>(outcome: Result<T, Stop>) -> String {
    format!("{outcome:?}").replace("-0.0", "0.0")
}

/// A fault as plain Rust has it.
fn as_stop<E>(fault: &ig_runtime::Fault<E>) -> Stop {
    match (fault.call(), fault.cause(), Trouble::of(fault)) {
        (Some(call), ..) => Error(call.to_owned().leak()),
        (_, _, Some(trouble)) => Failed(trouble),
        (_, Cause::Fail(_), _) => Reason,
        _ => Fault,
    }
}

/// A compiled machine, whatever its type.
pub trait Compiled: Machine<Bot, Error = BotError> {
    fn json(&self) -> String;
    fn load(&mut self, json: &str);
    fn through_postcard(&mut self);
    fn outcome(&self) -> String;
}

type Start<With, Outcome> = fn(With, u8, Vec<Order>) -> Outcome;
type Twin = fn(&mut Bot, u8, Vec<Order>) -> String;

pub struct Case {
    source: &'static str,
    start: fn(u8, Vec<Order>) -> Box<dyn Compiled>,
    run_async: Start<Giver, (String, Vec<String>)>,
    twin: Option<Twin>,
}

macro_rules! case {
    ($machine:ty, $twin:expr, $source:literal) => {{
        impl Compiled for $machine {
            fn json(&self) -> String {
                serde_json::to_string(self).unwrap()
            }

            fn load(&mut self, json: &str) {
                *self = serde_json::from_str(json).unwrap();
            }

            fn through_postcard(&mut self) {
                *self = postcard::from_bytes(&postcard::to_allocvec(self).unwrap()).unwrap();
            }

            fn outcome(&self) -> String {
                shown(Ok(self.result().unwrap()))
            }
        }
        Case {
            source: $source,
            start: |n, orders| Box::new(<$machine>::new(n, orders)),
            run_async: |giver, n, orders| {
                let (mut machine, mut robot) = (<$machine>::new(n, orders), Awaiting(Typed(giver).into()));
                let end = embassy_futures::block_on(machine.run_async(&mut robot));
                (end.map_or_else(|fault| shown::<()>(Err(as_stop(&fault))), |_| machine.outcome()), robot.0.into_inner().0.log)
            },
            twin: $twin,
        }
    }};
}

struct Awaiting(std::cell::RefCell<Bot>);

impl Awaiting {
    async fn finish<T>(&self, mut call: impl FnMut(&mut Bot) -> Reply<T, BotError>) -> Result<T, BotError> {
        loop {
            let reply = call(&mut self.0.borrow_mut());
            match reply {
                Err(nb::Error::WouldBlock) => embassy_futures::yield_now().await,
                Err(nb::Error::Other(error)) => return Err(error),
                Ok(answer) => return Ok(answer),
            }
        }
    }
}

fn parameters(seed: u64) -> (u8, Vec<Order>) {
    let rng = &mut Rng::with_seed(seed);
    let orders = Vec::from_iter((0..rng.usize(..4)).map(|_| Order::try_from(&Value::from_json(&sample("Order", rng))).unwrap()));
    (rng.u8(..5), orders)
}

/// Starts the interpreter, for parameters that it knows only by position.
fn interpreter(case: &Case) -> impl Fn(u8, Vec<Order>) -> Interpreted {
    let program = checked(case.source);
    move |n, orders| {
        let names = program.graphs[GraphId::default()].parameters().iter().map(|&id| program.variables[id].name.as_str());
        let parameters = Vec::from_iter(names.zip([Value::Int(n.into()), orders.into()]));
        Interpreter::new(&program, GraphId::default(), &parameters).and_then(interpreted).unwrap()
    }
}

fn show<E: Display>(step: &Result<Status, ig_runtime::Fault<E>>) -> String {
    step.as_ref().map_or_else(|fault| format!("{fault} {:?}", Trouble::of(fault)), |status| format!("{status:?}"))
}

#[test]
fn a_machine_does_what_plain_checked_rust_does() {
    let (mut calls, mut endings) = (0, std::collections::BTreeSet::new());
    for (case, twin) in cases().iter().filter_map(|case| Some((case, case.twin?))) {
        for seed in 0..300 {
            let ((n, orders), mut robot) = (parameters(seed), Typed(Giver::new(seed, false)));
            // The graph checks the ranges of its parameters, and not whether they are finite.
            let is_in_range = orders.iter().all(|order| order.at.level <= 200);
            let outcome = if is_in_range { twin(&mut robot, n, orders.clone()) } else { shown::<()>(Err(Fault)) };
            let expected = (outcome, robot.0.log);

            let (mut machine, mut robot) = ((case.start)(n, orders.clone()), Typed(Giver::new(seed, seed % 2 == 0)));
            let outcome = loop {
                match if seed % 3 == 0 { machine.step(&mut robot) } else { machine.run(&mut robot) } {
                    Ok(Status::Terminated) => break machine.outcome(),
                    Ok(Status::Stepped) if seed % 9 == 0 => machine.through_postcard(),
                    Ok(_) => {}
                    Err(fault) => break shown::<()>(Err(as_stop(&fault))),
                }
            };
            assert_eq!((outcome, robot.0.log), expected, "seed {seed} of {}", case.source);
            assert_eq!((case.run_async)(Giver::new(seed, true), n, orders), expected, "async, seed {seed} of {}", case.source);
            calls += expected.1.len();
            endings.insert(expected.0.chars().take(if expected.0.starts_with("Ok") { 2 } else { 8 }).collect::<String>());
        }
    }
    assert!(calls > 5_000 && endings.len() >= ENDINGS, "only {calls} calls, and these endings: {endings:?}");
}

#[test]
fn a_machine_equals_the_interpreter_at_every_step() {
    let mut steps = 0;
    for case in cases() {
        let start = interpreter(&case);
        for seed in 0..40 {
            let (n, orders) = parameters(seed);
            let (mut compiled, mut interpreted) = ((case.start)(n, orders.clone()), start(n, orders));
            let (mut first, mut second) = (Typed(Giver::new(seed, true)), Giver::new(seed, true));
            let (mut host, mut faults) = (Rng::with_seed(seed), 0);
            while !compiled.is_terminated() && faults < 4 {
                let (own, other) = (compiled.step(&mut first), interpreted.step(&mut second));
                assert_eq!((show(&own), &first.0.log), (show(&other), &second.log), "seed {seed} of {}", case.source);
                let snapshot = serde_json::to_string(&interpreted).unwrap();
                assert_eq!(compiled.json(), snapshot, "seed {seed} of {}", case.source);
                if own.is_err() {
                    (faults, _, _) = (faults + 1, compiled.resume(), interpreted.resume());
                } else if host.u8(..10) == 0 {
                    compiled.load(&snapshot);
                    interpreted.restore(&mut serde_json::Deserializer::from_str(&snapshot)).unwrap();
                }
                steps += 1;
            }
        }
    }
    assert!(steps > 5_000, "only {steps} steps");
}
