//! Between the compiler's values and the runtime's [`Value`].

use crate::ids::IdVec;
use crate::ir::{
    AggregateId, Catalog, Field, Scalar, StringId, Type, TypeForm, TypeId, VariableId,
};
use crate::verify::Checked;
use ig_runtime::Text;
use ig_runtime::dynamic::Value;
use ig_runtime::engine::Refused;
use ig_runtime::engine::convert::{self, Converted};

/// A program's strings, names and constants, in a form that values can share.
pub struct Values {
    program: Checked,
    pub(super) strings: IdVec<StringId, Text<'static>>,
    /// For each type: its name, and those of its fields or the full ones of its variants.
    names: IdVec<TypeId, (Text<'static>, Vec<Text<'static>>)>,
    pub(super) constants: IdVec<AggregateId, Value<'static>>,
    /// What a variable of each type holds while it has no value, if it can hold anything then.
    zeros: IdVec<TypeId, Option<Value<'static>>>,
}

pub(super) fn shared(text: &str) -> Text<'static> {
    Text::from(text).into_owned()
}

impl Values {
    /// Those of a program.
    pub fn new(program: &Checked) -> Self {
        let catalog = &program.catalog;
        let strings = catalog.strings().iter().map(|text| shared(text)).collect();
        let (names, constants, zeros) = Default::default();
        let mut this = Self { program: program.clone(), strings, names, constants, zeros };
        for (id, definition) in catalog.types.entries() {
            let variants = catalog.variants(Type::Enum(id)).iter().map(|it| &it.full_name);
            let members =
                variants.chain(catalog.fields(Type::Compound(id)).iter().map(|it| &it.name));
            this.names.push((shared(&definition.name), members.map(|name| shared(name)).collect()));
            let zero = match definition.form {
                _ if definition.traits.lacks_zero => None,
                TypeForm::Enum(_) => Some(this.export(Scalar::Enum(id, 0))),
                TypeForm::Struct(_) => {
                    Some(this.build(id, definition.form.parts().filter_map(|ty| this.zero(ty))))
                }
                TypeForm::Array(item, length) => {
                    this.zero(item).map(|zero| Value::list(vec![zero; length as usize]))
                }
                TypeForm::String => Some("".into()),
                TypeForm::Option(_) | TypeForm::Vec(_) | TypeForm::Host(_) => {
                    Some(this.build(id, [].into_iter()))
                }
            };
            this.zeros.push(zero);
        }
        for (ty, parts) in &catalog.aggregates {
            this.constants.push(this.build(*ty, parts.iter().map(|&part| this.export(part))));
        }
        this
    }

    #[inline]
    pub(super) fn catalog(&self) -> &Catalog {
        &self.program.catalog
    }

    pub(super) fn type_of(&self, variable: VariableId) -> Type {
        self.program.variables[variable].ty
    }

