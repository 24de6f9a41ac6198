ig_macro::graph! {
    robot {
        action Extend();
        action Retract();
        action Drive();
        condition Holding();
        rule never Drive between Extend and Retract;
    }

    graph fetch {
        do Extend();
        if Holding() {
            do Retract();
        }
        do Drive();
    }
}

fn main() {}
