//! Finds the constants that each input of a graph is compared with. An input is an answer of
//! the robot or a parameter.
//!
//! Variables and sensors between which values flow form a *class*, found by union-find. In
//! `var level = Battery(); if level < 0.2 { … }`, the assignment puts `level` and `Battery` in one
//! class, and the test adds 0.2 to its constants. With `level * 2.0 < 0.2`, the class is also marked
//! as computed, and the constant is worked back to 0.1.
//!
//! A field is one member, in whichever struct of its type it is. An option or a list is in the class of
//! what it holds.

use crate::ids::IdVec;
use crate::ir::{
    Body, Bound, CalleeId, CheckId, DataOperator, Descent, Expr, Field, Graph, Instruction,
    Operand, Operator, Place, Program, RobotCall, Scalar, Store, TemporaryId, Type, UnaryOperator,
    VariableId,
};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

/// How the values of a class are used: the constants that they are compared with, and whether they
/// go into arithmetic.
#[derive(Clone, Default)]
pub struct Class {
    pub constants: Vec<Scalar>,
    pub texts: Vec<String>,
    pub is_computed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Member {
    Variable(VariableId),
    Sensor(CalleeId),
    Field(Type, u32),
}

/// Where a temporary's value comes from.
#[derive(Clone, Copy)]
enum Origin<'a> {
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
    /// The constants with parts that have been gone through.
    noted: HashSet<(Vec<Member>, Scalar)>,
    /// For the temporaries of the body that is being read.
    definitions: IdVec<TemporaryId, Option<Origin<'a>>>,
}

impl<'a> Classes<'a> {
    pub fn of(program: &'a Program, graph: &'a Graph) -> Self {
        let (parents, met, computed, literals, noted, definitions) = Default::default();
        let mut classes = Self { program, parents, met, computed, literals, noted, definitions };
        let mut seen = HashSet::new();
        for vertex in graph.vertices.iter().filter(|it| seen.insert(Arc::as_ptr(&it.body))) {
            classes.body(&vertex.body);
        }
        classes
    }

    fn body(&mut self, body: &'a Body) {
        self.definitions = body.temporaries.with_each(None);
        for instruction in &*body.code {
            if let Some((place, value)) = instruction.assignment() {
                match place {
                    Place::Variable(variable) => {
                        self.meet(&Expr::of_variable(variable), value, false)
                    }
                    Place::Temporary(it) => self.definitions[it] = Some(Origin::Computed(value)),
                }
            } else if let Instruction::Store(store) = instruction {
                self.update(store);
            } else if let &Instruction::Check { check, ty, value } = instruction {
                self.check(check, ty, value);
            } else if let Instruction::Call(call) = instruction {
                self.arguments(call);
                call.answer
                    .into_iter()
                    .for_each(|it| self.definitions[it] = Some(Origin::Answer(call.callee)));
            }
            instruction.visit_operands(&mut |operand| {
                self.literals.extend(operand.literal());
                operand.literal().into_iter().for_each(|value| self.note(&[], value));
            });
            instruction
                .expr()
                .into_iter()
                .for_each(|expr| expr.visit(&mut |it| self.operation(it)));
        }
    }

    fn operation(&mut self, expr: &Expr) {
        let is_open = |sides: &[Expr]| sides.iter().all(|side| side.literal().is_none());
        match expr {
            Expr::Binary(operator, ty, sides)
                if operator.is_comparison() && (ty.is_number() || *ty == Type::Str) =>
            {
                self.meet(&sides[0], &sides[1], is_open(&sides[..]))
            }
            Expr::Binary(_, ty, _) | Expr::Unary(_, ty, _) if ty.is_number() => self.compute(expr),
            Expr::Data(data) => match data.operator {
                DataOperator::Equal | DataOperator::EqualsStr => {
                    self.meet(&data.operands[0], &data.operands[1], is_open(&data.operands));
                    if is_open(&data.operands) {
                        self.compute_fields(data.ty);
                    }
                }
                DataOperator::Build => {
                    let fields =
                        self.program.catalog.fields(data.ty).iter().zip(&data.operands).zip(0..);
                    fields.for_each(|((_, value), position)| {
                        self.assign(Member::Field(data.ty, position), value)
                    });
                }
                DataOperator::Item(_) => self.compute(&data.operands[1]),
                DataOperator::Length
                | DataOperator::Min
                | DataOperator::Max
                | DataOperator::Clamp => self.compute(expr),
                DataOperator::Repeat
                | DataOperator::Field(_)
                | DataOperator::Inside
                | DataOperator::IsSome
                | DataOperator::Number
                | DataOperator::Logic(_) => {}
            },
            Expr::Operand(_) | Expr::Unary(..) | Expr::Binary(..) | Expr::Failure(_) => {}
        }
    }

