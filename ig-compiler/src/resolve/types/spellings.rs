//! From a type as it is written to the type, within the limits on its size.

use crate::diagnostic::{Code, Report};
use crate::ir::{Type, TypeForm};
use crate::limits::{ARRAY_LENGTH, TOTAL_PARTS, TYPE_DEPTH, TYPE_FIELDS, TYPE_PARTS};
use crate::resolve::resolver::Resolver;
use crate::source::Span;
use crate::syntax::view::{ExprView, Name, TypeSpelling, TypeView};

impl<'a> Resolver<'a> {
    pub fn ty(&mut self, view: TypeView<'a>) -> Option<Type> {
        let form = match view.form() {
            TypeSpelling::Name(name) => return self.named_type(name),
            TypeSpelling::Array(item, length) => {
                let (item, length) = (self.ty(item), self.array_length(length));
                TypeForm::Array(item?, length?)
            }
            TypeSpelling::Generic(name, arguments) => match (name.text, &arguments[..]) {
                ("Option", &[inner]) => TypeForm::Option(self.ty(inner)?),
                ("Vec", &[item]) => TypeForm::Vec(self.ty(item)?),
                _ => return self.error(not_generic(name, view)),
            },
        };
        self.compound(form, view.span)
    }

    pub fn named_type(&mut self, Name { text, span }: Name<'a>) -> Option<Type> {
        let name = text.trim_start_matches('&');
        if let Some((_, ty)) = Type::primitives().find(|it| it.0 == name) {
            return Some(ty);
        }
        if name == "String" {
            return Some(self.catalog.built_in(TypeForm::String));
        }
        if let Some(id) = self.items.types.find(name) {
            return self.items.declared[id];
        }
        if self.doubts.covers(name) {
            return None;
        }
        let known = Vec::from_iter(
            Type::primitives()
                .map(|it| it.0)
                .chain(["String"])
                .chain(self.items.types.names().take(1000)),
        );
        let help = match name.to_lowercase().as_str() {
            "option" | "vec" if name.starts_with(char::is_uppercase) => {
                let report = Report::new(Code::WrongArguments, span, format!("`{name}` needs the type of what it holds"));
                return self.error(report.help(format!("write it as in `{name}<i64>`")));
            }
            "float" | "double" => "write `f64`".into(),
            "bool" | "boolean" => "write `bool`".into(),
            "duration" | "time" | "instant" => "write `Duration`".into(),
            "int" | "integer" | "long" | "isize" | "i128" => "write `i64`".into(),
            "usize" => "write `i64`, which is what `len()` gives; any integer type can be an index".into(),
            "u128" | "uint" => "write `u64`".into(),
            "char" | "byte" => "write `u8`".into(),
            _ => self.speller.did_you_mean(name, known.into_iter().filter(|&it| it != name)).unwrap_or_else(|| {
                format!("declare it with `struct` or `enum`, or name a Rust type with `type {name} = crate::{name};`")
            }),
        };
        self.error(
            Report::new(Code::UnknownName, span, format!("there is no type `{name}`")).help(help),
        )
    }

    pub fn array_length(&mut self, length: ExprView<'a>) -> Option<u32> {
        self.integer(length).and_then(|count| self.allowed_length(count, length.span))
    }

    pub fn allowed_length(&mut self, count: i64, span: Span) -> Option<u32> {
        let report = match count {
            1.. if count <= ARRAY_LENGTH as i64 => return Some(count as u32),
            1.. => Report::new(Code::LimitExceeded, span, "an array has at most 65,536 items")
                .help("use a `Vec`, or keep the data in a host type"),
            _ => Report::new(Code::OutOfRange, span, "an array needs at least 1 item")
                .help("use a `Vec` for a list that may be empty"),
        };
        self.error(report)
    }

    /// An option or a list.
    pub fn compound(&mut self, form: TypeForm, span: Span) -> Option<Type> {
        self.fits_limits(&form, span).then(|| self.catalog.built_in(form))
    }

    pub fn fits_limits(&mut self, form: &TypeForm, span: Span) -> bool {
        let traits = self.catalog.traits_of(form);
        let message = if traits.depth > TYPE_DEPTH {
            "types are nested more than 16 deep"
        } else if traits.parts > TYPE_PARTS {
            "this type holds more than 262,144 values"
        } else if traits.distinct_parts > TYPE_FIELDS {
            "this type has more than 4,096 fields, with those of the types in it"
        } else {
            return true;
        };
        let report = Report::new(Code::LimitExceeded, span, message);
        self.report(report.help("keep the data in a host type, as in `type Map = crate::Map;`"));
        false
    }

    /// Counts the values in a variable or a constant. Returns whether the limit still holds.
    pub fn spend_parts(&mut self, parts: usize, span: Span) -> bool {
        let before = self.total_parts;
        self.total_parts = before.saturating_add(parts);
        if before <= TOTAL_PARTS && self.total_parts > TOTAL_PARTS {
            let message = "the variables and constants hold more than 8,388,608 values in all";
            self.report(
                Report::new(Code::LimitExceeded, span, message)
                    .help("use fewer or shorter arrays, or keep the data in a host type"),
            );
        }
        self.total_parts <= TOTAL_PARTS
    }

    /// A type whose values come from outside the graph, and so cannot be or hold a `str`.
    pub fn outside_type(&mut self, view: TypeView<'a>, message: &str) -> Option<Type> {
        let ty = self.ty(view)?;
        if !self.catalog.traits(ty).has_str {
            return Some(ty);
        }
        let report = Report::new(Code::TypeMismatch, view.span, message)
            .note("a `str` is always one of the program's literals")
            .help("use `String`, or an `enum` if the values are known");
        self.error(if ty == Type::Str { report } else { report.label("this holds a `str`") })
    }
}

fn not_generic(Name { text, span }: Name<'_>, view: TypeView<'_>) -> Report {
    if matches!(text, "Option" | "Vec") {
        return Report::new(Code::WrongArguments, view.span, format!("`{text}` takes one type"))
            .help(format!("write it as in `{text}<i64>`"));
    }
    Report::new(Code::UnknownName, span, format!("there is no type `{text}<…>`")).help(if text == "Result" {
        "write the type of the value alone: an action fails by itself, and a subgraph with `fail`".into()
    } else {
        format!("only `Option` and `Vec` take a type; name any other outside the graph, as in `type Held = {text}<…>;`")
    })
}
