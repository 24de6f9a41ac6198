//! The lines of the arrows. A line runs straight down through each row and swings only in the gaps
//! between rows, so it never crosses a figure or a label.

use super::layers::{Layout, Spot};
use super::point::Point;
use super::sketch::{LOOP_WIDTH, Sketch, label_width};
use crate::draw::picture::{Arrow, FigureId};
use std::fmt::Write;

pub const HEAD_LENGTH: f64 = 8.0;
/// Between two arrows where they meet a figure, if it is wide enough.
const PORT_SPACING: f64 = 18.0;

pub struct Curve<'a> {
    pub arrow: &'a Arrow,
    /// SVG path data, from the arrow's tail to the base of its head.
    pub path: String,
    pub label: Option<Point>,
}

pub fn route<'a>(sketch: &Sketch<'a>, layout: &Layout) -> Vec<Curve<'a>> {
    let [uppers, lowers] = [false, true].map(|at_lower_end| ports(sketch, layout, at_lower_end));
    let links = sketch.links.iter().enumerate().map(|(index, link)| {
        let span = |spot: &Spot| {
            let row = layout.rows[spot.row];
            [-0.5, 0.5].map(|half| Point { x: spot.x, y: row.middle + half * row.height })
        };
        // From a figure's outline to the edge of its row; a head takes up the start of that.
        let stub = |id: FigureId, x: f64, direction: f64, has_head: bool| {
            let row = layout.rows[layout.figures[id].row];
            let outline =
                sketch.figures[id].height / 2.0 + if has_head { HEAD_LENGTH } else { 0.0 };
            let edge = (row.height / 2.0).max(outline + 1.0);
            [outline, edge].map(|y| Point { x, y: row.middle + direction * y })
        };
        let mut points = stub(link.upper, uppers[index], 1.0, link.is_upward).to_vec();
        points.extend(layout.crossings[index].iter().flat_map(span));
        points.extend(stub(link.lower, lowers[index], -1.0, !link.is_upward).into_iter().rev());
        if link.is_upward {
            points.reverse();
        }
        let label = layout.labels[index].map(|spot| layout.point(spot));
        Curve { arrow: link.arrow, path: path(&points), label }
    });
    links.chain(sketch.loops.iter().map(|arrow| self_loop(arrow, sketch, layout))).collect()
}

/// Where each link meets the figure at one of its ends: as nearly in line as the others allow.
fn ports(sketch: &Sketch<'_>, layout: &Layout, at_lower_end: bool) -> Vec<f64> {
    let mut wishes = sketch.figures.with_each(Vec::new());
    for (index, (link, crossings)) in sketch.links.iter().zip(&layout.crossings).enumerate() {
        let (id, nearest) = match at_lower_end {
            true => (link.lower, crossings.last()),
            false => (link.upper, crossings.first()),
        };
        wishes[id].push((nearest.unwrap_or(&layout.figures[id]).x, index));
    }
    let mut ports = vec![0.0; sketch.links.len()];
    for (id, mut wishes) in wishes.ids().zip(wishes) {
        wishes.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (middle, reach) = (layout.figures[id].x, sketch.figures[id].reach());
        let spacing = PORT_SPACING.min(2.0 * reach / (wishes.len().max(2) - 1) as f64);
        let mut leftmost = middle - reach;
        for (done, &(wish, index)) in wishes.iter().enumerate() {
            let rightmost = middle + reach - spacing * (wishes.len() - 1 - done) as f64;
            ports[index] = wish.max(leftmost).min(rightmost);
            leftmost = ports[index] + spacing;
        }
    }
    ports
}

/// Joins points with upright lines, and with curves that start and end upright.
fn path(points: &[Point]) -> String {
    let mut path = format!("M{} {}", round(points[0].x), round(points[0].y));
    for (index, pair) in points.windows(2).enumerate() {
        let [x0, y0, x, y] = [pair[0].x, pair[0].y, pair[1].x, pair[1].y].map(round);
        if x0 != x {
            let middle = round((y0 + y) / 2.0);
            let _ = write!(path, "C{x0} {middle} {x} {middle} {x} {y}");
        } else if points.get(index + 2).is_none_or(|next| round(next.x) != x) {
            let _ = write!(path, "V{y}");
        }
    }
    path
}

/// A failure's loop is on the left, and any other on the right.
fn self_loop<'a>(arrow: &'a Arrow, sketch: &Sketch<'_>, layout: &Layout) -> Curve<'a> {
    const RADIUS: f64 = 8.0;
    let (figure, middle) = (&sketch.figures[arrow.from], layout.point(layout.figures[arrow.from]));
    let direction = if arrow.is_failure { -1.0 } else { 1.0 };
    let across = |distance: f64| round(middle.x + direction * distance);
    let outermost = figure.width / 2.0 + LOOP_WIDTH;
    let path = format!(
        "M{} {}H{}A{RADIUS} {RADIUS} 0 0 {} {2} {}H{}",
        across(figure.side(direction, RADIUS)),
        middle.y + RADIUS,
        across(outermost - RADIUS),
        u8::from(arrow.is_failure),
        middle.y - RADIUS,
        across(figure.side(direction, -RADIUS) + HEAD_LENGTH),
    );
    let label = Point { x: across(outermost + 1.0 + label_width(&arrow.label) / 2.0), ..middle };
    Curve { arrow, path, label: (!arrow.label.is_empty()).then_some(label) }
}

/// To a tenth of a pixel, which prints briefly and alike on every machine.
pub fn round(length: f64) -> f64 {
    (length * 10.0).round() / 10.0 + 0.0
}
