//! The structured form.
//!
//! Each point between statements is a label, which is a vertex or leads to another label. Following
//! the labels at the end gives edges straight from vertex to vertex. A call only reserves its
//! vertices' ids, and is expanded later, so the recursion here is no deeper than one routine's blocks.

use super::Measures;
use crate::graph::{Edge, Graph, Group, Handler, Instruction, Op, VariableId, Vertex, VertexId};
use crate::resolve::typed::{Block, Kind, Node, Routine, Statement};
use crate::source::Span;

type Label = usize;

#[derive(Clone)]
enum Meaning {
    Edge(Edge),
    /// Goes on to another label, and on the way may reset a counter.
    Jump(Label, Option<VariableId>),
}

/// What surrounds a statement.
#[derive(Clone, Copy)]
struct Context {
    on_break: Label,
    on_continue: Label,
    on_return: Label,
    handler: Option<usize>,
    group: Option<usize>,
}

/// A routine's body that is still to be lowered.
struct Expansion<'a> {
    body: &'a Block,
    first: VertexId,
    entry: Label,
    context: Context,
}

struct Lowering<'a> {
    subgraphs: &'a [Routine],
    measures: &'a Measures,
    graph: &'a mut Graph,
    labels: Vec<Meaning>,
    /// Until the end, the edges of vertices and handlers lead to labels.
    vertices: Vec<(VertexId, Vertex)>,
    next: VertexId,
    expansions: Vec<Expansion<'a>>,
}

pub fn lower(routine: &Routine, subgraphs: &[Routine], measures: &Measures, graph: &mut Graph) {
    let mut this = Lowering {
        subgraphs,
        measures,
        graph,
        labels: Vec::new(),
        vertices: Vec::new(),
        next: 0,
        expansions: Vec::new(),
    };
    let (entry, end) = (this.label(), this.label());
    let context =
        Context { on_break: end, on_continue: end, on_return: end, handler: None, group: None };
    this.block(&routine.body, entry, end, context);
    let last = this.next;
    this.labels[end] = Meaning::Edge(Edge::to(last));
    while let Some(Expansion { body, first, entry, context }) = this.expansions.pop() {
        this.next = first;
        this.block(body, entry, context.on_return, context);
    }
    this.finish(entry, last, routine.span);
}

fn bare(op: Op, span: Span) -> Node {
    Node::new(Instruction { op, calls: Vec::new(), span })
}

impl<'a> Lowering<'a> {
    fn label(&mut self) -> Label {
        self.labels.push(Meaning::Edge(Edge::default()));
        self.labels.len() - 1
    }

    fn vertex(&mut self, node: &Node, here: Label, [yes, no]: [Label; 2], context: Context) {
        let id = self.next;
        self.next += 1;
        self.labels[here] = Meaning::Edge(Edge::to(id));
        let edges = [yes, no].map(Edge::to);
        let Context { handler, group, .. } = context;
        self.vertices.push((
            id,
            Vertex { number: id as i64 + 1, instruction: node.clone(), edges, handler, group },
        ));
    }

    fn block(&mut self, block: &'a Block, mut here: Label, exit: Label, context: Context) {
        for statement in block {
            let next = self.label();
            self.statement(statement, here, next, context);
            here = next;
        }
        self.labels[here] = Meaning::Jump(exit, None);
    }

