//! Passes the calls of a running vertex to a robot that takes them by name.

use super::prepared::{Prepared, PreparedCall};
use crate::ir::real::{Host, Memory};
use crate::ir::{CalleeId, RobotCall, Scalar};
use ig_runtime::Reply;
use ig_runtime::dynamic::{Answer, ByName, Call, Kind, Value};
use ig_runtime::engine::Stop;
use std::mem::{self, ManuallyDrop};

/// The most arguments that are gathered on the stack.
const FEW: usize = 4;

pub struct RobotByName<'a, R: ?Sized> {
    pub robot: &'a mut R,
    pub prepared: &'a Prepared,
    /// Those of the running vertex.
    pub calls: &'a [PreparedCall],
    /// Room for more than [`FEW`] arguments.
    pub arguments: &'a mut Vec<Value<'static>>,
}

impl<R: ByName + ?Sized> Host for RobotByName<'_, R> {
    type NoAnswer = Stop<R::Error>;

    #[inline(always)]
    fn admits(&self, callee: CalleeId, parameter: usize, value: Scalar) -> bool {
        self.prepared.program.robot.callees[callee].parameters[parameter].admits(value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn call(
        &mut self,
        call: &RobotCall,
        memory: &Memory,
    ) -> Result<Option<Scalar>, Self::NoAnswer> {
        let PreparedCall { kind, name, arguments, .. } = &self.calls[call.number as usize];
        // These only borrow their strings, so there is nothing to drop.
        let mut few;
        let arguments = match arguments {
            Some(literals) => &literals[..],
            None if call.arguments.len() <= FEW => {
                few = ManuallyDrop::new([const { Value::Bool(false) }; FEW]);
                for (slot, &argument) in few.iter_mut().zip(&call.arguments) {
                    mem::forget(mem::replace(slot, self.prepared.lend(memory.read(argument))));
                }
                &few[..call.arguments.len()]
            }
            None => gather(self.arguments, self.prepared, call, memory),
        };
        Ok(match (self.robot.call(Call::new(*kind, name, arguments)), kind) {
            (Ok(Answer::Done), Kind::Action) => None,
            (Ok(Answer::Bool(value)), Kind::Condition | Kind::BoolSensor) => {
                Some(Scalar::Bool(value))
            }
            (Ok(Answer::Int(value)), Kind::IntSensor) => Some(Scalar::Int(value)),
            (Ok(Answer::Int(value)), Kind::FloatSensor) => Some(Scalar::Float(value as f64)),
            (Ok(Answer::Float(value)), Kind::FloatSensor) => Some(Scalar::Float(value)),
            (reply, _) => return Err(no_answer(call.number, reply)),
        })
    }
}

#[cold]
fn gather<'a>(
    room: &'a mut Vec<Value<'static>>,
    prepared: &Prepared,
    call: &RobotCall,
    memory: &Memory,
) -> &'a [Value<'static>] {
    room.clear();
    room.extend(call.arguments.iter().map(|&argument| prepared.export(memory.read(argument))));
    room
}

/// The stop for a reply that is not the answer that call number `number` needs.
#[cold]
#[inline(never)]
fn no_answer<E>(number: u32, reply: Reply<Answer, E>) -> Stop<E> {
    reply.map_or_else(|error| Stop::at(number, error), |_| Stop::Unsupported(number))
}
