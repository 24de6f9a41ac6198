//! Diagnostics for programs to read.

use super::{Diagnostic, ToldEvent};
use ig_runtime::testing::json;
use serde_json::{Value, json};

impl Diagnostic {
    /// The diagnostic as a line of `ig check --format json`, without a line end.
    pub fn to_json(&self) -> String {
        let (report, sources) = (&self.report, &self.sources);
        let place = |span, key: &str, text: &str| {
            let (line, column) = sources.position(span);
            json!({ "file": sources[span].name, "line": line, "column": column, key: text })
        };
        let (end_line, end_column) = sources[report.span].position(report.span.end);
        let mut fields = vec![
            ("severity", report.code.severity().into()),
            ("code", self.code().into()),
            ("message", self.message().into()),
            ("file", self.file().into()),
            ("line", self.line().into()),
            ("column", self.column().into()),
            ("end_line", end_line.into()),
            ("end_column", end_column.into()),
            ("help", self.help().into()),
            ("notes", report.notes.clone().into()),
            (
                "related",
                report
                    .related
                    .iter()
                    .map(|(span, label)| place(*span, "message", label))
                    .collect::<Value>(),
            ),
        ];
        if let Some(run) = &report.run {
            let events = run.events.iter().map(|ToldEvent { span, branch, text }| {
                let mut event = span
                    .map_or_else(|| json!({ "event": text }), |span| place(span, "event", text));
                branch.iter().for_each(|branch| event["branch"] = branch.as_str().into());
                event
            });
            fields.push(("run", events.collect()));
            fields.extend(run.script.clone().map(|script| ("args", script.into())));
        }
        json::object(fields.into_iter().map(|(name, value)| (name, value.into())))
    }
}
