//! Finds the constants that each input of a graph is compared with. An input is a sensor or a
//! parameter.
//!
//! Variables and sensors between which values flow form a *class*, found by union-find. In
//! `var level = Battery(); if level < 0.2 { … }`, the assignment puts `level` and `Battery` in one
//! class, and the test adds 0.2 to its constants. With `level * 2.0 < 0.2`, the class is also marked
//! as computed, and the constant is worked back to 0.1.

use crate::ids::IdVec;
use crate::ir::{
    Body, Bound, CallKind, CalleeId, Expr, Graph, Instruction, Operand, Operator, Place, Program,
    RobotCall, Scalar, TemporaryId, Type, UnaryOperator, VariableId,
};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

/// How the values of a class are used: the constants that they are compared with, and whether they
/// go into arithmetic.
#[derive(Clone, Default)]
pub struct Class {
    pub constants: Vec<Scalar>,
    pub is_computed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Member {
    Variable(VariableId),
    Sensor(CalleeId),
}

/// Where a temporary's value comes from.
#[derive(Clone, Copy)]
enum Definition<'a> {
    Answer(CalleeId),
    Computed(&'a Expr),
}

/// The classes of one graph.
pub struct Classes<'a> {
    program: &'a Program,
    parents: HashMap<Member, Member>,
    met: Vec<(Member, Scalar)>,
    computed: Vec<Member>,
    literals: Vec<Scalar>,
    /// For the temporaries of the body that is being read.
    definitions: IdVec<TemporaryId, Option<Definition<'a>>>,
}

impl<'a> Classes<'a> {
    pub fn of(program: &'a Program, graph: &'a Graph) -> Self {
        let (parents, met, computed, literals, definitions) = Default::default();
        let mut classes = Self { program, parents, met, computed, literals, definitions };
        let mut seen = HashSet::new();
        for vertex in graph.vertices.iter().filter(|it| seen.insert(Arc::as_ptr(&it.body))) {
            classes.body(&vertex.body);
        }
        classes
    }

    fn body(&mut self, body: &'a Body) {
        self.definitions = body.temporaries.with_each(None);
        for instruction in &*body.code {
            if let Instruction::Set(place, value) = instruction {
                match *place {
                    Place::Variable(variable) => {
                        self.meet(&Expr::of_variable(variable), value, false)
                    }
                    Place::Temporary(it) => {
                        self.definitions[it] = Some(Definition::Computed(value))
                    }
                }
            } else if let Instruction::Call(call) = instruction {
                self.arguments(call);
                call.answer
                    .into_iter()
                    .for_each(|it| self.definitions[it] = Some(Definition::Answer(call.callee)));
            }
            instruction.visit_operands(&mut |operand| self.literals.extend(operand.literal()));
            instruction
                .expr()
                .into_iter()
                .for_each(|expr| expr.visit(&mut |it| self.operation(it)));
        }
    }

    fn operation(&mut self, expr: &Expr) {
        match expr {
            Expr::Binary(operator, Type::Int | Type::Float, operands)
                if operator.is_comparison() =>
            {
                let [left, right] = &**operands;
                self.meet(left, right, left.literal().or(right.literal()).is_none());
            }
            Expr::Binary(_, Type::Int | Type::Float, _)
            | Expr::Unary(_, Type::Int | Type::Float, _) => {
                let members = self.members(expr);
                self.computed.extend(members);
            }
            Expr::Operand(_) | Expr::Unary(..) | Expr::Binary(..) => {}
        }
    }

    /// An argument counts as compared with its parameter's bounds, and with the values in the
    /// patterns of rules.
    fn arguments(&mut self, call: &RobotCall) {
        let robot = &self.program.robot;
        for (index, &argument) in
            call.arguments.iter().enumerate().filter(|(_, argument)| argument.literal().is_none())
        {
            let patterns = robot
                .rules
                .iter()
                .flat_map(|rule| rule.patterns.iter().flatten())
                .filter(|pattern| pattern.callee == call.callee);
            let bounds = match &robot.callees[call.callee].parameters[index].bound {
                Some(Bound::Range { low, high, .. }) => vec![*low, *high],
                Some(Bound::Set(members)) => members.clone(),
                None => Vec::new(),
            };
            for value in patterns.filter_map(|pattern| *pattern.arguments.get(index)?).chain(bounds)
            {
                self.solve(&Expr::Operand(argument), value);
            }
        }
    }

