//! A graph whose subgraphs are expanded, but whose edges still lead to points.
//!
//! A jump is not a step, so an edge has to lead straight from one vertex to the next. The place
//! before each entry of an outline is a *point*, which either is a vertex or leads on to another point.

use crate::ids::{IdVec, define_id};
use crate::ir::{Body, HandlerId, Instruction, LaneId, ScopeId, VertexId};
use ig_runtime::engine::{Form, Way};
use std::sync::Arc;

define_id! {
    /// The place before one entry of one expansion.
    PointId
}

#[derive(Clone, Copy)]
pub struct Waypoint {
    /// The outermost scope on the way from this point to where it leads.
    pub outermost: ScopeId,
    /// Whether that way goes back to the start of a loop.
    pub repeats: bool,
    pub leads_to: Destination,
}

#[derive(Clone, Copy)]
pub enum Destination {
    Vertex(VertexId),
    Exit(LaneId, Way),
    Point(PointId),
}

#[derive(Default)]
pub struct LooseGraph {
    pub points: IdVec<PointId, Waypoint>,
    pub vertices: Vec<LooseVertex>,
    /// The edge of each handler.
    pub handlers: IdVec<HandlerId, LooseEdge>,
}

pub struct LooseVertex {
    pub id: VertexId,
    pub body: Arc<Body>,
    pub scope: ScopeId,
    pub edges: [Option<LooseEdge>; 2],
    pub fork: Option<Box<LooseFork>>,
}

pub struct LooseEdge {
    pub code: Vec<Instruction>,
    pub to: PointId,
}

pub struct LooseFork {
    pub form: Form,
    pub first_lane: LaneId,
    pub starts: Vec<Option<PointId>>,
    pub joins: [Option<PointId>; Way::ALL.len()],
}

impl LooseEdge {
    pub fn to(to: PointId) -> Self {
        Self { code: Vec::new(), to }
    }
}
