//! Finds the statements that no path reaches, and the routines that can end without their result. It reads
//! the tree, so that a mistake in a subgraph is reported once, however often that is called.

use crate::diagnostic::{Code, Report};
use crate::ids::IdVec;
use crate::resolve::typed::{
    Block, Resolved, Routine, RoutineBody, Statement, StatementKind, SubgraphId,
};
use ig_runtime::engine::Form;

struct Reachability<'a> {
    resolved: &'a Resolved,
    /// For each subgraph. One that is part of a recursion counts as returning.
    can_return: IdVec<SubgraphId, bool>,
    /// Whether a `break` of the innermost loop, and a `return`, have been seen so far.
    breaks: bool,
    returns: bool,
    reports: Vec<Report>,
}

pub fn unreachable_statements(resolved: &Resolved) -> Vec<Report> {
    let mut flow = Reachability {
        resolved,
        can_return: resolved.subgraphs.with_each(true),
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

impl Reachability<'_> {
    fn routine(&mut self, routine: &Routine) -> bool {
        let RoutineBody::Structured(block) = &routine.body else { return true };
        if routine.is_misnested {
            return true;
        }
        self.returns = false;
        let reaches_end = self.block(block);
        if let Some(result) = routine.result.filter(|_| reaches_end && !routine.has_errors) {
            let ty = self.resolved.catalog.name(self.resolved.locals[result].ty);
            let message = format!("`{}` can reach its end without returning a value", routine.name);
            let mut report = Report::new(Code::TypeMismatch, routine.span, message)
                .label(format!("this has to return `{ty}`"));
            if let Some(last) = block.last() {
                report = report.related(last.head, "a path goes on after this");
            }
            self.reports.push(report.help("end every path with `return …;` or `fail …;`"));
        }
        reaches_end | self.returns
    }

    /// Whether control can leave the block at its end.
    fn block(&mut self, block: &Block) -> bool {
        let Some(stop) = block.iter().position(|statement| !self.statement(statement)) else {
            return true;
        };
        let rest = &block[stop + 1..];
        let parsed =
            Vec::from_iter(rest.iter().filter(|it| !matches!(it.kind, StatementKind::Unparsed)));
        if let [first, others @ ..] = &parsed[..] {
            // A `break` or `return` among the unreachable statements still counts. Otherwise the
            // code after their loop would be reported too.
            let reported = self.reports.len();
            rest.iter().for_each(|statement| _ = self.statement(statement));
            self.reports.truncate(reported);
            let (why, help) = if let StatementKind::Loop(_) = block[stop].kind {
                ("this loop has no `break`", "give the loop a `break`, or remove what follows it")
            } else if let StatementKind::Branches(Form::Parallel, _) = block[stop].kind {
                (
                    "one of these branches never finishes",
                    "to end when the other branches do, use `race` or `spawn`",
                )
            } else if let StatementKind::Watch(.., None) = block[stop].kind {
                (
                    "its block never finishes, and with no `else` it can only fail",
                    "give it an `else { }`, or remove what follows it",
                )
            } else if let StatementKind::Call(..) = block[stop].kind {
                (
                    "this subgraph never returns",
                    "let the subgraph return, or remove what follows its call",
                )
            } else {
                ("no path goes on after this", "remove what follows it, or move that before it")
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

    /// Whether control can go on after the statement.
    fn statement(&mut self, statement: &Statement) -> bool {
        match &statement.kind {
            StatementKind::Do(_)
            | StatementKind::Declare(..)
            | StatementKind::Assign(..)
            | StatementKind::Update(_)
            | StatementKind::Hold(..)
            | StatementKind::Require(_)
            | StatementKind::Wait(_)
            | StatementKind::Sleep(_)
            | StatementKind::Assert(_)
            | StatementKind::Skip
            | StatementKind::Invalid => true,
            StatementKind::If(arms, otherwise) => {
                arms.iter().fold(false, |goes_on, arm| self.block(&arm.block) | goes_on)
                    | self.block(otherwise)
            }
            StatementKind::Try(block, rescues) => rescues
                .iter()
                .fold(self.block(block), |goes_on, it| self.block(&it.block) | goes_on),
            StatementKind::Sequence(steps) => {
                steps.iter().fold(true, |goes_on, step| self.statement(step) & goes_on)
            }
            StatementKind::Retry(_, block)
            | StatementKind::Lock(_, _, block)
            | StatementKind::On(_, block) => self.block(block),
            StatementKind::Branches(form, blocks) => {
                let finishing = blocks.iter().filter(|block| self.block(block)).count();
                if *form == Form::Race { finishing > 0 } else { finishing == blocks.len() }
            }
            StatementKind::Spawn(block) => {
                self.block(block);
                true
            }
            StatementKind::Watch(_, _, block, otherwise) => {
                self.block(block) | otherwise.as_ref().is_some_and(|block| self.block(block))
            }
            StatementKind::While(_, block) | StatementKind::For(.., block) => {
                self.has_break(block);
                true
            }
            StatementKind::Loop(block) => self.has_break(block),
            StatementKind::Call(subgraph, _) => self.can_return[*subgraph],
            StatementKind::Break => {
                self.breaks = true;
                false
            }
            StatementKind::Return(_) => {
                self.returns = true;
                false
            }
            StatementKind::Unparsed => {
                (self.breaks, self.returns) = (true, true);
                true
            }
            StatementKind::Fail(..) | StatementKind::Continue => false,
        }
    }

    /// Checks the block of a loop.
    fn has_break(&mut self, block: &Block) -> bool {
        let outer = std::mem::take(&mut self.breaks);
        self.block(block);
        std::mem::replace(&mut self.breaks, outer)
    }
}
