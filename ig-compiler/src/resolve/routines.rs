//! Graphs and subgraphs, and the vertices of the paper form.

use super::doubts::Doubts;
use super::items::Signature;
use super::resolver::{Resolver, recursion};
use super::scope::{LexicalScope, LocalKind};
use super::typed::{
    Paper, PaperContent, PaperVertex, Routine, RoutineBody, Statement, StatementKind, SubgraphId,
};
use crate::adjacency::Adjacency;
use crate::diagnostic::{Code, Report};
use crate::ids::IdVec;
use crate::ir::TypeForm;
use crate::sorting::make_set;
use crate::syntax::view::{
    BodyView, BrokenView, ContentView, ParameterView, ProgramView, RoutineView, VertexView,
};

impl<'a> Resolver<'a> {
    /// The subgraphs of all files.
    pub(super) fn subgraphs(&mut self) -> IdVec<SubgraphId, Routine> {
        // The parameters of every subgraph have to be known before any call is checked.
        let views = self.items.subgraphs.all.clone();
        self.items.signatures = views.iter().map(|view| self.signature(view, false)).collect();
        views
            .entries()
            .map(|(id, view)| self.routine(view, &self.items.signatures[id].clone(), false))
            .collect()
    }

    /// The graphs of the roots.
    pub(super) fn graphs(&mut self) -> Vec<Routine> {
        let mut graphs = Vec::new();
        for (file, source) in self.files.entries() {
            if self.units[file].is_root {
                self.enter_file(file);
                for view in &source.graphs {
                    let signature = self.signature(view, true);
                    graphs.push(self.routine(view, &signature, true));
                }
            }
            let is_wanted = |it: &&BrokenView<'_>| {
                it.lead() == "subgraph" || it.lead() == "graph" && self.units[file].is_root
            };
            Vec::from_iter(source.broken.iter().filter(is_wanted))
                .into_iter()
                .for_each(|&it| self.broken_routine(it));
            self.loose_statements(&source.broken);
        }
        graphs
    }

    /// An order in which each subgraph follows those that it calls. Reports any that call themselves.
    pub(super) fn call_order(&mut self, subgraphs: &IdVec<SubgraphId, Routine>) -> Vec<SubgraphId> {
        let mut edges = Vec::new();
        for (from, caller) in subgraphs.entries() {
            edges.extend(caller.calls.iter().map(|&(to, _)| (from, to)));
        }
        make_set(&mut edges);
        let all = Vec::from_iter(subgraphs.ids());
        Adjacency::new(all.len(), &edges).post_order(&all, &mut |cycle| {
            let closing =
                subgraphs[cycle[cycle.len() - 1]].calls.iter().find(|&&(to, _)| to == cycle[0]);
            if let Some(&(_, span)) = closing {
                let report =
                    recursion(span, "calls", cycle.iter().map(|&id| subgraphs[id].name.as_str()));
                self.report(report.help("a machine has no stack: repeat with a loop or `retry`"));
            }
        })
    }

    fn signature(&mut self, routine: &RoutineView<'a>, is_graph: bool) -> Signature {
        self.enter_file(routine.name.span.file);
        (self.scope, self.wants_constant) = (LexicalScope::new(false), true);
        let parameters = routine.parameters.iter().filter(|_| !is_graph).map(|it| &it.bound);
        for (_, span) in parameters.chain(routine.result.iter().map(|it| &it.bound)).flatten() {
            let report = Report::new(
                Code::Misplaced,
                *span,
                "only what comes from outside a graph, or goes to the robot, has a range",
            );
            self.report(report.help("remove it, and test the value with `if`"));
        }
        let slot = |&ParameterView { name, ty, .. }: &ParameterView<'a>| {
            let ty = if is_graph {
                self.outside_type(ty, "a graph cannot take a `str`, though a subgraph can")
            } else {
                self.ty(ty)
            };
            (self.new_local(name.text, ty, name.span), ty)
        };
        let parameters = routine.parameters.iter().map(slot).collect();
        let result = routine.result.as_ref().map(|result| {
            let ty = self.ty(result.ty);
            (self.new_local("result", ty, result.ty.span), ty)
        });
        Signature { parameters, result }
    }

    /// The statement that checks a graph's parameters against their ranges, if they have any.
    fn requirement(&mut self, view: &RoutineView<'a>, signature: &Signature) -> Option<Statement> {
        let (mut checked, mut head) = (Vec::new(), None);
        for (parameter, &(local, ty)) in view.parameters.iter().zip(&signature.parameters) {
            let Some((ty, bound)) =
                ty.and_then(|ty| Some((ty, self.bound(parameter.bound.as_ref(), ty)?)))
            else {
                continue;
            };
            if bound.is_some() || self.catalog.traits(ty).has_bounds {
                let (first, last) = (
                    head.unwrap_or(parameter.name.span),
                    parameter.bound.as_ref().map_or(parameter.ty.span, |it| it.1),
                );
                head = Some(first.to(last));
                checked.push((local, bound));
            }
        }
        Some(Statement { kind: StatementKind::Require(checked), head: head? })
    }

    fn routine(
        &mut self,
        view: &RoutineView<'a>,
        signature: &Signature,
        is_graph: bool,
    ) -> Routine {
        self.enter_file(view.name.span.file);
        (self.scope, self.wants_constant) = (LexicalScope::new(view.is_misnested), false);
        (self.scope.is_graph, self.scope.result) = (is_graph, signature.result.map(|it| it.1));
        let requirement = is_graph.then(|| self.requirement(view, signature)).flatten();
        let mut typed = signature.parameters.iter().chain(&signature.result);
        self.scope.has_errors |= typed.any(|(_, ty)| ty.is_none());
        let body = self.scoped(|this| {
            for (parameter, &slot) in view.parameters.iter().zip(&signature.parameters) {
                this.bind(parameter.name, slot, LocalKind::Parameter);
            }
            match view.body {
                BodyView::Paper(program) => RoutineBody::Paper(this.paper(program)),
                BodyView::Structured(block) => {
                    let mut block = this.block(block);
                    block.splice(..0, requirement);
                    RoutineBody::Structured(block)
                }
            }
        });
        Routine {
            name: view.name.text.into(),
            span: view.name.span,
            docs: view.docs.clone(),
            parameters: signature.parameters.iter().map(|&(local, _)| local).collect(),
            result: signature.result.map(|(local, _)| local),
            is_public: view.is_public,
            derives: self.derives(&view.derives, &TypeForm::Enum(Vec::new())),
            public_variables: std::mem::take(&mut self.scope.public_variables),
            calls: std::mem::take(&mut self.scope.calls),
            body,
            first_concurrency: self.scope.first_concurrency,
            has_errors: self.scope.has_errors || view.is_misnested,
            is_misnested: view.is_misnested,
        }
    }

    /// A graph or subgraph with a syntax error in its head. Its body is only searched for errors.
    fn broken_routine(&mut self, broken: BrokenView<'a>) {
        self.enter_file(broken.0.span().file);
        (self.scope, self.wants_constant) = (LexicalScope::new(broken.is_misnested()), false);
        // It may have been meant to have a result.
        (self.scope.is_graph, self.scope.result) = (true, Some(None));
        self.broken(broken);
        broken.program().into_iter().for_each(|program| drop(self.paper(program)));
    }

    /// Searches for errors in the statements of one file that a misplaced brace has left outside
    /// their graphs.
    fn loose_statements(&mut self, items: &[BrokenView<'a>]) {
        let Some(first) = items.iter().find(|item| item.loose_statements().is_some()) else {
            return;
        };
        self.enter_file(first.0.span().file);
        (self.scope, self.wants_constant) = (LexicalScope::new(true), false);
        self.scope.doubts = Doubts::of_variables(first.0.tree());
        items.iter().filter_map(|item| item.loose_statements()).for_each(|it| drop(self.block(it)));
    }

    fn paper(&mut self, program: ProgramView<'a>) -> Paper {
        let vertices = program.vertices().map(|vertex| self.vertex(vertex)).collect();
        let paper = Paper::new(vertices, program.gaps().collect());
        self.scope.has_errors |= paper.has_gaps();
        paper
    }

    fn vertex(
        &mut self,
        VertexView { index, span, content, targets }: VertexView<'a>,
    ) -> PaperVertex {
        let content = match content {
            ContentView::Do { action, until } => {
                let until = until.map(|test| self.condition(&test));
                let action = self.perform(&action, until);
                self.scope.has_errors |= action.is_none();
                action.map_or(PaperContent::Invalid, PaperContent::Do)
            }
            ContentView::If(test) => PaperContent::If(self.condition(&test)),
            ContentView::Goto => PaperContent::Goto,
            ContentView::End => PaperContent::End,
        };
        PaperVertex { index, span, content, targets }
    }
}
