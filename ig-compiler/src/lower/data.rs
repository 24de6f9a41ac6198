//! The instructions for struct literals, patterns, and assignments to a part of a variable.

use super::body::BodyBuilder;
use crate::ir::{CallKind, DataOperator, Expr, Instruction, Operand, Place, Selector, Store, Type};
use crate::resolve::typed::{PatternTest, TypedExpr, Update};

impl BodyBuilder<'_, '_> {
    /// Operands whose calls and traps happen from left to right.
    pub(super) fn in_order(&mut self, operands: &[TypedExpr]) -> Vec<Expr> {
        let last_call = operands.iter().rposition(TypedExpr::has_call).unwrap_or(0);
        let each = |(position, operand)| {
            let value = self.expr(operand);
            if position < last_call { self.compute_if_it_can_trap(value) } else { value }
        };
        operands.iter().enumerate().map(each).collect()
    }

    pub(super) fn structure(&mut self, ty: Type, positions: &[u32], values: &[TypedExpr]) -> Expr {
        let mut given = self.in_order(values);
        if !positions.is_sorted() || values.len() > positions.len() {
            given = given.into_iter().map(|value| self.compute_if_it_can_trap(value)).collect();
        }
        let base = (given.len() > positions.len()).then(|| given.pop()).flatten();
        let base = base.map(|base| Expr::Operand(self.computed(base)));
        let mut fields = vec![None; self.checks.catalog.fields(ty).len()];
        positions.iter().zip(given).for_each(|(&at, value)| fields[at as usize] = Some(value));
        let of_base =
            |position| Expr::data(DataOperator::Field(position), ty, Vec::from_iter(base.clone()));
        let fields =
            fields.into_iter().zip(0..).map(|(value, at)| value.unwrap_or_else(|| of_base(at)));
        Expr::data(DataOperator::Build, ty, fields.collect())
    }

    pub(super) fn pattern_test(
        &mut self,
        PatternTest { subject, kept, test, binding }: &PatternTest,
    ) -> Expr {
        let subject = Expr::Operand(self.operand(subject));
        self.placeholders = vec![subject.clone()];
        let test = self.expr(test);
        if kept.is_none() && binding.is_none() {
            return test;
        }
        let holds = Expr::Operand(Operand::Temporary(self.new_temporary(test)));
        if let Some((local, value)) = binding {
            self.only_if(holds.clone(), |this| {
                let value = this.expr(value);
                this.set(this.variables.of(*local), value);
            });
        }
        kept.iter().for_each(|&kept| self.set(self.variables.of(kept), subject.clone()));
        holds
    }

    /// As in Rust, the value comes before the indexes. But an action is always the last call.
    pub fn update(&mut self, Update { local, path, value, combined }: &Update) {
        let is_action = |it: &TypedExpr| matches!(it, TypedExpr::Call(call) if self.checks.robot.callees[call.callee].kind == CallKind::Action);
        let early = (!is_action(value)).then(|| {
            let value = self.expr(value);
            if path.iter().any(|it| it.index().is_some()) {
                self.compute_if_it_can_trap(value)
            } else {
                value
            }
        });
        let path = Vec::from_iter(path.iter().map(|selector| match selector {
            Selector::Field(position) => Selector::Field(*position),
            Selector::Item(ty, index) => Selector::Item(*ty, self.operand(index)),
        }));
        let mut value = early.unwrap_or_else(|| self.expr(value));
        let variable = self.variables.of(*local);
        let ty = self.variables.all[variable].ty;
        if let Some(combined) = combined {
            let (mut old, mut outer) = (self.expr(&TypedExpr::Local(*local)), ty);
            for selector in &path {
                let operands =
                    [old].into_iter().chain(selector.index().copied().map(Expr::Operand));
                old = Expr::data(selector.operator(), outer, operands.collect());
                outer = selector.operator().result_type(outer, self.checks.catalog);
            }
            self.placeholders = vec![old, value];
            value = self.expr(combined);
        }
        self.push(Instruction::Store(
            Store { place: Place::Variable(variable), ty, path, value }.into(),
        ));
    }
}
