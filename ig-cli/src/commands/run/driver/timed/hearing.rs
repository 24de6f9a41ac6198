//! Matches what the driver writes to the requests that are open.

use super::{CallRequest, TimedDriver};
use crate::commands::run::driver::answers;
use crate::commands::run::driver::messages::{LATER_SILENCE, silence, wants_terminal};
use crate::commands::run::driver::process::Heard;
use ig_runtime::Severity;
use std::time::Duration;

impl TimedDriver {
    /// Waits up to `longest` for a line, and returns whether one came.
    pub(super) fn listen(&mut self, longest: Duration) -> bool {
        let problem = match self.process.receive_within(longest) {
            Heard::Nothing => return false,
            Heard::Line(line) if line.is_empty() => return true,
            Heard::Line(line) => match self.hear(&line) {
                Ok(()) => return true,
                Err(problem) => {
                    hear_late(&mut self.requests, &line);
                    problem
                }
            },
            Heard::TooLong => "the driver wrote a line of more than 1 MiB".into(),
            Heard::Gone(fate) => match self.oldest() {
                Some(text) => format!("the driver {fate} before it answered `{text}`"),
                None => format!("the driver {fate} before the run did"),
            },
            Heard::WantsTerminal => wants_terminal(self.oldest().unwrap_or("any more")),
        };
        self.broken = Some(problem);
        false
    }

    fn oldest(&self) -> Option<&str> {
        let mut waiting =
            self.requests.iter().filter(|it| it.unsent.is_none() && it.answer.is_none());
        waiting.next().map(|request| request.open.text.as_str())
    }

    /// The error says how the line breaks the protocol.
    fn hear(&mut self, line: &str) -> Result<(), String> {
        let Some((id, result)) = answers::parse(line) else {
            let waiting =
                self.requests.iter().find(|it| it.unsent.is_none() && it.answer.is_none());
            let shown = answers::shorten(line);
            return Err(waiting.and_then(|request| request.open.read(line).err()).unwrap_or_else(
                || {
                    format!(
                        "the driver wrote `{shown}`, which is no answer: logs go to standard error"
                    )
                },
            ));
        };
        for request in self.requests.iter_mut().filter(|request| request.unsent.is_none()) {
            match &mut request.cancel {
                Some(cancel) if cancel.id == id && cancel.answer.is_none() => {
                    cancel.answer = Some(result.map(drop));
                    return Ok(());
                }
                // Once it has confirmed the cancel, the call is gone whatever else it says.
                Some(cancel) if request.open.id == id && cancel.answer.is_some() => return Ok(()),
                // Such an error may only say that the call was cancelled.
                Some(_)
                    if request.open.id == id
                        && result.as_ref().is_err_and(|it| it.severity != Severity::Fatal) =>
                {
                    return Ok(());
                }
                _ if request.open.id == id && request.answer.is_none() => {
                    request.answer = Some(request.open.read(line)?);
                    return Ok(());
                }
                _ => {}
            }
        }
        if self.stopped.remove(&id) {
            return Ok(());
        }
        Err(format!("the driver answered with the id {id}, but no request with that id is open"))
    }

    /// Gives up on a `cancel` that has had no answer, and mentions a call that has long had none.
    pub(super) fn check_patience(&mut self) {
        for request in self.requests.iter().filter(|request| request.unsent.is_none()) {
            let text = &request.open.text;
            match &request.cancel {
                Some(cancel)
                    if cancel.answer.is_none() && cancel.sent_at.elapsed() >= self.timeout =>
                {
                    let time = self.timeout.as_millis();
                    self.broken.get_or_insert(format!(
                        "the driver did not answer the `cancel` of `{text}` within {time} ms: it has to stop \
                         that call and then answer, or `--halt-timeout` has to allow more"
                    ));
                }
                None if request.answer.is_none()
                    && request.sent_at.elapsed() >= LATER_SILENCE
                    && self.notice.is_none()
                    && self.slow_calls.insert(request.name.clone()) =>
                {
                    self.notice = Some(silence(text, LATER_SILENCE));
                }
                _ => {}
            }
        }
    }
}

/// Takes from a line what it settles of the open calls, in a run that is stopping.
pub(super) fn hear_late(requests: &mut [CallRequest], line: &str) {
    for request in requests.iter_mut().filter(|it| it.unsent.is_none() && it.answer.is_none()) {
        request.answer = request.open.read_late(line);
    }
}
