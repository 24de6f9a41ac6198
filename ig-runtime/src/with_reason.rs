//! Keeping the reason for a refused snapshot, in formats whose errors hold no message.

use core::fmt::{self, Write};
use serde::de::{Deserializer, Error, Visitor};

/// Wraps a format's deserializer, so that a machine that refuses its snapshot can say why.
///
/// postcard's errors have no room for a message: every refusal is `SerdeDeCustom`. Restore with
/// `Patrol::deserialize(WithReason(&mut postcard::Deserializer::from_bytes(bytes)))`, or give the
/// same to an interpreter's `restore`. It does not allocate. It has to be the machine itself that is
/// read through it, and not a type that holds one.
#[derive(Debug)]
pub struct WithReason<D>(pub D);

/// The error of [`WithReason`], where `E` is the format's own. It displays the reason.
pub struct Refusal<E>(RefusalSource<E>);

enum RefusalSource<E> {
    Format(E),
    Reason(Message),
}

/// Text in a buffer that holds the longest reason. What does not fit is cut off.
struct Message {
    bytes: [u8; 112],
    length: u8,
}

impl Write for Message {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|letter| {
            let start = usize::from(self.length);
            let room = self.bytes.get_mut(start..start + letter.len_utf8()).ok_or(fmt::Error)?;
            self.length += letter.encode_utf8(room).len() as u8;
            Ok(())
        })
    }
}

impl<E: fmt::Display> fmt::Display for Refusal<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            RefusalSource::Format(error) => write!(f, "the snapshot cannot be read: {error}"),
            RefusalSource::Reason(Message { bytes, length }) => {
                let text = bytes.get(..usize::from(*length)).unwrap_or_default();
                f.write_str(core::str::from_utf8(text).unwrap_or_default())
            }
        }
    }
}

// `unwrap` and `main` print this form, and should show the reason too.
impl<E: fmt::Display> fmt::Debug for Refusal<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<E: fmt::Display> core::error::Error for Refusal<E> {}

impl<E: fmt::Display> Error for Refusal<E> {
    fn custom<T: fmt::Display>(reason: T) -> Self {
        let mut message = Message { bytes: [0; 112], length: 0 };
        let _ = write!(message, "{reason}");
        Self(RefusalSource::Reason(message))
    }
}

macro_rules! forward {
    ($($method:ident($($name:ident: $ty:ty),*))*) => {$(
        fn $method<V: Visitor<'de>>(self, $($name: $ty,)* visitor: V) -> Result<V::Value, Self::Error> {
            self.0.$method($($name,)* visitor).map_err(|error| Refusal(RefusalSource::Format(error)))
        }
    )*};
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for WithReason<D> {
    type Error = Refusal<D::Error>;

    forward! {
        deserialize_any() deserialize_bool() deserialize_char() deserialize_f32() deserialize_f64()
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_i128()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64() deserialize_u128()
        deserialize_str() deserialize_string() deserialize_bytes() deserialize_byte_buf()
        deserialize_option() deserialize_unit() deserialize_seq() deserialize_map()
        deserialize_identifier() deserialize_ignored_any()
        deserialize_tuple(length: usize)
        deserialize_unit_struct(name: &'static str)
        deserialize_newtype_struct(name: &'static str)
        deserialize_tuple_struct(name: &'static str, length: usize)
        deserialize_struct(name: &'static str, fields: &'static [&'static str])
        deserialize_enum(name: &'static str, variants: &'static [&'static str])
    }

    fn is_human_readable(&self) -> bool {
        self.0.is_human_readable()
    }
}
