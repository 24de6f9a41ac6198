//! `if`, `if let` and `match`. Each becomes a chain of tests.

use super::coverage::{Covered, extent};
use super::patterns::{Cases, inside};
use crate::diagnostic::{Code, Report, list};
use crate::ir::{Operator, Type};
use crate::limits::{self, NESTING};
use crate::resolve::resolver::Resolver;
use crate::resolve::typed::{
    Arm, Block, LocalId, MaybeTyped, PatternTest, Statement, StatementKind, TypedExpr, after,
};
use crate::source::Span;
use crate::syntax::view::{
    ArmView, BlockView, CaseView, ExprForm, TestView, ValuePatternView, ValueView,
};

impl<'a> Resolver<'a> {
    pub fn conditional(
        &mut self,
        arms: &[ArmView<'a>],
        otherwise: Option<BlockView<'a>>,
    ) -> StatementKind {
        let is_pointless = |last: &&ArmView<'a>| {
            let acts = matches!(last.test, TestView::Let(_, ValueView::Do(_) | ValueView::Call(_)));
            !acts
                && otherwise.map_or(last.block.is_empty(), |other| other.has_same_code(last.block))
        };
        if let Some(last) = arms.last().filter(is_pointless) {
            let report = Report::new(
                Code::SameBranches,
                last.head,
                "both branches of this `if` are the same",
            );
            self.report(report.help("change one of them, or remove the test"));
        }
        // A `call` in a test has to run between two tests, so the chain goes on in an `else` there.
        let mut chains: Vec<(Block, Vec<Arm>)> = Vec::new();
        // Whether a test so far is a constant, and true.
        let (mut is_decided, outer_calls) = (false, self.scope.chained_calls);
        for &ArmView { head, test, block } in arms {
            let (mut steps, is_first) = (Block::new(), chains.is_empty());
            let arm = self.scoped(|this| {
                let test = match test {
                    TestView::Expr(test) => this.operand(test, is_decided),
                    TestView::Let(pattern, value) => {
                        this.let_test(head, pattern, value, &mut steps)
                    }
                };
                this.scope.chained_calls += usize::from(!is_first && !steps.is_empty());
                let test = this.or_invalid(test);
                Arm {
                    head,
                    block: this.arm(block, is_decided || test.known_answer() == Some(false)),
                    test,
                }
            });
            is_decided |= arm.test.known_answer() == Some(true);
            match chains.last_mut() {
                Some((_, chain)) if steps.is_empty() => chain.push(arm),
                Some(_) if self.scope.chained_calls > NESTING => {
                    self.reports.extend(
                        (self.scope.chained_calls == NESTING + 1)
                            .then(|| limits::too_deep(head, "blocks")),
                    );
                    self.scope.has_errors = true;
                }
                _ => chains.push((steps, vec![arm])),
            }
        }
        let mut rest = otherwise.map(|block| self.arm(block, is_decided)).unwrap_or_default();
        self.scope.chained_calls = outer_calls;
        for (steps, chain) in chains.into_iter().rev() {
            let head = chain[0].head;
            rest =
                vec![Statement { kind: after(steps, StatementKind::If(chain, rest), head), head }];
        }
        rest.pop().map_or(StatementKind::Skip, |it| it.kind)
    }

    fn arm(&mut self, block: BlockView<'a>, is_never_run: bool) -> Block {
        self.maybe_run(is_never_run, |this| this.block(block)).unwrap_or_default()
    }

    /// `let pattern = value`. It declares any name that the pattern binds.
    pub fn let_test(
        &mut self,
        head: Span,
        pattern: ValuePatternView<'a>,
        value: ValueView<'a>,
        steps: &mut Block,
    ) -> Option<TypedExpr> {
        if let ValueView::Expr(expr) = value
            && let ExprForm::Binary(Operator::And, _) = expr.form()
        {
            let report =
                Report::new(Code::Syntax, expr.span, "a `let` cannot be joined to another test");
            self.report(report.help("put a second `if` in the block of the first"));
            self.cases(pattern, None);
            return None;
        }
        let (subject, ty) = self.subject(value, head, steps).unzip();
        let cases = self.cases(pattern, ty);
        let levels = Covered::new(ty?, &self.catalog).levels;
        Some(self.pattern_test(subject?, None, &cases, &levels))
    }

    fn pattern_test(
        &self,
        subject: TypedExpr,
        kept: Option<LocalId>,
        cases: &Cases,
        levels: &[Type],
    ) -> TypedExpr {
        let binding = cases
            .binding
            .map(|(local, depth)| (local, inside(TypedExpr::Placeholder(0), &levels[..depth])));
        TypedExpr::Matches(
            PatternTest { subject, kept, test: self.test_of(&cases.cases, levels), binding }.into(),
        )
    }

