//! A graph together with a robot and a host that may do anything, and the search through its runs.
//!
//! The runs are those of the real scheduler and the real instructions. Only the values are
//! [unknowns](crate::unknowns), and each thing that the robot, a timer or the host may do is a choice.
//!
//! A search answers one [`Question`], and sees only what may matter to it: its [`Slice`]. A branch that
//! makes no call of the question, and sets no variable that is followed, is left out. In its place stands
//! a *stub*, which does nothing and may end at any time in any way that the branch could. All such
//! branches of one statement share a stub, so sixteen of them cost as much as one.
//!
//! | File | Its job |
//! |---|---|
//! | `survey`, `landmarks`, `liveness` | what is worked out once for a graph |
//! | `question`, `relevance`, `slice` | what is asked, and what matters to that |
//! | `savings`, `endings`, `guarded` | further ways to have fewer states |
//! | `memory`, `executor` | a state besides the scheduler's, and the values in it |
//! | `vertices`, `calls` | running a vertex, and playing the robot |
//! | `flags`, `contracts`, `locks` | watching for a breach |
//! | `machine`, `moves` | the scheduler, and one transition of it |
//! | `search` | all the transitions |
//! | `run`, `replay`, `script` | one run: what happens in it, on real values, and as a command |

mod calls;
mod contracts;
mod endings;
mod executor;
mod flags;
mod guarded;
mod landmarks;
mod liveness;
mod locks;
mod machine;
mod memory;
mod moves;
mod question;
mod relevance;
mod replay;
mod run;
mod savings;
mod script;
mod search;
mod slice;
mod survey;
mod vertices;

pub use executor::{Executor, Pace};
pub use liveness::{LiveVariables, liveness};
pub use memory::RunMemory;
pub use question::{
    Breach, BreachKind, FaultCause, Finale, Goal, Mark, Question, Want, by_branch, grouped,
};
pub use relevance::{Following, Guarded, Look, Reach, Relevance};
pub use run::{Bearing, CallEnd, Happening, ModelRun, RunEvent};
pub use script::{ScriptWriter, selector};
pub use search::{Finding, Search, Temper};
pub use slice::Slice;
pub use survey::Survey;
pub use vertices::Setback;
