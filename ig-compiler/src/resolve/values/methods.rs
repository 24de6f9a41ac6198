//! The methods and functions that are built in, and what to say of those that Rust has besides.

use crate::diagnostic::{Code, Report, plural};
use crate::ir::{self, DataOperator, Operator, Scalar, Type, TypeForm, UnaryOperator};
use crate::resolve::resolver::Resolver;
use crate::resolve::typed::{MaybeTyped, TypedExpr};
use crate::source::Span;
use crate::syntax::view::{CallView, ExprView, Name, PathView};
use ig_runtime::engine::Trap;

/// Each with its number of operands. They can be written as methods and as functions.
const ON_NUMBERS: [(&str, usize); 4] = [("abs", 1), ("min", 2), ("max", 2), ("clamp", 3)];
const QUESTIONS: [&str; 4] = ["len", "is_empty", "is_some", "is_none"];

fn operand_count(name: &str) -> Option<usize> {
    ON_NUMBERS.iter().find(|it| it.0 == name).map(|it| it.1)
}

impl<'a> Resolver<'a> {
    /// Whether a call of `name` is not the robot's. A robot may have calls with these names.
    pub fn is_built_in(&self, name: &str, hint: Option<Type>) -> bool {
        let may_be_inferred = self.inference.is_some()
            && !self.wants_constant
            && (name != "Some" || hint == Some(Type::Bool));
        (name == "Some" || operand_count(name).is_some())
            && !may_be_inferred
            && !self.callees.contains_key(name)
    }

    pub fn built_in_call(&mut self, call: &CallView<'a>, hint: Option<Type>) -> MaybeTyped {
        let count = operand_count(call.name.text);
        self.takes(call, count.unwrap_or(1))?;
        match count {
            Some(_) => self.on_numbers(call.name, &call.arguments, hint, call.span),
            None => self.some(call.arguments[0], hint, call.span),
        }
    }

    fn takes(
        &mut self,
        CallView { name, arguments, .. }: &CallView<'a>,
        count: usize,
    ) -> Option<()> {
        if arguments.len() == count {
            return Some(());
        }
        arguments.iter().for_each(|&argument| self.check_alone(argument));
        let message = format!(
            "`{}` takes {}, but this gives {}",
            name.text,
            plural(count, "argument"),
            arguments.len()
        );
        let example = match name.text {
            "Some" => "Some(x)".into(),
            "clamp" => "x.clamp(low, high)".into(),
            limit @ ("min" | "max") => format!("x.{limit}(y)"),
            other => format!("x.{other}()"),
        };
        self.error(
            Report::new(Code::WrongArguments, name.span, message)
                .help(format!("write it as in `{example}`")),
        )
    }

    pub fn method(
        &mut self,
        receiver: ExprView<'a>,
        call: &CallView<'a>,
        hint: Option<Type>,
        span: Span,
    ) -> MaybeTyped {
        let name = call.name.text;
        if let Some(count) = operand_count(name) {
            let operands =
                Vec::from_iter([receiver].into_iter().chain(call.arguments.iter().copied()));
            if self.takes(call, count - 1).is_none() {
                self.check_alone(receiver);
                return None;
            }
            return self.on_numbers(call.name, &operands, hint, span);
        }
        let (typed, ty) = self.expression(receiver).unzip();
        let has_method = |ty| match name {
            "len" | "is_empty" => self.catalog.item(ty).is_some() || self.catalog.is_text(ty),
            _ => QUESTIONS.contains(&name) && self.catalog.inside(ty).is_some(),
        };
        if !ty.is_some_and(has_method) {
            call.arguments.iter().for_each(|&argument| self.check_alone(argument));
            let report = self.no_method(receiver, ty?, call.name);
            return self.error(report);
        }
        self.takes(call, 0)?;
        let operator = if matches!(name, "len" | "is_empty") {
            DataOperator::Length
        } else {
            DataOperator::IsSome
        };
        let answer = self.data(operator, ty?, vec![typed?], span)?;
        match name {
            "is_empty" => self.operate(
                Operator::Equal,
                [answer.0, TypedExpr::Literal(Scalar::Int(0))],
                Type::Int,
                span,
            ),
            "is_none" => self.unary(UnaryOperator::Not, answer, span),
            _ => Some(answer),
        }
    }

