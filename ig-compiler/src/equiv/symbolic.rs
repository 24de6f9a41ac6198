//! The domain of formulas. It runs a vertex without knowing any value, and logs what could be seen.
//!
//! Equal formulas get the same id, so two vertices that compute `x + 1` from equal `x`s get equal
//! results. A test is a choice, and a formula that was tested once keeps its outcome.

use crate::explore::Choices;
use crate::ids::Id;
use crate::ids::define_id;
use crate::ir::meaning::{Domain, World};
use crate::ir::{
    CallKind, CalleeId, Expr, Operand, Operator, Place, Program, RobotCall, Scalar, Type,
    UnaryOperator, VariableId,
};
use ig_runtime::engine::Trap;
use std::collections::{BTreeSet, HashMap};
use std::convert::Infallible;

define_id! {
    /// One of the [`Formulas`].
    FormulaId
}

#[derive(PartialEq, Eq, Hash)]
pub enum Formula<'a> {
    /// Any literal but a string, whose id differs from one program to another.
    Literal(Scalar),
    Text(&'a str),
    /// What the variables of this class held when the vertex began.
    Class(usize),
    /// What a variable of this side held then, if it is in no class.
    Unrelated(usize, VariableId),
    /// What a variable holds when it will be set before it is read.
    Unused(Type),
    /// The answer to the vertex's call of this number.
    Answer(u32),
    Unary(UnaryOperator, FormulaId),
    Binary(Operator, [FormulaId; 2]),
    /// Whether a value is within a bound, which is spelt out. `None` only asks for a finite number.
    Admitted(FormulaId, Option<String>),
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
        self.formulas.id(if let Scalar::Str(id) = value {
            Formula::Text(&self.program.strings[id])
        } else {
            Formula::Literal(value)
        })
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
            let unused = self.formulas.id(Formula::Unused(self.program.variables[variable].ty));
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
        Ok(self.risk(normalized(operator, operands), ty == Type::Int))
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

    fn admits(&mut self, callee: CalleeId, parameter: usize, value: Operand) -> bool {
        let value = self.operand(value);
        let bound = self.program.robot.callees[callee].parameters[parameter].bound.as_ref();
        self.risk(Formula::Admitted(value, bound.map(|it| it.show(&self.program.strings))), true);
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
