//! Turns a file's bytes into text.
//!
//! No encoding library is used, since it would add its tables to the widget's download.

use std::borrow::Cow;

/// These are Windows-1252's characters from 0x80 to 0x9F. All its others are as in Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

const UTF_8_MARK: &[u8] = b"\xEF\xBB\xBF";

/// Returns the text of a file that was saved as UTF-8, UTF-16 or Windows-1252.
///
/// It never fails, and it drops a byte-order mark. If a UTF-8 file has a byte that is not UTF-8,
/// that byte alone is read as Windows-1252.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => decode_unmarked(rest),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        // UTF-16 without a mark gives itself away by the zero byte of its first letter.
        [1..=0xFF, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => decode_unmarked(bytes),
    }
}

/// Reads bytes that have no byte-order mark: as UTF-8 if they are that but for a few stray ones,
/// and otherwise as Windows-1252.
pub fn decode_unmarked(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.into();
    }
    let from_windows_1252 = |&byte: &u8| match byte {
        0x80..=0x9F => WINDOWS_1252.chars().nth(usize::from(byte - 0x80)).unwrap_or('?'),
        _ => char::from(byte),
    };
    if !has_utf_8(bytes) {
        return bytes.iter().map(from_windows_1252).collect();
    }
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(from_windows_1252));
    }
    text.into()
}

/// Tells whether the bytes hold a Western letter or sign in UTF-8. Other valid UTF-8 proves
/// nothing, since it comes about by chance in Windows-1252, as in `Ø”`.
fn has_utf_8(bytes: &[u8]) -> bool {
    let is_western = |c| matches!(c, '\u{a0}'..='\u{ff}' | '\u{2000}'..='\u{22ff}');
    bytes.utf8_chunks().any(|chunk| chunk.valid().contains(is_western))
}

/// Returns the lines, counted from 1, on which a UTF-8 file has a byte that is not UTF-8.
pub fn stray_byte_lines(bytes: &[u8]) -> impl Iterator<Item = usize> {
    let is_utf_8 = bytes.starts_with(UTF_8_MARK) || (has_utf_8(bytes) && !bytes.contains(&0));
    let lines = bytes.split(|byte| *byte == b'\n').zip(1..);
    lines
        .filter(move |(line, _)| is_utf_8 && str::from_utf8(line).is_err())
        .map(|(_, number)| number)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let units = bytes.as_chunks().0.iter().map(|pair| unit(*pair));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        for bytes in [
            &b"K\xC3\xB8\xE2\x80\x93"[..],
            b"\xEF\xBB\xBFK\xC3\xB8\xE2\x80\x93",
            b"K\xF8\x96",
            b"\xFF\xFEK\0\xF8\0\x13\x20",
            b"\xFE\xFF\0K\0\xF8\x20\x13",
            b"K\0\xF8\0\x13\x20",
            b"\0K\0\xF8\x20\x13",
        ] {
            assert_eq!(decode(bytes), "Kø–");
            assert_eq!(stray_byte_lines(bytes).count(), 0);
        }
    }

    #[test]
    fn a_stray_byte_costs_no_other_letter() {
        for bytes in [&b"Pr\xC3\xB8ve\nm\xE5ler"[..], b"\xEF\xBB\xBFPr\xC3\xB8ve\nm\xE5ler"] {
            assert_eq!(decode(bytes), "Prøve\nmåler");
            assert_eq!(stray_byte_lines(bytes).collect::<Vec<_>>(), [2]);
        }
        assert_eq!(decode(b"\x93S\xD8\x94"), "“SØ”");
    }
}