    /// `None` for a type with a host's value in it, which cannot be made up.
    pub fn zero(&self, ty: Type) -> Option<Value<'static>> {
        ty.id().map_or_else(
            || Some(self.export(Scalar::from_bits(ty, 0))),
            |id| self.zeros[id].clone(),
        )
    }

    /// A value of a compound type from its parts.
    pub(super) fn build(
        &self,
        ty: TypeId,
        mut parts: impl Iterator<Item = Value<'static>>,
    ) -> Value<'static> {
        let (name, fields) = &self.names[ty];
        match self.catalog().types[ty].form {
            TypeForm::Struct(_) => {
                Value::structure(name.clone(), fields.iter().cloned().zip(parts))
            }
            TypeForm::Option(_) => convert::of_option(parts.next()),
            TypeForm::Array(..) | TypeForm::Vec(_) => Value::list(parts),
            TypeForm::String | TypeForm::Enum(_) | TypeForm::Host(_) => {
                parts.next().unwrap_or(Value::None)
            }
        }
    }

    pub(super) fn variant_name(&self, ty: TypeId, position: u32) -> Text<'static> {
        self.names[ty].1[position as usize].clone()
    }

    /// A constant as the runtime has it.
    pub fn export(&self, value: Scalar) -> Value<'static> {
        match value {
            Scalar::Str(id) => Value::Str(self.strings[id].clone()),
            Scalar::OtherInt(..) => match value.as_integer().map(i64::try_from) {
                Some(Ok(number)) => Value::Int(number),
                _ => Value::UInt(value.bits()),
            },
            Scalar::Float32(value) => Value::Float32(value),
            Scalar::Enum(ty, position) => Value::Variant(self.variant_name(ty, position)),
            Scalar::Compound(_, id) => self.constants[id].clone(),
            Scalar::Bool(value) => Value::Bool(value),
            Scalar::Int(value) => Value::Int(value),
            Scalar::Float(value) => Value::Float(value),
            Scalar::Duration(_) => Value::Duration(value.as_duration()),
        }
    }

    /// The word for a value that is known to have the type `ty`, which is not compound.
    #[expect(clippy::wildcard_enum_match_arm, reason = "the other values have parts")]
    pub(super) fn word(&self, value: &Value<'_>, ty: Type) -> u64 {
        match value {
            Value::Bool(value) => (*value).into(),
            Value::Int(value) => value.cast_unsigned(),
            Value::UInt(value) => *value,
            Value::Float(value) => value.to_bits(),
            Value::Float32(value) => value.to_bits().into(),
            Value::Duration(value) => Scalar::of_duration(*value).bits(),
            // A `String` that is no literal equals none of them.
            Value::Str(text) => self.catalog().find(text).map_or(u32::MAX.into(), Scalar::bits),
            Value::Variant(name) => ty
                .id()
                .and_then(|id| self.names[id].1.iter().position(|it| it == name))
                .unwrap_or(0) as u64,
            _ => 0,
        }
    }

    /// A value that has failed a check, for the fault.
    #[expect(clippy::wildcard_enum_match_arm, reason = "the other values have no ranges")]
    pub(super) fn refused(value: &Value<'_>) -> Refused {
        match value {
            Value::Bool(value) => (*value).into(),
            Value::Int(value) => (*value).into(),
            Value::UInt(value) => (*value).into(),
            Value::Float(value) => (*value).into(),
            Value::Float32(value) => (*value).into(),
            Value::Duration(value) => (*value).into(),
            Value::Str(text) => text.as_str().into(),
            Value::Variant(name) => Refused::variant(name),
            _ => "".into(),
        }
    }

    /// A value from outside as one of the type `ty`, if it fits. A host type takes any value.
    ///
    /// # Errors
    ///
    /// With the path to the part that does not fit.
    pub fn conform(&self, value: &Value<'_>, ty: Type) -> Converted<Value<'static>> {
        let catalog = self.catalog();
        let Some((id, form)) = ty.id().zip(catalog.form(ty)) else {
            return self.conform_primitive(value, ty);
        };
        let list = |item, length| {
            Ok(Value::list(convert::list(value, length, |it| self.conform(it, item))?))
        };
        match *form {
            TypeForm::Enum(_) => {
                let names = &self.names[id].1;
                Ok(Value::Variant(
                    names[convert::variant(value, names.iter().map(Text::as_str))?].clone(),
                ))
            }
            TypeForm::Struct(ref fields) => {
                convert::structure(value, &self.names[id].0, &self.names[id].1)?;
                let each = |Field { name, ty, .. }: &Field| {
                    convert::field(value, name, catalog.inside(*ty).is_some(), |it| {
                        self.conform(it, *ty)
                    })
                };
                Ok(self
                    .build(id, fields.iter().map(each).collect::<Converted<Vec<_>>>()?.into_iter()))
            }
            TypeForm::Option(inner) => {
                convert::option(value, |it| self.conform(it, inner)).map(convert::of_option)
            }
            TypeForm::Array(item, length) => list(item, Some(length as usize)),
            TypeForm::Vec(item) => list(item, None),
            TypeForm::String => convert::text(value).map(convert::of_text),
            TypeForm::Host(_) => Ok(value.clone().into_owned()),
        }
    }

    fn conform_primitive(&self, value: &Value<'_>, ty: Type) -> Converted<Value<'static>> {
        if let Some(int) = ty.as_integer() {
            let number = convert::integer_in(value, int.as_str(), int.least(), int.greatest())?;
            return Ok(self.export(Scalar::from_bits(ty, number as u64)));
        }
        match ty {
            Type::Bool => convert::boolean(value).map(Value::Bool),
            Type::Float => convert::float(value).map(Value::Float),
            Type::Float32 => convert::float32(value).map(Value::Float32),
            Type::Duration => convert::duration(value).map(Value::Duration),
            Type::Str | Type::Int | Type::OtherInt(_) | Type::Enum(_) | Type::Compound(_) => {
                convert::text(value).map(convert::of_text)
            }
        }
    }
}
