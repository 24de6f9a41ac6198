//! No bytes make the readers of snapshots and recordings panic, or give a machine that does.
//! Seed it with `tests/stored`.
#![no_main]

use ig_runtime::dynamic::Typed;
use ig_runtime::testing::{Replay, Script};

ig_macro::include_graph!("../tests/stored/survey.ig");

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let machines = [serde_json::from_slice::<Survey>(bytes).ok(), postcard::from_bytes(bytes).ok()];
    for mut machine in machines.into_iter().flatten() {
        assert!((1..=11).contains(&machine.vertex()));
        let _ = machine.run_for(&mut Typed(Script::new().answers([true; 4])), 50);
    }
    if let Ok(replay) = Replay::from_json(&String::from_utf8_lossy(bytes)) {
        let _ = Survey::new(2, true).run_for(&mut Typed(replay), 50);
    }
});
