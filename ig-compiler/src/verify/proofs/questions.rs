//! What has to be proved of a graph, cut into one question for each robot or for each branch.

use crate::ir::{
    CalleeId, Graph, LaneId, Pattern, Program, RuleForm, SafetyRule, VertexId, VertexKind,
};
use crate::model::{Goal, Question, by_branch, grouped};
use ig_runtime::engine::Form;

/// All but those about deadlocks.
pub fn questions<'a>(program: &'a Program, graph: &Graph) -> Vec<Question<'a>> {
    let mut questions = Vec::new();
    for rule in &program.robot.rules {
        questions.extend(questions_of_rule(graph, rule, rule.form));
    }
    for (callee, contract) in program.specification.contracts.entries() {
        for clause in &contract.clauses {
            let teams = by_robot(graph, callers(graph, &|it| it == callee));
            questions.extend(
                teams
                    .into_iter()
                    .map(|(robot, it)| Question::new(Goal::Clause { callee, clause, robot }, it)),
            );
        }
    }
    let mut add = |goal, is_in_focus: &dyn Fn(VertexId) -> bool| {
        let focus = graph.vertices.ids().filter(|&at| is_in_focus(at)).collect();
        questions
            .extend(by_branch(graph, focus).into_iter().map(|focus| Question::new(goal, focus)));
    };
    let is_assert = |at: VertexId| graph.vertices[at].body.kind == VertexKind::Assert;
    add(Goal::Asserts, &is_assert);
    if program.options.no_faults {
        add(Goal::Faults, &|at| {
            !is_assert(at) && graph.vertices[at].body.can_fault(&program.checks)
        });
    }
    questions
}

pub fn questions_of_rule<'a>(
    graph: &Graph,
    rule: &'a SafetyRule,
    form: RuleForm,
) -> Vec<Question<'a>> {
    let names =
        |patterns: &[Pattern], callee| patterns.iter().any(|pattern| pattern.callee == callee);
    let mut teams =
        by_robot(graph, callers(graph, &|callee| rule.patterns.iter().any(|it| names(it, callee))));
    teams.retain(|(_, focus)| {
        focus
            .iter()
            .flat_map(|&at| &graph.vertices[at].body.calls)
            .any(|&it| names(&rule.patterns[0], it))
    });
    teams
        .into_iter()
        .map(|(robot, focus)| Question::new(Goal::Rule { rule, form, robot }, focus))
        .collect()
}

fn callers(graph: &Graph, is_named: &dyn Fn(CalleeId) -> bool) -> Vec<VertexId> {
    graph
        .vertices
        .ids()
        .filter(|&at| graph.vertices[at].body.calls.iter().any(|&it| is_named(it)))
        .collect()
}

pub fn lock_vertices(graph: &Graph) -> Vec<VertexId> {
    graph
        .vertices
        .ids()
        .take_while(|_| graph.lanes.len() > 1)
        .filter(|&at| graph.form_of(at) == Some(Form::Lock))
        .collect()
}

pub fn variable_waits(program: &Program, graph: &Graph) -> Vec<VertexId> {
    let waits = |&at: &VertexId| {
        graph.vertices[at].body.can_wait() && graph.waits_on_variables(at) && !is_watched(graph, at)
    };
    graph
        .vertices
        .ids()
        .take_while(|_| program.is_scheduled && graph.first_concurrency.is_some())
        .filter(waits)
        .collect()
}

fn by_robot(graph: &Graph, vertices: Vec<VertexId>) -> Vec<(u8, Vec<VertexId>)> {
    grouped(vertices, &|at| graph.robot_of(at).into())
        .into_iter()
        .map(|it| (graph.robot_of(it[0]), it))
        .collect()
}

/// Whether a timer, or a guard that asks the robot, is running whenever a branch is at the vertex.
fn is_watched(graph: &Graph, at: VertexId) -> bool {
    // A `finally` outlasts those around it.
    let is_finally = |(fork, lane): (VertexId, LaneId)| {
        graph.vertices[fork]
            .fork
            .as_ref()
            .is_some_and(|it| it.form == Form::Try && it.first_lane != lane)
    };
    graph.forks_around(at).take_while(|&it| !is_finally(it)).any(|(fork, _)| {
        match graph.form_of(fork) {
            Some(Form::Guard) => !graph.waits_on_variables(fork),
            form => form == Some(Form::Within),
        }
    })
}
