//! Reads the unit that stands beside a number.

/// The words of each group are ways to write the same unit.
const SPELLINGS: [&str; 11] = [
    "kr kroner dkk",
    "eur € euro",
    "sek kr",
    "% procent pct percent",
    "c grad grader degree degrees",
    "m2 kvm sqm",
    "m3 kbm",
    "år året årligt year yearly",
    "md mdr måned måneden month",
    "time t hour",
    "enheder enhed enh delinger streger units",
];

/// Tells whether a text spells `unit`. Case, full stops and degree signs are ignored, and `m2`
/// counts as `m²`.
pub fn is_unit(written: &str, unit: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|c| !matches!(c, '.' | '°' | 'º' | ' ')).map(|c| match c {
            '²' => '2',
            '³' => '3',
            _ => c.to_ascii_lowercase(),
        })
    }
    letters(written).eq(letters(unit))
}

/// Tells whether a text spells `unit` or another word for it, as `kvm` does for `m²`.
pub fn means_unit(written: &str, unit: &str) -> bool {
    let is_among = |group: &str, text| group.split(' ').any(|word| is_unit(text, word));
    is_unit(written, unit)
        || SPELLINGS.iter().any(|group| is_among(group, unit) && is_among(group, written))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_unit_has_several_spellings_but_only_one_size() {
        assert!(is_unit("M2", "m²") && is_unit("C", "°C") && !is_unit("kWh", "MWh"));
        for (written, unit) in [("kvm", "m²"), ("DKK", "kr."), ("grader", "°C"), ("pct.", "%")] {
            assert!(means_unit(written, unit), "{written}");
        }
        for (written, unit) in [("øre", "kr."), ("kvm", "m³"), ("EUR", "kr."), ("SEK", "DKK")] {
            assert!(!means_unit(written, unit), "{written}");
        }
    }
}
