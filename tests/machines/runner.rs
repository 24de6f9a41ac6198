//! `#![async(shared)]`, on tokio and on embassy.

use ig_runtime::Status;
use std::future::poll_fn;
use std::pin::pin;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

ig_macro::graph! {
    #![async(shared, send)]
    #![serde]
    robot {
        clock every 50ms;
        action Drive(to: str, time: Duration);
        action Lift(time: Duration);
        action Tidy();
        condition Clear();
        condition Ready();
    }

    graph both(time: Duration) {
        try { parallel { do Drive("lab", time); } and { do Lift(time); } } finally { do Tidy(); }
    }
    graph nap(time: Duration) { wait time; }
    graph watch(time: Duration) { within time { guard Clear() { wait !Ready(); } } else {} }
    graph team { parallel for i in 0..3 { on i { do Lift(1s); } } }
    graph shared_test { guard Clear() { spawn { wait !Clear(); } for _ in 0..10 { do Lift(1ms); } } }
    graph spin { loop { do Tidy(); } }
}

trait Clock: Sync {
    fn now(&self) -> Duration;
    fn sleep_until(&self, time: Duration) -> impl Future<Output = ()> + Send;
}

struct Tokio(tokio::time::Instant);

impl Clock for Tokio {
    fn now(&self) -> Duration {
        self.0.elapsed()
    }

    async fn sleep_until(&self, time: Duration) {
        tokio::time::sleep_until(self.0 + time).await;
    }
}

struct Embassy;

impl Clock for Embassy {
    fn now(&self) -> Duration {
        Duration::from_micros(embassy_time::Instant::now().as_micros())
    }

    async fn sleep_until(&self, time: Duration) {
        embassy_time::Timer::at(embassy_time::Instant::from_micros(time.as_micros() as u64)).await;
    }
}

struct Base<C> {
    clock: C,
    log: Mutex<Vec<String>>,
    questions: AtomicU32,
}

fn on_tokio() -> Base<Tokio> {
    Base::new(Tokio(tokio::time::Instant::now()))
}

impl<C: Clock> Base<C> {
    fn new(clock: C) -> Self {
        Self { clock, log: Mutex::default(), questions: 0.into() }
    }

    fn note(&self, text: impl Into<String>) {
        self.log.lock().unwrap().push(text.into());
    }

    fn take_log(&self) -> String {
        std::mem::take(&mut *self.log.lock().unwrap()).join(", ")
    }

    async fn work(&self, name: &str, time: Duration) -> Result<(), ()> {
        struct Ending<'a, C: Clock>(&'a Base<C>, String);

        impl<C: Clock> Drop for Ending<'_, C> {
            fn drop(&mut self) {
                self.0.note(&self.1);
            }
        }

        self.note(format!("start {name}"));
        let mut ending = Ending(self, format!("drop {name}"));
        self.clock.sleep_until(self.clock.now() + time).await;
        ending.1 = format!("finish {name}");
        Ok(())
    }

    async fn ask(&self, millis: u64) -> Result<bool, ()> {
        self.questions.fetch_add(1, Ordering::Relaxed);
        self.clock.sleep_until(self.clock.now() + Duration::from_millis(millis)).await;
        Ok(true)
    }
}

impl<C: Clock> AsyncRobot for Base<C> {
    type Error = ();

    async fn drive(&self, to: &str, time: Duration) -> Result<(), ()> {
        self.work(to, time).await
    }

    async fn lift(&self, time: Duration) -> Result<(), ()> {
        self.work("lift", time).await
    }

    async fn tidy(&self) -> Result<(), ()> {
        self.note("tidy");
        Ok(())
    }

    async fn clear(&self) -> Result<bool, ()> {
        self.ask(2).await
    }

    async fn ready(&self) -> Result<bool, ()> {
        self.ask(3).await
    }

    fn now(&self) -> Duration {
        self.clock.now()
    }

    async fn sleep_until(&self, time: Duration) {
        self.clock.sleep_until(time).await;
    }

    async fn on_cancel(&self, call: &str) -> Result<(), ()> {
        self.note(format!("cancel {call}"));
        Ok(())
    }

    async fn on_halt(&self, call: Option<&str>) -> Result<(), ()> {
        self.note(format!("halt {}", call.unwrap_or("-")));
        Ok(())
    }
}

/// How often the executor polls a run to its end.
async fn wake_ups<E: std::fmt::Debug>(run: impl Future<Output = Result<Status, E>>) -> u32 {
    let (mut run, mut polls) = (pin!(run), 0);
    let status = poll_fn(|context| {
        polls += 1;
        run.as_mut().poll(context)
    });
    assert_eq!(status.await.unwrap(), Status::Terminated);
    polls - 1
}

const SECOND: Duration = Duration::from_secs(1);

#[tokio::test(start_paused = true)]
async fn calls_overlap_in_a_spawned_task_and_in_a_team() {
    let task = tokio::spawn(async {
        let base = on_tokio();
        Both::new(SECOND).run_async(&base).await.unwrap();
        (base.now(), base.take_log())
    });
    assert_eq!(
        task.await.unwrap(),
        (SECOND, "start lab, start lift, finish lab, finish lift, tidy".into())
    );

    let robots = [(); 3].map(|()| on_tokio());
    Team::new().run_async(&robots).await.unwrap();
    assert_eq!((robots[0].now(), robots[2].take_log()), (SECOND, "start lift, finish lift".into()));
}

