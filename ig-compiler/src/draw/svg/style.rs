//! The style sheet, and the arrowheads.

use super::figure::{FONT_SIZE, SMALL_FONT_SIZE};
use super::routes::HEAD_LENGTH;
use crate::draw::palette::{DARK, LIGHT, Palette};
use crate::draw::picture::NodeShape;
use std::collections::BTreeSet;
use std::fmt::Write;

pub fn class(shape: NodeShape) -> &'static str {
    match shape {
        NodeShape::Start => "start",
        NodeShape::Action => "action",
        NodeShape::Test => "test",
        NodeShape::Count => "count",
        NodeShape::Wait => "wait",
        NodeShape::Assign => "assign",
        NodeShape::Jump => "jump",
        NodeShape::Fail => "fail",
        NodeShape::End => "end",
        NodeShape::Missing => "missing",
    }
}

/// The picture has its own background, so it is legible whichever scheme the page around it has.
/// Every rule is under `.ig`, so that none leaks into a page that holds the SVG inline.
pub fn definitions(shapes: &BTreeSet<NodeShape>) -> String {
    let (light, dark) = (colours(&LIGHT, shapes), colours(&DARK, shapes));
    let head = |name| {
        format!(
            r#"<marker id="ig-{name}" markerUnits="userSpaceOnUse" markerWidth="10" markerHeight="10" refX="1" refY="5" orient="auto"><path class="{name}" d="M0 1L{} 5L0 9z"/></marker>"#,
            HEAD_LENGTH + 0.5
        )
    };
    format!(
        r#"<style>
.ig text {{ font-family: Menlo, "DejaVu Sans Mono", "Liberation Mono", Consolas, monospace; font-size: {FONT_SIZE}px; white-space: pre }}
.ig .small {{ font-size: {SMALL_FONT_SIZE}px }}
.ig .outline {{ stroke-width: 1.2 }}
.ig .line {{ fill: none; stroke-width: 1.3; marker-end: url(#ig-head) }}
.ig .failure .line, .ig .missing .outline {{ stroke-dasharray: 5 4 }}
.ig .taken .line {{ stroke-width: 2.6; marker-end: url(#ig-taken-head) }}
.ig .visited .outline, .ig .problem .outline {{ stroke-width: 2.4 }}
.ig .stopped .outline {{ stroke-width: 4 }}
.ig .start text, .ig .end text, .ig .taken text, .ig .note {{ font-weight: bold }}
{light}@media (prefers-color-scheme: dark) {{
{dark}}}
</style>
<defs>
{}
{}
</defs>
"#,
        head("head"),
        head("taken-head"),
    )
}

fn colours(palette: &Palette, shapes: &BTreeSet<NodeShape>) -> String {
    let Palette { paper, ink, line, problem, trace, .. } = palette;
    let mut rules = format!(
        "\
.ig .paper {{ fill: {paper} }}
.ig text {{ fill: {ink} }}
.ig .faint, .ig .head {{ fill: {line} }}
.ig .outline, .ig .line, .ig .ring {{ stroke: {line} }}
.ig .problem .outline {{ stroke: {problem} }}
.ig .problem .note {{ fill: {problem} }}
.ig .visited .outline, .ig .taken .line {{ stroke: {trace} }}
.ig .visited .note, .ig .taken text, .ig .taken-head {{ fill: {trace} }}
"
    );
    for &shape in shapes {
        let _ =
            writeln!(rules, ".ig .{} .outline {{ fill: {} }}", class(shape), palette.fill(shape));
    }
    rules
}
