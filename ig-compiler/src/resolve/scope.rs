//! The variables that are in scope within a graph or subgraph.

use super::typed::LocalId;
use super::{Resolver, defined_twice, items::Slot, items::unused};
use crate::ir::{Type, Variable};
use crate::source::Span;
use crate::syntax::tree::{Expr, ExprKind, Name};
use std::collections::HashMap;

#[derive(Default)]
pub struct Scope<'a> {
    /// Innermost last.
    bindings: Vec<Binding<'a>>,
    positions: HashMap<&'a str, usize>,
    /// Where each name was last declared, for help once its block has ended.
    pub ended: HashMap<&'a str, Span>,
    /// How many loops are around the statement.
    pub loops: usize,
    /// The subgraphs that the routine has called so far.
    pub calls: Vec<(super::typed::SubgraphId, Span)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Variable,
    Parameter,
    Index,
}

pub struct Binding<'a> {
    pub name: &'a Name,
    pub variable: LocalId,
    /// `None` after an error in its declaration.
    pub ty: Option<Type>,
    pub role: Role,
    pub is_read: bool,
    /// Its first value, if that is an integer literal.
    pub integer: Option<Span>,
    /// Whether an error has already said that this integer should be an `f64`.
    pub is_meant_as_float: bool,
    /// The position of a binding that this one wrongly shadows.
    shadowed: Option<usize>,
}

impl Role {
    pub fn as_str(self) -> &'static str {
        ["variable", "parameter", "loop index"][self as usize]
    }
}

impl<'a> Scope<'a> {
    pub fn find(&mut self, name: &str) -> Option<&mut Binding<'a>> {
        self.positions.get(name).map(|&position| &mut self.bindings[position])
    }

    pub fn is_meant_as_float(&mut self, expr: &Expr) -> bool {
        let ExprKind::Name(name) = &expr.kind else { return false };
        self.find(name).is_some_and(|binding| binding.is_meant_as_float)
    }

    pub fn has(&self, name: &str) -> bool {
        !self.bindings.is_empty() && self.positions.contains_key(name)
    }

    pub fn names(&self) -> impl Iterator<Item = &'a str> + '_ {
        self.bindings.iter().map(|binding| binding.name.text.as_str())
    }
}

impl<'a> Resolver<'a> {
    pub(super) fn new_variable(&mut self, name: &Name, ty: Option<Type>) -> LocalId {
        self.locals.push(Variable { name: name.text.clone(), ty: ty.unwrap_or(Type::Int) })
    }

    pub(super) fn declare(&mut self, name: &'a Name, ty: Option<Type>, role: Role) -> LocalId {
        let variable = self.new_variable(name, ty);
        self.bind(name, (variable, ty), role);
        variable
    }

    pub(super) fn bind(&mut self, name: &'a Name, (variable, ty): Slot, role: Role) {
        if name.text == "_" {
            return;
        }
        let shadowed = self.scope.positions.insert(&name.text, self.scope.bindings.len());
        let constant = self
            .items
            .constants
            .peek(&name.text)
            .map(|index| self.items.constants.all[index].name.span);
        if let Some(first) =
            shadowed.map(|position| self.scope.bindings[position].name.span).or(constant)
        {
            let report = defined_twice(&name.text, name.span, first).note("there is no shadowing");
            let can_assign = role == Role::Variable && shadowed.is_some();
            self.report(report.maybe_help(
                can_assign.then(|| format!("rename it, or assign with `{} = …;`", name.text)),
            ));
        }
        self.scope.bindings.push(Binding {
            name,
            variable,
            ty,
            role,
            is_read: false,
            integer: None,
            is_meant_as_float: false,
            shadowed,
        });
    }

    /// Runs `inside`, and then ends the variables that it declared.
    pub(super) fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.bindings.len();
        let result = inside(self);
        for binding in self.scope.bindings.drain(outer..).rev() {
            let name = binding.name;
            match binding.shadowed {
                Some(position) => self.scope.positions.insert(&name.text, position),
                None => self.scope.positions.remove(name.text.as_str()),
            };
            self.scope.ended.insert(&name.text, name.span);
            if !binding.is_read && !self.units[name.span.file].tree.graphs.is_empty() {
                self.reports.extend(unused(binding.role.as_str(), name));
            }
        }
        result
    }
}
