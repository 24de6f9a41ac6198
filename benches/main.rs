// What every contender shares: the robot, and the loop that is measured. A contender's own code
// follows, with `Machine`, `start`, `restart`, `step` and `run`.
#![allow(unused)]

use std::hint::black_box;
use std::time::Instant;

/// Answers from a fixed stream of bits, and folds each call into a checksum.
pub struct Bot {
    bits: u64,
    sum: u64,
}

impl Bot {
    #[inline(always)]
    fn fold(&mut self, word: u64) {
        self.sum = self.sum.wrapping_mul(0x0100_0000_01b3) ^ word;
    }

    #[inline(always)]
    fn answer(&mut self) -> bool {
        self.bits = self.bits.rotate_right(1);
        self.bits & 1 == 1
    }

    #[inline(always)]
    fn drive(&mut self, x: f64, y: f64, turn: f64, speed: f64, turn_speed: f64) {
        self.fold((x + y + turn + speed + turn_speed).to_bits());
    }

    #[inline(always)]
    fn speak(&mut self, text: &str) {
        self.fold(text.len() as u64);
    }

    #[inline(always)]
    fn near(&mut self, distance: f64, landmark: &str) -> bool {
        self.fold(distance.to_bits() ^ landmark.len() as u64);
        self.answer()
    }

    #[inline(always)]
    fn sees(&mut self, landmark: &str) -> bool {
        self.fold(landmark.len() as u64 + 100);
        self.answer()
    }

    /// Returns whether it worked.
    #[inline(always)]
    fn take(&mut self, part: i64) -> bool {
        self.fold(part as u64 + 200);
        self.answer()
    }

    #[inline(always)]
    fn put(&mut self, slot: i64) {
        self.fold(slot as u64 + 300);
    }
}

/// The variables of the structured task, for contenders that do not keep their own.
#[derive(Default)]
pub struct Vars {
    parts: i64,
    part: i64,
    placed: i64,
    retries: i64,
}

#[inline(never)]
fn one_step(machine: &mut Machine, bot: &mut Bot) -> bool {
    step(machine, bot)
}

#[inline(never)]
fn whole_run(machine: &mut Machine, bot: &mut Bot) {
    run(machine, bot);
}

/// Prints the checksum, the steps, the machine's size and the nanoseconds.
fn main() {
    let args: Vec<String> = std::env::args().collect();
    let (is_stepwise, runs) = (args[1] == "step", args[2].parse::<u64>().unwrap());
    let mut bot = black_box(Bot { bits: 0x9e37_79b9_7f4a_7c15, sum: 1 });
    let (mut machine, mut steps) = (start(black_box(8)), 0u64);
    let began = Instant::now();
    for _ in 0..runs {
        restart(&mut machine, black_box(8));
        if is_stepwise {
            while one_step(black_box(&mut machine), &mut bot) {
                steps += 1;
            }
        } else {
            whole_run(black_box(&mut machine), &mut bot);
        }
    }
    println!("{} {steps} {} {}", bot.sum, size_of::<Machine>(), began.elapsed().as_nanos());
}
