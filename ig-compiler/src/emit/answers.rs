//! Where a machine keeps the answers that have to outlast a step.
//!
//! Any call of a vertex may be slow. So the answers to all its calls but the last go into the
//! machine's progress, which has an array for each type. All vertices share those arrays.

use crate::ids::IdVec;
use crate::ir::{Body, Graph, Instruction, TemporaryId, Type};

/// For each temporary of a body that holds such an answer, its index in the array of its type.
pub fn slots(body: &Body) -> IdVec<TemporaryId, Option<usize>> {
    let (mut slots, mut counts) = (body.temporaries.with_each(None), [0; Type::ALL.len()]);
    for instruction in &*body.code {
        if let Instruction::Call(call) = instruction
            && let Some(answer) = call.answer
            && call.number as usize + 1 < body.calls.len()
        {
            let count = &mut counts[body.temporaries[answer] as usize];
            slots[answer] = Some(*count);
            *count += 1;
        }
    }
    slots
}

/// The lengths of the arrays of `bool`, `i64` and `f64`. There is room for one `bool` at least.
pub fn sizes(graph: &Graph) -> [usize; 3] {
    let mut sizes = IN_ONE_BYTE;
    for body in graph.vertices.iter().map(|it| &it.body).filter(|body| body.calls.len() > 1) {
        for (&ty, slot) in body.temporaries.iter().zip(slots(body)) {
            if let Some(slot) = slot {
                sizes[ty as usize] = sizes[ty as usize].max(slot + 1);
            }
        }
    }
    sizes
}

/// The sizes for which the engine's `ProgressByte` is enough. It can tell two calls apart.
const IN_ONE_BYTE: [usize; 3] = [1, 0, 0];

pub fn fit_one_byte(sizes: [usize; 3]) -> bool {
    sizes == IN_ONE_BYTE
}
