//! A script's clock, and how it tells that nothing can change any more.
//!
//! A guard that holds for good, around a `wait` that never will, asks for ever. So does any test that
//! takes a while to answer. Once the script has no change left to make, and no timer is running, the
//! run is a function of how the machine and the open calls stand. When that comes round again with no
//! transition in between, it always will.

use super::Script;
use crate::dynamic::{Call, Value};
use crate::engine::Fnv;
use crate::testing::Failure;
use crate::testing::stage::{Cue, Lull, Stage, Standstill};
use crate::{Cancel, Reply};
use core::time::Duration;
use std::format;
use std::string::String;
use std::vec::Vec;

const DEFAULT_POLL: Duration = Duration::from_millis(100);

impl Script {
    /// What may have made the run go otherwise than its author meant.
    #[doc(hidden)]
    pub fn caveats(&self) -> Vec<String> {
        let unanswered = self.first_unanswered.iter().map(|call| {
            format!(
                "the script had no answer for `{call}`, so that call hung: give one with `--holds`"
            )
        });
        let rounded = (self.has_overshot && self.poll.is_none()).then(|| {
            "times were rounded up, since the clock moves by 100 ms: set a finer step, such as `--poll=1`".into()
        });
        unanswered.chain(rounded).collect()
    }

    /// The next time at which the script itself changes.
    fn next_change(&self) -> Option<Duration> {
        let changes = self.calls.values().filter_map(|named| {
            Some(named.holds.get(named.holds.partition_point(|it| it.0 <= self.now))?.0)
        });
        changes.chain(self.cancel_at).min()
    }

    fn has_come_round(&mut self, progress: u64) -> bool {
        let mut calls = 0_u64;
        for open in &self.open {
            let mut hash = Fnv(open.robot as u64);
            hash.text(&open.name);
            hash.word(open.ends.saturating_sub(self.now).as_nanos() as u64);
            calls = calls.wrapping_add(hash.0);
        }
        let count = self.lulls.entry(progress ^ calls).or_default();
        *count += 1;
        // A statement that was under way the first time may have had answers from before a change.
        *count > if self.open.is_empty() { 1 } else { 2 }
    }

    fn stuck(&mut self) -> Standstill {
        self.lulls.clear();
        self.unanswered.as_ref().map_or_else(Standstill::nothing_can_change, |call| {
            Standstill::Stuck(format!(
                "the script has no answer for `{call}`: give one with `--holds`"
            ))
        })
    }
}

impl Stage for Script {
    fn cue(&mut self, _: u64) -> Option<Cue> {
        self.cancel_at.take_if(|time| *time <= self.now).map(|_| Cue::Cancel)
    }

    fn begin_step(&mut self, _: u64) -> Duration {
        self.unanswered = None;
        self.now
    }

    fn call(&mut self, robot: usize, call: Call<'_>) -> Reply<Value<'static>, Failure> {
        self.poll_call(robot, call)
    }

    fn on_cancel(&mut self, robot: usize, call: &str) -> Reply<Cancel, Failure> {
        self.poll_cancel(robot, call)
    }

    fn on_halt(&mut self, robot: usize, call: Option<&str>) -> Reply<(), Failure> {
        self.forget(robot, call);
        Ok(())
    }

    fn pass_time(
        &mut self,
        Lull { outlook, has_moved, is_idle, .. }: Lull,
    ) -> Result<(), Standstill> {
        let change = self.next_change().into_iter().chain(outlook.timer).min();
        if has_moved || change.is_some() || outlook.reads_clock {
            self.lulls.clear();
        }
        let poll = self.poll.unwrap_or(DEFAULT_POLL).max(Duration::from_nanos(1));
        let mut polls = 1;
        if is_idle && !outlook.reads_clock {
            // Each poll before the next event would be as idle as this one, so they are skipped.
            let ends = self.open.iter().map(|open| open.ends).filter(|&ends| ends > self.now);
            let next = ends.chain(change).min().ok_or_else(|| self.stuck())?;
            polls = next.saturating_sub(self.now).as_nanos().div_ceil(poll.as_nanos()).max(1);
        } else if self.has_come_round(outlook.progress) {
            return Err(self.stuck());
        }
        let nanos = self.now.as_nanos() + polls * poll.as_nanos();
        let too_late =
            |_| Standstill::Stuck("the script's clock has reached its end, at 292 years".into());
        let then = Duration::from_nanos(i64::try_from(nanos).map_err(too_late)?.cast_unsigned());
        let mut ends = self.open.iter().map(|open| open.ends).chain(outlook.timer);
        self.has_overshot |= ends.any(|end| self.now < end && end < then);
        self.first_unanswered = self.first_unanswered.take().or_else(|| self.unanswered.clone());
        self.now = then;
        Ok(())
    }

    fn max_steps(&self) -> Option<u64> {
        self.max_steps
    }
}
