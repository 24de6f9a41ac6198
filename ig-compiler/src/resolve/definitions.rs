//! Constants and types may refer to each other in any order. This finds one in which to define them.

use super::items::{ConstantId, TypeItemId};
use super::resolver::{Resolver, recursion};
use crate::adjacency::Adjacency;
use crate::ids::Id;
use crate::source::Span;
use crate::syntax::view::{
    BoundView, ExprForm, ExprView, MembersView, Name, TypeSpelling, TypeView,
};

/// What one definition mentions. The constants are numbered first, and then the types.
struct Mentions<'r, 'a> {
    resolver: &'r Resolver<'a>,
    found: Vec<(usize, Span)>,
}

impl<'a> Resolver<'a> {
    pub(super) fn definitions(&mut self) {
        let constants = self.items.constants.all.len();
        let names = Vec::from_iter(
            (self.items.constants.all.iter().map(|it| it.name))
                .chain(self.items.types.all.iter().map(|it| it.name)),
        );
        let mentions = Vec::from_iter(names.iter().enumerate().map(|(index, name)| {
            self.enter_file(name.span.file);
            Mentions { resolver: self, found: Vec::new() }.of(index)
        }));
        let edges = mentions
            .iter()
            .enumerate()
            .flat_map(|(from, it)| it.iter().map(move |&(to, _)| (from, to)));
        let all = Vec::from_iter(0..names.len());
        let order =
            Adjacency::new(all.len(), &Vec::from_iter(edges)).post_order(&all, &mut |cycle| {
                let Some(&(_, span)) =
                    mentions[cycle[cycle.len() - 1]].iter().find(|it| it.0 == cycle[0])
                else {
                    return;
                };
                let (verb, help) = if cycle.iter().all(|&index| index >= constants) {
                    (
                        "contains",
                        "keep the values in a `Vec` and refer to them by index, or use a host type",
                    )
                } else {
                    ("is defined in terms of", "give one of these constants a value of its own")
                };
                self.report(
                    recursion(span, verb, cycle.iter().map(|&index| names[index].text)).help(help),
                );
            });
        for index in order {
            self.enter_file(names[index].span.file);
            match index.checked_sub(constants).map(TypeItemId::new) {
                Some(id) => self.items.declared[id] = self.declare_type(self.items.types.all[id]),
                None => self.define_constant(ConstantId::new(index)),
            }
        }
    }
}

impl<'a> Mentions<'_, 'a> {
    fn of(mut self, index: usize) -> Vec<(usize, Span)> {
        let items = &self.resolver.items;
        let Some(id) = index.checked_sub(items.constants.all.len()).map(TypeItemId::new) else {
            let constant = items.constants.all[ConstantId::new(index)];
            constant.ty.into_iter().for_each(|ty| self.ty(ty));
            self.expr(constant.value);
            return self.found;
        };
        match &items.types.all[id].members {
            MembersView::Enum(variants) => self.all(variants.iter().filter_map(|it| it.number)),
            MembersView::Struct(fields) => fields.iter().for_each(|field| {
                self.ty(field.ty);
                match &field.bound {
                    Some((BoundView::Range { low, high, .. }, _)) => self.all([*low, *high]),
                    Some((BoundView::Set(members), _)) => self.all(members.iter().copied()),
                    None => {}
                }
            }),
            MembersView::Host(_) => {}
        }
        self.found
    }

    fn type_name(&mut self, Name { text, span }: Name<'a>) {
        let items = &self.resolver.items;
        self.found.extend(
            items.types.peek(text).map(|id| (items.constants.all.len() + id.index(), span)),
        );
    }

    fn ty(&mut self, ty: TypeView<'a>) {
        match ty.form() {
            TypeSpelling::Name(name) => self.type_name(name),
            TypeSpelling::Generic(_, arguments) => arguments.into_iter().for_each(|it| self.ty(it)),
            TypeSpelling::Array(item, length) => {
                self.ty(item);
                self.expr(length);
            }
        }
    }

    fn all(&mut self, exprs: impl IntoIterator<Item = ExprView<'a>>) {
        exprs.into_iter().for_each(|expr| self.expr(expr));
    }

    fn expr(&mut self, expr: ExprView<'a>) {
        match expr.form() {
            ExprForm::Name(name) => self
                .found
                .extend(self.resolver.items.constants.peek(name).map(|id| (id.index(), expr.span))),
            ExprForm::Not(operand) | ExprForm::Negate(operand) | ExprForm::Field(operand, _) => {
                self.expr(operand)
            }
            ExprForm::Cast(operand, target) => {
                self.type_name(target);
                self.expr(operand);
            }
            ExprForm::Binary(_, [a, b])
            | ExprForm::Repeat { value: a, length: b }
            | ExprForm::Index { list: a, index: b } => self.all([a, b]),
            ExprForm::Path(path) => self.type_name(path.segments[0]),
            ExprForm::Call(call) => self.all(call.arguments),
            ExprForm::PathCall(_, items) | ExprForm::Array(items) => self.all(items),
            ExprForm::Method(receiver, call) => {
                self.all(call.arguments.into_iter().chain([receiver]))
            }
            ExprForm::Struct(literal) => {
                self.type_name(literal.name);
                self.all(literal.fields.into_iter().map(|it| it.1).chain(literal.base));
            }
            ExprForm::Integer(..)
            | ExprForm::Float(_)
            | ExprForm::Duration(_)
            | ExprForm::Bool(_)
            | ExprForm::Str(_) => {}
        }
    }
}
