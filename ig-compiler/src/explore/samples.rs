//! The values that are tried for sensors and parameters.
//!
//! Variables and sensors that values flow between form a class, and a class is sampled at and
//! around the constants that it meets. If its values are only copied, compared with constants and
//! passed to the robot, then two from each stretch between those constants behave as all the others
//! do, and trying them is a proof.

use super::space::MOST_PATHS;
use crate::graph::{Bound, Call, CallKind, Expr, Graph, Op, Operator, Program, Type, Value};
use std::collections::{HashMap, HashSet};

const MOST_CONSTANTS: usize = 64;

pub struct Samples {
    /// For each callee.
    pub answers: Vec<Vec<Value>>,
    /// For each of the graph's parameters.
    pub parameters: Vec<Vec<Value>>,
    /// Whether no value is [`Value::Unknown`].
    pub is_concrete: bool,
    /// The name of an input for which the samples do not stand for all values.
    pub inexact: Option<String>,
}

/// What the values of an input meet.
#[derive(Clone, Default)]
struct Class {
    constants: Vec<Value>,
    is_computed: bool,
}

/// The classes of one graph. Variables are numbered first, and then callees.
struct Classes<'a> {
    program: &'a Program,
    parents: HashMap<usize, usize>,
    met: Vec<(usize, Value)>,
    computed: Vec<usize>,
    literals: Vec<Value>,
}

impl Samples {
    pub fn unknown(program: &Program, graph: &Graph) -> Self {
        // Past a few, `bool` parameters have too many combinations.
        let mut samples = Self::new(program, graph, |_, _| vec![Value::Unknown]);
        samples
            .parameters
            .iter_mut()
            .filter(|values| values.len() > 1)
            .skip(6)
            .for_each(|values| *values = vec![Value::Unknown]);
        samples
    }

    /// Samples for the first graph, which also suit the others. Inputs are matched by name.
    pub fn around_constants(graphs: &[(&Program, &Graph)]) -> Self {
        let mut inputs = HashMap::new();
        for &(program, graph) in graphs {
            Classes::of(program, graph).add_to(&mut inputs, graph);
        }
        let mut inexact = None;
        let samples = Self::new(graphs[0].0, graphs[0].1, |name, ty| {
            let Class { constants, is_computed } = inputs.remove(name).unwrap_or_default();
            let mut seen = HashSet::new();
            let mut constants: Vec<Value> = constants
                .into_iter()
                .filter_map(|value| convert(value, ty))
                .filter(|&value| seen.insert(value))
                .collect();
            if is_computed || constants.len() > MOST_CONSTANTS {
                inexact.get_or_insert(name.to_owned());
            }
            constants.truncate(if is_computed { MOST_CONSTANTS / 4 } else { MOST_CONSTANTS });
            if ty == Type::Int { integers(&constants) } else { floats(&constants) }
        });
        Self { is_concrete: true, inexact, ..samples }
    }

    fn new(
        program: &Program,
        graph: &Graph,
        mut numbers: impl FnMut(&str, Type) -> Vec<Value>,
    ) -> Self {
        let mut values = |name: &str, ty| match ty {
            None => vec![Value::Unknown],
            Some(Type::Bool) => vec![Value::Bool(true), Value::Bool(false)],
            Some(ty) => numbers(name, ty),
        };
        let answers = program
            .robot
            .callees
            .iter()
            .map(|callee| values(&format!("{}()", callee.name), callee.result))
            .collect();
        let parameters = graph
            .parameters()
            .iter()
            .map(|&id| values(&program.variables[id].name, Some(program.variables[id].ty)))
            .collect();
        Self { answers, parameters, is_concrete: false, inexact: None }
    }

    /// The combinations of the parameters, and whether these are all of them.
    pub fn starts(&self) -> (Vec<Vec<Value>>, bool) {
        let total =
            self.parameters.iter().fold(1usize, |total, values| total.saturating_mul(values.len()));
        // Too many are walked with a large prime stride, so that every parameter still varies.
        let stride = if total <= MOST_PATHS { 1 } else { 1_000_000_007 };
        let combination = |index: usize| {
            let mut rest = index as u64 * stride;
            let pick = |values: &Vec<Value>| {
                let value = values[(rest % values.len() as u64) as usize];
                rest /= values.len() as u64;
                value
            };
            self.parameters.iter().map(pick).collect()
        };
        ((0..total.min(MOST_PATHS)).map(combination).collect(), total <= MOST_PATHS)
    }
}

