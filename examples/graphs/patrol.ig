#![serde]
#![dynamic]

robot {
    /// Drives to a numbered waypoint.
    action GoTo(waypoint: i64 in 0..=3, speed: f64 in 0.0..=0.7 = 0.5);
    action Dock();
    action Undock();
    /// The charge that is left, from 0 to 1.
    sensor Battery() -> f64;
    rule never GoTo between Dock and Undock;
}

const LOW = 0.2;
const FULL = 0.9;

/// Visits four waypoints in each lap, and recharges when it has to.
graph patrol(laps: i64) {
    for _ in 0..laps {
        for waypoint in 0..4 {
            if Battery() < LOW {
                do Dock();
                wait Battery() >= FULL;
                do Undock();
            }
            do GoTo(waypoint);
        }
    }
}
