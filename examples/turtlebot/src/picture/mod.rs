//! A run as an animated SVG. Without its animation, it shows how the run ended.

mod track;

pub use track::Track;

use crate::base::RADIUS;
use crate::console::printable;
use crate::geometry::{Point, Segment};
use crate::world::World;
use ig_runtime::testing::Ending;
use track::{Frame, Note};

const WIDTH: f64 = 880.0;
const MARGIN: f64 = 40.0;
/// A longer run is sped up to last this many seconds.
const LONGEST_PLAY: f64 = 18.0;
/// How many seconds the end stays in view.
const HOLD: f64 = 3.0;
/// The width of a letter of the picture's font.
const LETTER: f64 = 7.9;
const INK: &str = "#30363d";
const BLUE: &str = "#0969da";

pub fn draw(world: &World, track: &Track, ending: &Ending) -> String {
    let canvas = Canvas::new(world, track);
    let height = canvas.height + 30.0;
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height:.0}" viewBox="0 0 {WIDTH} {height:.0}" role="img" font-family="ui-monospace, Menlo, Consolas, monospace" font-size="13" fill="{INK}" stroke-linecap="round" stroke-linejoin="round">"#
        ),
        format!("<title>A Turtlebot's run: {ending}</title>"),
        // The picture brings its own background, so that it reads on any page.
        format!(r##"<rect width="{WIDTH}" height="{height:.0}" rx="10" fill="#f3f5f7"/>"##),
        canvas.walls(&world.walls),
        canvas.trail(&track.frames),
    ];
    lines.extend(world.landmarks.iter().map(|(name, &place)| canvas.landmark(name, place)));
    lines.push(canvas.robot(track));
    for (index, speech) in track.speeches.iter().enumerate() {
        let until = track.speeches.get(index + 1).map(|next| next.seconds);
        lines.push(canvas.during(speech.seconds, until, &canvas.bubble(speech)));
    }
    let mut since = canvas.start;
    for call in &track.calls {
        lines.push(canvas.during(since, Some(call.seconds), &canvas.caption(&call.text)));
        since = call.seconds;
    }
    let summary = format!("{ending} and {:.0} s", canvas.seconds);
    lines.push(canvas.during(track.last().seconds, None, &canvas.caption(&summary)));
    lines.join("\n") + "\n</svg>\n"
}

/// Maps metres to pixels, and the run's time to the animation's.
struct Canvas {
    centre: Point,
    scale: f64,
    height: f64,
    start: f64,
    seconds: f64,
    play: f64,
}

impl Canvas {
    fn new(world: &World, track: &Track) -> Self {
        let corners = world.walls.iter().flat_map(|wall| [wall.0, wall.1]);
        let visited = track.frames.iter().map(|frame| frame.pose.truncate());
        let (low, high) = (corners.chain(visited).chain(world.landmarks.values().copied()))
            .fold((Point::MAX, Point::MIN), |(low, high), at| (low.min(at), high.max(at)));
        let size = (high - low).max(Point::new(6.0, 1.5));
        let scale = (Point::new(WIDTH - 2.0 * MARGIN, 520.0) / size).min_element();
        let start = track.frames[0].seconds;
        let seconds = (track.last().seconds - start).max(0.001);
        let (height, play) = (size.y * scale + 2.0 * MARGIN, seconds.min(LONGEST_PLAY));
        Self { centre: low.midpoint(high), scale, height, start, seconds, play }
    }

    fn pixel(&self, place: Point) -> Point {
        let offset = (place - self.centre) * self.scale;
        Point::new(WIDTH / 2.0 + offset.x, self.height / 2.0 - offset.y)
    }

    fn pair(&self, place: Point) -> String {
        let Point { x, y } = self.pixel(place);
        format!("{x:.1},{y:.1}")
    }

    /// A moment of the run, as a share of the animation's loop.
    fn share(&self, seconds: f64) -> String {
        format!("{:.5}", (seconds - self.start) / self.seconds * self.play / (self.play + HOLD))
    }

