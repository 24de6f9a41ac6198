//! Typed views of the tree: what each kind of node says, by name.
//!
//! A view is cheap to make and borrows the tree. The grammar fixes the children of every node that
//! is not broken, so a view's parts are always there.

mod broken;
mod expressions;
mod items;
mod paper;
mod parts;
mod patterns;
mod statements;
mod types;

pub use super::number::{FloatLiteral, IntegerLiteral};
pub use broken::{BrokenView, Declared};
pub use expressions::{CallView, ExprForm, ExprView, PathView, StructLiteralView};
pub use items::{
    BodyView, CallKind, ConstantView, DeclarationView, LockView, OptionView, ParameterView,
    PatternView, RoutineView, RuleForm, RuleView, SourceView, StateView,
};
pub use paper::{ContentView, ProgramView, VertexNumber, VertexView};
pub use parts::Name;
pub use patterns::{PatternForm, ValuePatternView};
pub use statements::{
    ArmView, BlockView, CaseView, CatchView, CaughtView, StatementView, TestView, ValueView,
    VariableView,
};
pub use types::{
    BoundView, FieldView, MembersView, TypeItemView, TypeSpelling, TypeView, VariantView,
};
