//! Source text: from bytes to files, and from byte ranges to lines and columns.

mod decode;
mod files;
mod request;
mod span;

pub use decode::decode_text;
pub(crate) use decode::{Undecodable, decode};
pub use files::{File, STANDARD_INPUT, Sources};
pub(crate) use request::{FILE_BYTES, Reader};
pub use request::{Input, Opened, Request, Route};
pub use span::{FileId, Span};
