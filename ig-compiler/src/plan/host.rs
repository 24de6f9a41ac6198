//! Passes the calls of a running vertex to a robot that takes them by name.

use super::memory::Memory;
use super::prepared::{Prepared, PreparedCall, takes_cold_path};
use super::values::shared;
use crate::ir::meaning::World;
use crate::ir::{CheckId, Operand, Place, RobotCall, Scalar, Type};
use ig_runtime::dynamic::{Answer, ByName, Call, Kind, Value};
use ig_runtime::nb;
use std::mem::{self, ManuallyDrop};

/// The most arguments that are gathered on the stack.
const FEW: usize = 4;

/// A call's number, and what it gave in place of an answer. `None` is an answer of the wrong type, of
/// which [`Memory::mismatch`] may say more.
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
    fn admits(&mut self, check: CheckId, ty: Type, value: Operand) -> bool {
        self.memory.passes(&self.prepared.program.checks[check], ty, value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn call(&mut self, call: &RobotCall) -> Result<(), Self::NoAnswer> {
        let memory = &mut *self.memory;
        let prepared_call @ PreparedCall { kind, name, arguments, literals, is_plain, .. } =
            &self.calls[call.number as usize];
        // These only borrow their strings, so there is nothing to drop.
        let (one, mut few);
        let arguments = match (literals, &arguments[..]) {
            (Some(literals), _) => &literals[..],
            (None, _) if takes_cold_path(*kind) => {
                let arguments = gather(self.arguments, arguments, memory);
                return fetch(self.robot, self.prepared, prepared_call, call, arguments, memory);
            }
            (None, [only]) if *is_plain => {
                one = ManuallyDrop::new([lend(self.prepared, memory, only)]);
                &one[..]
            }
            (None, _) if *is_plain && arguments.len() <= FEW => {
                few = ManuallyDrop::new([const { Value::Bool(false) }; FEW]);
                for (slot, argument) in few.iter_mut().zip(arguments) {
                    mem::forget(mem::replace(slot, lend(self.prepared, memory, argument)));
                }
                &few[..arguments.len()]
            }
            (None, _) => gather(self.arguments, arguments, memory),
        };
        let answer = match self.robot.call(Call::new(*kind, name, arguments)) {
            Ok(Answer::Done) if *kind == Kind::Action => return Ok(()),
            Ok(Answer::Bool(value)) if matches!(kind, Kind::Condition | Kind::BoolSensor) => {
                Scalar::Bool(value)
            }
            Ok(Answer::Int(value)) if *kind == Kind::IntSensor => Scalar::Int(value),
            Ok(Answer::Int(value)) if *kind == Kind::FloatSensor => Scalar::Float(value as f64),
            Ok(Answer::Float(value)) if *kind == Kind::FloatSensor => Scalar::Float(value),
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
    let word = memory.word(argument);
    if ty == Type::Int { Value::Int(word.cast_signed()) } else { prepared.lend(word, ty) }
}

#[cold]
fn gather<'a>(
    room: &'a mut Vec<Value<'static>>,
    arguments: &[(Operand, Type)],
    memory: &Memory,
) -> &'a [Value<'static>] {
    room.clear();
    room.extend(
        arguments.iter().map(|&(argument, ty)| memory.value(argument, ty).unwrap_or(Value::None)),
    );
    room
}

/// Makes a call whose answer is a value, and checks that against its type.
#[cold]
#[inline(never)]
fn fetch<R: ByName + ?Sized>(
    robot: &mut R,
    prepared: &Prepared,
    PreparedCall { kind, name, result, .. }: &PreparedCall,
    &RobotCall { answer, number, .. }: &RobotCall,
    arguments: &[Value<'static>],
    memory: &mut Memory,
) -> Result<(), BadReply<R::Error>> {
    let call = Call::new(*kind, name, arguments);
    let reply = if kind.is_fetched() {
        robot.fetch(call)
    } else {
        robot.call(call).map(|answer| answer.fit(*kind)?.value())
    };
    let value = reply.map_err(|error| (number, Some(error)))?;
    let (Some(value), Some(answer)) = (value, answer) else { return Err((number, None)) };
    match prepared.values.conform(&value, *result) {
        Ok(value) => memory.set(Place::Temporary(answer), *result, Some(value)),
        Err(mismatch) => {
            memory.mismatch = Some(shared(&mismatch.to_string()));
            return Err((number, None));
        }
    }
    Ok(())
}
