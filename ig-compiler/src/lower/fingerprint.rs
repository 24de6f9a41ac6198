//! The fingerprint of a graph: a hash of what its source means, which `docs/formats.md` defines.
//!
//! It is part of the snapshot format. So it reads the typed tree and not the IR, which is free to
//! change, and neither its tags nor their order may ever change.

use super::variables::VariableTable;
use crate::ir::{LockId, Scalar, UnaryOperator, VariableId};
use crate::resolve::typed::{
    Action, Block, LocalId, PaperContent, PaperVertex, Resolved, Routine, RoutineBody,
    StatementKind, SubgraphId, TypedCall, TypedExpr,
};
use ig_runtime::engine::{Fnv, Form};
use std::collections::HashMap;
use std::slice;

struct Fingerprinter<'a> {
    resolved: &'a Resolved,
    variables: &'a VariableTable<'a>,
    hash: Fnv,
    /// Variables and subgraphs are hashed by their positions, so that their names do not matter.
    variable_positions: HashMap<VariableId, u64>,
    subgraph_positions: HashMap<SubgraphId, u64>,
    /// The locks that have been met so far.
    locks: Vec<LockId>,
}

/// `subgraphs` and `listed` are in the order of a snapshot.
pub fn fingerprint(
    resolved: &Resolved,
    graph: &Routine,
    subgraphs: &[SubgraphId],
    variables: &VariableTable<'_>,
    listed: &[VariableId],
) -> u64 {
    let mut this = Fingerprinter {
        resolved,
        variables,
        hash: Fnv::default(),
        variable_positions: listed.iter().copied().zip(0..).collect(),
        locks: Vec::new(),
        subgraph_positions: subgraphs.iter().copied().zip(0..).collect(),
    };
    this.routine(graph);
    subgraphs.iter().for_each(|&id| this.routine(&resolved.subgraphs[id]));
    this.hash.0
}