    /// The loop opens on the run's end, so that its first frame is the still picture too.
    fn timing(&self) -> String {
        let (begin, length) = (self.play + 0.1, self.play + HOLD);
        format!(r#"begin="-{begin:.3}s" dur="{length:.3}s" repeatCount="indefinite""#)
    }

    /// Attributes that animate through a value for each frame, and hold the last.
    fn keyframes(&self, frames: &[Frame], value: impl FnMut(&Frame) -> String) -> String {
        let times: Vec<_> = frames.iter().map(|frame| self.share(frame.seconds)).collect();
        let values: Vec<_> = frames.iter().map(value).collect();
        let (times, last, values) = (times.join(";"), &values[values.len() - 1], values.join(";"));
        format!(r#"keyTimes="{times};1" values="{values};{last}" {}"#, self.timing())
    }

    /// Shows `shape` for part of the run. What has no end is in the still picture.
    fn during(&self, since: f64, until: Option<f64>, shape: &str) -> String {
        let (still, end) = until.map_or((1, "1".into()), |until| (0, self.share(until)));
        let (since, timing) = (self.share(since), self.timing());
        format!(
            r#"<g opacity="{still}">{shape}<animate attributeName="opacity" calcMode="discrete" keyTimes="0;{since};{end}" values="0;1;{still}" {timing}/></g>"#
        )
    }

    fn walls(&self, walls: &[Segment]) -> String {
        let line = |wall: &Segment| format!("M{}L{}", self.pair(wall.0), self.pair(wall.1));
        let path: String = walls.iter().map(line).collect();
        format!(r##"<path d="{path}" fill="none" stroke="#6e7781" stroke-width="4"/>"##)
    }

    fn trail(&self, frames: &[Frame]) -> String {
        let points: Vec<_> = frames.iter().map(|frame| self.pair(frame.pose.truncate())).collect();
        let (mut at, mut length) = (frames[0].pose.truncate(), 0.0);
        let Point { x, y } = self.pixel(at);
        // One dash, which grows with the distance that the robot has come.
        let dashes = self.keyframes(frames, |frame| {
            length += frame.pose.truncate().distance(at) * self.scale;
            at = frame.pose.truncate();
            format!("{length:.1} 9999999")
        });
        format!(
            r#"<circle cx="{x:.1}" cy="{y:.1}" r="4" fill="{BLUE}"/><polyline points="{}" fill="none" stroke="{BLUE}" stroke-width="2.5"><animate attributeName="stroke-dasharray" {dashes}/></polyline>"#,
            points.join(" ")
        )
    }

    fn landmark(&self, name: &str, place: Point) -> String {
        let (Point { x, y }, (name, width)) = (self.pixel(place), label(name, 30));
        format!(
            r##"<path d="M{x:.1},{y:.1}m0,-7l7,7l-7,7l-7,-7z" fill="#d4770c"/><text x="{:.1}" y="{:.1}" text-anchor="middle">{name}</text>"##,
            within_picture(x, width),
            y + 26.0
        )
    }

    fn robot(&self, track: &Track) -> String {
        let place = |frame: &Frame| self.pair(frame.pose.truncate());
        let angle = |frame: &Frame| format!("{:.1}", 360.0 - frame.pose.z.to_degrees());
        let animate = |kind: &str, value: &dyn Fn(&Frame) -> String| {
            let (still, keyframes) = (value(&track.last()), self.keyframes(&track.frames, value));
            format!(
                r#"<g transform="{kind}({still})"><animateTransform attributeName="transform" type="{kind}" {keyframes}/>"#
            )
        };
        format!(
            r##"{}{}<g transform="scale({:.2})"><circle r="10" fill="{BLUE}"/><path d="M8,0L-4,5L-1,0L-4,-5z" fill="#fff"/></g></g></g>"##,
            animate("translate", &place),
            animate("rotate", &angle),
            (RADIUS * self.scale / 10.0).max(1.1)
        )
    }

    fn bubble(&self, speech: &Note) -> String {
        let (at, (text, width)) = (self.pixel(speech.place), label(&speech.text, 60));
        let (x, top) = (within_picture(at.x, width + 20.0), (at.y - 48.0).max(2.0));
        format!(
            r##"<path d="M{:.1},{:.1}l6,8l6,-8z"/><rect x="{:.1}" y="{top:.1}" width="{:.1}" height="26" rx="8"/><text x="{x:.1}" y="{:.1}" text-anchor="middle" fill="#fff">{text}</text>"##,
            at.x - 6.0,
            top + 25.0,
            x - width / 2.0 - 10.0,
            width + 20.0,
            top + 17.5
        )
    }

    fn caption(&self, text: &str) -> String {
        format!(r#"<text x="{MARGIN}" y="{:.1}">{}</text>"#, self.height + 8.0, label(text, 100).0)
    }
}

/// The nearest centre to `x` at which something of this width is not cut off.
fn within_picture(x: f64, width: f64) -> f64 {
    x.clamp(width / 2.0 + 4.0, WIDTH - width / 2.0 - 4.0)
}

/// A user's text as XML, cut to `most` letters, and its width.
fn label(text: &str, most: usize) -> (String, f64) {
    let mut text = printable(text);
    if let Some((cut, _)) = text.char_indices().nth(most) {
        text.replace_range(cut.., "…");
    }
    let width = text.chars().count() as f64 * LETTER;
    (text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;"), width)
}
