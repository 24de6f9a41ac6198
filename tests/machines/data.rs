//! Structs, enums, results and typed failures, as the host sees them.

use crate::scripted;
use ig_compiler::Checker;
use ig_runtime::Status;
use ig_runtime::dynamic::{Typed, Value};
use ig_runtime::testing::Replay;
use serde_json::json;
use std::collections::{BTreeSet, HashSet};

ig_macro::graph! {
    #![dynamic] #![serde]
    enum Grip { Held, Slipped = 0x21 }
    enum Trouble { NotFound, Dropped }
    #[derive(Default)]
    enum Mode { Idle, Busy }
    #[derive(serde::Serialize, serde::Deserialize)]
    struct Pose { x: f32, level: u8 in 0..=200 }
    #[derive(serde::Serialize, serde::Deserialize)]
    struct Order { item: String, shelf: Pose }
    struct Cell { row: u8, column: u8 }
    type Route = Vec<u32>;
    pub const HOME: Pose = Pose { x: 1.5, level: 0b101 };
    pub const LIMIT: u16 = 30_000;
    robot Arm {
        action Detect(item: str) -> Option<Pose>;
        action Grasp(at: Pose) -> Grip;
        action Plan(goal: Pose) -> Route;
        action Follow(route: Route);
        action Show(mode: Mode, cell: Cell);
    }
    pub subgraph pick(order: Order) {
        if let Some(at) = do Detect(order.item) {
            match do Grasp(at) {
                Grip::Held => {}
                Grip::Slipped => { fail Trouble::Dropped; }
            }
        } else {
            fail Trouble::NotFound;
        }
    }
    #[derive(serde::Serialize)]
    graph shift(orders: Vec<Order>) -> u32 {
        pub var picked: u32 = 0;
        pub var last: String = "nothing";
        for order in orders {
            call pick(order);
            picked += 1;
            last = order.item;
        }
        return picked;
    }
    graph travel(goal: Pose, speed: f32 in 0.0..=0.7) {
        var route = do Plan(Pose { x: goal.x * speed, ..goal });
        do Follow(route);
    }
}

/// A second source, whose types are those beside the trait.
mod beside {
    ig_macro::graph! {
        #![extern_robot(super::Arm)]
        struct Pose { x: f32, level: u8 in 0..=200 }
        type Route = Vec<u32>;
        enum Own { Lost }
        robot { action Plan(goal: Pose) -> Route; }
        graph scout(goal: Pose) -> Route {
            if goal.level == 0 { fail Own::Lost; }
            return do Plan(goal);
        }
    }
}

fn orders() -> Vec<Order> {
    ["nut", "bolt"].map(|item| Order { item: item.into(), shelf: HOME }).into()
}

const DETECT: &str = r#"--returns=Detect={"x":0.5,"level":1},{"x":0.25,"level":2}"#;

#[test]
fn the_host_sees_public_variables_subgraphs_and_the_result() {
    let (mut machine, mut robot) =
        (Shift::new(orders()), scripted(&[DETECT, "--returns=Grasp=Held"]));
    assert_eq!((machine.in_pick(), machine.picked()), (false, 0));
    assert_eq!(machine.run(&mut robot), Ok(Status::Waiting));
    assert_eq!(
        (machine.in_pick(), machine.picked(), machine.last(), machine.result()),
        (true, 1, "nut", None)
    );
    assert_eq!(machine.run(&mut scripted(&["--returns=Grasp=Held"])), Ok(Status::Terminated));
    assert_eq!((machine.in_pick(), machine.last(), machine.result()), (false, "bolt", Some(&2)));
}

#[test]
fn a_fault_gives_back_the_value_of_a_fail() {
    let fault =
        Shift::new(orders()).run(&mut scripted(&[DETECT, "--returns=Grasp=Slipped"])).unwrap_err();
    assert_eq!((Trouble::of(&fault), Grip::of(&fault)), (Some(Trouble::Dropped), None));
    assert!(fault.to_string().ends_with("Trouble::Dropped"), "{fault}");
    let fault = Shift::new(orders()).run(&mut scripted(&["--fail=Detect:1"])).unwrap_err();
    assert_eq!(Trouble::of(&fault), None);
}

