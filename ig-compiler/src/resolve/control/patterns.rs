//! The patterns of `match`, `if let` and `while let`, and the tests that they stand for.

use super::coverage::{Case, Leaf, counted, extent};
use crate::diagnostic::{Code, Report};
use crate::ir::{DataOperator, Operator, Scalar, Type, UnaryOperator};
use crate::resolve::resolver::Resolver;
use crate::resolve::scope::LocalKind;
use crate::resolve::typed::{LocalId, TypedExpr};
use crate::source::Span;
use crate::syntax::view::{ExprView, Name, PatternForm, ValuePatternView};

/// A pattern, with its `|` multiplied out.
#[derive(Default)]
pub struct Cases {
    pub cases: Vec<Case>,
    /// The local that it names, and how many `Some` are around that.
    pub binding: Option<(LocalId, usize)>,
    pub has_errors: bool,
}

impl<'a> Resolver<'a> {
    /// Declares any name that the pattern binds. `ty` is `None` after an error in the subject.
    pub fn cases(&mut self, pattern: ValuePatternView<'a>, ty: Option<Type>) -> Cases {
        let mut found = Cases::default();
        self.collect_cases(pattern, ty, (0, false), &mut found);
        self.scope.has_errors |= found.has_errors;
        found
    }

    fn collect_cases(
        &mut self,
        pattern: ValuePatternView<'a>,
        ty: Option<Type>,
        (depth, has_others): (usize, bool),
        found: &mut Cases,
    ) {
        let alternatives = pattern.alternatives();
        let has_others = has_others || alternatives.len() > 1;
        for (form, span) in alternatives {
            let leaf = match form {
                PatternForm::Wrapped(name, inner) => {
                    let inside = ty.and_then(|ty| self.inside_some(name, ty, span));
                    self.collect_cases(inner, inside, (depth + 1, has_others), found);
                    continue;
                }
                PatternForm::Name(name) if self.is_binding(name.text) => {
                    self.bind_pattern(name, ty, has_others).map(|local| {
                        found.binding = Some((local, depth));
                        Leaf::Anything
                    })
                }
                PatternForm::Wildcard => ty.map(|_| Leaf::Anything),
                PatternForm::Name(name) => {
                    let hint = ty.map(|ty| self.pattern_type(ty));
                    let value = match name.text {
                        "true" | "false" => Some(Scalar::Bool(name.text == "true")),
                        "None" if ty.is_none() => None,
                        _ => self.as_constant(|this| this.name(name.text, hint, span)?.0.literal()),
                    };
                    value.zip(ty).and_then(|(value, ty)| self.leaf_of(value, ty, span))
                }
                PatternForm::Path(path) => self
                    .path_value(&path)
                    .zip(ty)
                    .and_then(|(value, ty)| self.leaf_of(value, ty, span)),
                PatternForm::Literal(expr) => ty.and_then(|ty| {
                    let (typed, _) = self.hinted(expr, Some(self.pattern_type(ty)))?;
                    self.leaf_of(typed.literal()?, ty, span)
                }),
                PatternForm::Range { low, high, inclusive } => {
                    ty.and_then(|ty| self.range([low, high], inclusive, ty, span))
                }
            };
            found.has_errors |= leaf.is_none();
            found.cases.extend(leaf.map(|leaf| Case { depth, leaf }));
        }
    }

    /// As in Rust, a name binds unless it is a constant's. One in capitals is taken for a mistake.
    fn is_binding(&self, name: &str) -> bool {
        !name.starts_with(char::is_uppercase)
            && !matches!(name, "true" | "false")
            && self.items.constants.peek(name).is_none()
    }

    fn bind_pattern(
        &mut self,
        name: Name<'a>,
        ty: Option<Type>,
        has_others: bool,
    ) -> Option<LocalId> {
        let variants = ty.map_or(&[][..], |ty| self.catalog.variants(ty));
        let report = if let Some(variant) = variants.iter().find(|it| it.name == name.text) {
            Report::new(
                Code::UnknownName,
                name.span,
                format!("`{}` would be a new variable, and not the variant", name.text),
            )
            .help(format!("write `{}`", variant.full_name))
        } else if has_others {
            self.scope.doubts.add_name(name.text);
            Report::new(Code::Misplaced, name.span, "a pattern with `|` cannot bind a name")
                .help("write `_` here, or give this case an arm of its own")
        } else {
            return Some(self.declare(name, ty, LocalKind::Binding)).filter(|_| ty.is_some());
        };
        self.error(report)
    }

    /// The type of the constants that a value of type `ty` is compared with.
    fn pattern_type(&self, ty: Type) -> Type {
        if self.catalog.is_string(ty) { Type::Str } else { ty }
    }

    fn inside_some(&mut self, name: Name<'a>, ty: Type, span: Span) -> Option<Type> {
        let report = match (name.text, self.catalog.inside(ty)) {
            ("Some", Some(inner)) => return Some(inner),
            ("Some", None) => Report::new(Code::TypeMismatch, span, format!("expected `{}`, found an option", self.catalog.name(ty)))
                .help("remove the `Some(…)`: this value is always there"),
            (other, _) => Report::new(Code::UnknownName, name.span, format!("there is no pattern `{other}(…)`")).help(match other {
                "Ok" | "Err" => "there is no `Result`: a call fails by itself, and `try { … } else { … }` catches that",
                _ => "only `Some(…)` holds a value",
            }),
        };
        self.error(report)
    }

