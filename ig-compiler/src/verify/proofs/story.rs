//! A run in words: who did what, in order.

use crate::diagnostic::ToldEvent;
use crate::ids::Id;
use crate::ir::{CallKind, VertexId};
use crate::model::{Bearing, BreachKind, CallEnd, Finale, Happening, ModelRun, RunEvent, Survey};
use ig_runtime::engine::{Closure, Form, Way};

/// How many events are shown at each end of a long run.
const SHOWN_AT_EACH_END: usize = 6;

/// The events up to the breach.
pub fn lead_up(run: &ModelRun) -> &[RunEvent] {
    &run.events[..run.breach.as_ref().map_or(run.events.len(), |it| it.1)]
}

/// The position of the last call that has put the rule in danger, or has changed the state.
pub fn cause(run: &ModelRun) -> Option<usize> {
    let events = lead_up(run);
    let is_breaking =
        |at: usize| at + 1 == events.len() && run.call(at).is_some() && !is_ending(run);
    (0..events.len()).rfind(|&at| events[at].bearing == Bearing::Cause && !is_breaking(at))
}

fn is_ending(run: &ModelRun) -> bool {
    run.breach.as_ref().is_some_and(|it| matches!(it.0.kind, BreachKind::Ending(_)))
}

/// The events, cut down to both ends of the run and its cause.
pub fn story(survey: &Survey<'_>, run: &ModelRun) -> Vec<ToldEvent> {
    let (events, cause, is_scheduled) = (lead_up(run), cause(run), survey.program.is_scheduled);
    let mut told = Vec::new();
    for (position, event) in events.iter().enumerate() {
        let Some(text) = describe(survey, run, position) else { continue };
        let branch = match event.what {
            _ if !is_scheduled => None,
            Happening::HostCancels => Some("host".into()),
            Happening::Decides(part, _) => Some(lane_name(survey, event.vertex, part)),
            Happening::Starts(..)
            | Happening::Ends(..)
            | Happening::TooLate(_)
            | Happening::TakesLock(_)
            | Happening::WaitsForLock(_)
            | Happening::Fails
            | Happening::Faults
            | Happening::OtherBranchEnds(_) => Some(branch_name(survey, event.vertex)),
        };
        let span = Some(survey.graph.vertices[event.vertex].span());
        told.push((Some(position) == cause, ToldEvent { span, branch, text }));
    }
    let (count, at_each_end) = (told.len(), SHOWN_AT_EACH_END * (1 + usize::from(is_scheduled)));
    let (mut listed, mut skipped) = (Vec::new(), 0);
    for (index, (is_cause, event)) in told.into_iter().enumerate() {
        if count > 3 * at_each_end
            && (at_each_end..count - at_each_end).contains(&index)
            && !is_cause
        {
            skipped += 1;
            continue;
        }
        let gap = (skipped > 0).then(|| format!("… {} more …", std::mem::take(&mut skipped)));
        listed.extend(gap.map(|text| ToldEvent { span: None, branch: None, text }));
        listed.push(event);
    }
    if let Some((breach, _)) =
        run.breach.as_ref().filter(|it| matches!(it.0.kind, BreachKind::Ending(Finale::Terminated)))
    {
        let (span, branch) = (
            Some(survey.graph.vertices[breach.vertex].span()),
            is_scheduled.then(|| "main".into()),
        );
        listed.push(ToldEvent { span, branch, text: "end".into() });
    }
    listed
}

