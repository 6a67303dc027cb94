//! Finds out how a file is encoded, and decodes it.

use std::fmt;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::code_page;
use crate::base::error::{Error, Result};

/// How much of a file is looked at to guess its encoding.
const SAMPLE: usize = 1 << 16;

pub struct Decoded {
    /// Valid UTF-8. To make a `String` of it would check that again, and ten times as slowly.
    pub utf8: Vec<u8>,
    /// `None` for UTF-8.
    pub encoding: Option<Encoded>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Encoded {
    /// The user has named it, or it is UTF-16.
    Known(&'static Encoding),
    Guessed(&'static Encoding),
}

impl fmt::Display for Encoded {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Known(encoding) => out.write_str(encoding.name()),
            Self::Guessed(encoding) => write!(out, "{}, guessed", encoding.name()),
        }
    }
}

pub fn as_text(utf8: &[u8]) -> &str {
    simdutf8::basic::from_utf8(utf8).expect("it has been decoded")
}

pub fn encoding_named(name: &str) -> Result<&'static Encoding> {
    let spellings = [name.to_owned(), name.replace(['-', '_'], ""), name.replace('_', "-")];
    let known = spellings.iter().find_map(|name| Encoding::for_label_no_replacement(name.as_bytes()));
    known.ok_or_else(|| {
        Error::new(
            format!("there is no encoding '{name}'"),
            "try utf-8, utf-16le, windows-1252, koi8-r, gbk or shift_jis",
        )
    })
}

/// The `sought` patterns help to guess a code page.
pub fn decode(mut bytes: Vec<u8>, stated: Option<&'static Encoding>, sought: &[String]) -> Result<Decoded> {
    if stated.is_none() && (bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff")) {
        return Err(Error::new("this is UTF-32, which is not read", "save it as UTF-8"));
    }
    let is_utf16 = |encoding| encoding == UTF_16LE || encoding == UTF_16BE;
    // The name "utf-16" gives no byte order, so there the mark decides.
    let agrees = |marked| stated.is_none_or(|it| it == marked || is_utf16(it) && is_utf16(marked));
    let encoded = match (Encoding::for_bom(&bytes), stated) {
        (Some((marked, length)), _) if agrees(marked) => {
            bytes.drain(..length);
            Encoded::Known(marked)
        }
        (_, Some(stated)) => Encoded::Known(stated),
        _ if memchr::memchr(0, &bytes).is_some() => Encoded::Known(unmarked_utf16(&bytes).ok_or_else(binary)?),
        _ => match simdutf8::compat::from_utf8(&bytes) {
            Ok(_) => return Ok(Decoded { utf8: bytes, encoding: None }),
            Err(error) => Encoded::Guessed(legacy_encoding(&bytes, error.valid_up_to(), sought)?),
        },
    };
    let (Encoded::Known(encoding) | Encoded::Guessed(encoding)) = encoded;
    let text: Option<String> = if encoding == UTF_8 {
        String::from_utf8(bytes).ok()
    } else {
        encoding.decode_without_bom_handling_and_without_replacement(&bytes).map(Into::into)
    };
    let text = text.ok_or_else(|| undecodable(format!("this is not valid {}", encoding.name())))?;
    Ok(Decoded { utf8: text.into_bytes(), encoding: (encoding != UTF_8).then_some(encoded) })
}

/// UTF-16 without a mark shows by its zero bytes, which keep to one side of each pair.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let zeros = |side: usize| sample.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let encoding = match (zeros(0), zeros(1)) {
        (even, odd) if odd > 4 * even => UTF_16LE,
        (even, odd) if even > 4 * odd => UTF_16BE,
        _ => return None,
    };
    let (text, _) = encoding.decode_without_bom_handling(sample);
    let has_plain_letters = text.chars().filter(char::is_ascii).count() * 50 > text.chars().count();
    let is_clean = !text.chars().any(|letter| letter.is_ascii() && is_rare_control(letter as u8));
    // The sample may end in the middle of a letter.
    let is_utf8 =
        str::from_utf8(sample).err().is_none_or(|error| error.error_len().is_none() && sample.len() == SAMPLE);
    let is_utf8_with_a_stray_zero = is_utf8
        && (zeros(0) + zeros(1)) * 4 < sample.len()
        && sample.iter().all(|&byte| byte == 0 || !is_rare_control(byte));
    (bytes.len().is_multiple_of(2) && has_plain_letters && is_clean && !is_utf8_with_a_stray_zero).then_some(encoding)
}

fn legacy_encoding(bytes: &[u8], first_invalid: usize, sought: &[String]) -> Result<&'static Encoding> {
    let start = first_invalid.saturating_sub(SAMPLE / 2);
    let start = memchr::memrchr(b'\n', &bytes[..start]).filter(|line| start - line < SAMPLE).unwrap_or(start);
    let end = bytes.len().min(first_invalid + SAMPLE);
    let sample = &bytes[start..end];
    if sample.iter().filter(|&&byte| is_rare_control(byte)).count() * 20 > sample.len() {
        return Err(binary());
    }
    // Reading damaged UTF-8 as a code page would silently garble every accent in it.
    let (mut sound, mut broken) = (0, 0);
    for chunk in sample.utf8_chunks() {
        sound += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    if sound > 2 * broken {
        return Err(undecodable(format!("this is UTF-8, but damaged at byte {first_invalid}")));
    }
    Ok(code_page::guess(bytes, start..end, sought))
}

fn is_rare_control(byte: u8) -> bool {
    byte < 0x20 && !matches!(byte, b'\t'..=b'\r' | 0x1a | 0x1b)
}

fn binary() -> Error {
    Error::new("this is a binary file, not text", "add --bytes to search it byte by byte")
}

fn undecodable(cause: String) -> Error {
    Error::new(cause, "name its encoding with --encoding, or search it with --bytes")
}
