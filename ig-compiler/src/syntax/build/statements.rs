//! The statements of the structured form.

use super::{Builder, Pair, Parsed, Parts, Rule};
use crate::source::Span;
use crate::syntax::tree::{Arm, Block, Statement, StatementKind as Kind};

impl Builder<'_> {
    pub(super) fn block(&self, pair: Pair<'_>) -> Parsed<Block> {
        let span = self.span(&pair);
        let mut statements = Vec::new();
        for statement in pair.into_inner() {
            let pair = Parts::of(statement).take();
            let head = self.head(&pair);
            let kind =
                if pair.as_str().ends_with(';') { self.simple(pair) } else { self.compound(pair) }?;
            statements.push(Statement { kind, head });
        }
        Ok(Block { statements, span })
    }

    /// The span of everything before the first block.
    fn head(&self, pair: &Pair<'_>) -> Span {
        let mut parts =
            pair.clone().into_inner().take_while(|part| part.as_rule() != Rule::block).peekable();
        match parts.next_if(|part| part.as_rule() == Rule::arm) {
            Some(arm) => self.head(&arm),
            None => parts.fold(self.span(pair), |head, part| head.to(self.span(&part))),
        }
    }

    fn simple(&self, pair: Pair<'_>) -> Parsed<Kind> {
        let rule = pair.as_rule();
        let mut parts = Parts::of(pair);
        let first = parts.take();
        Ok(match (rule, first.as_rule()) {
            (Rule::assignment, _) => {
                Kind::Assign(self.name(&first), self.expression(parts.take())?)
            }
            (Rule::declaration, _) => {
                Kind::Var(self.value_name(&parts.take())?, self.expression(parts.take())?)
            }
            (Rule::perform, _) => Kind::Do {
                action: self.call(parts.take())?,
                until: parts
                    .after(Rule::keyword_until)
                    .map(|test| self.expression(test))
                    .transpose()?,
            },
            (Rule::wait, _) => Kind::Wait(self.expression(parts.take())?),
            (Rule::subgraph_call, _) => Kind::Call(self.call(parts.take())?),
            (Rule::fail, _) => Kind::Fail(self.expression(parts.take())?),
            (_, Rule::keyword_break) => Kind::Break,
            (_, Rule::keyword_continue) => Kind::Continue,
            (_, Rule::keyword_return) => Kind::Return,
            _ => Kind::Skip,
        })
    }

    fn compound(&self, pair: Pair<'_>) -> Parsed<Kind> {
        let rule = pair.as_rule();
        if rule == Rule::conditional {
            return self.conditional(pair);
        }
        let mut parts = Parts::after_keyword(pair);
        Ok(match rule {
            Rule::while_loop => {
                Kind::While(self.expression(parts.take())?, self.block(parts.take())?)
            }
            Rule::retry => Kind::Retry(self.expression(parts.take())?, self.block(parts.take())?),
            Rule::endless_loop => Kind::Loop(self.block(parts.take())?),
            Rule::attempt => {
                let (body, _, otherwise) = (parts.take(), parts.take(), parts.take());
                Kind::Try(self.block(body)?, self.block(otherwise)?)
            }
            _ => {
                let (index, _, from, _, to) =
                    (parts.take(), parts.take(), parts.take(), parts.take(), parts.take());
                let (index, from, to) =
                    (self.value_name(&index)?, self.expression(from)?, self.expression(to)?);
                Kind::For { index, from, to, body: self.block(parts.take())? }
            }
        })
    }

    fn conditional(&self, pair: Pair<'_>) -> Parsed<Kind> {
        let (mut arms, mut otherwise) = (Vec::new(), None);
        for part in pair.into_inner() {
            match part.as_rule() {
                Rule::arm => {
                    let head = self.head(&part);
                    let mut parts = Parts::after_keyword(part);
                    arms.push(Arm {
                        head,
                        test: self.expression(parts.take())?,
                        body: self.block(parts.take())?,
                    });
                }
                Rule::block => otherwise = Some(self.block(part)?),
                _ => {}
            }
        }
        Ok(Kind::If { arms, otherwise })
    }
}
