//! Finds the statements that no path reaches. It reads the tree, so that a mistake in a subgraph is
//! reported once, however often that is called.

use crate::diagnostic::{Code, Report};
use crate::graph::Op;
use crate::resolve::typed::{Block, Kind, Resolved, Routine, Statement};

struct Flow {
    /// For each subgraph. One that is part of a recursion counts as returning.
    can_return: Vec<bool>,
    /// Whether the innermost loop, and the routine, have been left so far.
    breaks: bool,
    returns: bool,
    reports: Vec<Report>,
}

pub fn unreachable_statements(resolved: &Resolved) -> Vec<Report> {
    let mut flow = Flow {
        can_return: vec![true; resolved.subgraphs.len()],
        breaks: false,
        returns: false,
        reports: Vec::new(),
    };
    for &index in &resolved.call_order {
        flow.can_return[index] = flow.routine(&resolved.subgraphs[index]);
    }
    for (graph, _) in &resolved.graphs {
        flow.routine(graph);
    }
    flow.reports
}

impl Flow {
    fn routine(&mut self, routine: &Routine) -> bool {
        self.returns = false;
        self.block(&routine.body) | self.returns
    }

    /// Whether control can leave the block at its end.
    fn block(&mut self, block: &Block) -> bool {
        let Some(stop) = block.iter().position(|statement| !self.statement(statement)) else {
            return true;
        };
        if let rest @ [first, others @ ..] = &block[stop + 1..] {
            // Their `break` and `return` count, or more would be unreachable for the one mistake.
            let reported = self.reports.len();
            rest.iter().for_each(|statement| _ = self.statement(statement));
            self.reports.truncate(reported);
            let (why, help) = match block[stop].kind {
                Kind::Loop(_) => (
                    "this loop has no `break`",
                    "give the loop a `break`, or remove what follows it",
                ),
                Kind::Call(..) => (
                    "this subgraph never returns",
                    "let the subgraph return, or remove what follows its call",
                ),
                _ => {
                    ("no path goes on after this", "remove what follows it, or move that before it")
                }
            };
            let more = match others.len() {
                0 => String::new(),
                1 => ", nor the one after it".into(),
                count => format!(", nor the {count} after it"),
            };
            let report = Report::new(
                Code::UnreachableVertex,
                first.head,
                format!("no path reaches this statement{more}"),
            );
            self.reports
                .push(report.label("unreachable").related(block[stop].head, why).help(help));
        }
        false
    }

    fn statement(&mut self, statement: &Statement) -> bool {
        match &statement.kind {
            Kind::Simple(node) => !matches!(node.op, Op::Fail(_)),
            Kind::If(..) | Kind::Try(..) | Kind::Retry(..) => statement
                .kind
                .blocks()
                .into_iter()
                .fold(false, |falls, block| self.block(block) | falls),
            Kind::While(_, body) | Kind::Loop(body) => {
                let outer = std::mem::take(&mut self.breaks);
                self.block(body);
                std::mem::replace(&mut self.breaks, outer)
                    || matches!(statement.kind, Kind::While(..))
            }
            Kind::Call(index, _) => self.can_return[*index],
            Kind::Skip => true,
            jump => {
                self.breaks |= matches!(jump, Kind::Break);
                self.returns |= matches!(jump, Kind::Return);
                false
            }
        }
    }
}
