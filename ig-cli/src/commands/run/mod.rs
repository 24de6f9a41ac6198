//! `ig run`.

mod conclusion;
mod driver;
mod flags;
mod launch;
mod lines;
mod lock;
mod robots;
mod session;
mod state;
mod terminal;
mod timed;
mod types;

pub use flags::Run;
pub use robots::read_recording;

use crate::io::inputs;
use crate::io::outputs;
use crate::{Console, Exit, Trouble};
use ig_runtime::testing::{Outcome, Replay, Script};
use launch::Launch;
use state::StateFile;
use types::DeclaredTypes;

impl Run {
    pub fn run(self, console: &mut Console) -> Result<Exit, Trouble> {
        self.check_usage()?;
        Script::from_args(self.script_flags()).map_err(|error| Trouble(error.to_string()))?;
        let mut compilation = self.robot.compiler()?.compile(&[&self.file])?;
        if self.ignore_rules {
            compilation.ignore_rules();
        }
        let Some(program) = inputs::report(&compilation, self.format, console) else {
            return Ok(Exit::Failure);
        };
        let graph = inputs::pick(&program, self.graph.as_deref())?;
        let types = DeclaredTypes::new(&program);
        let flags = self.script_flags().map(|flag| types.quote_words(flag, &program.graphs[graph]));
        let mut script = Script::from_args(flags).map_err(|error| Trouble(error.to_string()))?;
        robots::check_script(&mut script, &types, console)?;
        let mut replay = self.replay.as_deref().map(read_recording).transpose()?;
        replay.iter_mut().for_each(|replay| {
            replay.retype(&|call, value| types.conform(value, types.fetched(call)?).ok())
        });

        let recorded = replay.iter().flat_map(|replay| replay.parameters());
        let given = Vec::from_iter(recorded.chain(script.parameters()).cloned());
        let parameters = given.iter().map(|(name, value)| (name.as_str(), value.clone())).collect();
        let claim = |path| {
            outputs::spare(&program.sources, path).and_then(|()| StateFile::claim(path, console))
        };
        let state = self.state.as_deref().map(claim).transpose()?;
        let had_failed =
            matches!(replay.as_ref().and_then(Replay::ending), Some((Outcome::Failed, _)));
        let (program, state) = (&program, state.as_ref());
        let exit =
            Launch { flags: &self, program, types, graph, parameters, state, script, replay }
                .run(console)?;
        if had_failed && exit == Exit::Success {
            console
                .warning("the recorded run failed, but after the same calls this one terminates");
        }
        Ok(exit)
    }
}
