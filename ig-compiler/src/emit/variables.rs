//! Where a machine keeps its variables: in a field each, or for a table in the engine's `Pools`.

use super::shape::Shape;
use super::tokens::ident;
use crate::ir::{Graph, Program, Type, VariableId};
use crate::names;
use proc_macro2::Ident;
use std::collections::HashMap;

pub struct VariableLayout {
    /// The name of each field. A table has names only for its parameters.
    pub names: HashMap<VariableId, Ident>,
    /// Each variable's index in the pool of its type.
    pub indices: HashMap<VariableId, usize>,
    /// The length of each type's pool.
    pub sizes: [usize; Type::ALL.len()],
}

impl VariableLayout {
    pub fn new(program: &Program, graph: &Graph, shape: Shape) -> Self {
        let mut uses: HashMap<_, _> =
            ["state", "progress", "pools"].map(|name| (name.to_owned(), 1)).into();
        uses.extend(program.is_scheduled.then(|| ("kept".into(), 1)));
        let name = |&variable: &VariableId| {
            let stem = names::snake(&program.variables[variable].name);
            let mut name = stem.clone();
            while uses.contains_key(&name) {
                let count = *uses.entry(stem.clone()).and_modify(|count| *count += 1).or_default();
                name = format!("{}_{count}", stem.trim_end_matches('_'));
            }
            uses.insert(name.clone(), 1);
            (variable, ident(&name))
        };
        let named = if shape == Shape::Table { graph.parameters() } else { &graph.variables };
        let mut sizes = [0; Type::ALL.len()];
        let index = |&variable: &VariableId| {
            let size = &mut sizes[program.variables[variable].ty as usize];
            *size += 1;
            (variable, *size - 1)
        };
        let indices = graph.variables.iter().map(index).collect();
        Self { names: named.iter().map(name).collect(), indices, sizes }
    }
}
