//! Which vertices are to blame for a graph's errors.

use crate::adjacency::Adjacency;
use crate::diagnostic::{Code, Diagnostic};
use crate::ir::{Graph, VertexId};

/// For each vertex, what is wrong with it, in a few words.
pub fn find(graph: &Graph, diagnostics: &[Diagnostic]) -> Vec<Option<&'static str>> {
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error());
    let mut blamed = Vec::new();
    for report in errors.map(Diagnostic::report) {
        blamed.push((report.span, report.code));
        if report.code == Code::DuplicateVertex {
            blamed.extend(report.related.iter().map(|&(first, _)| (first, report.code)));
        }
    }
    blamed.sort_by_key(|&(span, _)| span);

    // A valid structured graph can have vertices with no way in: the `else` of a `try` that
    // cannot fail.
    let may_be_cut_off =
        graph.is_paper || blamed.iter().any(|&(_, code)| code == Code::UnreachableVertex);
    let reached = may_be_cut_off
        .then(|| Adjacency::new(graph.vertices.len(), &graph.edge_list()).reach(&[graph.start]));

    let problem = |id: VertexId| {
        let span = graph.vertices[id].span();
        let next = blamed.partition_point(|(at, _)| (at.file, at.start) < (span.file, span.start));
        let within = blamed.get(next).filter(|(at, _)| at.file == span.file && at.start < span.end);
        match within.map(|&(_, code)| code) {
            _ if !graph.is_defined(id) => Some("not defined"),
            Some(Code::DuplicateVertex) => Some("defined twice"),
            Some(Code::UndefinedVertex) => Some("undefined target"),
            Some(Code::UnreachableVertex) => Some("unreachable"),
            Some(code) => Some(code.as_str()),
            None => reached.as_ref().is_some_and(|reached| !reached[id]).then_some("unreachable"),
        }
    };
    graph.vertices.ids().map(problem).collect()
}
