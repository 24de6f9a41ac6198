//! Options, `robot` blocks, constants, and the heads of graphs.

use super::broken::BrokenView;
use super::expressions::ExprView;
use super::paper::ProgramView;
use super::parts::{Attributes, Name, Parts, docs, has_word, rust_path};
use super::statements::BlockView;
use super::types::{BoundView, TypeItemView, TypeView};
use crate::source::Span;
use crate::syntax::literal;
use crate::syntax::tree::{Node, SyntaxKind, SyntaxTree, Token, TokenKind};

/// The items of a file, by kind.
#[derive(Default)]
pub struct SourceView<'a> {
    pub options: Vec<OptionView<'a>>,
    pub robots: Vec<RobotView<'a>>,
    pub constants: Vec<ConstantView<'a>>,
    pub types: Vec<TypeItemView<'a>>,
    pub locks: Vec<LockView<'a>>,
    pub subgraphs: Vec<RoutineView<'a>>,
    pub graphs: Vec<RoutineView<'a>>,
    pub broken: Vec<BrokenView<'a>>,
}

/// `#![name(arguments)]`.
pub struct OptionView<'a> {
    pub name: Name<'a>,
    /// Each path or `name=number`, without any spaces in it.
    pub arguments: Vec<(String, Span)>,
}

pub struct RobotView<'a> {
    pub name: Option<Name<'a>>,
    pub docs: Vec<String>,
    pub declarations: Vec<DeclarationView<'a>>,
    pub states: Vec<StateView<'a>>,
    pub rules: Vec<RuleView<'a>>,
    /// Each `clock`, with what follows its `every`.
    pub clocks: Vec<(Span, Option<ExprView<'a>>)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallKind {
    Action,
    Condition,
    Sensor,
}

pub struct DeclarationView<'a> {
    pub kind: CallKind,
    pub name: Name<'a>,
    pub docs: Vec<String>,
    pub parameters: Vec<ParameterView<'a>>,
    /// A sensor has one, and a condition has none.
    pub result: Option<ResultView<'a>>,
    pub is_shared: bool,
    pub is_once: bool,
    pub clauses: Vec<ClauseView<'a>>,
    /// Its assignments to the robot's `state`.
    pub effects: Option<BlockView<'a>>,
}

/// `requires test` or `keeps test`.
pub struct ClauseView<'a> {
    pub is_kept: bool,
    pub test: ExprView<'a>,
    pub span: Span,
}

/// It has a type, a first value or both.
pub struct StateView<'a> {
    pub name: Name<'a>,
    pub ty: Option<TypeView<'a>>,
    pub bound: Option<(BoundView<'a>, Span)>,
    pub value: Option<ExprView<'a>>,
}

pub struct ParameterView<'a> {
    pub name: Name<'a>,
    pub ty: TypeView<'a>,
    pub bound: Option<(BoundView<'a>, Span)>,
    pub default: Option<ExprView<'a>>,
}

/// What follows `->`.
pub struct ResultView<'a> {
    pub ty: TypeView<'a>,
    pub bound: Option<(BoundView<'a>, Span)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleForm {
    Requires,
    Never,
    /// `after A always B`.
    After,
    /// `after A finally B`.
    Finally,
}

pub struct RuleView<'a> {
    pub form: RuleForm,
    /// Without the `;`.
    pub span: Span,
    /// The rule's `A`, `B` and `C`. One that it lacks is empty.
    pub patterns: [Vec<PatternView<'a>>; 3],
}

pub struct PatternView<'a> {
    pub negated: bool,
    pub name: Name<'a>,
    pub arguments: Option<Vec<ExprView<'a>>>,
    pub span: Span,
}

pub struct ConstantView<'a> {
    pub name: Name<'a>,
    pub docs: Vec<String>,
    pub is_public: bool,
    pub ty: Option<TypeView<'a>>,
    pub value: ExprView<'a>,
}

pub struct LockView<'a> {
    pub name: Name<'a>,
    /// For an array.
    pub length: Option<ExprView<'a>>,
}

/// A graph or a subgraph.
pub struct RoutineView<'a> {
    /// Empty for a bare `P(…)`, whose span is then the `P`.
    pub name: Name<'a>,
    pub docs: Vec<String>,
    pub is_public: bool,
    /// Each is a valid Rust path, without any spaces in it.
    pub derives: Vec<(String, Span)>,
    pub parameters: Vec<ParameterView<'a>>,
    pub result: Option<ResultView<'a>>,
    pub body: BodyView<'a>,
    /// Whether a brace seems to be missing or extra, so that its blocks may not be the ones meant.
    pub is_misnested: bool,
}

