//! Rows of figures. `dagre` chooses each one's row and its place across; the heights are set here,
//! so that arrows have the room to swing from one row to the next.

use super::point::Point;
use super::sketch::{LABEL_HEIGHT, Sketch, SketchLink, label_width};
use crate::draw::picture::FigureId;
use crate::ids::{Id, IdVec};
use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel};

const MARGIN: f64 = 20.0;
/// The gap between two rows grows with the widest swing across it.
const GAP: std::ops::Range<f64> = 15.0..70.0;
const GAP_PER_SWING: f64 = 0.18;

/// A place across, in a row.
#[derive(Clone, Copy)]
pub struct Spot {
    pub x: f64,
    pub row: usize,
}

/// Every other row has figures. A label may stand in any row.
#[derive(Clone, Copy, Default)]
pub struct RowExtent {
    pub middle: f64,
    pub height: f64,
}

pub struct Layout {
    pub figures: IdVec<FigureId, Spot>,
    /// For each link, from the top: where it crosses each row between its ends. There is always one.
    pub crossings: Vec<Vec<Spot>>,
    /// For each link that has a label: the crossing at which that stands.
    pub labels: Vec<Option<Spot>>,
    pub rows: Vec<RowExtent>,
    pub size: Point,
}

impl Layout {
    pub fn point(&self, spot: Spot) -> Point {
        Point { x: spot.x, y: self.rows[spot.row].middle }
    }
}

pub fn arrange(sketch: &Sketch<'_>) -> Layout {
    let margins = sketch.margins();
    let half_width = |id: FigureId| sketch.figures[id].width / 2.0 + margins[id];
    let graph = place(sketch, half_width);
    let spot = |x: Option<f64>, y: Option<f64>| Spot {
        x: x.unwrap_or_default().round(),
        row: (y.unwrap_or_default() / PITCH) as usize,
    };
    let node = |id: FigureId| graph.node(&id.index().to_string()).expect("dagre keeps every node");
    let figures: IdVec<_, _> = margins.ids().map(|id| spot(node(id).x, node(id).y)).collect();
    let (mut crossings, mut labels) = (Vec::new(), Vec::new());
    for (index, link) in sketch.links.iter().enumerate() {
        let [upper, lower, name] = names(index, link);
        let edge = graph.edge(&upper, &lower, Some(&name)).expect("dagre keeps every edge");
        let between = figures[link.upper].row + 1..figures[link.lower].row;
        let spots = edge.points.iter().map(|point| spot(Some(point.x), Some(point.y)));
        crossings.push(spots.filter(|spot| between.contains(&spot.row)).collect());
        labels.push((!link.arrow.label.is_empty()).then(|| spot(edge.x, edge.y)));
    }
    let mut layout =
        Layout { figures, crossings, labels, rows: Vec::new(), size: Point::default() };
    layout.frame(sketch, half_width);
    layout.stack(sketch);
    layout
}

/// Everything is given to `dagre` as flat, and its rows this far apart, so a `y` tells the row.
const PITCH: f64 = 100.0;
const FLAT: f64 = 0.001;

fn names(index: usize, link: &SketchLink<'_>) -> [String; 3] {
    [link.upper.index(), link.lower.index(), index].map(|number| number.to_string())
}

fn place(sketch: &Sketch<'_>, half_width: impl Fn(FigureId) -> f64) -> Graph<NodeLabel, EdgeLabel> {
    let mut graph = Graph::with_options(GraphOptions { multigraph: true, ..Default::default() });
    for id in sketch.figures.ids() {
        let node = NodeLabel { width: 2.0 * half_width(id), height: FLAT, ..Default::default() };
        graph.set_node(id.index().to_string(), Some(node));
    }
    for (index, link) in sketch.links.iter().enumerate() {
        let [upper, lower, name] = names(index, link);
        let width = label_width(&link.arrow.label);
        let edge =
            EdgeLabel { width, height: FLAT, labelpos: LabelPos::Center, ..Default::default() };
        graph.set_edge(upper, lower, Some(edge), Some(&name));
    }
    let options = LayoutOptions {
        nodesep: 28.0,
        edgesep: 16.0,
        // It is shared between a row of figures and a row of labels.
        ranksep: 2.0 * PITCH,
        marginy: PITCH / 2.0,
        tie_keep_first: true,
        ..Default::default()
    };
    dagre::layout(&mut graph, Some(options));
    graph
}

impl Layout {
    /// Moves everything across to within the margins. `dagre`'s own box leaves out the edges.
    fn frame(&mut self, sketch: &Sketch<'_>, half_width: impl Fn(FigureId) -> f64) {
        let figures = self.figures.entries().map(|(id, spot)| (spot.x, half_width(id)));
        let crossings = self.crossings.iter().flatten().map(|spot| (spot.x, 0.0));
        let labels = self.labels.iter().zip(&sketch.links).filter_map(|(spot, link)| {
            spot.map(|spot| (spot.x, label_width(&link.arrow.label) / 2.0))
        });
        let extents = figures.chain(crossings).chain(labels);
        let (left, right) = extents.fold((f64::MAX, f64::MIN), |(left, right), (x, half)| {
            (left.min(x - half), right.max(x + half))
        });
        let others = self.crossings.iter_mut().flatten().chain(self.labels.iter_mut().flatten());
        self.figures.iter_mut().chain(others).for_each(|spot| spot.x += MARGIN - left.floor());
        self.size.x = right.ceil() - left.floor() + 2.0 * MARGIN;
    }

    /// Gives each row its height and its place.
    fn stack(&mut self, sketch: &Sketch<'_>) {
        let count = self.figures.iter().map(|spot| spot.row + 1).max().unwrap_or(0);
        let (mut rows, mut swings) = (vec![RowExtent::default(); count], vec![0.0_f64; count]);
        for (spot, figure) in self.figures.iter().zip(&sketch.figures) {
            rows[spot.row].height = rows[spot.row].height.max(figure.height);
        }
        for spot in self.labels.iter().flatten() {
            rows[spot.row].height = rows[spot.row].height.max(LABEL_HEIGHT);
        }
        for (link, crossings) in sketch.links.iter().zip(&self.crossings) {
            let spots = [&[self.figures[link.upper]], &crossings[..], &[self.figures[link.lower]]];
            for pair in spots.concat().windows(2) {
                swings[pair[0].row] = swings[pair[0].row].max((pair[0].x - pair[1].x).abs());
            }
        }
        let mut top = MARGIN;
        for (row, swing) in rows.iter_mut().zip(swings) {
            row.middle = top + row.height / 2.0;
            self.size.y = top + row.height + MARGIN;
            top += row.height + (GAP.start + swing * GAP_PER_SWING).min(GAP.end).round();
        }
        self.rows = rows;
    }
}
