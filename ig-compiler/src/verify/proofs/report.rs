//! A proof that has failed, as a diagnostic.

use super::ladder::Refutation;
use super::story::story;
use super::wording::{Wording, place};
use crate::diagnostic::{Code, Counterexample, Report};
use crate::ir::{Program, VariableId};
use crate::model::{Goal, ModelRun, Question, Survey};
use crate::unknowns::{Loss, LossKind};

pub fn code(goal: Goal<'_>) -> Code {
    match goal {
        Goal::Rule { .. } | Goal::Clause { .. } => Code::BrokenRule,
        Goal::Asserts => Code::BrokenAssert,
        Goal::Ring | Goal::Standstill | Goal::LockOrder => Code::Deadlock,
        Goal::Faults | Goal::CertainFaults | Goal::Guarded | Goal::Marks => Code::MayFault,
    }
}

/// The rule or the clause, with which the message ends. It is empty for any other goal.
pub fn subject(program: &Program, goal: Goal<'_>) -> String {
    if let Goal::Clause { callee, clause, .. } = goal {
        return format!(
            "`{} {}`",
            program.robot.callees[callee].name,
            program.tidy(clause.test.span)
        );
    }
    if let Goal::Rule { rule, .. } = goal {
        format!("`{}`", program.tidy(rule.span))
    } else {
        String::new()
    }
}

pub fn report(
    survey: &Survey<'_>,
    question: &Question<'_>,
    refutation: &Refutation,
    context: &[String],
) -> Report {
    let (program, graph, goal) = (survey.program, survey.graph, question.goal);
    let breach = refutation.run.as_ref().and_then(|run| Some((run, &run.breach.as_ref()?.0)));
    let at = breach.map_or(question.focus[0], |(run, breach)| place(run, breach));
    let span = graph.vertices[at].span();
    let (name, subject) = (
        &graph.name,
        if code(goal) == Code::BrokenAssert {
            format!("`{}`", program.tidy(span))
        } else {
            subject(program, goal)
        },
    );
    let message = match (code(goal), refutation.is_real) {
        (Code::Deadlock, true) => format!("`{name}` can deadlock"),
        (Code::Deadlock, false) => format!("could not prove that `{name}` never deadlocks"),
        (Code::MayFault, true) => format!("`{name}` can fault"),
        (Code::MayFault, false) => format!("could not prove that `{name}` never faults"),
        (_, true) => format!("`{name}` breaks {subject}"),
        (_, false) => format!("could not prove that `{name}` keeps {subject}"),
    };
    let mut report = Report::new(code(goal), span, message);
    if let Goal::Rule { rule, .. } = goal {
        report = report.related(rule.span, "the rule");
    } else if let Goal::Clause { clause, .. } = goal {
        report = report.related(clause.test.span, "the rule");
    }
    if let Some((run, breach)) = breach {
        report =
            Wording { survey, run }.explain(report, goal, breach, refutation.symbolic.as_ref());
        report.run = Some(counterexample(survey, run, refutation, context, report.code).into());
    }
    if refutation.is_real { report } else { explain_doubt(report, survey, refutation) }
}

pub fn counterexample(
    survey: &Survey<'_>,
    run: &ModelRun,
    refutation: &Refutation,
    context: &[String],
    code: Code,
) -> Counterexample {
    let verb = if matches!(code, Code::MayFault | Code::CertainFault) {
        "faults"
    } else if code == Code::Deadlock {
        "deadlocks"
    } else if code == Code::SkippedCleanup {
        "skips it"
    } else {
        "breaks it"
    };
    let title = match (refutation.is_real, refutation.is_shortest) {
        (true, true) => format!("a shortest run that {verb}"),
        (true, false) => format!("a run that {verb}"),
        (false, _) => "a run that the check could not rule out".into(),
    };
    let script = || {
        let ignore_rules = code.is_error().then(|| "--ignore-rules".into());
        context.iter().cloned().chain(run.script(survey)).chain(ignore_rules).collect()
    };
    Counterexample {
        title,
        events: story(survey, run),
        graph: survey.graph.span,
        script: refutation.is_real.then(script),
    }
}

/// Says where the check lost track, and what would help.
fn explain_doubt(mut report: Report, survey: &Survey<'_>, refutation: &Refutation) -> Report {
    let name = |variable: VariableId| match &survey.program.variables[variable] {
        variable if variable.is_hidden_counter => "the count of a `for`".into(),
        variable => format!("`{}`", variable.name),
    };
    let loss = refutation.run.as_ref().and_then(|run| run.loss);
    // A closer look would have followed that variable or that branch.
    let is_for_budget =
        matches!(loss, Some(Loss { kind: LossKind::Ignored(_) | LossKind::OtherBranch, .. }))
            && refutation.exhausted.is_some();
    if is_for_budget {
        report = report.note("the run may be impossible: it comes from a coarse look, which leaves out variables and branches");
    } else if let Some(Loss { vertex, kind }) = loss {
        let (what, remedy) = match kind {
            LossKind::Widened(variable) => (
                format!(
                    "{}, which keeps changing in a loop",
                    variable.map_or("a number".into(), name)
                ),
                "of such a number it knows only the range, and how far it is from others: give the loop a constant bound, or keep what matters in a `bool`",
            ),
            LossKind::Ignored(variable) => (
                name(variable),
                "it took that to have any value: set it in fewer branches, or keep what matters in a `bool` of this branch",
            ),
            LossKind::Computed => (
                "a value that is computed from an unknown one".into(),
                "of such a value it knows only the range: test the very value that is used, or if one test is repeated, keep its answer in a `bool`",
            ),
            LossKind::OtherBranch => (
                "the other branches".into(),
                "it took them to end or to wait in any way: catch their failures within them",
            ),
        };
        report = report
            .related(
                survey.graph.vertices[vertex].span(),
                format!("here the check lost track of {what}"),
            )
            .note(format!(
                "the run may be impossible, since the check lost track of {what}; {remedy}"
            ));
    } else if refutation.run.is_some() {
        report = report.note(if survey.graph.lanes.len() > 1 {
            "no script was found for this run: a proof relies neither on durations nor on the order of turns, so make the order certain with a `lock`, a `finally` or a sequence"
        } else {
            "no values were found for this run, and it may be impossible: if a test is repeated, keep its answer in a `bool`"
        });
    }
    let Some(budget) = refutation.exhausted else { return report };
    let advice = format!("`#![prove(budget = {})]` gives it more", budget * 10);
    match report.help {
        Some(_) => {
            report.note(format!("a closer look ran out of its budget of {budget} states; {advice}"))
        }
        None => report.note(format!("the check ran out of its budget of {budget} states")).help(
            format!("{advice}; or have fewer branches make these calls and set these variables"),
        ),
    }
}
