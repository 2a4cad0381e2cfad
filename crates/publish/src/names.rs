//! What a tariff is called on a website.

use form_urlencoded::byte_serialize;

/// This name serves when nothing is left of the real one. It is Danish for "tariff".
const NAMELESS: &str = "takst";

/// Returns the name of a tariff's file, from the top of the published folder.
pub fn tariff_file(id: &str) -> String {
    format!("tariffs/{id}.toml")
}

/// Returns [`tariff_file`] as a relative address, which is safe in an HTML attribute.
pub(crate) fn tariff_address(id: &str) -> String {
    let encoded: String = byte_serialize(id.as_bytes()).collect();
    // A plus stands for a space only in a query.
    tariff_file(&encoded.replace('+', "%20"))
}

/// Turns a utility's name into a file name such as `koege-fjernvarme`.
/// It has no year, so that next year's file replaces it.
pub fn file_stem(utility: &str) -> String {
    without_year(&slug(utility))
}

/// Writes a name in lower-case ASCII letters and digits, with hyphens between its words.
pub fn slug(name: &str) -> String {
    let mut stem = String::new();
    for c in name.chars() {
        match c {
            'æ' | 'Æ' | 'ä' | 'Ä' => stem.push_str("ae"),
            'ø' | 'Ø' | 'ö' | 'Ö' => stem.push_str("oe"),
            'å' | 'Å' => stem.push_str("aa"),
            _ if c.is_ascii_alphanumeric() => stem.push(c.to_ascii_lowercase()),
            _ if stem.is_empty() || stem.ends_with('-') => {}
            _ => stem.push('-'),
        }
    }
    stem.trim_end_matches('-').to_owned()
}

/// Removes any year from an id, along with the numbers that follow it, as in `2026-27` or `2027-01-01`.
pub fn without_year(id: &str) -> String {
    let is_gap = |c: char| matches!(c, '-' | '_' | ' ' | '.');
    let is_year = |digits: &str| digits.starts_with("20") && [4, 6, 8].contains(&digits.len());
    let mut kept = String::new();
    let mut rest = id;
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let (before, from_digits) = rest.split_at(start);
        let after = from_digits.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = from_digits.strip_suffix(after).unwrap_or(from_digits);
        kept.push_str(before);
        rest = after;
        if !is_year(digits) {
            kept.push_str(digits);
            continue;
        }
        rest = after.trim_start_matches(|c: char| c.is_ascii_digit() || is_gap(c));
        if rest.is_empty() {
            kept.truncate(kept.trim_end_matches(is_gap).len());
        }
    }
    kept.push_str(rest);
    if kept.is_empty() { NAMELESS.to_owned() } else { kept }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn file_names_are_plain() {
        assert_eq!(file_stem(" Køge <Fjernvarme>"), "koege-fjernvarme");
        assert_eq!(file_stem("Ålbæk Varme 2026/27"), "aalbaek-varme");
        assert_eq!(file_stem("?"), "takst");
    }

    #[test]
    fn a_year_goes_and_other_numbers_stay() {
        for (id, expected) in [
            ("rmu-2024", "rmu"),
            ("takst2027", "takst"),
            ("Vores takst 2027-01-01", "Vores takst"),
            ("2027_priser", "priser"),
            ("zone-2-2027-øst", "zone-2-øst"),
            ("priser-20270101", "priser"),
            ("2027", "takst"),
            ("4600-koege_", "4600-koege_"),
        ] {
            assert_eq!(without_year(id), expected);
        }
    }
}
