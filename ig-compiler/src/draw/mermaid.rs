//! A Mermaid flowchart, for Markdown.

use super::palette::LIGHT;
use super::picture::{Cluster, NodeShape, Picture, PictureNode};
use crate::ids::Id;
use std::collections::BTreeMap;
use std::fmt::Write;

/// A line break, a formula, an icon, and Mermaid's own stand-ins for `&` and `;`. It finds these even
/// when they are written as entities, so an invisible character has to split them.
const READ_AFTER_ENTITIES: [&str; 5] = [r"\n", "$$", ":fa-", "ﬂ°", "¶ß"];
const WORD_JOINER: &str = "#8288;";

impl Picture {
    /// The chart, and a warning for each of Mermaid's default limits that it passes. Most colours
    /// are left to Mermaid, whose theme follows the page's.
    pub fn mermaid(&self) -> (String, Vec<String>) {
        let mut chart = String::from("flowchart TD\n");
        self.mermaid_group(&self.whole, &mut chart);
        let mut taken = Vec::new();
        for (index, arrow) in self.arrows.iter().enumerate() {
            let line = if arrow.is_failure { "-.->" } else { "-->" };
            let label = match arrow.label.as_str() {
                "" => String::new(),
                label => format!("|\"{label}\"|"),
            };
            let _ =
                writeln!(chart, "    n{} {line}{label} n{}", arrow.from.index(), arrow.to.index());
            taken.extend(arrow.is_taken.then(|| index.to_string()));
        }
        if !taken.is_empty() {
            let (taken, colour) = (taken.join(","), LIGHT.trace);
            let _ = writeln!(chart, "    linkStyle {taken} stroke:{colour},stroke-width:3px");
        }
        self.mermaid_classes(&mut chart);
        // JavaScript measures a string in UTF-16 units.
        let (characters, edges) = (chart.encode_utf16().count(), self.arrows.len());
        let warn = |size: String, limit: &str, setting: &str| {
            format!(
                "the chart has {size}, and by default Mermaid draws none with more than {limit}: \
                 raise its `{setting}`, or use `--format dot`"
            )
        };
        let warnings = [
            (characters > 50_000)
                .then(|| warn(format!("{characters} characters"), "50,000", "maxTextSize")),
            (edges > 500).then(|| warn(format!("{edges} edges"), "500", "maxEdges")),
        ];
        (chart, warnings.into_iter().flatten().collect())
    }

    fn mermaid_group(&self, group: &Cluster, chart: &mut String) {
        for &id in &group.nodes {
            let node = &self.nodes[id];
            let lines: Vec<_> = node.plain_lines().map(|line| escape(&line)).collect();
            let (open, close) = brackets(node.shape);
            let _ = writeln!(chart, "    n{}{open}\"{}\"{close}", id.index(), lines.join("<br>"));
        }
        for &id in &group.inner {
            let _ = writeln!(
                chart,
                "    subgraph g{} [\"{}\"]",
                id.index(),
                escape(&self.groups[id].name)
            );
            self.mermaid_group(&self.groups[id], chart);
            chart.push_str("    end\n");
        }
    }

    fn mermaid_classes(&self, chart: &mut String) {
        let mut members: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (id, node) in self.nodes.iter().enumerate() {
            for class in classes(node) {
                members.entry(class).or_default().push(format!("n{id}"));
            }
        }
        for ((name, style), nodes) in members {
            let _ = writeln!(chart, "    classDef {name} {style}");
            let _ = writeln!(chart, "    class {} {name}", nodes.join(","));
        }
    }
}

fn classes(node: &PictureNode) -> impl Iterator<Item = (&'static str, String)> {
    let outline = |name, colour, width| (name, format!("stroke:{colour},stroke-width:{width}px"));
    let terminal = matches!(node.shape, NodeShape::Start | NodeShape::End)
        .then(|| ("terminal", format!("fill:{},color:{}", LIGHT.fill(node.shape), LIGHT.ink)));
    let mark = match node {
        PictureNode { problem: Some(_), .. } => Some(outline("problem", LIGHT.problem, 3)),
        PictureNode { stop: Some(_), .. } => Some(outline("stopped", LIGHT.trace, 6)),
        _ => node.is_visited.then(|| outline("visited", LIGHT.trace, 3)),
    };
    terminal.into_iter().chain(mark)
}

fn brackets(shape: NodeShape) -> (&'static str, &'static str) {
    match shape {
        NodeShape::Start => ("((", "))"),
        NodeShape::Action => ("(", ")"),
        NodeShape::Test => ("{{", "}}"),
        NodeShape::Count => ("[/", "\\]"),
        NodeShape::Wait => ("[/", "/]"),
        NodeShape::Assign => ("[", "]"),
        NodeShape::Jump => ("([", "])"),
        NodeShape::Fail => (">", "]"),
        NodeShape::End => ("(((", ")))"),
        NodeShape::Missing => ("[[", "]]"),
    }
}

/// Even in quotes, Mermaid reads HTML, Markdown, formulas, icons, directives and some keywords. So
/// only what is known to be harmless stays as it is, and the rest becomes entities.
fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for (at, character) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + character.len_utf8()..]);
        let is_harmless = match character {
            // `direction TB` is a statement wherever it stands on a line.
            _ if character.is_whitespace() => character == ' ' && !before.ends_with("direction"),
            ':' => after.starts_with(' '),
            '_' => {
                before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric)
            }
            _ => {
                !character.is_ascii()
                    || character.is_ascii_alphanumeric()
                    || "(),.+-/!?='".contains(character)
            }
        };
        if is_harmless {
            escaped.push(character);
        } else {
            let _ = write!(escaped, "#{};", u32::from(character));
        }
        if READ_AFTER_ENTITIES.iter().any(|sequence| text[at..].starts_with(sequence)) {
            escaped.push_str(WORD_JOINER);
        }
    }
    escaped
}
