//! What is known of unknown numbers: which probes can be reached, and which statements can fault.

use super::{floats_around, seeds};
use ig_compiler::internal::{Checked, GraphId};
use ig_compiler::{Diagnostic, Interpreter};
use ig_random_tests::{compile, probed};
use ig_runtime::dynamic::{Answer, ByName, Call, Value};
use ig_runtime::testing::{Failure, Script};
use ig_runtime::{Reply, Status};
use std::collections::BTreeSet;

const ROBOT: &str = "#![prove(budget = 500)] robot { condition More(); action Probe(line: i64); }";

fn values(ty: &str) -> Vec<Value<'static>> {
    let floats = || floats_around(&[-1.0, 0.0, 0.5, 1.0, 2.0, 100.0], ty == "f32").into_iter();
    let integers = |ends: &[i64]| {
        Vec::from_iter([0, 1, 2, 3, 4, 99, 100, 101].iter().chain(ends).map(|&it| Value::Int(it)))
    };
    match ty {
        "f64" => floats().chain([f64::MAX]).map(Value::Float).collect(),
        "f32" => floats().map(|it| Value::Float32(it as f32)).collect(),
        "i8" => integers(&[-128, -2, -1, 127]),
        "u8" => integers(&[128, 255]),
        _ => integers(&[i64::MIN, -2, -1, i64::MAX]),
    }
}

/// Gives its answers in turn, and notes the lines of the probes.
struct Probes<'a>(&'a mut dyn Iterator<Item = bool>, &'a mut BTreeSet<u32>);

impl ByName for Probes<'_> {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        let [Value::Int(line)] = *call.args else {
            return Ok(self.0.next().unwrap_or(false).into());
        };
        self.1.insert(line as u32);
        Ok(Answer::Done)
    }

    fn on_halt(&mut self, _: Option<&str>) -> Reply<(), Failure> {
        Ok(())
    }
}

/// Adds the lines of the probes that a run reaches. Returns the line at which it faults, if it does.
fn run(
    program: &Checked,
    inputs: &[(&str, Value<'_>)],
    answers: &mut dyn Iterator<Item = bool>,
    lines: &mut BTreeSet<u32>,
) -> Option<u32> {
    let mut machine = Interpreter::new(program, GraphId::default(), inputs).unwrap();
    let status = machine.run_for(&mut Probes(answers, lines), 3000);
    assert_ne!(status, Ok(Status::Waiting));
    status.err().map(|fault| fault.line())
}

fn replay(program: &Checked, error: &Diagnostic, lines: &mut BTreeSet<u32>) -> Option<Option<u32>> {
    let args = error.report().run.as_ref()?.script.as_ref()?;
    let script = Script::from_args(args).unwrap();
    let inputs = Vec::from_iter(
        script.parameters().iter().map(|(name, value)| (name.as_str(), value.clone())),
    );
    let answers =
        args.iter().filter_map(|it| it.strip_prefix("--answers=")).flat_map(|it| it.split(','));
    Some(run(program, &inputs, &mut answers.map(|it| it == "t"), lines))
}

#[test]
fn every_probe_and_fault_that_a_run_reaches_is_reported_and_few_others_are() {
    let (mut right, mut false_alarms) = (0, 0);
    for seed in seeds(60) {
        let (inputs, graph) = probed(seed);
        let source = |probe: &dyn Fn(usize) -> String| {
            let text = format!(
                "{ROBOT} {}",
                graph.replace(';', ";\n").replace('{', "{\n").replace("\n\n", "\n")
            );
            Vec::from_iter(
                text.lines().zip(1..).map(|(text, line)| text.replace("PROBE", &probe(line))),
            )
            .join("\n")
        };
        let asserted = source(&|_| "assert false;".into()).replace("500)", "500, no_faults)");
        let Some(program) = compile(&source(&|line| format!("do Probe({line});"))).checked() else {
            continue;
        };
        let (mut reached, mut faults) = (BTreeSet::new(), BTreeSet::new());
        for first in values(inputs[0].1) {
            for second in values(inputs[1].1) {
                for rounds in
                    [0, 1, 2, 5, 130].into_iter().take(if graph.contains("More") { 5 } else { 1 })
                {
                    let inputs = [(inputs[0].0, first.clone()), (inputs[1].0, second.clone())];
                    faults.extend(run(
                        &program,
                        &inputs,
                        &mut std::iter::repeat_n(true, rounds),
                        &mut reached,
                    ));
                }
            }
        }
        let errors =
            Vec::from_iter(compile(&asserted).diagnostics.into_iter().filter(Diagnostic::is_error));
        for error in &errors {
            let (mut lines, is_fault) = (BTreeSet::new(), error.code() == "may-fault");
            let Some(fault) = replay(&program, error, &mut lines) else { continue };
            let is_shown =
                if is_fault { fault == Some(error.line()) } else { lines.contains(&error.line()) };
            assert!(is_shown, "seed {seed}: {error}\n{asserted}");
            if is_fault { &mut faults } else { &mut reached }.insert(error.line());
        }
        let vertices = program.graphs[GraphId::default()].vertices.iter();
        let can_fault = vertices.filter(|it| it.body.can_fault(&program.checks)).count();
        for (code, real, all) in [
            ("broken-assert", &reached, graph.matches("PROBE").count()),
            ("may-fault", &faults, can_fault),
        ] {
            let of_code = Vec::from_iter(errors.iter().filter(|it| it.code() == code));
            // The reports stop at a search that runs out of its budget, and when there are too many.
            if of_code.len() < 16
                && of_code.iter().all(|it| !it.report().notes.concat().contains("budget"))
            {
                let reported = BTreeSet::from_iter(of_code.iter().map(|it| it.line()));
                assert!(
                    real.is_subset(&reported),
                    "seed {seed}: {code} at {real:?}, not {reported:?}\n{asserted}"
                );
            }
            for error in of_code.iter().filter(|it| !real.contains(&it.line())) {
                println!("seed {seed} may have a false alarm: {error}\n{asserted}");
                false_alarms += 1;
            }
            right += all - real.len();
        }
    }
    println!("{false_alarms} false alarms for {right} statements that no run was found to break");
    assert!(
        right > 200 && false_alarms * 10 <= right,
        "{false_alarms} false alarms for {right} statements"
    );
}
