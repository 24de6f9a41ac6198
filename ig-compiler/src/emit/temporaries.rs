//! What is known of the temporaries of an arm while it is written.

use super::answers;
use super::expression::RustExpr;
use crate::ids::IdVec;
use crate::ir::{Body, Operand, Program, TemporaryId, VariableId};

pub struct Temporaries {
    /// Whether the arm runs from its top after a slow call, so that some have to be kept for it.
    pub runs_again: bool,
    pub keeping: IdVec<TemporaryId, Option<Keeping>>,
    /// How many reads of each are still to be written.
    pub reads: IdVec<TemporaryId, usize>,
    /// The Rust for each that has been stored somewhere.
    pub places: IdVec<TemporaryId, Option<RustExpr>>,
    /// The latest, while it may still be written into the next statement.
    pub pending: Option<(TemporaryId, RustExpr)>,
    /// How many `let`s have been written.
    pub locals: usize,
}

#[derive(Clone, Copy)]
pub enum Keeping {
    /// See [`answers::slots`].
    Slot(usize),
    /// See [`Body::homes`].
    Home(VariableId),
}

impl Temporaries {
    pub fn new(program: &Program, body: &Body, runs_again: bool) -> Self {
        let mut reads = body.temporaries.with_each(0);
        for instruction in &*body.code {
            instruction.visit_operands(&mut |operand| {
                if let Operand::Temporary(temporary) = operand {
                    reads[*temporary] += 1;
                }
            });
        }
        let mut keeping = body.temporaries.with_each(None);
        if runs_again {
            keeping = answers::slots(program, body)
                .into_iter()
                .map(|slot| slot.map(Keeping::Slot))
                .collect();
            body.homes
                .iter()
                .for_each(|&(temporary, home)| keeping[temporary] = Some(Keeping::Home(home)));
        }
        Self {
            runs_again,
            keeping,
            reads,
            places: body.temporaries.with_each(None),
            pending: None,
            locals: 0,
        }
    }

    /// Notes a read that needs no code.
    pub fn skip_read(&mut self, temporary: TemporaryId) {
        self.reads[temporary] -= 1;
    }
}
