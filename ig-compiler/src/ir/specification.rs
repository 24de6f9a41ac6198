//! What a robot block says for proofs alone: its `state`, and how calls change it and depend on it.

use super::checks::CheckId;
use super::expr::VariableId;
use super::instruction::Body;
use super::robot::CalleeId;
use super::value::Scalar;
use crate::ids::IdVec;
use std::sync::Arc;

#[derive(Debug, Default)]
pub struct Specification {
    pub states: Vec<RobotState>,
    pub contracts: IdVec<CalleeId, Contract>,
    /// Whether a part of it had an error, so that nothing can be proved.
    pub has_errors: bool,
}

/// One `state`. Each robot of a team has its own value.
#[derive(Debug)]
pub struct RobotState {
    pub variable: VariableId,
    /// Without one, it starts as any value that passes `check`.
    pub initial: Option<Scalar>,
    pub check: Option<CheckId>,
}

/// What follows the parameters and the result in a call's declaration.
#[derive(Clone, Debug, Default)]
pub struct Contract {
    /// The variables by which its code names the arguments and `result`.
    pub parameters: Vec<VariableId>,
    pub result: Option<VariableId>,
    pub clauses: Vec<Clause>,
    /// One for each assignment.
    pub effects: Vec<Arc<Body>>,
}

/// A `requires` or a `keeps`.
#[derive(Clone, Debug)]
pub struct Clause {
    pub is_kept: bool,
    /// It ends in a branch on the test.
    pub test: Arc<Body>,
}