    fn definition(&self, expr: &Expr) -> Option<Definition<'a>> {
        let Expr::Operand(Operand::Temporary(temporary)) = expr else { return None };
        self.definitions[*temporary]
    }

    /// The variables and sensors whose values reach that of `expr`.
    fn members(&self, expr: &Expr) -> Vec<Member> {
        match (expr, self.definition(expr)) {
            (_, Some(Definition::Answer(callee))) => vec![Member::Sensor(callee)],
            (_, Some(Definition::Computed(value))) => self.members(value),
            (Expr::Operand(Operand::Variable(variable)), _) => vec![Member::Variable(*variable)],
            (Expr::Binary(operator, ..), _) if !operator.is_arithmetic() => Vec::new(),
            _ => expr.parts().iter().flat_map(|part| self.members(part)).collect(),
        }
    }

    /// Joins the classes of two expressions that are compared, or of which one is set to the other.
    fn meet(&mut self, left: &Expr, right: &Expr, is_computation: bool) {
        let members = [self.members(left), self.members(right)].concat();
        for pair in members.windows(2) {
            let (first, second) = (self.root(pair[0]), self.root(pair[1]));
            self.parents.insert(first, second);
        }
        self.computed.extend(members.first().filter(|_| is_computation));
        for (expr, other) in [(left, right), (right, left)] {
            other.literal().into_iter().for_each(|value| self.solve(expr, value));
        }
    }

    /// Works out roughly which value of its members makes `expr` equal `value`, and notes that.
    fn solve(&mut self, expr: &Expr, value: Scalar) {
        if let Some(Definition::Computed(definition)) = self.definition(expr) {
            return self.solve(definition, value);
        }
        let number = |value| {
            if let Some(Scalar::Float(value)) = convert(value, Type::Float) {
                Some(value)
            } else {
                None
            }
        };
        let inverse = match (expr, number(value)) {
            (Expr::Unary(UnaryOperator::Negate, _, inner), Some(value)) => Some((&**inner, -value)),
            (Expr::Unary(UnaryOperator::Cast, _, inner), Some(value)) => Some((&**inner, value)),
            (Expr::Binary(operator, _, operands), Some(value)) => match (
                operator,
                operands.each_ref().map(|operand| operand.literal().and_then(number)),
            ) {
                (Operator::Add, [None, Some(other)]) => Some((&operands[0], value - other)),
                (Operator::Add, [Some(other), None]) => Some((&operands[1], value - other)),
                (Operator::Subtract, [None, Some(other)]) => Some((&operands[0], value + other)),
                (Operator::Subtract, [Some(other), None]) => Some((&operands[1], other - value)),
                (Operator::Multiply, [None, Some(other)]) => Some((&operands[0], value / other)),
                (Operator::Multiply, [Some(other), None]) => Some((&operands[1], value / other)),
                (Operator::Divide, [None, Some(other)]) => Some((&operands[0], value * other)),
                (Operator::Divide, [Some(other), None]) => Some((&operands[1], other / value)),
                _ => None,
            },
            _ => None,
        };
        match inverse {
            Some((inner, value)) => self.solve(inner, Scalar::Float(value)),
            None => self.met.extend(self.members(expr).into_iter().map(|member| (member, value))),
        }
    }

    fn root(&mut self, mut member: Member) -> Member {
        while let Some(parent) =
            self.parents.get(&member).copied().filter(|&parent| parent != member)
        {
            let grandparent = self.parents.get(&parent).copied().unwrap_or(parent);
            self.parents.insert(member, grandparent);
            member = grandparent;
        }
        member
    }

    pub fn add_to(mut self, inputs: &mut HashMap<String, Class>, graph: &Graph) {
        let mut classes: HashMap<Member, Class> = HashMap::new();
        for (member, value) in std::mem::take(&mut self.met) {
            classes.entry(self.root(member)).or_default().constants.push(value);
        }
        for member in std::mem::take(&mut self.computed) {
            classes.entry(self.root(member)).or_default().is_computed = true;
        }
        let (variables, callees) = (&self.program.variables, self.program.robot.callees.entries());
        let sensors = callees
            .filter(|(_, callee)| callee.kind == CallKind::Sensor)
            .map(|(id, callee)| (Member::Sensor(id), format!("{}()", callee.name)));
        for (member, name) in graph
            .parameters()
            .iter()
            .map(|&id| (Member::Variable(id), variables[id].name.clone()))
            .chain(sensors)
        {
            let (class, input) = (
                classes.get(&self.root(member)).cloned().unwrap_or_default(),
                inputs.entry(name).or_default(),
            );
            input.constants.extend(class.constants);
            input.is_computed |= class.is_computed;
            // For a computed value no sample is sure to matter, so try the graph's own numbers too.
            input.constants.extend(self.literals.iter().take(if class.is_computed {
                1000
            } else {
                0
            }));
        }
    }
}

pub fn convert(value: Scalar, ty: Type) -> Option<Scalar> {
    match (value, ty) {
        (Scalar::Int(value), Type::Float) => Some(Scalar::Float(value as f64)),
        (Scalar::Float(value), Type::Int) if value.is_finite() => Some(Scalar::Int(value as i64)),
        (Scalar::Float(number), Type::Float) if number.is_finite() => Some(value),
        (Scalar::Int(_), Type::Int) => Some(value),
        _ => None,
    }
}
