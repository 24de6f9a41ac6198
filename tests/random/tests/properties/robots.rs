//! Robots that misbehave at random, and runs that try everything.

use fastrand::Rng;
use ig_compiler::Interpreter;
use ig_compiler::internal::{Checked, GraphId, VertexId};
use ig_random_tests::pick;
use ig_runtime::dynamic::{Answer, ByName, Call, Kind, Value};
use ig_runtime::testing::{Event, Failure, Recorder, Script};
use ig_runtime::{Cause, Reply, Severity, Status, nb};

/// Answers, fails and blocks by its seed, and logs all that it is asked.
pub struct Chaos {
    answers: Rng,
    /// `None` for a prompt robot.
    delays: Option<Rng>,
    calls_left: u32,
    open: Option<String>,
    pub log: Vec<String>,
}

impl Chaos {
    pub fn new(seed: u64, is_slow: bool) -> Self {
        Self {
            answers: Rng::with_seed(seed),
            delays: is_slow.then(|| Rng::with_seed(!seed)),
            calls_left: 80,
            open: None,
            log: Vec::new(),
        }
    }

    pub fn is_spent(&self) -> bool {
        self.calls_left == 0
    }

    pub fn is_busy(&self) -> bool {
        self.open.is_some()
    }

    fn dawdles(&mut self) -> bool {
        self.delays.as_mut().is_some_and(|delays| delays.u8(..3) == 0)
    }
}

impl ByName for Chaos {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        let text = call.to_string();
        assert!(
            self.open.take().is_none_or(|open| open == text),
            "{text} started while another call was open"
        );
        if self.is_spent() || self.dawdles() {
            self.open = Some(text);
            return Err(nb::Error::WouldBlock);
        }
        self.calls_left -= 1;
        let rng = &mut self.answers;
        let result = match (rng.u8(..60), call.kind) {
            (0, _) => Err(Failure::new("fatal", Severity::Fatal)),
            (1..8, _) => Err(Failure::new("failed", Severity::Recoverable)),
            (_, Kind::Action) => Ok(Answer::Done),
            (_, Kind::IntSensor) => Ok(pick(rng, &[0, 1, 2, -3, 7, i64::MAX]).into()),
            (_, Kind::FloatSensor) => {
                Ok(pick(rng, &[0.1, 0.7, -2.0, 49.99999999999999, 50.0, f64::NAN]).into())
            }
            _ => Ok(rng.bool().into()),
        };
        self.log.push(format!("{text} -> {result:?}"));
        Ok(result?)
    }

    fn on_halt(&mut self, call: Option<&str>) -> Reply<(), Failure> {
        assert_eq!(call, self.open.as_deref().and_then(|open| open.split('(').next()));
        self.log.push(format!("halt {call:?}"));
        match (self.dawdles(), self.dawdles()) {
            (true, true) => return Err(Failure::new("no brakes", Severity::Recoverable).into()),
            (true, false) => return Err(nb::Error::WouldBlock),
            _ => self.open = None,
        }
        Ok(())
    }

    fn on_error(&mut self, call: &str, error: &Failure) -> Severity {
        self.log.push(format!("error in {call}"));
        error.severity
    }
}

/// A run: its calls, how it ends, and its steps as pairs of vertices.
#[derive(Debug, Default)]
pub struct Trace {
    pub events: Vec<Event>,
    pub end: &'static str,
    pub result: Option<Value<'static>>,
    pub edges: Vec<(VertexId, VertexId)>,
}

pub fn play(program: &Checked, args: &[String]) -> Trace {
    let script = Script::from_args(args).unwrap();
    let parameters: Vec<(&str, Value<'_>)> =
        script.parameters().iter().map(|(name, value)| (name.as_str(), value.clone())).collect();
    let (mut machine, steps) = (
        Interpreter::new(program, GraphId::default(), &parameters).unwrap(),
        script.max_steps().unwrap_or(3000),
    );
    let (mut robot, mut trace) = (Recorder::new(script), Trace::default());
    while trace.end.is_empty() {
        let (from, was_terminated) = (machine.position(), machine.is_terminated());
        trace.end = match machine.step(&mut robot) {
            Ok(Status::Stepped) => {
                trace.edges.push((from, machine.position()));
                if trace.edges.len() as u64 >= steps { "out-of-steps" } else { "" }
            }
            Ok(Status::Waiting) => robot.robot().unanswered().map_or("", |_| "waiting"),
            Ok(Status::Terminated) => "terminated",
            Err(fault) if matches!(fault.cause(), Cause::Fail(_)) => "fail",
            Err(_) => "fault",
        };
        assert_eq!(was_terminated, trace.end == "terminated");
    }
    Trace { events: robot.take_events(), result: machine.result(), ..trace }
}

/// Gives one reply, and blocks after it.
struct Once(Option<u8>, bool);

impl ByName for Once {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        self.1 = self.0.is_none();
        match (self.0.take().ok_or(nb::Error::WouldBlock)?, call.kind) {
            (0, _) => Err(Failure::new("failed", Severity::Recoverable).into()),
            (_, Kind::Action) => Ok(Answer::Done),
            (choice, Kind::IntSensor) => Ok(Answer::Int([0, 3][usize::from(choice) - 1])),
            (choice, Kind::FloatSensor) => Ok(Answer::Float([0.25, -7.0][usize::from(choice) - 1])),
            (choice, _) => Ok(Answer::Bool(choice == 1)),
        }
    }
}

/// Shows `visit` every run of at most `calls` calls, in a fixed order, by brute force.
pub fn every_run(program: &Checked, calls: usize, visit: &mut dyn FnMut(&Trace)) {
    let has_parameter = program.graphs[GraphId::default()].parameters > 0;
    for n in if has_parameter { &[0, 2][..] } else { &[0] } {
        let machine = Interpreter::new(
            program,
            GraphId::default(),
            &[("n", Value::Int(*n))][..has_parameter.into()],
        )
        .unwrap();
        extend(machine, None, calls, &mut Trace::default(), visit);
    }
}

/// Returns whether the reply went to an action, which has only one way to succeed.
fn extend(
    mut machine: Interpreter,
    reply: Option<u8>,
    calls: usize,
    trace: &mut Trace,
    visit: &mut dyn FnMut(&Trace),
) -> bool {
    let (events, edges, mut robot) =
        (trace.events.len(), trace.edges.len(), Recorder::new(Once(reply, false)));
    let end = (0..200).find_map(|_| {
        let from = machine.position();
        match machine.step(&mut robot) {
            Ok(Status::Stepped) => {
                trace.edges.push((from, machine.position()));
                None
            }
            Ok(Status::Waiting) => robot.robot().1.then_some("waiting"),
            Ok(Status::Terminated) => Some("terminated"),
            Err(fault) => {
                Some(if matches!(fault.cause(), Cause::Fail(_)) { "fail" } else { "fault" })
            }
        }
    });
    trace.events.extend(robot.take_events());
    trace.end = end.unwrap_or("out-of-steps");
    let was_action = trace.events.last().is_some_and(|event| event.result == Ok(Answer::Done));
    if trace.end == "waiting" && trace.events.len() < calls {
        let _ = (0..3).any(|reply| extend(machine.clone(), Some(reply), calls, trace, visit));
    } else {
        visit(trace);
    }
    trace.events.truncate(events);
    trace.edges.truncate(edges);
    was_action
}
