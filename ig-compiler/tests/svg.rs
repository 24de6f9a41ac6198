//! Whatever the graph, its SVG is tidy: nothing overlaps, nothing is cut off, and nothing is lost.

use ig_compiler::internal::{Input, Opened, Picture, Request, Route, compile};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use roxmltree::{Document, Node};

fn svg(source: &str) -> String {
    let contents = Opened::new("a.ig", source);
    let roots = vec![Input { path: "a.ig".into(), route: Route::File, contents }];
    let reader = |_: &_| unreachable!("no `use`");
    let compilation = compile(Request { roots, robot: None, sealed: false, reader: &reader });
    let program = compilation.unchecked().expect("the source parses");
    Picture::new(
        program,
        &program.graphs[program.pick(None).unwrap()],
        &compilation.diagnostics,
        None,
    )
    .svg()
    .unwrap()
}

fn numbers(node: Node<'_, '_>, attribute: &str) -> Vec<f64> {
    let text = node.attribute(attribute).unwrap();
    text.split([' ', ',', '(', ')']).filter_map(|word| word.parse().ok()).collect()
}

fn with_class<'a>(root: Node<'a, 'a>, class: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    let has_class = move |classes: &str| classes.split(' ').any(|name| name == class);
    root.descendants().filter(move |node| node.attribute("class").is_some_and(has_class))
}

/// Left, top, right and bottom.
fn bounds(shape: Node<'_, '_>) -> [f64; 4] {
    if shape.has_tag_name("rect") {
        let [x, y, width, height] =
            ["x", "y", "width", "height"].map(|name| numbers(shape, name)[0]);
        return [x, y, x + width, y + height];
    }
    numbers(shape, "points").chunks(2).fold([0.0; 4], |[left, top, right, bottom], point| {
        [left.min(point[0]), top.min(point[1]), right.max(point[0]), bottom.max(point[1])]
    })
}

fn assert_tidy(svg: &str) {
    let document = Document::parse(svg).unwrap();
    let root = document.root_element();
    let nodes = with_class(root, "outline").map(|outline| {
        let (at, bounds) = (numbers(outline.parent().unwrap(), "transform"), bounds(outline));
        std::array::from_fn(|side| bounds[side] + at[side % 2])
    });
    let labels = with_class(root, "arrow").flat_map(|arrow| with_class(arrow, "paper")).map(bounds);
    let boxes: Vec<[f64; 4]> = nodes.chain(labels).collect();
    let size = numbers(root, "viewBox");
    for (index, a) in boxes.iter().enumerate() {
        assert!(a[0] > 0.0 && a[1] > 0.0 && a[2] < size[2] && a[3] < size[3], "{a:?} is cut off");
        for b in &boxes[..index] {
            let is_apart = a[2] <= b[0] || b[2] <= a[0] || a[3] <= b[1] || b[3] <= a[1];
            assert!(is_apart, "{a:?} overlaps {b:?}");
        }
    }
}

/// Vertex `n` is the `n`th of `contents`.
fn paper(contents: impl IntoIterator<Item = String>) -> String {
    let vertices = contents.into_iter().enumerate().map(|(index, content)| {
        format!("V({index}, {content}){}", if index == 0 { "," } else { "::" })
    });
    format!("P({} nil)", vertices.collect::<String>())
}

/// Graphs of any shape, valid or not.
fn papers() -> impl Strategy<Value = String> {
    (1..16_usize).prop_flat_map(|size| {
        let content =
            (0..6, 0..=size, 0..size, "[ a日]{0,60}").prop_map(|(kind, a, b, text)| match kind {
                0 => "end".into(),
                1 => format!("goto {a}"),
                2 => format!("do A(\"{text}\") until B() then {a}"),
                _ => format!("if C(\"{text}\") then {a} else {b}"),
            });
        prop::collection::vec(content, size).prop_map(paper)
    })
}

fn structured() -> impl Strategy<Value = String> {
    let simple = ["do A();", "wait B();", "do A() until B();", "if B() { fail \"x\"; }", ""];
    let simple = prop::sample::select(simple.to_vec()).prop_map(String::from);
    let body = simple.prop_recursive(4, 12, 2, |inner| {
        (0..5, inner.clone(), inner).prop_map(|(kind, a, b)| match kind {
            0 => format!("if B() {{ {a} }} else {{ {b} }}"),
            1 => format!("try {{ {a} }} else {{ {b} }}"),
            2 => format!("retry 2 {{ {a} {b} }}"),
            3 => format!("for _ in 0..2 {{ {a} }} {b}"),
            _ => format!("while B() {{ {a} {b} }}"),
        })
    });
    body.prop_map(|body| format!("graph g {{ {body} }}"))
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(8),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_graph_is_drawn_tidily_and_always_alike(source in prop_oneof![papers(), structured()]) {
        let drawn = svg(&source);
        assert_tidy(&drawn);
        prop_assert_eq!(drawn, svg(&source));
    }
}

#[test]
fn in_a_thicket_the_longest_arrows_end_at_signposts() {
    let drawn = svg(&paper((0..60).map(|n| format!("if C() then {} else 0", (n + 1) % 60))));
    assert_tidy(&drawn);
    assert_eq!(drawn.matches("class=\"arrow").count(), 120);
    assert_eq!(drawn.matches(">to 0<").count(), 19);
}
