# IR-SIM's world for the ROS 2 tests. Its robot has inertia, and no watchdog to stop it.
world:
  width: 10
  height: 10
  step_time: 0.05

robot:
  - kinematics: { name: diff }
    shape: { name: circle, radius: 0.17 }
    state: [2, 2, 0]
    goal: [9, 9, 0]
    vel_min: [-1, -2]
    vel_max: [1, 2]
    acce: [2.5, 3.2]
    sensors:
      - { name: lidar2d, range_min: 0.12, range_max: 3.5, angle_range: 6.28, number: 360 }

obstacle:
  - shape: { name: circle, radius: 0.3 }
    state: [4, 1.9, 0]
