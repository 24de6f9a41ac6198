ig_macro::graph! {
    robot {
        action Forward(metres: f64, speed: f64 in 0.0..=0.7 = 0.3);
        action Face(heading: str in ["NORTH", "SOUTH"]);
        action MoveAbs();
        action move_abs();
        sensor Battery() -> f64;
    }
    const A = B;
    const B = A + 1;
    subgraph again(n: i64) { n = 1; call again(n); }
    graph task {
        do Foward(1);
        do Forward(1, 2, 3);
        do Forward(1 / 2);
        do Forward(1, 0.9);
        do Face("NORHT");
        var laps = 1 / 0;
        var laps = 2;
        if Battery() { break; }
        call again(lpas);
        return;
        do MoveAbs();
    }
}

fn main() {}
