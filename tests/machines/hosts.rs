//! Values of the host's own types: when they are cloned, and when they are dropped.

use ig_compiler::Checker;
use ig_runtime::{Cancel, Reply, Status, nb};
use std::pin::pin;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::task::{Context, Waker};
use std::time::Duration;

/// Counts its clones. The `Arc` counts those that are alive.
#[derive(Debug, Default)]
pub struct Counted(Arc<AtomicUsize>);

impl Clone for Counted {
    fn clone(&self) -> Self {
        self.0.fetch_add(1, Relaxed);
        Self(self.0.clone())
    }
}

ig_macro::graph! {
    #![async] #![dynamic]
    type Path = Counted;
    struct Trip { path: Path, name: String }
    robot Base {
        action Plan() -> Path;
        action Follow(path: Path);
        action Resume(path: Option<Path>);
        action Book() -> Trip;
        action Log(trip: Trip);
        action Rest();
    }
    graph go {
        if true {
            var path = do Plan();
            do Follow(path);
        }
        do Rest();
    }
    graph nested {
        var trip = do Book();
        do Follow(trip.path);
        do Log(trip);
    }
    graph failing {
        try {
            var path = do Plan();
            do Follow(path);
            fail "lost";
        } else {
            do Rest();
        }
    }
    graph again(path: Option<Path>) { do Resume(path); }
}

mod timed {
    use super::Counted;

    ig_macro::graph! {
        #![async(shared)]
        type Path = Counted;
        robot Base { clock; action Plan() -> Path; action Follow(path: Path); action Rest(); }
        graph go {
            within 1h {
                var path = do Plan();
                do Follow(path);
            } else {}
            do Rest();
        }
    }
}

/// Each call that takes a path stays open for ten polls.
#[derive(Default)]
struct Wheels {
    clones: Arc<AtomicUsize>,
    polls: usize,
    alive_at_rest: Option<usize>,
    time: Duration,
}

impl Wheels {
    fn slowly(&mut self) -> Reply<(), ()> {
        self.polls += 1;
        if self.polls.is_multiple_of(10) { Ok(()) } else { Err(nb::Error::WouldBlock) }
    }

    /// The polls, the clones, and how many paths were alive at `Rest`.
    fn counts(&self) -> (usize, usize, Option<usize>) {
        (self.polls, self.clones.load(Relaxed), self.alive_at_rest)
    }
}

impl Base for Wheels {
    type Error = ();

    fn plan(&mut self) -> Reply<Counted, ()> {
        Ok(Counted(self.clones.clone()))
    }

    fn follow(&mut self, _: &Counted) -> Reply<(), ()> {
        self.slowly()
    }

    fn resume(&mut self, _: Option<&Counted>) -> Reply<(), ()> {
        self.slowly()
    }

    fn book(&mut self) -> Reply<Trip, ()> {
        Ok(Trip { path: Counted(self.clones.clone()), name: "north".into() })
    }

    fn log(&mut self, _: &Trip) -> Reply<(), ()> {
        self.slowly()
    }

    fn rest(&mut self) -> Reply<(), ()> {
        self.alive_at_rest = Some(Arc::strong_count(&self.clones) - 1);
        Ok(())
    }
}

impl timed::Base for Wheels {
    type Error = ();

    fn plan(&mut self) -> Reply<Counted, ()> {
        Base::plan(self)
    }

    fn follow(&mut self, _: &Counted) -> Reply<(), ()> {
        self.slowly()
    }

    fn rest(&mut self) -> Reply<(), ()> {
        Base::rest(self)
    }

    fn now(&mut self) -> Duration {
        self.time
    }

    fn on_cancel(&mut self, _: &str) -> Reply<Cancel, ()> {
        Ok(Cancel::Stopped)
    }

    fn on_halt(&mut self, _: Option<&str>) -> Reply<(), ()> {
        Ok(())
    }
}

