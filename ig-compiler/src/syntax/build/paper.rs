//! The paper form.

use super::{Builder, Pair, Parsed, Parts, Rule};
use crate::diagnostic::{Code, Report};
use crate::syntax::tree::{Body, Call, Content, Target, Vertex};

impl Builder<'_> {
    pub(super) fn program(&self, pair: Pair<'_>) -> Parsed<Body> {
        let vertices = pair.into_inner().filter(|pair| pair.as_rule() == Rule::vertex);
        Ok(Body::Paper(vertices.map(|pair| self.vertex(pair)).collect::<Parsed<_>>()?))
    }

    fn vertex(&self, pair: Pair<'_>) -> Parsed<Vertex> {
        let span = self.span(&pair);
        let mut parts = Parts::of(pair);
        let index = self.index(&parts.take())?;
        let content = parts.take();
        let rule = content.as_rule();
        let (mut calls, mut targets) = ([None, None], [None, None]);
        for part in content.into_inner() {
            match part.as_rule() {
                Rule::paper_call => {
                    calls[usize::from(calls[0].is_some())] = Some(self.paper_call(part)?)
                }
                Rule::index => {
                    targets[usize::from(targets[0].is_some())] = Some(self.index(&part)?)
                }
                _ => {}
            }
        }
        let content = match (rule, calls) {
            (Rule::act, [Some(action), until]) => Content::Do { action, until },
            (_, [Some(condition), _]) => Content::If(condition),
            (Rule::jump, _) => Content::Goto,
            _ => Content::End,
        };
        Ok(Vertex { index, span, content, targets })
    }

    fn paper_call(&self, pair: Pair<'_>) -> Parsed<Call> {
        let span = self.span(&pair);
        let mut parts = Parts::of(pair);
        let name = self.name(&parts.take());
        let mut arguments = Vec::with_capacity(parts.0.len());
        for argument in parts.0 {
            arguments.push(self.atom(&argument)?);
        }
        Ok(Call { name, arguments, span })
    }

    fn index(&self, pair: &Pair<'_>) -> Parsed<Target> {
        let span = self.span(pair);
        let index =
            self.text[span.range()].parse().map_err(|_| {
                Report::new(Code::OutOfRange, span, "this index does not fit an `i64`")
                    .help(format!("an index is between {} and {}", i64::MIN, i64::MAX))
            })?;
        Ok(Target { index, span })
    }
}
