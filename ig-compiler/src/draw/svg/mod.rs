//! SVG, with nothing else installed.
//!
//! `figure` measures each node, `layers` has the `dagre` crate put the nodes in rows, `routes` leads
//! the arrows between them, and `markup` writes it all down.

mod figure;
mod layers;
mod markup;
mod point;
mod routes;
mod sketch;
mod style;

use super::picture::Picture;
use crate::ir::Graph;

/// The time for a layout grows much faster than the graph.
const MOST_VERTICES: usize = 300;
const MOST_EDGES: usize = 900;

impl Picture {
    /// Refuses a graph that is plainly too large for SVG, without the work of making its picture.
    pub fn may_fit_svg(graph: &Graph) -> Result<(), String> {
        at_most(MOST_VERTICES, graph.vertices.len(), "vertices")
    }

    /// The error says why the graph is too large.
    pub fn svg(&self) -> Result<String, String> {
        // The start and its arrow are no part of the graph.
        at_most(MOST_VERTICES, self.nodes.len() - 1, "vertices")?;
        at_most(MOST_EDGES, self.arrows.len() - 1, "edges")?;
        let sketch = sketch::Sketch::new(self);
        let layout = layers::arrange(&sketch);
        Ok(markup::write(self, &sketch, &layout, &routes::route(&sketch, &layout)))
    }
}

fn at_most(most: usize, size: usize, what: &str) -> Result<(), String> {
    if size > most {
        return Err(format!("the graph has {size} {what}, and SVG is drawn for at most {most}"));
    }
    Ok(())
}
