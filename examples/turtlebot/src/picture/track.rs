//! What is kept of a run in order to draw it.

use crate::base::Readings;
use crate::geometry::{Point, angle_near};
use glam::DVec3;
use ig_runtime::dynamic::Value;
use ig_runtime::testing::Event;

/// More calls or speeches than this would flash by unread, and only the first are kept.
const MOST_TEXTS: usize = 200;
/// Speeds that differ by less than this look the same.
const SAME_SPEED: f64 = 0.03;

#[derive(Clone, Copy)]
pub struct Frame {
    pub seconds: f64,
    /// X, Y, and a heading that counts whole turns.
    pub pose: DVec3,
}

pub struct Note {
    pub seconds: f64,
    pub place: Point,
    pub text: String,
}

pub struct Track {
    /// Never empty. Between two frames the robot moves evenly.
    pub(super) frames: Vec<Frame>,
    /// Each call, at the time when it was answered.
    pub(super) calls: Vec<Note>,
    pub(super) speeches: Vec<Note>,
}

impl Track {
    pub fn new(start: &Readings) -> Self {
        let pose = start.pose.position.extend(start.pose.heading);
        let frames = vec![Frame { seconds: start.now.as_secs_f64(), pose }];
        Self { frames, calls: Vec::new(), speeches: Vec::new() }
    }

    pub fn note(&mut self, readings: &Readings, events: &[Event]) {
        let (seconds, place) = (readings.now.as_secs_f64(), readings.pose.position);
        let last = self.last();
        if seconds > last.seconds {
            let pose = place.extend(angle_near(last.pose.z, readings.pose.heading));
            let frame = Frame { seconds, pose };
            let speed =
                |from: Frame, to: Frame| (to.pose - from.pose) / (to.seconds - from.seconds);
            if let [.., before, _] = self.frames[..]
                && speed(before, last).abs_diff_eq(speed(last, frame), SAME_SPEED)
            {
                self.frames.pop();
            }
            self.frames.push(frame);
        }
        let keep = |notes: &mut Vec<Note>, text| {
            notes.extend((notes.len() < MOST_TEXTS).then_some(Note { seconds, place, text }));
        };
        for event in events {
            keep(&mut self.calls, event.to_string());
            if let ("Say", [Value::Str(text)]) = (&*event.name, &event.args[..]) {
                keep(&mut self.speeches, text.as_str().into());
            }
        }
    }

    pub(super) fn last(&self) -> Frame {
        self.frames[self.frames.len() - 1]
    }
}
