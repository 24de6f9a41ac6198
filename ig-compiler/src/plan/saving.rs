//! The interpreter's variables in a snapshot. `emit::data::saving` has to take the same steps.

use super::heap::{length, part};
use super::interpreter::Interpreter;
use super::values::Values;
use crate::ir::{IntType, Place, Scalar, Type, TypeForm};
use ig_runtime::Text;
use ig_runtime::dynamic::{HostJson, Value};
use ig_runtime::engine::Fnv;
use ig_runtime::engine::convert::{of_integer, of_option};
use ig_runtime::engine::snapshot::{PartReader, PartWriter, Path, Restore, Save, digest_saved};

impl Save for Interpreter {
    fn save<W: PartWriter>(&self, output: &mut W) -> Result<(), W::Error> {
        let values = &self.prepared.values;
        self.graph().variables.iter().try_for_each(|&id| {
            match (self.value_of(id), values.type_of(id)) {
                (value, ty) if values.catalog().traits(ty).lacks_zero => {
                    output.option(&value, |output, value| save(values, value, ty, output))
                }
                (value, ty) => save(values, &value.unwrap_or(Value::None), ty, output),
            }
        })
    }
}

fn save<W: PartWriter>(
    values: &Values,
    value: &Value<'static>,
    ty: Type,
    output: &mut W,
) -> Result<(), W::Error> {
    let Some(form) = values.catalog().form(ty) else {
        return match (value, ty) {
            (_, Type::OtherInt(IntType::U64)) => output.unsigned(values.word(value, ty)),
            (&Value::Float32(value), _) => output.value(Value::Float(value.into())),
            _ => output.value(value.clone()),
        };
    };
    match form {
        TypeForm::Enum(_) => {
            return output.value(Value::Str(
                values.variant_name(ty.id().unwrap_or_default(), values.word(value, ty) as u32),
            ));
        }
        TypeForm::String => return output.value(value.clone()),
        TypeForm::Host(_) => return output.host(&HostJson(value.clone())),
        TypeForm::Option(_) => output.value(Value::Bool(part(value, 0).is_some()))?,
        TypeForm::Vec(_) => output.value(Value::Int(length(value) as i64))?,
        TypeForm::Struct(_) | TypeForm::Array(..) => {}
    }
    let types = form.parts().chain(form.inner().into_iter().cycle());
    (0..)
        .map_while(|position| part(value, position))
        .zip(types)
        .try_for_each(|(value, ty)| save(values, value, ty, output))
}

impl Restore<Text<'static>> for Interpreter {
    fn restore<R: PartReader<Text<'static>>>(&mut self, input: &mut R) -> Result<(), R::Error> {
        let (prepared, memory) = (&self.prepared, &mut self.memory);
        let (values, variables) = (&prepared.values, &prepared.graph().variables);
        // Generated code has no names for variables that are all plain, and the errors are to be the same.
        let is_plain = variables.iter().all(|&id| values.type_of(id).pool().is_some());
        for &id in variables {
            let (at, ty) = (
                Path::Variable(if is_plain { "" } else { &prepared.program.variables[id].name }),
                values.type_of(id),
            );
            let read = |input: &mut R, at: Path<'_>| restore(values, ty, input, at);
            let value = if values.catalog().traits(ty).lacks_zero {
                input.option(at, read)?
            } else {
                Some(read(input, at)?)
            };
            memory.set(Place::Variable(id), ty, value);
        }
        Ok(())
    }

    fn digest(&mut self, hash: &mut Fnv) {
        digest_saved(self, hash);
    }
}

fn restore<R: PartReader<Text<'static>>>(
    values: &Values,
    ty: Type,
    input: &mut R,
    at: Path<'_>,
) -> Result<Value<'static>, R::Error> {
    let Some((id, form)) = ty.id().zip(values.catalog().form(ty)) else {
        return restore_primitive(values, ty, input, at);
    };
    let mut list = |item, length| {
        input.list(at, length, |input, at| restore(values, item, input, at)).map(Value::List)
    };
    match *form {
        TypeForm::Array(item, length) => list(item, Some(length as usize)),
        TypeForm::Vec(item) => list(item, None),
        TypeForm::Option(inner) => {
            input.option(at, |input, at| restore(values, inner, input, at)).map(of_option)
        }
        TypeForm::String => input.text(at, "a string", |text| Some(Value::from(text).into_owned())),
        TypeForm::Host(_) => input.plain(at).map(|HostJson(value)| value),
        TypeForm::Enum(ref variants) => {
            let named = Vec::from_iter(variants.iter().map(|it| it.full_name.as_str()).zip(0..));
            input.variant(at, &named).map(|position| values.export(Scalar::Enum(id, position)))
        }
        TypeForm::Struct(ref fields) => {
            let parts = fields
                .iter()
                .map(|field| restore(values, field.ty, input, Path::Field(&at, &field.name)));
            Ok(values.build(id, parts.collect::<Result<Vec<_>, _>>()?.into_iter()))
        }
    }
}

fn restore_primitive<R: PartReader<Text<'static>>>(
    values: &Values,
    ty: Type,
    input: &mut R,
    at: Path<'_>,
) -> Result<Value<'static>, R::Error> {
    match ty {
        Type::Bool => input.plain(at).map(Value::Bool),
        Type::Float => input.float(at).map(Value::Float),
        Type::Float32 => input.float32(at).map(Value::Float32),
        Type::Duration => input.duration(at).map(Value::Duration),
        // The name of a call is a word too, and is no string of the program's.
        Type::Str => input
            .word(at)
            .map(|text| values.catalog().find(&text).map_or("".into(), |_| Value::Str(text))),
        Type::OtherInt(IntType::U64) => input.plain::<u64>(at).map(of_integer),
        Type::OtherInt(int) => {
            input.integer_in(at, int.as_str(), int.least()..=int.greatest()).map(Value::Int)
        }
        Type::Int | Type::Enum(_) | Type::Compound(_) => input.plain(at).map(Value::Int),
    }
}
