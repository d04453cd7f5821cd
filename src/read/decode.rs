//! From the bytes of a file to text.
//!
//! A byte-order mark decides. Without one, zero bytes betray UTF-16 and UTF-32, and what is not
//! UTF-8 is taken for Windows-1252, with a note, since no legacy file names its code page.

use crate::base::error::{Error, Result};
use crate::base::limits;

pub struct Decoded {
    pub text: String,
    /// Says how the bytes were read, if that was a guess.
    pub note: Option<String>,
}

/// What Windows-1252 puts at 0x80..0xA0. The other bytes are their own code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub fn decode(bytes: &[u8]) -> Result<Decoded> {
    limits::check_bytes(bytes.len())?;
    let mut note = None;
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(Error::invalid("this is a workbook or an archive, not text")
                .with_fix("save the sheet as CSV, or copy its cells and paste them"));
        }
        [0xFF, 0xFE, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=255, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => match (
            without_padding(bytes),
            zeros_at(bytes, 0),
            zeros_at(bytes, 1),
        ) {
            (body, even, odd) if body.contains(&0) || (body.len(), odd) == (1, 1) => {
                match odd > even {
                    true => utf16(bytes, u16::from_le_bytes),
                    false => utf16(bytes, u16::from_be_bytes),
                }
            }
            (body, ..) => Some(String::from_utf8(body.to_vec()).unwrap_or_else(|_| {
                note = Some(
                    "the file is not UTF-8 and was read as Windows-1252; if a name or a sign \
                     looks wrong, save it as UTF-8"
                        .to_owned(),
                );
                windows_1252(body)
            })),
        },
    };
    let is_binary = |c: char| c.is_ascii_control() && !c.is_whitespace();
    match text.map(without_marks) {
        Some(text) if !text.contains(is_binary) => Ok(Decoded { text, note }),
        _ => Err(Error::invalid("the file is not text, or is damaged")
            .with_fix("save it as plain text in UTF-8")),
    }
}

/// Without the byte-order mark, and the colour codes of a terminal's log.
fn without_marks(text: String) -> String {
    let mut pieces = text.trim_start_matches('\u{feff}').split("\x1b[");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |plain, piece| {
        let rest = piece.trim_start_matches(|it: char| it.is_ascii_digit() || it == ';');
        plain + rest.strip_prefix(['m', 'K']).unwrap_or("\x1b")
    })
}

/// Without the zeros or the DOS end-of-file mark that some programs append.
fn without_padding(bytes: &[u8]) -> &[u8] {
    let last = bytes.iter().rposition(|byte| !matches!(byte, 0 | 0x1A));
    &bytes[..last.map_or(0, |index| index + 1)]
}

fn zeros_at(bytes: &[u8], parity: usize) -> usize {
    let every_other = bytes.iter().skip(parity).step_by(2);
    every_other.filter(|&&byte| byte == 0).count()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, []) = bytes.as_chunks() else {
        return None;
    };
    let characters = char::decode_utf16(units.iter().copied().map(unit));
    characters.map(|character| character.ok()).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (units, []) = bytes.as_chunks() else {
        return None;
    };
    units.iter().map(|&it| char::from_u32(unit(it))).collect()
}

/// Keeps the stretches that are UTF-8, as in a file to which another editor added a comment.
fn windows_1252(bytes: &[u8]) -> String {
    let legacy = |&byte: &u8| {
        let special = WINDOWS_1252
            .chars()
            .nth(usize::from(byte.wrapping_sub(0x80)));
        special.unwrap_or(char::from(byte))
    };
    let chunks = bytes.utf8_chunks();
    chunks
        .flat_map(|chunk| {
            chunk
                .valid()
                .chars()
                .chain(chunk.invalid().iter().map(legacy))
        })
        .collect()
}
