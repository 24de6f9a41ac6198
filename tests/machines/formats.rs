//! Snapshots in other serde formats, and inside the user's own types.

use crate::puppet;
use ciborium::Value as Cbor;
use ig_runtime::WithReason;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::fmt::Debug;

ig_macro::graph! {
    #![serde] #![dynamic]
    graph task(gain: f64, n: i64) { var site = "mast"; var on = true; do Visit(site, gain, n, on); }
    graph bare { do Beep(); }
}

/// With and without an open call, and with floats of each width that CBOR has.
fn machines() -> Vec<Task> {
    let gains = [0.0, -0.0, 1.5, 100_000.5, 0.1, f64::INFINITY, f64::NAN];
    let fresh = gains.map(|gain| Task::new(gain, i64::MIN));
    let mut open = Task::new(0.25, 7);
    open.run(&mut puppet(".")).unwrap();
    fresh.into_iter().chain([open]).collect()
}

fn to_cbor(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

/// Compares snapshots, since a restored machine owes a halt, and NaN equals nothing.
#[track_caller]
fn assert_same<T: Serialize>(restored: &T, saved: &T) {
    assert_eq!(serde_json::to_string(restored).unwrap(), serde_json::to_string(saved).unwrap());
}

fn survives_every_format<T: Serialize + DeserializeOwned + Debug>(value: &T) {
    let named = rmp_serde::to_vec_named(value).unwrap();
    assert_same(&rmp_serde::from_slice(&named).unwrap(), value);
    assert_same(&rmp_serde::from_slice(&rmp_serde::to_vec(value).unwrap()).unwrap(), value);
    assert_same(&ciborium::from_reader(&to_cbor(value)[..]).unwrap(), value);
    assert_same(&serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap(), value);
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Tagged {
    Direct(Task),
    Inside { task: Task, bare: Bare },
    Flat(Flat),
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(tag = "kind", content = "state")]
enum Adjacent {
    Task(Task),
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged {
    Bare(Bare),
    Task(Task),
}

#[derive(Debug, Serialize, Deserialize)]
struct Flat {
    boots: u32,
    #[serde(flatten)]
    task: Task,
}

#[test]
fn a_machine_is_restored_inside_tagged_untagged_and_flattened_types() {
    for task in machines() {
        let flat = || Flat { boots: 3, task: task.clone() };
        survives_every_format(&(task.clone(), Bare::new(), 5));
        survives_every_format(&Tagged::Direct(task.clone()));
        survives_every_format(&Tagged::Inside { task: task.clone(), bare: Bare::new() });
        survives_every_format(&Tagged::Flat(flat()));
        survives_every_format(&Adjacent::Task(task.clone()));
        survives_every_format(&[Untagged::Task(task.clone()), Untagged::Bare(Bare::new())]);
        survives_every_format(&flat());
    }
}

#[test]
fn text_formats_that_have_to_be_asked_for_a_string_still_work() {
    for task in machines() {
        let json = serde_json::to_string(&task).unwrap();
        assert_same(&serde_json_core::from_str::<Task>(&json).unwrap().0, &task);
        assert_same(&ron::from_str(&ron::to_string(&task).unwrap()).unwrap(), &task);
    }
}

/// As a streaming encoder writes it: with no length before a map, an array or a string.
fn indefinite(value: &Cbor) -> Vec<u8> {
    let (start, parts): (u8, Vec<Vec<u8>>) = match value {
        Cbor::Map(pairs) => {
            (0xbf, pairs.iter().flat_map(|(a, b)| [a, b]).map(indefinite).collect())
        }
        Cbor::Array(items) => (0x9f, items.iter().map(indefinite).collect()),
        Cbor::Text(text) => {
            (0x7f, text.chars().map(|letter| to_cbor(&letter.to_string())).collect())
        }
        other => return to_cbor(other),
    };
    [vec![start], parts.concat(), vec![0xff]].concat()
}

#[test]
fn indefinite_length_cbor_is_read_to_its_end() {
    for task in machines() {
        let saved = (task, Bare::new(), 5);
        let bytes = indefinite(&Cbor::serialized(&saved).unwrap());
        assert_same(&ciborium::from_reader(&bytes[..]).unwrap(), &saved);
    }
}

#[test]
fn fields_may_be_numbered_as_in_packed_cbor() {
    let saved = machines().pop().unwrap();
    let json = serde_json::to_value(&saved).unwrap();
    let names = ["version", "graph", "vertex", "fault", "halting", "call", "variables", "checksum"];
    let restore = |first: u64| {
        let fields = (first..).zip(names.map(|name| json[name].clone()));
        Task::deserialize(serde::de::value::MapDeserializer::new(fields))
    };
    assert_same(&restore(0).unwrap(), &saved);
    assert!(restore(11).unwrap_err().to_string().contains("a field of a snapshot"));
}

#[test]
fn too_many_variables_are_refused() {
    let json = serde_json::to_string(&Bare::new()).unwrap().replace("[]", "[1]");
    let error = serde_json::from_str::<Bare>(&json).unwrap_err();
    assert!(error.to_string().contains("too many variables"), "{error}");
}

#[test]
fn with_reason_keeps_what_postcard_drops() {
    let saved = machines().pop().unwrap();
    let bytes = postcard::to_allocvec(&saved).unwrap();
    let restore = |bytes: &[u8]| {
        Task::deserialize(WithReason(&mut postcard::Deserializer::from_bytes(bytes)))
            .map_err(|refusal| refusal.to_string())
    };
    assert_same(&restore(&bytes).unwrap(), &saved);

    let edited = |at: usize| {
        let mut bytes = bytes.clone();
        bytes[at] ^= 2;
        restore(&bytes).unwrap_err()
    };
    let name = bytes.windows(5).position(|window| window == b"Visit").unwrap();
    assert_eq!(
        edited(0),
        "the snapshot has format version 3, and this release reads versions 1 and 2"
    );
    assert_eq!(edited(name), "the snapshot is damaged: it has a string that this graph does not");
    assert!(edited(bytes.len() - 3).ends_with("its checksum does not match its contents"));
    assert!(restore(&bytes[..20]).unwrap_err().starts_with("the snapshot cannot be read: "));

    // The longest reason is not cut short.
    let other = restore(&postcard::to_allocvec(&Bare::new()).unwrap()).unwrap_err();
    let fingerprint = serde_json::to_value(&saved).unwrap()["graph"].clone();
    assert!(other.contains("of another graph") && other.ends_with(fingerprint.as_str().unwrap()));
}
