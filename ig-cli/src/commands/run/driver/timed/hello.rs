//! The first request. A driver that knows only one open request would get the others wrong while the
//! robot moves, so it has to say by name that it can do each thing.

use crate::commands::run::driver::answers;
use crate::commands::run::driver::messages::{FLUSH, wants_terminal};
use crate::commands::run::driver::process::{Heard, Process};
use crate::io::signals;
use ig_runtime::testing::json;
use serde_json::Value;
use std::time::{Duration, Instant};

pub fn greet(process: &mut Process, robots: usize, timeout: Duration) -> Result<(), String> {
    let needs = &["concurrent", "cancel", "team"][..if robots > 0 { 3 } else { 2 }];
    let team = (robots > 0).then(|| ("robots", robots.into()));
    let hello = [("id", 0.into()), ("kind", "hello".into()), ("needs", needs.into())];
    process.send(json::object(hello.into_iter().chain(team)));
    let wanted = json::object([("id", 0.into()), ("ok", needs.into())]);
    let refuse = |what: String| {
        format!(
            "the driver {what}, so nothing was moved. This graph can have several requests open, and can \
             cancel them: a driver that handles that answers `hello` with {wanted}"
        )
    };
    let start = Instant::now();
    let line = loop {
        match process.receive() {
            Heard::Line(line) if !line.is_empty() => break line,
            Heard::Gone(fate) => return Err(refuse(format!("{fate} before it answered `hello`"))),
            Heard::WantsTerminal => return Err(wants_terminal("hello")),
            _ if signals::arrived().is_some() => {
                return Err("stopped by a signal before the driver answered `hello`".into());
            }
            _ if start.elapsed() >= timeout => {
                let time = timeout.as_millis();
                return Err(refuse(format!(
                    "did not answer `hello` within {time} ms (`--halt-timeout` allows more, and it {FLUSH})"
                )));
            }
            _ => {}
        }
    };
    let confirmed = match answers::parse(&line) {
        Some((0, Ok(confirmed))) => confirmed,
        Some((0, Err(failure))) => return Err(refuse(format!("refused `hello` ({failure})"))),
        _ => {
            return Err(refuse(format!(
                "wrote `{}`, which is no answer to `hello`",
                answers::shorten(&line)
            )));
        }
    };
    match needs.iter().find(|need| !names(&confirmed, need)) {
        Some(need) => Err(refuse(format!("did not confirm `{need}`"))),
        None => Ok(()),
    }
}

/// Whether a need is in the list, which may stand under `needs` as it did in the request.
fn names(confirmed: &Value, need: &str) -> bool {
    let list = confirmed.get("needs").unwrap_or(confirmed).as_array();
    list.is_some_and(|names| names.iter().any(|name| name == need))
}
