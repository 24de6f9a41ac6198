//! Makes the instructions of one vertex.
//!
//! Each call is taken out of its expression and becomes an instruction, whose answer goes to a
//! temporary. What is left is an expression of the IR, which has no calls. The order of everything
//! that can be observed is kept. In `10 / n + Level() > 3 && Clear()`, the division may trap, so it
//! has to come before `Level`, and `Clear` is only asked if the comparison holds:
//!
//! ```text
//! Set  t0 = 10 / n
//! Call t1 = Level()
//! Set  t2 = t0 + t1 > 3
//! If   t2, for 2 instructions
//! Call t3 = Clear()
//! Set  t2 = t3                 the value is t2
//! ```

use super::variables::VariableTable;
use crate::ids::IdVec;
use crate::ir::{
    Body, CalleeId, Expr, Instruction, Operand, Operator, Place, Robot, RobotCall, Scalar,
    TemporaryId, Type, UnaryOperator, Variable, VariableId, VertexKind,
};
use crate::resolve::typed::{Action, TypedCall, TypedExpr};
use crate::source::Span;
use std::collections::HashMap;
use std::sync::Arc;

pub struct BodyBuilder<'a> {
    robot: &'a Robot,
    variables: &'a VariableTable<'a>,
    code: Vec<Instruction>,
    temporaries: IdVec<TemporaryId, Type>,
    calls: Vec<CalleeId>,
    reads_shared: bool,
}

impl<'a> BodyBuilder<'a> {
    pub fn new(robot: &'a Robot, variables: &'a VariableTable<'a>) -> Self {
        Self {
            robot,
            variables,
            code: Vec::new(),
            temporaries: IdVec::default(),
            calls: Vec::new(),
            reads_shared: false,
        }
    }

    pub fn finish(mut self, kind: VertexKind, span: Span) -> Arc<Body> {
        if self.reads_shared && !self.calls.is_empty() {
            self.copy_shared_variables();
        }
        let Self { code, temporaries, calls, .. } = self;
        Arc::new(Body { kind, span, code: code.into(), temporaries, calls })
    }

    /// A statement reads its variables when it begins. Only a shared one can change while it waits.
    fn copy_shared_variables(&mut self) {
        let mut copies: Vec<(VariableId, TemporaryId)> = Vec::new();
        let mut positions = HashMap::new();
        for instruction in &mut self.code {
            instruction.edit_operands(&mut |operand| {
                if let Operand::Variable(variable) = *operand
                    && let Variable { ty, is_shared: true, .. } = self.variables.all[variable]
                {
                    let position = *positions.entry(variable).or_insert(copies.len());
                    if position == copies.len() {
                        copies.push((variable, self.temporaries.push(ty)));
                    }
                    *operand = Operand::Temporary(copies[position].1);
                }
            });
        }
        let copy = |&(variable, copy): &_| {
            Instruction::Set(Place::Temporary(copy), Expr::of_variable(variable))
        };
        self.code = copies.iter().map(copy).chain(std::mem::take(&mut self.code)).collect();
    }

    pub fn push(&mut self, instruction: Instruction) {
        self.code.push(instruction);
    }

    /// A `do` of either form. With `until`, the test comes first, and the action is done either way.
    pub fn perform(&mut self, Action { call, until }: &Action) {
        let is_done = until.as_ref().map(|test| self.operand(test, Type::Bool));
        self.call(call);
        self.code.extend(is_done.map(|is_done| Instruction::Branch(Expr::Operand(is_done))));
    }

    pub fn branch(&mut self, test: &TypedExpr) {
        let test = self.expr(test);
        self.push(Instruction::Branch(test));
    }

    pub fn timer(&mut self, length: &TypedExpr) {
        let length = self.operand(length, Type::Duration);
        self.push(Instruction::Timer(length));
    }

    /// Sets the variables, but none until all the values are there.
    pub fn assign(&mut self, assignments: &[(VariableId, &TypedExpr)]) {
        let mut values = Vec::with_capacity(assignments.len());
        for &(variable, value) in assignments {
            let value = self.expr(value);
            let is_alone = assignments.len() == 1;
            values.push(if is_alone {
                value
            } else {
                self.compute_if_it_can_trap(value, self.variables.all[variable].ty)
            });
        }
        for (&(variable, _), value) in assignments.iter().zip(values) {
            self.push(Instruction::Set(Place::Variable(variable), value));
        }
    }

