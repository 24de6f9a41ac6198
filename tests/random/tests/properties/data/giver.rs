//! A robot that gives random values of every type.

use fastrand::Rng;
use ig_random_tests::{TYPES, pick};
use ig_runtime::dynamic::{Answer, ByName, Call, Timed, Value};
use ig_runtime::testing::Failure;
use ig_runtime::{Cancel, Reply, Severity, nb};
use serde_json::{Value as Json, json};
use std::time::Duration;

pub struct Giver {
    answers: Rng,
    /// `None` for a prompt robot.
    delays: Option<Rng>,
    pub log: Vec<String>,
}

/// Most values are small, so that a run gets somewhere.
pub fn sample(ty: &str, rng: &mut Rng) -> Json {
    let is_rare = rng.u8(..16) == 0;
    match ty {
        "u64" if is_rare => json!(u64::MAX),
        "i64" if is_rare => json!(i64::MIN),
        "u8" | "u16" | "u32" if is_rare => json!(255),
        "i8" | "i16" | "i32" if is_rare => json!(-128),
        "f32" | "f64" if is_rare => {
            pick(rng, &[json!("NaN"), json!("inf"), json!(1e30), json!(-0.5)])
        }
        "f32" | "f64" => json!(pick(rng, &[0.0, 0.1, 1.5, 2.75, 100.0])),
        "bool" => json!(rng.bool()),
        "Grip" => json!(pick(rng, &["Held", "Slipped", "Lost"])),
        "String" => json!(pick(rng, &["", "bolt", "nut é", "washer"])),
        "Path" => json!(vec![7; rng.usize(..3)]),
        "Pose" => {
            json!({"x": sample("f32", rng), "y": sample("f64", rng), "level": sample("u8", rng)})
        }
        "Order" => {
            json!({"item": sample("String", rng), "at": sample("Pose", rng), "tags": sample("[i16; 3]", rng), "grip": sample("Option<Grip>", rng)})
        }
        "Trip" => json!({"path": sample("Path", rng), "legs": sample("u16", rng)}),
        "[i16; 3]" => (0..3).map(|_| sample("i16", rng)).collect(),
        "Vec<Order>" => {
            (0..if is_rare { 0 } else { rng.usize(1..5) }).map(|_| sample("Order", rng)).collect()
        }
        _ if ty.starts_with("Option") && rng.u8(..3) == 0 => Json::Null,
        _ if ty.starts_with("Option") => sample(&ty["Option<".len()..ty.len() - 1], rng),
        _ => json!(rng.u8(..5)),
    }
}

impl Giver {
    pub fn new(seed: u64, is_slow: bool) -> Self {
        Self {
            answers: Rng::with_seed(seed),
            delays: is_slow.then(|| Rng::with_seed(!seed)),
            log: Vec::new(),
        }
    }

    fn poll(&mut self, call: Call<'_>) -> Reply<Value<'static>, Failure> {
        if self.delays.as_mut().is_some_and(Rng::bool) {
            return Err(nb::Error::WouldBlock);
        }
        // Rust leaves open which zero `min` and `max` give.
        let arguments = Json::from_iter(call.args.iter().map(Value::to_json))
            .to_string()
            .replace("-0.0", "0.0");
        self.log.push(format!("{}{arguments}", call.name));
        if self.answers.u8(..25) == 0 {
            return Err(Failure::new("failed", Severity::Recoverable).into());
        }
        let ty = TYPES[call.name["Show".len()..].parse::<usize>().unwrap()].0;
        Ok(if call.args.is_empty() {
            Value::from_json(&sample(ty, &mut self.answers))
        } else {
            Value::None
        })
    }
}

impl ByName for Giver {
    type Error = Failure;

    fn call(&mut self, call: Call<'_>) -> Reply<Answer, Failure> {
        self.poll(call).map(|value| ig_runtime::testing::answers::to_answer(&value))
    }

    fn fetch(&mut self, call: Call<'_>) -> Reply<Option<Value<'static>>, Failure> {
        self.poll(call).map(Some)
    }
}

impl Timed for Giver {
    fn now(&mut self) -> Duration {
        Duration::ZERO
    }

    fn on_cancel(&mut self, call: &str) -> Reply<Cancel, Failure> {
        self.log.push(format!("cancel {call}"));
        Ok(Cancel::Stopped)
    }
}
