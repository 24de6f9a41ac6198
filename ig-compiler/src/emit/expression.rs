//! Operators as Rust, with no more parentheses and no more clones than they need.

use super::context::Emitter;
use super::tokens::{code, ident, number};
use crate::ir::{DataOperator, Operator, Type, TypeForm, UnaryOperator};
use proc_macro2::TokenStream;
use quote::quote;

/// A Rust expression, and how tightly it binds.
#[derive(Clone)]
pub struct RustExpr {
    pub tokens: TokenStream,
    precedence: Precedence,
    pub access: Access,
}

/// How an expression stands to the value that it means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    /// It is the value, and may be moved.
    Value,
    /// It names the value, which has to stay there.
    Place,
    Reference,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    /// A cast or a struct. Beside some operators, Rust would misread either.
    Loose,
    Or,
    And,
    Comparison,
    BitOr,
    BitXor,
    BitAnd,
    Sum,
    Product,
    Unary,
    Atom,
}

impl RustExpr {
    /// A literal, a call, a block, or a name that may be moved from.
    pub fn atom(tokens: TokenStream) -> Self {
        Self { tokens, precedence: Precedence::Atom, access: Access::Value }
    }

    pub fn loose(tokens: TokenStream) -> Self {
        Self { precedence: Precedence::Loose, ..Self::atom(tokens) }
    }

    pub fn place(tokens: TokenStream) -> Self {
        Self { access: Access::Place, ..Self::atom(tokens) }
    }

    pub fn reference(tokens: TokenStream) -> Self {
        Self { access: Access::Reference, ..Self::atom(tokens) }
    }

