//! What the interpreter works out once for a graph, so that no step allocates or searches.

use super::templates::Template;
use super::values::{Values, shared};
use crate::ids::{Id, IdVec};
use crate::ir::{
    Body, CalleeId, CaughtFailure, CheckId, Graph, GraphId, Instruction, LockId, Operand, Scalar,
    Scopes, StringId, Type, VertexId, failure_texts,
};
use crate::source::FileId;
use crate::verify::Checked;
use ig_runtime::Text;
use ig_runtime::dynamic::{Kind, Value};
use ig_runtime::engine::{Caught, Site};
use std::collections::HashMap;
use std::sync::Arc;

pub struct Prepared {
    pub program: Checked,
    graph: GraphId,
    /// A copy of the graph's, which takes fewer loads to reach.
    pub scopes: Scopes,
    pub values: Arc<Values>,
    /// Likewise a copy.
    pub strings: IdVec<StringId, Text<'static>>,
    pub names: IdVec<CalleeId, Text<'static>>,
    pub demands: IdVec<CheckId, Vec<Text<'static>>>,
    /// If some handler asks what has failed: every text that a failure can carry.
    pub texts: Option<Vec<Text<'static>>>,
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
    /// For each branch: where it leads, and whether its edge sets any variable or has values to drop.
    pub edges: [(VertexId, bool); 2],
}

pub struct PreparedCall {
    pub kind: Kind,
    pub name: Box<str>,
    /// The type of its answer, if it has one.
    pub result: Type,
    pub arguments: Box<[(Operand, Type)]>,
    /// Whether they all have one of the types of [`Type::POOLED`], and the answer fits an `Answer`.
    pub is_plain: bool,
    /// The arguments as the robot takes them, if they are all literals and the answer fits.
    pub literals: Option<Box<[Value<'static>]>>,
    /// The call's position among its vertex's instructions.
    pub position: usize,
}

impl Prepared {
    pub fn new(program: &Checked, id: GraphId) -> Self {
        let (callees, graph) = (&program.robot.callees, &program.graphs[id]);
        let values = Values::new(program);
        let texts = graph.inspects_failures().then(|| failure_texts(program, graph));
        let mut prepared = Self {
            program: program.clone(),
            graph: id,
            scopes: graph.scopes.clone(),
            strings: values.strings.clone(),
            values: values.into(),
            texts: texts.map(|texts| texts.iter().map(|text| shared(text)).collect()),
            names: callees.iter().map(|callee| shared(&callee.name)).collect(),
            demands: program
                .checks
                .iter()
                .map(|check| check.demands.iter().map(|it| shared(&it.text)).collect())
                .collect(),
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
            let holds_data = calls.iter().any(|call| !call.is_plain)
                || vertex.body.temporaries.iter().any(|ty| ty.is_compound());
            prepared.vertices.push(PreparedVertex {
                template: Template::matching(&vertex.body.code),
                code: vertex.body.code.clone(),
                calls: calls.clone(),
                edges: [0, 1].map(|branch| {
                    (vertex.edges[branch].to, holds_data || !setters[branch].is_empty())
                }),
            });
            prepared.setters.push(setters);
        }
        prepared
    }

    fn calls(&self, body: &Body) -> Arc<[PreparedCall]> {
        let prepare = |(position, instruction): (usize, &Instruction)| {
            let Instruction::Call(call) = instruction else { return None };
            let callee = &self.program.robot.callees[call.callee];
            let (kind, types) = (
                callee.dynamic_kind(),
                call.arguments.iter().map(|&it| (it, self.program.type_of(it, body))),
            );
            let literals: Option<_> =
                call.arguments.iter().map(|it| Some(self.values.export(it.literal()?))).collect();
            Some(PreparedCall {
                kind,
                name: callee.name.as_str().into(),
                result: callee.result.unwrap_or(Type::Bool),
                is_plain: !takes_cold_path(kind)
                    && types.clone().all(|(_, ty)| ty.pool().is_some()),
                arguments: types.collect(),
                literals: literals.filter(|_| !takes_cold_path(kind)),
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

    /// The vertex with this number, in a structured graph.
    pub fn numbered(&self, vertex: i64) -> Option<VertexId> {
        usize::try_from(vertex)
            .ok()?
            .checked_sub(1)
            .filter(|&index| index < self.vertices.len())
            .map(VertexId::new)
    }

    /// A failure as the handlers of the IR see it.
    pub fn caught(&self, Caught { call, variant, code }: &Caught<Text<'static>>) -> CaughtFailure {
        let callee = call
            .as_ref()
            .and_then(|call| self.names.iter().position(|name| name == call))
            .map(CalleeId::new);
        CaughtFailure {
            callee,
            variant: variant.as_ref().and_then(|name| self.program.catalog.variant(name)),
            code: *code,
        }
    }

    /// A value of one of [`Type::POOLED`] as the runtime's, with its string only borrowed.
    #[inline(always)]
    pub fn lend(&self, word: u64, ty: Type) -> Value<'_> {
        match ty {
            Type::Bool => Value::Bool(word != 0),
            Type::Float => Value::Float(f64::from_bits(word)),
            Type::Str => Value::Str(self.strings[StringId::new(word as usize)].as_str().into()),
            Type::Duration => Value::Duration(Scalar::from_bits(ty, word).as_duration()),
            Type::Int | Type::OtherInt(_) | Type::Float32 | Type::Enum(_) | Type::Compound(_) => {
                Value::Int(word.cast_signed())
            }
        }
    }
}

/// Whether a call's answer is taken apart from the usual ones. Looking for a duration among those
/// would slow every call.
#[inline(always)]
pub fn takes_cold_path(kind: Kind) -> bool {
    kind.is_fetched() || kind == Kind::DurationSensor
}
