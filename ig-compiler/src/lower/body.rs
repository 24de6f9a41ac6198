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

use super::checks::CheckTable;
use super::variables::VariableTable;
use crate::ids::IdVec;
use crate::ir::{
    Body, Bound, CallKind, CalleeId, Expr, FailureQuery, Instruction, Operand, Operator, Place,
    RobotCall, Scalar, Store, TemporaryId, Type, UnaryOperator, Variable, VariableId, VertexKind,
    result_type,
};
use crate::resolve::typed::{Action, LocalId, TypedCall, TypedExpr};
use crate::source::Span;
use std::collections::HashMap;
use std::sync::Arc;

pub struct BodyBuilder<'a, 'v> {
    pub(super) checks: &'a mut CheckTable<'v>,
    pub(super) variables: &'a mut VariableTable<'v>,
    pub(super) code: Vec<Instruction>,
    /// What the placeholders of the expression that is being lowered stand for.
    pub(super) placeholders: Vec<Expr>,
    temporaries: IdVec<TemporaryId, Type>,
    calls: Vec<CalleeId>,
    reads_shared: bool,
}

impl<'a, 'v> BodyBuilder<'a, 'v> {
    pub fn new(checks: &'a mut CheckTable<'v>, variables: &'a mut VariableTable<'v>) -> Self {
        let (code, placeholders, temporaries, calls) = Default::default();
        Self { checks, variables, code, placeholders, temporaries, calls, reads_shared: false }
    }

    pub fn finish(mut self, kind: VertexKind, span: Span) -> Arc<Body> {
        if self.reads_shared && !self.calls.is_empty() {
            self.copy_shared_variables();
        }
        let homes = self.homes();
        let acts = self
            .calls
            .iter()
            .any(|&callee| self.checks.robot.callees[callee].kind == CallKind::Action);
        let kind = if acts && kind == VertexKind::Assign { VertexKind::Action } else { kind };
        let Self { code, temporaries, calls, .. } = self;
        Arc::new(Body { kind, span, code: code.into(), temporaries, homes, calls })
    }

