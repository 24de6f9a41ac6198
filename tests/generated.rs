//! The generated code, which people commit and review.

use ig_compiler::internal::{Input, Opened, Request, Route, Selection, Shape, compile, module};

fn generate(name: &str, shape: Option<Shape>) -> String {
    let path = std::path::Path::new("examples/graphs").join(name);
    let contents = Opened::new(&path, std::fs::read(&path).unwrap());
    let roots = vec![Input { path, route: Route::File, contents }];
    let compilation =
        compile(Request { roots, robot: None, sealed: false, reader: &|_| unreachable!() });
    module(&compilation.checked().unwrap(), Selection { graph: None, shape })
}

#[test]
fn is_as_reviewed() {
    insta::assert_snapshot!("brew", generate("brew.ig", None));
    insta::assert_snapshot!("get_coffee", generate("get-coffee.ig", None));
    insta::assert_snapshot!("patrol_as_a_table", generate("patrol.ig", Some(Shape::Table)));
    insta::assert_snapshot!("pick_and_place", generate("pick-and-place.ig", None));
}