    fn grouped(self, needs_parentheses: bool) -> TokenStream {
        let tokens = self.tokens;
        if needs_parentheses { quote!((#tokens)) } else { tokens }
    }

    fn at_least(self, precedence: Precedence) -> TokenStream {
        let is_looser = self.precedence < precedence;
        self.grouped(is_looser)
    }

    /// The value itself, to compare it or to copy it.
    pub fn read(self) -> Self {
        let tokens = &self.tokens;
        if self.access == Access::Reference {
            Self { tokens: quote!(*#tokens), precedence: Precedence::Unary, access: Access::Place }
        } else {
            self
        }
    }

    pub fn borrowed(self) -> TokenStream {
        let sign = (self.access != Access::Reference).then(|| quote!(&));
        let tokens = self.at_least(Precedence::Unary);
        quote!(#sign #tokens)
    }

    pub fn field(self, name: &str) -> Self {
        let (owner, name) = (self.at_least(Precedence::Atom), ident(name));
        Self::place(quote!(#owner.#name))
    }

    /// A call of a method that has no arguments.
    pub fn method(self, name: &str) -> Self {
        let method = self.field(name).tokens;
        Self::atom(quote!(#method()))
    }

    /// This test, and then any other.
    pub fn and(self, other: Option<Self>) -> TokenStream {
        other.into_iter().fold(self, |left, right| Self::infix(Operator::And, left, right)).tokens
    }

    pub fn infix(operator: Operator, left: Self, right: Self) -> Self {
        let own = match operator {
            Operator::Or => Precedence::Or,
            Operator::And => Precedence::And,
            Operator::Equal
            | Operator::NotEqual
            | Operator::Less
            | Operator::LessOrEqual
            | Operator::Greater
            | Operator::GreaterOrEqual => Precedence::Comparison,
            Operator::BitOr => Precedence::BitOr,
            Operator::BitXor => Precedence::BitXor,
            Operator::BitAnd => Precedence::BitAnd,
            Operator::Add | Operator::Subtract => Precedence::Sum,
            // The shifts are functions.
            Operator::Multiply
            | Operator::Divide
            | Operator::Remainder
            | Operator::ShiftLeft
            | Operator::ShiftRight => Precedence::Product,
        };
        let (left, right) = (left.read(), right.read());
        // Comparisons cannot be chained, and the others group from the left.
        let is_loose =
            left.precedence < own || left.precedence == own && own == Precedence::Comparison;
        let (left, symbol, is_loose) =
            (left.grouped(is_loose), code(operator.symbol()), right.precedence <= own);
        let right = right.grouped(is_loose);
        Self { tokens: quote!(#left #symbol #right), precedence: own, access: Access::Value }
    }
}

impl Emitter<'_> {
    /// A value of the type `ty` that may be stored.
    pub fn owned(&self, ty: Type, value: RustExpr) -> TokenStream {
        if value.access == Access::Value || !self.program.catalog.is_owning(ty) {
            return value.read().tokens;
        }
        let (ig, value) = (&self.ig, value.borrowed());
        let blamed = self.program.catalog.traits(ty).host.map(|_| self.stored(ty)).into_iter();
        quote!(#ig::copy #(::<#blamed>)* (#value))
    }

    /// The same as a method takes it: see [`borrowed`](Self::borrowed).
    pub fn lent(&self, ty: Type, value: RustExpr) -> TokenStream {
        let catalog = &self.program.catalog;
        match catalog.inside(ty).and_then(|inner| catalog.form(inner)) {
            _ if !catalog.is_owning(ty) => value.read().tokens,
            Some(TypeForm::String | TypeForm::Vec(_)) => value.method("as_deref").tokens,
            Some(_) => value.method("as_ref").tokens,
            None => value.borrowed(),
        }
    }

    /// The engine has the operators that can trap.
    pub fn unary(&self, operator: UnaryOperator, ty: Type, operand: RustExpr) -> RustExpr {
        let (ig, operand) = (&self.ig, operand.read());
        let (value, from, to) =
            (&operand.tokens, self.stored(ty), self.stored(operator.result_type(ty)));
        RustExpr::atom(match (operator, ty) {
            (UnaryOperator::Increment, _) => quote!(#value.wrapping_add(1)),
            (UnaryOperator::ToFloat, Type::Int) => quote!(#ig::to_f64(#value)),
            (UnaryOperator::ToInt(_), Type::Float) if operator.result_type(ty) == Type::Int => {
                quote!(#ig::to_i64(#value)?)
            }
            (UnaryOperator::ToInt(_), Type::Float) => {
                quote!(#ig::numbers::from_f64::<#to>(#value)?)
            }
            (UnaryOperator::ToInt(_), Type::Float32) => {
                quote!(#ig::numbers::from_f32::<#to>(#value)?)
            }
            (UnaryOperator::ToInt(_), _) if operator.can_trap(ty) => {
                quote!(#ig::numbers::convert::<#from, #to>(#value)?)
            }
            (UnaryOperator::ToInt(_) | UnaryOperator::ToFloat | UnaryOperator::ToFloat32, _) => {
                let value = operand.at_least(Precedence::Unary);
                return RustExpr::loose(quote!(#value as #to));
            }
            (UnaryOperator::Nanoseconds, _) => quote!(#ig::nanos(#value)),
            (UnaryOperator::ToDuration, Type::Int) => quote!(#ig::duration(#value)?),
            (UnaryOperator::ToDuration, _) => quote!(#ig::rounded_duration(#value)?),
            (UnaryOperator::Abs, _) if ty.is_float() => quote!(#from::abs(#value)),
            (UnaryOperator::Abs, _) => quote!(#ig::numbers::abs::<#from>(#value)?),
            (UnaryOperator::Negate, Type::Int) => quote!(#ig::neg(#value)?),
            (UnaryOperator::Negate, Type::OtherInt(_)) => {
                quote!(#ig::numbers::neg::<#from>(#value)?)
            }
            (UnaryOperator::Negate | UnaryOperator::Not | UnaryOperator::Complement, _) => {
                let symbol = if operator == UnaryOperator::Negate { quote!(-) } else { quote!(!) };
                // rustc warns of `--x`.
                let operand = operand.at_least(Precedence::Atom);
                return RustExpr {
                    precedence: Precedence::Unary,
                    ..RustExpr::atom(quote!(#symbol #operand))
                };
            }
        })
    }

    pub fn binary(
        &self,
        operator: Operator,
        ty: Type,
        left: RustExpr,
        right: RustExpr,
    ) -> RustExpr {
        let ig = &self.ig;
        let checked = [
            (Operator::Add, "add"),
            (Operator::Subtract, "sub"),
            (Operator::Multiply, "mul"),
            (Operator::Divide, "div"),
            (Operator::Remainder, "rem"),
            (Operator::ShiftLeft, "shl"),
            (Operator::ShiftRight, "shr"),
        ];
        let name = checked.into_iter().find(|it| it.0 == operator && !ty.is_float());
        let Some(function) = name.map(|it| ident(it.1)) else {
            return RustExpr::infix(operator, left, right);
        };
        let (left, right, stored) = (left.read().tokens, right.read().tokens, self.stored(ty));
        RustExpr::atom(match (ty, operator) {
            (Type::Duration, Operator::Add) => quote!(#ig::add_durations(#left, #right)?),
            (Type::Duration, _) => quote!(#ig::subtract_durations(#left, #right)),
            (Type::Int, _) if !operator.is_shift() => quote!(#ig::#function(#left, #right)?),
            _ => quote!(#ig::numbers::#function::<#stored>(#left, #right)?),
        })
    }

    pub fn operate(
        &self,
        operator: DataOperator,
        ty: Type,
        mut operands: Vec<RustExpr>,
    ) -> RustExpr {
        let (ig, catalog) = (&self.ig, &self.program.catalog);
        if operator == DataOperator::Build {
            return self.build(ty, operands);
        }
        let (first, mut rest) = (operands.remove(0), operands);
        let others = Vec::from_iter(rest.iter().map(|it| it.clone().read().tokens));
        match operator {
            DataOperator::Field(position) => {
                first.field(&catalog.fields(ty)[position as usize].name)
            }
            DataOperator::Item(index) => {
                let (list, index) = (first.borrowed(), code(index.as_str()));
                RustExpr::reference(quote!(#ig::item::<_, #index>(#list, #(#others)*)?))
            }
            DataOperator::Inside if first.access == Access::Value => {
                let option = first.tokens;
                RustExpr::atom(quote!(#ig::unwrapped(#option)?))
            }
            DataOperator::Inside => {
                let option = first.borrowed();
                RustExpr::reference(quote!(#ig::inside(#option)?))
            }
            DataOperator::IsSome => first.method("is_some"),
            DataOperator::Length => {
                let list = if catalog.is_text(ty) {
                    first.method("as_bytes").tokens
                } else {
                    first.borrowed()
                };
                RustExpr::atom(quote!(#ig::length(#list)))
            }
            DataOperator::Equal | DataOperator::EqualsStr => {
                RustExpr::infix(Operator::Equal, first, rest.remove(0))
            }
            DataOperator::Logic(operator) => RustExpr::infix(operator, first, rest.remove(0)),
            DataOperator::Number => {
                let value = first.read().at_least(Precedence::Unary);
                RustExpr::loose(quote!(#value as i64))
            }
            DataOperator::Min | DataOperator::Max | DataOperator::Clamp => {
                let (name, first, ty) = (
                    ident(&format!("{operator:?}").to_lowercase()),
                    first.read().tokens,
                    self.stored(ty),
                );
                let traps = operator.can_trap().then(|| quote!(?));
                RustExpr::atom(quote!(#ig::numbers::#name::<#ty>(#first #(, #others)*) #traps))
            }
            DataOperator::Build | DataOperator::Repeat => {
                let length = number(if let Some(&TypeForm::Array(_, length)) = catalog.form(ty) {
                    length as usize
                } else {
                    0
                });
                RustExpr::atom(if catalog.is_owning(ty) {
                    let value = first.borrowed();
                    quote!(#ig::repeat::<_, #length>(#value))
                } else {
                    let value = first.read().tokens;
                    quote!([#value; #length])
                })
            }
        }
    }

    fn build(&self, ty: Type, parts: Vec<RustExpr>) -> RustExpr {
        let catalog = &self.program.catalog;
        let (fields, type_of) = (catalog.fields(ty), |position| {
            DataOperator::Build.operand_type(position, ty, catalog)
        });
        let parts = parts
            .into_iter()
            .enumerate()
            .map(|(position, part)| self.owned(type_of(position), part));
        let from = || code(&self.conversion_to(ty));
        RustExpr::atom(match catalog.form(ty) {
            Some(TypeForm::Option(_)) => quote!(::core::option::Option::Some(#(#parts)*)),
            Some(TypeForm::Array(..)) => quote!([#(#parts),*]),
            Some(TypeForm::Vec(_)) => from().into_iter().chain(quote!(([#(#parts),*]))).collect(),
            Some(TypeForm::String) => from().into_iter().chain(quote!((#(#parts)*))).collect(),
            Some(TypeForm::Struct(_) | TypeForm::Enum(_) | TypeForm::Host(_)) | None => {
                let (name, fields) =
                    (self.stored(ty), fields.iter().map(|field| ident(&field.name)));
                return RustExpr::loose(quote!(#name { #(#fields: #parts),* }));
            }
        })
    }
}