impl Fingerprinter<'_> {
    fn tag(&mut self, tag: &str) {
        self.hash.bytes(tag.as_bytes());
        self.hash.bytes(b" ");
    }

    fn routine(&mut self, routine: &Routine) {
        self.tag("routine");
        for &parameter in &routine.parameters {
            self.tag(self.resolved.locals[parameter].ty.as_str());
        }
        match &routine.body {
            RoutineBody::Paper(paper) => {
                paper.vertices.iter().for_each(|vertex| self.vertex(vertex));
                self.block(&Block::new());
            }
            RoutineBody::Structured(block) => self.block(block),
        }
    }

    fn vertex(&mut self, vertex: &PaperVertex) {
        self.tag("vertex");
        self.hash.word(vertex.index.number.cast_unsigned());
        match &vertex.content {
            PaperContent::Do(action) => self.action(action),
            PaperContent::If(test) => self.operation("test", slice::from_ref(test)),
            PaperContent::Goto => self.tag("goto"),
            PaperContent::End => self.tag("end"),
            PaperContent::Invalid => {}
        }
        for target in vertex.targets.iter().flatten() {
            self.hash.word(target.number.cast_unsigned());
        }
    }

    fn block(&mut self, block: &Block) {
        self.tag("{");
        block.iter().for_each(|statement| self.statement(&statement.kind));
        self.tag("}");
    }

    fn statement(&mut self, statement: &StatementKind) {
        match statement {
            StatementKind::Do(action) => self.action(action),
            StatementKind::Declare(local, value) if self.resolved.locals[*local].is_shared => {
                self.tag("shared");
                self.set(*local, value);
            }
            StatementKind::Declare(local, value) | StatementKind::Assign(local, value) => {
                self.set(*local, value)
            }
            StatementKind::Wait(test) => self.operation("wait", slice::from_ref(test)),
            StatementKind::Fail(reason) => self.operation("fail", slice::from_ref(reason)),
            StatementKind::If(arms, otherwise) => {
                for arm in arms {
                    self.operation("test", slice::from_ref(&arm.test));
                    self.block(&arm.block);
                }
                self.tagged("else", otherwise);
            }
            StatementKind::While(test, block) => {
                self.operation("test", slice::from_ref(test));
                self.tagged("repeat", block);
            }
            StatementKind::For(_, bounds, block) => {
                self.operation("for", bounds);
                self.tagged("repeat", block);
            }
            StatementKind::Loop(block) => self.tagged("loop", block),
            StatementKind::Call(subgraph, arguments) => {
                self.tag("call");
                self.hash.word(self.subgraph_positions[subgraph]);
                arguments.iter().flatten().for_each(|(local, value)| self.set(*local, value));
            }
            StatementKind::Try(block, otherwise) => {
                self.tagged("try", block);
                self.tagged("else", otherwise);
            }
            StatementKind::Retry(attempts, block) => {
                self.tagged("retry", block);
                self.hash.word(attempts.cast_unsigned());
            }
            StatementKind::Sleep(length) => self.operation("sleep", slice::from_ref(length)),
            StatementKind::Branches(form, blocks) => {
                let (is_race, is_try) = (*form == Form::Race, *form == Form::Try);
                self.tag(if is_race {
                    "race"
                } else if is_try {
                    "finally"
                } else {
                    "parallel"
                });
                self.hash.word(blocks.len() as u64);
                blocks.iter().for_each(|block| self.block(block));
            }
            StatementKind::Spawn(block) => self.tagged("spawn", block),
            StatementKind::Watch(form, head, block, otherwise) => {
                self.operation(
                    if *form == Form::Guard { "guard" } else { "within" },
                    slice::from_ref(head),
                );
                self.block(block);
                otherwise.iter().for_each(|block| self.tagged("else", block));
            }
            StatementKind::Lock(lock, index, block) => {
                let position = self.locks.iter().position(|known| known == lock);
                self.locks.extend(position.is_none().then_some(lock));
                self.operation("lock", slice::from_ref(index));
                self.hash.word(position.unwrap_or(self.locks.len() - 1) as u64);
                self.hash.word(self.resolved.locks[*lock].length.into());
                self.block(block);
            }
            StatementKind::On(robot, block) => {
                self.tagged("on", block);
                self.hash.word((*robot).into());
            }
            StatementKind::Break => self.tag("break"),
            StatementKind::Continue => self.tag("continue"),
            StatementKind::Return => self.tag("return"),
            StatementKind::Skip => self.tag("skip"),
            StatementKind::Invalid | StatementKind::Unparsed => {}
        }
    }

    fn tagged(&mut self, tag: &str, block: &Block) {
        self.tag(tag);
        self.block(block);
    }

    fn action(&mut self, Action { call, until }: &Action) {
        self.tag("do");
        self.call(call);
        until.iter().for_each(|test| self.operation("until", slice::from_ref(test)));
    }

    fn set(&mut self, local: LocalId, value: &TypedExpr) {
        self.variable("set", local);
        self.expr(value);
    }

    fn operation(&mut self, tag: &str, operands: &[TypedExpr]) {
        self.tag(tag);
        operands.iter().for_each(|operand| self.expr(operand));
    }

    fn variable(&mut self, tag: &str, local: LocalId) {
        self.tag(tag);
        self.hash.word(self.variable_positions[&self.variables.of(local)]);
    }

    fn call(&mut self, call: &TypedCall) {
        let callee = &self.resolved.robot.callees[call.callee];
        if callee.is_once {
            self.tag("once");
        }
        self.tag(callee.kind.as_str());
        self.tag(&callee.name);
        self.operation("(", &call.arguments);
        self.tag(")");
        callee.result.iter().for_each(|ty| self.tag(ty.as_str()));
    }

    fn expr(&mut self, expr: &TypedExpr) {
        match expr {
            TypedExpr::Literal(value) => {
                self.tag(value.ty().as_str());
                match *value {
                    Scalar::Bool(_) | Scalar::Int(_) | Scalar::Duration(_) => {
                        self.hash.word(value.bits())
                    }
                    Scalar::Float(value) => self.hash.float(value),
                    Scalar::Str(id) => self.hash.text(&self.resolved.strings[id]),
                }
            }
            TypedExpr::Local(local) => self.variable("get", *local),
            TypedExpr::Call(call) => self.call(call),
            TypedExpr::Now => self.tag("now"),
            TypedExpr::Unary(operator, ..) => {
                let tag = match operator {
                    UnaryOperator::Not => "not",
                    UnaryOperator::Negate => "negate",
                    UnaryOperator::Cast => "as",
                    UnaryOperator::Nanoseconds => "nanoseconds",
                    UnaryOperator::ToDuration => "duration",
                    UnaryOperator::Increment => unreachable!("only lowering makes this operator"),
                };
                self.operation(tag, expr.parts());
            }
            TypedExpr::Binary(operator, ..) => self.operation(operator.symbol(), expr.parts()),
            TypedExpr::Invalid => {}
        }
    }
}
