//! A graph, made ready for the interpreter.

use super::shortcut::Shortcut;
use crate::compile::Checked;
use crate::graph::{self, Edge, Graph, VariableId, VertexId};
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
    /// For each branch, where it leads and what it resets.
    pub edges: [(VertexId, Resets); 2],
}

/// Counters, each with its zero.
type Resets = Box<[(VariableId, graph::Value)]>;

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
            let reset = |&counter: &VariableId| (counter, program.variables[counter].ty.zero());
            let edge = |edge: &Edge| (edge.to, edge.resets.iter().map(reset).collect());
            prepared.steps.push(Step {
                shortcut: Shortcut::new(vertex.op(), &prepared),
                calls: calls.clone(),
                edges: vertex.edges.each_ref().map(edge),
            });
        }
        prepared
    }

    #[inline]
    pub fn graph(&self) -> &Graph {
        &self.program.graphs[self.graph]
    }

    #[inline]
    pub fn export(&self, value: graph::Value) -> Value<'static> {
        convert(value, |index| self.strings[index].clone())
    }

    #[inline(always)]
    pub fn lend(&self, value: graph::Value) -> Value<'_> {
        convert(value, |index| self.strings[index].as_str().into())
    }
}

#[inline(always)]
fn convert<'a>(value: graph::Value, string: impl FnOnce(usize) -> Text<'a>) -> Value<'a> {
    match value {
        graph::Value::Bool(value) => Value::Bool(value),
        graph::Value::Int(value) => Value::Int(value),
        graph::Value::Float(value) => Value::Float(value),
        graph::Value::Str(index) => Value::Str(string(index)),
        graph::Value::Unknown => unreachable!("only the explorer has unknown values"),
    }
}
