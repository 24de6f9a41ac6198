//! Where the interpreter keeps the values that do not fit a word.
//!
//! In an expression such a value is a handle: a tag, and an index into that tag's list. Constants have
//! the tag 0, so their handles are their own bits. What an operation makes goes on a stack, and the
//! operation that uses it takes it off again.

use super::values::Values;
use crate::ids::Id;
use crate::ir::{
    AggregateId, Catalog, DataOperator, Demand, Descent, Place, Scalar, Selector, Type, TypeForm,
};
use ig_runtime::dynamic::Value;
use ig_runtime::engine::{Refused, Trap};
use std::sync::Arc;

const VARIABLE: u64 = 1 << 32;
const TEMPORARY: u64 = 2 << 32;
const STACK: u64 = 3 << 32;

/// `None` where a place has no value.
pub type Cells = Vec<Option<Value<'static>>>;

#[derive(Clone)]
pub struct Heap {
    pub values: Arc<Values>,
    pub variables: Cells,
    pub temporaries: Cells,
    stack: Cells,
    /// The index of the last [`Trap::Index`].
    pub refused_index: i128,
}

/// The handle of what a place holds.
pub fn handle(place: Place) -> u64 {
    match place {
        Place::Variable(variable) => VARIABLE | variable.index() as u64,
        Place::Temporary(temporary) => TEMPORARY | temporary.index() as u64,
    }
}

impl Heap {
    pub fn new(values: Arc<Values>, variables: usize) -> Box<Self> {
        Box::new(Self {
            values,
            variables: vec![None; variables],
            temporaries: Vec::new(),
            stack: Vec::new(),
            refused_index: 0,
        })
    }

