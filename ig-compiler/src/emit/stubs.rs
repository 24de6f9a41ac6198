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
        machines.push(bare_machine(root.map_or("", |root| &root.name), &robot));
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

/// The same for a file that cannot be read.
pub fn names_of_file(path: &str) -> BTreeSet<String> {
    let machine = bare_machine(path, names::DEFAULT_TRAIT);
    BTreeSet::from([names::DEFAULT_TRAIT.into(), names::state_enum(&machine), machine])
}

fn bare_machine(path: &str, robot: &str) -> String {
    names::machine_of_file(path)
        .filter(|name| name != robot)
        .unwrap_or(names::DEFAULT_MACHINE.into())
}
