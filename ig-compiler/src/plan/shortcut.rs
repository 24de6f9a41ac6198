//! The commonest vertices, flattened so that the interpreter need not walk an expression.
//!
//! A shortcut covers only the usual case. Whatever else happens at its vertex, such as an overflow
//! or an argument out of range, is left to the evaluator, before anything has changed.

use super::interpreter::Memory;
use super::prepared::Prepared;
use super::step::refusal;
use crate::evaluate::binary;
use crate::graph::{self, Branch, Call, CalleeId, Counter, Expr, Op, Operator, VariableId};
use ig_runtime::dynamic::{self, Answer, ByName, Kind, Value};
use ig_runtime::engine::{LAST, Progress, Stop};
use std::mem::{self, ManuallyDrop};

/// The most arguments that a shortcut gathers on the stack.
const FEW: usize = 4;

// A plain tag is quicker to match than one hidden in a field.
#[repr(u8)]
pub enum Shortcut {
    /// Calls with constant arguments. The whole paper form is like that.
    Ready {
        condition: Option<ReadyCall>,
        action: Option<ReadyCall>,
    },
    /// An action with variables among its arguments.
    Act {
        callee: CalleeId,
        name: Box<str>,
        arguments: Box<[Leaf]>,
        is_checked: bool,
    },
    /// A `for` that goes round.
    Count(Counter),
    /// An assignment of one operation.
    Assign(VariableId, Operator, [Leaf; 2]),
    /// A test of one comparison.
    Compare(Operator, [Leaf; 2]),
    End,
}

pub struct ReadyCall {
    name: Box<str>,
    arguments: Box<[Value<'static>]>,
}

pub enum Leaf {
    Literal(graph::Value),
    Variable(VariableId),
}

impl Leaf {
    fn new(expr: &Expr) -> Option<Self> {
        match *expr {
            Expr::Literal(value) => Some(Self::Literal(value)),
            Expr::Variable(variable) => Some(Self::Variable(variable)),
            _ => None,
        }
    }

    #[inline(always)]
    fn read(&self, variables: &[graph::Value]) -> graph::Value {
        match *self {
            Self::Literal(value) => value,
            Self::Variable(variable) => variables[variable],
        }
    }
}

impl Shortcut {
    pub fn new(op: &Op, prepared: &Prepared) -> Option<Self> {
        let name = |call: &Call| prepared.names[call.callee].as_str().into();
        let ready = |call: &Call| {
            let arguments = call.arguments.iter().map(|it| Some(prepared.export(it.literal()?)));
            Some(ReadyCall { name: name(call), arguments: arguments.collect::<Option<_>>()? })
        };
        let condition = |test: &Expr| match test {
            Expr::Call(call) if prepared.kinds[call.callee] == Kind::Condition => ready(call),
            _ => None,
        };
        let operation = |expr: &Expr| match expr {
            Expr::Binary(operator, _, operands) => {
                Some((*operator, [Leaf::new(&operands[0])?, Leaf::new(&operands[1])?]))
            }
            _ => None,
        };
        Some(match op {
            Op::Do { action, until: Some(test) } => {
                Self::Ready { condition: Some(condition(test)?), action: Some(ready(action)?) }
            }
            Op::Do { action, until: None } => match ready(action) {
                None if action.arguments.len() > FEW => return None,
                None => Self::Act {
                    callee: action.callee,
                    name: name(action),
                    arguments: action.arguments.iter().map(Leaf::new).collect::<Option<_>>()?,
                    is_checked: prepared.program.robot.callees[action.callee]
                        .parameters
                        .iter()
                        .any(|it| it.bound.is_some() || it.ty == graph::Type::Float),
                },
                action => Self::Ready { condition: None, action },
            },
            Op::Test(test) => match operation(test) {
                Some((operator, operands)) => Self::Compare(operator, operands),
                None => Self::Ready { condition: Some(condition(test)?), action: None },
            },
            Op::For(counter, _) => Self::Count(*counter),
            Op::Assign(assignments) if assignments.len() == 1 => {
                let (operator, operands) = operation(&assignments[0].1)?;
                Self::Assign(assignments[0].0, operator, operands)
            }
            Op::End => Self::End,
            _ => return None,
        })
    }

    /// The branch to take, or `None` if the evaluator has to say.
    #[inline(always)]
    pub(super) fn take<R: ByName + ?Sized>(
        &self,
        prepared: &Prepared,
        Memory { variables, answers, .. }: &mut Memory,
        progress: &Progress<0>,
        robot: &mut R,
    ) -> Option<Result<Branch, Stop<R::Error>>> {
        use graph::Value::{Bool, Int};
        let mut holds = true;
        match self {
            Self::Ready { condition, action } => {
                if let Some(ReadyCall { name, arguments }) = condition {
                    holds = if progress.is_answered(0) {
                        answers[0] == Bool(true)
                    } else {
                        match robot.call(dynamic::Call::new(Kind::Condition, name, arguments)) {
                            Ok(Answer::Bool(answer)) => answer,
                            reply => return Some(Err(refusal(0, reply))),
                        }
                    };
                }
                if let Some(ReadyCall { name, arguments }) = action {
                    let reply = robot.call(dynamic::Call::new(Kind::Action, name, arguments));
                    if !matches!(reply, Ok(Answer::Done)) {
                        answers[0] = Bool(holds);
                        return Some(Err(refusal(LAST, reply)));
                    }
                }
            }
            Self::Act { callee, name, arguments, is_checked } => {
                // These only borrow, so there is nothing to drop.
                let mut values = ManuallyDrop::new([const { Value::Bool(false) }; FEW]);
                for (index, (slot, leaf)) in values.iter_mut().zip(arguments).enumerate() {
                    let value = leaf.read(variables);
                    if *is_checked
                        && !prepared.program.robot.callees[*callee].parameters[index].admits(value)
                    {
                        return None;
                    }
                    mem::forget(mem::replace(slot, prepared.lend(value)));
                }
                let values = &values[..arguments.len()];
                let reply = robot.call(dynamic::Call::new(Kind::Action, name, values));
                if !matches!(reply, Ok(Answer::Done)) {
                    return Some(Err(refusal(LAST, reply)));
                }
            }
            Self::Count(Counter { index, end, running }) => {
                let (Bool(true), Int(last), Int(end)) =
                    (variables[*running], variables[*index], variables[*end])
                else {
                    return None;
                };
                let next = last.checked_add(1)?;
                holds = next < end;
                (variables[*index], variables[*running]) = (Int(next), Bool(holds));
            }
            Self::Assign(variable, operator, [left, right]) => {
                variables[*variable] =
                    binary(*operator, left.read(variables), right.read(variables)).ok()?;
            }
            Self::Compare(operator, [left, right]) => {
                let value = binary(*operator, left.read(variables), right.read(variables));
                holds = matches!(value.ok()?, Bool(true));
            }
            Self::End => return Some(Err(Stop::End)),
        }
        Some(Ok(if holds { Branch::Yes } else { Branch::No }))
    }
}
