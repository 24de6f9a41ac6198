//! The robot's clock, and which sources may use time, branches and cleanup.

use super::resolver::Resolver;
use super::typed::{Routine, SubgraphId};
use crate::diagnostic::{Code, Report};
use crate::ids::IdVec;
use crate::ir::{Options, Scalar, Type};
use crate::source::Span;
use crate::syntax::view::ExprView;

/// How often a `wait` or a `guard` asks, if the clock does not say.
const DEFAULT_POLL: Scalar = Scalar::Duration(10_000_000);

impl<'a> Resolver<'a> {
    /// `clock;` or `clock every …;`. Another `robot` block may repeat it, if it says the same.
    pub(super) fn clock(
        &mut self,
        span: Span,
        every: Option<ExprView<'a>>,
        is_from_sealed_plan: bool,
    ) {
        let poll = every.and_then(|every| match self.constant(every, Type::Duration)? {
            poll if poll.bits() == 0 => {
                let report = Report::new(
                    Code::OutOfRange,
                    every.span,
                    "a machine that asks every `0s` never sleeps",
                );
                self.error(report.help("give it some time, as in `clock every 1ms;`"))
            }
            poll => Some(poll),
        });
        let poll = poll.unwrap_or(DEFAULT_POLL);
        match self.robot.clock {
            Some(first)
                if first != poll || self.clock_span.is_some_and(|it| it.file == span.file) =>
            {
                let help =
                    format!("remove this one; the first asks every {}", self.catalog.show(first));
                let report = Report::new(Code::NameClash, span, "the robot has two clocks");
                self.report(
                    report.related(self.clock_span.unwrap_or(span), "the first").help(help),
                );
            }
            Some(_) => {}
            None if is_from_sealed_plan => self.lacks_clock(span, "the robot has no clock"),
            None => (self.robot.clock, self.clock_span) = (Some(poll), Some(span)),
        }
    }

    /// Notes that the statement at `span` measures time.
    pub(super) fn needs_clock(&mut self, span: Span) {
        if self.inference.is_some() {
            self.robot.clock = Some(DEFAULT_POLL);
        } else if self.robot.clock.is_none() {
            self.lacks_clock(span, "this needs a clock, and the robot has none");
        }
    }

    /// One `clock;` mends every use, so only the first is reported.
    pub(super) fn lacks_clock(&mut self, span: Span, message: &str) {
        if !std::mem::replace(&mut self.has_missed_clock, true) && !self.doubts.covers("clock") {
            self.report(Report::new(Code::UnknownName, span, message).help(if self.sealed {
                "a plan cannot add to its robot: do without time, branches and cleanup"
            } else {
                "add `clock;` to the `robot` block"
            }));
        }
    }

    /// Gives each routine the first use of those that it calls, if it has none of its own, and checks
    /// that the source may have any. Returns [`Program::is_scheduled`](crate::ir::Program).
    pub(super) fn concurrency(
        &mut self,
        options: &Options,
        subgraphs: &mut IdVec<SubgraphId, Routine>,
        call_order: &[SubgraphId],
        graphs: &mut [Routine],
    ) -> bool {
        let first_use = |routine: &Routine, subgraphs: &IdVec<SubgraphId, Routine>| {
            let mut called = routine.calls.iter();
            routine
                .first_concurrency
                .or_else(|| called.find_map(|it| subgraphs[it.0].first_concurrency))
        };
        for &id in call_order {
            subgraphs[id].first_concurrency = first_use(&subgraphs[id], subgraphs);
        }
        graphs.iter_mut().for_each(|graph| graph.first_concurrency = first_use(graph, subgraphs));
        let in_graph = graphs.iter().find_map(|graph| graph.first_concurrency);
        let is_borrowed = self.sealed || options.extern_robot.is_some();
        if is_borrowed && self.clock_span.is_none() {
            // Only a clock shows that a robot from elsewhere has the hooks.
            let option = self.async_span.filter(|_| options.shared && !self.sealed);
            if let Some(span) = in_graph.or(option) {
                let user = if self.sealed { "a plan" } else { "a source with `extern_robot`" };
                self.lacks_clock(
                    span,
                    &format!("{user} can only use this if its robot has `clock;`"),
                );
            }
            return false;
        }
        let mut own = subgraphs.iter().filter(|it| self.units[it.span.file].is_root);
        let mut callees = self.robot.callees.iter();
        let first = in_graph
            .or_else(|| own.find_map(|it| it.first_concurrency))
            .or(self.clock_span)
            .or_else(|| callees.find(|it| it.is_once || it.is_shared).map(|it| it.span));
        if let (Some(first), Some(option)) =
            (first, self.async_span.filter(|_| !options.shared && !self.sealed))
        {
            let report = Report::new(
                Code::Misplaced,
                option,
                "time, branches and cleanup need `#![async(shared)]`",
            )
            .related(first, "because of this")
            .note("two futures cannot share `&mut self`, so the robot's methods will take `&self`");
            let send = if options.send { ", send" } else { "" };
            self.report(report.help(format!("write `#![async(shared{send})]`")));
        }
        first.is_some() || options.shared || self.robot.clock.is_some()
    }
}
