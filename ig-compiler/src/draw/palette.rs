//! The colours. None carries a meaning alone: a shape, a word or a line's weight says it too.

use super::picture::NodeShape;

pub struct Palette {
    pub paper: &'static str,
    pub ink: &'static str,
    /// Outlines, arrows and lesser text.
    pub line: &'static str,
    pub problem: &'static str,
    pub trace: &'static str,
    action: &'static str,
    question: &'static str,
    wait: &'static str,
    plain: &'static str,
    alarm: &'static str,
    start: &'static str,
}

pub const LIGHT: Palette = Palette {
    paper: "#ffffff",
    ink: "#1f2328",
    line: "#59636e",
    problem: "#cf222e",
    trace: "#0969da",
    action: "#e3f1ff",
    question: "#fff4c2",
    wait: "#f3e8ff",
    plain: "#f1f3f5",
    alarm: "#ffe5e2",
    start: "#a7ebb6",
};

pub const DARK: Palette = Palette {
    paper: "#0d1117",
    ink: "#f0f6fc",
    line: "#a5aeb8",
    problem: "#ff8a82",
    trace: "#6cb6ff",
    action: "#14304f",
    question: "#3f3412",
    wait: "#33245a",
    plain: "#252b33",
    alarm: "#4d1c1f",
    start: "#1a5c2e",
};

impl Palette {
    pub fn fill(&self, shape: NodeShape) -> &'static str {
        match shape {
            NodeShape::Start | NodeShape::End => self.start,
            NodeShape::Action => self.action,
            NodeShape::Test | NodeShape::Count => self.question,
            NodeShape::Wait => self.wait,
            NodeShape::Assign | NodeShape::Jump => self.plain,
            NodeShape::Fail => self.alarm,
            NodeShape::Missing => self.paper,
        }
    }
}
