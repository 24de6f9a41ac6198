//! What the host can do with a machine that has time, branches and cleanup.

use ig_compiler::Checker;
use ig_runtime::dynamic::Typed;
use ig_runtime::testing::{Outcome, Replay, Rig, Script};
use ig_runtime::{Cancel, Cancellable, Cause, Machine, Reply, Severity, Status, nb};
use std::time::Duration;

ig_macro::graph! {
    #![serde]
    #![dynamic]
    robot {
        clock every 20ms;
        shared action Drive(to: i64);
        action Lift();
        action Tidy();
        once action Dose();
        condition Clear();
    }
    lock door;

    graph nap { wait 5s; }
    graph plain { wait Clear(); do Drive(1); }
    graph watch { within 1s { guard Clear() { do Drive(1); } } }
    graph listen { shared var go = false; parallel { wait go; } and { do Lift(); go = true; } }
    graph both { try { parallel { lock door { do Drive(1); } } and { do Lift(); } } finally { do Tidy(); } }
    graph team { parallel { do Drive(0); } and { do Lift(); } and { on 2 { do Drive(2); } } }
    graph dose { try { do Dose(); } else { do Tidy(); } }
    graph bare_dose { do Dose(); }
    graph count { shared var n = 0; do Lift(); n = n + 1; try { do Drive(0); } finally { do Drive(n); } }
    graph shift { for _ in 0..480 { within 1min { wait Clear(); } else {} } }
    graph crowd { parallel for i in 0..256 { on i % 64 { lock door { wait 1ms; } do Drive(i); } } }
}

/// Calls whose names are in `slow` block, and those in `broken` fail. It logs every poll.
#[derive(Default)]
struct Bench {
    now: Duration,
    slow: Vec<&'static str>,
    broken: Vec<&'static str>,
    is_fatal: bool,
    log: Vec<String>,
}

