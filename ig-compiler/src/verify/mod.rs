//! The checks that need the whole of a graph, and the mark of a program that passed them.

mod branches;
mod checked;
mod flow;
mod loops;
mod proofs;
mod statics;

pub use checked::Checked;
#[cfg(feature = "tools")]
pub use proofs::advice;
pub use proofs::prove;

use crate::diagnostic::Report;
use crate::ir::Program;
use crate::resolve::typed::{Resolved, RoutineBody};

/// Whether every statement and vertex can be reached, and every target is defined once.
pub fn structure(resolved: &mut Resolved, reports: &mut Vec<Report>) {
    reports.extend(flow::unreachable_statements(resolved));
    for (graph, _) in &mut resolved.graphs {
        if let RoutineBody::Paper(paper) = &graph.body {
            let errors = statics::statics(paper);
            graph.has_errors |= !errors.is_empty();
            reports.extend(errors);
        }
    }
}

/// What is legal in a program without errors, but probably not meant.
pub fn warnings(program: &Program, reports: &mut Vec<Report>) {
    for graph in &program.graphs {
        reports.extend(loops::warnings(graph));
        if graph.first_concurrency.is_some() {
            branches::warnings(program, graph, reports);
        }
    }
}
