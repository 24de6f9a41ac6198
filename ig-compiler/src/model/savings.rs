//! Two ways to have fewer states that lose no breach.
//!
//! A *silent* statement is one whose start nobody can see, and so it starts at once. And once a run can
//! only clean up, it is dropped, unless the question is about something that cleanup does.

use super::question::{Goal, Question};
use super::relevance::Relevance;
use super::survey::Survey;
use crate::ids::IdVec;
use crate::ir::{CallKind, CalleeId, Instruction, RuleForm, VertexId};
use ig_runtime::engine::Form;

/// Marks those among `vertices` that are silent.
pub fn silent_vertices(
    survey: &Survey<'_>,
    question: &Question<'_>,
    relevance: &Relevance,
    vertices: &[VertexId],
) -> IdVec<VertexId, bool> {
    let (program, graph) = (survey.program, survey.graph);
    let mut is_silent = graph.vertices.with_each(false);
    // Each slot needs a method of its own, and the scheduler counts those in 16 bits.
    let has_room = survey.schedule.methods.len() + survey.schedule.slots() < u16::MAX.into();
    for &at in vertices.iter().filter(|_| program.is_scheduled && has_room) {
        let body = &graph.vertices[at].body;
        let first =
            body.code.iter().find(|it| matches!(it, Instruction::Call(_) | Instruction::If { .. }));
        let starts_unseen = match first {
            Some(Instruction::Call(call)) => {
                !is_start_seen(survey, question.goal, call.callee, graph.robot_of(at))
            }
            _ => {
                body.calls.is_empty()
                    && (graph.has_optional_lanes(at)
                        || matches!(graph.form_of(at), Some(Form::Sleep | Form::Within)))
            }
        };
        let is_shared = |&it: &_| relevance.is_followed[it] && program.variables[it].is_shared;
        is_silent[at] = starts_unseen
            && !body.can_fault(&program.checks)
            && !body.reads().iter().any(is_shared);
    }
    is_silent
}

fn is_start_seen(survey: &Survey<'_>, goal: Goal<'_>, callee: CalleeId, on: u8) -> bool {
    if let Goal::Rule { rule, form, robot } = goal {
        let [a, b, c] = rule
            .patterns
            .each_ref()
            .map(|patterns| robot == on && patterns.iter().any(|it| it.callee == callee));
        let is_action = survey.program.robot.callees[callee].kind == CallKind::Action;
        return match form {
            RuleForm::Requires => is_action && (a || c),
            RuleForm::Never => a || is_action && b,
            RuleForm::After => is_action && a,
            RuleForm::Finally => b || is_action && a,
        };
    }
    matches!(goal, Goal::Clause { callee: watched, robot, .. } if (watched, robot) == (callee, on))
}

/// Whether a breach can begin in a `finally`, or in the quiet statements after an action that was cancelled too late.
pub fn matters_in_cleanup(survey: &Survey<'_>, question: &Question<'_>) -> bool {
    let graph = survey.graph;
    let is_in_finally = |&at: &VertexId| survey.is_in_finally[graph.lane_of(at)];
    match question.goal {
        Goal::Rule { rule, .. } => {
            let triggers = |&at: &VertexId| {
                graph.vertices[at]
                    .body
                    .calls
                    .iter()
                    .any(|&it| rule.patterns[0].iter().any(|pattern| pattern.callee == it))
            };
            question.focus.iter().any(|at| is_in_finally(at) && triggers(at))
        }
        Goal::Clause { .. } | Goal::Ring | Goal::Standstill | Goal::LockOrder => {
            question.focus.iter().any(is_in_finally)
        }
        Goal::Asserts | Goal::Faults | Goal::CertainFaults => {
            question.focus.iter().any(|at| is_in_finally(at) || survey.may_follow_action()[*at])
        }
        Goal::Guarded | Goal::Marks => true,
    }
}