impl Bench {
    fn with_slow(slow: &[&'static str]) -> Self {
        Self { slow: slow.into(), ..Self::default() }
    }

    fn poll(&mut self, name: &'static str, text: String) -> Reply<(), &'static str> {
        self.log.push(text);
        if self.broken.contains(&name) {
            return Err(nb::Error::Other(name));
        }
        if self.slow.contains(&name) { Err(nb::Error::WouldBlock) } else { Ok(()) }
    }

    fn take_log(&mut self) -> String {
        std::mem::take(&mut self.log).join(", ")
    }
}

impl Robot for Bench {
    type Error = &'static str;

    fn drive(&mut self, to: i64) -> Reply<(), Self::Error> {
        self.poll("drive", format!("drive {to}"))
    }

    fn lift(&mut self) -> Reply<(), Self::Error> {
        self.poll("lift", "lift".into())
    }

    fn tidy(&mut self) -> Reply<(), Self::Error> {
        self.poll("tidy", "tidy".into())
    }

    fn dose(&mut self) -> Reply<(), Self::Error> {
        self.poll("dose", "dose".into())
    }

    fn clear(&mut self) -> Reply<bool, Self::Error> {
        self.poll("clear", "clear".into()).map(|()| !self.slow.contains(&"blocked"))
    }

    fn now(&mut self) -> Duration {
        self.now
    }

    fn on_cancel(&mut self, call: &str) -> Reply<Cancel, Self::Error> {
        self.poll("cancel", format!("cancel {call}")).map(|()| Cancel::Stopped)
    }

    fn on_halt(&mut self, call: Option<&str>) -> Reply<(), Self::Error> {
        let name = if call == Some("Lift") { "halt lift" } else { "halt" };
        self.poll(name, format!("halt {}", call.unwrap_or("-")))
    }

    fn on_error(&mut self, _: &str, _: &Self::Error) -> Severity {
        if self.is_fatal { Severity::Fatal } else { Severity::Recoverable }
    }
}

const fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

fn restored<M: serde::Serialize + serde::de::DeserializeOwned>(machine: &M) -> M {
    serde_json::from_str(&serde_json::to_string(machine).unwrap()).unwrap()
}

#[test]
fn due_is_the_next_timer_or_question_and_nothing_for_a_call_or_a_variable() {
    let due = |machine: &mut dyn FnMut(&mut Bench) -> Option<Duration>, slow| {
        machine(&mut Bench { now: ms(100), ..Bench::with_slow(slow) })
    };
    fn waiting(
        mut machine: impl Machine<Bench> + Cancellable,
    ) -> impl FnMut(&mut Bench) -> Option<Duration> {
        move |bench| {
            machine
                .run(bench)
                .ok()
                .filter(|it| *it == Status::Waiting)
                .map(|_| machine.due())
                .unwrap()
        }
    }
    assert_eq!(due(&mut waiting(Nap::new()), &[]), Some(ms(5100)));
    assert_eq!(due(&mut waiting(Plain::new()), &["blocked"]), Some(ms(120)));
    assert_eq!(due(&mut waiting(Plain::new()), &["drive"]), None);
    assert_eq!(due(&mut waiting(Watch::new()), &["drive"]), Some(ms(120)));
    assert_eq!(due(&mut waiting(Watch::new()), &["clear"]), Some(ms(1100)));
    assert_eq!(due(&mut waiting(Listen::new()), &["lift"]), None);

    let (mut nap, mut bench) = (Nap::new(), Bench { now: ms(100), ..Bench::default() });
    assert_eq!(nap.due(), Some(ms(0)));
    nap.run(&mut bench).unwrap();
    nap.cancel();
    assert_eq!(nap.due(), Some(ms(100)));
    assert_eq!((nap.run(&mut bench), nap.due()), (Ok(Status::Terminated), None));
}

#[test]
fn a_timer_keeps_what_was_left_across_a_halt_a_snapshot_and_a_clock_that_goes_backward() {
    let (mut nap, mut bench) = (Nap::new(), Bench::default());
    let mut run_at = |nap: &mut Nap, millis, is_halt| {
        bench.now = ms(millis);
        if is_halt {
            nap.halt(&mut bench).unwrap()
        } else {
            nap.run(&mut bench).map(drop).unwrap()
        }
        nap.due()
    };
    assert_eq!(run_at(&mut nap, 10_000, false), Some(ms(15_000)));
    run_at(&mut nap, 11_000, true);
    assert_eq!(run_at(&mut nap, 50_000, false), Some(ms(54_000)));
    run_at(&mut nap, 51_000, false);
    assert_eq!(run_at(&mut nap, 2_000, false), Some(ms(5_000)));
    run_at(&mut nap, 3_000, false);
    let mut nap = restored(&nap);
    assert_eq!(run_at(&mut nap, 900_000, false), Some(ms(902_000)));
    assert_eq!((run_at(&mut nap, 902_000, false), nap.is_terminated()), (None, true));
}

#[test]
fn a_timer_counts_the_time_up_to_a_fault_and_none_until_it_is_resumed() {
    let mut watch = Watch::new();
    let mut bench = Bench { is_fatal: true, ..Bench::with_slow(&["clear"]) };
    watch.run(&mut bench).unwrap();
    (bench.now, bench.broken) = (ms(400), vec!["clear"]);
    watch.run(&mut bench).unwrap_err();
    (bench.now, bench.broken) = (ms(5000), vec![]);
    watch.resume();
    assert_eq!((watch.run(&mut bench), watch.due()), (Ok(Status::Waiting), Some(ms(5600))));
}

#[test]
fn halt_names_each_open_call_and_polls_only_those_that_have_not_answered() {
    let mut team = Team::new();
    let mut robots = [(); 3].map(|()| Bench::with_slow(&["drive", "lift", "halt lift"]));
    let logs = |robots: &mut [Bench; 3]| robots.each_mut().map(Bench::take_log);
    team.run(&mut robots).unwrap();
    assert_eq!((team.vertex(), Vec::from_iter(team.vertices())), (1, vec![1, 2, 3, 4]));
    logs(&mut robots);

    assert_eq!(team.halt(&mut robots), Err(nb::Error::WouldBlock));
    assert_eq!(logs(&mut robots), ["halt Drive, halt Lift", "halt -", "halt Drive"]);
    assert_eq!(team.step(&mut robots), Ok(Status::Waiting));
    assert_eq!(logs(&mut robots), ["halt Lift", "", ""]);
    robots[0].slow.pop();
    team.step(&mut robots).unwrap();
    assert_eq!(logs(&mut robots), ["halt Lift, drive 0, lift", "", "drive 2"]);
}

#[test]
fn a_team_can_be_of_different_types() {
    let (mut first, mut second, mut third) = (Bench::default(), Bench::default(), Bench::default());
    let mut robots: [&mut dyn Robot<Error = &str>; 3] = [&mut first, &mut &mut second, &mut third];
    assert_eq!(Team::new().run(&mut robots), Ok(Status::Terminated));
    assert_eq!(third.take_log(), "drive 2");
}

#[test]
fn a_halted_branch_keeps_its_finally_and_a_restored_one_is_halted_first() {
    let (mut both, mut bench) = (Both::new(), Bench::with_slow(&["drive", "lift"]));
    both.run(&mut bench).unwrap();
    assert_eq!((both.state(), Vec::from_iter(both.vertices())), (BothState::V2, vec![2, 4, 5]));
    let mut both = restored(&both);
    bench.take_log();
    both.cancel();
    assert_eq!((both.run(&mut bench), both.was_cancelled()), (Ok(Status::Terminated), true));
    assert_eq!(bench.take_log(), "halt Drive, halt Lift, tidy");
}

#[test]
fn a_cancel_lets_the_quiet_statements_of_the_turn_run_and_comes_too_late_after_the_end() {
    let (mut count, mut bench) = (Count::new(), Bench::default());
    count.run_for(&mut bench, 2).unwrap();
    count.cancel();
    assert_eq!(count.run(&mut bench), Ok(Status::Terminated));
    assert_eq!(bench.take_log(), "lift, drive 1");

    let mut count = Count::new();
    count.run(&mut bench).unwrap();
    count.cancel();
    assert!(!count.was_cancelled());
}

#[test]
fn a_fatal_error_skips_cleanup_and_any_other_fault_after_cleanup_is_final() {
    let mut bench = Bench { broken: vec!["lift"], is_fatal: true, ..Bench::with_slow(&["drive"]) };
    let mut both = Both::new();
    let fault = both.run(&mut bench).unwrap_err();
    assert_eq!(
        (fault.cause(), fault.vertex(), fault.can_resume()),
        (&Cause::Robot("lift"), 5, true)
    );
    assert_eq!(both.step(&mut bench).unwrap_err().cause(), &Cause::Earlier);
    assert_eq!(bench.take_log(), "lift");

    bench.is_fatal = false;
    both.resume();
    let fault = both.run(&mut bench).unwrap_err();
    assert_eq!((fault.cause(), fault.call(), fault.vertex()), (&Cause::Reported, Some("Lift"), 5));
    assert_eq!(bench.take_log(), "lift, tidy");
    for mut both in [restored(&both), both] {
        both.resume();
        let again = both.step(&mut bench).unwrap_err();
        assert_eq!(
            (again.cause(), again.vertex(), again.can_resume()),
            (&Cause::Earlier, 5, false)
        );
    }
}

#[test]
fn a_once_action_is_not_started_again_after_a_halt_a_fault_or_a_restore() {
    let (mut dose, mut bench) = (Dose::new(), Bench::with_slow(&["dose"]));
    dose.run(&mut bench).unwrap();
    dose.halt(&mut bench).unwrap();
    dose.run(&mut bench).unwrap();
    assert_eq!(bench.take_log(), "dose, halt Dose, tidy");

    restored(&Dose::new()).run(&mut bench).unwrap();
    assert_eq!(bench.take_log(), "tidy");

    // A halt before it has begun interrupts nothing.
    let (mut dose, mut bench) =
        (BareDose::new(), Bench { broken: vec!["dose"], ..Bench::default() });
    dose.halt(&mut bench).unwrap();
    assert_eq!(dose.run(&mut bench).unwrap_err().cause(), &Cause::Robot("dose"));
    dose.resume();
    let fault = dose.run(&mut bench).unwrap_err();
    assert!(fault.to_string().contains("`Dose` failed: it may have begun already"), "{fault}");
    assert_eq!(bench.take_log(), "halt -, dose");
}

#[test]
fn a_graph_that_uses_nothing_new_keeps_its_snapshots_when_its_robot_gets_a_clock() {
    mod before {
        ig_macro::graph! {
            #![serde]
            robot { action Drive(to: i64); condition Clear(); }
            graph plain { wait Clear(); do Drive(1); }
        }
    }
    let (mut plain, mut bench) = (Plain::new(), Bench::with_slow(&["drive"]));
    plain.run(&mut bench).unwrap();
    let bytes = postcard::to_allocvec(&(&plain, 7_u8)).unwrap();
    let (old, _): (before::Plain, u8) = postcard::from_bytes(&bytes).unwrap();
    let (mut plain, seven): (Plain, u8) =
        postcard::from_bytes(&postcard::to_allocvec(&(old, 7_u8)).unwrap()).unwrap();
    assert_eq!((serde_json::to_value(&plain).unwrap()["version"].as_u64(), seven), (Some(1), 7));

    plain.cancel();
    assert_eq!(serde_json::to_value(&plain).unwrap()["version"], 2);
    bench.take_log();
    assert_eq!(restored(&plain).run(&mut bench), Ok(Status::Terminated));
    assert_eq!(bench.take_log(), "halt Drive");
}

#[test]
fn snapshots_of_version_2_pass_through_every_format_and_inside_other_types() {
    #[derive(serde::Serialize, serde::Deserialize)]
    #[serde(tag = "kind")]
    enum Saved {
        Task {
            #[serde(flatten)]
            both: Both,
        },
    }
    let mut both = Both::new();
    both.run(&mut Bench::with_slow(&["drive", "lift"])).unwrap();
    let mut cbor = Vec::new();
    ciborium::into_writer(&both, &mut cbor).unwrap();
    let Saved::Task { both: flattened } = restored(&Saved::Task { both: both.clone() });
    let all: [Both; 6] = [
        flattened,
        ciborium::from_reader(&cbor[..]).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec(&both).unwrap()).unwrap(),
        ron::from_str(&ron::to_string(&both).unwrap()).unwrap(),
        postcard::from_bytes(&postcard::to_allocvec(&both).unwrap()).unwrap(),
        serde_json_core::from_str(&serde_json::to_string(&both).unwrap()).unwrap().0,
    ];
    assert!(all.iter().all(|other| *other == restored(&both)));

    let other = serde_json::from_value::<Nap>(serde_json::to_value(&both).unwrap()).unwrap_err();
    assert!(other.to_string().contains("of another graph"), "{other}");
}

#[test]
fn eight_hours_are_tested_on_a_simulated_clock_and_replayed() {
    let mut rig = Rig::new(Script::new().holds("Clear", [(ms(0), false)]).poll(ms(10_000)));
    assert_eq!(rig.run(&mut Shift::new(), &mut Typed(rig.robot())), Ok(Outcome::Terminated));
    assert_eq!(rig.now(), Duration::from_secs(8 * 3600));

    let mut replay = Rig::new(Replay::from_json(&rig.to_json()).unwrap());
    assert_eq!(replay.run(&mut Shift::new(), &mut Typed(replay.robot())), Ok(Outcome::Terminated));
    assert_eq!(replay.lines(), rig.lines());

    let mut replay = Rig::new(Replay::from_json(&rig.to_json()).unwrap());
    assert_eq!(replay.run(&mut Both::new(), &mut Typed(replay.robot())), Ok(Outcome::Failed));
    assert!(
        replay
            .reason()
            .unwrap()
            .contains("line 1 of the recording has `[0s] check Clear() -> false`")
    );
}

#[test]
fn hundreds_of_branches_run_on_a_team_of_64() {
    let mut rig = Rig::new(Script::new().poll(ms(1)));
    assert_eq!(
        rig.run(&mut Crowd::new(), &mut rig.team::<64>().map(Typed)),
        Ok(Outcome::Terminated)
    );
    assert_eq!((rig.lines().len(), rig.now()), (256, ms(256)));
    assert_eq!(rig.lines()[255], "[256ms] robot 63: act Drive(255)");
}

#[test]
fn a_plan_needs_a_robot_with_a_clock_the_timed_interpreter_and_enough_robots() {
    let source = "graph go { race { wait 1s; } or { on 1 { do Lift(); } } }";
    let errors = Checker::new("robot { action Lift(); }")
        .check("plan.ig", format!("robot {{ clock; }} {source}"));
    assert!(errors.unwrap_err()[0].message().contains("the robot has no clock"));
    let errors = Checker::new("robot { action Lift(); }")
        .check("plan.ig", "graph go { spawn { do Lift(); } }");
    assert!(errors.unwrap_err()[0].message().contains("only use this if its robot has `clock;`"));

    let plan = Checker::new(ROBOT_DECLARATIONS).check("plan.ig", source).unwrap();
    assert!(plan.start(&[]).unwrap_err().to_string().contains("start_timed"));
    let mut machine = plan.start_timed(None, &[]).unwrap();
    let mut robots = [(); 2].map(|()| DynamicRobot(Bench::with_slow(&["lift"])));
    assert_eq!(machine.step(&mut robots[0]).unwrap_err().cause(), &Cause::TooFewRobots);
    assert_eq!(machine.run(&mut robots), Ok(Status::Waiting));
    robots[0].0.now = ms(1000);
    assert_eq!(machine.run(&mut robots[..]), Ok(Status::Terminated));
    assert_eq!(robots[1].0.take_log(), "lift, cancel Lift");
}

#[test]
fn a_step_does_not_allocate() {
    let source = "lock a; graph go { loop { within 1s { lock a { try { wait Clear(); } finally { wait 0s; } } } } }";
    let plan =
        Checker::new("robot { clock; condition Clear(); }").check("plan.ig", source).unwrap();
    let mut script = Script::new().holds("Clear", [(ms(0), true)]);
    let mut machine = plan.start_timed(None, &[]).unwrap().clone();
    let counted = allocation_counter::measure(|| {
        assert_eq!(machine.run_for(&mut script, 500), Ok(Status::Stepped))
    });
    assert_eq!(counted.count_total, 0);
}
