//! The domain of sampled values. One that has too many parts to keep becomes unknown.
//!
//! Arithmetic on an unknown gives an unknown, and a test on one is left to the [`Oracle`], which
//! then knows that the run is no longer a real one.

use super::contents::PartialValue;
use crate::ids::{Id, IdVec};
use crate::ir::meaning::{Domain, World};
use crate::ir::{
    self, CalleeId, CaughtFailure, CheckId, Contents, DataOperator, Demand, Descent, Expr,
    FailureQuery, Operand, Operator, Place, Program, RobotCall, Scalar, Selector, Store,
    TemporaryId, Type, TypeForm, TypeId, UnaryOperator, VariableId,
};
use ig_runtime::engine::Trap;

/// A call, and what came of it.
#[derive(Clone, Debug)]
pub struct CallEvent {
    pub callee: CalleeId,
    pub response: Response,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Response {
    /// That of an action without a result is `None`.
    Answer(PartialValue),
    Failed,
}

/// Plays the robot, and decides the tests on unknown values.
pub trait Oracle {
    /// `None` stops the step at this call.
    fn response(&mut self, callee: CalleeId, arguments: &[PartialValue]) -> Option<Response>;

    /// A number below `options`.
    fn guess(&mut self, options: usize) -> usize;
}

#[derive(Default)]
pub struct PartialMemory {
    pub variables: IdVec<VariableId, PartialValue>,
    pub temporaries: IdVec<TemporaryId, PartialValue>,
    /// The variables that have been set, so that they can be cleared without going over all.
    pub touched: Vec<VariableId>,
    /// The latest failure, as far as it is known.
    pub failure: Option<CaughtFailure>,
}

pub struct Partial<'a> {
    pub program: &'a Program,
    pub memory: &'a mut PartialMemory,
    pub oracle: &'a mut dyn Oracle,
}

pub enum Unanswered {
    Failed(CalleeId),
    /// The oracle gave no response.
    Pending,
}

/// The failure of a call, of a `fail` with an enum's value, or with neither of a `fail` with a reason.
/// Its code says only that much, so that failures at different places make one state.
pub fn failure(callee: Option<CalleeId>, variant: Option<Scalar>) -> CaughtFailure {
    let of_variant =
        |value: Scalar| Some((value.ty().id()?.index() as i64 + 1) << 32 | value.bits() as i64);
    let code = variant.and_then(of_variant).or(callee.map(|it| -1 - it.index() as i64));
    CaughtFailure { callee, variant, code: code.unwrap_or(0) }
}

pub fn failure_with_code(code: i64) -> CaughtFailure {
    let variant =
        (code > 0).then(|| Scalar::Enum(TypeId::new((code >> 32) as usize - 1), code as u32));
    failure((code < 0).then(|| CalleeId::new((-1 - code) as usize)), variant)
}

impl Partial<'_> {
    /// `whole`, of the type `ty`, with `value` at the end of `path`.
    fn replaced(
        &self,
        whole: PartialValue,
        ty: Type,
        path: &[Selector<PartialValue>],
        value: PartialValue,
    ) -> Result<PartialValue, Trap> {
        let ([selector, rest @ ..], catalog) = (path, &self.program.catalog) else {
            return Ok(value);
        };
        let fields = || Some(vec![None; catalog.fields(ty).len()]).filter(|it| !it.is_empty());
        let Some(mut parts) = self.program.parts(whole).map(|it| it.to_vec()).or_else(fields)
        else {
            return Ok(None);
        };
        let position = match *selector {
            Selector::Field(position) => position as usize,
            Selector::Item(_, Some(index)) => position_in(&parts, index)?,
            Selector::Item(_, None) => return Ok(None),
        };
        parts[position] = self.replaced(
            parts[position],
            selector.operator().result_type(ty, catalog),
            rest,
            value,
        )?;
        Ok(self.program.assemble(ty, parts.into_iter()))
    }

    /// Whether the part of `value` at the end of `path` may meet the demand.
    fn may_meet(&self, demand: &Demand, path: &[Descent], value: PartialValue) -> bool {
        let parts = || self.program.parts(value).unwrap_or_default();
        match (path, value) {
            (_, None) => true,
            ([], Some(value)) if value.ty().is_compound() => {
                matches!(self.program.contents(value), Contents::Text(text) if self.program.catalog.find(&text).is_some_and(|it| demand.admits(it)))
            }
            ([], Some(value)) => demand.admits(value),
            ([Descent::Field(position), rest @ ..], _) => {
                parts().get(*position as usize).is_none_or(|&it| self.may_meet(demand, rest, it))
            }
            ([Descent::Each, rest @ ..], _) => {
                parts().iter().all(|&part| self.may_meet(demand, rest, part))
            }
        }
    }
}

fn position_in(items: &[PartialValue], index: Scalar) -> Result<usize, Trap> {
    index
        .as_integer()
        .and_then(|it| usize::try_from(it).ok())
        .filter(|&it| it < items.len())
        .ok_or(Trap::Index)
}

