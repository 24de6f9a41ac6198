//! Walls and landmarks, and the TOML file that describes them.

use crate::base::RADIUS;
use crate::geometry::{Point, Pose, Segment, angle_near};
use serde::Deserialize;
use std::collections::BTreeMap;

const SHAPES: &str =
    "; a point is `[x, y]`, walls are `[[[x, y], [x, y]], …]`, and `[landmarks]` comes last";

#[derive(Clone, Debug)]
pub struct World {
    pub start: Pose,
    /// The charge at the start.
    pub battery: f64,
    pub walls: Vec<Segment>,
    pub landmarks: BTreeMap<String, Point>,
}

impl World {
    pub fn empty() -> Self {
        Self { start: Pose::default(), battery: 1.0, walls: Vec::new(), landmarks: BTreeMap::new() }
    }

    /// Reads a world file. `name` stands for it in messages.
    pub fn parse(name: &str, bytes: &[u8]) -> Result<Self, String> {
        let text = str::from_utf8(bytes).map_err(|_| format!("{name}: save the file as UTF-8"))?;
        let file: File = toml::from_str(text).map_err(|error| {
            let before = error.span().and_then(|span| text.get(..span.start)).unwrap_or_default();
            let line = before.matches('\n').count() + 1;
            let column = before.chars().rev().take_while(|&letter| letter != '\n').count() + 1;
            let help = if error.message().starts_with("invalid type") { SHAPES } else { "" };
            format!("{name}:{line}:{column}: {}{help}", error.message())
        })?;
        let [x, y, heading] = file.start.map_or([0.0; 3], |start| start.0);
        let corners = file.walls.iter().flat_map(|wall| wall.0.windows(2));
        let world = Self {
            start: Pose { position: Point::new(x, y), heading: angle_near(0.0, heading) },
            battery: file.battery.map_or(1.0, |charge| charge.0),
            walls: corners.map(|ends| Segment(ends[0], ends[1])).collect(),
            landmarks: file.landmarks.into_iter().map(|(name, at)| (name, at.0.into())).collect(),
        };
        if world.touches_wall(world.start.position) {
            return Err(format!(
                "{name}: the robot starts in a wall: put `start` more than {RADIUS} m from it"
            ));
        }
        Ok(world)
    }

    pub fn touches_wall(&self, centre: Point) -> bool {
        self.walls.iter().any(|wall| wall.distance_to(centre) < RADIUS)
    }

    /// The distance to the first wall along the unit vector `direction`.
    pub fn cast(&self, origin: Point, direction: Point) -> Option<f64> {
        self.walls.iter().filter_map(|wall| wall.hit_by(origin, direction)).reduce(f64::min)
    }
}

// Values are checked while they are read, so that a message has their line and column.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct File {
    start: Option<Numbers<3>>,
    battery: Option<Charge>,
    walls: Vec<Wall>,
    landmarks: BTreeMap<String, Numbers<2>>,
}

#[derive(Deserialize)]
#[serde(try_from = "Vec<f64>")]
struct Numbers<const N: usize>([f64; N]);

impl<const N: usize> TryFrom<Vec<f64>> for Numbers<N> {
    type Error = String;

    fn try_from(numbers: Vec<f64>) -> Result<Self, String> {
        if !numbers.iter().all(|number| number.abs() <= 10_000.0) {
            return Err("use numbers from -10000 to 10000".into());
        }
        let shape = if N == 2 { "[x, y]" } else { "[x, y, heading]" };
        numbers.try_into().map(Self).map_err(|_| format!("write this as `{shape}`"))
    }
}

#[derive(Deserialize)]
#[serde(try_from = "Vec<Numbers<2>>")]
struct Wall(Vec<Point>);

impl TryFrom<Vec<Numbers<2>>> for Wall {
    type Error = &'static str;

    fn try_from(corners: Vec<Numbers<2>>) -> Result<Self, Self::Error> {
        if corners.len() < 2 {
            return Err("a wall needs two points or more, as in `[[0, 1], [4, 1]]`");
        }
        Ok(Self(corners.into_iter().map(|corner| corner.0.into()).collect()))
    }
}

#[derive(Deserialize)]
#[serde(try_from = "f64")]
struct Charge(f64);

impl TryFrom<f64> for Charge {
    type Error = &'static str;

    fn try_from(charge: f64) -> Result<Self, Self::Error> {
        (0.0..=1.0).contains(&charge).then_some(Self(charge)).ok_or("use a charge from 0 to 1")
    }
}
