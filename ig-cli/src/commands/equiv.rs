//! `ig equiv`.

use crate::io::console::Format;
use crate::io::inputs::{self, RobotFile};
use crate::{Console, Exit, Trouble};
use ig_compiler::internal::{Verdict, equiv, printable, shell_words};
use ig_runtime::testing::json;
use std::path::PathBuf;

/// Decide whether two graphs make the same calls and end alike, whatever the robot does
#[derive(clap::Args)]
#[command(after_help = "Example:\n  ig equiv get-coffee.ig get-coffee-structured.ig")]
pub struct Equiv {
    /// The two sources; one may be `-` for standard input
    #[arg(required = true, num_args = 2, value_name = "FILE", action = clap::ArgAction::Set)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    robot: RobotFile,
    /// The graph to compare, in each source that has several; give it twice for a name on each side
    #[arg(long, value_name = "NAME")]
    graph: Vec<String>,
    /// How to print the verdict
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Equiv {
    pub fn run(self, console: &mut Console) -> Result<Exit, Trouble> {
        if self.graph.len() > 2 {
            return Err(Trouble("give `--graph` once for both sides, or once for each".into()));
        }
        let compiler = self.robot.compiler()?;
        let first = compiler.checked(&self.files[..1], self.format, console)?;
        let second = if self.files[0] == self.files[1] {
            first.clone()
        } else {
            compiler.checked(&self.files[1..], self.format, console)?
        };
        let (Some(first), Some(second)) = (first, second) else { return Ok(Exit::Failure) };
        let programs = [&first, &second];
        let name = |side: usize| match &self.graph[..] {
            [_] if programs[side].graphs.len() == 1 && programs[1 - side].graphs.len() > 1 => None,
            names => names.get(side).or(names.first()).map(String::as_str),
        };
        let graphs = [
            &first.graphs[inputs::pick(&first, name(0))?],
            &second.graphs[inputs::pick(&second, name(1))?],
        ];
        let (exit, fields, text) = match equiv([(&first, graphs[0]), (&second, graphs[1])]) {
            Verdict::Equivalent => {
                (Exit::Success, vec![("verdict", "equivalent".into())], "equivalent".into())
            }
            Verdict::Undecided { reason } => (
                Exit::Unfinished,
                vec![("verdict", "undecided".into()), ("reason", reason.as_str().into())],
                format!("undecided: {reason}"),
            ),
            Verdict::Different { script, then } => {
                let sides = [0, 1].map(|side| {
                    let (file, graph) = (
                        self.files[side].to_string_lossy(),
                        name(side).map(|name| format!("--graph={name}")),
                    );
                    let flags: Vec<String> = self
                        .robot
                        .flags()
                        .into_iter()
                        .chain(graph)
                        .chain(script.iter().cloned())
                        .collect();
                    let command = shell_words(
                        ["ig", "run", &file].into_iter().chain(flags.iter().map(String::as_str)),
                    );
                    format!(
                        "\n  the {} {}:\n    {command}",
                        ["first", "second"][side],
                        printable(&then[side])
                    )
                });
                let fields = vec![
                    ("verdict", "different".into()),
                    ("args", script.into()),
                    ("then", then.to_vec().into()),
                ];
                (
                    Exit::Failure,
                    fields,
                    format!("different: after the same calls,{}", sides.concat()),
                )
            }
        };
        console.line(&if self.format == Format::Json { json::object(fields) } else { text });
        Ok(exit)
    }
}
