//! How large each routine is with its subgraphs expanded, found without expanding any.

use crate::diagnostic::{Code, Report};
use crate::limits::{self, NESTING, TOTAL_TERMS, TOTAL_VERTICES, VERTICES};
use crate::resolve::typed::{Block, Kind, Resolved, Routine};

/// The sizes of the subgraphs of a program that is within the limits.
pub struct Measures(Vec<Measure>);

#[derive(Clone, Copy, Default)]
struct Measure {
    statements: usize,
    vertices: usize,
    terms: usize,
    /// The longest chain of calls.
    depth: usize,
    /// Whether a call returns without passing a vertex.
    is_silent: bool,
}

/// Where control leaves a block, if it passes no vertex on the way.
#[derive(PartialEq, Eq)]
enum Silent {
    Falls,
    Breaks,
    Continues,
    Returns,
}

/// The program must have no recursion.
pub fn measure(resolved: &Resolved) -> Result<Measures, Vec<Report>> {
    let mut measures = Measures(vec![Measure::default(); resolved.subgraphs.len()]);
    for &index in &resolved.call_order {
        measures.0[index] = measures.routine(&resolved.subgraphs[index]);
    }
    let (mut reports, mut total, mut total_terms) = (Vec::new(), 0, 0);
    for (graph, _) in &resolved.graphs {
        let Measure { statements, depth, terms, .. } = measures.routine(graph);
        if depth > NESTING {
            let deepest = graph.calls.iter().max_by_key(|&&(index, _)| measures.0[index].depth);
            reports.push(limits::too_deep(deepest.map_or(graph.span, |call| call.1), "calls"));
        } else if statements > VERTICES {
            reports
                .push(limits::too_large(graph.span, "statements once its subgraphs are expanded"));
        } else if terms > TOTAL_TERMS - total_terms {
            let message =
                "the expressions have more than 10,000,000 terms once subgraphs are expanded";
            let report = Report::new(Code::LimitExceeded, graph.span, message);
            reports.push(report.help("repeat a part with a loop, and not with more calls"));
        } else if total <= TOTAL_VERTICES {
            total_terms += terms;
            total += statements + graph.vertices.len();
            let report = Report::new(
                Code::LimitExceeded,
                graph.span,
                "the graphs have more than 1,000,000 vertices between them",
            );
            reports.extend(
                (total > TOTAL_VERTICES).then(|| report.help("compile fewer graphs at a time")),
            );
        }
    }
    if reports.is_empty() { Ok(measures) } else { Err(reports) }
}

impl Measures {
    pub(super) fn vertices(&self, subgraph: usize) -> usize {
        self.0[subgraph].vertices
    }

    /// Whether a `loop` with this body comes round without passing a vertex, and so needs one.
    pub(super) fn is_idle(&self, body: &Block) -> bool {
        matches!(self.silent_exit(body), Some(Silent::Falls | Silent::Continues))
    }

    fn routine(&self, routine: &Routine) -> Measure {
        let mut measure =
            Measure { is_silent: self.silent_exit(&routine.body).is_some(), ..Measure::default() };
        self.add(&routine.body, &mut measure);
        measure
    }

    fn add(&self, block: &Block, total: &mut Measure) {
        for statement in block {
            let (statements, vertices) = match &statement.kind {
                Kind::Simple(_) | Kind::While(..) => (1, 1),
                Kind::If(arms, _) => (arms.len(), arms.len()),
                Kind::Loop(body) => (1, self.is_idle(body).into()),
                Kind::Call(index, arguments) => {
                    let called = self.0[*index];
                    total.depth = total.depth.max(called.depth + 1);
                    total.terms = total.terms.saturating_add(called.terms);
                    (
                        called.statements.saturating_add(1),
                        called.vertices.saturating_add(arguments.iter().len()),
                    )
                }
                _ => (1, 0),
            };
            total.statements = total.statements.saturating_add(statements);
            total.vertices = total.vertices.saturating_add(vertices);
            for node in statement.kind.nodes() {
                node.op.visit(&mut |_| total.terms = total.terms.saturating_add(1));
            }
            statement.kind.blocks().into_iter().for_each(|block| self.add(block, total));
        }
    }

    fn silent_exit(&self, block: &Block) -> Option<Silent> {
        for statement in block {
            let exit = match &statement.kind {
                Kind::Skip => Silent::Falls,
                Kind::Break => Silent::Breaks,
                Kind::Continue => Silent::Continues,
                Kind::Return => Silent::Returns,
                Kind::Call(index, None) if self.0[*index].is_silent => Silent::Falls,
                Kind::Try(body, _) | Kind::Retry(_, _, body) => self.silent_exit(body)?,
                Kind::Loop(body) => match self.silent_exit(body)? {
                    Silent::Breaks => Silent::Falls,
                    Silent::Returns => Silent::Returns,
                    Silent::Falls | Silent::Continues => return None,
                },
                _ => return None,
            };
            if exit != Silent::Falls {
                return Some(exit);
            }
        }
        Some(Silent::Falls)
    }
}
