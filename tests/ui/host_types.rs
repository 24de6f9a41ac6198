#[derive(Debug)]
pub struct Unclonable;

mod missing {
    ig_macro::graph! {
        type Path = crate::nav::Path;
        robot { action Plan() -> Path; action Follow(path: Path); }
        graph go { var path = do Plan(); do Follow(path); }
    }
}

mod unfit {
    ig_macro::graph! {
        type Path = crate::Unclonable;
        struct Trip { path: Path }
        robot { action Plan() -> Path; action Follow(trip: Trip); }
        graph go { var path = do Plan(); do Follow(Trip { path: path }); }
    }
}

fn main() {}
