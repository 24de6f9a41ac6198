// A picker that works through a list of orders, and says what became of each.

/// A place on the floor, in metres, and the way to face there.
struct Pose {
    x: f64,
    y: f64,
    yaw: f64,
}

/// A point in front of the arm, in metres.
struct Point {
    x: f32,
    y: f32,
    z: f32 in 0.0..=1.8,
}

struct Order {
    id: u32,
    item: String,
    shelf: Pose,
}

enum Station {
    Dock,
    Packout,
}
enum Arrival {
    Arrived,
    Blocked,
    NoPath,
}
enum Grip {
    Held,
    Slipped,
}

/// Why an order was not picked.
enum Trouble {
    Unreachable,
    NotFound,
    Dropped,
}

robot Picker {
    action DriveTo(goal: Pose) -> Arrival;
    action GoTo(station: Station);
    action ClearCostmap();
    action Charge();
    action Unstow();
    action Stow();
    action Detect(item: str) -> Option<Point>;
    action Grasp(at: Point) -> Grip;
    action PlaceInTote();
    /// `trouble` is `None` for an order that is in the tote.
    action Report(order: u32, trouble: Option<Trouble>);
    sensor Battery() -> f32 in 0.0..=1.0;

    rule never DriveTo | GoTo between Unstow and Stow;
}

pub subgraph travel(goal: Pose) {
    retry 3 {
        match do DriveTo(goal) {
            Arrival::Arrived => {}
            Arrival::Blocked => {
                do ClearCostmap();
                fail Trouble::Unreachable;
            }
            Arrival::NoPath => {
                fail Trouble::Unreachable;
            }
        }
    }
}

pub subgraph pick(item: String) {
    do Unstow();
    try {
        retry 2 {
            if let Some(at) = do Detect(item) {
                var grip = do Grasp(at);
                if grip == Grip::Slipped {
                    fail Trouble::Dropped;
                }
            } else {
                fail Trouble::NotFound;
            }
        }
        do PlaceInTote();
    } else {
        do Stow();
        fail;
    }
    do Stow();
}

/// Returns how many orders are in the tote.
graph shift(orders: Vec<Order>) -> u32 {
    pub var picked: u32 = 0;
    for order in orders {
        if Battery() < 0.2 {
            do GoTo(Station::Dock);
            do Charge();
        }
        try {
            call travel(order.shelf);
            call pick(order.item);
            picked += 1;
            do Report(order.id, None);
        } else trouble: Trouble {
            do Report(order.id, Some(trouble));
        }
    }
    do GoTo(Station::Packout);
    return picked;
}
