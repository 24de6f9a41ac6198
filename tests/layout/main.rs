//! The rules for the layout of the source, as `docs/architecture.md` gives them.

mod modules;

use modules::{Crate, Segments};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

const ROOTS: [&str; 4] = [
    "ig-runtime/src/lib.rs",
    "ig-compiler/src/lib.rs",
    "ig-macro/src/lib.rs",
    "ig-cli/src/main.rs",
];

fn read(root: &str) -> Crate {
    Crate::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(root))
}

#[test]
fn no_import_runs_up_the_pipeline() {
    let compiler = read("ig-compiler/src/lib.rs");
    let stages = &compiler.0[&vec!["crate".to_owned()]].children;
    let stage = |module: &Segments| stages.iter().position(|it| Some(it) == module.get(1));
    let (mut upward, mut downward) = (Vec::new(), 0);
    for module in compiler.0.keys().filter(|module| stage(module).is_some()) {
        for needed in compiler.needed_by(module) {
            downward += usize::from(stage(&needed) < stage(module));
            if stage(&needed) > stage(module) {
                upward.push(format!("{} needs {}", module.join("::"), needed.join("::")));
            }
        }
    }
    assert!(downward > 100, "the imports were not found");
    assert!(upward.is_empty(), "{upward:#?}");
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let mut circles = Vec::new();
    for root in ROOTS {
        let modules = read(root);
        let mut needs: BTreeMap<&Segments, BTreeSet<Segments>> =
            modules.0.keys().map(|module| (module, modules.needed_by(module))).collect();
        // A module is in no circle if it needs none of the rest, or if none of them needs it.
        while let Some(outside) = needs.keys().copied().find(|&module| {
            !needs[module].iter().any(|needed| needs.contains_key(needed))
                || !needs.values().any(|needed| needed.contains(module))
        }) {
            needs.remove(outside);
        }
        for (module, needed) in &needs {
            for other in needed.iter().filter(|other| needs.contains_key(other)) {
                circles.push(format!("{root}: {} needs {}", module.join("::"), other.join("::")));
            }
        }
    }
    assert!(circles.is_empty(), "{circles:#?}");
}

#[test]
fn no_two_types_share_a_name() {
    let mut homes: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for root in ROOTS {
        // Released code fixes the names in `frozen`.
        for (path, module) in read(root).0.iter().filter(|it| it.0.last().unwrap() != "frozen") {
            for name in &module.types {
                homes
                    .entry(name.clone())
                    .or_default()
                    .insert(format!("{root}: {}", path.join("::")));
            }
        }
    }
    assert!(homes.contains_key("VertexId") && homes.contains_key("Machine"));
    homes.retain(|_, modules| modules.len() > 1);
    assert!(homes.is_empty(), "{homes:#?}");
}