    /// Generated code computes a temporary again at each poll, unless it could then have another
    /// value, or would be cloned again. Those that no pool has room for get a variable.
    fn homes(&mut self) -> Vec<(TemporaryId, VariableId)> {
        let (mut homes, mut calls_left) = (Vec::new(), self.calls.len());
        for instruction in &self.code {
            let lacks_pool =
                |&temporary: &TemporaryId| self.temporaries[temporary].pool().is_none();
            let kept = if let Instruction::Call(call) = instruction {
                calls_left -= 1;
                call.answer.filter(lacks_pool)
            } else if let Some((Place::Temporary(temporary), value)) = instruction.assignment() {
                let is_copy = matches!(value, Expr::Operand(Operand::Variable(it)) if self.variables.all[*it].is_shared);
                (is_copy && lacks_pool(&temporary) || value.builds_owned(self.checks.catalog))
                    .then_some(temporary)
            } else {
                None
            };
            if let Some(kept) =
                kept.filter(|&kept| calls_left > 0 && homes.iter().all(|&(it, _)| it != kept))
            {
                homes.push((kept, self.variables.add_home(self.temporaries[kept])));
            }
        }
        homes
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
            set(Place::Temporary(copy), self.temporaries[copy], Expr::of_variable(variable))
        };
        let rest = std::mem::take(&mut self.code);
        self.code = copies.iter().map(copy).chain(rest).collect();
    }

    pub fn push(&mut self, instruction: Instruction) {
        self.code.push(instruction);
    }

    /// A `do` of either form. With `until`, the test comes first, and the action is done either way.
    pub fn perform(&mut self, Action { call, until }: &Action) {
        let is_done = until.as_ref().map(|test| self.operand(test));
        self.call(call);
        self.code.extend(is_done.map(|is_done| Instruction::Branch(Expr::Operand(is_done))));
    }

    pub fn branch(&mut self, test: &TypedExpr) {
        let test = self.expr(test);
        self.push(Instruction::Branch(test));
    }

    pub fn timer(&mut self, length: &TypedExpr) {
        let length = self.operand(length);
        self.push(Instruction::Timer(length));
    }

    /// Sets the variables, but none until all the values are there.
    pub fn assign(&mut self, assignments: &[(VariableId, &TypedExpr)]) {
        let mut values = Vec::with_capacity(assignments.len());
        for &(_, value) in assignments {
            let value = self.expr(value);
            let is_alone = assignments.len() == 1;
            values.push(if is_alone { value } else { self.compute_if_it_can_trap(value) });
        }
        for (&(variable, _), value) in assignments.iter().zip(values) {
            self.set(variable, value);
        }
    }

    pub fn set(&mut self, variable: VariableId, value: Expr) {
        self.push(set(Place::Variable(variable), self.variables.all[variable].ty, value));
    }

    /// Checks a parameter of the graph.
    pub fn require(&mut self, parameter: LocalId, bound: Option<&Bound>) {
        let variable = self.variables.of(parameter);
        let (declared, value) = (&self.variables.all[variable], Operand::Variable(variable));
        let check = self.checks.of_parameter(declared, bound);
        self.code.extend(check.map(|check| Instruction::Check { check, ty: declared.ty, value }));
    }

    /// Runs `then` only if `test` holds.
    pub fn only_if(&mut self, test: Expr, then: impl FnOnce(&mut Self)) {
        let start = self.code.len();
        then(self);
        self.code.insert(start, Instruction::If { test, length: (self.code.len() - start) as u32 });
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
            TypedExpr::Data(operator, ty, operands) => {
                Expr::data(*operator, *ty, self.in_order(operands))
            }
            TypedExpr::Struct(ty, positions, values) => self.structure(*ty, positions, values),
            TypedExpr::Matches(test) => self.pattern_test(test),
            TypedExpr::Placeholder(index) => self.placeholders[*index].clone(),
            // A graph with an error is only ever drawn, so any value will do.
            TypedExpr::Invalid => Expr::of_literal(Scalar::Bool(false)),
        }
    }

    /// The same, with the value computed now.
    pub fn operand(&mut self, expr: &TypedExpr) -> Operand {
        let value = self.expr(expr);
        self.computed(value)
    }

    pub(super) fn computed(&mut self, value: Expr) -> Operand {
        value.as_operand().unwrap_or_else(|| Operand::Temporary(self.new_temporary(value)))
    }

    pub(super) fn new_temporary(&mut self, value: Expr) -> TemporaryId {
        let ty = self.type_of(&value);
        let temporary = self.temporaries.push(ty);
        self.push(set(Place::Temporary(temporary), ty, value));
        temporary
    }

    pub(super) fn compute_if_it_can_trap(&mut self, value: Expr) -> Expr {
        if !value.can_trap() {
            return value;
        }
        Expr::Operand(Operand::Temporary(self.new_temporary(value)))
    }

    fn type_of(&self, expr: &Expr) -> Type {
        match *expr {
            Expr::Operand(Operand::Literal(value)) => value.ty(),
            Expr::Operand(Operand::Variable(variable)) => self.variables.all[variable].ty,
            Expr::Operand(Operand::Temporary(temporary)) => self.temporaries[temporary],
            Expr::Unary(operator, ty, _) => operator.result_type(ty),
            Expr::Binary(operator, ty, _) => result_type(operator, ty).unwrap_or(ty),
            Expr::Data(ref data) => data.operator.result_type(data.ty, self.checks.catalog),
            Expr::Failure(FailureQuery::Variant(ty)) => Type::Enum(ty),
            Expr::Failure(FailureQuery::Code) => Type::Int,
            Expr::Failure(FailureQuery::IsFrom(_) | FailureQuery::IsVariant(..)) => Type::Bool,
        }
    }

    fn binary(&mut self, operator: Operator, ty: Type, [left, right]: &[TypedExpr; 2]) -> Expr {
        let mut left = self.expr(left);
        if right.has_call() {
            if operator.is_logical() {
                return self.short_circuit(operator, left, right);
            }
            left = self.compute_if_it_can_trap(left);
        }
        Expr::Binary(operator, ty, [left, self.expr(right)].into())
    }

    /// `&&` or `||`, where the right side has a call that may have to be skipped.
    fn short_circuit(&mut self, operator: Operator, left: Expr, right: &TypedExpr) -> Expr {
        let result = self.new_temporary(left);
        let read = || Expr::Operand(Operand::Temporary(result));
        let test = if operator == Operator::And {
            read()
        } else {
            Expr::Unary(UnaryOperator::Not, Type::Bool, read().into())
        };
        self.only_if(test, |this| {
            let right = this.expr(right);
            this.push(Instruction::Set(Place::Temporary(result), right));
        });
        read()
    }

    /// Computes all the arguments, then checks them, and then calls. Returns the answer's place.
    fn call(&mut self, call: &TypedCall) -> Option<TemporaryId> {
        let (callee, catalog) = (call.callee, self.checks.catalog);
        let values = Vec::from_iter(call.arguments.iter().map(|argument| self.operand(argument)));
        let mut arguments = Vec::with_capacity(values.len());
        for (position, value) in values.into_iter().enumerate() {
            let ty = self.type_of(&Expr::Operand(value));
            // The resolver has checked the literals. One that takes building is built only once.
            arguments.push(if value.literal().is_none() {
                let check = self.checks.of_call(callee, Some(position));
                self.code.extend(check.map(|check| Instruction::Check { check, ty, value }));
                value
            } else if catalog.is_owning(ty) && !catalog.is_string(ty) {
                Operand::Temporary(self.new_temporary(Expr::Operand(value)))
            } else {
                value
            });
        }
        let answer = self.checks.robot.callees[callee].result.map(|ty| self.temporaries.push(ty));
        let number = self.calls.len() as u32;
        self.calls.push(callee);
        self.push(Instruction::Call(RobotCall { callee, arguments, answer, number }));
        let (ty, value) = (self.temporaries[answer?], Operand::Temporary(answer?));
        let check = self.checks.of_call(callee, None);
        self.code.extend(check.map(|check| Instruction::Check { check, ty, value }));
        answer
    }
}

/// The instruction that sets a place of the type `ty`.
fn set(place: Place, ty: Type, value: Expr) -> Instruction {
    if ty.is_compound() {
        return Instruction::Store(Store { place, ty, path: Vec::new(), value }.into());
    }
    Instruction::Set(place, value)
}
