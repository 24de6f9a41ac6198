//! The same for a graph with time, branches, cleanup, locks and a team.

use crate::{eventually, reply};
use core::hint::black_box;
use core::time::Duration;
use ig_runtime::{Cancel, Reply, Status};

ig_macro::include_graph!("timed.ig");

struct Opaque;

impl Crew for Opaque {
    type Error = u8;

    fn drive(&mut self, speed: f64, heading: &str) -> Reply<(), u8> {
        black_box((speed, heading));
        reply(())
    }

    fn dose(&mut self, time: Duration) -> Reply<(), u8> {
        black_box(time);
        reply(())
    }

    fn clear(&mut self) -> Reply<bool, u8> {
        reply(true)
    }

    fn lag(&mut self) -> Reply<Duration, u8> {
        reply(Duration::ZERO)
    }

    fn now(&mut self) -> Duration {
        black_box(Duration::ZERO)
    }

    fn on_cancel(&mut self, call: &str) -> Reply<Cancel, u8> {
        black_box(call);
        reply(Cancel::Stopped)
    }

    fn on_halt(&mut self, call: Option<&str>) -> Reply<(), u8> {
        black_box(call);
        reply(())
    }
}

impl AsyncCrew for Opaque {
    type Error = u8;

    async fn drive(&self, speed: f64, heading: &str) -> Result<(), u8> {
        eventually(|| Crew::drive(&mut Self, speed, heading)).await
    }

    async fn dose(&self, time: Duration) -> Result<(), u8> {
        eventually(|| Crew::dose(&mut Self, time)).await
    }

    async fn clear(&self) -> Result<bool, u8> {
        eventually(|| Crew::clear(&mut Self)).await
    }

    async fn lag(&self) -> Result<Duration, u8> {
        eventually(|| Crew::lag(&mut Self)).await
    }

    fn now(&self) -> Duration {
        Crew::now(&mut Self)
    }

    async fn sleep_until(&self, _: Duration) {
        embassy_futures::yield_now().await;
    }

    async fn on_cancel(&self, _: &str) -> Result<(), u8> {
        Ok(())
    }

    async fn on_halt(&self, _: Option<&str>) -> Result<(), u8> {
        Ok(())
    }
}

/// Whether every run ended as it should.
pub fn run() -> bool {
    let (limit, robots) = (black_box(Duration::from_secs(1)), &mut [Opaque, Opaque]);
    let (mut shift, mut week) = (black_box(Shift::new(limit)), black_box(Week::new()));
    let stepped = shift.run_for(robots, 8).is_ok()
        && shift.halt(robots).is_ok()
        && shift.step(robots).is_ok();
    black_box((shift.due(), shift.state(), shift.vertices().last(), week.due(), week.vertex()));
    shift.resume();
    shift.cancel();
    let ended = [shift.run(robots), week.run(robots)]
        .iter()
        .all(|result| matches!(result, Ok(Status::Terminated)));
    #[cfg(feature = "async")]
    let ended = ended
        && embassy_futures::block_on(Shift::new(limit).run_async(robots)) == Ok(Status::Terminated);
    stepped && ended && shift.was_cancelled() && week.halt(robots).is_ok()
}