    pub fn get(&self, handle: u64) -> Result<&Value<'static>, Trap> {
        let index = handle as u32 as usize;
        let cells = match handle & !u64::from(u32::MAX) {
            VARIABLE => &self.variables,
            TEMPORARY => &self.temporaries,
            STACK => &self.stack,
            _ => return Ok(&self.values.constants[AggregateId::new(index)]),
        };
        cells.get(index).and_then(Option::as_ref).ok_or(Trap::Missing)
    }

    pub fn cell(&mut self, place: Place) -> &mut Option<Value<'static>> {
        match place {
            Place::Variable(variable) => &mut self.variables[variable.index()],
            Place::Temporary(temporary) => {
                self.temporaries.resize(self.temporaries.len().max(temporary.index() + 1), None);
                &mut self.temporaries[temporary.index()]
            }
        }
    }

    /// The value of a word or a handle of the type `ty`.
    pub fn value(&self, word: u64, ty: Type) -> Result<Value<'static>, Trap> {
        if ty.is_compound() {
            self.get(word).cloned()
        } else {
            Ok(self.values.export(Scalar::from_bits(ty, word)))
        }
    }

    /// Drops what only a vertex that has ended needed.
    #[inline(always)]
    pub fn end_vertex(&mut self) {
        if !self.temporaries.is_empty() || !self.stack.is_empty() {
            self.drop_temporaries();
        }
    }

    #[cold]
    fn drop_temporaries(&mut self) {
        self.temporaries.clear();
        self.stack.clear();
    }

    /// Puts `word` where `path` leads from `place`, which has the type `ty`.
    pub fn update(
        &mut self,
        place: Place,
        mut ty: Type,
        path: &[Selector<i128>],
        word: u64,
    ) -> Result<(), Trap> {
        for selector in path {
            ty = selector.operator().result_type(ty, self.values.catalog());
        }
        let value = self.value(word, ty)?;
        self.stack.clear();
        if path.is_empty() {
            *self.cell(place) = Some(value);
            return Ok(());
        }
        let whole = self.cell(place).as_mut().ok_or(Trap::Missing)?;
        let target = path.iter().try_fold(whole, |whole, selector| match (whole, *selector) {
            (Value::Struct(whole), Selector::Field(position)) => {
                Ok(&mut Arc::make_mut(whole).fields[position as usize].1)
            }
            (Value::List(items), Selector::Item(_, index)) => usize::try_from(index)
                .ok()
                .and_then(|it| Arc::make_mut(items).get_mut(it))
                .ok_or(index),
            _ => unreachable!("a value has the form of its type"),
        });
        match target {
            Ok(target) => *target = value,
            Err(index) => return Err(self.outside(index)),
        }
        Ok(())
    }

    fn outside(&mut self, index: i128) -> Trap {
        self.refused_index = index;
        Trap::Index
    }

    /// An operation that makes a value of a compound type, or whose first operand has one.
    pub fn operate(
        &mut self,
        operator: DataOperator,
        ty: Type,
        operands: &[u64],
    ) -> Result<u64, Trap> {
        let values = self.values.clone();
        let (catalog, result) = (values.catalog(), operator.result_type(ty, values.catalog()));
        let value = match operator {
            DataOperator::Item(of_index) => {
                let index = Scalar::from_bits(Type::integer(of_index), operands[1])
                    .as_integer()
                    .unwrap_or(-1);
                let item = usize::try_from(index)
                    .ok()
                    .and_then(|it| Some(part(self.get(operands[0]).ok()?, it)?.clone()));
                item.ok_or_else(|| self.outside(index))?
            }
            DataOperator::Field(position) => {
                part(self.get(operands[0])?, position as usize).ok_or(Trap::Missing)?.clone()
            }
            DataOperator::Inside => part(self.get(operands[0])?, 0).ok_or(Trap::Missing)?.clone(),
            DataOperator::IsSome => Value::Bool(*self.get(operands[0])? != Value::None),
            DataOperator::Length => Value::Int(length(self.get(operands[0])?) as i64),
            DataOperator::Equal => Value::Bool(self.get(operands[0])? == self.get(operands[1])?),
            DataOperator::EqualsStr => {
                Value::Bool(*self.get(operands[0])? == self.value(operands[1], Type::Str)?)
            }
            DataOperator::Build | DataOperator::Repeat => {
                self.build(operator, ty, operands, catalog)?
            }
            DataOperator::Number
            | DataOperator::Logic(_)
            | DataOperator::Min
            | DataOperator::Max
            | DataOperator::Clamp => {
                unreachable!("these take only words")
            }
        };
        let types = |position| operator.operand_type(position, ty, catalog);
        let used = operands
            .iter()
            .enumerate()
            .filter(|&(position, word)| types(position).is_compound() && word & STACK == STACK);
        self.stack.truncate(self.stack.len() - used.count());
        if !result.is_compound() {
            return Ok(values.word(&value, result));
        }
        self.stack.push(Some(value));
        Ok(STACK | (self.stack.len() - 1) as u64)
    }

    fn build(
        &self,
        operator: DataOperator,
        ty: Type,
        operands: &[u64],
        catalog: &Catalog,
    ) -> Result<Value<'static>, Trap> {
        let each =
            |(position, &word)| self.value(word, operator.operand_type(position, ty, catalog));
        let mut parts = operands.iter().enumerate().map(each).collect::<Result<Vec<_>, _>>()?;
        if let (DataOperator::Repeat, Some(&TypeForm::Array(_, length))) =
            (operator, catalog.form(ty))
        {
            parts = vec![parts[0].clone(); length as usize];
        }
        Ok(self.values.build(ty.id().unwrap_or_default(), parts.into_iter()))
    }

    /// The first part of `value` at the end of `path` that does not meet the demand.
    pub fn refusal(
        &self,
        demand: &Demand,
        path: &[Descent],
        value: &Value<'static>,
    ) -> Option<Refused> {
        match *path {
            [] => {
                let ty = if demand.ty.is_compound() { Type::Str } else { demand.ty };
                (!demand.admits(Scalar::from_bits(ty, self.values.word(value, ty))))
                    .then(|| Values::refused(value))
            }
            [Descent::Field(position), ref rest @ ..] => {
                self.refusal(demand, rest, part(value, position as usize)?)
            }
            [Descent::Each, ref rest @ ..] => (0..)
                .map_while(|index| part(value, index))
                .find_map(|it| self.refusal(demand, rest, it)),
        }
    }
}

/// A field, an item, or what is in an option.
#[expect(clippy::wildcard_enum_match_arm, reason = "the other values have no parts")]
pub fn part<'v>(value: &'v Value<'static>, position: usize) -> Option<&'v Value<'static>> {
    match value {
        Value::Struct(value) => value.fields.get(position).map(|field| &field.1),
        Value::List(items) => items.get(position),
        Value::Some(inner) if position == 0 => Some(inner),
        _ => None,
    }
}

pub fn length(value: &Value<'_>) -> usize {
    if let Value::List(items) = value {
        return items.len();
    }
    if let Value::Str(text) = value { text.len() } else { 0 }
}
