//! Where a machine keeps the answers that have to outlast a step.
//!
//! Any call of a vertex may be slow. So the answers to all its calls but the last go into the
//! machine's progress, which has an array for each type. All vertices share those arrays.
//!
//! With branches, each slot that needs it has such arrays of its own, in `kept`. They also hold the
//! shared variables and the clock, as a statement read them before a call. Values of the other types
//! have [homes](Body::homes).

use crate::ids::IdVec;
use crate::ir::{Body, Expr, Graph, Instruction, Operand, Place, Program, TemporaryId, Type};

/// For each temporary of a body that holds such a value, its index in the array of its type.
pub fn slots(program: &Program, body: &Body) -> IdVec<TemporaryId, Option<usize>> {
    let (mut slots, mut counts) = (body.temporaries.with_each(None), [0; Type::POOLED.len()]);
    let mut calls_left = body.calls.len();
    for instruction in &*body.code {
        let kept = if let Instruction::Call(call) = instruction {
            calls_left -= 1;
            call.answer
        } else if let Instruction::Set(
            Place::Temporary(copy),
            Expr::Operand(Operand::Variable(read)),
        ) = *instruction
        {
            program.variables[read].is_shared.then_some(copy)
        } else if let Instruction::Now(now) = *instruction {
            Some(now)
        } else {
            None
        };
        if let Some(kept) = kept.filter(|_| calls_left > 0)
            && let Some(pool) = body.temporaries[kept].pool()
        {
            let count = &mut counts[pool];
            slots[kept] = Some(*count);
            *count += 1;
        }
    }
    slots
}

/// The length of each type's array.
pub fn sizes(program: &Program, graph: &Graph) -> [usize; Type::POOLED.len()] {
    let (mut sizes, least_calls) =
        if program.is_scheduled { ([0; Type::POOLED.len()], 1) } else { (IN_ONE_BYTE, 2) };
    for body in
        graph.vertices.iter().map(|it| &it.body).filter(|body| body.calls.len() >= least_calls)
    {
        for (&ty, slot) in body.temporaries.iter().zip(slots(program, body)) {
            if let Some((slot, pool)) = slot.zip(ty.pool()) {
                sizes[pool] = sizes[pool].max(slot + 1);
            }
        }
    }
    sizes
}

/// The sizes for which the engine's `ProgressByte` is enough. It can tell two calls apart.
const IN_ONE_BYTE: [usize; Type::POOLED.len()] = [1, 0, 0, 0, 0];

pub fn fit_one_byte(sizes: [usize; Type::POOLED.len()], graph: &Graph) -> bool {
    sizes == IN_ONE_BYTE && graph.vertices.iter().all(|vertex| vertex.body.calls.len() <= 2)
}
