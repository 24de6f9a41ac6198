mod task {
    ig_macro::graph! {
        #![async]
        robot Kiosk { action Say(text: str); }
        graph greet = P(V(1, do Say("Hello") then 2) :: V(2, end) :: nil);
    }
}

use task::*;

struct Screen;

impl Kiosk for Screen {
    type Error = ();

    fn say(&mut self, _: &str) -> ig_runtime::Reply<(), ()> {
        Ok(())
    }
}

mod elsewhere {
    pub fn start(_: impl super::AsyncKiosk) -> bool {
        super::Greet::new().state() == super::GreetState::V1
    }
}

fn main() {
    Greet::new().run(&mut Screen).unwrap();
}
