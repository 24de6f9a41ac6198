//! Async robots, and futures that are dropped.

use ig_runtime::Status;
use std::pin::pin;
use std::task::{Context, Waker};
use std::time::Duration;
use tokio::time::{sleep, timeout};

ig_macro::graph! {
    #![async(send)]
    robot Rover { action Drive(to: str, seconds: i64); condition Clear(); }
    graph trip { do Drive("hall", 1); do Drive("lab", 60); }
    graph laps { for _ in 0..3 { do Drive("round", 0); } wait Clear(); }
}

#[derive(Default)]
struct Logger(Vec<String>);

impl AsyncRover for Logger {
    type Error = std::convert::Infallible;

    async fn drive(&mut self, to: &str, seconds: i64) -> Result<(), Self::Error> {
        self.0.push(format!("to {to}"));
        if seconds > 0 {
            sleep(Duration::from_secs(seconds.unsigned_abs())).await;
        }
        Ok(())
    }

    async fn clear(&mut self) -> Result<bool, Self::Error> {
        self.0.push("clear?".into());
        Ok(self.0.len() == 6)
    }

    async fn on_halt(&mut self, call: Option<&str>) -> Result<(), Self::Error> {
        sleep(Duration::from_secs(2)).await;
        self.0.push(format!("halted {call:?}"));
        Ok(())
    }
}

#[tokio::test(start_paused = true)]
async fn a_spawned_task_is_cancelled_halted_and_resumed() {
    let task = tokio::spawn(async {
        let (mut machine, mut robot) = (Trip::new(), Logger::default());
        timeout(Duration::from_secs(10), machine.run_async(&mut robot)).await.unwrap_err();
        assert_eq!(machine.vertex(), 2);
        machine.halt_async(&mut robot).await.unwrap();
        assert_eq!(machine.run_async(&mut robot).await, Ok(Status::Terminated));
        robot.0
    });
    assert_eq!(task.await.unwrap(), ["to hall", "to lab", "halted Some(\"Drive\")", "to lab"]);
}

#[tokio::test(start_paused = true)]
async fn the_step_after_a_dropped_call_or_halt_halts_first() {
    let (mut machine, mut robot) = (Trip::new(), Logger::default());
    timeout(Duration::from_millis(1), machine.step_async(&mut robot)).await.unwrap_err();
    timeout(Duration::from_millis(1), machine.halt_async(&mut robot)).await.unwrap_err();
    assert_eq!(machine.step_async(&mut robot).await, Ok(Status::Stepped));
    assert_eq!(robot.0, ["to hall", "halted Some(\"Drive\")", "to hall"]);
}

/// Compiles only if the future is `Send` for every robot.
fn sendable<R: AsyncRover<Error: Send>>(mut robot: R) -> impl Future<Output = bool> + Send {
    let mut machine = Laps::new();
    async move { machine.run_async(&mut robot).await.is_ok() }
}

#[test]
fn run_async_yields_once_in_each_pass_of_a_loop_or_a_wait() {
    let (mut future, mut yields) = (pin!(sendable(Logger::default())), 0);
    while future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending() {
        yields += 1;
    }
    assert_eq!(yields, 3 + 2);
}
