//! Figure 2 of Andrew Benson's paper on instruction graphs, compiled inline and run on a small robot.

use ig_runtime::{Fault, Reply, Status};
use std::convert::Infallible;

ig_macro::graph! {
    graph get_coffee =
        P(V(1, do Move(5, 0, 0, 0.5, 0.5) until Stop(0.1, "landmark[1]") then 2),
          V(2, do Move(0, 0, -12.5, 0.2, 0.2) until Stop(0.1, "landmark[2]") then 3)
          :: V(3, do Move(5, 0, 0, 0.5, 0.5) then 4)
          :: V(4, do Move(0, 0, -1.57, 0.2, 0.2) then 5)
          :: V(5, if Visible("landmark[3]") then 6 else 7)
          :: V(6, do Say("Can I get a coffee please?") then 8)
          :: V(7, do Move(0, 0, 0, 0, 0) then 8)
          :: V(8, end)
          :: nil);
}

/// Reaches each landmark after one move, and narrates what it does.
#[derive(Default)]
struct Courier {
    moves: u32,
}

impl Robot for Courier {
    type Error = Infallible;

    fn r#move(&mut self, x: f64, y: f64, turn: f64, _: f64, _: f64) -> Reply<(), Infallible> {
        println!("move by ({x}, {y}), turn by {turn}");
        self.moves += 1;
        Ok(())
    }

    fn stop(&mut self, distance: f64, landmark: &str) -> Reply<bool, Infallible> {
        let is_near = self.moves % 2 == 1;
        println!("within {distance} m of {landmark}? {is_near}");
        Ok(is_near)
    }

    fn visible(&mut self, landmark: &str) -> Reply<bool, Infallible> {
        println!("is {landmark} visible? true");
        Ok(true)
    }

    fn say(&mut self, text: &str) -> Reply<(), Infallible> {
        println!("say {text:?}");
        Ok(())
    }
}

fn main() -> Result<(), Fault<Infallible>> {
    let (mut task, mut robot) = (GetCoffee::new(), Courier::default());
    while task.step(&mut robot)? != Status::Terminated {}
    println!("terminated at vertex {}", task.vertex());
    Ok(())
}