#[test]
fn a_range_fault_names_the_value_and_comes_before_any_call() {
    let too_high = Pose { level: 201, ..HOME };
    for (goal, speed, text) in [
        (HOME, 0.75, "`speed` must be in 0.0..=0.7, but was 0.75"),
        (too_high, 0.5, "`goal.level` must be in 0..=200, but was 201"),
        (Pose { x: f32::NAN, ..HOME }, 0.5, "`goal.x` of `Plan` must be finite, but was NaN"),
    ] {
        let mut robot = scripted(&[]);
        let fault = Travel::new(goal, speed).run(&mut robot).unwrap_err();
        assert!(fault.to_string().ends_with(text), "{fault}");
        assert_eq!(robot.0.lines(), [""; 0]);
    }
}

#[test]
fn types_and_constants_are_plain_rust() {
    const LEVEL: u8 = HOME.level;
    assert_eq!((LEVEL, LIMIT, Grip::Slipped as u8, Mode::default()), (5, 30_000, 0x21, Mode::Idle));
    let cells = [Cell { row: 1, column: 0 }, Cell::default()];
    assert_eq!((HashSet::from(cells).len(), BTreeSet::from(cells).first()), (2, Some(&cells[1])));
    let order = json!({"item": "nut", "shelf": {"x": 1.5, "level": 5}});
    assert_eq!(serde_json::to_value(&orders()[0]).unwrap(), order);
    assert_eq!(serde_json::from_value::<Order>(order).unwrap(), orders()[0]);
    assert_eq!(serde_json::to_value(Shift::new(orders()).state()).unwrap(), "V1");
}

#[test]
fn a_second_source_shares_the_types_beside_the_trait() {
    let mut machine = beside::Scout::new(HOME);
    machine.run(&mut scripted(&["--returns=Plan=[3,4]"])).unwrap();
    assert_eq!(machine.result(), Some(&vec![3, 4]));
    let fault = beside::Scout::new(Pose::default()).run(&mut scripted(&[])).unwrap_err();
    assert_eq!(beside::Own::of(&fault), Some(beside::Own::Lost));
}

#[test]
fn a_plan_has_the_types_of_its_robot() {
    let source = "pub subgraph look(item: String) -> Option<Pose> { return do Detect(item); }
        graph find(orders: Vec<Order>) -> Pose {
            pub var tried: u8 = 0;
            for order in orders {
                tried += 1;
                if let Some(at) = call look(order.item) { return at; }
            }
            fail Trouble::NotFound;
        }";
    let plan = Checker::new(ARM_DECLARATIONS).check("find.ig", source).unwrap();
    let mut machine = plan.start(&[("orders", orders().into())]).unwrap();
    assert_eq!(machine.run(&mut scripted(&["--returns=Detect=null"]).0), Ok(Status::Waiting));
    assert_eq!((machine.is_in("look"), machine.variable("tried")), (true, Some(Value::Int(2))));
    machine.run(&mut DynamicArm(scripted(&[DETECT]))).unwrap();
    assert_eq!(Pose::try_from(&machine.result().unwrap()), Ok(Pose { x: 0.5, level: 1 }));

    let mut machine = plan.start(&[("orders", Value::list([]))]).unwrap();
    assert_eq!(
        Trouble::of(&machine.run(&mut scripted(&[]).0).unwrap_err()),
        Some(Trouble::NotFound)
    );
    let wrong = Value::from_json(&json!([{"item": "nut", "shelf": {"x": 1, "level": 300}}]));
    let error = plan.start(&[("orders", wrong)]).unwrap_err().to_string();
    assert!(error.contains("orders[0].shelf.level"), "{error}");
}

