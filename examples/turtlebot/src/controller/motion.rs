//! Steering. Every motion is a turn on the spot, a straight line and another turn, or part of that.

use super::Error;
use crate::base::{Base, PERIOD, RADIUS, Readings, Velocity};
use crate::geometry::{Point, Pose, angle_near};
use std::collections::VecDeque;
use std::time::Duration;

/// A leg is over within this many metres or radians of its end. Relative moves add such errors up.
const TOLERANCE: f64 = 0.001;
/// Less than this is no progress, and will do as an error if the wheels get no nearer.
const SLACK: f64 = 0.01;
/// The robot does not turn round for a waypoint that is as near as this.
const NEAR_ENOUGH: f64 = 0.03;
const WORST_MISS: f64 = 0.1;
/// Speed for each metre or radian that is left, so that the robot slows down in time.
const GAIN: f64 = 1.5;
/// Real wheels do not follow much slower commands, so only the last period of a leg has one.
const CREEP: f64 = 0.04;
/// The robot steers for the point of its line that is this far on.
const LOOK_AHEAD: f64 = 0.8;
/// The robot gives up this far from an obstacle.
const SAFE_GAP: f64 = 0.15;
/// How long the robot may go without getting nearer to the end of a leg.
const PATIENCE: Duration = Duration::from_secs(5);

/// The rate of turn for steering, and for actions that name none.
pub const TURN_SPEED: f64 = 1.0;

#[derive(Clone, Copy)]
enum Leg {
    /// The heading counts whole turns, so that a turn of 4π goes round twice.
    Turn { heading: f64, speed: f64 },
    /// `direction` is a unit vector along the line. `sense` is 1 ahead and -1 backwards.
    Line { goal: Point, direction: Point, sense: f64, speed: f64 },
}

pub struct Motion {
    legs: VecDeque<Leg>,
    /// The robot's heading, counting whole turns.
    heading: f64,
    /// What was left of this leg when the robot last got nearer, and when that was.
    progress: Option<(f64, Duration)>,
}

impl Motion {
    /// Goes by `offset` in the robot's frame, and ends turned by `turn`.
    pub fn relative(from: Pose, offset: Point, turn: f64, speed: f64, turn_speed: f64) -> Self {
        let mut motion = Self::new(from);
        let is_sideways = offset.y != 0.0 && offset.length() > TOLERANCE;
        if is_sideways {
            motion.turn(from.heading + offset.to_angle(), turn_speed);
        }
        let sense = if is_sideways { 1.0 } else { offset.x.signum() };
        motion.line(from.position, from.to_map(offset), sense, speed);
        if is_sideways || turn != 0.0 {
            motion.turn(from.heading + turn, turn_speed);
        }
        motion
    }

    /// Goes to a point of the map, and then turns the shorter way to `heading`, if there is one.
    pub fn absolute(from: Pose, goal: Point, speed: f64, heading: Option<f64>) -> Self {
        let (mut motion, mut bearing) = (Self::new(from), from.heading);
        if from.position.distance(goal) > NEAR_ENOUGH {
            bearing += from.to_local(goal).to_angle();
            motion.turn(bearing, TURN_SPEED);
            motion.line(from.position, goal, 1.0, speed);
        }
        if let Some(heading) = heading {
            motion.turn(angle_near(bearing, heading), TURN_SPEED);
        }
        motion
    }

    fn new(from: Pose) -> Self {
        Self { legs: VecDeque::new(), heading: from.heading, progress: None }
    }

    fn turn(&mut self, heading: f64, speed: f64) {
        self.legs.push_back(Leg::Turn { heading, speed });
    }

    fn line(&mut self, start: Point, goal: Point, sense: f64, speed: f64) {
        let direction = (goal - start).normalize_or_zero();
        self.legs.push_back(Leg::Line { goal, direction, sense, speed });
    }

    /// The velocity for the next period, or `None` when the motion is over.
    pub fn steer(&mut self, base: &dyn Base) -> Result<Option<Velocity>, Error> {
        let Readings { now, pose, .. } = *base.readings();
        self.heading = angle_near(self.heading, pose.heading);
        while let Some(&leg) = self.legs.front() {
            let (left, speed) = match leg {
                Leg::Turn { heading, speed } => ((heading - self.heading).abs(), speed),
                Leg::Line { goal, direction, speed, .. } => {
                    (direction.dot(goal - pose.position), speed)
                }
            };
            let can_move = speed > 0.0 && !self.is_stuck(left, speed, now);
            if left > TOLERANCE && can_move {
                return self.follow(leg, left, base.readings()).map(Some);
            }
            if left > SLACK {
                return Err(if speed > 0.0 {
                    Error::Stuck(base.why_stuck())
                } else {
                    Error::ZeroSpeed
                });
            }
            if let Leg::Line { goal, .. } = leg
                && goal.distance(pose.position) > WORST_MISS
            {
                return Err(Error::OffCourse(goal.distance(pose.position)));
            }
            self.legs.pop_front();
            self.progress = None;
        }
        Ok(None)
    }

    fn is_stuck(&mut self, left: f64, speed: f64, now: Duration) -> bool {
        match self.progress {
            Some((before, since)) if before - left < SLACK.min(speed) => now - since > PATIENCE,
            _ => {
                self.progress = Some((left, now));
                false
            }
        }
    }

    fn follow(&self, leg: Leg, left: f64, readings: &Readings) -> Result<Velocity, Error> {
        let last = left / PERIOD.as_secs_f64();
        let ease = |room: f64, speed: f64| (GAIN * room).max(CREEP.min(last)).min(speed);
        match leg {
            Leg::Turn { heading, speed } => Ok(Velocity {
                linear: 0.0,
                angular: ease(left, speed).copysign(heading - self.heading),
            }),
            Leg::Line { goal, direction, sense, speed } => {
                let gap = readings.scan.range(sense).map_or(f64::INFINITY, |range| range - RADIUS);
                // What lies beyond the goal is not in the way.
                if gap < SAFE_GAP.min(left) {
                    return Err(Error::Obstacle(gap.max(0.0)));
                }
                let aim = goal + direction * (LOOK_AHEAD - left);
                let bearing = (readings.pose.to_local(aim) * sense).to_angle();
                Ok(Velocity {
                    linear: sense * ease(left.min(gap), speed) * bearing.cos().max(0.0),
                    angular: (GAIN * bearing).clamp(-TURN_SPEED, TURN_SPEED),
                })
            }
        }
    }
}