#[derive(Clone, Copy)]
pub enum BodyView<'a> {
    Paper(ProgramView<'a>),
    Structured(BlockView<'a>),
}

impl SyntaxTree {
    #[expect(clippy::wildcard_enum_match_arm, reason = "the other kinds are no items")]
    pub fn items(&self) -> SourceView<'_> {
        let mut source = SourceView::default();
        let mut pending = Attributes::default();
        for node in self.root().children() {
            let (mut parts, mut attributes) = (Parts::of(node), std::mem::take(&mut pending));
            attributes.docs.extend(docs(node));
            match node.kind() {
                SyntaxKind::option => source.options.push(OptionView::of(node)),
                SyntaxKind::import => {}
                SyntaxKind::derive => {
                    attributes.derives.extend(node.children().map(rust_path));
                    pending = attributes;
                }
                SyntaxKind::enumeration | SyntaxKind::structure | SyntaxKind::host_type => {
                    source.types.push(TypeItemView::of(node, attributes))
                }
                SyntaxKind::robot => source.robots.push(RobotView::of(node)),
                SyntaxKind::constant => source.constants.push(ConstantView {
                    name: parts.name(),
                    docs: attributes.docs,
                    is_public: has_word(node, "pub"),
                    ty: parts.optional_type(),
                    value: parts.expr(),
                }),
                SyntaxKind::lock_item => {
                    source.locks.push(LockView { name: parts.name(), length: parts.subscript() })
                }
                SyntaxKind::subgraph => source.subgraphs.push(RoutineView::of(node, attributes)),
                SyntaxKind::graph | SyntaxKind::program => {
                    source.graphs.push(RoutineView::of(node, attributes))
                }
                SyntaxKind::broken_item => source.broken.push(BrokenView(node)),
                other => unreachable!("the item `{other:?}` has no view"),
            }
        }
        source
    }

    /// The path in each `use`.
    pub fn imports(&self) -> Vec<(String, Span)> {
        let imports = self.root().children().filter(|node| node.kind() == SyntaxKind::import);
        let path = |path: Node<'_>| Some((literal::string(path.text()).ok()?, path.span()));
        imports.filter_map(|import| path(import.first_child()?)).collect()
    }

    pub fn options(&self) -> Vec<OptionView<'_>> {
        self.root()
            .children()
            .filter(|it| it.kind() == SyntaxKind::option)
            .map(OptionView::of)
            .collect()
    }

    pub fn has_robot(&self) -> bool {
        self.root().child(SyntaxKind::robot).is_some()
    }

    /// Where the first `robot` block starts.
    pub fn robot_keyword(&self) -> Option<Span> {
        Some(self.root().child(SyntaxKind::robot)?.code().next()?.span())
    }

    /// Every item, member and statement that could not be read, at any depth.
    pub fn broken_parts(&self) -> impl Iterator<Item = BrokenView<'_>> {
        self.broken.iter().map(|&id| BrokenView(self.node(id)))
    }

    /// The name of every variable, loop index and parameter in the file, and every name that a
    /// pattern or the `else` of a `try` may bind.
    pub fn local_names(&self) -> impl Iterator<Item = &str> {
        use SyntaxKind::{catch, choices, declaration, for_loop, name, parallel_for, parameter};
        let names = self.tokens().map(Token::parent).filter(|node| node.kind() == name);
        names
            .filter(|node| {
                let parent = node.parent();
                [catch, declaration, for_loop, parallel_for, parameter].contains(&parent.kind())
                    || parent.parent().kind() == choices && parent.span() == node.span()
            })
            .map(Node::text)
    }

    /// Whether a comment or a raw string has taken in the rest of the text.
    pub fn is_cut_short(&self) -> bool {
        self.tokens().next_back().is_some_and(|last| {
            matches!(last.kind(), TokenKind::UnterminatedComment | TokenKind::UnterminatedString)
        })
    }
}

impl<'a> OptionView<'a> {
    fn of(node: Node<'a>) -> Self {
        Self {
            name: Parts::of(node).name(),
            arguments: node.children().skip(1).map(rust_path).collect(),
        }
    }
}

impl<'a> RobotView<'a> {
    fn of(node: Node<'a>) -> Self {
        let mut parts = Parts::of(node);
        let name = parts.optional(SyntaxKind::name).map(Name::of);
        let members = parts.take().children();
        let mut robot = Self {
            name,
            docs: docs(node),
            declarations: Vec::new(),
            states: Vec::new(),
            rules: Vec::new(),
            clocks: Vec::new(),
        };
        for member in members {
            if member.kind() == SyntaxKind::safety_rule {
                robot.rules.push(RuleView::of(member));
            } else if member.kind() == SyntaxKind::robot_state {
                let mut parts = Parts::of(member);
                let (name, ty, bound) = (parts.name(), parts.optional_type(), parts.bound());
                robot.states.push(StateView { name, ty, bound, value: parts.optional_expr() });
            } else if member.kind() == SyntaxKind::clock {
                robot.clocks.push((member.span(), Parts::of(member).optional_expr()));
            } else {
                robot.declarations.extend(DeclarationView::of(member));
            }
        }
        robot
    }
}

