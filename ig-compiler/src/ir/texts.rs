//! The texts that the failures of a graph can carry. A failure on its way out, or one that an `else`
//! has kept, is an index into this list. So snapshots depend on its order.

use super::graph::Graph;
use super::instruction::{FailForm, Instruction};
use super::program::Program;
use super::types::Type;
use super::value::Scalar;
use std::collections::HashSet;

/// First the reasons, then the requirements, and then each demand on an answer with the name of its
/// call after it.
pub fn failure_texts(program: &Program, graph: &Graph) -> Vec<String> {
    let (code, catalog) =
        (|| graph.vertices.iter().flat_map(|vertex| &*vertex.body.code), &program.catalog);
    // A reason in a variable may be any string that some variable is set to.
    let any_string = code().any(|it| matches!(it, Instruction::Fail(FailForm::Reason, reason) if reason.literal().is_none()));
    let (mut texts, mut requirements, mut answers) = (Vec::new(), Vec::new(), Vec::new());
    let (mut checks, mut enums, mut aggregates) = (HashSet::new(), HashSet::new(), HashSet::new());
    for instruction in code() {
        if let Instruction::Check { check, .. } = *instruction {
            for demand in
                checks.insert(check).then_some(&program.checks[check].demands).into_iter().flatten()
            {
                match program.checks[check].answer_of {
                    Some(callee) => {
                        answers.extend([&demand.text, &program.robot.callees[callee].name])
                    }
                    None => requirements.push(demand.text.clone()),
                }
            }
        } else if let Instruction::Lock(lock, index) = *instruction {
            requirements
                .extend(index.literal().is_none().then(|| program.locks[lock].requirement()));
        } else if let Instruction::Fail(FailForm::Variant(ty), _) = *instruction {
            let variants = if enums.insert(ty) { catalog.variants(Type::Enum(ty)) } else { &[] };
            texts.extend(variants.iter().map(|variant| variant.full_name.clone()));
        } else if matches!(instruction, Instruction::Fail(..))
            || any_string && may_hold_reason(instruction)
        {
            let mut work = Vec::new();
            instruction.visit_operands(&mut |operand| work.extend(operand.literal()));
            work.reverse();
            while let Some(value) = work.pop() {
                if let Scalar::Str(text) = value {
                    texts.push(catalog[text].to_owned());
                } else if catalog.traits(value.ty()).has_str && aggregates.insert(value) {
                    work.extend(catalog.parts(value).iter().rev());
                }
            }
        }
    }
    let mut known = HashSet::new();
    texts.append(&mut requirements);
    texts.retain(|text| known.insert(text.clone()));
    texts.extend(answers.into_iter().cloned());
    texts
}

/// Whether a string in it may end up in a variable, or in a temporary that a `fail` reads.
fn may_hold_reason(instruction: &Instruction) -> bool {
    instruction.stored().is_some() || instruction.assignment().is_some()
}
