//! The private functions and tables of one `const _` block, each written when it is first needed.
//!
//! Their names start with `_`, which no parameter's or field's does.

use super::tokens::ident;
use heck::ToSnakeCase;
use proc_macro2::{Ident, TokenStream};
use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

#[derive(Default)]
pub struct Helpers(RefCell<Written>);

#[derive(Default)]
struct Written {
    names: HashMap<(&'static str, usize), Ident>,
    taken: HashSet<String>,
    items: TokenStream,
}

impl Helpers {
    /// The helper that does `job` for the thing with this number, which is called `subject`. A job
    /// in capitals names a table.
    pub fn get(
        &self,
        job: &'static str,
        (number, subject): (usize, &str),
        write: &dyn Fn(&Ident) -> TokenStream,
    ) -> Ident {
        if let Some(name) = self.0.borrow().names.get(&(job, number)) {
            return name.clone();
        }
        let mut name = format!("_{job}_{}", subject.to_snake_case());
        if job.starts_with(char::is_uppercase) {
            name = name.to_uppercase();
        }
        while !self.0.borrow_mut().taken.insert(name.clone()) {
            name = format!("{}_{number}", name.trim_end_matches('_'));
        }
        // Writing it may need others.
        let (name, item) = (ident(&name), write(&ident(&name)));
        let mut written = self.0.borrow_mut();
        written.names.insert((job, number), name.clone());
        written.items.extend(item);
        name
    }

    /// All that have been written since the last block.
    pub fn take(&self) -> TokenStream {
        self.0.take().items
    }
}