    fn subject(&mut self, value: ValueView<'a>, head: Span, steps: &mut Block) -> MaybeTyped {
        let (typed, ty) = self.result(value, None, head, steps)?;
        let catalog = &self.catalog;
        if extent(ty, catalog).is_some() || catalog.is_text(ty) || catalog.inside(ty).is_some() {
            return Some((typed, ty));
        }
        let help = if catalog.fields(ty).is_empty() {
            "compare it in an `if`"
        } else {
            "match on one of its fields"
        };
        let report = Report::new(
            Code::TypeMismatch,
            value.span(),
            format!("{} cannot be matched", catalog.with_article(ty)),
        );
        self.error(
            report.note("patterns take enums, options, integers, `bool`s and strings").help(help),
        )
    }

    /// `match`. Its last arm needs no test, since the arms cover every value.
    pub fn selection(
        &mut self,
        head: Span,
        value: ValueView<'a>,
        views: &[CaseView<'a>],
    ) -> StatementKind {
        let mut steps = Block::new();
        let (subject, ty) = self.subject(value, head, &mut steps).unzip();
        let mut coverage = ty.map(|ty| Covered::new(ty, &self.catalog));
        let mut arms = Vec::from_iter(views.iter().map(|&CaseView { pattern, block }| {
            self.scoped(|this| {
                let cases = this.cases(pattern, ty);
                this.cover(&mut coverage, &cases, pattern.span);
                (pattern.span, cases, this.block(block))
            })
        }));
        let has_errors = arms.iter().any(|it| it.1.has_errors);
        if let Some(coverage) = coverage.as_ref().filter(|_| !has_errors) {
            self.require_exhaustive(coverage, value.span());
        }
        let (Some(subject), Some(Covered { levels, .. }), Some((last_head, last, mut rest))) =
            (subject, coverage, arms.pop())
        else {
            self.scope.has_errors = true;
            return StatementKind::Unparsed;
        };
        // Another branch could change a shared variable between two tests.
        let place =
            subject.as_place().filter(|it| it.1.is_none_or(|local| !self.locals[local].is_shared));
        let is_read_again = arms.len() != 1 || last.binding.is_some();
        let kept = (place.is_none() && is_read_again)
            .then(|| self.new_local("subject", Some(levels[0]), head));
        let again = || {
            place
                .as_ref()
                .and_then(|it| Some(it.0.as_place()?.0))
                .or(kept.map(TypedExpr::Local))
                .unwrap_or(TypedExpr::Invalid)
        };
        if let Some((local, depth)) = last.binding {
            rest.insert(
                0,
                Statement {
                    kind: StatementKind::Declare(local, inside(again(), &levels[..depth])),
                    head: last_head,
                },
            );
        }
        let (mut first, mut chain) = (Some(subject), Vec::new());
        for (span, cases, block) in arms {
            chain.push(match first.take() {
                Some(subject) => Arm {
                    head: head.to(span),
                    test: self.pattern_test(subject, kept, &cases, &levels),
                    block,
                },
                None => Arm {
                    head: span,
                    test: self.pattern_test(again(), None, &cases, &levels),
                    block,
                },
            });
        }
        steps.extend(
            kept.zip(first).map(|(kept, subject)| Statement {
                kind: StatementKind::Hold(kept, subject),
                head,
            }),
        );
        after(steps, StatementKind::If(chain, rest), head)
    }

    fn cover(&mut self, coverage: &mut Option<Covered>, cases: &Cases, span: Span) {
        let Some(coverage) = coverage else { return };
        let new = cases.cases.iter().filter(|&&case| coverage.add(case, &self.catalog)).count();
        if new == 0 && !cases.has_errors {
            let report = Report::new(Code::Unused, span, "this arm never runs")
                .label("the arms before it take all its values");
            self.report(report.help("remove it, or move it before the arm that takes them"));
        }
    }

    fn require_exhaustive(&mut self, coverage: &Covered, span: Span) {
        let missing = coverage.missing(&self.catalog);
        if missing.is_empty() || self.scope.is_misnested {
            return;
        }
        let (message, help) = if missing == ["_"] {
            (
                format!(
                    "this `match` does not cover every `{}`",
                    self.catalog.name(coverage.levels[0])
                ),
                "add the arm `_ => { }`".into(),
            )
        } else {
            let quoted = || missing.iter().map(|it| format!("`{it}`"));
            let arms = if missing.len() == 1 { "an arm" } else { "arms" };
            (
                format!("this `match` does not cover {}", list(quoted(), "or")),
                format!("add {arms} for {}, or end with `_ => {{ }}`", list(quoted(), "and")),
            )
        };
        self.report(Report::new(Code::NonExhaustive, span, message).help(help));
        self.scope.has_errors = true;
    }
}
