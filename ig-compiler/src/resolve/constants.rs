//! Constants, which may refer to each other in any order.

use super::items::{Constant, ConstantId};
use super::resolver::Resolver;
use super::resolver::recursion;
use crate::adjacency::Adjacency;
use crate::ids::IdVec;
use crate::ir::{Scalar, Type};
use crate::source::Span;
use crate::syntax::view::{ExprForm, ExprView};

impl<'a> Resolver<'a> {
    pub(super) fn constants(&mut self) {
        let constants = self.items.constants.all.clone();
        let mut uses: IdVec<ConstantId, Vec<_>> = IdVec::default();
        for constant in &constants {
            self.enter_file(constant.name.span.file);
            uses.push(Vec::new());
            self.constants_in(constant.value, uses.last_mut().expect("just pushed"));
        }
        let edges =
            uses.entries().flat_map(|(from, uses)| uses.iter().map(move |&(to, _)| (from, to)));
        let dependencies = Adjacency::new(constants.len(), &edges.collect::<Vec<_>>());
        let order = dependencies.post_order(&Vec::from_iter(constants.ids()), &mut |cycle| {
            let closing = uses[cycle[cycle.len() - 1]].iter().find(|&&(to, _)| to == cycle[0]);
            let names = cycle.iter().map(|&index| constants[index].name.text);
            let report = closing.map(|&(_, span)| recursion(span, "is defined in terms of", names));
            self.reports.extend(
                report.map(|report| report.help("give one of these constants a value of its own")),
            );
        });
        for index in order {
            let constant = constants[index];
            self.enter_file(constant.name.span.file);
            let is_lone_integer = self.lone_integer(constant.value).is_some();
            let value = self.expression(constant.value).and_then(|(expr, _)| expr.literal());
            self.items.values[index] = value.map(|value| Constant { value, is_lone_integer });
        }
    }

    fn constants_in(&self, expr: ExprView<'a>, found: &mut Vec<(ConstantId, Span)>) {
        match expr.form() {
            ExprForm::Name(name) => {
                found.extend(self.items.constants.peek(name).map(|index| (index, expr.span)))
            }
            ExprForm::Not(operand) | ExprForm::Negate(operand) => self.constants_in(operand, found),
            ExprForm::Binary(_, operands) => {
                operands.iter().for_each(|&operand| self.constants_in(operand, found))
            }
            ExprForm::Cast(operand, _) => self.constants_in(operand, found),
            ExprForm::Integer(..)
            | ExprForm::Float(_)
            | ExprForm::Duration(_)
            | ExprForm::Bool(_)
            | ExprForm::Str(_)
            | ExprForm::Call(_)
            | ExprForm::Path(_)
            | ExprForm::PathCall(..)
            | ExprForm::Struct(_)
            | ExprForm::Array(_)
            | ExprForm::Repeat { .. }
            | ExprForm::Field(..)
            | ExprForm::Index { .. }
            | ExprForm::Method(..) => {}
        }
    }

    /// The value of an expression that may hold only literals and constants.
    pub(super) fn constant(&mut self, expr: ExprView<'a>, ty: Type) -> Option<Scalar> {
        let before = std::mem::replace(&mut self.wants_constant, true);
        let value = self.expect(expr, ty).and_then(|expr| expr.literal());
        self.wants_constant = before;
        value
    }

    /// The same, for an `i64`.
    pub(super) fn integer(&mut self, expr: ExprView<'a>) -> Option<i64> {
        self.constant(expr, Type::Int).map(|value| value.bits().cast_signed())
    }
}
