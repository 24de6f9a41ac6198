// Units are metres, radians and seconds. X points east, Y north, and turns go anticlockwise.

robot {
    /// Goes `x` ahead and `y` to the left, and ends turned by `turn` from how it faced at first.
    action Move(
        x: f64 in -10000.0..=10000.0,
        y: f64 in -10000.0..=10000.0,
        turn: f64 in -1000.0..=1000.0 = 0.0,
        speed: f64 in 0.0..=1.0 = 0.3,
        turn_speed: f64 in 0.0..=1.0 = 0.5
    );
    /// Drives straight to a point of the map.
    action MoveAbs(
        x: f64 in -10000.0..=10000.0,
        y: f64 in -10000.0..=10000.0,
        speed: f64 in 0.0..=1.0 = 0.3
    );
    /// Drives straight to a point of the map, and turns to `heading` there.
    action MoveAbsH(
        x: f64 in -10000.0..=10000.0,
        y: f64 in -10000.0..=10000.0,
        speed: f64 in 0.0..=1.0,
        heading: f64
    );
    /// Drives straight ahead, or backs up if `distance` is negative.
    action Forward(distance: f64 in -10000.0..=10000.0, speed: f64 in 0.0..=1.0 = 0.3);
    /// Turns the shorter way to a point of the compass.
    action TurnAbs(
        direction: str in ["NORTH", "EAST", "SOUTH", "WEST"],
        speed: f64 in 0.0..=1.0 = 0.5
    );
    /// Stands still and charges.
    action Charge(seconds: f64 in 0.0..=86400.0);
    /// Says something.
    action Say(text: str);

    /// Whether the robot is within `distance` of the landmark.
    condition Stop(distance: f64, landmark: str);
    /// Whether the landmark is near, in front of the robot and behind no wall.
    condition Visible(landmark: str);

    /// The charge that is left, from 0 to 1.
    sensor Battery() -> f64;
    /// The distance to the nearest thing in the robot's way, or the laser's reach if there is none.
    sensor RangeAhead() -> f64;
}
