//! The size and the outline of a node.
//!
//! An SVG cannot measure its text, so the text is in a fixed-width font, whose width is known.

use super::point::Point;
use crate::draw::picture::{NodeShape, Picture, PictureNode};
use unicode_width::UnicodeWidthStr;

pub const FONT_SIZE: f64 = 13.0;
/// For notes, and the words on arrows.
pub const SMALL_FONT_SIZE: f64 = 11.0;
pub const LINE_HEIGHT: f64 = 17.0;
/// The widest of the usual fixed-width fonts advance by this much of their size.
const ADVANCE: f64 = 0.605;
const PADDING: Point = Point { x: 11.0, y: 8.0 };
/// How far a slanted or a round side reaches in.
const SLANT: f64 = 12.0;

pub fn text_width(text: &str, font_size: f64) -> f64 {
    text.width() as f64 * font_size * ADVANCE
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LineRole {
    Source,
    Detail,
    /// What is wrong with the vertex, or how a run stopped at it.
    Note,
}

pub struct Figure {
    pub shape: NodeShape,
    /// The vertex's number, in a column of its own.
    pub number: String,
    pub lines: Vec<(LineRole, String)>,
    pub problem: bool,
    pub visited: bool,
    pub stopped: bool,
    pub text_width: f64,
    pub width: f64,
    pub height: f64,
}

impl LineRole {
    pub fn font_size(self) -> f64 {
        if self == Self::Source { FONT_SIZE } else { SMALL_FONT_SIZE }
    }
}

impl Figure {
    pub fn of(node: &PictureNode, picture: &Picture) -> Self {
        let mut lines: Vec<_> =
            node.lines.iter().map(|line| (LineRole::Source, line.clone())).collect();
        lines.extend(
            node.group.map(|id| (LineRole::Detail, format!("in {}", picture.groups[id].name))),
        );
        lines.extend(node.problem.map(|problem| (LineRole::Note, problem.into())));
        lines.extend(node.stop.clone().map(|stop| (LineRole::Note, stop)));
        let number = node.number.map(|number| number.to_string()).unwrap_or_default();
        Self {
            problem: node.problem.is_some(),
            visited: node.is_visited,
            stopped: node.stop.is_some(),
            ..Self::new(node.shape, number, lines)
        }
    }

    /// Stands at the end of an arrow that is too long to draw, and names the vertex that is meant.
    pub fn signpost(text: String) -> Self {
        Self::new(NodeShape::Jump, String::new(), vec![(LineRole::Detail, text)])
    }

    fn new(shape: NodeShape, number: String, lines: Vec<(LineRole, String)>) -> Self {
        let widths = lines.iter().map(|(role, line)| text_width(line, role.font_size()));
        let text_width = number_width(&number) + widths.fold(0.0, f64::max);
        let sides = match shape {
            NodeShape::Action | NodeShape::Assign | NodeShape::Missing => 0.0,
            NodeShape::Start
            | NodeShape::Test
            | NodeShape::Count
            | NodeShape::Wait
            | NodeShape::Jump
            | NodeShape::Fail
            | NodeShape::End => 1.5 * SLANT,
        };
        Self {
            shape,
            // Even sizes put the outline on whole pixels.
            width: 2.0 * ((text_width + sides) / 2.0 + PADDING.x).ceil(),
            height: 2.0 * (lines.len() as f64 * LINE_HEIGHT / 2.0 + PADDING.y).floor(),
            text_width,
            number,
            lines,
            problem: false,
            visited: false,
            stopped: false,
        }
    }

    /// How far from its middle an arrow may meet the top or the bottom, which are flat there.
    pub fn reach(&self) -> f64 {
        self.width / 2.0 - 1.5 * SLANT
    }

    /// How far the side to the left (-1) or the right (1) is from the middle, at a height `y` below it.
    pub fn side(&self, direction: f64, y: f64) -> f64 {
        let down = y / self.height + 0.5;
        let inset = match self.shape {
            NodeShape::Test => (2.0 * down - 1.0).abs(),
            NodeShape::Count => 1.0 - down,
            NodeShape::Wait if direction < 0.0 => 1.0 - down,
            NodeShape::Wait => down,
            NodeShape::Jump => 0.15,
            NodeShape::Start
            | NodeShape::Action
            | NodeShape::Assign
            | NodeShape::Fail
            | NodeShape::End
            | NodeShape::Missing => 0.0,
        };
        self.width / 2.0 - inset * SLANT
    }

    /// The corners of a shape that has straight sides, from its middle.
    pub fn corners(&self) -> Option<Vec<(f64, f64)>> {
        let (x, y) = (self.width / 2.0, self.height / 2.0);
        let (short, low) = (x - SLANT, y - 0.75 * SLANT);
        Some(match self.shape {
            NodeShape::Test => {
                vec![(-short, -y), (short, -y), (x, 0.0), (short, y), (-short, y), (-x, 0.0)]
            }
            NodeShape::Count => vec![(-short, -y), (short, -y), (x, y), (-x, y)],
            NodeShape::Wait => vec![(-short, -y), (x, -y), (short, y), (-x, y)],
            NodeShape::Fail => {
                let right = [(short, -y), (x, -low), (x, low), (short, y)];
                right.into_iter().chain(right.map(|(x, y)| (-x, -y))).collect()
            }
            NodeShape::Start
            | NodeShape::Action
            | NodeShape::Assign
            | NodeShape::Jump
            | NodeShape::End
            | NodeShape::Missing => return None,
        })
    }

    /// The radius of the other shapes' corners.
    pub fn rounding(&self) -> f64 {
        match self.shape {
            NodeShape::Action => 7.0,
            NodeShape::Start | NodeShape::End | NodeShape::Jump => 16.0,
            NodeShape::Test
            | NodeShape::Count
            | NodeShape::Wait
            | NodeShape::Assign
            | NodeShape::Fail
            | NodeShape::Missing => 0.0,
        }
    }
}

/// With the space after it.
pub fn number_width(number: &str) -> f64 {
    if number.is_empty() { 0.0 } else { text_width(number, SMALL_FONT_SIZE) + 8.0 }
}
