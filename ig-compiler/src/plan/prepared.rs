//! What the interpreter works out once for a graph, so that no step allocates or searches.

use super::templates::Template;
use crate::ids::IdVec;
use crate::ir::{
    Body, Callee, CalleeId, Graph, GraphId, Instruction, LockId, Operand, Scalar, Scopes, StringId,
    Type, VertexId,
};
use crate::source::FileId;
use crate::verify::Checked;
use ig_runtime::Text;
use ig_runtime::dynamic::{Kind, Value};
use ig_runtime::engine::Site;
use std::collections::HashMap;
use std::sync::Arc;

pub struct Prepared {
    pub program: Checked,
    graph: GraphId,
    /// A copy of the graph's, which takes fewer loads to reach.
    pub scopes: Scopes,
    pub strings: IdVec<StringId, Text<'static>>,
    pub names: IdVec<CalleeId, Text<'static>>,
    /// For each parameter: what its argument has to be.
    pub requirements: IdVec<CalleeId, Vec<Text<'static>>>,
    pub lock_requirements: IdVec<LockId, Text<'static>>,
    pub files: IdVec<FileId, Text<'static>>,
    pub vertices: IdVec<VertexId, PreparedVertex>,
    pub call_names: IdVec<VertexId, Arc<[Text<'static>]>>,
    /// For each branch: the instructions of its edge that set variables.
    pub setters: IdVec<VertexId, [Box<[Instruction]>; 2]>,
}

/// All that a usual step reads, in one cache line.
#[repr(align(64))]
pub struct PreparedVertex {
    pub template: Option<Template>,
    pub code: Arc<[Instruction]>,
    pub calls: Arc<[PreparedCall]>,
    /// For each branch: where it leads, and whether its edge sets any variable.
    pub edges: [(VertexId, bool); 2],
}

pub struct PreparedCall {
    pub kind: Kind,
    pub name: Box<str>,
    pub arguments: Box<[(Operand, Type)]>,
    /// The same as the robot takes them, if they are all literals.
    pub literals: Option<Box<[Value<'static>]>>,
    /// The call's position among its vertex's instructions.
    pub position: usize,
}

fn shared(text: &str) -> Text<'static> {
    Text::from(text).into_owned()
}

impl Prepared {
    pub fn new(program: &Checked, id: GraphId) -> Self {
        let (callees, graph) = (&program.robot.callees, &program.graphs[id]);
        let requirements = |callee: &Callee| {
            let each = |index| shared(&callee.requirement(index, &program.strings));
            (0..callee.parameters.len()).map(each).collect()
        };
        let mut prepared = Self {
            program: program.clone(),
            graph: id,
            scopes: graph.scopes.clone(),
            strings: program.strings.all().iter().map(|text| shared(text)).collect(),
            names: callees.iter().map(|callee| shared(&callee.name)).collect(),
            requirements: callees.iter().map(requirements).collect(),
            lock_requirements: program
                .locks
                .iter()
                .map(|lock| shared(&lock.requirement()))
                .collect(),
            files: program
                .sources
                .files()
                .iter()
                .map(|it| shared(it.name_without_folders()))
                .collect(),
            vertices: IdVec::default(),
            call_names: IdVec::default(),
            setters: IdVec::default(),
        };
        // The expansions of a subgraph share its bodies, and so they share these.
        let mut known = HashMap::new();
        for vertex in &graph.vertices {
            let (calls, call_names) = known.entry(Arc::as_ptr(&vertex.body)).or_insert_with(|| {
                let names = vertex.body.calls.iter().map(|&callee| prepared.names[callee].clone());
                (prepared.calls(&vertex.body), names.collect::<Arc<[_]>>())
            });
            prepared.call_names.push(call_names.clone());
            let setters: [Box<[_]>; 2] =
                vertex.edges.each_ref().map(|edge| graph.setters(edge).cloned().collect());
            prepared.vertices.push(PreparedVertex {
                template: Template::matching(&vertex.body.code),
                code: vertex.body.code.clone(),
                calls: calls.clone(),
                edges: [0, 1].map(|branch| (vertex.edges[branch].to, !setters[branch].is_empty())),
            });
            prepared.setters.push(setters);
        }
        prepared
    }

    fn calls(&self, body: &Body) -> Arc<[PreparedCall]> {
        let prepare = |(position, instruction): (usize, &Instruction)| {
            let Instruction::Call(call) = instruction else { return None };
            let callee = &self.program.robot.callees[call.callee];
            let literals =
                call.arguments.iter().map(|it| Some(self.export(it.literal()?))).collect();
            Some(PreparedCall {
                kind: callee.dynamic_kind(),
                name: callee.name.as_str().into(),
                arguments: call
                    .arguments
                    .iter()
                    .zip(&callee.parameters)
                    .map(|(&it, parameter)| (it, parameter.ty))
                    .collect(),
                literals,
                position,
            })
        };
        body.code.iter().enumerate().filter_map(prepare).collect()
    }

    #[inline]
    pub fn graph(&self) -> &Graph {
        &self.program.graphs[self.graph]
    }

    pub fn site(&self, at: VertexId) -> Site<'_, Text<'static>> {
        let vertex = &self.graph().vertices[at];
        let (line, column) = self.program.sources.position(vertex.span());
        Site::new(
            vertex.number,
            self.files[vertex.span().file].clone(),
            line,
            column,
            &self.call_names[at],
        )
    }

    /// A value as the runtime's, with a share in its string.
    #[inline]
    pub fn export(&self, value: Scalar) -> Value<'static> {
        convert(value, |id| self.strings[id].clone())
    }

    /// The same, with its string only borrowed.
    #[inline(always)]
    pub fn lend(&self, value: Scalar) -> Value<'_> {
        convert(value, |id| self.strings[id].as_str().into())
    }
}

#[inline(always)]
fn convert<'a>(value: Scalar, string: impl FnOnce(StringId) -> Text<'a>) -> Value<'a> {
    match value {
        Scalar::Bool(value) => Value::Bool(value),
        Scalar::Int(value) => Value::Int(value),
        Scalar::Float(value) => Value::Float(value),
        Scalar::Str(id) => Value::Str(string(id)),
        Scalar::Duration(_) => Value::Duration(value.as_duration()),
    }
}
