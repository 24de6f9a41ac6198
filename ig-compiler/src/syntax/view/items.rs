//! Options, `robot` blocks, constants, and the heads of graphs.

use super::broken::BrokenView;
use super::expressions::ExprView;
use super::paper::ProgramView;
use super::parts::{Name, Parts, docs};
use super::statements::BlockView;
use crate::source::Span;
use crate::syntax::literal;
use crate::syntax::tree::{Node, SyntaxKind, SyntaxTree, Token, TokenKind};

/// The items of a file, by kind.
#[derive(Default)]
pub struct SourceView<'a> {
    pub options: Vec<OptionView<'a>>,
    pub robots: Vec<RobotView<'a>>,
    pub constants: Vec<ConstantView<'a>>,
    pub locks: Vec<LockView<'a>>,
    pub subgraphs: Vec<RoutineView<'a>>,
    pub graphs: Vec<RoutineView<'a>>,
    pub broken: Vec<BrokenView<'a>>,
}

/// `#![name(arguments)]`.
pub struct OptionView<'a> {
    pub name: Name<'a>,
    /// Each path, without any spaces in it.
    pub arguments: Vec<(String, Span)>,
}

pub struct RobotView<'a> {
    pub name: Option<Name<'a>>,
    pub docs: Vec<String>,
    pub declarations: Vec<DeclarationView<'a>>,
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
    /// A sensor's type.
    pub result: Option<Name<'a>>,
    pub is_shared: bool,
    pub is_once: bool,
}

pub struct ParameterView<'a> {
    pub name: Name<'a>,
    pub type_name: Name<'a>,
    pub bound: Option<(BoundView<'a>, Span)>,
    pub default: Option<ExprView<'a>>,
}

pub enum BoundView<'a> {
    Range { low: ExprView<'a>, high: ExprView<'a>, inclusive: bool },
    Set(Vec<ExprView<'a>>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleForm {
    Requires,
    Never,
    After,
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
    pub parameters: Vec<ParameterView<'a>>,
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
        for node in self.root().children() {
            let mut parts = Parts::of(node);
            match node.kind() {
                SyntaxKind::option => source.options.push(OptionView::of(node)),
                SyntaxKind::import => {}
                SyntaxKind::robot => source.robots.push(RobotView::of(node)),
                SyntaxKind::constant => {
                    source.constants.push(ConstantView { name: parts.name(), value: parts.expr() })
                }
                SyntaxKind::lock_item => {
                    source.locks.push(LockView { name: parts.name(), length: parts.subscript() })
                }
                SyntaxKind::subgraph => source.subgraphs.push(RoutineView::of(node)),
                SyntaxKind::graph | SyntaxKind::program => {
                    source.graphs.push(RoutineView::of(node))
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

    /// Every item, member and statement that could not be read, at any depth.
    pub fn broken_parts(&self) -> impl Iterator<Item = BrokenView<'_>> {
        self.broken.iter().map(|&id| BrokenView(self.node(id)))
    }

    /// The name of every variable, loop index and parameter in the file.
    pub fn local_names(&self) -> impl Iterator<Item = &str> {
        use SyntaxKind::{declaration, for_loop, name, parallel_for, parameter};
        let names = self.tokens().map(Token::parent).filter(|node| node.kind() == name);
        names
            .filter(|node| {
                [declaration, for_loop, parallel_for, parameter].contains(&node.parent().kind())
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
        let path = |path: Node<'_>| (path.code().map(Token::text).collect(), path.span());
        Self {
            name: Parts::of(node).name(),
            arguments: node.children().skip(1).map(path).collect(),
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
            rules: Vec::new(),
            clocks: Vec::new(),
        };
        for member in members {
            if member.kind() == SyntaxKind::safety_rule {
                robot.rules.push(RuleView::of(member));
            } else if member.kind() == SyntaxKind::clock {
                robot.clocks.push((member.span(), Parts::of(member).optional_expr()));
            } else {
                robot.declarations.extend(DeclarationView::of(member));
            }
        }
        robot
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
        let result = parts.optional(SyntaxKind::type_name).map(Name::of);
        let has =
            |word| node.code().take_while(|it| it.span() != name.span).any(|it| it.text() == word);
        let (is_shared, is_once) = (has("shared"), has("once"));
        Some(Self { kind, name, docs: docs(node), parameters, result, is_shared, is_once })
    }
}

impl<'a> Parts<'a> {
    fn parameters(&mut self) -> Vec<ParameterView<'a>> {
        let list = self.optional(SyntaxKind::parameters);
        list.into_iter().flat_map(Node::children).map(ParameterView::of).collect()
    }
}

impl<'a> ParameterView<'a> {
    fn of(node: Node<'a>) -> Self {
        let mut parts = Parts::of(node);
        let (name, type_name) = (parts.name(), parts.name());
        let bound = parts.optional(SyntaxKind::set).or_else(|| parts.optional(SyntaxKind::range));
        let bound = bound.map(|bound| (BoundView::of(bound), bound.span()));
        Self { name, type_name, bound, default: parts.optional_expr() }
    }
}

impl<'a> BoundView<'a> {
    fn of(node: Node<'a>) -> Self {
        if node.kind() == SyntaxKind::set {
            return Self::Set(node.children().map(ExprView::of).collect());
        }
        let mut parts = Parts::of(node);
        let (low, inclusive) = (parts.expr(), parts.take().kind() == SyntaxKind::through);
        Self::Range { low, inclusive, high: parts.expr() }
    }
}

impl<'a> RuleView<'a> {
    fn of(node: Node<'a>) -> Self {
        let inside = Parts::of(node).take();
        let form = if inside.kind() == SyntaxKind::never {
            RuleForm::Never
        } else if inside.kind() == SyntaxKind::after {
            RuleForm::After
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
    fn of(node: Node<'a>) -> Self {
        let (docs, is_misnested) = (docs(node), node.is_misnested());
        if node.kind() == SyntaxKind::program {
            let name = Name { text: "", span: Span { end: node.span().start + 1, ..node.span() } };
            let body = BodyView::Paper(ProgramView(node));
            return Self { name, docs, parameters: Vec::new(), body, is_misnested };
        }
        let mut parts = Parts::of(node);
        let (name, parameters) = (parts.name(), parts.parameters());
        let body = match parts.optional(SyntaxKind::program) {
            Some(program) => BodyView::Paper(ProgramView(program)),
            None => BodyView::Structured(parts.block()),
        };
        Self { name, docs, parameters, body, is_misnested }
    }
}
