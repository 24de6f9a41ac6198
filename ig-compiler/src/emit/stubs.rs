//! The names that a source with errors would have generated.

use crate::names;
use crate::source::{Route, Sources};
use crate::syntax::lexer::{self, Kind};
use std::collections::BTreeSet;

/// Goes by the tokens alone, so that it also works after a syntax error.
pub fn likely_names(sources: &Sources) -> BTreeSet<String> {
    let (mut robot, mut machines, mut options) =
        (names::DEFAULT_TRAIT.to_owned(), Vec::new(), BTreeSet::new());
    let mut has_bare_graph = false;
    for (index, file) in sources.files().iter().enumerate() {
        let (mut previous, is_root) = ("", index == 0);
        for token in lexer::code(&file.text) {
            match (previous, token.text) {
                _ if token.kind != Kind::Word => {}
                ("robot", name) => robot = names::robot(name),
                ("graph", name) if is_root => machines.push(names::machine(name)),
                (";" | "}", "P") => has_bare_graph |= is_root,
                ("[", option) if is_root => _ = options.insert(option),
                _ => {}
            }
            previous = token.text;
        }
    }
    if machines.is_empty() || has_bare_graph {
        let root = sources.files().first().filter(|root| root.route == Route::File);
        let of_file =
            root.and_then(|root| names::machine_of_file(&root.name)).filter(|name| *name != robot);
        machines.push(of_file.unwrap_or(names::DEFAULT_MACHINE.into()));
    }
    let mut all: BTreeSet<String> =
        machines.into_iter().flat_map(|machine| [names::state_enum(&machine), machine]).collect();
    if !options.contains("extern_robot") {
        all.extend(options.contains("async").then(|| names::async_trait(&robot)));
        all.extend(
            options
                .contains("dynamic")
                .then(|| [names::adapter(&robot), names::declarations(&robot)])
                .into_iter()
                .flatten(),
        );
        all.insert(robot);
    }
    all
}
