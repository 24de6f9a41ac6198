//! The checks that need the whole of a graph, and the mark of a program that passed them.

mod checked;
mod flow;
mod loops;
mod rules;
mod statics;

pub use checked::Checked;
pub use loops::warnings;
pub use rules::prove_rules;

use crate::diagnostic::Report;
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
