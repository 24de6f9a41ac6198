//! Gives a subgraph variables of its own in each slot from which it is called, so that calls which run
//! at the same time share none. Slot 0 has the originals, and so a graph without branches has no copies.

use super::outline::Outline;
use crate::ids::IdVec;
use crate::ir::{Body, Instruction, Operand, Variable, VariableId};
use crate::resolve::typed::SubgraphId;
use crate::sorting::make_set;
use std::collections::HashMap;
use std::sync::Arc;

pub struct Copies<'a> {
    variables: &'a mut IdVec<VariableId, Variable>,
    made: HashMap<(u16, VariableId), VariableId>,
    /// Each subgraph that has variables, with each slot that calls it.
    calls: Vec<(u16, SubgraphId)>,
}

/// Where some code is. It names the variables of its own routine, and the parameters of those it calls.
#[derive(Clone, Copy)]
pub struct CodePlace<'a> {
    pub routine: &'a Outline,
    /// The slot from which the routine was called.
    pub called_from: u16,
    pub slot: u16,
}

impl<'a> Copies<'a> {
    pub fn new(variables: &'a mut IdVec<VariableId, Variable>) -> Self {
        Self { variables, made: HashMap::new(), calls: Vec::new() }
    }

    pub fn note_call(&mut self, slot: u16, id: SubgraphId, subgraph: &Outline) {
        self.calls.extend((!subgraph.variables.is_empty()).then_some((slot, id)));
    }

    fn in_slot(&mut self, slot: u16, variable: VariableId) -> VariableId {
        if slot == 0 || self.variables[variable].is_state {
            return variable;
        }
        let copy = || self.variables.push(self.variables[variable].clone());
        *self.made.entry((slot, variable)).or_insert_with(copy)
    }

    pub fn variable(&mut self, place: CodePlace<'_>, variable: VariableId) -> VariableId {
        // A routine's variables are made one after the other, and so are sorted.
        let is_own = place.routine.variables.binary_search(&variable).is_ok();
        self.in_slot(if is_own { place.called_from } else { place.slot }, variable)
    }

    pub fn code(&mut self, place: CodePlace<'_>, code: &[Instruction]) -> Vec<Instruction> {
        let mut code = code.to_vec();
        for instruction in &mut code {
            if let Some(variable) = instruction.stored_mut() {
                *variable = self.variable(place, *variable);
            }
            instruction.edit_operands(&mut |operand| {
                if let Operand::Variable(variable) = operand {
                    *variable = self.variable(place, *variable);
                }
            });
        }
        code
    }

    pub fn body(&mut self, place: CodePlace<'_>, body: &Arc<Body>) -> Arc<Body> {
        if place.slot == 0 {
            return body.clone();
        }
        let homes = body.homes.iter().map(|&(it, home)| (it, self.variable(place, home))).collect();
        Arc::new(Body { code: self.code(place, &body.code).into(), homes, ..Body::clone(body) })
    }

    /// The subgraphs' variables as a snapshot lists them: slot by slot, and within one as in `order`.
    pub fn listed(
        mut self,
        order: &[SubgraphId],
        subgraphs: &IdVec<SubgraphId, Outline>,
    ) -> Vec<VariableId> {
        let positions: HashMap<_, _> = order.iter().zip(0_usize..).collect();
        let mut calls =
            Vec::from_iter(self.calls.iter().map(|(slot, id)| (usize::from(*slot), positions[id])));
        make_set(&mut calls);
        let mut listed = Vec::new();
        for (slot, position) in calls {
            let variables = &subgraphs[order[position]].variables;
            listed.extend(variables.iter().map(|&variable| self.in_slot(slot as u16, variable)));
        }
        listed
    }
}
