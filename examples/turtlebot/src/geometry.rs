//! Points, poses and line segments in the plane.

use std::f64::consts::{PI, TAU};

pub use glam::DVec2 as Point;

/// Where the robot is, and how it faces: in radians, anticlockwise from the X axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pose {
    pub position: Point,
    pub heading: f64,
}

impl Pose {
    /// A point of the map, in the frame whose X is ahead of the robot and whose Y is to its left.
    pub fn to_local(self, point: Point) -> Point {
        Point::from_angle(-self.heading).rotate(point - self.position)
    }

    /// The reverse of [`Self::to_local`].
    pub fn to_map(self, point: Point) -> Point {
        self.position + Point::from_angle(self.heading).rotate(point)
    }
}

/// The same direction as `angle`, within half a turn of `reference`.
pub fn angle_near(reference: f64, angle: f64) -> f64 {
    reference + (angle - reference + PI).rem_euclid(TAU) - PI
}

/// The straight line between two points.
#[derive(Clone, Copy, Debug)]
pub struct Segment(pub Point, pub Point);

impl Segment {
    pub fn distance_to(self, point: Point) -> f64 {
        let span = self.1 - self.0;
        let share = (point - self.0).dot(span) / span.length_squared().max(f64::MIN_POSITIVE);
        point.distance(self.0 + span * share.clamp(0.0, 1.0))
    }

    /// How far a ray goes along the unit vector `direction` before it meets the segment.
    pub fn hit_by(self, origin: Point, direction: Point) -> Option<f64> {
        // Without some width at its ends, a segment could not be seen edge-on.
        const END_RADIUS: f64 = 0.03;
        let end = |end: Point| {
            let (along, aside) = (direction.dot(end - origin), direction.perp_dot(end - origin));
            (aside.abs() <= END_RADIUS && along >= 0.0).then_some(along)
        };
        let (span, offset) = (self.1 - self.0, self.0 - origin);
        let slant = direction.perp_dot(span);
        let (along, share) = (offset.perp_dot(span) / slant, offset.perp_dot(direction) / slant);
        let side = (along >= 0.0 && (0.0..=1.0).contains(&share)).then_some(along);
        side.or_else(|| end(self.0).into_iter().chain(end(self.1)).reduce(f64::min))
    }
}
