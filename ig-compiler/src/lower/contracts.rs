//! The code of what a robot block says for proofs.

use super::body::BodyBuilder;
use super::checks::CheckTable;
use super::variables::VariableTable;
use crate::ir::{Clause, Contract, RobotState, Specification, VertexKind};
use crate::resolve::typed::{Statement, StatementKind, TypedSpecification};

pub fn lower<'v>(
    typed: &TypedSpecification,
    checks: &mut CheckTable<'v>,
    variables: &mut VariableTable<'v>,
) -> Specification {
    let mut states = Vec::new();
    for (local, initial, bound) in &typed.states {
        let variable = variables.declare(*local);
        let check = checks.of_parameter(&variables.all[variable], bound.as_ref());
        states.push(RobotState { variable, initial: *initial, check });
    }
    let mut contracts = checks.robot.callees.with_each(Contract::default());
    for typed in typed.contracts.iter().filter(|_| !typed.has_errors) {
        let contract = &mut contracts[typed.callee];
        contract.parameters = typed.parameters.iter().map(|&it| variables.declare(it)).collect();
        contract.result = typed.result.map(|local| variables.declare(local));
        for (span, is_kept, test) in &typed.clauses {
            let mut body = BodyBuilder::new(checks, variables);
            body.branch(test);
            let test = body.finish(VertexKind::Assert, *span);
            contract.clauses.push(Clause { is_kept: *is_kept, test });
        }
        for Statement { kind, head } in &typed.effects {
            let mut body = BodyBuilder::new(checks, variables);
            if let StatementKind::Assign(local, value) = kind {
                body.assign(&[(body.variables.of(*local), value)]);
            } else if let StatementKind::Update(update) = kind {
                body.update(update);
            }
            contract.effects.push(body.finish(VertexKind::Assign, *head));
        }
    }
    Specification { states, contracts, has_errors: typed.has_errors }
}
