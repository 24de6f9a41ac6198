//! All the items of a program.

use super::context::{Emitter, Locate};
use super::machine::MachineWriter;
use super::shape::Shape;
use crate::ir::GraphId;
use crate::verify::Checked;
use proc_macro2::TokenStream;

/// What to emit of a program.
#[derive(Clone, Copy, Debug, Default)]
pub struct Selection {
    /// One graph only.
    pub graph: Option<GraphId>,
    /// Overrides the choice by size, for tests.
    pub shape: Option<Shape>,
}

/// The items for a program.
pub fn items(
    program: &Checked,
    locate: &dyn Locate,
    Selection { graph: only, shape }: Selection,
) -> Vec<TokenStream> {
    let emitter = Emitter::new(program, locate);
    let mut items = emitter.data_items();
    if program.options.extern_robot.is_none() {
        items.extend(emitter.robot_items());
    }
    for (_, graph) in program.graphs.entries().filter(|&(id, _)| only.is_none_or(|only| only == id))
    {
        let shape = shape.unwrap_or_else(|| Shape::suiting(graph));
        let writer = MachineWriter::new(&emitter, graph, shape);
        match &writer.schedule {
            Some(schedule) => items.extend(writer.scheduled_items(schedule)),
            None => items.extend(writer.items()),
        }
    }
    items.splice(..0, emitter.import_alloc(&items));
    items
}