impl Domain for Partial<'_> {
    type Value = PartialValue;

    fn literal(&mut self, value: Scalar) -> PartialValue {
        Some(value)
    }

    fn load(&mut self, place: Place) -> PartialValue {
        match place {
            Place::Variable(variable) => self.memory.variables[variable],
            Place::Temporary(temporary) => self.memory.temporaries[temporary],
        }
    }

    fn store(&mut self, place: Place, value: PartialValue) {
        match place {
            Place::Variable(variable) => {
                self.memory.variables[variable] = value;
                self.memory.touched.push(variable);
            }
            Place::Temporary(temporary) => self.memory.temporaries[temporary] = value,
        }
    }

    fn update(
        &mut self,
        Store { place, ty, path, .. }: &Store,
        value: PartialValue,
    ) -> Result<(), Trap> {
        let (whole, path) = (
            self.load(*place),
            Vec::from_iter(path.iter().map(|it| it.map(|_, index| self.operand(index)))),
        );
        let value = self.replaced(whole, *ty, &path, value)?;
        self.store(*place, value);
        Ok(())
    }

    fn release(&mut self, variable: VariableId) {
        self.memory.variables[variable] = None;
    }

    fn operate(
        &mut self,
        operator: DataOperator,
        ty: Type,
        operands: &[PartialValue],
    ) -> Result<PartialValue, Trap> {
        let (program, catalog, first) =
            (self.program, &self.program.catalog, operands.first().copied().flatten());
        let length = if let Some(&TypeForm::Array(_, length)) = catalog.form(ty) {
            Some(length as usize)
        } else {
            None
        };
        Ok(match operator {
            DataOperator::Build if catalog.is_string(ty) => {
                first.and_then(|text| program.holding(ty, program.contents(text)))
            }
            DataOperator::Build => program.assemble(ty, operands.iter().copied()),
            DataOperator::Repeat => {
                program.assemble(ty, std::iter::repeat_n(first, length.unwrap_or(0)))
            }
            DataOperator::Field(position) => {
                program.parts(first).and_then(|parts| parts[position as usize])
            }
            DataOperator::Inside => program.parts(first).and_then(|parts| *parts.first()?),
            DataOperator::Item(_) => {
                let item = program
                    .parts(first)
                    .zip(operands[1])
                    .map(|(items, index)| Ok(items[position_in(&items, index)?]));
                item.transpose()?.flatten()
            }
            DataOperator::IsSome => {
                program.parts(first).map(|parts| Scalar::Bool(!parts.is_empty()))
            }
            DataOperator::Length => {
                let length = length.or_else(|| match program.contents(first?) {
                    Contents::Parts(items) => Some(items.len()),
                    Contents::Text(text) => Some(text.len()),
                    Contents::Opaque(_) => None,
                });
                length.map(|length| Scalar::Int(length as i64))
            }
            DataOperator::Equal | DataOperator::EqualsStr => {
                program.are_equal(first, operands[1]).map(Scalar::Bool)
            }
            DataOperator::Number
            | DataOperator::Logic(_)
            | DataOperator::Min
            | DataOperator::Max
            | DataOperator::Clamp => {
                let known: Option<Vec<_>> = operands.iter().copied().collect();
                known.and_then(|operands| operator.apply(&operands, catalog)).transpose()?
            }
        })
    }

    fn ask(&mut self, query: FailureQuery) -> PartialValue {
        self.memory.failure.map(|failure| query.answer(failure))
    }

    fn forget(&mut self, variables: impl Iterator<Item = VariableId>) {
        variables.for_each(|variable| self.memory.variables[variable] = None);
    }

    fn unary(
        &mut self,
        operator: UnaryOperator,
        _: Type,
        value: PartialValue,
    ) -> Result<PartialValue, Trap> {
        value.map(|value| ir::unary(operator, value)).transpose()
    }

    fn arithmetic(
        &mut self,
        operator: Operator,
        _: Type,
        [left, right]: [PartialValue; 2],
    ) -> Result<PartialValue, Trap> {
        left.zip(right).map(|(left, right)| ir::arithmetic(operator, left, right)).transpose()
    }

    fn compare(
        &mut self,
        _: &Expr,
        operator: Operator,
        _: Type,
        operands: [PartialValue; 2],
    ) -> bool {
        match operands {
            [Some(left), Some(right)] => ir::compare(operator, left, right),
            _ => self.oracle.guess(2) == 0,
        }
    }

    fn is_true(&mut self, operand: Operand) -> bool {
        if let Some(value) = self.operand(operand) {
            return value == Scalar::Bool(true);
        }
        let guess = self.oracle.guess(2) == 0;
        // Lowering tests one temporary twice for `a && B()`, and both tests have to agree.
        if let Operand::Temporary(temporary) = operand {
            self.memory.temporaries[temporary] = Some(Scalar::Bool(guess));
        }
        guess
    }
}

impl World for Partial<'_> {
    type Domain = Self;
    type NoAnswer = Unanswered;

    fn domain(&mut self) -> &mut Self {
        self
    }

    /// An unknown value passes. To refuse an argument would only cut the run short, and to refuse an
    /// answer is to let its call fail, which the oracle tries anyway.
    fn admits(&mut self, check: CheckId, _: Type, value: Operand) -> bool {
        let value = self.operand(value);
        self.program.checks[check]
            .demands
            .iter()
            .all(|demand| self.may_meet(demand, &demand.path, value))
    }

    fn call(&mut self, call: &RobotCall) -> Result<(), Unanswered> {
        let arguments = Vec::from_iter(call.arguments.iter().map(|&it| self.operand(it)));
        match self.oracle.response(call.callee, &arguments) {
            Some(Response::Answer(value)) => {
                call.answer.into_iter().for_each(|it| self.store(Place::Temporary(it), value));
                Ok(())
            }
            Some(Response::Failed) => Err(Unanswered::Failed(call.callee)),
            None => Err(Unanswered::Pending),
        }
    }
}
