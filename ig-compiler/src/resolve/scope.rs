//! The variables that are in scope within a graph or subgraph.

use super::doubts::Doubts;
use super::sharing::{OpenBranches, Uses};
use super::typed::{LocalId, SubgraphId};
use crate::diagnostic::Report;
use crate::ir::{Scalar, Type};
use crate::source::Span;
use crate::syntax::view::{ExprForm, ExprView, Name};
use std::collections::HashMap;

#[derive(Default)]
pub struct LexicalScope<'a> {
    /// Innermost last.
    bindings: Vec<Binding<'a>>,
    positions: HashMap<&'a str, usize>,
    /// Where each name was last declared, for help once its block has ended.
    pub ended: HashMap<&'a str, Span>,
    pub doubts: Doubts<'a>,
    /// How many loops are around the statement, within the innermost `finally` if there is one.
    pub loops: usize,
    /// Within a `finally`: how many loops are around that.
    pub loops_outside_finally: Option<usize>,
    /// How many blocks are, and how many `else if let … = call …`.
    pub blocks: usize,
    pub chained_calls: usize,
    /// For each `else` of a `try` around it: the local for `fail;`, once that is used.
    pub rescues: Vec<Option<LocalId>>,
    pub is_graph: bool,
    /// Within an `assert` or a contract: its name. Only those can see the robot's `state`.
    pub for_proofs: Option<&'static str>,
    /// The type of the routine's result, if it has one. The inner `None` stands for an error.
    pub result: Option<Option<Type>>,
    /// See [`Routine::public_variables`](super::typed::Routine).
    pub public_variables: Vec<(LocalId, Vec<String>, Option<Scalar>)>,
    /// How many `parallel for` are around the statement.
    pub copies: usize,
    pub branches: OpenBranches,
    pub first_concurrency: Option<Span>,
    /// The subgraphs that the routine has called so far.
    pub calls: Vec<(SubgraphId, Span)>,
    /// Whether any part of the routine so far could not be resolved.
    pub has_errors: bool,
    /// See `RoutineView::is_misnested`. Errors that depend on the nesting are then not reported.
    pub is_misnested: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LocalKind {
    Variable,
    Parameter,
    Index,
    /// A name in a pattern, in an arm of a `try`, or for the item of a list.
    Binding,
}

pub struct Binding<'a> {
    pub name: Name<'a>,
    pub local: LocalId,
    /// `None` after an error in its declaration.
    pub ty: Option<Type>,
    pub role: LocalKind,
    pub is_read: bool,
    pub uses: Uses,
    pub assignments: usize,
    /// The value of the index of a `parallel for`.
    pub constant: Option<i64>,
    /// Its first value, if that is an integer literal.
    pub integer: Option<Span>,
    /// Whether an error has already said that this integer should be an `f64`.
    pub is_meant_as_float: bool,
    /// The position of a binding that this one wrongly shadows.
    shadowed: Option<usize>,
}

impl LocalKind {
    pub fn as_str(self) -> &'static str {
        ["variable", "parameter", "loop index", "binding"][self as usize]
    }
}

impl<'a> LexicalScope<'a> {
    pub fn new(is_misnested: bool) -> Self {
        Self { is_misnested, ..Self::default() }
    }

    pub fn len(&self) -> usize {
        self.bindings.len()
    }

    /// Adds a binding. Returns the place of an earlier one with the same name.
    pub fn bind(
        &mut self,
        name: Name<'a>,
        local: LocalId,
        ty: Option<Type>,
        role: LocalKind,
    ) -> Option<Span> {
        let shadowed = self.positions.insert(name.text, self.bindings.len());
        self.bindings.push(Binding {
            name,
            local,
            ty,
            role,
            is_read: false,
            uses: Uses::default(),
            assignments: 0,
            constant: None,
            integer: None,
            is_meant_as_float: false,
            shadowed,
        });
        shadowed.map(|position| self.bindings[position].name.span)
    }

    /// Removes and returns the newest binding, if there are more than `kept`.
    pub fn end_one_after(&mut self, kept: usize) -> Option<Binding<'a>> {
        let binding = (self.bindings.len() > kept).then(|| self.bindings.pop())??;
        match binding.shadowed {
            Some(position) => self.positions.insert(binding.name.text, position),
            None => self.positions.remove(binding.name.text),
        };
        self.ended.insert(binding.name.text, binding.name.span);
        Some(binding)
    }

    pub fn find(&mut self, name: &str) -> Option<&mut Binding<'a>> {
        self.positions.get(name).map(|&position| &mut self.bindings[position])
    }

    /// Notes a read or an assignment, and reports one that collides with another branch's.
    pub fn note_use(&mut self, name: &str, span: Span, assigns: bool) -> Option<Report> {
        let position = (self.branches.depth() > 0).then(|| self.positions.get(name))??;
        let binding = &mut self.bindings[*position];
        self.branches
            .note(&mut binding.uses, binding.name, span, assigns)
            .filter(|_| !self.is_misnested)
    }

    pub fn is_meant_as_float(&mut self, expr: ExprView<'_>) -> bool {
        let Some(ExprForm::Name(name)) = expr.simple_form() else { return false };
        self.find(name).is_some_and(|binding| binding.is_meant_as_float)
    }

    pub fn has(&self, name: &str) -> bool {
        !self.bindings.is_empty() && self.positions.contains_key(name)
    }

    pub fn names(&self) -> impl Iterator<Item = &'a str> + '_ {
        self.bindings.iter().map(|binding| binding.name.text)
    }
}
