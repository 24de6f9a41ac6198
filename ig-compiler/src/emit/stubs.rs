//! The names that a source with errors would have generated.

use crate::compile::Compilation;
use crate::names;
use crate::sorting::make_set;
use crate::source::{FileId, Route};
use crate::syntax::view::{MembersView, SourceView};

/// A stub must not hide these from the code around it.
const BUILT_IN: [&str; 6] = ["Self", "Option", "Some", "None", "String", "Vec"];

/// It reads only the syntax trees, so it works whatever the errors are.
pub fn likely_names(compilation: &Compilation) -> Vec<String> {
    let files = Vec::from_iter(compilation.trees.iter().map(|tree| tree.items()));
    let robots = files.iter().flat_map(|file| {
        let named = file.robots.iter().filter_map(|robot| Some(robot.name?.text));
        named.chain(broken_names(file, "robot"))
    });
    let robot = robots.last().map_or(names::DEFAULT_TRAIT.into(), names::robot);
    let Some(root) = files.first() else { return Vec::new() };

    let graphs = Vec::from_iter(
        root.graphs.iter().map(|graph| graph.name.text).chain(broken_names(root, "graph")),
    );
    let mut machines = Vec::from_iter(
        graphs.iter().filter(|name| !name.is_empty()).map(|name| names::machine(name)),
    );
    if graphs.is_empty() || graphs.contains(&"") {
        let file = &compilation.sources.files()[FileId::default()];
        let of_file = names::machine_of_file(&file.name)
            .filter(|name| file.route == Route::File && *name != robot);
        machines.push(of_file.unwrap_or(names::DEFAULT_MACHINE.into()));
    }
    let mut all = Vec::from_iter(machines.into_iter().flat_map(|it| [names::state_enum(&it), it]));

    let has_option = |name: &str| {
        let mut broken = root.broken.iter().filter(|item| item.lead() == "#");
        root.options.iter().any(|option| option.name.text == name)
            || broken.any(|option| option.head().any(|token| token.text() == name))
    };
    if !has_option("extern_robot") {
        all.extend(has_option("async").then(|| names::async_trait(&robot)));
        if has_option("dynamic") {
            all.extend([names::adapter(&robot), names::declarations(&robot)]);
        }
        all.push(robot);
    }
    for file in files.iter().take(if has_option("extern_robot") { 1 } else { files.len() }) {
        let types = file
            .types
            .iter()
            .filter(|it| !matches!(it.members, MembersView::Host(_)))
            .map(|it| it.name.text);
        let constants = file.constants.iter().filter(|it| it.is_public).map(|it| it.name.text);
        let names = types
            .chain(constants)
            .chain(broken_names(file, "enum"))
            .chain(broken_names(file, "struct"));
        all.extend(
            names
                .filter(|name| name.starts_with(char::is_uppercase) && !BUILT_IN.contains(name))
                .map(String::from),
        );
    }
    make_set(&mut all);
    all
}

/// The names of the broken items that start with `keyword`.
fn broken_names<'a>(file: &SourceView<'a>, keyword: &str) -> Vec<&'a str> {
    file.broken
        .iter()
        .filter(|item| item.lead() == keyword)
        .filter_map(|item| item.name())
        .collect()
}
