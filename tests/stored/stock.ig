// The snapshots and the recording beside this file hold data. Every later release has to open them,
// so neither they nor this file may change.
#![serde]
#![dynamic]

enum Grip {
    Held,
    Slipped = 7,
}
struct Pose {
    x: f32,
    level: u8 in 0..=200,
    tags: [i16; 2],
}
struct Order {
    item: String,
    shelf: Option<Pose>,
    serial: u64,
    patience: Duration,
}
type Route = ::std::vec::Vec<u32>;

robot Stock {
    action Plan(order: Order) -> Route;
    action Follow(route: Route) -> Grip;
    action Report(grip: Grip);
}

graph fill(orders: Vec<Order>) -> u16 {
    var done: u16 = 0;
    for order in orders {
        var route = do Plan(order);
        try {
            var grip = do Follow(route);
            if grip != Grip::Held {
                fail grip;
            }
            done += 1;
        } else grip: Grip {
            do Report(grip);
        }
    }
    return done;
}