/// Runs a machine to its end on new wheels, and gives their counts.
fn counts<E>(
    mut run: impl FnMut(&mut Wheels) -> Result<Status, E>,
) -> (usize, usize, Option<usize>) {
    let mut wheels = Wheels::default();
    while run(&mut wheels).ok().expect("a fault") != Status::Terminated {}
    wheels.counts()
}

#[test]
fn a_poll_clones_nothing_and_a_value_goes_with_its_block() {
    let (mut go, mut nested, mut failing) = (Go::new(), Nested::new(), Failing::new());
    assert_eq!(counts(|wheels| go.run(wheels)), (10, 0, Some(0)));
    assert_eq!(counts(|wheels| nested.run(wheels)), (20, 0, None));
    assert_eq!(counts(|wheels| failing.step(wheels)), (10, 0, Some(0)));
    let path = Counted::default();
    let (clones, mut again) = (path.0.clone(), Again::new(Some(path)));
    assert_eq!(counts(|wheels| again.run(wheels)).0, 10);
    assert_eq!(clones.load(Relaxed), 0);
}

#[test]
fn so_it_is_on_the_scheduler_and_after_a_timeout() {
    let mut go = timed::Go::new();
    assert_eq!(counts(|wheels| go.run(wheels)), (10, 0, Some(0)));
    let mut go = timed::Go::new();
    let (polls, clones, alive) = counts(|wheels| {
        wheels.time += Duration::from_secs(1000);
        go.run(wheels)
    });
    assert!((2..10).contains(&polls), "{polls}");
    assert_eq!((clones, alive), (0, Some(0)));
}

#[test]
fn so_it_is_in_a_plan() {
    let source = "graph go { if true { var path = do Plan(); do Follow(path); do Resume(Some(path)); } do Rest(); }";
    let mut machine =
        Checker::new(BASE_DECLARATIONS).check("go.ig", source).unwrap().start(&[]).unwrap();
    assert_eq!(counts(|wheels| machine.run(&mut DynamicBase(wheels))), (20, 0, Some(0)));
}

#[derive(Default)]
struct Awaited(std::cell::RefCell<Wheels>);

impl timed::AsyncBase for Awaited {
    type Error = ();

    async fn plan(&self) -> Result<Counted, ()> {
        Ok(Counted(self.0.borrow().clones.clone()))
    }

    async fn follow(&self, _: &Counted) -> Result<(), ()> {
        while self.0.borrow_mut().slowly().is_err() {
            tokio::task::yield_now().await;
        }
        Ok(())
    }

    async fn rest(&self) -> Result<(), ()> {
        Base::rest(&mut *self.0.borrow_mut()).map_err(drop)
    }

    fn now(&self) -> Duration {
        Duration::ZERO
    }

    async fn sleep_until(&self, _: Duration) {
        std::future::pending().await
    }

    async fn on_cancel(&self, _: &str) -> Result<(), ()> {
        Ok(())
    }

    async fn on_halt(&self, _: Option<&str>) -> Result<(), ()> {
        Ok(())
    }
}

#[test]
fn an_awaited_call_in_a_branch_owns_one_clone_however_often_it_is_polled() {
    let (mut machine, robot) = (timed::Go::new(), Awaited::default());
    {
        let mut future = pin!(machine.run_async(&robot));
        while future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending() {}
    }
    assert_eq!(robot.0.borrow().counts(), (10, 1, Some(0)));
}

mod local {
    ig_macro::graph! {
        type Shared = super::Rc<u8>;
        graph keep(value: Shared) { do Show(value); }
    }
}

#[test]
fn a_machine_is_send_and_comparable_where_its_host_types_are() {
    fn send(_: impl Send) {}
    // `Counted` is `Send` and not `PartialEq`, and an `Rc` is the reverse.
    send(Go::new());
    assert_eq!(local::Keep::new(Rc::new(1)), local::Keep::new(Rc::new(1)));
    assert_ne!(local::Keep::new(Rc::new(1)), local::Keep::new(Rc::new(2)));
}
