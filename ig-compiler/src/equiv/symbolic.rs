//! The domain of formulas. It runs a vertex without knowing any value, and logs what could be seen.
//!
//! Equal formulas get the same id, so two vertices that compute `x + 1` from equal `x`s get equal
//! results. A test is a choice, and a formula that was tested once keeps its outcome.

use crate::ids::Id;
use crate::ids::define_id;
use crate::ir::meaning::{Domain, World};
use crate::ir::{
    CallKind, CheckId, DataOperator, Descent, Expr, FailureQuery, Operand, Operator, Place,
    Program, RobotCall, Scalar, Selector, Store, Type, UnaryOperator, VariableId,
};
use crate::unknowns::Choices;
use ig_runtime::engine::Trap;
use std::collections::{BTreeSet, HashMap};
use std::convert::Infallible;
use std::mem::{Discriminant, discriminant};

define_id! {
    /// One of the [`Formulas`].
    FormulaId
}

#[derive(PartialEq, Eq, Hash)]
pub enum Formula<'a> {
    /// A number, a `bool` or a duration. The ids of strings and types differ between programs.
    Literal(Scalar),
    Text(&'a str),
    Variant(&'a str),
    /// With the name of the operation's type.
    Data(DataOperator, &'a str, Vec<FormulaId>),
    /// A value, the way to a part of it, and what is put there.
    Updated(FormulaId, Vec<Selector<FormulaId>>, FormulaId),
    /// A question about the failure, with the name of the call, the enum or the variant in it.
    Failure(Discriminant<FailureQuery>, &'a str),
    /// What the variables of this class held when the vertex began.
    Class(usize),
    /// What a variable of this side held then, if it is in no class.
    Unrelated(usize, VariableId),
    /// What a variable holds when it will be set before it is read.
    Unused(&'a str),
    /// The answer to the vertex's call of this number.
    Answer(u32),
    Unary(UnaryOperator, FormulaId),
    Binary(Operator, [FormulaId; 2]),
    /// Whether a value's parts are within bounds, which are spelt out, and whether it is an answer.
    Admitted(FormulaId, Vec<(Vec<Descent>, String)>, bool),
}

/// What both sides share while they go through one pair of vertices.
#[derive(Default)]
pub struct Formulas<'a> {
    ids: HashMap<Formula<'a>, FormulaId>,
    outcomes: HashMap<FormulaId, bool>,
    choices: Choices,
}

impl<'a> Formulas<'a> {
    pub fn id(&mut self, formula: Formula<'a>) -> FormulaId {
        let next = FormulaId::new(self.ids.len());
        *self.ids.entry(formula).or_insert(next)
    }

    /// Goes on to the next combination of outcomes. Returns false if there is none.
    pub fn advance(&mut self) -> bool {
        self.outcomes.clear();
        self.choices.advance()
    }

    fn outcome(&mut self, test: FormulaId) -> bool {
        *self.outcomes.entry(test).or_insert_with(|| self.choices.choose(2) == 0)
    }
}

/// What can be seen of one run of a vertex.
#[derive(Default, PartialEq, Eq)]
pub struct Effects<'a> {
    calls: Vec<(&'a str, CallKind, Vec<FormulaId>)>,
    /// What may fault, with the number of calls before it. All faults end a run in the same way, so
    /// their order between two calls does not matter.
    risks: BTreeSet<(usize, FormulaId)>,
    /// The graph's result, or what a `fail` carries unless that is a reason.
    pub outcome: Option<FormulaId>,
}

pub struct Symbolic<'a, 'f> {
    pub program: &'a Program,
    pub side: usize,
    pub formulas: &'f mut Formulas<'a>,
    /// The class of each variable that has one, sorted by variable.
    pub classes: &'f [(VariableId, usize)],
    /// What has been set since the vertex began.
    pub stored: HashMap<Place, FormulaId>,
    pub effects: Effects<'a>,
}

impl<'a> Symbolic<'a, '_> {
    fn risk(&mut self, formula: Formula<'a>, can_fault: bool) -> FormulaId {
        let id = self.formulas.id(formula);
        if can_fault {
            self.effects.risks.insert((self.effects.calls.len(), id));
        }
        id
    }
}

/// One spelling for `a + b` and `b + a`, and one for `a > b` and `b < a`.
fn normalized<'a>(operator: Operator, [a, b]: [FormulaId; 2]) -> Formula<'a> {
    match operator {
        Operator::Add | Operator::Multiply | Operator::Equal | Operator::NotEqual => {
            Formula::Binary(operator, [a.min(b), a.max(b)])
        }
        Operator::Greater => Formula::Binary(Operator::Less, [b, a]),
        Operator::GreaterOrEqual => Formula::Binary(Operator::LessOrEqual, [b, a]),
        Operator::Subtract
        | Operator::Divide
        | Operator::Remainder
        | Operator::Less
        | Operator::LessOrEqual
        | Operator::And
        | Operator::Or
        | Operator::BitAnd
        | Operator::BitOr
        | Operator::BitXor
        | Operator::ShiftLeft
        | Operator::ShiftRight => Formula::Binary(operator, [a, b]),
    }
}

impl Domain for Symbolic<'_, '_> {
    type Value = FormulaId;

    fn literal(&mut self, value: Scalar) -> FormulaId {
        let (catalog, ty) = (&self.program.catalog, value.ty());
        let formula = match value {
            Scalar::Str(id) => Formula::Text(&catalog[id]),
            Scalar::Enum(_, position) => {
                Formula::Variant(&catalog.variants(ty)[position as usize].full_name)
            }
            Scalar::Compound(..) => Formula::Data(
                DataOperator::Build,
                catalog.name(ty),
                catalog.parts(value).iter().map(|&it| self.literal(it)).collect(),
            ),
            Scalar::Bool(_)
            | Scalar::Int(_)
            | Scalar::Float(_)
            | Scalar::Duration(_)
            | Scalar::OtherInt(..)
            | Scalar::Float32(_) => Formula::Literal(value),
        };
        self.formulas.id(formula)
    }

    fn update(
        &mut self,
        Store { place, path, .. }: &Store,
        mut value: FormulaId,
    ) -> Result<(), Trap> {
        if !path.is_empty() {
            let (whole, path) = (
                self.load(*place),
                Vec::from_iter(path.iter().map(|it| it.map(|_, index| self.operand(index)))),
            );
            let has_index = path.iter().any(|it| it.index().is_some());
            value = self.risk(Formula::Updated(whole, path, value), has_index);
        }
        self.store(*place, value);
        Ok(())
    }

    fn release(&mut self, variable: VariableId) {
        self.forget([variable].into_iter());
    }

    fn operate(
        &mut self,
        operator: DataOperator,
        ty: Type,
        operands: &[FormulaId],
    ) -> Result<FormulaId, Trap> {
        Ok(self.risk(
            Formula::Data(operator, self.program.catalog.name(ty), operands.into()),
            operator.can_trap(),
        ))
    }

    fn ask(&mut self, query: FailureQuery) -> FormulaId {
        let Program { catalog, robot, .. } = self.program;
        let name = match query {
            FailureQuery::IsFrom(callee) => &robot.callees[callee].name,
            FailureQuery::IsVariant(ty, Some(position)) => {
                &catalog.variants(Type::Enum(ty))[position as usize].full_name
            }
            FailureQuery::IsVariant(ty, None) | FailureQuery::Variant(ty) => {
                &catalog.types[ty].name
            }
            FailureQuery::Code => "",
        };
        self.formulas.id(Formula::Failure(discriminant(&query), name))
    }

    fn load(&mut self, place: Place) -> FormulaId {
        match (self.stored.get(&place), place) {
            (Some(&value), _) => value,
            (None, Place::Variable(variable)) => {
                let found = self.classes.binary_search_by_key(&variable, |&(it, _)| it);
                let class = found.map(|position| Formula::Class(self.classes[position].1));
                self.formulas.id(class.unwrap_or(Formula::Unrelated(self.side, variable)))
            }
            (None, Place::Temporary(_)) => unreachable!("a temporary is set before it is read"),
        }
    }

    fn store(&mut self, place: Place, value: FormulaId) {
        self.stored.insert(place, value);
    }

    fn forget(&mut self, variables: impl Iterator<Item = VariableId>) {
        for variable in variables {
            let unused = self.formulas.id(Formula::Unused(
                self.program.catalog.name(self.program.variables[variable].ty),
            ));
            self.store(Place::Variable(variable), unused);
        }
    }

    fn unary(
        &mut self,
        operator: UnaryOperator,
        ty: Type,
        value: FormulaId,
    ) -> Result<FormulaId, Trap> {
        Ok(self.risk(Formula::Unary(operator, value), operator.can_trap(ty)))
    }

    fn arithmetic(
        &mut self,
        operator: Operator,
        ty: Type,
        operands: [FormulaId; 2],
    ) -> Result<FormulaId, Trap> {
        Ok(self.risk(
            normalized(operator, operands),
            ty.is_integer() && (!operator.is_bitwise() || operator.is_shift()),
        ))
    }

    fn compare(&mut self, _: &Expr, operator: Operator, _: Type, operands: [FormulaId; 2]) -> bool {
        let test = self.formulas.id(normalized(operator, operands));
        self.formulas.outcome(test)
    }

    fn is_true(&mut self, operand: Operand) -> bool {
        let test = self.operand(operand);
        let literal = [true, false].into_iter().find(|&it| self.literal(Scalar::Bool(it)) == test);
        literal.unwrap_or_else(|| self.formulas.outcome(test))
    }
}

impl World for Symbolic<'_, '_> {
    type Domain = Self;
    type NoAnswer = Infallible;

    fn domain(&mut self) -> &mut Self {
        self
    }

    fn admits(&mut self, check: CheckId, _: Type, value: Operand) -> bool {
        let (value, check) = (self.operand(value), &self.program.checks[check]);
        let demands = check
            .demands
            .iter()
            .map(|it| (it.path.clone(), self.program.catalog.show_bound(it.bound.as_ref())));
        self.risk(Formula::Admitted(value, demands.collect(), check.answer_of.is_some()), true);
        true
    }

    fn call(&mut self, call: &RobotCall) -> Result<(), Infallible> {
        let callee = &self.program.robot.callees[call.callee];
        let arguments = call.arguments.iter().map(|&argument| self.operand(argument)).collect();
        // Skipped calls do not count, so that both sides number their answers alike.
        let answer = self.formulas.id(Formula::Answer(self.effects.calls.len() as u32));
        self.effects.calls.push((&callee.name, callee.kind, arguments));
        call.answer.into_iter().for_each(|it| self.store(Place::Temporary(it), answer));
        Ok(())
    }
}