    fn leaf_of(&mut self, value: Scalar, ty: Type, span: Span) -> Option<Leaf> {
        let catalog = &self.catalog;
        let report = if value.ty() != self.pattern_type(ty) {
            let message =
                format!("expected `{}`, found `{}`", catalog.name(ty), catalog.name(value.ty()));
            Report::new(Code::TypeMismatch, span, message).help(match catalog.variants(ty).first() {
                Some(variant) => format!("write one of its variants, such as `{}`", variant.full_name),
                None if catalog.inside(ty).is_some() => format!("write `Some({})`", self.sources.text(span)),
                None => format!("a pattern has the type of the value that it is matched with, which is `{}`", catalog.name(ty)),
            })
        } else if extent(ty, catalog).is_some() {
            let number = value.as_integer().unwrap_or(value.bits().into());
            return Some(Leaf::Range(number, number));
        } else if catalog.is_text(ty) {
            return Some(Leaf::Text(value));
        } else if catalog.inside(ty).is_some() && catalog.parts(value).is_empty() {
            return Some(Leaf::None);
        } else {
            Report::new(
                Code::TypeMismatch,
                span,
                format!("a constant of `{}` cannot be a pattern", catalog.name(ty)),
            )
            .help("bind the value to a name, and compare that in an `if`")
        };
        self.error(report)
    }

    fn range(
        &mut self,
        ends: [Option<ExprView<'a>>; 2],
        inclusive: bool,
        ty: Type,
        span: Span,
    ) -> Option<Leaf> {
        let Some(int) = ty.as_integer() else {
            let report = Report::new(
                Code::TypeMismatch,
                span,
                format!("{} has no range patterns", self.catalog.with_article(ty)),
            );
            return self.error(report.help(if self.catalog.inside(ty).is_some() {
                "put the range in `Some(…)`"
            } else {
                "join the values with `|`, or compare in an `if`"
            }));
        };
        let [low, high] = ends.map(|end| end.map(|end| self.constant(end, ty)?.as_integer()));
        let low = low.unwrap_or(Some(int.least()))?;
        let high =
            high.map_or(Some(int.greatest()), |high| Some(high? - i128::from(!inclusive)))?;
        if low > high {
            return self.error(
                Report::new(Code::OutOfRange, span, "this range is empty")
                    .help("write the lower bound first"),
            );
        }
        Some(Leaf::Range(low, high))
    }

    /// Whether the placeholder fits any of the cases. The tree is balanced, so that it is not deep.
    pub fn test_of(&self, cases: &[Case], levels: &[Type]) -> TypedExpr {
        match cases.split_at(cases.len() / 2) {
            ([], [case]) => self.test_of_case(*case, levels),
            ([], _) => TypedExpr::Invalid,
            (left, right) => {
                logic(Operator::Or, self.test_of(left, levels), self.test_of(right, levels))
            }
        }
    }

    fn test_of_case(&self, Case { depth, leaf }: Case, levels: &[Type]) -> TypedExpr {
        let (ty, value) =
            (levels[depth], |depth| inside(TypedExpr::Placeholder(0), &levels[..depth]));
        let is_some =
            |depth| TypedExpr::Data(DataOperator::IsSome, levels[depth], vec![value(depth)]);
        let not = |test: TypedExpr| TypedExpr::Unary(UnaryOperator::Not, Type::Bool, test.into());
        let compare = |operator, constant| {
            TypedExpr::Binary(operator, ty, [value(depth), TypedExpr::Literal(constant)].into())
        };
        let mut tests = Vec::from_iter((0..depth).map(is_some));
        match leaf {
            Leaf::Anything => {}
            Leaf::None => tests.push(not(is_some(depth))),
            Leaf::Text(text) if ty == Type::Str => tests.push(compare(Operator::Equal, text)),
            Leaf::Text(text) => tests.push(TypedExpr::Data(
                DataOperator::EqualsStr,
                ty,
                vec![value(depth), TypedExpr::Literal(text)],
            )),
            Leaf::Range(truth, _) if ty == Type::Bool => {
                tests.push(if truth == 1 { value(depth) } else { not(value(depth)) })
            }
            Leaf::Range(low, high) if low == high => {
                tests.push(compare(Operator::Equal, counted(ty, low)))
            }
            Leaf::Range(low, high) => {
                let (least, greatest) = extent(ty, &self.catalog).unwrap_or((low, high));
                tests.extend(
                    (low > least).then(|| compare(Operator::GreaterOrEqual, counted(ty, low))),
                );
                tests.extend(
                    (high < greatest).then(|| compare(Operator::LessOrEqual, counted(ty, high))),
                );
            }
        }
        tests
            .into_iter()
            .reduce(|left, right| logic(Operator::And, left, right))
            .unwrap_or(TypedExpr::Literal(Scalar::Bool(true)))
    }
}

/// What is in `value`, under options of these types.
pub fn inside(value: TypedExpr, options: &[Type]) -> TypedExpr {
    options.iter().fold(value, |value, &ty| TypedExpr::Data(DataOperator::Inside, ty, vec![value]))
}

fn logic(operator: Operator, left: TypedExpr, right: TypedExpr) -> TypedExpr {
    TypedExpr::Binary(operator, Type::Bool, [left, right].into())
}