fn describe(survey: &Survey<'_>, run: &ModelRun, position: usize) -> Option<String> {
    let (program, events) = (survey.program, lead_up(run));
    let (event, is_scheduled) = (&events[position], program.is_scheduled);
    let call = |start| {
        let (callee, arguments) = run.call(start)?;
        let callee = &program.robot.callees[callee];
        let shown = arguments
            .iter()
            .zip(&callee.parameters)
            .map(|(&it, parameter)| run.table.show(it, parameter.ty, &program.catalog));
        Some((callee, format!("{}({})", callee.name, Vec::from_iter(shown).join(", "))))
    };
    let ending = |start: usize, end, is_prompt: bool| {
        let (callee, call) = call(start)?;
        let value = |value| {
            Some(run.table.show(value, callee.result?, &program.catalog)).filter(|it| it != "_")
        };
        Some(match end {
            CallEnd::Failed => format!("{call} fails"),
            CallEnd::Stopped => format!("{call} is stopped"),
            CallEnd::NotStopped => format!("{call} cannot be stopped: `on_cancel` fails"),
            CallEnd::Answer(answer) => match answer.and_then(value) {
                Some(value) => format!("{call} is {value}"),
                None if is_prompt => call,
                None if callee.kind == CallKind::Action => format!("{call} succeeds"),
                None => format!("{call} answers"),
            },
        })
    };
    Some(match event.what {
        Happening::Starts(..) => match events.get(position + 1).map(|it| &it.what) {
            Some(&Happening::Ends(start, end)) if start == position && is_answer(end) => {
                ending(start, end, true)?
            }
            _ if is_scheduled => call(position)?.1 + " starts",
            _ => call(position)?.1,
        },
        Happening::Ends(start, end) if start + 1 == position && is_answer(end) => return None,
        Happening::Ends(start, end) => ending(start, end, false)?,
        Happening::TooLate(start) => format!("it is too late to stop {}", call(start)?.1),
        Happening::HostCancels => "cancels the graph".into(),
        Happening::Decides(_, closure) => match (survey.graph.form_of(event.vertex)?, closure) {
            (Form::Within, Closure::Way(Way::Else)) => "the time runs out".into(),
            (Form::Guard, Closure::Way(Way::Else)) => "the guard trips".into(),
            (Form::Race, Closure::Way(_)) => "wins the race".into(),
            _ => return None,
        },
        Happening::TakesLock(lock) => format!("takes `{}`", survey.lock_name(event.vertex, lock)),
        // A branch that waits tries again in each turn.
        Happening::WaitsForLock(lock) => {
            let before = events[..position].iter().rfind(|it| it.vertex == event.vertex);
            let is_repeat = before.is_some_and(|it| matches!(it.what, Happening::WaitsForLock(_)));
            (!is_repeat).then(|| format!("waits for `{}`", survey.lock_name(event.vertex, lock)))?
        }
        Happening::Fails if is_scheduled || position + 1 == events.len() => "fail".into(),
        Happening::Fails => return None,
        Happening::Faults => "faults".into(),
        Happening::OtherBranchEnds(Closure::Way(Way::Done)) => "another branch ends".into(),
        Happening::OtherBranchEnds(Closure::Way(_)) => "another branch jumps out".into(),
        Happening::OtherBranchEnds(_) => "another branch fails".into(),
    })
}

fn is_answer(end: CallEnd) -> bool {
    matches!(end, CallEnd::Answer(_) | CallEnd::Failed)
}

/// As in "main", "branch 2.1", "spawn" or "robot 1, branch 2, guard".
pub fn branch_name(survey: &Survey<'_>, at: VertexId) -> String {
    // A guard's own calls are those of its test.
    lane_name(
        survey,
        at,
        if survey.graph.form_of(at) == Some(Form::Guard) { 0 } else { usize::MAX },
    )
}

/// The name of one of a vertex's lanes, or if it has no such lane, of the branch that it is in.
fn lane_name(survey: &Survey<'_>, at: VertexId, part: usize) -> String {
    let graph = survey.graph;
    let around = graph
        .forks_around(at)
        .map(|(fork, lane)| (fork, lane.index() - survey.schedule.roles[fork].first as usize));
    let mut lanes =
        Vec::from_iter([(at, part)].into_iter().filter(|_| part != usize::MAX).chain(around));
    let mut names =
        Vec::from_iter((graph.robots > 0).then(|| format!("robot {}", graph.robot_of(at))));
    while let Some((fork, part)) = lanes.pop() {
        match (graph.form_of(fork), part, names.last_mut().filter(|it| it.starts_with("branch"))) {
            (Some(Form::Parallel | Form::Race), _, Some(outer)) => {
                *outer += &format!(".{}", part + 1)
            }
            (Some(Form::Parallel | Form::Race), _, None) => {
                names.push(format!("branch {}", part + 1))
            }
            (Some(Form::Spawn), 0, _) => {
                let mut spawns = graph
                    .lanes
                    .iter()
                    .skip(1)
                    .map(|it| it.1)
                    .filter(|&it| graph.form_of(it) == Some(Form::Spawn));
                let (count, before) =
                    (spawns.clone().count(), spawns.by_ref().filter(|&it| it < fork).count());
                // Each has two lanes.
                names.push(if count == 2 {
                    "spawn".into()
                } else {
                    format!("spawn {}", before / 2 + 1)
                });
            }
            (Some(Form::Guard), 0, _) => names.push("guard".into()),
            (Some(Form::Within), 1, _) => names.push("timer".into()),
            _ => {}
        }
    }
    if names.is_empty() { "main".into() } else { names.join(", ") }
}
