//! The values of number literals.

/// An integer, with its sign.
#[derive(Clone, Copy, Debug)]
pub struct IntegerLiteral<'a> {
    /// `None` if it is too large.
    pub value: Option<i128>,
    /// For where a float is wanted. It is infinite if the literal is too large for that too.
    pub float: f64,
    /// The name of one of Rust's integer types, `usize` and `i128` included.
    pub suffix: Option<&'a str>,
}

/// A number with a point, an exponent or a float's suffix.
#[derive(Clone, Debug)]
pub struct FloatLiteral<'a> {
    /// With its sign, and without `_` or the suffix. It parses as an `f32` and as an `f64`.
    pub digits: String,
    /// `f32` or `f64`.
    pub suffix: Option<&'a str>,
}

impl<'a> IntegerLiteral<'a> {
    /// `text` is a number of the grammar's. `None` if that is a float.
    pub(super) fn of(text: &'a str) -> Option<Self> {
        let unsigned = text.trim_start_matches('-');
        let (radix, rest) = match unsigned.split_at_checked(2) {
            Some(("0x", rest)) => (16, rest),
            Some(("0o", rest)) => (8, rest),
            Some(("0b", rest)) => (2, rest),
            _ if unsigned.contains(['.', 'e', 'E', 'f']) && !unsigned.ends_with("size") => {
                return None;
            }
            _ => (10, unsigned),
        };
        let (digits, suffix) = without_suffix(rest, &['i', 'u']);
        let digits = format!("{}{digits}", &text[..text.len() - unsigned.len()]);
        let value = i128::from_str_radix(&digits, radix).ok();
        let float = match value {
            Some(value) => value as f64,
            None => digits.parse().ok().filter(|_| radix == 10).unwrap_or(f64::INFINITY),
        };
        Some(Self { value, float, suffix })
    }
}

impl<'a> FloatLiteral<'a> {
    pub(super) fn of(text: &'a str) -> Self {
        let (digits, suffix) = without_suffix(text, &['f']);
        Self { digits, suffix }
    }

    /// It is infinite if the literal is too large.
    pub fn value(&self) -> f64 {
        self.digits.parse().expect("the grammar's numbers are Rust's too")
    }
}

/// The digits, and the suffix if there is one that starts with one of `initials`.
fn without_suffix<'a>(text: &'a str, initials: &[char]) -> (String, Option<&'a str>) {
    let (digits, suffix) = text.split_at(text.find(initials).unwrap_or(text.len()));
    (digits.replace('_', ""), Some(suffix).filter(|suffix| !suffix.is_empty()))
}
