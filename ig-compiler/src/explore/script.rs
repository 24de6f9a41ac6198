//! A run on sampled values as the arguments that make `ig run` repeat it.

use super::contents::PartialValue;
use super::domain::Response;
use crate::ir::{CalleeId, Contents, Graph, Program};
use crate::model::ScriptWriter;
use crate::unknowns::{Term, TermTable};

/// Each call comes with the program that makes it.
pub fn script<'a>(
    program: &Program,
    graph: &Graph,
    parameters: &[PartialValue],
    calls: impl IntoIterator<Item = (&'a Program, CalleeId, Response)>,
) -> Vec<String> {
    let (mut writer, mut table) = (ScriptWriter::default(), TermTable::default());
    for (&variable, &value) in graph.parameters().iter().zip(parameters) {
        let (variable, value) = (&program.variables[variable], term(program, value, &mut table));
        writer.add_parameter(&variable.name, variable.ty, value, &table, &program.catalog);
    }
    for (caller, callee, response) in calls {
        let callee = &caller.robot.callees[callee];
        let attempt = writer.add_attempt(&callee.name);
        match response {
            Response::Failed => writer.add_failure(&callee.name, attempt),
            Response::Answer(value) => {
                writer.add_answer(callee, term(caller, value, &mut table), &table, &caller.catalog)
            }
        }
    }
    writer.finish()
}

fn term(program: &Program, value: PartialValue, table: &mut TermTable) -> Term {
    let Some(value) = value else { return Term::Symbol(Default::default(), 0) };
    if !value.ty().is_compound() {
        return table.constant(value, &program.catalog);
    }
    match program.contents(value) {
        Contents::Parts(parts) => {
            let parts = parts.iter().map(|&part| term(program, part, table)).collect();
            table.assemble(parts)
        }
        Contents::Text(text) => table.spell(&text),
        Contents::Opaque(number) => Term::Case(number),
    }
}
