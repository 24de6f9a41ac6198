//! A graph, made ready for the interpreter.

use crate::compile::Checked;
use crate::graph::{self, Call, Expr, Graph, Op, VertexId};
use ig_runtime::Text;
use ig_runtime::dynamic::{Kind, Value};
use std::collections::HashMap;
use std::sync::Arc;

/// What is worked out once for a graph, so that no step allocates.
pub struct Prepared {
    pub program: Checked,
    graph: usize,
    pub strings: Vec<Text<'static>>,
    pub names: Vec<Text<'static>>,
    pub kinds: Vec<Kind>,
    /// For each callee and parameter.
    pub demands: Vec<Vec<Text<'static>>>,
    pub files: Vec<Text<'static>>,
    /// For each vertex.
    pub steps: Vec<Step>,
    /// The most expressions in any vertex, which bounds what it has to keep.
    pub widest: usize,
}

pub struct Step {
    pub shortcut: Option<Shortcut>,
    pub calls: Arc<[Text<'static>]>,
}

/// A vertex that needs no evaluator, because its calls have constant arguments. The whole paper
/// form is like that.
pub struct Shortcut {
    pub condition: Option<ReadyCall>,
    pub action: Option<ReadyCall>,
    pub targets: [VertexId; 2],
}

pub struct ReadyCall {
    pub name: Box<str>,
    pub arguments: Box<[Value<'static>]>,
}

fn shared(text: &str) -> Text<'static> {
    Text::from(text).into_owned()
}

impl Prepared {
    pub fn new(program: &Checked, graph: usize) -> Self {
        let callees = &program.robot.callees;
        let demands = |callee: &graph::Callee| {
            (0..callee.parameters.len())
                .map(|index| shared(&callee.demand(index, &program.strings)))
                .collect()
        };
        let mut prepared = Self {
            program: program.clone(),
            graph,
            strings: program.strings.all().iter().map(|text| shared(text)).collect(),
            names: callees.iter().map(|callee| shared(&callee.name)).collect(),
            kinds: callees.iter().map(graph::Callee::dynamic_kind).collect(),
            demands: callees.iter().map(demands).collect(),
            files: program
                .sources
                .files()
                .iter()
                .map(|file| shared(file.name_without_folders()))
                .collect(),
            steps: Vec::new(),
            widest: 0,
        };
        let mut calls = HashMap::new();
        for vertex in &program.graphs[graph].vertices {
            let calls = calls.entry(Arc::as_ptr(&vertex.instruction)).or_insert_with(|| {
                let mut width = 1;
                vertex.op().visit(&mut |_| width += 1);
                prepared.widest = prepared.widest.max(width);
                vertex
                    .instruction
                    .calls
                    .iter()
                    .map(|&callee| prepared.names[callee].clone())
                    .collect::<Arc<[_]>>()
            });
            prepared.steps.push(Step { shortcut: prepared.shortcut(vertex), calls: calls.clone() });
        }
        prepared
    }

    fn shortcut(&self, vertex: &graph::Vertex) -> Option<Shortcut> {
        let ready = |call: &Call| {
            let arguments = call
                .arguments
                .iter()
                .map(|argument| Some(self.export(argument.literal()?)))
                .collect::<Option<_>>()?;
            Some(ReadyCall { name: self.names[call.callee].as_str().into(), arguments })
        };
        let condition = |test: &Expr| match test {
            Expr::Call(call) if self.kinds[call.callee] == Kind::Condition => ready(call),
            _ => None,
        };
        let (condition, action) = match vertex.op() {
            _ if vertex.edges.iter().any(|edge| !edge.resets.is_empty()) => return None,
            Op::Do { action, until: None } => (None, Some(ready(action)?)),
            Op::Do { action, until: Some(test) } => (Some(condition(test)?), Some(ready(action)?)),
            Op::Test(test) => (Some(condition(test)?), None),
            _ => return None,
        };
        Some(Shortcut { condition, action, targets: vertex.edges.each_ref().map(|edge| edge.to) })
    }

    #[inline]
    pub fn graph(&self) -> &Graph {
        &self.program.graphs[self.graph]
    }

    #[inline]
    pub fn export(&self, value: graph::Value) -> Value<'static> {
        match value {
            graph::Value::Bool(value) => Value::Bool(value),
            graph::Value::Int(value) => Value::Int(value),
            graph::Value::Float(value) => Value::Float(value),
            graph::Value::Str(index) => Value::Str(self.strings[index].clone()),
            graph::Value::Unknown => unreachable!("only the explorer has unknown values"),
        }
    }
}
