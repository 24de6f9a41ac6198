//! `robot` blocks, merged into one robot.

use super::items::defined_twice;
use super::resolver::Resolver;
use super::typed::TypedExpr;
use crate::diagnostic::{Code, Report};
use crate::ir::{CallKind, Callee, Parameter, Type};
use crate::names;
use crate::source::Span;
use crate::syntax::view::{DeclarationView, Name, ParameterView};
use std::collections::HashMap;

impl<'a> Resolver<'a> {
    pub(super) fn robot(&mut self) {
        let (supplied, others): (Vec<_>, Vec<_>) =
            self.units.iter().partition(|unit| unit.is_supplied);
        let blocks: Vec<_> = supplied
            .into_iter()
            .chain(others)
            .flat_map(|unit| self.files[unit.file].robots.iter().map(move |block| (unit, block)))
            .collect();
        let mut named: Option<Name<'a>> = None;
        let mut first_declared = HashMap::new();
        for &(unit, block) in &blocks {
            self.enter_file(unit.file);
            if let Some(name) = block.name {
                let first = *named.get_or_insert(name);
                if first.text != name.text {
                    let report = Report::new(
                        Code::NameClash,
                        name.span,
                        format!("the robot is named both `{}` and `{}`", first.text, name.text),
                    );
                    self.report(
                        report
                            .related(first.span, "first named here")
                            .help("`robot` blocks merge: give them one name, or name only one"),
                    );
                }
            }
            if !self.robot.docs.ends_with(&block.docs) {
                self.robot.docs.extend(block.docs.iter().cloned());
            }
            for &(span, every) in &block.clocks {
                self.clock(span, every, self.sealed && !unit.is_supplied);
            }
            for declaration in &block.declarations {
                let first =
                    *first_declared.entry(declaration.name.text).or_insert(declaration.name.span);
                self.merge(declaration, first, self.sealed && !unit.is_supplied);
            }
        }
        self.robot.name = named.map_or(names::DEFAULT_TRAIT.into(), |name| names::robot(name.text));
        for &(unit, block) in &blocks {
            self.enter_file(unit.file);
            block.states.iter().for_each(|it| self.state(it, self.sealed && !unit.is_supplied));
        }
        for (unit, block) in blocks {
            self.enter_file(unit.file);
            block.declarations.iter().for_each(|declaration| self.contract(declaration));
            block.rules.iter().for_each(|rule| self.rule(rule));
        }
    }

    /// Adds a declaration. Another file may repeat one, if it says exactly the same.
    fn merge(&mut self, declaration: &DeclarationView<'a>, first: Span, is_from_sealed_plan: bool) {
        let Name { text: name, span } = declaration.name;
        let callee = self.declaration(declaration);
        if first == span {
            if is_from_sealed_plan {
                let report = Report::new(
                    Code::UnknownName,
                    span,
                    format!("the robot has no {} `{name}`", declaration.kind.as_str()),
                );
                self.report(report.help("a plan cannot add to its robot: remove this declaration"));
            }
            let callee = callee.filter(|_| !is_from_sealed_plan);
            self.callees.insert(name, callee.as_ref().map(|_| self.robot.callees.next_id()));
            callee.into_iter().for_each(|callee| _ = self.robot.callees.push(callee));
            return self.check_defaults(declaration);
        }
        let (Some(callee), Some(&Some(earlier))) = (callee, self.callees.get(name)) else {
            return;
        };
        let earlier = self.robot.callees[earlier].declaration(&self.catalog);
        if first.file == span.file {
            self.report(defined_twice(name, span, first));
        } else if callee.declaration(&self.catalog) != earlier {
            self.report(
                defined_twice(name, span, first)
                    .help(format!("remove this one, or repeat the first exactly: `{earlier}`")),
            );
        } else {
            return;
        }
        self.callees.insert(name, None);
    }

    fn declaration(&mut self, declaration: &DeclarationView<'a>) -> Option<Callee> {
        let DeclarationView { kind, name, docs, .. } = declaration;
        let mut taken = HashMap::new();
        let mut optional = None;
        for ParameterView { name, default, .. } in &declaration.parameters {
            let snake = names::snake(name.text);
            if let Some((text, first)) = taken.insert(snake.clone(), (name.text, name.span)) {
                let mut report = defined_twice(text, name.span, first);
                if text != name.text {
                    report.message =
                        format!("`{text}` and `{}` are both `{snake}` in Rust", name.text);
                }
                self.report(report);
            }
            if let (Some(earlier), None) =
                (std::mem::replace(&mut optional, default.as_ref()), default)
            {
                let report = Report::new(
                    Code::Misplaced,
                    earlier.span,
                    "only trailing parameters may have defaults",
                );
                self.report(
                    report.help(format!("give `{}` a default too, or move it forward", name.text)),
                );
            }
        }
        let parameters: Vec<_> =
            declaration.parameters.iter().map(|parameter| self.parameter(parameter)).collect();
        let (result, result_bound) = match (&declaration.result, kind) {
            (Some(result), _) => {
                let ty = self.outside_type(
                    result.ty,
                    &format!("{} cannot return `str`", kind.with_article()),
                )?;
                (Some(ty), self.bound(result.bound.as_ref(), ty)?)
            }
            (None, CallKind::Action) => (None, None),
            (None, _) => (Some(Type::Bool), None),
        };
        let parameters = parameters.into_iter().collect::<Option<_>>()?;
        Some(Callee {
            name: name.text.into(),
            kind: *kind,
            parameters,
            result,
            result_bound,
            is_shared: declaration.is_shared,
            is_once: declaration.is_once,
            docs: docs.clone(),
            span: name.span,
            contract: None,
        })
    }

    fn parameter(&mut self, parameter: &ParameterView<'a>) -> Option<Parameter> {
        let ty = self.ty(parameter.ty)?;
        let bound = self.bound(parameter.bound.as_ref(), ty);
        let default = parameter.default.map(|default| self.constant_argument(default, ty));
        let default = default.map_or(Some(None), |value| value.map(Some))?;
        Some(Parameter { name: parameter.name.text.into(), ty, bound: bound?, default })
    }

    fn check_defaults(&mut self, declaration: &DeclarationView<'a>) {
        let Some(&Some(callee)) = self.callees.get(declaration.name.text) else { return };
        for (index, parameter) in declaration.parameters.iter().enumerate() {
            if let (Some(default), Some(value)) =
                (&parameter.default, self.robot.callees[callee].parameters[index].default)
            {
                self.admit(callee, index, TypedExpr::Literal(value), default.span);
            }
        }
    }
}
