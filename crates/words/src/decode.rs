//! Text from a file's bytes. An encoding library would add its tables to the widget's download.

use std::borrow::Cow;

/// Windows-1252's characters from 0x80 to 0x9F. The rest are as in Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

const UTF_8_MARK: &[u8] = b"\xEF\xBB\xBF";

/// Decodes UTF-8, UTF-16 or Windows-1252, and drops a byte-order mark.
///
/// A byte that has strayed into UTF-8 is read as Windows-1252, and the rest as UTF-8 still.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => decode_unmarked(rest),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=0xFF, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => decode_unmarked(bytes),
    }
}

/// UTF-8 if the bytes are that, stray ones aside, and else Windows-1252.
pub fn decode_unmarked(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.into();
    }
    let character = |&byte: &u8| match byte {
        0x80..=0x9F => WINDOWS_1252.chars().nth(usize::from(byte - 0x80)).unwrap_or('?'),
        _ => char::from(byte),
    };
    if !has_utf_8(bytes) {
        return bytes.iter().map(character).collect();
    }
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(character));
    }
    text.into()
}

/// Whether there is a Western letter or sign in UTF-8. Other valid sequences come about by chance
/// in Windows-1252, as in `Ø”`.
fn has_utf_8(bytes: &[u8]) -> bool {
    let is_western = |c| matches!(c, '\u{a0}'..='\u{ff}' | '\u{2000}'..='\u{22ff}');
    bytes.utf8_chunks().any(|chunk| chunk.valid().contains(is_western))
}

/// The lines, counted from 1, on which a UTF-8 file has a byte that is not UTF-8.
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
