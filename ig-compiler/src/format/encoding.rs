//! How a file was saved, so that it can be saved the same way again.

const MARK: &str = "\u{feff}";

#[derive(Clone, Copy)]
pub struct FileEncoding {
    /// For UTF-16: the bytes of a unit, in the file's order.
    utf16: Option<fn(u16) -> [u8; 2]>,
    has_mark: bool,
    line_end: &'static str,
}

impl FileEncoding {
    pub fn of(bytes: &[u8]) -> Self {
        let utf16 = |read: fn([u8; 2]) -> u16, write| Self {
            utf16: Some(write),
            has_mark: true,
            line_end: commonest_line_end(bytes.as_chunks().0.iter().copied().map(read)),
        };
        match bytes {
            [0xff, 0xfe, ..] => utf16(u16::from_le_bytes, u16::to_le_bytes),
            [0xfe, 0xff, ..] => utf16(u16::from_be_bytes, u16::to_be_bytes),
            _ => Self {
                utf16: None,
                has_mark: bytes.starts_with(MARK.as_bytes()),
                line_end: commonest_line_end(bytes.iter().copied().map(u16::from)),
            },
        }
    }

    /// The bytes of `text`, whose lines end in `\n`.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let mark = if self.has_mark { MARK } else { "" };
        let text = [mark, &text.replace('\n', self.line_end)].concat();
        match self.utf16 {
            Some(write) => text.encode_utf16().flat_map(write).collect(),
            None => text.into_bytes(),
        }
    }
}

fn commonest_line_end(units: impl Iterator<Item = u16>) -> &'static str {
    const CR: u16 = b'\r' as u16;
    const LF: u16 = b'\n' as u16;
    let (mut returns, mut pairs, mut feeds, mut previous) = (0_usize, 0, 0, 0);
    for unit in units {
        match (previous, unit) {
            (CR, LF) => (returns, pairs) = (returns - 1, pairs + 1),
            (_, LF) => feeds += 1,
            (_, CR) => returns += 1,
            _ => {}
        }
        previous = unit;
    }
    match returns.max(pairs).max(feeds) {
        most if most == feeds => "\n",
        most if most == pairs => "\r\n",
        _ => "\r",
    }
}
