//! Keeps a syntax error from causing more errors.
//!
//! After `var speed = ;` it would be no help to hear that there is no variable `speed`. So each name
//! that a broken part may have been meant to declare is in doubt. Such a name is never reported as
//! unknown, and whatever uses it is not checked further.

use crate::syntax::SyntaxTree;
use crate::syntax::view::Declared;
use std::collections::HashSet;

#[derive(Default)]
pub struct Doubts<'a> {
    names: HashSet<&'a str>,
    covers_all: bool,
}

impl<'a> Doubts<'a> {
    /// The constants, subgraphs and calls that are in doubt.
    pub fn of_program(trees: &'a [SyntaxTree]) -> Self {
        let mut doubts =
            Self { covers_all: trees.iter().any(SyntaxTree::is_cut_short), ..Self::default() };
        for broken in trees.iter().flat_map(SyntaxTree::broken_parts) {
            doubts.add(broken.declares_globally());
        }
        doubts
    }

    /// Every variable of a file, for statements whose graph is not known.
    pub fn of_variables(tree: &'a SyntaxTree) -> Self {
        let mut doubts = Self { names: tree.local_names().collect(), covers_all: false };
        tree.broken_parts().for_each(|broken| doubts.add(broken.declares_locally()));
        doubts
    }

    pub fn add(&mut self, declared: Declared<'a>) {
        match declared {
            Declared::Names(names) => self.names.extend(names),
            Declared::Anything => self.covers_all = true,
        }
    }

    pub fn add_name(&mut self, name: &'a str) {
        self.names.insert(name);
    }

    pub fn covers(&self, name: &str) -> bool {
        self.covers_all || !self.names.is_empty() && self.names.contains(name)
    }
}
