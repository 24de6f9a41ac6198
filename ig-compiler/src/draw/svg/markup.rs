//! The SVG's elements.

use super::figure::{self, Figure, LINE_HEIGHT, LineRole};
use super::layers::Layout;
use super::point::Point;
use super::routes::{Curve, round};
use super::sketch::{LABEL_HEIGHT, Sketch, label_width};
use super::style;
use crate::draw::picture::{NodeShape, Picture};
use std::fmt::Write;

/// From the middle of a line of text down to its baseline. Not every viewer can centre text itself.
const BASELINE: f64 = 4.0;

pub fn write(
    picture: &Picture,
    sketch: &Sketch<'_>,
    layout: &Layout,
    routes: &[Curve<'_>],
) -> String {
    let Point { x: width, y: height } = layout.size;
    let mut svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" class="ig" role="img" width="{width}" height="{height}" viewBox="0 0 {width} {height}">
<title>{}</title>
{}<rect class="paper" width="{width}" height="{height}" rx="8"/>
"#,
        escape(&picture.whole.name),
        style::definitions(&sketch.figures.iter().map(|figure| figure.shape).collect()),
    );
    for (figure, &spot) in sketch.figures.iter().zip(&layout.figures) {
        write_figure(figure, layout.point(spot), &mut svg);
    }
    routes.iter().for_each(|route| write_arrow(route, &mut svg));
    svg + "</svg>\n"
}

fn classes(first: &str, others: &[(bool, &str)]) -> String {
    let others = others.iter().filter(|(applies, _)| *applies);
    others.fold(first.to_owned(), |classes, (_, class)| classes + " " + class)
}

fn write_arrow(Curve { arrow, path, label }: &Curve<'_>, svg: &mut String) {
    let class = classes("arrow", &[(arrow.is_failure, "failure"), (arrow.is_taken, "taken")]);
    let _ = write!(svg, r#"<g class="{class}"><path class="line" d="{path}"/>"#);
    if let Some(Point { x, y }) = *label {
        let width = label_width(&arrow.label);
        let _ = write!(
            svg,
            r#"<rect class="paper" x="{}" y="{}" width="{}" height="{}"/><text class="small" x="{x}" y="{}" text-anchor="middle">{}</text>"#,
            round(x - width / 2.0),
            y + 1.0 - LABEL_HEIGHT / 2.0,
            round(width),
            LABEL_HEIGHT - 2.0,
            y + BASELINE - 0.5,
            escape(&arrow.label),
        );
    }
    svg.push_str("</g>\n");
}

fn write_figure(figure: &Figure, Point { x, y }: Point, svg: &mut String) {
    let marks =
        [(figure.problem, "problem"), (figure.visited, "visited"), (figure.stopped, "stopped")];
    let class = classes(style::class(figure.shape), &marks);
    let _ = write!(svg, r#"<g class="node {class}" transform="translate({x} {y})">"#);
    write_outline(figure, svg);
    write_text(figure, svg);
    svg.push_str("</g>\n");
}

fn write_outline(figure: &Figure, svg: &mut String) {
    let rectangle = |inset: f64| {
        let (width, height) = (figure.width - 2.0 * inset, figure.height - 2.0 * inset);
        let (x, y, radius) = (-width / 2.0, -height / 2.0, figure.rounding() - inset);
        format!(r#"x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}""#)
    };
    let _ = match figure.corners() {
        Some(corners) => {
            let points: Vec<_> = corners.iter().map(|(x, y)| format!("{x},{y}")).collect();
            write!(svg, r#"<polygon class="outline" points="{}"/>"#, points.join(" "))
        }
        None => write!(svg, r#"<rect class="outline" {}/>"#, rectangle(0.0)),
    };
    if figure.shape == NodeShape::End {
        let _ = write!(svg, r#"<rect class="ring" fill="none" {}/>"#, rectangle(4.0));
    }
}

fn write_text(figure: &Figure, svg: &mut String) {
    let left = -figure.text_width / 2.0;
    let mut y = BASELINE - (figure.lines.len() - 1) as f64 * LINE_HEIGHT / 2.0;
    if !figure.number.is_empty() {
        let (x, number) = (round(left), &figure.number);
        let _ = write!(svg, r#"<text class="small faint" x="{x}" y="{y}">{number}</text>"#);
    }
    let x = round(left + figure::number_width(&figure.number));
    for (role, line) in &figure.lines {
        let class = match role {
            LineRole::Source => "",
            LineRole::Detail => r#" class="small faint""#,
            LineRole::Note => r#" class="small note""#,
        };
        let _ = write!(svg, r#"<text{class} x="{x}" y="{y}""#);
        if !line.is_ascii() {
            // Other scripts come from other fonts, of any width, so the line is made to fit.
            let width = round(figure::text_width(line, role.font_size()));
            let _ = write!(svg, r#" textLength="{width}" lengthAdjust="spacingAndGlyphs""#);
        }
        let _ = write!(svg, ">{}</text>", escape(line));
        y += LINE_HEIGHT;
    }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
