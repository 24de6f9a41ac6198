//! The variables of the IR: one for each that the source names, and the counters that lowering adds.

use crate::ids::IdVec;
use crate::ir::{Type, Variable, VariableId};
use crate::resolve::typed::LocalId;

pub struct VariableTable<'a> {
    pub all: IdVec<VariableId, Variable>,
    locals: &'a IdVec<LocalId, Variable>,
    /// A local gets its variable when its declaration is lowered, which comes before any use.
    of_local: IdVec<LocalId, VariableId>,
}

impl<'a> VariableTable<'a> {
    pub fn new(locals: &'a IdVec<LocalId, Variable>) -> Self {
        Self { all: IdVec::default(), locals, of_local: locals.with_each(VariableId::default()) }
    }

    pub fn declare(&mut self, local: LocalId) -> VariableId {
        self.of_local[local] = self.all.push(self.locals[local].clone());
        self.of_local[local]
    }

    pub fn add_counter(&mut self, name: String, ty: Type) -> VariableId {
        self.all.push(Variable::new(name, ty))
    }

    pub fn add_home(&mut self, ty: Type) -> VariableId {
        self.all.push(Variable { is_home: true, ..Variable::new("held", ty) })
    }

    pub fn of(&self, local: LocalId) -> VariableId {
        self.of_local[local]
    }
}
