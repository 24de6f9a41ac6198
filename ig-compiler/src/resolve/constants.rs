//! Constants, which may refer to each other in any order.

use super::items::ConstantId;
use super::{Resolver, recursion};
use crate::adjacency::Adjacency;
use crate::ids::IdVec;
use crate::ir::{Scalar, Type};
use crate::source::Span;
use crate::syntax::tree::{Expr, ExprKind};

#[derive(Clone, Copy)]
pub struct Constant {
    pub value: Scalar,
    /// Whether it is a lone integer literal, which also fits where an `f64` is wanted.
    pub is_lone_integer: bool,
}

impl<'a> Resolver<'a> {
    pub(super) fn constants(&mut self) {
        let constants = self.items.constants.all.clone();
        let mut uses: IdVec<ConstantId, Vec<_>> = IdVec::default();
        for constant in &constants {
            self.enter_file(constant.name.span.file);
            uses.push(Vec::new());
            self.constants_in(&constant.value, uses.last_mut().expect("just pushed"));
        }
        let edges =
            uses.entries().flat_map(|(from, uses)| uses.iter().map(move |&(to, _)| (from, to)));
        let dependencies = Adjacency::new(constants.len(), &edges.collect::<Vec<_>>());
        let order = dependencies.post_order(&Vec::from_iter(constants.ids()), &mut |cycle| {
            let closing = uses[cycle[cycle.len() - 1]].iter().find(|&&(to, _)| to == cycle[0]);
            let names = cycle.iter().map(|&index| constants[index].name.text.as_str());
            let report = closing.map(|&(_, span)| recursion(span, "is defined in terms of", names));
            self.reports.extend(
                report.map(|report| report.help("give one of these constants a value of its own")),
            );
        });
        for index in order {
            let constant = constants[index];
            self.enter_file(constant.name.span.file);
            let is_lone_integer = self.lone_integer(&constant.value).is_some();
            let value = self.expression(&constant.value).and_then(|(expr, _)| expr.literal());
            self.items.values[index] = value.map(|value| Constant { value, is_lone_integer });
        }
    }

    fn constants_in(&self, expr: &Expr, found: &mut Vec<(ConstantId, Span)>) {
        match &expr.kind {
            ExprKind::Name(name) => {
                found.extend(self.items.constants.peek(name).map(|index| (index, expr.span)))
            }
            ExprKind::Not(operand) | ExprKind::Negate(operand) => self.constants_in(operand, found),
            ExprKind::Binary(_, operands) => {
                operands.iter().for_each(|operand| self.constants_in(operand, found))
            }
            ExprKind::Cast(cast) => self.constants_in(&cast.0, found),
            _ => {}
        }
    }

    /// The value of an expression that may hold only literals and constants.
    pub(super) fn constant(&mut self, expr: &'a Expr, ty: Type) -> Option<Scalar> {
        let calls = std::mem::replace(&mut self.wants_constant, true);
        let value = self.expect(expr, ty).and_then(|expr| expr.literal());
        self.wants_constant = calls;
        value
    }
}
