//! Graphs and subgraphs, and the vertices of the paper form.

use super::scope::{Role, Scope};
use super::typed::{Node, PaperVertex, Routine};
use super::{Resolver, recursion};
use crate::graph::walk::Adjacency;
use crate::graph::{Instruction, Op};
use crate::source::Span;
use crate::syntax::tree::{self, Body, Content};

impl<'a> Resolver<'a> {
    /// The subgraphs, an order in which each follows those that it calls, and the roots' graphs.
    pub(super) fn routines(&mut self) -> (Vec<Routine>, Vec<usize>, Vec<Routine>) {
        // The parameters of every subgraph have to be known before any call is checked.
        let trees = self.items.subgraphs.all.clone();
        self.items.signatures = trees.iter().map(|tree| self.reserve(tree)).collect();
        let subgraphs: Vec<_> =
            trees.iter().enumerate().map(|(index, tree)| self.routine(tree, Some(index))).collect();
        let mut graphs = Vec::new();
        for unit in self.units.iter().filter(|unit| unit.is_root) {
            self.enter_file(unit.file);
            graphs.extend(unit.tree.graphs.iter().map(|tree| self.routine(tree, None)));
        }
        let edges = subgraphs
            .iter()
            .enumerate()
            .flat_map(|(from, caller)| caller.calls.iter().map(move |&(to, _)| (from, to)));
        let mut edges: Vec<_> = edges.collect();
        edges.sort_unstable();
        edges.dedup();
        let order =
            Adjacency::new(subgraphs.len(), &edges).post_order(0..subgraphs.len(), |cycle| {
                let closing =
                    subgraphs[cycle[cycle.len() - 1]].calls.iter().find(|&&(to, _)| to == cycle[0]);
                let report = closing.map(|&(_, span)| {
                    recursion(
                        span,
                        "calls",
                        cycle.iter().map(|&index| subgraphs[index].name.as_str()),
                    )
                });
                self.reports.extend(report.map(|report| {
                    report.help("a machine has no stack: repeat with a loop or `retry`")
                }));
            });
        (subgraphs, order, graphs)
    }

    /// Makes the variables for a subgraph's parameters.
    fn reserve(&mut self, tree: &'a tree::Routine) -> Vec<super::items::Slot> {
        let slot = |parameter: &tree::Parameter| {
            let ty = self.ty(&parameter.type_name);
            (self.new_variable(&parameter.name, ty), ty)
        };
        tree.parameters.iter().map(slot).collect()
    }

    fn routine(&mut self, tree: &'a tree::Routine, subgraph: Option<usize>) -> Routine {
        self.enter_file(tree.name.span.file);
        self.scope = Scope::default();
        let slots = match subgraph {
            Some(index) => self.items.signatures[index].clone(),
            None => Vec::from_iter(tree.parameters.iter().map(|parameter| {
                let ty = self.not_a_string(
                    &parameter.type_name,
                    "a graph cannot take a `str`, though a subgraph can",
                );
                (self.new_variable(&parameter.name, ty), ty)
            })),
        };
        let first_local = self.variables.len();
        let (vertices, body) = self.scoped(|this| {
            for (parameter, &slot) in tree.parameters.iter().zip(&slots) {
                this.bind(&parameter.name, slot, Role::Parameter);
            }
            match &tree.body {
                Body::Paper(vertices) => {
                    (vertices.iter().map(|vertex| this.vertex(vertex)).collect(), Vec::new())
                }
                Body::Structured(block) => (Vec::new(), this.block(block)),
            }
        });
        Routine {
            name: tree.name.text.clone(),
            span: tree.name.span,
            docs: tree.docs.clone(),
            parameters: slots.len(),
            variables: slots
                .iter()
                .map(|slot| slot.0)
                .chain(first_local..self.variables.len())
                .collect(),
            calls: std::mem::take(&mut self.scope.calls),
            vertices,
            body,
        }
    }

    fn vertex(&mut self, vertex: &'a tree::Vertex) -> PaperVertex {
        let instruction = match &vertex.content {
            Content::Do { action, until } => {
                self.perform(vertex.span, action, until.as_ref(), Self::condition)
            }
            Content::If(condition) => self.test(vertex.span, |this| this.condition(condition)),
            Content::Goto => self.node(vertex.span, |_| Op::Goto),
            Content::End => self.node(vertex.span, |_| Op::End),
        };
        PaperVertex { index: vertex.index, instruction, targets: vertex.targets }
    }

    /// Makes a vertex's instruction, with the calls that `op` resolves.
    pub(super) fn node(&mut self, span: Span, op: impl FnOnce(&mut Self) -> Op) -> Node {
        self.calls = Some(Vec::new());
        let op = op(self);
        Node::new(Instruction { op, calls: self.calls.take().unwrap_or_default(), span })
    }
}
