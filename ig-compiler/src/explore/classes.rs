//! What the values of each sensor and parameter meet in a graph. The variables and sensors that
//! values flow between form a class.

use crate::graph::{Bound, Call, CallKind, Expr, Graph, Op, Operator, Program, Type, Value};
use std::collections::{HashMap, HashSet};

/// What the values of an input meet.
#[derive(Clone, Default)]
pub struct Class {
    pub constants: Vec<Value>,
    pub is_computed: bool,
}

/// The classes of one graph. Variables are numbered first, and then callees.
pub struct Classes<'a> {
    program: &'a Program,
    parents: HashMap<usize, usize>,
    met: Vec<(usize, Value)>,
    computed: Vec<usize>,
    literals: Vec<Value>,
}

impl<'a> Classes<'a> {
    pub fn of(program: &'a Program, graph: &Graph) -> Self {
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

    pub fn add_to(mut self, inputs: &mut HashMap<String, Class>, graph: &Graph) {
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

pub fn convert(value: Value, ty: Type) -> Option<Value> {
    match (value, ty) {
        (Value::Int(value), Type::Float) => Some(Value::Float(value as f64)),
        (Value::Float(value), Type::Int) if value.is_finite() => Some(Value::Int(value as i64)),
        (Value::Float(number), Type::Float) if number.is_finite() => Some(value),
        (Value::Int(_), Type::Int) => Some(value),
        _ => None,
    }
}
