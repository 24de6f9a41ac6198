//! Options, `robot` blocks, constants, and the heads of graphs.

use super::{Builder, Pair, Parsed, Parts, Rule};
use crate::diagnostic::{Code, Report};
use crate::source::Span;
use crate::syntax::tree::{
    self, Body, Bound, CallKind, Name, Parameter, Pattern, Routine, RuleForm,
};
use pest::iterators::Pairs;

impl Builder<'_> {
    pub fn source(&self, pairs: Pairs<'_, Rule>) -> Parsed<tree::Source> {
        let mut source = tree::Source::default();
        for pair in pairs {
            match pair.as_rule() {
                Rule::option => source.settings.push(self.setting(pair)),
                Rule::item => self.item(Parts::of(pair).take(), &mut source)?,
                Rule::program => {
                    let start = pair.as_span().start();
                    let name =
                        Name { text: String::new(), span: Span::new(self.file, start..start + 1) };
                    source.graphs.push(Routine {
                        name,
                        docs: self.docs(&pair),
                        parameters: Vec::new(),
                        body: self.program(pair)?,
                    });
                }
                _ => {}
            }
        }
        Ok(source)
    }

    fn setting(&self, pair: Pair<'_>) -> tree::Setting {
        let mut parts = Parts::of(pair);
        let name = self.name(&parts.take());
        let path =
            |pair: Pair<'_>| Name { text: pair.as_str().replace(' ', ""), span: self.span(&pair) };
        tree::Setting { name, arguments: parts.0.map(path).collect() }
    }

    fn item(&self, pair: Pair<'_>, source: &mut tree::Source) -> Parsed<()> {
        let (rule, docs) = (pair.as_rule(), self.docs(&pair));
        let mut parts = Parts::after_keyword(pair);
        match rule {
            Rule::import => source.imports.push(self.string(&parts.take())?),
            Rule::robot => source.robots.push(self.robot(parts, docs)?),
            Rule::constant => {
                let name = self.value_name(&parts.take())?;
                source
                    .constants
                    .push(tree::Constant { name, value: self.expression(parts.take())? });
            }
            Rule::subgraph => source.subgraphs.push(self.routine(parts, docs)?),
            _ => source.graphs.push(self.routine(parts, docs)?),
        }
        Ok(())
    }

    fn routine(&self, mut parts: Parts<'_>, docs: Vec<String>) -> Parsed<Routine> {
        let name = self.unreserved(&parts.take())?;
        let parameters =
            parts.optional(Rule::parameters).into_iter().flat_map(Pair::into_inner).map(|pair| {
                self.value_name(&Parts::of(pair.clone()).take())?;
                let parameter = self.parameter(pair)?;
                let extra = parameter
                    .bound
                    .as_ref()
                    .map(|bound| bound.1)
                    .or(parameter.default.as_ref().map(|default| default.span));
                extra.map_or(Ok(parameter), |span| {
                    let report = Report::new(
                        Code::Syntax,
                        span,
                        "only a robot's parameters have ranges, sets and defaults",
                    );
                    Err(report.help("keep just the name and the type").into())
                })
            });
        let parameters = parameters.collect::<Parsed<_>>()?;
        let body = parts.take();
        let body = if body.as_rule() == Rule::program {
            self.program(body)?
        } else {
            Body::Structured(self.block(body)?)
        };
        Ok(Routine { name, docs, parameters, body })
    }

    fn robot(&self, mut parts: Parts<'_>, docs: Vec<String>) -> Parsed<tree::Robot> {
        let name = parts.optional(Rule::name).map(|name| self.name(&name));
        let mut robot = tree::Robot { name, docs, declarations: Vec::new(), rules: Vec::new() };
        for member in parts.0.flat_map(Pair::into_inner) {
            let kind = match member.as_rule() {
                Rule::action => CallKind::Action,
                Rule::condition => CallKind::Condition,
                Rule::sensor => CallKind::Sensor,
                _ => {
                    robot.rules.push(self.rule(member)?);
                    continue;
                }
            };
            let docs = self.docs(&member);
            let mut parts = Parts::after_keyword(member);
            let name = self.name(&parts.take());
            let parameters = parts
                .take()
                .into_inner()
                .map(|pair| self.parameter(pair))
                .collect::<Parsed<_>>()?;
            let result = parts.optional(Rule::type_name).map(|name| self.name(&name));
            robot.declarations.push(tree::Declaration { kind, name, docs, parameters, result });
        }
        Ok(robot)
    }

    fn parameter(&self, pair: Pair<'_>) -> Parsed<Parameter> {
        let mut parts = Parts::of(pair);
        let (name, type_name) = (self.name(&parts.take()), self.name(&parts.take()));
        let bound = parts.after(Rule::keyword_in).map(|bound| self.bound(bound)).transpose()?;
        let default =
            parts.optional(Rule::expression).map(|default| self.expression(default)).transpose()?;
        Ok(Parameter { name, type_name, bound, default })
    }

    fn bound(&self, pair: Pair<'_>) -> Parsed<(Bound, Span)> {
        let (rule, span) = (pair.as_rule(), self.span(&pair));
        let mut parts = Parts::of(pair);
        if rule == Rule::set {
            return Ok((
                Bound::Set(parts.0.map(|pair| self.expression(pair)).collect::<Parsed<_>>()?),
                span,
            ));
        }
        let low = self.expression(parts.take())?;
        let inclusive = parts.take().as_rule() == Rule::through;
        Ok((Bound::Range { low, inclusive, high: self.expression(parts.take())? }, span))
    }

    fn rule(&self, pair: Pair<'_>) -> Parsed<tree::Rule> {
        let whole = self.span(&pair);
        let form = Parts::after_keyword(pair).take();
        let span = whole.to(self.span(&form));
        let kind = match form.as_rule() {
            Rule::never => RuleForm::Never,
            Rule::after => RuleForm::After,
            _ => RuleForm::Requires,
        };
        let mut patterns: [Vec<Pattern>; 3] = Default::default();
        for (slot, pair) in patterns
            .iter_mut()
            .zip(form.into_inner().filter(|pair| pair.as_rule() == Rule::patterns))
        {
            *slot = pair.into_inner().map(|pair| self.pattern(pair)).collect::<Parsed<_>>()?;
        }
        Ok(tree::Rule { kind, span, patterns })
    }

    fn pattern(&self, pair: Pair<'_>) -> Parsed<Pattern> {
        let span = self.span(&pair);
        let mut parts = Parts::of(pair);
        let negated = parts.optional(Rule::not).is_some();
        let name = self.name(&parts.take());
        let arguments = parts
            .0
            .next()
            .map(|list| list.into_inner().map(|pair| self.atom(&pair)).collect())
            .transpose()?;
        Ok(Pattern { negated, name, arguments, span })
    }
}
