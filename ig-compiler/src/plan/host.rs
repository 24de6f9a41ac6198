//! Passes the calls of a running vertex to a robot that takes them by name.

use super::prepared::{Prepared, PreparedCall};
use crate::ir::meaning::World;
use crate::ir::real::Memory;
use crate::ir::{CalleeId, Operand, RobotCall, Scalar, Type};
use ig_runtime::dynamic::{Answer, ByName, Call, Kind, Value};
use ig_runtime::nb;
use std::mem::{self, ManuallyDrop};

/// The most arguments that are gathered on the stack.
const FEW: usize = 4;

/// A call's number, and what it gave in place of an answer. `None` is an answer of the wrong type.
pub type BadReply<E> = (u32, Option<nb::Error<E>>);

pub struct RobotByName<'a, R: ?Sized> {
    pub robot: &'a mut R,
    pub memory: &'a mut Memory,
    pub prepared: &'a Prepared,
    /// The calls of the running vertex.
    pub calls: &'a [PreparedCall],
    /// Room for more than [`FEW`] arguments.
    pub arguments: &'a mut Vec<Value<'static>>,
}

impl<R: ByName + ?Sized> World for RobotByName<'_, R> {
    type Domain = Memory;
    type NoAnswer = BadReply<R::Error>;

    #[inline(always)]
    fn domain(&mut self) -> &mut Memory {
        self.memory
    }

    #[inline(always)]
    fn admits(&mut self, callee: CalleeId, parameter: usize, value: Operand) -> bool {
        let parameter = &self.prepared.program.robot.callees[callee].parameters[parameter];
        parameter.admits(self.memory.read(value, parameter.ty))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn call(&mut self, call: &RobotCall) -> Result<(), Self::NoAnswer> {
        self.make_call::<false>(call)
    }
}

impl<R: ByName + ?Sized> RobotByName<'_, R> {
    /// Only graphs on the scheduler have durations. Looking for one slows every call, even on a path
    /// that is not taken, so the other graphs leave that out.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn make_call<const HAS_DURATIONS: bool>(
        &mut self,
        call: &RobotCall,
    ) -> Result<(), BadReply<R::Error>> {
        let memory = &mut *self.memory;
        let PreparedCall { kind, name, arguments, literals, .. } =
            &self.calls[call.number as usize];
        // These only borrow their strings, so there is nothing to drop.
        let (one, mut few);
        let arguments = match (literals, &arguments[..]) {
            (Some(literals), _) => &literals[..],
            (None, [only]) => {
                one = ManuallyDrop::new([lend(self.prepared, memory, only)]);
                &one[..]
            }
            (None, _) if arguments.len() <= FEW => {
                few = ManuallyDrop::new([const { Value::Bool(false) }; FEW]);
                for (slot, argument) in few.iter_mut().zip(arguments) {
                    mem::forget(mem::replace(slot, lend(self.prepared, memory, argument)));
                }
                &few[..arguments.len()]
            }
            (None, _) => gather(self.arguments, self.prepared, arguments, memory),
        };
        let answer = match self.robot.call(Call::new(*kind, name, arguments)) {
            Ok(Answer::Done) if *kind == Kind::Action => return Ok(()),
            Ok(Answer::Bool(value)) if matches!(kind, Kind::Condition | Kind::BoolSensor) => {
                Scalar::Bool(value)
            }
            Ok(Answer::Int(value)) if *kind == Kind::IntSensor => Scalar::Int(value),
            Ok(Answer::Int(value)) if *kind == Kind::FloatSensor => Scalar::Float(value as f64),
            Ok(Answer::Float(value)) if *kind == Kind::FloatSensor => Scalar::Float(value),
            Ok(other) if HAS_DURATIONS => as_duration(other, *kind).ok_or((call.number, None))?,
            Ok(_) => return Err((call.number, None)),
            Err(error) => return Err((call.number, Some(error))),
        };
        if let Some(temporary) = call.answer {
            memory.temporaries[temporary] = answer.bits();
        }
        Ok(())
    }
}

#[inline(always)]
fn lend<'a>(
    prepared: &'a Prepared,
    memory: &Memory,
    &(argument, ty): &(Operand, Type),
) -> Value<'a> {
    prepared.lend(memory.read(argument, ty))
}

#[cold]
fn as_duration(answer: Answer, kind: Kind) -> Option<Scalar> {
    if let Answer::Duration(value) = answer.fit(kind)? {
        Some(Scalar::of_duration(value))
    } else {
        None
    }
}

#[cold]
fn gather<'a>(
    room: &'a mut Vec<Value<'static>>,
    prepared: &Prepared,
    arguments: &[(Operand, Type)],
    memory: &Memory,
) -> &'a [Value<'static>] {
    room.clear();
    room.extend(arguments.iter().map(|&(argument, ty)| prepared.export(memory.read(argument, ty))));
    room
}
