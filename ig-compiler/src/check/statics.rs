//! The paper's three statics: no index twice, every target defined, every vertex reachable.

use crate::diagnostic::{Code, Report, list};
use crate::graph::walk::Adjacency;
use crate::graph::{Graph, VertexId};
use crate::source::{Sources, Span};
use crate::syntax::lexer;
use std::collections::{BTreeSet, HashMap};

struct Statics<'a> {
    graph: &'a Graph,
    sources: &'a Sources,
    edges: Vec<(VertexId, VertexId)>,
    /// The first definition of each index.
    first: HashMap<i64, VertexId>,
    /// The vertices that no other names as a target: a mistyped target probably meant one of them.
    orphans: BTreeSet<VertexId>,
}

pub fn statics(graph: &Graph, sources: &Sources) -> Vec<Report> {
    let defined = &graph.vertices[..graph.defined];
    let edges = graph.edge_list();
    let mut is_target = vec![false; graph.vertices.len()];
    edges.iter().filter(|(from, to)| from != to).for_each(|&(_, to)| is_target[to] = true);
    let mut statics = Statics {
        graph,
        sources,
        edges,
        first: defined.iter().enumerate().rev().map(|(id, vertex)| (vertex.number, id)).collect(),
        orphans: (1..graph.defined).filter(|&id| !is_target[id]).collect(),
    };
    let mut reports: Vec<Report> =
        (0..graph.defined).filter_map(|id| statics.duplicate(id)).collect();
    let undefined: Vec<_> =
        statics.edges.iter().copied().filter(|&(_, to)| to >= graph.defined).collect();
    reports.extend(undefined.into_iter().map(|(from, to)| statics.undefined(from, to)));
    if reports.is_empty() { statics.unreachable() } else { reports }
}

impl Statics<'_> {
    fn number(&self, id: VertexId) -> i64 {
        self.graph.vertices[id].number
    }

    /// The `n` of `V(n, …)`.
    fn index_span(&self, id: VertexId) -> Span {
        let span = self.graph.vertices[id].span();
        let mut tokens =
            lexer::code(self.sources.text(span)).skip(2).take_while(|token| token.text != ",");
        let range =
            tokens.next().map_or(0..0, |first| first.start..tokens.last().unwrap_or(first).end());
        Span { start: span.start + range.start as u32, end: span.start + range.end as u32, ..span }
    }

    fn duplicate(&self, id: VertexId) -> Option<Report> {
        let number = self.number(id);
        let first = self.first[&number];
        (first != id).then(|| {
            Report::new(
                Code::DuplicateVertex,
                self.index_span(id),
                format!("vertex {number} is defined twice"),
            )
            .label("defined again here")
            .related(self.index_span(first), "first defined here")
            .help("give one of them an index of its own")
        })
    }

    fn undefined(&mut self, from: VertexId, stand_in: VertexId) -> Report {
        let target = self.number(stand_in);
        let report = Report::new(
            Code::UndefinedVertex,
            self.graph.vertices[stand_in].span(),
            format!("there is no vertex {target}"),
        )
        .label("not defined");
        let Some(meant) = self.probably_meant(from, target) else {
            return report.help(format!(
                "name a vertex that is defined, or add one such as `V({target}, end)`"
            ));
        };
        let number = self.number(meant);
        if self.first[&number] != meant {
            return report
                .related(self.index_span(meant), "defined twice")
                .help(format!("did you mean to number that vertex {target}?"));
        }
        let help = format!("did you mean {number}?");
        if self.orphans.contains(&meant) {
            report.related(self.index_span(meant), "no other vertex leads here")
        } else {
            report
        }
        .help(help)
    }

    /// The nearby orphan that is spelt most like `target`; with no orphans, a vertex one slip away.
    fn probably_meant(&self, from: VertexId, target: i64) -> Option<VertexId> {
        const NEARBY: usize = 8;
        let wrong = target.to_string();
        let distance = |id| strsim::osa_distance(&wrong, &self.number(id).to_string());
        let nearby = self
            .orphans
            .range(from + 1..)
            .take(NEARBY)
            .chain(self.orphans.range(..from).rev().take(NEARBY));
        let orphan = nearby.copied().min_by_key(|&id| (distance(id).min(3), id != from + 1));
        orphan.or_else(|| {
            // Changing the only digit is no slip, but a different number.
            let dropped = (0..wrong.len()).map(|at| [&wrong[..at], &wrong[at + 1..]].concat());
            let swapped = (1..wrong.len()).map(|at| {
                [&wrong[..at - 1], &wrong[at..=at], &wrong[at - 1..at], &wrong[at + 1..]].concat()
            });
            let slips = dropped
                .chain(swapped)
                .filter_map(|slip| self.first.get(&slip.parse().ok()?).copied());
            slips.filter(|&id| id != from).min_by_key(|&id| id.abs_diff(from + 1))
        })
    }

    /// One report for each connected group of unreachable vertices.
    fn unreachable(&self) -> Vec<Report> {
        let count = self.graph.vertices.len();
        let mut marked = Adjacency::new(count, &self.edges).reach([self.graph.start]);
        let stranded = self.edges.iter().filter(|&&(from, to)| !marked[from] && !marked[to]);
        let both_ways = Adjacency::new(
            count,
            &stranded.flat_map(|&(from, to)| [(from, to), (to, from)]).collect::<Vec<_>>(),
        );
        let report = |id| {
            let mut group = both_ways.flood([id], &mut marked);
            group.sort_unstable();
            let head = *group.iter().find(|id| self.orphans.contains(id)).or(group.first())?;
            let (number, others) = (
                self.number(head),
                group.iter().filter(|&&id| id != head).map(|&id| self.number(id)),
            );
            let report = Report::new(
                Code::UnreachableVertex,
                self.index_span(head),
                format!("no path from the start reaches vertex {number}"),
            );
            let report = match group.len() {
                1 => report,
                2 => report.note(format!("vertex {} is cut off with it", list(others, "and"))),
                size => report.note(format!(
                    "{} vertices are cut off with it: {}",
                    size - 1,
                    list(others, "and")
                )),
            };
            Some(
                report
                    .label("unreachable")
                    .help(format!("make {number} the target of another vertex, or remove it")),
            )
        };
        (0..count).filter_map(report).collect()
    }
}
