//! DOT, for Graphviz.

use super::palette::LIGHT;
use super::picture::{Arrow, Cluster, NodeShape, Picture, PictureNode};
use crate::ids::Id;
use std::fmt::Write;

impl Picture {
    pub fn dot(&self) -> String {
        let (ink, line) = (LIGHT.ink, LIGHT.line);
        // Without `newrank`, a loop through a cluster can put the start at the bottom.
        let mut dot = format!(
            r#"digraph "{}" {{
    newrank=true;
    graph [fontname="monospace", fontsize=11, labeljust=l, style="rounded,dashed", color="{line}"];
    node [fontname="monospace", fontsize=11, style=filled, color="{line}", fontcolor="{ink}"];
    edge [fontname="monospace", fontsize=10, color="{line}", fontcolor="{ink}"];
"#,
            escape(&self.whole.name)
        );
        self.dot_group(&self.whole, &mut dot);
        for arrow in &self.arrows {
            let (from, to) = (arrow.from.index(), arrow.to.index());
            let _ = writeln!(dot, "    n{from} -> n{to}{};", arrow_style(arrow));
        }
        dot + "}\n"
    }

    fn dot_group(&self, group: &Cluster, dot: &mut String) {
        for &id in &group.nodes {
            let _ = writeln!(dot, "    n{} [{}];", id.index(), node_style(&self.nodes[id]));
        }
        for &id in &group.inner {
            let name = escape(&self.groups[id].name);
            let _ = writeln!(dot, "    subgraph cluster_{} {{ label=\"{name}\";", id.index());
            self.dot_group(&self.groups[id], dot);
            dot.push_str("    }\n");
        }
    }
}

fn node_style(node: &PictureNode) -> String {
    let lines: Vec<_> = node.plain_lines().map(|line| escape(&line)).collect();
    let shape = match node.shape {
        NodeShape::Start => "circle",
        NodeShape::Action => r#"box, style="filled,rounded""#,
        NodeShape::Test => "hexagon",
        NodeShape::Count => "trapezium",
        NodeShape::Wait => "parallelogram",
        NodeShape::Assign => "box",
        NodeShape::Jump => "ellipse",
        NodeShape::Fail => "octagon",
        NodeShape::End => "ellipse, peripheries=2",
        NodeShape::Missing => r#"box, style="filled,dashed""#,
    };
    let mark = match (node.problem, node.is_visited) {
        (Some(_), _) => format!(", color=\"{}\", penwidth=2.5", LIGHT.problem),
        (_, true) => {
            let width = if node.stop.is_some() { 4.5 } else { 2.5 };
            format!(", color=\"{}\", penwidth={width}", LIGHT.trace)
        }
        _ => String::new(),
    };
    let (label, fill) = (lines.join(r"\n"), LIGHT.fill(node.shape));
    format!("label=\"{label}\", shape={shape}, fillcolor=\"{fill}\"{mark}")
}

fn arrow_style(arrow: &Arrow) -> String {
    let attributes = [
        // Graphviz sets a label right against its edge.
        (!arrow.label.is_empty()).then(|| format!("label=\" {}\"", arrow.label)),
        arrow.is_failure.then(|| "style=dashed".into()),
        arrow.is_taken.then(|| format!("color=\"{}\", penwidth=2.5", LIGHT.trace)),
    ];
    let attributes: Vec<_> = attributes.into_iter().flatten().collect();
    if attributes.is_empty() { String::new() } else { format!(" [{}]", attributes.join(", ")) }
}

/// Graphviz reads escapes such as `\N`, and entities such as `&lt;`, even in a quoted label.
fn escape(text: &str) -> String {
    text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
}