    fn compute(&mut self, expr: &Expr) {
        let members = self.members(expr);
        self.computed.extend(members);
    }

    /// Marks every field in a type, at any depth.
    fn compute_fields(&mut self, ty: Type) {
        let catalog = &self.program.catalog;
        self.computed.extend(
            (0..catalog.fields(ty).len() as u32).map(|position| Member::Field(ty, position)),
        );
        catalog
            .form(ty)
            .into_iter()
            .flat_map(|form| form.parts())
            .for_each(|part| self.compute_fields(part));
    }

    /// The field that was last passed on the way from a value of the type `ty`, if any was.
    fn last_field(
        &self,
        mut ty: Type,
        steps: impl Iterator<Item = DataOperator>,
    ) -> Option<Member> {
        steps.fold(None, |last, step| {
            let field = if let DataOperator::Field(position) = step {
                Some(Member::Field(ty, position))
            } else {
                last
            };
            ty = step.result_type(ty, &self.program.catalog);
            field
        })
    }

    fn update(&mut self, Store { place, ty, path, value }: &Store) {
        path.iter()
            .filter_map(|it| it.index())
            .for_each(|&index| self.compute(&Expr::Operand(index)));
        let member = self
            .last_field(*ty, path.iter().map(|it| it.operator()))
            .or(place.variable().map(Member::Variable));
        member.into_iter().for_each(|member| self.assign(member, value));
    }

    fn assign(&mut self, member: Member, value: &Expr) {
        self.join(&[vec![member], self.members(value)].concat());
        value.literal().into_iter().for_each(|value| self.note(&[member], value));
    }

    /// A value counts as compared with its bounds.
    fn check(&mut self, check: CheckId, ty: Type, value: Operand) {
        for demand in &self.program.checks[check].demands {
            let bounds = match &demand.bound {
                Some(Bound::Range { low, high, .. }) => vec![*low, *high],
                Some(Bound::Set(members)) => members.clone(),
                None => Vec::new(),
            };
            let steps = demand.path.iter().map(|&it| {
                if let Descent::Field(position) = it {
                    DataOperator::Field(position)
                } else {
                    DataOperator::Inside
                }
            });
            match self.last_field(ty, steps) {
                Some(field) => bounds.into_iter().for_each(|bound| self.note(&[field], bound)),
                None => {
                    bounds.into_iter().for_each(|bound| self.solve(&Expr::Operand(value), bound))
                }
            }
        }
    }

    /// An argument counts as compared with the values in the patterns of rules.
    fn arguments(&mut self, call: &RobotCall) {
        let patterns =
            self.program.robot.rules.iter().flat_map(|rule| rule.patterns.iter().flatten());
        for pattern in patterns.filter(|pattern| pattern.callee == call.callee) {
            for (&argument, wanted) in call.arguments.iter().zip(&pattern.arguments) {
                wanted.iter().for_each(|&value| self.solve(&Expr::Operand(argument), value));
            }
        }
    }

    /// Notes that `members` meet a constant, and that the fields in it meet their values.
    fn note(&mut self, members: &[Member], value: Scalar) {
        let (catalog, ty) = (&self.program.catalog, value.ty());
        if !ty.is_compound() {
            return self.met.extend(members.iter().map(|&member| (member, value)));
        }
        if self.noted.insert((members.to_vec(), value)) {
            for (&part, position) in catalog.parts(value).iter().zip(0..) {
                let field = [Member::Field(ty, position)];
                self.note(if catalog.fields(ty).is_empty() { members } else { &field }, part);
            }
        }
    }

