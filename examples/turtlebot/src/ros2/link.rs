//! The flags that say where the robot is.

use ros2_client::Name;

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "ROS 2")]
// Without `--ros2` these would be ignored, and the simulation would pass for the robot.
#[group(requires = "ros2")]
pub struct Link {
    /// Publish `TwistStamped`, and not `Twist`
    #[arg(long)]
    pub stamped: bool,
    /// The domain [default: `ROS_DOMAIN_ID`, or 0]
    #[arg(long, value_name = "ID", value_parser = domain)]
    domain: Option<u16>,
    /// The topic for velocities
    #[arg(long, value_name = "TOPIC", default_value = "/cmd_vel", value_parser = topic)]
    pub cmd_vel: Name,
    /// The topic of odometry
    #[arg(long, value_name = "TOPIC", default_value = "/odom", value_parser = topic)]
    pub odom: Name,
    /// The topic of laser scans
    #[arg(long, value_name = "TOPIC", default_value = "/scan", value_parser = topic)]
    pub scan: Name,
    /// The topic of the battery's state
    #[arg(long, value_name = "TOPIC", default_value = "/battery_state", value_parser = topic)]
    pub battery: Name,
    /// The angle from the robot's front to the laser's, anticlockwise
    #[arg(long, value_name = "DEGREES", default_value_t = 0, allow_negative_numbers = true)]
    pub laser_yaw: i16,
    /// How long to wait for the robot
    #[arg(long, value_name = "SECONDS", default_value_t = 10)]
    pub wait: u64,
}

impl Link {
    pub fn domain(&self) -> Result<u16, String> {
        match (self.domain, std::env::var_os("ROS_DOMAIN_ID").filter(|id| !id.is_empty())) {
            (Some(id), _) => Ok(id),
            (None, None) => Ok(0),
            (None, Some(id)) => domain(&id.to_string_lossy())
                .map_err(|fix| format!("ROS_DOMAIN_ID is {id:?}: {fix}")),
        }
    }
}

/// A higher domain would need UDP ports above 65535.
fn domain(text: &str) -> Result<u16, &'static str> {
    text.parse().ok().filter(|&id| id <= 232).ok_or("use a number from 0 to 232")
}

fn topic(text: &str) -> Result<Name, &'static str> {
    // `ros2-client` joins a relative name to the root namespace wrongly, so none is left relative.
    let absolute = format!("/{}", text.strip_prefix('/').unwrap_or(text));
    Name::parse(&absolute).map_err(|_| "use letters, digits, `_` and `/`, as in `/robot1/odom`")
}
