//! What a fault is, and the range or the test that would rule it out.

use crate::diagnostic::Report;
use crate::ir::{Bound, CallKind, Instruction, Operand, Program, Type, VertexId};
use crate::model::{Breach, BreachKind, FaultCause, Survey};
use crate::unknowns::{Interval, Provenance, Sort};
use ig_runtime::engine::Trap;

/// `symbolic` is the breach before it had real values, which knows where the value comes from.
pub fn explain(
    mut report: Report,
    survey: &Survey<'_>,
    at: VertexId,
    cause: FaultCause,
    culprit: Option<(Interval, Option<Provenance>)>,
    symbolic: Option<&Breach>,
) -> Report {
    let (program, catalog) = (survey.program, &survey.program.catalog);
    let source = symbolic
        .filter(|it| it.vertex == at)
        .and_then(|it| if let BreachKind::Fault(_, culprit) = it.kind { culprit?.1 } else { None });
    let name = name_of(survey, at, cause, source);
    let (problem, label, range, test) = match cause {
        FaultCause::Argument(check, demand) => {
            let demand = &program.checks[check].demands[demand];
            let value = culprit.and_then(|it| it.0.value(Sort::of(demand.ty))?.as_word(demand.ty));
            let label = value.map_or("an argument can be outside that".into(), |it| {
                format!("here it can be {}", catalog.show(it))
            });
            let test = match demand.bound {
                Some(Bound::Range { low, high, inclusive }) => {
                    let (low, high) = (catalog.show(low), catalog.show(high));
                    format!(
                        "if {name} >= {low} && {name} {} {high}",
                        if inclusive { "<=" } else { "<" }
                    )
                }
                Some(Bound::Set(ref members)) => {
                    format!("if {name} == {}", catalog.show(members[0]))
                }
                None => format!("if {name}.abs() <= 1e6"),
            };
            let range =
                demand.bound.as_ref().map(|bound| (demand.ty, catalog.show_bound(Some(bound))));
            (demand.text.clone(), label, range, test)
        }
        FaultCause::LockIndex(lock) => {
            let (lock, length) = (&program.locks[lock], program.locks[lock].length);
            let range = Some((Type::Int, format!(" in 0..{length}")));
            (
                lock.requirement(),
                "the index can be outside that".into(),
                range,
                format!("if {name} >= 0 && {name} < {length}"),
            )
        }
        FaultCause::Trap(trap) => {
            let (problem, range, test) = match trap {
                Trap::Overflow => (
                    "a result does not fit its type",
                    None,
                    match culprit {
                        Some((interval, _)) if interval.high < 0 => format!("if {name} > 0"),
                        Some((interval, _)) if interval.low > 0 => format!("if {name} < 100"),
                        _ => format!("if {name} > -100 && {name} < 100"),
                    },
                ),
                Trap::DivisionByZero => {
                    ("a division by zero", Some(" in 1..=100"), format!("if {name} != 0"))
                }
                Trap::NegativeDuration => {
                    ("a duration is negative", None, format!("if {name} >= 0"))
                }
                Trap::Index | Trap::Missing => (
                    "an index is outside its list",
                    Some(" in 0..…"),
                    format!("if {name} >= 0 && {name} < ….len()"),
                ),
                Trap::Clamp => {
                    ("the bounds of `clamp` are not in order", None, "if low <= high".into())
                }
            };
            (problem.into(), "this can fault".into(), range.map(|it| (Type::Int, it.into())), test)
        }
    };
    report.message += &format!(": {problem}");
    let test = format!("test it first, as in `{test} {{ … }}`");
    let help = match source.and_then(|source| declaration(program, source, range)) {
        Some(declaration) => format!("{declaration}, or {test}"),
        None if matches!(cause, FaultCause::Trap(Trap::Overflow)) && survey.graph.vertices[at].body.reads_clock() => {
            "`now()` can be any time, even the last one: use `within`, or keep it in `t` and test that, as in `if t < 1000h { … }`".into()
        }
        None if source.is_some() => test,
        None if culprit.is_some_and(|it| !it.0.has_numbers()) => {
            format!("every comparison with NaN is false, so {test}")
        }
        None => format!("change the value, or {test}"),
    };
    report.label(label).help(help)
}

/// What to call the value in a test.
fn name_of(
    survey: &Survey<'_>,
    at: VertexId,
    cause: FaultCause,
    source: Option<Provenance>,
) -> String {
    let checked = survey.graph.vertices[at].body.code.iter().find_map(|instruction| {
        match (instruction, cause) {
            (
                &Instruction::Check { check, value: Operand::Variable(it), ty },
                FaultCause::Argument(wanted, _),
            ) => (check == wanted && !ty.is_compound()).then_some(it),
            (&Instruction::Lock(_, Operand::Variable(it)), FaultCause::LockIndex(_)) => Some(it),
            _ => None,
        }
    });
    let reads = survey.graph.vertices[at].body.reads();
    let is_trap = matches!(cause, FaultCause::Trap(_));
    let own = match source {
        Some(Provenance::Parameter(it) | Provenance::Variable(it)) if reads.contains(&it) => {
            Some(it)
        }
        _ => reads.first().copied().filter(|&first| reads.iter().all(|&it| it == first)),
    };
    let variable = checked.or(own.filter(|_| is_trap)).map(|it| &survey.program.variables[it]);
    variable.filter(|it| !it.ty.is_compound()).map_or("x".into(), |it| it.name.clone())
}

/// How to give an input a range. `range` is the one that is needed, with its type.
fn declaration(
    program: &Program,
    source: Provenance,
    range: Option<(Type, String)>,
) -> Option<String> {
    let catalog = &program.catalog;
    let spelled = |ty: Type| {
        let example = if ty == Type::Duration {
            " in 0s..=1h"
        } else if ty.is_float() {
            " in 0.0..=100.0"
        } else {
            " in 0..=100"
        };
        let fits = |it: &(Type, String)| it.0 == ty || it.0.is_integer() && ty.is_integer();
        format!(
            "{}{}",
            catalog.name(ty),
            range.as_ref().filter(|it| fits(it)).map_or(example, |it| &it.1)
        )
    };
    let (what, ty, before) = match source {
        Provenance::Parameter(variable) => {
            let variable = &program.variables[variable];
            (
                format!("the parameter `{}`", variable.name),
                variable.ty,
                format!("{}: ", variable.name),
            )
        }
        Provenance::Answer(callee) => {
            let callee = &program.robot.callees[callee];
            let arguments = if callee.parameters.is_empty() { "" } else { "…" };
            let noun = if callee.kind == CallKind::Action { "result" } else { "reading" };
            let before = format!("{} {}({arguments}) -> ", callee.kind.as_str(), callee.name);
            (format!("the {noun} of `{}`", callee.name), callee.result?, before)
        }
        Provenance::Variable(_) | Provenance::Other => return None,
    };
    Some(if ty.is_compound() {
        format!("it comes from a part of {what}: if that is a field, give it a range with `in`")
    } else {
        format!(
            "it comes from {what}: give that a range which rules this out, as in `{before}{}`",
            spelled(ty)
        )
    })
}
