//! Bytes as people save them, to text.

use std::ops::Range;

/// Why bytes are not text.
pub struct Undecodable {
    pub message: String,
    /// The first replacement character in the text. It is empty if nothing could be decoded.
    pub range: Range<usize>,
}

/// The text of a file that is not a source, such as a recording that a shell saved as UTF-16.
pub fn decode_text(bytes: Vec<u8>) -> Result<String, String> {
    let (text, problem) = decode(bytes);
    problem.map_or(Ok(text), |problem| Err(problem.message))
}

/// The text, with `\n` for every line end. After a problem it is only good for showing the place.
pub fn decode(bytes: Vec<u8>) -> (String, Option<Undecodable>) {
    let refuse =
        |message: &str| (String::new(), Some(Undecodable { message: message.into(), range: 0..0 }));
    let (text, problem) = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return refuse("the file is in UTF-32"),
        [0xff, 0xfe, ref rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, ref rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0, 1..=255, ..] | [1..=255, 0, ..] => {
            return refuse("the file looks like UTF-16, but has no byte-order mark");
        }
        _ => utf8(bytes),
    };
    let problem = problem.map(|(at, message)| {
        let start = normalize(text[..at].to_owned()).len();
        Undecodable { message, range: start..start + char::REPLACEMENT_CHARACTER.len_utf8() }
    });
    (normalize(text), problem)
}

/// Text with replacement characters, and the first one's place and cause.
type Decoded = (String, Option<(usize, String)>);

fn utf8(bytes: Vec<u8>) -> Decoded {
    String::from_utf8(bytes).map_or_else(
        |error| {
            let at = error.utf8_error().valid_up_to();
            let message = format!(
                "the file is not UTF-8: byte 0x{:02X} suggests a legacy code page, such as Windows-1252",
                error.as_bytes()[at]
            );
            (String::from_utf8_lossy(error.as_bytes()).into_owned(), Some((at, message)))
        },
        |text| (text, None),
    )
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Decoded {
    let (pairs, odd) = bytes.as_chunks();
    let units = char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok);
    let (mut text, mut problem) = (String::new(), None);
    for character in units.chain(odd.iter().map(|_| None)) {
        if character.is_none() {
            problem.get_or_insert((text.len(), "the file's UTF-16 has half a character".into()));
        }
        text.push(character.unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    (text, problem)
}

fn normalize(mut text: String) -> String {
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}
