//! Graphs and subgraphs, and the vertices of the paper form.

use super::scope::{Role, Scope};
use super::typed::{
    Paper, PaperContent, PaperVertex, Routine, RoutineBody, SubgraphId, TypedExpr, VertexNumber,
};
use super::{Resolver, recursion};
use crate::adjacency::Adjacency;
use crate::ids::IdVec;
use crate::syntax::tree::{self, Body, Content};

impl<'a> Resolver<'a> {
    /// The subgraphs, an order in which each follows those that it calls, and the roots' graphs.
    pub(super) fn routines(
        &mut self,
    ) -> (IdVec<SubgraphId, Routine>, Vec<SubgraphId>, Vec<Routine>) {
        // The parameters of every subgraph have to be known before any call is checked.
        let trees = self.items.subgraphs.all.clone();
        self.items.signatures = trees.iter().map(|tree| self.reserve(tree)).collect();
        let subgraphs: IdVec<SubgraphId, _> =
            trees.entries().map(|(index, tree)| self.routine(tree, Some(index))).collect();
        let mut graphs = Vec::new();
        for unit in self.units.iter().filter(|unit| unit.is_root) {
            self.enter_file(unit.file);
            graphs.extend(unit.tree.graphs.iter().map(|tree| self.routine(tree, None)));
        }
        let edges = subgraphs
            .entries()
            .flat_map(|(from, caller)| caller.calls.iter().map(move |&(to, _)| (from, to)));
        let mut edges: Vec<_> = edges.collect();
        edges.sort_unstable();
        edges.dedup();
        let order = Adjacency::new(subgraphs.len(), &edges).post_order(
            &Vec::from_iter(subgraphs.ids()),
            &mut |cycle| {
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
            },
        );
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

    fn routine(&mut self, tree: &'a tree::Routine, subgraph: Option<SubgraphId>) -> Routine {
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
        self.wants_constant = false;
        let body = self.scoped(|this| {
            for (parameter, &slot) in tree.parameters.iter().zip(&slots) {
                this.bind(&parameter.name, slot, Role::Parameter);
            }
            match &tree.body {
                Body::Paper(vertices) => RoutineBody::Paper(Paper::new(
                    vertices.iter().map(|vertex| this.vertex(vertex)).collect(),
                )),
                Body::Structured(block) => RoutineBody::Structured(this.block(block)),
            }
        });
        Routine {
            name: tree.name.text.clone(),
            span: tree.name.span,
            docs: tree.docs.clone(),
            parameters: slots.iter().map(|slot| slot.0).collect(),
            calls: std::mem::take(&mut self.scope.calls),
            body,
        }
    }

    fn vertex(&mut self, vertex: &'a tree::Vertex) -> PaperVertex {
        let content = match &vertex.content {
            Content::Do { action, until } => self
                .perform(action, until.as_ref(), Self::condition)
                .map_or(PaperContent::Invalid, PaperContent::Do),
            Content::If(test) => {
                PaperContent::If(self.condition(test).unwrap_or(TypedExpr::Invalid))
            }
            Content::Goto => PaperContent::Goto,
            Content::End => PaperContent::End,
        };
        let number = |tree::Target { index, span }| VertexNumber { number: index, span };
        let targets = vertex.targets.map(|target| target.map(number));
        PaperVertex { index: number(vertex.index), span: vertex.span, content, targets }
    }
}