impl RuleForm {
    /// Whether it is judged when a run ends, and not when an action starts.
    pub fn is_about_endings(self) -> bool {
        matches!(self, Self::After | Self::Finally)
    }
}

impl CallKind {
    pub fn as_str(self) -> &'static str {
        ["action", "condition", "sensor"][self as usize]
    }

    pub(crate) fn with_article(self) -> &'static str {
        ["an action", "a condition", "a sensor"][self as usize]
    }
}

impl<'a> DeclarationView<'a> {
    fn of(node: Node<'a>) -> Option<Self> {
        let kinds = [
            (SyntaxKind::action, CallKind::Action),
            (SyntaxKind::condition, CallKind::Condition),
            (SyntaxKind::sensor, CallKind::Sensor),
        ];
        let (_, kind) = kinds.into_iter().find(|&(syntax, _)| syntax == node.kind())?;
        let mut parts = Parts::of(node);
        let (name, parameters) = (parts.name(), parts.parameters());
        let result = parts.result();
        let (is_shared, is_once) = (has_word(node, "shared"), has_word(node, "once"));
        let clause = |node| ClauseView {
            is_kept: has_word(node, "keeps"),
            test: Parts::of(node).expr(),
            span: node.span(),
        };
        let clauses = parts.all(SyntaxKind::clause).map(clause).collect();
        let (docs, effects) = (docs(node), parts.optional_block());
        Some(Self { kind, name, docs, parameters, result, is_shared, is_once, clauses, effects })
    }

    /// Its clauses and its block, if it has any.
    pub fn contract(&self) -> Option<Span> {
        let spans = self.clauses.iter().map(|it| it.span).chain(self.effects.map(|it| it.0.span()));
        spans.reduce(Span::to)
    }
}

impl<'a> Parts<'a> {
    fn parameters(&mut self) -> Vec<ParameterView<'a>> {
        let list = self.optional(SyntaxKind::parameters);
        list.into_iter().flat_map(Node::children).map(ParameterView::of).collect()
    }

    fn result(&mut self) -> Option<ResultView<'a>> {
        let mut parts = Parts::of(self.optional(SyntaxKind::result)?);
        Some(ResultView { ty: parts.ty(), bound: parts.bound() })
    }
}

impl<'a> ParameterView<'a> {
    fn of(node: Node<'a>) -> Self {
        let mut parts = Parts::of(node);
        Self {
            name: parts.name(),
            ty: parts.ty(),
            bound: parts.bound(),
            default: parts.optional_expr(),
        }
    }
}

impl<'a> RuleView<'a> {
    fn of(node: Node<'a>) -> Self {
        let inside = Parts::of(node).take();
        let form = if inside.kind() == SyntaxKind::never {
            RuleForm::Never
        } else if inside.kind() == SyntaxKind::after {
            let is_finally = |it: Token<'_>| it.text() == "finally" && it.parent().id == inside.id;
            if inside.code().any(is_finally) { RuleForm::Finally } else { RuleForm::After }
        } else {
            RuleForm::Requires
        };
        let mut lists = inside.children();
        let patterns = [(); 3].map(|()| {
            lists.next().into_iter().flat_map(Node::children).map(PatternView::of).collect()
        });
        Self { form, span: node.span().to(inside.span()), patterns }
    }
}

impl<'a> PatternView<'a> {
    fn of(node: Node<'a>) -> Self {
        let mut parts = Parts::of(node);
        let (negated, name) = (parts.optional(SyntaxKind::not).is_some(), parts.name());
        let list = parts.optional(SyntaxKind::pattern_arguments);
        let arguments = list.map(|list| list.children().map(ExprView::of).collect());
        Self { negated, name, arguments, span: node.span() }
    }
}

impl<'a> RoutineView<'a> {
    fn of(node: Node<'a>, Attributes { derives, docs }: Attributes) -> Self {
        let mut parts = Parts::of(node);
        let is_bare = node.kind() == SyntaxKind::program;
        let name = if is_bare {
            Name { text: "", span: Span { end: node.span().start + 1, ..node.span() } }
        } else {
            parts.name()
        };
        let (parameters, result) = (parts.parameters(), parts.result());
        let body = match if is_bare { Some(node) } else { parts.optional(SyntaxKind::program) } {
            Some(program) => BodyView::Paper(ProgramView(program)),
            None => BodyView::Structured(parts.block()),
        };
        let (is_public, is_misnested) = (has_word(node, "pub"), node.is_misnested());
        Self { name, docs, is_public, derives, parameters, result, body, is_misnested }
    }
}
