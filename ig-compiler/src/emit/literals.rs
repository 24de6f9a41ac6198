//! Constants as Rust.

use super::context::Emitter;
use super::tokens::{code, escaped};
use crate::ir::{Scalar, Type, TypeForm};
use proc_macro2::TokenStream;

/// Where a constant stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Setting {
    /// In an impl, where rustc can tell an `i64` or an `f64` from what is around it.
    Typed,
    /// In a list or an option there, where it may not.
    Untyped,
    /// In a `pub const`, where the engine has no alias.
    Public,
}

impl Emitter<'_> {
    pub fn literal(&self, value: Scalar) -> TokenStream {
        code(&self.literal_text(value))
    }

    /// rustc warns of comparisons with some literals, so those are spelt otherwise.
    pub fn literal_text(&self, value: Scalar) -> String {
        self.spell(value, Setting::Typed)
    }

    pub fn public_literal(&self, value: Scalar) -> TokenStream {
        code(&self.spell(value, Setting::Public))
    }

    fn spell(&self, value: Scalar, setting: Setting) -> String {
        let (catalog, ty) = (&self.program.catalog, value.ty());
        let name = catalog.name(ty);
        match (value, value.as_float()) {
            (Scalar::Int(i64::MIN), _) => "i64::MIN".into(),
            (Scalar::Int(i64::MAX), _) => "i64::MAX".into(),
            (_, Some(f64::INFINITY)) => format!("{name}::INFINITY"),
            (_, Some(f64::NEG_INFINITY)) => format!("{name}::NEG_INFINITY"),
            (_, Some(number)) if number.is_nan() => match setting {
                Setting::Public => format!("{name}::NAN"),
                _ if ty == Type::Float => format!("{}::nan()", self.ig),
                Setting::Typed | Setting::Untyped => {
                    format!("f32::from_bits({:#x})", f32::NAN.to_bits())
                }
            },
            (Scalar::Duration(nanos), _) => {
                let units = [("secs", 1_000_000_000), ("millis", 1_000_000), ("micros", 1_000)];
                let (unit, size) =
                    units.into_iter().find(|unit| nanos % unit.1 == 0).unwrap_or(("nanos", 1));
                let module = if setting == Setting::Public {
                    "::core::time".into()
                } else {
                    self.ig.to_string()
                };
                format!("{module}::Duration::from_{unit}({})", nanos / size)
            }
            (Scalar::Enum(id, position), _) => format!(
                "{}::{}",
                self.item_path(id),
                escaped(&catalog.variants(ty)[position as usize].name)
            ),
            (Scalar::Compound(..), _) => self.spell_compound(value, setting),
            (Scalar::Bool(_) | Scalar::Str(_), _) => catalog.show(value),
            _ if setting == Setting::Public => catalog.show(value),
            (Scalar::Int(_) | Scalar::Float(_), _) if setting == Setting::Typed => {
                catalog.show(value)
            }
            (Scalar::Int(_) | Scalar::Float(_) | Scalar::OtherInt(..) | Scalar::Float32(_), _) => {
                format!("{}_{name}", catalog.show(value))
            }
        }
    }

    fn spell_compound(&self, value: Scalar, setting: Setting) -> String {
        let (catalog, ty) = (&self.program.catalog, value.ty());
        let (parts, is_struct) =
            (catalog.parts(value), matches!(catalog.form(ty), Some(TypeForm::Struct(_))));
        let inner = if setting == Setting::Public {
            setting
        } else if is_struct {
            Setting::Typed
        } else {
            Setting::Untyped
        };
        let spelled = || Vec::from_iter(parts.iter().map(|&part| self.spell(part, inner)));
        let array = || match parts {
            [first, _, _, ..]
                if parts.iter().all(|part| part == first) && catalog.is_owning(first.ty()) =>
            {
                format!("{}::repeat::<_, {}>(&{})", self.ig, parts.len(), self.spell(*first, inner))
            }
            [first, _, _, ..] if parts.iter().all(|part| part == first) => {
                format!("[{}; {}]", self.spell(*first, inner), parts.len())
            }
            _ => format!("[{}]", spelled().join(", ")),
        };
        match catalog.form(ty) {
            _ if is_struct => self.struct_text(ty, spelled()),
            _ if parts.is_empty() => self.zero_text(ty),
            Some(TypeForm::Option(_)) => format!("::core::option::Option::Some({})", spelled()[0]),
            Some(TypeForm::String) => format!("{}({})", self.conversion_to(ty), spelled()[0]),
            Some(TypeForm::Vec(_)) => format!("{}({})", self.conversion_to(ty), array()),
            _ => array(),
        }
    }

    /// The function that makes a `String` of a `str`, or a `Vec` of an array.
    pub fn conversion_to(&self, ty: Type) -> String {
        format!("<{} as ::core::convert::From<_>>::from", self.stored(ty))
    }

    fn struct_text(&self, ty: Type, values: impl IntoIterator<Item = String>) -> String {
        let fields = self.program.catalog.fields(ty).iter().zip(values);
        let fields = Vec::from_iter(
            fields.map(|(field, value)| format!("{}: {value}", escaped(&field.name))),
        );
        format!("{} {{ {} }}", self.stored(ty), fields.join(", "))
    }

    /// What a variable holds while it has no value. It allocates nothing, and is a Rust constant.
    pub fn zero(&self, ty: Type) -> TokenStream {
        code(&if self.program.catalog.traits(ty).lacks_zero {
            "::core::option::Option::None".into()
        } else {
            self.zero_text(ty)
        })
    }

    fn zero_text(&self, ty: Type) -> String {
        let catalog = &self.program.catalog;
        match catalog.form(ty) {
            Some(TypeForm::Struct(fields)) => {
                self.struct_text(ty, fields.iter().map(|field| self.zero_text(field.ty)))
            }
            Some(&TypeForm::Option(inner)) => {
                format!("::core::option::Option::<{}>::None", self.stored(inner))
            }
            Some(&TypeForm::Array(item, length)) if catalog.is_owning(item) => {
                format!("[const {{ {} }}; {length}]", self.zero_text(item))
            }
            Some(&TypeForm::Array(item, length)) => format!("[{}; {length}]", self.zero_text(item)),
            Some(TypeForm::Vec(_) | TypeForm::String) => format!("<{}>::new()", self.stored(ty)),
            Some(TypeForm::Enum(_) | TypeForm::Host(_)) | None => {
                self.literal_text(Scalar::from_bits(ty, 0))
            }
        }
    }
}