#[tokio::test(start_paused = true)]
async fn an_idle_machine_sleeps() {
    let base = on_tokio();
    assert_eq!(wake_ups(Nap::new(SECOND * 8 * 3600).run_async(&base)).await, 1);
    assert_eq!(wake_ups(Both::new(SECOND * 60).run_async(&base)).await, 1);

    // Two slow tests ask about every 50 ms each, and the answer to one does not set off the other.
    let wake_ups = wake_ups(Watch::new(SECOND * 10).run_async(&base)).await;
    let questions = base.questions.load(Ordering::Relaxed);
    assert!((360..=404).contains(&questions) && wake_ups <= 606, "{questions} {wake_ups}");
}

#[tokio::test(start_paused = true)]
async fn a_run_that_is_dropped_loses_no_call_and_can_be_saved_and_cancelled_in_between() {
    let (mut both, base) = (Both::new(SECOND), on_tokio());
    let mut runner = pin!(both.runner(&base));
    for _ in 0..3 {
        assert!(tokio::time::timeout(SECOND / 10, runner.as_mut().run()).await.is_err());
    }
    assert_eq!(base.take_log(), "start lab, start lift");
    let saved = serde_json::to_string(runner.machine()).unwrap();

    runner.as_mut().cancel();
    assert_eq!(runner.as_mut().run().await, Ok(Status::Terminated));
    assert!(runner.machine().was_cancelled());
    assert_eq!(base.take_log(), "drop lab, cancel Drive, drop lift, cancel Lift, tidy");

    serde_json::from_str::<Both>(&saved).unwrap().run_async(&base).await.unwrap();
    assert!(base.take_log().starts_with("halt Drive, halt Lift, start lab, start lift"));
}

#[tokio::test(start_paused = true)]
async fn a_guard_that_shares_its_method_does_not_rest_while_an_action_waits_for_it() {
    let base = on_tokio();
    SharedTest::new().run_async(&base).await.unwrap();
    // On the paused clock each question takes 2 ms, and a rest would take 50.
    assert!(base.now() <= Duration::from_millis(100), "{:?}", base.now());
}

#[tokio::test(start_paused = true)]
async fn a_snapshot_counts_the_time_that_the_machine_slept() {
    let (mut nap, base) = (Nap::new(SECOND * 8), on_tokio());
    let mut runner = pin!(nap.runner(&base));
    // The runner is not polled again before its future is dropped.
    tokio::select! {
        biased;
        () = tokio::time::sleep(SECOND * 7) => {}
        _ = runner.as_mut().run() => unreachable!(),
    }
    let saved = serde_json::to_string(runner.machine()).unwrap();
    serde_json::from_str::<Nap>(&saved).unwrap().run_async(&base).await.unwrap();
    assert_eq!(base.now(), SECOND * 8);
}

#[tokio::test(start_paused = true)]
async fn dropping_the_runner_drops_the_calls_and_the_robot_is_halted_first() {
    let (mut both, base) = (Both::new(SECOND), on_tokio());
    assert!(tokio::time::timeout(SECOND / 2, both.run_async(&base)).await.is_err());
    both.halt_async(&base).await.unwrap();
    assert_eq!(
        base.take_log(),
        "start lab, start lift, drop lab, drop lift, halt Drive, halt Lift"
    );
}

#[tokio::test]
async fn a_loop_of_prompt_calls_lets_other_tasks_run() {
    let (mut spin, base) = (Spin::new(), on_tokio());
    tokio::select! {
        biased;
        _ = spin.run_async(&base) => unreachable!(),
        () = tokio::task::yield_now() => {}
    }
    assert!(base.take_log().starts_with("tidy, tidy"));
}

#[tokio::test(start_paused = true)]
async fn a_runner_does_not_allocate() {
    let (mut nap, base) = (Nap::new(Duration::ZERO), on_tokio());
    let counted = allocation_counter::measure(|| {
        let context = &mut std::task::Context::from_waker(std::task::Waker::noop());
        assert!(pin!(nap.run_async(&base)).poll(context).is_ready());
    });
    assert_eq!(counted.count_total, 0);
}

#[embassy_executor::task]
async fn on_embassy(report: std::sync::mpsc::Sender<([u32; 2], String)>) {
    let (base, time) = (Base::new(Embassy), Duration::from_millis(200));
    let counts = [
        wake_ups(Nap::new(time).run_async(&base)).await,
        wake_ups(Both::new(time).run_async(&base)).await,
    ];
    report.send((counts, base.take_log())).unwrap();
}

#[test]
fn on_embassy_calls_overlap_and_an_idle_machine_sleeps() {
    let (report, reports) = std::sync::mpsc::channel();
    // The executor never returns.
    std::thread::spawn(|| {
        Box::leak(Box::new(embassy_executor::Executor::new()))
            .run(|spawner| spawner.spawn(on_embassy(report).unwrap()))
    });
    let (counts, log) = reports.recv().unwrap();
    assert!(counts.iter().all(|count| (1..=3).contains(count)), "{counts:?}");
    assert!(log.starts_with("start lab, start lift, finish"), "{log}");
}
