//! `ig cover`.

use crate::io::console::Format;
use crate::io::inputs::{self, RobotFile};
use crate::{Console, Exit, Trouble};
use ig_compiler::internal::{Coverage, Missed, cover, plural, printable, shell_words};
use ig_runtime::testing::json;
use std::path::PathBuf;

/// Print scripts that between them take every edge, and the edges that no run can take
#[derive(clap::Args)]
#[command(after_help = "Example:\n  ig cover patrol.ig --format json > tests/patrol-scripts.jsonl")]
pub struct Cover {
    /// The source, or `-` for standard input
    file: PathBuf,
    #[command(flatten)]
    robot: RobotFile,
    /// The graph to cover, if the source has several
    #[arg(long, value_name = "NAME")]
    graph: Option<String>,
    /// How to print the scripts
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Cover {
    pub fn run(self, console: &mut Console) -> Result<Exit, Trouble> {
        let Some(program) = self.robot.compiler()?.checked(&[&self.file], self.format, console)?
        else {
            return Ok(Exit::Failure);
        };
        let graph = &program.graphs[inputs::pick(&program, self.graph.as_deref())?];
        let Coverage { scripts, edges, missed } = cover(&program, graph);
        for script in &scripts {
            console.line(&match self.format {
                Format::Json => json::object([("args", script.clone().into())]),
                Format::Text => {
                    let (file, robot) = (self.file.to_string_lossy(), self.robot.flags());
                    shell_words(
                        ["ig", "run", &file]
                            .into_iter()
                            .chain(robot.iter().chain(script).map(String::as_str)),
                    )
                }
            });
        }
        for &Missed { from, to, ref label, is_impossible, reason } in &missed {
            let (vertex, to) = (&graph.vertices[from], to.map(|to| graph.vertices[to].number));
            let (file, (line, column)) =
                (&program.sources[vertex.span()].name, program.sources.position(vertex.span()));
            console.line(&match self.format {
                Format::Json => json::object([
                    ("edge", if is_impossible { "impossible" } else { "not-reached" }.into()),
                    ("from", vertex.number.into()),
                    ("to", to.into()),
                    ("label", label.as_deref().into()),
                    ("file", file.as_str().into()),
                    ("line", line.into()),
                    ("column", column.into()),
                    ("reason", reason.into()),
                ]),
                Format::Text => {
                    let (verdict, label) = (
                        if is_impossible { "impossible" } else { "not reached" },
                        label.as_ref().map(|label| format!(" `{label}`")),
                    );
                    printable(&format!(
                        "# {verdict}: {file}:{line}:{column}: the edge{} from vertex {}{}: {reason}",
                        label.unwrap_or_default(),
                        vertex.number,
                        to.map(|to| format!(" to {to}")).unwrap_or_default()
                    ))
                }
            });
        }
        if self.format == Format::Text {
            console.message(&format!(
                "{} of {} taken by {}",
                edges - missed.len(),
                plural(edges, "edge"),
                plural(scripts.len(), "script")
            ));
        }
        Ok(if missed.iter().all(|edge| edge.is_impossible) {
            Exit::Success
        } else {
            Exit::Unfinished
        })
    }
}
