//! Typed views of the tree: what each kind of node says, by name.
//!
//! A view is cheap to make and borrows the tree. The grammar fixes the children of every node that
//! is not broken, so a view's parts are always there.

mod broken;
mod expressions;
mod items;
mod paper;
mod parts;
mod statements;

pub use broken::{BrokenView, Declared};
pub use expressions::{CallView, ExprForm, ExprView};
pub use items::{
    BodyView, BoundView, CallKind, ConstantView, DeclarationView, LockView, OptionView,
    ParameterView, PatternView, RoutineView, RuleForm, RuleView, SourceView,
};
pub use paper::{ContentView, ProgramView, VertexNumber, VertexView};
pub use parts::Name;
pub use statements::{ArmView, BlockView, StatementView};