    fn definition(&self, expr: &Expr) -> Option<Origin<'a>> {
        let Expr::Operand(Operand::Temporary(temporary)) = expr else { return None };
        self.definitions[*temporary]
    }

    /// The variables and sensors whose values reach that of `expr`.
    fn members(&self, expr: &Expr) -> Vec<Member> {
        let of_parts = || expr.parts().iter().flat_map(|part| self.members(part)).collect();
        match (expr, self.definition(expr)) {
            (_, Some(Origin::Answer(callee))) => vec![Member::Sensor(callee)],
            (_, Some(Origin::Computed(value))) => self.members(value),
            (Expr::Operand(Operand::Variable(variable)), _) => vec![Member::Variable(*variable)],
            (Expr::Binary(operator, ..), _) if !operator.is_arithmetic() => Vec::new(),
            (Expr::Data(data), _) => match data.operator {
                DataOperator::Field(position) => vec![Member::Field(data.ty, position)],
                DataOperator::Item(_) => self.members(&data.operands[0]),
                DataOperator::Build if !self.program.catalog.fields(data.ty).is_empty() => {
                    Vec::new()
                }
                DataOperator::IsSome
                | DataOperator::Equal
                | DataOperator::EqualsStr
                | DataOperator::Logic(_) => Vec::new(),
                DataOperator::Build
                | DataOperator::Repeat
                | DataOperator::Inside
                | DataOperator::Length
                | DataOperator::Number
                | DataOperator::Min
                | DataOperator::Max
                | DataOperator::Clamp => of_parts(),
            },
            _ => of_parts(),
        }
    }

    /// Joins the classes of two expressions that are compared, or of which one is set to the other.
    fn meet(&mut self, left: &Expr, right: &Expr, is_computation: bool) {
        let members = [self.members(left), self.members(right)].concat();
        self.join(&members);
        self.computed.extend(members.first().filter(|_| is_computation));
        for (expr, other) in [(left, right), (right, left)] {
            other.literal().into_iter().for_each(|value| self.solve(expr, value));
        }
    }

    fn join(&mut self, members: &[Member]) {
        for pair in members.windows(2) {
            let (first, second) = (self.root(pair[0]), self.root(pair[1]));
            self.parents.insert(first, second);
        }
    }

    /// Works out roughly which value of its members makes `expr` equal `value`, and notes that.
    fn solve(&mut self, expr: &Expr, value: Scalar) {
        if let Some(Origin::Computed(definition)) = self.definition(expr) {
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
            (
                Expr::Unary(
                    UnaryOperator::ToInt(_) | UnaryOperator::ToFloat | UnaryOperator::ToFloat32,
                    _,
                    inner,
                ),
                Some(value),
            ) => Some((&**inner, value)),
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
            None => self.note(&self.members(expr), value),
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
            let class = classes.entry(self.root(member)).or_default();
            match self.program.catalog.text(value) {
                Some(text) => class.texts.push(text.into()),
                None => class.constants.push(value),
            }
        }
        for member in std::mem::take(&mut self.computed) {
            classes.entry(self.root(member)).or_default().is_computed = true;
        }
        let (variables, callees) = (&self.program.variables, self.program.robot.callees.entries());
        let sensors = callees
            .filter(|(_, callee)| callee.result.is_some_and(|ty| ty != Type::Bool))
            .map(|(id, callee)| (Member::Sensor(id), format!("{}()", callee.name)));
        let program = self.program;
        let fields = program.catalog.types.ids().map(Type::Compound).flat_map(|ty| {
            program
                .catalog
                .fields(ty)
                .iter()
                .zip(0..)
                .map(move |(field, at)| (Member::Field(ty, at), field_key(program, ty, field)))
        });
        for (member, name) in graph
            .parameters()
            .iter()
            .map(|&id| (Member::Variable(id), variables[id].name.clone()))
            .chain(sensors)
            .chain(fields)
        {
            let (class, input) = (
                classes.get(&self.root(member)).cloned().unwrap_or_default(),
                inputs.entry(name).or_default(),
            );
            input.constants.extend(class.constants);
            input.texts.extend(class.texts);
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

/// What the class of a field is called among those of the inputs.
pub fn field_key(program: &Program, ty: Type, field: &Field) -> String {
    format!("{}.{}", program.catalog.name(ty), field.name)
}

/// The nearest number of the type `ty`, if `value` is a finite number.
pub fn convert(value: Scalar, ty: Type) -> Option<Scalar> {
    let float =
        value.as_float().or(value.as_integer().map(|it| it as f64)).filter(|it| it.is_finite())?;
    match ty.as_integer() {
        Some(int) => Scalar::of_integer(
            int,
            value.as_integer().unwrap_or(float as i128).clamp(int.least(), int.greatest()),
        ),
        None if ty == Type::Float => Some(Scalar::Float(float)),
        None => (float as f32).is_finite().then_some(Scalar::Float32(float as f32)),
    }
}