    pub fn if_else(
        &mut self,
        test: Expr,
        then: impl FnOnce(&mut Self),
        otherwise: impl FnOnce(&mut Self),
    ) {
        let start = self.code.len();
        then(self);
        let middle = self.code.len();
        otherwise(self);
        self.code.insert(middle, Instruction::Else { length: (self.code.len() - middle) as u32 });
        self.code.insert(start, Instruction::If { test, length: (middle + 1 - start) as u32 });
    }

    /// Adds the instructions that `expr` needs, and returns what is left to compute after them.
    pub fn expr(&mut self, expr: &TypedExpr) -> Expr {
        match expr {
            TypedExpr::Literal(value) => Expr::of_literal(*value),
            TypedExpr::Local(local) => {
                let variable = self.variables.of(*local);
                self.reads_shared |= self.variables.all[variable].is_shared;
                Expr::of_variable(variable)
            }
            TypedExpr::Now => {
                let now = self.temporaries.push(Type::Duration);
                self.push(Instruction::Now(now));
                Expr::Operand(Operand::Temporary(now))
            }
            TypedExpr::Call(call) => {
                let answer = self.call(call).expect("only a call with a result is an expression");
                Expr::Operand(Operand::Temporary(answer))
            }
            TypedExpr::Unary(operator, ty, operand) => {
                Expr::Unary(*operator, *ty, self.expr(operand).into())
            }
            TypedExpr::Binary(operator, ty, sides) => self.binary(*operator, *ty, sides),
            // A graph with an error is only ever drawn, so any value will do.
            TypedExpr::Invalid => Expr::of_literal(Scalar::Bool(false)),
        }
    }

    /// The same, with the value computed now.
    pub fn operand(&mut self, expr: &TypedExpr, ty: Type) -> Operand {
        let value = self.expr(expr);
        value.as_operand().unwrap_or_else(|| Operand::Temporary(self.new_temporary(value, ty)))
    }

    fn new_temporary(&mut self, value: Expr, ty: Type) -> TemporaryId {
        let temporary = self.temporaries.push(ty);
        self.push(Instruction::Set(Place::Temporary(temporary), value));
        temporary
    }

    fn compute_if_it_can_trap(&mut self, value: Expr, ty: Type) -> Expr {
        if !value.can_trap() {
            return value;
        }
        Expr::Operand(Operand::Temporary(self.new_temporary(value, ty)))
    }

    fn binary(&mut self, operator: Operator, ty: Type, [left, right]: &[TypedExpr; 2]) -> Expr {
        let mut left = self.expr(left);
        if right.has_call() {
            if operator.is_logical() {
                return self.short_circuit(operator, left, right);
            }
            left = self.compute_if_it_can_trap(left, ty);
        }
        Expr::Binary(operator, ty, [left, self.expr(right)].into())
    }

    /// `&&` or `||`, where the right side has a call that may have to be skipped.
    fn short_circuit(&mut self, operator: Operator, left: Expr, right: &TypedExpr) -> Expr {
        let result = self.new_temporary(left, Type::Bool);
        let read = || Expr::Operand(Operand::Temporary(result));
        let start = self.code.len();
        let right = self.expr(right);
        self.push(Instruction::Set(Place::Temporary(result), right));
        let test = if operator == Operator::And {
            read()
        } else {
            Expr::Unary(UnaryOperator::Not, Type::Bool, read().into())
        };
        self.code.insert(start, Instruction::If { test, length: (self.code.len() - start) as u32 });
        read()
    }

    /// Computes all the arguments, then checks them, and then calls. Returns the answer's place.
    fn call(&mut self, call: &TypedCall) -> Option<TemporaryId> {
        let (callee, declared) = (call.callee, &self.robot.callees[call.callee]);
        let mut arguments = Vec::with_capacity(call.arguments.len());
        for (argument, parameter) in call.arguments.iter().zip(&declared.parameters) {
            arguments.push(self.operand(argument, parameter.ty));
        }
        for (position, (&value, parameter)) in
            arguments.iter().zip(&declared.parameters).enumerate()
        {
            // The resolver has checked the literals.
            if value.literal().is_none() && parameter.needs_check() {
                self.push(Instruction::Check { value, callee, parameter: position as u32 });
            }
        }
        let answer = declared.result.map(|ty| self.temporaries.push(ty));
        let number = self.calls.len() as u32;
        self.calls.push(callee);
        self.push(Instruction::Call(RobotCall { callee, arguments, answer, number }));
        answer
    }
}
