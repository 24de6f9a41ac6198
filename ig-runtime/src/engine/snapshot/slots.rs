//! A machine's variables, in the order in which a snapshot lists them.

use super::data::{PartReader, PartWriter, Path, Restore, Save};
use super::digest;
use crate::dynamic::Value;
use crate::engine::{FIRST_DURATION, Fnv, Pools};
use core::ops::Deref;
use core::time::Duration;

/// A variable of the machine that is being restored.
#[derive(Debug)]
pub enum Slot<'a, Name> {
    /// A `bool`.
    Bool(&'a mut bool),
    /// An `i64`.
    Int(&'a mut i64),
    /// An `f64`.
    Float(&'a mut f64),
    /// A `str`.
    Str(&'a mut Name),
    /// A `Duration`.
    Duration(&'a mut Duration),
}

/// All the variables of such a machine.
pub trait Slots<Name> {
    /// Variable number `index`, if there are that many.
    fn slot(&mut self, index: usize) -> Option<Slot<'_, Name>>;
}

impl<Name: Deref<Target = str>> Restore<Name> for dyn Slots<Name> + '_ {
    fn restore<R: PartReader<Name>>(&mut self, input: &mut R) -> Result<(), R::Error> {
        let at = Path::Variable("");
        for index in 0.. {
            match self.slot(index) {
                Some(Slot::Bool(slot)) => *slot = input.plain(at)?,
                Some(Slot::Int(slot)) => *slot = input.plain(at)?,
                Some(Slot::Float(slot)) => *slot = input.float(at)?,
                Some(Slot::Str(slot)) => *slot = input.word(at)?,
                Some(Slot::Duration(slot)) => *slot = input.duration(at)?,
                None => break,
            }
        }
        Ok(())
    }

    fn digest(&mut self, hash: &mut Fnv) {
        for index in 0.. {
            let variable = match self.slot(index) {
                Some(Slot::Bool(value)) => Value::Bool(*value),
                Some(Slot::Int(value)) => Value::Int(*value),
                Some(Slot::Float(value)) => Value::Float(*value),
                Some(Slot::Str(text)) => Value::from(&**text),
                Some(Slot::Duration(value)) => Value::Duration(*value),
                None => break,
            };
            digest(hash, variable);
        }
    }
}

/// Variables that are each one [`Value`], for saving.
#[derive(Debug)]
pub struct Listed<I>(pub I);

impl<'v, I: Iterator<Item = Value<'v>> + Clone> Save for Listed<I> {
    fn save<W: PartWriter>(&self, output: &mut W) -> Result<(), W::Error> {
        self.0.clone().try_for_each(|value| output.value(value))
    }
}

impl<Name, const N: usize> Slots<Name> for [Slot<'_, Name>; N] {
    fn slot(&mut self, index: usize) -> Option<Slot<'_, Name>> {
        Some(match self.get_mut(index)? {
            Slot::Bool(value) => Slot::Bool(value),
            Slot::Int(value) => Slot::Int(value),
            Slot::Float(value) => Slot::Float(value),
            Slot::Str(text) => Slot::Str(text),
            Slot::Duration(value) => Slot::Duration(value),
        })
    }
}

/// Pools, and a word for each variable that gives its place in them.
impl<const B: usize, const I: usize, const F: usize, const S: usize, const D: usize>
    Slots<&'static str> for (&mut Pools<B, I, F, S, D>, &[u8])
{
    fn slot(&mut self, index: usize) -> Option<Slot<'_, &'static str>> {
        let (pools, place) = (&mut *self.0, place(self.1.as_chunks().0.get(index)?));
        match place % 4 {
            _ if place >= FIRST_DURATION => {
                pools.durations.get_mut(place - FIRST_DURATION).map(Slot::Duration)
            }
            0 => pools.bools.get_mut(place / 4).map(Slot::Bool),
            1 => pools.ints.get_mut(place / 4).map(Slot::Int),
            2 => pools.floats.get_mut(place / 4).map(Slot::Float),
            _ => pools.strs.get_mut(place / 4).map(Slot::Str),
        }
    }
}

impl<const B: usize, const I: usize, const F: usize, const S: usize, const D: usize>
    Pools<B, I, F, S, D>
{
    /// The values at `places`, which are words.
    pub fn values(&self, places: &[u8]) -> impl Iterator<Item = Value<'static>> + Clone {
        places.as_chunks().0.iter().map(place).filter_map(|place| match place % 4 {
            _ if place >= FIRST_DURATION => {
                self.durations.get(place - FIRST_DURATION).copied().map(Value::from)
            }
            0 => self.bools.get(place / 4).copied().map(Value::from),
            1 => self.ints.get(place / 4).copied().map(Value::from),
            2 => self.floats.get(place / 4).copied().map(Value::from),
            _ => self.strs.get(place / 4).copied().map(Value::from),
        })
    }
}

fn place(word: &[u8; 8]) -> usize {
    u64::from_le_bytes(*word) as usize
}
