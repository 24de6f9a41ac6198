//! Runs both graphs on the same replies, call by call, breadth first.

use super::Verdict;
use crate::explore::budget;
use crate::explore::samples::Samples;
use crate::explore::script::script;
use crate::explore::walker::{Ending, Next, Oracle, Reply, State, Walker};
use crate::graph::{Callee, CalleeId, Program, Type, Value};
use std::collections::HashSet;

/// A machine in the middle of a vertex, with the replies that it has had there.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Position {
    state: State,
    replies: Vec<Reply>,
}

/// The next thing that can be seen of a machine.
enum Observed {
    Call(Position, CalleeId, Vec<Value>),
    Terminates,
    Fails,
    /// It goes on for ever without a call.
    Spins,
}

/// Gives the replies so far, and notes the call after them.
struct Replies<'a> {
    replies: std::slice::Iter<'a, Reply>,
    pending: Option<(CalleeId, Vec<Value>)>,
}

impl Oracle for Replies<'_> {
    fn reply(&mut self, callee: CalleeId, arguments: &[Value]) -> Option<Reply> {
        let reply = self.replies.next().copied();
        self.pending = reply.is_none().then(|| (callee, arguments.to_vec()));
        reply
    }

    fn guess(&mut self) -> bool {
        unreachable!("every value is known")
    }
}

/// Both machines at the same call.
struct Pair {
    positions: [Position; 2],
    callee: CalleeId,
    origin: Origin,
}

#[derive(Clone, Copy)]
enum Origin {
    /// With the index of the parameters.
    Start(usize),
    /// With the index of the pair before, and the reply to its call.
    Reply(usize, Reply),
}

struct Product<'a> {
    walkers: [Walker<'a>; 2],
    starts: Vec<Vec<Value>>,
    pairs: Vec<Pair>,
    seen: HashSet<[Position; 2]>,
    /// The steps that are left. A wide state counts as several.
    fuel: usize,
}

