//! The constants that each variable meets, at which [widening](crate::unknowns::Landmarks) stops.
//!
//! Variables that appear in one statement are in one class, and share their constants.

use crate::ids::IdVec;
use crate::ir::{Body, Bound, Graph, Instruction, Program, Scalar, VariableId};
use crate::sorting::sort_by_key;
use crate::unknowns::Landmarks;

/// More would only let a counter climb through more zones.
const MOST_IN_A_CLASS: usize = 128;

pub struct LandmarkTable {
    classes: IdVec<VariableId, usize>,
    /// The first is for the values that are in no variable.
    landmarks: Vec<Landmarks>,
}

struct Grouper<'a> {
    program: &'a Program,
    leaders: IdVec<VariableId, VariableId>,
    constants: Vec<(VariableId, Scalar)>,
}

impl LandmarkTable {
    pub fn new(program: &Program, graph: &Graph) -> Self {
        let mut grouper =
            Grouper { program, leaders: program.variables.ids().collect(), constants: Vec::new() };
        let contracts = &program.specification.contracts;
        let of_contracts =
            contracts.iter().flat_map(|it| it.clauses.iter().map(|it| &it.test).chain(&it.effects));
        let of_graph = graph
            .vertices
            .iter()
            .map(|it| &it.body)
            .chain(graph.handlers.iter().map(|it| &it.test));
        of_graph.chain(of_contracts).for_each(|body| grouper.add(body));
        let states = program.specification.states.iter();
        let mut constants = std::mem::take(&mut grouper.constants);
        constants.extend(states.filter_map(|it| Some((it.variable, it.initial?))));
        constants.iter_mut().for_each(|it| it.0 = grouper.leader(it.0));
        sort_by_key(&mut constants, |it| (it.0, it.1.bits()));
        constants.dedup();
        let (mut classes, mut landmarks) =
            (program.variables.with_each(0), vec![Landmarks::of(&[])]);
        for class in constants.chunk_by(|a, b| a.0 == b.0) {
            classes[class[0].0] = landmarks.len();
            landmarks.push(Landmarks::of(&Vec::from_iter(
                class.iter().take(MOST_IN_A_CLASS).map(|it| it.1),
            )));
        }
        let classes = program.variables.ids().map(|it| classes[grouper.leader(it)]).collect();
        Self { classes, landmarks }
    }

    pub fn of(&self, variable: Option<VariableId>) -> &Landmarks {
        &self.landmarks[variable.map_or(0, |it| self.classes[it])]
    }
}

impl Grouper<'_> {
    fn leader(&mut self, mut variable: VariableId) -> VariableId {
        while self.leaders[variable] != variable {
            self.leaders[variable] = self.leaders[self.leaders[variable]];
            variable = self.leaders[variable];
        }
        variable
    }

    fn add(&mut self, body: &Body) {
        let (program, mut variables, mut constants) = (self.program, body.reads(), Vec::new());
        for instruction in &*body.code {
            variables.extend(instruction.stored());
            instruction.visit_operands(&mut |operand| constants.extend(operand.literal()));
            if let Instruction::Check { check, .. } = *instruction {
                let bounds =
                    program.checks[check].demands.iter().filter_map(|it| it.bound.as_ref());
                constants.extend(bounds.filter_map(Bound::ends).flatten());
            } else if let Instruction::Lock(lock, _) = *instruction {
                constants.push(Scalar::Int(program.locks[lock].length.into()));
            } else if let Instruction::Call(call) = instruction {
                let contract = &program.specification.contracts[call.callee];
                variables.extend(contract.parameters.iter().chain(&contract.result));
            }
        }
        let Some(&first) = variables.first() else { return };
        for variable in variables {
            let leader = self.leader(variable);
            self.leaders[leader] = self.leader(first);
        }
        self.constants.extend(constants.into_iter().map(|it| (first, it)));
    }
}
