//! Where a machine keeps its variables: in a field each, or for a table in the engine's `Pools`.

use super::shape::Shape;
use super::tokens::ident;
use crate::ir::{Graph, Program, Type, VariableId};
use crate::names;
use proc_macro2::Ident;
use std::collections::HashMap;

pub struct VariableLayout {
    /// The name of each field. A table has names only for its parameters, and for what no pool holds.
    pub names: HashMap<VariableId, Ident>,
    /// The variables that are fields, homes last.
    pub fields: Vec<VariableId>,
    /// For each of the others, its index in the pool of its type.
    pub indices: HashMap<VariableId, usize>,
    /// The length of each type's pool.
    pub sizes: [usize; Type::POOLED.len()],
}

impl VariableLayout {
    pub fn new(program: &Program, graph: &Graph, shape: Shape) -> Self {
        let mut uses: HashMap<_, _> =
            ["state", "progress", "pools"].map(|name| (name.to_owned(), 1)).into();
        uses.extend(
            ["kept", "refused"]
                .into_iter()
                .filter(|_| program.is_scheduled)
                .map(|name| (name.into(), 1)),
        );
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
        let (mut sizes, mut indices, mut fields) =
            ([0; Type::POOLED.len()], HashMap::new(), Vec::new());
        for &variable in &graph.variables {
            match program.variables[variable].ty.pool().filter(|_| shape == Shape::Table) {
                Some(pool) => {
                    indices.insert(variable, sizes[pool]);
                    sizes[pool] += 1;
                }
                None => fields.push(variable),
            }
        }
        fields.extend(&graph.homes);
        let parameters =
            graph.parameters().iter().filter(|variable| !indices.contains_key(variable)).count();
        let others = &fields[parameters..];
        Self {
            names: graph.parameters().iter().chain(others).map(name).collect(),
            fields,
            indices,
            sizes,
        }
    }
}