impl<'a> Classes<'a> {
    fn of(program: &'a Program, graph: &Graph) -> Self {
        let mut classes = Self {
            program,
            parents: HashMap::new(),
            met: Vec::new(),
            computed: Vec::new(),
            literals: Vec::new(),
        };
        let mut seen = HashSet::new();
        for vertex in graph
            .vertices
            .iter()
            .filter(|vertex| seen.insert(std::sync::Arc::as_ptr(&vertex.instruction)))
        {
            match vertex.op() {
                Op::Do { action, .. } => classes.arguments(action),
                Op::Assign(assignments) => assignments.iter().for_each(|(variable, value)| {
                    classes.meet(&Expr::Variable(*variable), value, false)
                }),
                Op::For(counter, bounds) => bounds
                    .iter()
                    .for_each(|bound| classes.meet(&Expr::Variable(counter.index), bound, true)),
                _ => {}
            }
            vertex.op().visit(&mut |expr| classes.expression(expr));
        }
        classes
    }

    fn expression(&mut self, expr: &Expr) {
        match expr {
            Expr::Literal(value) => self.literals.push(*value),
            Expr::Call(call) => self.arguments(call),
            Expr::Binary(operator, Type::Int | Type::Float, operands)
                if operator.is_comparison() =>
            {
                let [left, right] = &**operands;
                self.meet(left, right, left.literal().or(right.literal()).is_none());
            }
            Expr::Binary(_, Type::Int | Type::Float, _) | Expr::Negate(..) | Expr::Cast(..) => {
                let members = self.members(expr);
                self.computed.extend(members);
            }
            _ => {}
        }
    }

    /// An argument meets its parameter's bounds, and the values in the patterns of rules.
    fn arguments(&mut self, call: &Call) {
        let robot = &self.program.robot;
        for (index, argument) in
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
            for value in
                patterns.filter_map(|pattern| pattern.arguments.get(index).copied()).chain(bounds)
            {
                self.solve(argument, value);
            }
        }
    }

    /// The variables and sensors whose values reach that of `expr`.
    fn members(&self, expr: &Expr) -> Vec<usize> {
        match expr {
            Expr::Variable(variable) => vec![*variable],
            Expr::Call(call) => vec![self.program.variables.len() + call.callee],
            Expr::Binary(operator, ..) if !operator.is_arithmetic() => Vec::new(),
            _ => expr.operands().iter().flat_map(|operand| self.members(operand)).collect(),
        }
    }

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

    /// Notes about what value of its members makes `expr` equal `value`.
    fn solve(&mut self, expr: &Expr, value: Value) {
        let number = |value| {
            if let Some(Value::Float(value)) = convert(value, Type::Float) {
                Some(value)
            } else {
                None
            }
        };
        let inverse = match (expr, number(value)) {
            (Expr::Negate(_, inner), Some(value)) => Some((&**inner, -value)),
            (Expr::Cast(_, inner), Some(value)) => Some((&**inner, value)),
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
            Some((inner, value)) => self.solve(inner, Value::Float(value)),
            None => self.met.extend(self.members(expr).into_iter().map(|member| (member, value))),
        }
    }

    fn root(&mut self, mut member: usize) -> usize {
        while let Some(parent) =
            self.parents.get(&member).copied().filter(|&parent| parent != member)
        {
            let grandparent = self.parents.get(&parent).copied().unwrap_or(parent);
            self.parents.insert(member, grandparent);
            member = grandparent;
        }
        member
    }

    fn add_to(mut self, inputs: &mut HashMap<String, Class>, graph: &Graph) {
        let mut classes: HashMap<usize, Class> = HashMap::new();
        for (member, value) in std::mem::take(&mut self.met) {
            classes.entry(self.root(member)).or_default().constants.push(value);
        }
        for member in std::mem::take(&mut self.computed) {
            classes.entry(self.root(member)).or_default().is_computed = true;
        }
        let (variables, callees) =
            (&self.program.variables, self.program.robot.callees.iter().enumerate());
        let sensors = callees
            .filter(|(_, callee)| callee.kind == CallKind::Sensor)
            .map(|(id, callee)| (variables.len() + id, format!("{}()", callee.name)));
        for (member, name) in
            graph.parameters().iter().map(|&id| (id, variables[id].name.clone())).chain(sensors)
        {
            let (class, input) = (
                classes.get(&self.root(member)).cloned().unwrap_or_default(),
                inputs.entry(name).or_default(),
            );
            input.constants.extend(class.constants);
            input.is_computed |= class.is_computed;
            // What a computed value has to be is anyone's guess, and the graph's own numbers are the best.
            input.constants.extend(self.literals.iter().take(if class.is_computed {
                1000
            } else {
                0
            }));
        }
    }
}

