//! The paper's three statics: no index twice, every target defined, every vertex reachable.

use crate::adjacency::Adjacency;
use crate::diagnostic::{Code, Report, list};
use crate::ids::Id;
use crate::ir::VertexId;
use crate::resolve::typed::Paper;
use crate::sorting::sort;
use crate::source::Span;
use crate::syntax::view::VertexNumber;

struct Statics<'a> {
    paper: &'a Paper,
    edges: Vec<(VertexId, VertexId)>,
    /// The vertices that no other names as a target, sorted. A mistyped target probably meant one of them.
    orphans: Vec<VertexId>,
}

pub fn statics(paper: &Paper) -> Vec<Report> {
    let (mut edges, mut undefined) = (Vec::new(), Vec::new());
    let mut is_target = paper.vertices.with_each(false);
    for (from, vertex) in paper.vertices.entries() {
        for &target in vertex.targets.iter().flatten() {
            match paper.find(target.number) {
                Some(to) => {
                    edges.push((from, to));
                    is_target[to] |= from != to;
                }
                None if paper.may_be_in_gap(target.number) => {}
                None => undefined.push((from, target)),
            }
        }
    }
    let orphans =
        paper.vertices.ids().skip(1).filter(|&id| !is_target[id] && !paper.has_gaps()).collect();
    let statics = Statics { paper, edges, orphans };
    let mut reports = Vec::from_iter(paper.vertices.ids().filter_map(|id| statics.duplicate(id)));
    reports.extend(undefined.into_iter().map(|(from, target)| statics.undefined(from, target)));
    if reports.is_empty() && !paper.has_gaps() { statics.unreachable() } else { reports }
}

impl Statics<'_> {
    fn number(&self, id: VertexId) -> i64 {
        self.paper.vertices[id].index.number
    }

    /// The `n` of `V(n, …)`.
    fn index_span(&self, id: VertexId) -> Span {
        self.paper.vertices[id].index.span
    }

    fn duplicate(&self, id: VertexId) -> Option<Report> {
        let number = self.number(id);
        let first = self.paper.find(number)?;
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

    fn undefined(
        &self,
        from: VertexId,
        VertexNumber { number: target, span }: VertexNumber,
    ) -> Report {
        let report =
            Report::new(Code::UndefinedVertex, span, format!("there is no vertex {target}"))
                .label("not defined");
        let Some(meant) = self.probably_meant(from, target) else {
            return report.help(format!(
                "name a vertex that is defined, or add one such as `V({target}, end)`"
            ));
        };
        let number = self.number(meant);
        if self.paper.find(number) != Some(meant) {
            return report
                .related(self.index_span(meant), "defined twice")
                .help(format!("did you mean to number that vertex {target}?"));
        }
        let help = format!("did you mean {number}?");
        if self.is_orphan(meant) {
            report.related(self.index_span(meant), "no other vertex leads here")
        } else {
            report
        }
        .help(help)
    }

    fn is_orphan(&self, id: VertexId) -> bool {
        self.orphans.binary_search(&id).is_ok()
    }

    /// The nearby orphan whose number looks most like `target`. With no orphans, a vertex whose
    /// number is one typing mistake away: a digit too many, or two digits swapped.
    fn probably_meant(&self, from: VertexId, target: i64) -> Option<VertexId> {
        const NEARBY: usize = 8;
        let next = VertexId::new(from.index() + 1);
        let wrong = target.to_string();
        let distance = |id| strsim::osa_distance(&wrong, &self.number(id).to_string());
        let before = &self.orphans[..self.orphans.partition_point(|&id| id < from)];
        let after = &self.orphans[self.orphans.partition_point(|&id| id < next)..];
        let nearby = after.iter().take(NEARBY).chain(before.iter().rev().take(NEARBY));
        let orphan = nearby.copied().min_by_key(|&id| (distance(id).min(3), id != next));
        orphan.or_else(|| {
            let dropped = (0..wrong.len()).map(|at| [&wrong[..at], &wrong[at + 1..]].concat());
            let swapped = (1..wrong.len()).map(|at| {
                [&wrong[..at - 1], &wrong[at..=at], &wrong[at - 1..at], &wrong[at + 1..]].concat()
            });
            let slips =
                dropped.chain(swapped).filter_map(|slip| self.paper.find(slip.parse().ok()?));
            slips.filter(|&id| id != from).min_by_key(|&id| id.index().abs_diff(next.index()))
        })
    }

    /// One report for each connected group of unreachable vertices.
    fn unreachable(&self) -> Vec<Report> {
        let count = self.paper.vertices.len();
        let mut marked = Adjacency::new(count, &self.edges).reach(&[VertexId::new(0)]);
        let stranded = self.edges.iter().filter(|&&(from, to)| !marked[from] && !marked[to]);
        let both_ways = Adjacency::new(
            count,
            &stranded.flat_map(|&(from, to)| [(from, to), (to, from)]).collect::<Vec<_>>(),
        );
        let report = |id| {
            let mut group = both_ways.flood(&[id], &mut marked);
            sort(&mut group);
            let head = *group.iter().find(|&&id| self.is_orphan(id)).or(group.first())?;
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
        self.paper.vertices.ids().filter_map(report).collect()
    }
}
