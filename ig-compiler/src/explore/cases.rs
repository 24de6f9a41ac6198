//! Splits the values of a type into cases: `bool`s, enums and options are told apart, at any depth,
//! and everything else stays unknown. Between them, the cases hold every value.

use super::contents::PartialValue;
use crate::ir::{Contents, Program, Scalar, Type, TypeForm};

/// The most cases for one type. Past that, the later fields of a struct stay unknown.
pub const MOST_CASES: usize = 256;

pub fn cases(program: &Program, ty: Type) -> Vec<PartialValue> {
    let holding = |parts: Vec<PartialValue>| program.holding(ty, Contents::Parts(parts.into()));
    let parts: Vec<_> = match program.catalog.form(ty) {
        None if ty == Type::Bool => {
            return vec![Some(Scalar::Bool(true)), Some(Scalar::Bool(false))];
        }
        Some(TypeForm::Enum(variants)) if variants.len() <= MOST_CASES => {
            return (0..variants.len())
                .map(|position| Some(Scalar::from_bits(ty, position as u64)))
                .collect();
        }
        Some(&TypeForm::Option(inner)) => {
            return cases(program, inner)
                .into_iter()
                .map(|value| vec![value])
                .chain([Vec::new()])
                .map(holding)
                .collect();
        }
        Some(TypeForm::Struct(fields)) => {
            fields.iter().map(|field| cases(program, field.ty)).collect()
        }
        Some(&TypeForm::Array(item, length @ ..=8)) => vec![cases(program, item); length as usize],
        _ => return vec![None],
    };
    let parts = within(parts, MOST_CASES);
    combinations(&parts, MOST_CASES).0.into_iter().map(holding).collect()
}

/// Leaves lists unknown as needed, so that there are at most `most` combinations of them.
pub fn within(mut lists: Vec<Vec<PartialValue>>, most: usize) -> Vec<Vec<PartialValue>> {
    let mut total = 1;
    for list in &mut lists {
        if total * list.len() > most {
            *list = vec![None];
        }
        total *= list.len();
    }
    lists
}

/// Ways to take one value from each list, at most `most`, and whether these are all the ways.
pub fn combinations(lists: &[Vec<PartialValue>], most: usize) -> (Vec<Vec<PartialValue>>, bool) {
    let total = lists.iter().fold(1usize, |total, values| total.saturating_mul(values.len()));
    // Too many are walked with a large prime stride, so that every list still varies.
    let stride = if total <= most { 1 } else { 1_000_000_007 };
    let combination = |index: usize| {
        let mut rest = index as u64 * stride;
        let pick = |(position, values): (usize, &Vec<PartialValue>)| {
            if rest == 0 && total > most {
                rest = (index * (position + 1)) as u64 * stride;
            }
            let value = values[(rest % values.len() as u64) as usize];
            rest /= values.len() as u64;
            value
        };
        lists.iter().enumerate().map(pick).collect()
    };
    ((0..total.min(most)).map(combination).collect(), total <= most)
}