pub fn compare(walkers: [Walker<'_>; 2], order: &[usize]) -> Verdict {
    let samples =
        Samples::around_constants(&walkers.each_ref().map(|walker| (walker.program, walker.graph)));
    let (starts, has_every_start) = samples.starts();
    let fuel = 8 * walkers.iter().map(|walker| budget(walker.graph)).sum::<usize>();
    let mut product = Product { walkers, starts, pairs: Vec::new(), seen: HashSet::new(), fuel };
    match (product.explore(&samples, order), samples.inexact) {
        (Err(verdict), _) => verdict,
        (Ok(()), None) if has_every_start => Verdict::Equivalent,
        (Ok(()), inexact) => {
            let cause = inexact.map_or("the parameters have too many combinations".into(), |name| format!("`{name}` goes into arithmetic, or is compared with more than a few constants"));
            Verdict::Undecided {
                reason: format!(
                    "they agree on every value that was tried, but {cause}, so those do not stand for all"
                ),
            }
        }
    }
}

impl Product<'_> {
    fn explore(&mut self, samples: &Samples, order: &[usize]) -> Result<(), Verdict> {
        for index in 0..self.starts.len() {
            let first = self.starts[index].clone();
            let second: Vec<Value> = order.iter().map(|&position| first[position]).collect();
            let states = [self.walkers[0].start(&first), self.walkers[1].start(&second)];
            self.visit(
                states.map(|state| Position { state, replies: Vec::new() }),
                Origin::Start(index),
            )?;
        }
        let mut next = 0;
        while let Some(Pair { positions, callee, .. }) = self.pairs.get(next) {
            let positions = positions.clone();
            for reply in
                samples.answers[*callee].iter().copied().map(Reply::Answer).chain([Reply::Failed])
            {
                let mut positions = positions.clone();
                positions.iter_mut().for_each(|position| position.replies.push(reply));
                self.visit(positions, Origin::Reply(next, reply))?;
            }
            next += 1;
        }
        Ok(())
    }

    fn visit(&mut self, [first, second]: [Position; 2], origin: Origin) -> Result<(), Verdict> {
        match [self.observe(0, first)?, self.observe(1, second)?] {
            [Observed::Terminates, Observed::Terminates]
            | [Observed::Fails, Observed::Fails]
            | [Observed::Spins, Observed::Spins] => {}
            [Observed::Call(first, a, a_arguments), Observed::Call(second, b, b_arguments)]
                if self.is_same_call((a, &a_arguments), (b, &b_arguments)) =>
            {
                let positions = [first, second];
                if self.seen.insert(positions.clone()) {
                    self.pairs.push(Pair { positions, callee: a, origin });
                }
            }
            observed => return Err(self.difference(&observed, origin)),
        }
        Ok(())
    }

    fn observe(&mut self, side: usize, mut position: Position) -> Result<Observed, Verdict> {
        // Brent's way to find a cycle: compare with a state that is renewed ever more rarely.
        let (mut landmark, mut steps) = (None, 0usize);
        loop {
            let spent = 1 + (position.state.values.len() + position.replies.len()) / 4;
            let reason = || {
                "no difference was found within the budget of states: a variable takes too many values".into()
            };
            self.fuel = self
                .fuel
                .checked_sub(spent)
                .ok_or_else(|| Verdict::Undecided { reason: reason() })?;
            let mut replies = Replies { replies: position.replies.iter(), pending: None };
            let state =
                match (self.walkers[side].step(&position.state, &mut replies), replies.pending) {
                    (_, Some((callee, arguments))) => {
                        return Ok(Observed::Call(position, callee, arguments));
                    }
                    (Next::To(state, _) | Next::Waits(state), _) => state,
                    (Next::Ends(Ending::Terminated), _) => return Ok(Observed::Terminates),
                    _ => return Ok(Observed::Fails),
                };
            if landmark.as_ref() == Some(&state) {
                return Ok(Observed::Spins);
            }
            steps += 1;
            if steps.is_power_of_two() {
                landmark = Some(state.clone());
            }
            position = Position { state, replies: Vec::new() };
        }
    }

    fn callee(&self, side: usize, callee: CalleeId) -> &Callee {
        &self.walkers[side].program.robot.callees[callee]
    }

    fn is_same_call(
        &self,
        (a, a_arguments): (CalleeId, &[Value]),
        (b, b_arguments): (CalleeId, &[Value]),
    ) -> bool {
        let same = |(&a, &b): (&Value, &Value)| match (a, b) {
            (Value::Str(a), Value::Str(b)) => {
                self.walkers[0].program.strings[a] == self.walkers[1].program.strings[b]
            }
            // An inferred vocabulary takes `f64` where a declared one may take `i64`.
            (Value::Int(int), Value::Float(float)) | (Value::Float(float), Value::Int(int)) => {
                Value::Float(int as f64) == Value::Float(float) && float as i128 == int.into()
            }
            _ => a == b,
        };
        let (a, b) = (self.callee(0, a), self.callee(1, b));
        (&a.name, a.kind, a_arguments.len()) == (&b.name, b.kind, b_arguments.len())
            && a_arguments.iter().zip(b_arguments).all(same)
    }

    fn difference(&self, observed: &[Observed; 2], mut origin: Origin) -> Verdict {
        let mut calls = Vec::new();
        let start = loop {
            match origin {
                Origin::Start(index) => break index,
                Origin::Reply(index, reply) => {
                    calls.push((self.callee(0, self.pairs[index].callee), reply));
                    origin = self.pairs[index].origin;
                }
            }
        };
        calls.reverse();
        // A call shows in the output only once it is answered, and one answer can serve both.
        let mut last: Vec<&Callee> = (0..2)
            .filter_map(|side| {
                if let Observed::Call(_, callee, _) = observed[side] {
                    Some(self.callee(side, callee))
                } else {
                    None
                }
            })
            .collect();
        last.dedup_by(|a, b| {
            a.kind == b.kind && (a.name == b.name || a.kind != crate::graph::CallKind::Sensor)
        });
        calls.extend(last.into_iter().map(|callee| {
            (callee, Reply::Answer(callee.result.map_or(Value::Unknown, Type::zero)))
        }));
        let Walker { program, graph, .. } = self.walkers[0];
        let tell = |with_kind| {
            [0, 1].map(|side| describe(self.walkers[side].program, &observed[side], with_kind))
        };
        let [first, second] = tell(false);
        Verdict::Different {
            script: script(program, graph, &self.starts[start], calls),
            then: tell(first == second),
        }
    }
}

fn describe(program: &Program, observed: &Observed, with_kind: bool) -> String {
    match observed {
        Observed::Call(_, callee, arguments) => {
            let call = program.show_call(*callee, arguments);
            let kind = program.robot.callees[*callee].kind.as_str();
            if with_kind { format!("calls the {kind} {call}") } else { format!("calls {call}") }
        }
        Observed::Terminates => "terminates".into(),
        Observed::Fails => "stops with a fault".into(),
        Observed::Spins => "goes on for ever without a call".into(),
    }
}
