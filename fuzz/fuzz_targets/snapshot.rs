//! No bytes make the readers of snapshots and recordings panic, or give a machine that does.
//! Seed it with `tests/stored`.
#![no_main]

use ig_runtime::dynamic::Typed;
use ig_runtime::testing::{Replay, Rig, Script};
use std::time::Duration;

ig_macro::include_graph!("../tests/stored/survey.ig");
ig_macro::include_graph!("../tests/stored/crew.ig");

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let machines = [serde_json::from_slice::<Survey>(bytes).ok(), postcard::from_bytes(bytes).ok()];
    for mut machine in machines.into_iter().flatten() {
        assert!((1..=11).contains(&machine.vertex()));
        let _ = machine.run_for(&mut Typed(Script::new().answers([true; 4])), 50);
    }
    let shifts = [serde_json::from_slice::<Shift>(bytes).ok(), postcard::from_bytes(bytes).ok()];
    for mut shift in shifts.into_iter().flatten() {
        let mut rig = Rig::new(Script::new().answers([true; 4]));
        let _ = rig.run(&mut shift, &mut rig.team::<2>().map(Typed));
    }
    if let Ok(replay) = Replay::from_json(&String::from_utf8_lossy(bytes)) {
        let mut rig = Rig::new(replay.clone());
        let _ = rig.run(&mut Shift::new(Duration::from_secs(1)), &mut rig.team::<2>().map(Typed));
        let _ = Survey::new(2, true).run_for(&mut Typed(replay), 50);
    }
});
