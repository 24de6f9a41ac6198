//! The labels and the help for each kind of breach.

use super::faults;
use super::story::{branch_name, cause, lead_up};
use crate::diagnostic::{Report, list};
use crate::ir::{Pattern, RuleForm, SafetyRule, VariableId, VertexId};
use crate::model::{
    Bearing, Breach, BreachKind, CallEnd, Finale, Goal, Happening, ModelRun, Survey,
};
use crate::source::Span;
use ig_runtime::engine::{Closure, Form, Way};

/// How many of the branches in a deadlock get a label.
const MOST_LABELS: usize = 12;

/// For a run that ends badly, that is where its ending began.
pub fn place(run: &ModelRun, breach: &Breach) -> VertexId {
    let BreachKind::Ending(finale) = breach.kind else { return breach.vertex };
    let began = lead_up(run).iter().rfind(|event| match finale {
        Finale::Terminated => false,
        Finale::Cancelled => matches!(event.what, Happening::HostCancels),
        Finale::Fail | Finale::Fault => matches!(
            event.what,
            Happening::Fails
                | Happening::Faults
                | Happening::Ends(_, CallEnd::Failed | CallEnd::NotStopped)
                | Happening::Decides(_, Closure::Way(Way::Else))
                | Happening::OtherBranchEnds(Closure::Failed)
        ),
    });
    began.map_or(breach.vertex, |event| event.vertex)
}

pub struct Wording<'a> {
    pub survey: &'a Survey<'a>,
    pub run: &'a ModelRun,
}

