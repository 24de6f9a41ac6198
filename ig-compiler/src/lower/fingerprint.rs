//! The fingerprint of a graph: a hash of what its source means, which `docs/formats.md` defines.
//!
//! It is part of the snapshot format, so it reads the typed tree and not the graph, and neither its
//! tags nor their order may ever change.

use crate::graph::{Call, Expr, Op, Value, VariableId};
use crate::resolve::typed::{Block, Kind, Resolved, Routine};
use ig_runtime::engine::Fnv;
use std::collections::HashMap;

struct Hasher<'a> {
    resolved: &'a Resolved,
    hash: Fnv,
    /// Positions in the snapshot's order, so that names do not matter.
    variables: HashMap<VariableId, u64>,
    subgraphs: HashMap<usize, u64>,
}

pub fn fingerprint(resolved: &Resolved, graph: &Routine, subgraphs: &[usize]) -> u64 {
    let routines =
        || std::iter::once(graph).chain(subgraphs.iter().map(|&index| &resolved.subgraphs[index]));
    let variables = routines().flat_map(|routine| &routine.variables).copied().zip(0..).collect();
    let mut hasher = Hasher {
        resolved,
        hash: Fnv::default(),
        variables,
        subgraphs: subgraphs.iter().copied().zip(0..).collect(),
    };
    routines().for_each(|routine| hasher.routine(routine));
    hasher.hash.0
}

impl Hasher<'_> {
    fn tag(&mut self, tag: &str) {
        self.hash.bytes(tag.as_bytes());
        self.hash.bytes(b" ");
    }

    fn routine(&mut self, routine: &Routine) {
        self.tag("routine");
        for &parameter in &routine.variables[..routine.parameters] {
            self.tag(self.resolved.variables[parameter].ty.as_str());
        }
        for vertex in &routine.vertices {
            self.tag("vertex");
            self.hash.word(vertex.index.cast_unsigned());
            self.op(&vertex.instruction.op);
            for target in vertex.targets.iter().flatten() {
                self.hash.word(target.index.cast_unsigned());
            }
        }
        self.block(&routine.body);
    }

    fn block(&mut self, block: &Block) {
        self.tag("{");
        for statement in block {
            match &statement.kind {
                Kind::Simple(node) => self.op(&node.op),
                Kind::If(arms, otherwise) => {
                    for (test, body) in arms {
                        self.op(&test.op);
                        self.block(body);
                    }
                    self.tagged("else", otherwise);
                }
                Kind::While(test, body) => {
                    self.op(&test.op);
                    self.tagged("repeat", body);
                }
                Kind::Loop(body) => self.tagged("loop", body),
                Kind::Call(index, arguments) => {
                    self.tag("call");
                    self.hash.word(self.subgraphs[index]);
                    arguments.iter().for_each(|node| self.op(&node.op));
                }
                Kind::Try(body, otherwise) => {
                    self.tagged("try", body);
                    self.tagged("else", otherwise);
                }
                Kind::Retry(_, attempts, body) => {
                    self.tagged("retry", body);
                    self.hash.word(attempts.cast_unsigned());
                }
                Kind::Break => self.tag("break"),
                Kind::Continue => self.tag("continue"),
                Kind::Return => self.tag("return"),
                Kind::Skip => self.tag("skip"),
            }
        }
        self.tag("}");
    }

    fn tagged(&mut self, tag: &str, block: &Block) {
        self.tag(tag);
        self.block(block);
    }

    fn op(&mut self, op: &Op) {
        match op {
            Op::Do { action, until } => {
                self.tag("do");
                self.call(action);
                until.iter().for_each(|test| self.operation("until", std::slice::from_ref(test)));
            }
            Op::Test(test) => self.operation("test", std::slice::from_ref(test)),
            Op::Wait(test) => self.operation("wait", std::slice::from_ref(test)),
            Op::Fail(reason) => self.operation("fail", std::slice::from_ref(reason)),
            Op::For(_, bounds) => self.operation("for", bounds),
            Op::Assign(assignments) => {
                for (variable, value) in assignments {
                    self.variable("set", *variable);
                    self.expr(value);
                }
            }
            Op::Goto => self.tag("goto"),
            Op::End => self.tag("end"),
        }
    }

    fn operation(&mut self, tag: &str, operands: &[Expr]) {
        self.tag(tag);
        operands.iter().for_each(|operand| self.expr(operand));
    }

    fn variable(&mut self, tag: &str, variable: VariableId) {
        self.tag(tag);
        self.hash.word(self.variables[&variable]);
    }

    fn call(&mut self, call: &Call) {
        let callee = &self.resolved.robot.callees[call.callee];
        self.tag(callee.kind.as_str());
        self.tag(&callee.name);
        self.operation("(", &call.arguments);
        self.tag(")");
        callee.result.iter().for_each(|ty| self.tag(ty.as_str()));
    }

    fn expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Literal(value) => {
                value.ty().iter().for_each(|ty| self.tag(ty.as_str()));
                match *value {
                    Value::Bool(value) => self.hash.word(value.into()),
                    Value::Int(value) => self.hash.word(value.cast_unsigned()),
                    Value::Float(value) => self.hash.float(value),
                    Value::Str(index) => self.hash.text(&self.resolved.strings[index]),
                    Value::Unknown => {}
                }
            }
            Expr::Variable(variable) => self.variable("get", *variable),
            Expr::Call(call) => self.call(call),
            Expr::Not(_) => self.operation("not", expr.operands()),
            Expr::Negate(..) => self.operation("negate", expr.operands()),
            Expr::Cast(..) => self.operation("as", expr.operands()),
            Expr::Binary(operator, ..) => self.operation(operator.symbol(), expr.operands()),
        }
    }
}
