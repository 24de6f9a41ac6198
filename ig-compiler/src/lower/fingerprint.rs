//! The fingerprint of a graph: a hash of what its source means, which `docs/formats.md` defines.
//!
//! It is part of the snapshot format. So it reads the typed tree and not the IR, which is free to
//! change, and neither its tags nor their order may ever change.

use super::variables::VariableTable;
use crate::ir::{
    DataOperator, FailForm, FailureQuery, IntType, LockId, Scalar, Selector, Type, TypeForm,
    UnaryOperator, VariableId,
};
use crate::resolve::typed::{
    Action, Block, LocalId, PaperContent, PaperVertex, Rescue, Resolved, Routine, RoutineBody,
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
    /// The types and compound constants that have been met so far, each with its number.
    types: HashMap<Type, u64>,
    constants: HashMap<Scalar, u64>,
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
        variable_positions: listed
            .iter()
            .copied()
            .filter(|&it| !variables.all[it].is_home)
            .zip(0..)
            .collect(),
        locks: Vec::new(),
        types: HashMap::new(),
        constants: HashMap::new(),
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

    /// A type with parts is spelt out where it is first met.
    fn ty(&mut self, ty: Type) {
        let catalog = &self.resolved.catalog;
        let Some(form) = catalog.form(ty) else { return self.tag(catalog.name(ty)) };
        let next = self.types.len() as u64;
        let number = *self.types.entry(ty).or_insert(next);
        self.tag("type");
        self.hash.word(number);
        if number != next {
            return;
        }
        let (tag, count) = match form {
            TypeForm::Enum(variants) => ("enum", variants.len()),
            TypeForm::Struct(fields) => ("struct", fields.len()),
            TypeForm::Host(_) => (catalog.name(ty), 0),
            TypeForm::Option(_) => ("Option", 1),
            TypeForm::Array(_, length) => ("array", *length as usize),
            TypeForm::Vec(_) => ("Vec", 1),
            TypeForm::String => ("String", 0),
        };
        self.tag(tag);
        self.hash.word(count as u64);
        for variant in catalog.variants(ty) {
            self.tag(&variant.name);
            self.hash.word(variant.number.cast_unsigned());
        }
        catalog.fields(ty).iter().for_each(|field| self.tag(&field.name));
        form.parts().for_each(|part| self.ty(part));
    }

    fn routine(&mut self, routine: &Routine) {
        self.tag("routine");
        for &parameter in &routine.parameters {
            self.ty(self.resolved.locals[parameter].ty);
        }
        if let Some(result) = routine.result {
            self.tag("->");
            self.ty(self.resolved.locals[result].ty);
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
            StatementKind::Declare(local, value)
            | StatementKind::Assign(local, value)
            | StatementKind::Hold(local, value) => self.set(*local, value),
            StatementKind::Update(update) => {
                self.variable("update", update.local);
                for selector in &update.path {
                    match selector {
                        Selector::Field(position) => self.numbered("field", *position),
                        Selector::Item(_, index) => self.operation("item", slice::from_ref(index)),
                    }
                }
                self.operation("=", slice::from_ref(&update.value));
                self.operation("with", update.combined.as_slice());
            }
            StatementKind::Sequence(steps) => steps.iter().for_each(|it| self.statement(&it.kind)),
            StatementKind::Require(_) => self.tag("require"),
            StatementKind::Wait(test) => self.operation("wait", slice::from_ref(test)),
            StatementKind::Fail(FailForm::Again, code) => {
                self.operation("again", slice::from_ref(code))
            }
            StatementKind::Fail(_, reason) => self.operation("fail", slice::from_ref(reason)),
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
            StatementKind::For(_, bounds, is_inclusive, block) => {
                self.operation(if *is_inclusive { "through" } else { "for" }, bounds);
                self.tagged("repeat", block);
            }
            StatementKind::Loop(block) => self.tagged("loop", block),
            StatementKind::Call(subgraph, arguments) => {
                self.tag("call");
                self.hash.word(self.subgraph_positions[subgraph]);
                arguments.iter().flatten().for_each(|(local, value)| self.set(*local, value));
            }
            StatementKind::Try(block, rescues) => {
                self.tagged("try", block);
                rescues.iter().for_each(|rescue| self.rescue(rescue));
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
            StatementKind::Return(value) => self.operation("return", value.as_slice()),
            // It changes no run, so a snapshot outlives it.
            StatementKind::Assert(_) => {}
            StatementKind::Skip => self.tag("skip"),
            StatementKind::Invalid | StatementKind::Unparsed => {}
        }
    }

    fn rescue(&mut self, Rescue { tests, binding, code, block, .. }: &Rescue) {
        for test in tests {
            if let FailureQuery::IsFrom(callee) = *test {
                self.tag("from");
                self.tag(&self.resolved.robot.callees[callee].name);
            } else if let FailureQuery::IsVariant(ty, position) = *test {
                self.numbered("is", position.map_or(0, |position| position + 1));
                self.ty(Type::Enum(ty));
            }
        }
        binding.iter().for_each(|&(local, _)| self.variable("bind", local));
        code.iter().for_each(|&local| self.variable("keep", local));
        self.tagged("else", block);
    }

    fn numbered(&mut self, tag: &str, number: u32) {
        self.tag(tag);
        self.hash.word(number.into());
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
        callee.result.iter().for_each(|&ty| self.ty(ty));
    }

    fn literal(&mut self, value: Scalar) {
        self.ty(value.ty());
        match value {
            Scalar::Bool(_)
            | Scalar::Int(_)
            | Scalar::Duration(_)
            | Scalar::OtherInt(..)
            | Scalar::Enum(..) => self.hash.word(value.bits()),
            Scalar::Float(value) => self.hash.float(value),
            Scalar::Float32(value) => self.hash.float(value.into()),
            Scalar::Str(id) => self.hash.text(&self.resolved.catalog[id]),
            Scalar::Compound(..) => {
                let (next, parts) =
                    (self.constants.len() as u64, self.resolved.catalog.parts(value));
                let number = *self.constants.entry(value).or_insert(next);
                self.hash.word(number);
                self.hash.word(parts.len() as u64);
                parts.iter().filter(|_| number == next).for_each(|&part| self.literal(part));
            }
        }
    }

    fn expr(&mut self, expr: &TypedExpr) {
        match expr {
            TypedExpr::Literal(value) => self.literal(*value),
            TypedExpr::Local(local) => self.variable("get", *local),
            TypedExpr::Call(call) => self.call(call),
            TypedExpr::Now => self.tag("now"),
            TypedExpr::Unary(operator, ty, _) => {
                let tag = match (*operator, *ty) {
                    (UnaryOperator::Not | UnaryOperator::Complement, _) => "not",
                    (UnaryOperator::Negate, _) => "negate",
                    (UnaryOperator::Abs, _) => "abs",
                    (UnaryOperator::ToInt(IntType::I64), Type::Float)
                    | (UnaryOperator::ToFloat, Type::Int) => "as",
                    (
                        UnaryOperator::ToInt(_) | UnaryOperator::ToFloat | UnaryOperator::ToFloat32,
                        _,
                    ) => self.resolved.catalog.name(operator.result_type(*ty)),
                    (UnaryOperator::Nanoseconds, _) => "nanoseconds",
                    (UnaryOperator::ToDuration, _) => "duration",
                    (UnaryOperator::Increment, _) => {
                        unreachable!("only lowering makes this operator")
                    }
                };
                self.operation(tag, expr.parts());
            }
            TypedExpr::Binary(operator, ..) => self.operation(operator.symbol(), expr.parts()),
            TypedExpr::Data(operator, ty, operands) => {
                let (tag, number) = match *operator {
                    DataOperator::Build => ("build", operands.len() as u32),
                    DataOperator::Repeat => ("copies", 0),
                    DataOperator::Field(position) => ("field", position),
                    DataOperator::Item(_) => ("item", 0),
                    DataOperator::Inside => ("inside", 0),
                    DataOperator::IsSome => ("is_some", 0),
                    DataOperator::Length => ("len", 0),
                    DataOperator::Equal | DataOperator::EqualsStr => ("equal", 0),
                    DataOperator::Number => ("number", 0),
                    DataOperator::Logic(operator) => (operator.symbol(), 0),
                    DataOperator::Min => ("min", 0),
                    DataOperator::Max => ("max", 0),
                    DataOperator::Clamp => ("clamp", 0),
                };
                self.numbered(tag, number);
                self.ty(*ty);
                self.operation("of", operands);
            }
            TypedExpr::Struct(ty, positions, values) => {
                self.ty(*ty);
                positions.iter().for_each(|&position| self.numbered("field", position));
                self.numbered("values", values.len() as u32);
                self.operation("of", values);
            }
            TypedExpr::Matches(test) => {
                self.operation("matches", expr.parts());
                self.expr(&test.test);
                test.kept.iter().for_each(|&local| self.variable("keep", local));
                test.binding.iter().for_each(|(local, value)| self.set(*local, value));
            }
            TypedExpr::Placeholder(index) => self.numbered("it", *index as u32),
            TypedExpr::Invalid => {}
        }
    }
}
