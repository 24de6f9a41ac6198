//! Timers, and when the machine next wants a step.

use super::blueprint::Blueprint;
use super::crew::Crew;
use super::outlook::Outlook;
use super::roles::{Form, Role};
use super::scheduler::Scheduler;
use super::state::{CallStage, Phase, Storage};
use crate::engine::hash::Fnv;
use crate::engine::time::nanos;
use core::time::Duration;

/// Why a machine wants a step even if no call has finished.
#[derive(Clone, Copy, Debug, Default)]
pub struct Wish {
    /// It can go on at once.
    pub now: bool,
    /// A `wait` or a `guard` wants to ask again.
    pub ask: bool,
    /// When its first timer runs out.
    pub timer: Option<Duration>,
}

impl<G: Blueprint> Scheduler<G> {
    /// Reads the clock. Across a pause, or a jump backward, each timer keeps what it had left.
    #[inline]
    pub(super) fn read_clock<C: Crew<G>>(&mut self, crew: &mut C) {
        if self.graph.extent().every.is_some() {
            let now = nanos(crew.now()).cast_unsigned();
            if self.is_paused || now < self.time {
                for timer in self.store.edit().timers {
                    *timer = timer.saturating_sub(self.time).saturating_add(now);
                }
            }
            self.time = now;
        }
        self.is_paused = false;
    }

    /// Counts the time since the last step against the timers, unless they are paused.
    pub fn run_timers_until(&mut self, now: Duration) {
        if !self.is_paused {
            self.time = self.time.max(nanos(now).cast_unsigned());
        }
    }

    /// Stops the timers, which have run until now.
    pub(super) fn pause<C: Crew<G>>(&mut self, crew: &mut C) {
        if !self.is_paused {
            self.read_clock(crew);
            self.is_paused = true;
        }
    }

    #[inline]
    fn timer_index(&self, slot: usize) -> usize {
        let role = self.role(slot);
        let is_within = role.form == Form::Within;
        usize::from(if is_within { self.part(role, 1) } else { self.lane_of_vertex(slot) }.timer)
    }

    #[inline]
    pub(super) fn deadline(&self, slot: usize) -> u64 {
        self.store.view().timers.get(self.timer_index(slot)).copied().unwrap_or(0)
    }

    pub(super) fn set_timer(&mut self, slot: usize, length: u64) {
        let (index, deadline) = (self.timer_index(slot), self.time.saturating_add(length));
        if let Some(timer) = self.store.edit().timers.get_mut(index) {
            *timer = deadline;
        }
    }

    /// See [`Cancellable::due`](crate::Cancellable::due).
    pub fn due(&self) -> Option<Duration> {
        let (every, time) = (nanos(self.graph.extent().every?).cast_unsigned(), self.time);
        let Wish { now, ask, timer } = self.wish();
        let poll = if now { Some(time) } else { ask.then(|| time.saturating_add(every)) };
        poll.map(Duration::from_nanos).into_iter().chain(timer).min()
    }

    /// The same, in parts, and also for a robot with no clock.
    pub fn wish(&self) -> Wish {
        let mut wish = Wish::default();
        if !self.is_waiting || self.is_halting {
            let is_over = self.is_faulted || self.is_terminated();
            return Wish { now: !self.is_waiting && !is_over, ..wish };
        }
        // This scans every slot, and only a guard that is held up needs the answer.
        let mut answer = None;
        let mut awaits_guard = || *answer.get_or_insert_with(|| self.awaits_guard());
        for slot in self.slots().filter(|&slot| self[slot].takes_turns()) {
            let role = self.role(slot);
            match self[slot].phase {
                // Only a transition can change a test that reads nothing but variables.
                Phase::Resting => {
                    wish.ask |=
                        role.has(Role::NOW) || !self.graph.site(self[slot].at).calls.is_empty();
                }
                Phase::Calling(call) if call.stage == CallStage::Held => {
                    let is_held = self.bit(self.method_bit(role.robot.into(), call.method))
                        || call.is_action && self.is_stale(self.lane_of_vertex(slot));
                    // Two tests that share a method would otherwise keep each other awake.
                    let can_rest =
                        role.form == Form::Wait || self.stands_at_parent(slot) && !awaits_guard();
                    *(if can_rest { &mut wish.ask } else { &mut wish.now }) |= !is_held;
                }
                Phase::Calling(_) | Phase::Queued(_) | Phase::Sleeping => {}
                _ => wish.now = true,
            }
        }
        Wish { timer: self.first_timer(), ..wish }
    }

    fn first_timer(&self) -> Option<Duration> {
        let running = self.slots().filter(|&slot| self[slot].phase == Phase::Sleeping);
        running.map(|slot| self.deadline(slot)).min().map(Duration::from_nanos)
    }

    /// See [`Outlook`].
    pub fn outlook(&self) -> Outlook {
        let (mut hash, mut reads_clock) = (Fnv::default(), false);
        for slot in self.slots().filter(|&slot| self[slot].takes_turns()) {
            let (branch, role) = (&self[slot], self.role(slot));
            let phase = match branch.phase {
                Phase::Calling(call) => 4 + call.stage as u64 + (u64::from(call.number) << 3),
                Phase::Resting => 1,
                Phase::Queued(_) | Phase::Sleeping => 2,
                _ => 0,
            };
            hash.word(phase << 32 | (slot as u64) << 2 | branch.cancel as u64);
            reads_clock |= role.has(Role::NOW) && matches!(role.form, Form::Wait | Form::Guard);
        }
        self.store.view().freshness.iter().for_each(|&freshness| hash.bytes(&[freshness as u8]));
        hash.word(self.current.into());
        hash.bytes(&[self.turn as u8, self.is_halting.into(), self.is_paused.into()]);
        let (timer, awaits_guard) = (self.first_timer(), self.awaits_guard());
        Outlook { progress: hash.0, timer, reads_clock, awaits_guard }
    }
}