#[test]
fn an_answer_of_the_wrong_type_is_a_fault_that_names_the_field() {
    let fault = Shift::new(orders())
        .run(&mut scripted(&[r#"--returns=Detect={"x":"far","level":1}"#]))
        .unwrap_err();
    assert!(fault.to_string().contains("`x`") && fault.to_string().contains("f32"), "{fault}");
}

#[test]
fn a_recording_with_data_replays() {
    let mut robot = scripted(&["--returns=Plan=[3,4]"]);
    Travel::new(HOME, 0.1).run(&mut robot).unwrap();
    let recording = robot.0.to_json();
    let replay =
        |speed| Travel::new(HOME, speed).run(&mut Typed(Replay::from_json(&recording).unwrap()));
    assert_eq!(replay(0.1), Ok(Status::Terminated));
    assert_eq!(replay(0.2), Ok(Status::Waiting));
}

#[test]
fn a_snapshot_keeps_data_and_names_the_field_that_is_wrong() {
    let mut machine = Shift::new(orders());
    machine.run(&mut scripted(&[DETECT, "--returns=Grasp=Held"])).unwrap();
    let saved = serde_json::to_string(&machine).unwrap();
    let bytes = postcard::to_allocvec(&machine).unwrap();
    for mut restored in
        [serde_json::from_str::<Shift>(&saved).unwrap(), postcard::from_bytes(&bytes).unwrap()]
    {
        let mut robot = scripted(&["--returns=Grasp=Held"]);
        restored.run(&mut robot).unwrap();
        assert_eq!((restored.result(), restored.last()), (Some(&2), "bolt"));
        assert!(robot.0.lines().concat().contains("Grasp(Pose { x: 0.25, level: 2 })"));
    }
    let refusal = |text: &str| serde_json::from_str::<Shift>(text).unwrap_err().to_string();
    let wrong_type = refusal(&saved.replacen("1.5", "\"far\"", 1));
    assert!(wrong_type.contains("orders[0].shelf.x"), "{wrong_type}");
    assert!(refusal(&saved.replace("bolt", "belt")).contains("checksum"));
    assert!(postcard::from_bytes::<Shift>(&bytes[..bytes.len() - 9]).is_err());
}

mod stored {
    use super::*;

    ig_macro::include_graph!("tests/stored/stock.ig");

    fn start() -> Fill {
        let shelf = Some(Pose { x: 0.1, level: 200, tags: [-1, 2] });
        let first = Order {
            item: "nut é".into(),
            shelf,
            serial: u64::MAX,
            patience: std::time::Duration::from_millis(1500),
        };
        Fill::new(vec![first, Order::default()])
    }

    #[test]
    fn snapshots_and_a_recording_with_data_open_and_are_what_is_written_today() {
        let (mut midway, mut robot) =
            (start(), scripted(&["--returns=Plan=[1,2],[3]", "--returns=Follow=Held"]));
        assert_eq!(midway.run(&mut robot), Ok(Status::Waiting));
        let (json, recording) =
            (include_str!("../stored/stock.json"), include_str!("../stored/stock.jsonl"));
        assert_eq!(serde_json::to_string(&midway).unwrap(), json.trim());
        assert_eq!(robot.0.to_json(), recording);

        let mut restored: Fill =
            postcard::from_bytes(include_bytes!("../stored/stock.postcard")).unwrap();
        assert_eq!(serde_json::from_str::<Fill>(json).unwrap(), restored);
        let mut robot = scripted(&["--returns=Follow=Slipped"]);
        assert_eq!(restored.run(&mut robot), Ok(Status::Terminated));
        assert_eq!(
            (restored.result(), robot.0.lines().pop().unwrap().as_str()),
            (Some(&1), "act Report(Grip::Slipped)")
        );

        let mut replayed = start();
        replayed.run(&mut Typed(Replay::from_json(recording).unwrap())).unwrap();
        assert_eq!(replayed, midway);
    }
}
