//! A proof that has failed, as a diagnostic.

use super::faults;
use super::ladder::Refutation;
use super::story::{branch_name, cause, lead_up, story};
use crate::diagnostic::{Code, Counterexample, Report, list};
use crate::ir::{Pattern, Program, RuleForm, SafetyRule, VariableId, VertexId};
use crate::model::{
    Bearing, Breach, BreachKind, CallEnd, Finale, Goal, Happening, ModelRun, Question, Survey,
};
use crate::source::Span;
use crate::unknowns::{Loss, LossKind};
use ig_runtime::engine::{Closure, Form, Way};

/// How many of the branches in a deadlock get a label.
const MOST_LABELS: usize = 12;

pub fn code(goal: Goal<'_>) -> Code {
    match goal {
        Goal::Rule { .. } | Goal::Clause { .. } => Code::BrokenRule,
        Goal::Asserts => Code::BrokenAssert,
        Goal::Ring | Goal::Standstill | Goal::LockOrder => Code::Deadlock,
        Goal::Faults | Goal::CertainFaults | Goal::Guarded | Goal::Marks => Code::MayFault,
    }
}

/// The rule or the clause, with which the message ends. It is empty for any other goal.
pub fn subject(program: &Program, goal: Goal<'_>) -> String {
    if let Goal::Clause { callee, clause, .. } = goal {
        return format!(
            "`{} {}`",
            program.robot.callees[callee].name,
            program.tidy(clause.test.span)
        );
    }
    if let Goal::Rule { rule, .. } = goal {
        format!("`{}`", program.tidy(rule.span))
    } else {
        String::new()
    }
}

struct Wording<'a> {
    survey: &'a Survey<'a>,
    run: &'a ModelRun,
}

pub fn report(
    survey: &Survey<'_>,
    question: &Question<'_>,
    refutation: &Refutation,
    context: &[String],
) -> Report {
    let (program, graph, goal) = (survey.program, survey.graph, question.goal);
    let breach = refutation.run.as_ref().and_then(|run| Some((run, &run.breach.as_ref()?.0)));
    let at = breach.map_or(question.focus[0], |(run, breach)| place(run, breach));
    let span = graph.vertices[at].span();
    let (name, subject) = (
        &graph.name,
        if code(goal) == Code::BrokenAssert {
            format!("`{}`", program.tidy(span))
        } else {
            subject(program, goal)
        },
    );
    let message = match (code(goal), refutation.is_real) {
        (Code::Deadlock, true) => format!("`{name}` can deadlock"),
        (Code::Deadlock, false) => format!("could not prove that `{name}` never deadlocks"),
        (Code::MayFault, true) => format!("`{name}` can fault"),
        (Code::MayFault, false) => format!("could not prove that `{name}` never faults"),
        (_, true) => format!("`{name}` breaks {subject}"),
        (_, false) => format!("could not prove that `{name}` keeps {subject}"),
    };
    let mut report = Report::new(code(goal), span, message);
    if let Goal::Rule { rule, .. } = goal {
        report = report.related(rule.span, "the rule");
    } else if let Goal::Clause { clause, .. } = goal {
        report = report.related(clause.test.span, "the rule");
    }
    if let Some((run, breach)) = breach {
        report =
            Wording { survey, run }.explain(report, goal, breach, refutation.symbolic.as_ref());
        report.run = Some(counterexample(survey, run, refutation, context).into());
    }
    if refutation.is_real { report } else { explain_doubt(report, survey, refutation) }
}

pub fn counterexample(
    survey: &Survey<'_>,
    run: &ModelRun,
    refutation: &Refutation,
    context: &[String],
) -> Counterexample {
    let is_fault = run.breach.as_ref().is_some_and(|it| matches!(it.0.kind, BreachKind::Fault(..)));
    let is_deadlock = run
        .breach
        .as_ref()
        .is_some_and(|it| matches!(it.0.kind, BreachKind::Ring(_) | BreachKind::Standstill(_)));
    let verb = if is_fault {
        "faults"
    } else if is_deadlock {
        "deadlocks"
    } else {
        "breaks it"
    };
    let title = match (refutation.is_real, refutation.is_shortest) {
        (true, true) => format!("a shortest run that {verb}"),
        (true, false) => format!("a run that {verb}"),
        (false, _) => "a run that the check could not rule out".into(),
    };
    let script = || {
        context.iter().cloned().chain(run.script(survey)).chain(["--ignore-rules".into()]).collect()
    };
    Counterexample {
        title,
        events: story(survey, run),
        graph: survey.graph.span,
        script: refutation.is_real.then(script),
    }
}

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

/// Says where the check lost track, and what would help.
fn explain_doubt(mut report: Report, survey: &Survey<'_>, refutation: &Refutation) -> Report {
    let name = |variable: VariableId| format!("`{}`", survey.program.variables[variable].name);
    let loss = refutation.run.as_ref().and_then(|run| run.loss);
    // A closer look would have followed that variable or that branch.
    let is_for_budget =
        matches!(loss, Some(Loss { kind: LossKind::Ignored(_) | LossKind::OtherBranch, .. }))
            && refutation.exhausted.is_some();
    if is_for_budget {
        report = report.note("the run may be impossible: it comes from a coarse look, which leaves out variables and branches");
    } else if let Some(Loss { vertex, kind }) = loss {
        let (what, remedy) = match kind {
            LossKind::Widened(variable) => (
                format!(
                    "{}, which keeps changing in a loop",
                    variable.map_or("a number".into(), name)
                ),
                "of such a number it knows only the range, and how far it is from others: give the loop a constant bound, or keep what matters in a `bool`",
            ),
            LossKind::Ignored(variable) => (
                name(variable),
                "it took that to have any value: set it in fewer branches, or keep what matters in a `bool` of this branch",
            ),
            LossKind::Computed => (
                "a value that is computed from an unknown one".into(),
                "of such a value it knows only the range: keep the answer of the test in a `bool`, and use that each time",
            ),
            LossKind::OtherBranch => (
                "the other branches".into(),
                "it took them to end or to wait in any way: catch their failures within them",
            ),
        };
        report = report
            .related(
                survey.graph.vertices[vertex].span(),
                format!("here the check lost track of {what}"),
            )
            .note(format!(
                "the run may be impossible, since the check lost track of {what}; {remedy}"
            ));
    } else if refutation.run.is_some() {
        report = report.note(if survey.program.is_scheduled {
            "no script was found for this run: a proof relies neither on durations nor on the order of turns, so make the order certain with a `lock`, a `finally` or a sequence"
        } else {
            "no values were found for this run, and it may be impossible: keep the answer of a test in a `bool`, and use that each time"
        });
    }
    let Some(budget) = refutation.exhausted else { return report };
    let advice = format!("`#![prove(budget = {})]` gives it more", budget * 10);
    match report.help {
        Some(_) => {
            report.note(format!("a closer look ran out of its budget of {budget} states; {advice}"))
        }
        None => report.note(format!("the check ran out of its budget of {budget} states")).help(
            format!("{advice}; or have fewer branches make these calls and set these variables"),
        ),
    }
}

impl Wording<'_> {
    fn span(&self, at: VertexId) -> Span {
        self.survey.graph.vertices[at].span()
    }

    fn explain(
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
        let in_finally =
            format!("put {b} in a `finally` around {a}: `try {{ … }} finally {{ … }}`");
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