    fn on_numbers(
        &mut self,
        name: Name<'a>,
        operands: &[ExprView<'a>],
        hint: Option<Type>,
        span: Span,
    ) -> MaybeTyped {
        let (leader, what) = (operands[self.leader(operands)], format!("`{}`", name.text));
        let hint = self.hint_for_operand(leader, hint);
        let (mut typed, ty) = self.alike(operands, hint)?;
        let operator = match name.text {
            "abs" => {
                self.has_sign(leader, ty, &what).then_some(())?;
                return self.unary(UnaryOperator::Abs, (typed.pop()?, ty), span);
            }
            _ if !ty.is_number() && ty != Type::Duration => {
                return self.error(self.not_a_number(leader, &what, ty));
            }
            "min" => DataOperator::Min,
            "max" => DataOperator::Max,
            _ => DataOperator::Clamp,
        };
        if let [_, TypedExpr::Literal(low), TypedExpr::Literal(high)] = typed[..]
            && !ir::compare(Operator::LessOrEqual, low, high)
        {
            return self.folded(Err(Trap::Clamp), ty, operands[1].span.to(operands[2].span));
        }
        self.data(operator, ty, typed, span)
    }

    pub fn no_method(
        &mut self,
        receiver: ExprView<'a>,
        ty: Type,
        Name { text: name, span }: Name<'a>,
    ) -> Report {
        let (text, is_option) = (self.quoted(receiver), self.catalog.inside(ty).is_some());
        let is_list = self.catalog.item(ty).is_some();
        let help = match name {
            "clone" | "to_owned" | "to_string" | "into" | "as_str" | "as_ref" | "to_vec" | "copied" | "cloned" | "as_slice"
                if name != "to_string" || self.catalog.is_text(ty) =>
            {
                format!("write `{text}` alone: values are copied on assignment, and a literal fits a `String` or a `Vec`")
            }
            _ if matches!(self.catalog.form(ty), Some(TypeForm::Host(_))) => {
                "a graph only stores a host's value and passes it on: declare a `sensor` or an `action` that calls this".into()
            }
            "push" | "pop" | "insert" | "remove" | "clear" | "extend" | "append" | "truncate" | "push_str" | "retain" | "swap_remove" => {
                "a graph reads a list or a string, and does not grow or shrink it: assign to the items of an array, or let an action return the new value".into()
            }
            "iter" | "into_iter" | "iter_mut" | "enumerate" => {
                format!("write `for x in {text}`, or `for i in 0..{text}.len()` and `{text}[i]`")
            }
            "get" | "first" | "last" if is_list => format!("test `{text}.len()`, and then write `{text}[i]`"),
            "take" | "replace" if is_option => format!("assign to it, as in `{text} = None;`"),
            _ if is_option => format!("open it with `if let Some(value) = {text} {{ … }}`; it has `is_some()` and `is_none()`"),
            "is_nan" if ty.is_float() => format!("write `{text} != {text}`"),
            _ if ty.is_number() && ["checked_", "wrapping_", "saturating_"].iter().any(|it| name.starts_with(it)) => {
                "the operators are checked, and an overflow is a fault: compute in a wider type, and then use `clamp` or `%`".into()
            }
            _ => self.speller.did_you_mean(name, QUESTIONS.into_iter().chain(ON_NUMBERS.map(|it| it.0)).filter(|&it| it != name)).unwrap_or_else(|| {
                if is_list || self.catalog.is_text(ty) {
                    "it has `len()` and `is_empty()`; for more, write a loop or declare a `sensor`"
                } else if ty == Type::Duration {
                    "a duration is no number: compare it with another, such as `250ms`, or pass it to the robot as it is"
                } else if ty.is_number() {
                    "numbers have `abs`, `min`, `max` and `clamp`; for more, declare a `sensor` that computes it"
                } else {
                    "write a `subgraph` or a `sensor` that takes the value"
                }
                .into()
            }),
        };
        let report = Report::new(
            Code::UnknownName,
            span,
            format!("`{}` has no method `{name}`", self.catalog.name(ty)),
        );
        self.undeclared_sensor(receiver).unwrap_or(report.help(help))
    }

    /// `f64::max(a, b)` and its kin. Nothing else can be called by a path.
    pub fn path_call(
        &mut self,
        path: &PathView<'a>,
        arguments: &[ExprView<'a>],
        span: Span,
    ) -> MaybeTyped {
        let &[.., owner, name] = &path.segments[..] else { return None };
        let number = Type::primitives().find(|it| it.0 == owner.text && it.1.is_number());
        if let Some(((_, ty), count)) = number.zip(operand_count(name.text)) {
            self.takes(&CallView { name, arguments: arguments.to_vec(), span }, count)?;
            let typed = self.on_numbers(name, arguments, Some(ty), span)?;
            return Some((self.require(arguments[0], typed, ty)?, ty));
        }
        arguments.iter().for_each(|&argument| self.check_alone(argument));
        let declared = self.items.types.find(owner.text).map(|id| self.items.declared[id]);
        let help = match (owner.text, name.text, declared) {
            (_, _, Some(None)) => return None,
            ("Duration", ..) => {
                "write a number with a unit, as in `250ms`, or multiply by one, as in `n * 1ms`"
                    .into()
            }
            ("String", ..) => "write the text in double quotes: a literal fits a `String`".into(),
            ("Vec", ..) => "write `[]` or `[a, b]`: a literal fits a `Vec`".into(),
            ("Default", ..) => "write the value itself, or for a struct each of its fields".into(),
            ("Option", ..) => "write `Some(…)` alone".into(),
            (ty, "from" | "try_from", _) if number.is_some() => {
                format!("write `… as {ty}`, which is a fault if the value does not fit")
            }
            (.., Some(Some(Type::Enum(_)))) => {
                "a variant has no fields: write it without the parentheses".into()
            }
            (ty, _, Some(Some(it)))
                if matches!(self.catalog.form(it), Some(TypeForm::Struct(_))) =>
            {
                format!("write a literal, as in `{ty} {{ … }}`")
            }
            _ => "declare a `sensor` that calls it".to_owned(),
        };
        self.error(
            Report::new(Code::UnknownName, path.span, "a graph cannot call a Rust function")
                .help(help),
        )
    }
}