    fn statement(
        &mut self,
        statement: &'a Statement,
        mut here: Label,
        next: Label,
        context: Context,
    ) {
        let in_loop = |head| Context { on_break: next, on_continue: head, ..context };
        match &statement.kind {
            Kind::Simple(node) if matches!(node.op, Op::Fail(_)) => {
                self.vertex(node, here, [here; 2], context)
            }
            Kind::Simple(node) => self.vertex(node, here, [next, here], context),
            Kind::If(arms, otherwise) => {
                for (test, body) in arms {
                    let branches = [self.label(), self.label()];
                    self.vertex(test, here, branches, context);
                    self.block(body, branches[0], next, context);
                    here = branches[1];
                }
                self.block(otherwise, here, next, context);
            }
            Kind::While(test, body) => {
                let (head, inside) = (self.label(), self.label());
                self.labels[here] = Meaning::Jump(
                    head,
                    if let Op::For(counter, _) = test.op { Some(counter.running) } else { None },
                );
                self.vertex(test, head, [inside, next], context);
                self.block(body, inside, head, in_loop(head));
            }
            Kind::Loop(body) if self.measures.is_idle(body) => {
                let inside = self.label();
                self.vertex(&bare(Op::Goto, statement.head), here, [inside, here], context);
                self.block(body, inside, here, in_loop(here));
            }
            Kind::Loop(body) => self.block(body, here, here, in_loop(here)),
            Kind::Call(index, arguments) => {
                self.call(*index, arguments.as_ref(), here, next, context)
            }
            Kind::Try(body, otherwise) => {
                let rescue = self.label();
                self.guarded(body, [here, next, rescue], None, context);
                self.block(otherwise, rescue, next, context);
            }
            Kind::Retry(_, 1, body) => self.block(body, here, next, context),
            Kind::Retry(counter, attempts, body) => {
                let inside = self.label();
                self.labels[here] = Meaning::Jump(inside, Some(*counter));
                self.guarded(body, [inside, next, inside], Some((*counter, attempts - 1)), context);
            }
            Kind::Break => self.labels[here] = Meaning::Jump(context.on_break, None),
            Kind::Continue => self.labels[here] = Meaning::Jump(context.on_continue, None),
            Kind::Return => self.labels[here] = Meaning::Jump(context.on_return, None),
            Kind::Skip => self.labels[here] = Meaning::Jump(next, None),
        }
    }

    fn guarded(
        &mut self,
        body: &'a Block,
        [here, next, rescue]: [Label; 3],
        retry: Option<(VariableId, i64)>,
        context: Context,
    ) {
        let handler = self.graph.handlers.len();
        self.graph.handlers.push(Handler {
            covers: self.next..self.next,
            retry,
            edge: Edge::to(rescue),
            outer: context.handler,
        });
        self.block(body, here, next, Context { handler: Some(handler), ..context });
        self.graph.handlers[handler].covers.end = self.next;
    }

    fn call(
        &mut self,
        index: usize,
        arguments: Option<&Node>,
        here: Label,
        next: Label,
        context: Context,
    ) {
        let mut entry = here;
        if let Some(arguments) = arguments {
            entry = self.label();
            self.vertex(arguments, here, [entry, here], context);
        }
        let subgraph = &self.subgraphs[index];
        self.graph.groups.push(Group { name: subgraph.name.clone(), outer: context.group });
        let context =
            Context { on_return: next, group: Some(self.graph.groups.len() - 1), ..context };
        self.expansions.push(Expansion { body: &subgraph.body, first: self.next, entry, context });
        self.next += self.measures.vertices(index);
    }

    /// The edge that leads to `label`. Every label on the way remembers its own.
    fn follow(&mut self, mut label: Label) -> Edge {
        let mut path = Vec::new();
        let mut edge = loop {
            match self.labels[label] {
                Meaning::Edge(ref edge) => break edge.clone(),
                Meaning::Jump(to, reset) => path.push((std::mem::replace(&mut label, to), reset)),
            }
        };
        for (label, reset) in path.into_iter().rev() {
            edge.resets.extend(reset.filter(|reset| !edge.resets.contains(reset)));
            self.labels[label] = Meaning::Edge(edge.clone());
        }
        edge
    }

    fn finish(mut self, entry: Label, end: VertexId, span: Span) {
        let mut vertices = std::mem::take(&mut self.vertices);
        vertices.sort_unstable_by_key(|&(id, _)| id);
        self.graph.start = self.follow(entry).to;
        let mut ends = self.graph.start == end;
        for (_, mut vertex) in vertices {
            vertex.edges = vertex.edges.map(|edge| self.follow(edge.to));
            ends |= vertex.edges.iter().any(|edge| edge.to == end);
            self.graph.vertices.push(vertex);
        }
        for handler in 0..self.graph.handlers.len() {
            self.graph.handlers[handler].edge = self.follow(self.graph.handlers[handler].edge.to);
            ends |= self.graph.handlers[handler].edge.to == end;
        }
        if ends {
            let (instruction, edges) = (bare(Op::End, span), [end; 2].map(Edge::to));
            self.graph.vertices.push(Vertex {
                number: end as i64 + 1,
                instruction,
                edges,
                handler: None,
                group: None,
            });
        }
        self.graph.defined = self.graph.vertices.len();
    }
}