impl Wording<'_> {
    fn span(&self, at: VertexId) -> Span {
        self.survey.graph.vertices[at].span()
    }

    pub fn explain(
        &self,
        report: Report,
        goal: Goal<'_>,
        breach: &Breach,
        symbolic: Option<&Breach>,
    ) -> Report {
        match (&breach.kind, goal) {
            (_, Goal::Rule { rule, form, .. }) => self.of_rule(report, rule, form, breach),
            (&BreachKind::Clause(Some(changer)), _) if changer != breach.vertex => self
                .with_values(report.label("this can still be open when the test stops holding"))
                .related(self.span(changer), "this changes the state")
                .help("hold one `lock` around both calls, or put them in sequence"),
            (BreachKind::Clause(_), _) => {
                let report = self.with_values(report.label("the test can be false here"));
                let report = report.help(
                    "before this, make the calls that set the state, and test what they answer",
                );
                self.with_cause(report, breach.vertex, "this is the last call to change the state")
            }
            (BreachKind::Ring(ring), _) => {
                let wait = |&(at, lock): &(VertexId, u16)| {
                    (at, format!("waits for `{}`", self.survey.lock_name(at, lock)))
                };
                let help = match ring.len() {
                    1 => "a branch cannot take a lock that is held around it: take it only once",
                    _ => {
                        "take the locks in the same order in every branch, or hold one more `lock` around all of these"
                    }
                };
                let report = self.with_waits(report, &mut ring.iter().map(wait)).help(help);
                report.note("each holds a lock that another waits for; a timer that would end that does not count")
            }
            (BreachKind::Standstill(vertices), _) => {
                let is_lock = |at| self.survey.graph.form_of(at) == Some(Form::Lock);
                let wait = |&at: &VertexId| {
                    (
                        at,
                        if is_lock(at) {
                            "waits for this lock"
                        } else {
                            "waits on variables alone"
                        }
                        .into(),
                    )
                };
                self.with_waits(report, &mut vertices.iter().map(wait))
                    .note("every branch is waiting, so none is left to change a variable")
                    .help("set the variable on every path, in a `finally` if need be, or put a `within` around the `wait`")
            }
            (&BreachKind::Fault(cause, culprit), _) => {
                faults::explain(report, self.survey, breach.vertex, cause, culprit, symbolic)
            }
            (
                BreachKind::Assert
                | BreachKind::Promise(..)
                | BreachKind::Pattern
                | BreachKind::Overlap(_)
                | BreachKind::Ending(_),
                _,
            ) => {
                let is_like_macro = self.survey.program.tidy(report.span).starts_with("assert !(");
                self.with_values(report.label("this can be false")).help(if is_like_macro {
                    "this asserts that the test is false: if Rust's `assert!` was meant, remove the `!`"
                } else if self.run.values.iter().any(|it| self.survey.program.variables[it.0].is_shared) {
                    "another branch can change a shared variable: hold one `lock` from setting it to here, and undo it in a `finally`"
                } else {
                    "test it with an `if` first, or give a range to the parameter or the result that it comes from"
                })
            }
        }
    }

    /// Branches of a `parallel for` wait at the same place in the source.
    fn with_waits(
        &self,
        mut report: Report,
        waits: &mut dyn Iterator<Item = (VertexId, String)>,
    ) -> Report {
        for (at, wait) in waits.take(MOST_LABELS) {
            let (span, text) = (self.span(at), format!("{} {wait}", branch_name(self.survey, at)));
            let label = report.related.iter_mut().find(|it| it.0 == span).map(|it| &mut it.1);
            match label.or((span == report.span).then_some(&mut report.label)) {
                Some(label) if label.is_empty() => *label = text,
                Some(label) if label.ends_with('…') => {}
                Some(label) => {
                    *label +=
                        &if label.contains(';') { "; …".into() } else { format!("; {text}") }
                }
                None => report.related.push((span, text)),
            }
        }
        report
    }

    fn with_values(&self, mut report: Report) -> Report {
        let (program, mut values) = (self.survey.program, Vec::new());
        let show = |variable: VariableId, value| {
            let variable = &program.variables[variable];
            self.run.table.is_known(value).then(|| {
                format!(
                    "`{}` is {}",
                    variable.name,
                    self.run.table.show(value, variable.ty, &program.catalog)
                )
            })
        };
        for shown in self.run.values.iter().filter_map(|&(variable, value)| show(variable, value)) {
            values.extend((!values.contains(&shown)).then_some(shown));
        }
        if self.run.test_faults {
            report.label =
                "the test can overflow, divide by zero or index outside a list here".into();
        }
        if !values.is_empty() {
            report.label += &format!(": {}", list(values, "and"));
        }
        let unknown = Vec::from_iter(
            self.run.states.iter().filter_map(|&((variable, _), value)| show(variable, value)),
        );
        if unknown.is_empty() {
            report
        } else {
            report.note(format!("at the start of this run, {}", list(unknown, "and")))
        }
    }

    /// Adds what has kept the danger from ending, if the run shows that.
    fn with_cause(&self, mut report: Report, at: VertexId, label: &str) -> Report {
        let (events, graph) = (lead_up(self.run), self.survey.graph);
        let cause = cause(self.run);
        let since = &events[cause.unwrap_or(0)..];
        let from = cause.map(|it| events[it].vertex);
        if let Some(from) = from.filter(|&it| {
            self.span(it) != report.span && (self.survey.program.is_scheduled || !label.is_empty())
        }) {
            report = report.related(
                self.span(from),
                if label.is_empty() { "the danger begins here" } else { label },
            );
        }
        let interrupts = |closure| closure == Closure::Way(Way::Else);
        let interruption =
            since.iter().find(|event| match (&event.what, graph.form_of(event.vertex)) {
                (&Happening::Decides(_, closure), form)
                    if interrupts(closure) || form == Some(Form::Race) =>
                {
                    from.is_some_and(|from| graph.forks_around(from).any(|it| it.0 == event.vertex))
                }
                _ => false,
            });
        if let Some(event) = interruption.filter(|it| self.span(it.vertex) != report.span) {
            report = report.related(
                self.span(event.vertex),
                "this can interrupt, and the rest of the block is then skipped",
            );
            report = report.help("undo it in a `finally`, which runs on an interruption too: `try { … } finally { … }`");
        } else if from.is_some_and(|from| graph.parting(from, at).is_some())
            && matches!(
                self.run.breach,
                Some((Breach { kind: BreachKind::Pattern | BreachKind::Clause(_), .. }, _))
            )
        {
            report = report.help("these run in different branches: hold one `lock` around both, or put them in sequence");
        }
        report
    }

    fn of_rule(
        &self,
        report: Report,
        rule: &SafetyRule,
        form: RuleForm,
        breach: &Breach,
    ) -> Report {
        let program = self.survey.program;
        let text = |patterns: &[Pattern]| {
            list(patterns.iter().map(|it| format!("`{}`", program.tidy(it.span))), "or")
        };
        let [a, b, c] = rule.patterns.each_ref().map(|patterns| text(patterns));
        let lane = self.survey.graph.lane_of(place(self.run, breach));
        let in_finally = if self.survey.is_in_finally[lane] {
            format!(
                "this is in a `finally`, and its failure skips the rest of that: put {b} first, with no timeout, or in a `finally` of its own"
            )
        } else {
            format!("put {b} in a `finally` around {a}: `try {{ … }} finally {{ … }}`")
        };
        let (label, help) = match (form, &breach.kind) {
            (_, &BreachKind::Overlap(other)) => {
                return report
                    .label(format!("this can be open at the same time as {b}"))
                    .related(self.span(other), "the other call")
                    .help("hold one `lock` around both, or put them in sequence");
            }
            (RuleForm::Requires, _) if c.is_empty() => (
                format!("this can come before {b}"),
                format!("make sure of {b} on every path to here"),
            ),
            (RuleForm::Requires, _) => (
                format!("this can come with no {b} since the start or the last {c}"),
                format!("make sure of {b} on every path to here"),
            ),
            (RuleForm::Never, _) => (
                format!("this can come after {b}, with no {c} in between"),
                format!("put {c} on every path from {b} to here"),
            ),
            (_, BreachKind::Ending(Finale::Cancelled)) => {
                (format!("the host can cancel here after {a}, and no {b} follows"), in_finally)
            }
            (_, BreachKind::Ending(Finale::Fault)) => {
                (format!("a fault can begin here after {a}, and {b} is never tried"), in_finally)
            }
            (RuleForm::Finally, BreachKind::Ending(Finale::Fail)) => {
                (format!("the graph can fail here after {a}, and {b} is never tried"), in_finally)
            }
            (_, BreachKind::Ending(Finale::Fail)) => (
                format!("the graph can fail here after {a}, with no {b}"),
                format!("put {b} on every path from {a} to the end"),
            ),
            (RuleForm::After | RuleForm::Finally, _) => (
                format!("the graph can end after {a}, with no {b}"),
                format!("put {b} on every path from {a} to the end"),
            ),
        };
        let report = self.with_cause(report.label(label).help(help), breach.vertex, "");
        let events = lead_up(self.run);
        let since = cause(self.run).unwrap_or(0);
        let remedy = (since..events.len()).rfind(|&it| events[it].bearing == Bearing::FailedRemedy);
        let ends = |start| {
            events
                .iter()
                .any(|it| matches!(it.what, Happening::Ends(of, CallEnd::Failed) if of == start))
        };
        let Some((start, (callee, _))) = remedy.and_then(|it| Some((it, self.run.call(it)?)))
        else {
            return report;
        };
        let (span, name) = (self.span(events[start].vertex), &program.robot.callees[callee].name);
        match ends(start) {
            true => report.related(span, "this can fail, and then it does not count").help(format!(
                "when `{name}` fails, repeat it until it works, or leave that uncaught so that the machine stops"
            )),
            false if span == report.span => report,
            false => report.related(span, "this can be cancelled, and then it does not count"),
        }
    }
}
