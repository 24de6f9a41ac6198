//! `ig draw`.

mod trace;

use super::run::read_recording;
use crate::io::console::Format;
use crate::io::inputs::{self, RobotFile};
use crate::io::outputs;
use crate::{Console, Exit, Trouble};
use ig_compiler::Interpreter;
use ig_compiler::internal::{Checked, GraphId, Picture, Program, Trace};
use ig_runtime::testing::Script;
use std::fs;
use std::path::{Path, PathBuf};

/// Draw a graph as SVG, DOT or Mermaid; one with errors is drawn with its offending vertices marked
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  ig draw patrol.ig -o patrol.svg\n  ig draw patrol.ig --trace run.jsonl --format mermaid"
)]
pub struct Draw {
    /// The source, or `-` for standard input
    file: PathBuf,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The kind of picture [default: by the output's extension, or svg]
    #[arg(long, value_enum)]
    format: Option<PictureFormat>,
    /// Mark the path of a recorded run: the output of `ig run --format json`
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// The value of one of the graph's parameters, if the recording lacks it
    #[arg(long, value_name = "NAME=VALUE", requires = "trace")]
    arg: Vec<String>,
    #[command(flatten)]
    robot: RobotFile,
    /// The graph to draw, if the source has several
    #[arg(long, value_name = "NAME")]
    graph: Option<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum PictureFormat {
    /// For a browser (.svg); up to 300 vertices
    Svg,
    /// For Graphviz (.dot, .gv)
    Dot,
    /// For Markdown (.mmd, .mermaid)
    Mermaid,
}

impl Draw {
    pub fn run(self, console: &mut Console) -> Result<Exit, Trouble> {
        let output = self.output.as_deref().filter(|path| !inputs::is_stdin(path));
        let kind =
            self.format.map_or_else(|| output.map_or(Ok(PictureFormat::Svg), kind_of), Ok)?;
        self.check_the_recording_is_apart(output)?;
        let compilation = self.robot.compiler()?.compile(&[&self.file])?;
        console.diagnostics(&compilation.diagnostics, Format::Text);
        console.count_the_rest();
        let checked = compilation.checked();
        let has_a_graph = |program: &&Program| checked.is_some() || !program.graphs.is_empty();
        let Some(program) = compilation.unchecked().filter(has_a_graph) else {
            return Ok(Exit::Failure);
        };
        let graph = inputs::pick(program, self.graph.as_deref())?;
        output.map_or(Ok(()), |path| outputs::spare(&program.sources, path))?;
        if let PictureFormat::Svg = kind {
            Picture::may_fit_svg(&program.graphs[graph]).map_err(advise_dot)?;
        }

        let trace = match (&self.trace, &checked) {
            (Some(path), Some(checked)) => {
                match self.follow(path, checked, graph)? {
                    Ok(trace) => Some(trace),
                    Err(reason) => {
                        let (path, name) = (path.display(), &program.graphs[graph].name);
                        console.error(&format!("cannot trace `{path}` on `{name}`: {reason}"));
                        console.note("record a run of this graph, from its start, with `ig run --format json`");
                        return Ok(Exit::Failure);
                    }
                }
            }
            (Some(_), None) => {
                console.note("a graph with errors cannot run, so it is drawn without the trace");
                None
            }
            (None, _) => None,
        };
        let picture =
            Picture::new(program, &program.graphs[graph], &compilation.diagnostics, trace.as_ref());
        let text = match kind {
            PictureFormat::Svg => picture.svg().map_err(advise_dot)?,
            PictureFormat::Dot => picture.dot(),
            PictureFormat::Mermaid => {
                let (chart, warnings) = picture.mermaid();
                warnings.iter().for_each(|warning| console.warning(warning));
                chart
            }
        };
        match output {
            Some(path) => outputs::replace(path, text.as_bytes(), console)?,
            None => console.write(&text),
        }
        Ok(if checked.is_some() { Exit::Success } else { Exit::Failure })
    }

    fn check_the_recording_is_apart(&self, output: Option<&Path>) -> Result<(), Trouble> {
        let Some(recording) = &self.trace else { return Ok(()) };
        if inputs::is_stdin(recording) && inputs::is_stdin(&self.file) {
            return Err(Trouble(
                "the source and the recording cannot both be standard input: name a file for one"
                    .into(),
            ));
        }
        let output = output.and_then(|path| fs::canonicalize(path).ok());
        if output.is_some() && output == fs::canonicalize(recording).ok() {
            let recording = recording.display();
            return Err(Trouble(format!(
                "`{recording}` is the recording: choose another file to write"
            )));
        }
        Ok(())
    }

    /// The inner error says why the recording is not a run of the graph.
    fn follow(
        &self,
        recording: &Path,
        program: &Checked,
        graph: GraphId,
    ) -> Result<Result<Trace, String>, Trouble> {
        let given = Script::from_args(self.arg.iter().map(|value| format!("--arg={value}")))
            .map_err(|error| Trouble(error.to_string()))?;
        let replay = read_recording(recording)?;
        let parameters = replay.parameters().iter().chain(given.parameters());
        let parameters: Vec<_> =
            parameters.map(|(name, value)| (name.as_str(), value.clone())).collect();
        match Interpreter::new(program, graph, &parameters) {
            Ok(machine) => Ok(trace::follow(machine, replay)),
            // A whole recording has the parameters of its own graph.
            Err(error) if self.arg.is_empty() && replay.ending().is_some() => {
                Ok(Err(error.to_string()))
            }
            Err(error) => Err(Trouble(format!("{error} (set parameters with `--arg NAME=VALUE`)"))),
        }
    }
}

fn advise_dot(too_large: String) -> Trouble {
    Trouble(format!("{too_large}: use `--format dot`, and lay that out with Graphviz"))
}

fn kind_of(output: &Path) -> Result<PictureFormat, Trouble> {
    match output.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("svg") => Ok(PictureFormat::Svg),
        Some("dot" | "gv") => Ok(PictureFormat::Dot),
        Some("mmd" | "mermaid") => Ok(PictureFormat::Mermaid),
        _ => Err(Trouble(format!(
            "cannot tell a format from the name `{}`: end it in `.svg`, `.dot` or `.mmd`, or give `--format`",
            output.display()
        ))),
    }
}
