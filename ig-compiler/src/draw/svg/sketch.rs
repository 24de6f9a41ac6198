//! The picture as the layout needs it: figures, joined by links that all lead downward.

use super::figure::{Figure, SMALL_FONT_SIZE, text_width};
use crate::adjacency::Adjacency;
use crate::draw::picture::{Arrow, FigureId, Picture};
use crate::ids::IdVec;

/// How many rows all links together may pass by. The layout's time grows with the square of this,
/// and a picture with more is a thicket.
const MOST_ROWS_PASSED: usize = 800;
pub const LABEL_HEIGHT: f64 = 16.0;
/// How far a loop from a node to itself stands out.
pub const LOOP_WIDTH: f64 = 24.0;

pub struct SketchLink<'a> {
    pub arrow: &'a Arrow,
    pub upper: FigureId,
    pub lower: FigureId,
    /// Whether the arrow's head is at the upper end.
    pub is_upward: bool,
}

pub struct Sketch<'a> {
    /// One for each of the picture's nodes, and then the signposts.
    pub figures: IdVec<FigureId, Figure>,
    pub links: Vec<SketchLink<'a>>,
    /// The arrows from a node to itself.
    pub loops: Vec<&'a Arrow>,
}

pub fn label_width(label: &str) -> f64 {
    if label.is_empty() { 0.0 } else { text_width(label, SMALL_FONT_SIZE) + 8.0 }
}

impl<'a> Sketch<'a> {
    pub fn new(picture: &'a Picture) -> Self {
        let (loops, arrows): (Vec<_>, Vec<_>) =
            picture.arrows.iter().partition(|arrow| arrow.from == arrow.to);
        let place = places_in_flow(picture, &arrows);
        let link = |arrow: &'a Arrow| {
            let is_upward = place[arrow.to] < place[arrow.from];
            let (upper, lower) =
                if is_upward { (arrow.to, arrow.from) } else { (arrow.from, arrow.to) };
            SketchLink { arrow, upper, lower, is_upward }
        };
        let figures = picture.nodes.iter().map(|node| Figure::of(node, picture)).collect();
        let mut sketch = Self { figures, links: arrows.into_iter().map(link).collect(), loops };
        sketch.cut_the_longest(&place);
        sketch
    }

    /// Ends the longest arrows at signposts until the rest are within the budget. The rows here are
    /// a first guess, on which the layout can only improve.
    fn cut_the_longest(&mut self, place: &IdVec<FigureId, usize>) {
        let mut order: Vec<_> = (0..self.links.len()).collect();
        order.sort_by_key(|&index| place[self.links[index].upper]);
        let mut row = self.figures.with_each(0);
        for link in order.iter().map(|&index| &self.links[index]) {
            row[link.lower] = row[link.lower].max(row[link.upper] + 1);
        }
        let passes: Vec<usize> =
            self.links.iter().map(|link| row[link.lower] - row[link.upper] - 1).collect();
        order.sort_by_key(|&index| passes[index]);
        let mut passed = 0;
        for index in order {
            passed += passes[index];
            if passed > MOST_ROWS_PASSED {
                let Arrow { from, to, .. } = *self.links[index].arrow;
                let link = &mut self.links[index];
                (link.upper, link.lower, link.is_upward) = (from, self.figures.next_id(), false);
                self.figures.push(Figure::signpost(format!("to {}", self.figures[to].number)));
            }
        }
    }

    /// The room that each figure needs on both sides for its loops.
    pub fn margins(&self) -> IdVec<FigureId, f64> {
        let mut margins = self.figures.with_each(0.0_f64);
        for arrow in &self.loops {
            margins[arrow.from] = margins[arrow.from].max(LOOP_WIDTH + label_width(&arrow.label));
        }
        margins
    }
}

/// Numbers the nodes so that only the arrows that close a loop lead to a lower number.
fn places_in_flow(picture: &Picture, arrows: &[&Arrow]) -> IdVec<FigureId, usize> {
    let edges: Vec<_> = arrows.iter().map(|arrow| (arrow.from, arrow.to)).collect();
    let nodes = Vec::from_iter(picture.nodes.ids());
    let finished = Adjacency::new(nodes.len(), &edges).post_order(&nodes, &mut |_| {});
    let mut places = picture.nodes.with_each(0);
    for (place, node) in finished.into_iter().rev().enumerate() {
        places[node] = place;
    }
    places
}
