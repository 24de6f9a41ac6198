//! Bytes as people save them, to text.

use crate::diagnostic::{Code, Report};
use crate::limits;
use crate::source::Span;

const SAVE_AS_UTF8: &str = "save the file as UTF-8";

/// The text of a source, and what is wrong with it. After a problem the text is only fit to show.
pub fn decode(bytes: Vec<u8>, file: u32) -> (String, Option<Report>) {
    if bytes.len() > limits::FILE_BYTES {
        let report = Report::new(
            Code::LimitExceeded,
            Span::new(file, 0..0),
            "the file is larger than 16 MiB",
        );
        return (String::new(), Some(report.help("split it into several files")));
    }
    decode_any(bytes, file)
}

/// The text of any other file, such as a recording that a shell saved as UTF-16.
pub fn decode_text(bytes: Vec<u8>) -> Result<String, String> {
    let (text, problem) = decode_any(bytes, 0);
    problem.map_or(Ok(text), |report| Err(report.message))
}

fn decode_any(bytes: Vec<u8>, file: u32) -> (String, Option<Report>) {
    let at_start = |message| {
        (
            String::new(),
            Some(Report::new(Code::Encoding, Span::new(file, 0..0), message).help(SAVE_AS_UTF8)),
        )
    };
    let (text, problem) = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return at_start("the file is in UTF-32");
        }
        [0xff, 0xfe, ref rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, ref rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0, 1..=255, ..] | [1..=255, 0, ..] => {
            return at_start("the file looks like UTF-16, but has no byte-order mark");
        }
        _ => utf8(bytes),
    };
    let report = problem.map(|(at, message)| {
        let start = normalize(text[..at].to_owned()).len();
        let span = Span::new(file, start..start + char::REPLACEMENT_CHARACTER.len_utf8());
        Report::new(Code::Encoding, span, message).label("cannot be decoded").help(SAVE_AS_UTF8)
    });
    (normalize(text), report)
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