fn convert(value: Value, ty: Type) -> Option<Value> {
    match (value, ty) {
        (Value::Int(value), Type::Float) => Some(Value::Float(value as f64)),
        (Value::Float(value), Type::Int) if value.is_finite() => Some(Value::Int(value as i64)),
        (Value::Float(number), Type::Float) if number.is_finite() => Some(value),
        (Value::Int(_), Type::Int) => Some(value),
        _ => None,
    }
}

fn integers(constants: &[Value]) -> Vec<Value> {
    let constants = constants
        .iter()
        .filter_map(|value| if let Value::Int(value) = value { Some(*value) } else { None });
    let mut values: Vec<i64> = constants
        .flat_map(|constant| (-2..=2).map(move |offset| constant.saturating_add(offset)))
        .chain([0, 1])
        .collect();
    values.sort_by_key(|&value| (value < 0, value.unsigned_abs()));
    values.dedup();
    values.into_iter().map(Value::Int).collect()
}

/// The likeliest readings come first, so that a script has NaN only where it needs one.
fn floats(constants: &[Value]) -> Vec<Value> {
    let mut constants: Vec<f64> = constants
        .iter()
        .filter_map(|value| if let Value::Float(value) = value { Some(*value) } else { None })
        .collect();
    constants.sort_by(f64::total_cmp);
    let (least, greatest) =
        (constants.first().copied().unwrap_or(0.0), constants.last().copied().unwrap_or(0.0));
    let below = if least > 0.0 { 0.0 } else { (least * 2.0 - 2.0).max(f64::MIN) };
    let above = if greatest > 0.0 && greatest < 1.0 {
        1.0
    } else {
        (greatest + greatest.abs() + 2.0).min(f64::MAX)
    };
    let fence = [&[below][..], &constants, &[above]].concat();
    let (mut values, mut seconds) = (Vec::new(), Vec::new());
    for pair in fence.windows(2) {
        let inside = between(pair[0], pair[1]);
        values.push(inside);
        // Where a stretch holds only a few numbers, these are at its ends.
        seconds.extend(
            [between(inside, pair[1]), pair[0].next_up(), pair[1].next_down()]
                .into_iter()
                .find(|&second| pair[0] < second && second < pair[1] && second != inside),
        );
    }
    values.sort_by_key(|value| *value < 0.0);
    values.extend(constants.into_iter().chain(seconds).chain([
        below,
        above,
        -1.0,
        f64::INFINITY,
        f64::NEG_INFINITY,
        f64::NAN,
    ]));
    let mut seen = HashSet::new();
    values.into_iter().map(Value::Float).filter(|&value| seen.insert(value)).collect()
}

/// A number with few digits near the middle, or `low` if there is none between the two.
fn between(low: f64, high: f64) -> f64 {
    let rounded =
        (0..17).filter_map(|digits| format!("{:.digits$e}", low / 2.0 + high / 2.0).parse().ok());
    rounded.chain([low.next_up()]).find(|&value| low < value && value < high).unwrap_or(low)
}
