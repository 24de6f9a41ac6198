//! The commonest bodies, as constants.
//!
//! The whole paper form, and most of any task, is `do A(…)`, `if C(…)`, `do A(…) until C(…)` and
//! `end`. The bodies of each kind differ only in their callees and arguments, which the host looks
//! up by the call's number anyway. So the interpreter runs a constant in place of the vertex's own
//! instructions. It goes through the same `meaning::execute`, but the optimizer can see which
//! instructions they are, and removes all the dispatch.

use crate::ir::meaning::{Flow, Interruption, World, execute};
use crate::ir::{Branch, CalleeId, Expr, Instruction, Operand, RobotCall, Scopes, TemporaryId};

#[derive(Clone, Copy)]
pub enum Template {
    Act,
    Ask,
    AskAndAct,
    End,
}

const fn call(number: u32, answer: Option<TemporaryId>) -> Instruction {
    Instruction::Call(RobotCall { callee: CalleeId::FIRST, arguments: Vec::new(), answer, number })
}

const ACT: &Instruction = &call(0, None);
const ASK: &Instruction = &call(0, Some(TemporaryId::FIRST));
const END: &Instruction = &Instruction::End;
const THEN_ACT: &Instruction = &call(1, None);
const BRANCH: &Instruction =
    &Instruction::Branch(Expr::Operand(Operand::Temporary(TemporaryId::FIRST)));

impl Template {
    pub fn matching(code: &[Instruction]) -> Option<Self> {
        let is = |template: &[&Instruction]| {
            code.len() == template.len()
                && code.iter().zip(template).all(|(own, other)| is_alike(own, other))
        };
        let templates = [
            (Self::Act, &[ACT][..]),
            (Self::End, &[END]),
            (Self::Ask, &[ASK, BRANCH]),
            (Self::AskAndAct, &[ASK, THEN_ACT, BRANCH]),
        ];
        templates.into_iter().find_map(|(template, code)| is(code).then_some(template))
    }

    /// Does what `meaning::run` does with a body that matches.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run<W: World>(
        self,
        scopes: &Scopes,
        world: &mut W,
    ) -> Result<Branch, Interruption<W::NoAnswer>> {
        // Each arm converts its own `Flow`, or the optimizer builds one and takes it apart again.
        let taken = |last| if let Flow::Take(branch) = last { branch } else { Branch::Yes };
        Ok(match self {
            Self::Act => taken(execute(ACT, scopes, world)?),
            Self::End => taken(execute(END, scopes, world)?),
            Self::Ask => {
                execute(ASK, scopes, world)?;
                taken(execute(BRANCH, scopes, world)?)
            }
            Self::AskAndAct => {
                execute(ASK, scopes, world)?;
                execute(THEN_ACT, scopes, world)?;
                taken(execute(BRANCH, scopes, world)?)
            }
        })
    }
}

/// Whether two instructions differ at most in a callee and its arguments.
fn is_alike(own: &Instruction, other: &Instruction) -> bool {
    use Instruction::{Branch, Call, End};
    match (own, other) {
        (Call(own), Call(other)) => (own.number, own.answer) == (other.number, other.answer),
        (
            Branch(Expr::Operand(Operand::Temporary(own))),
            Branch(Expr::Operand(Operand::Temporary(other))),
        ) => own == other,
        (End, End) => true,
        _ => false,
    }
}
