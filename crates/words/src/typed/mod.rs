//! Reads answers as people write them. The visitor's fields, the editor, the command and customer
//! lists all go through here, so that a spelling which one of them takes is taken by all.

mod dates;
mod numbers;
mod units;

pub use dates::{date, day_and_month, month_named};
pub use numbers::{MAX_DIGITS, Mark, Reading, Unreadable, number, number_with_unit};
pub use units::{is_unit, means_unit};

/// Reads yes or no, in either language and as spreadsheets write them.
pub fn flag(text: &str) -> Option<bool> {
    let among = |words: [&str; 4]| words.iter().any(|word| word.eq_ignore_ascii_case(text.trim()));
    if among(["true", "ja", "yes", "sand"]) || text == "1" {
        Some(true)
    } else if among(["false", "nej", "no", "falsk"]) || text == "0" {
        Some(false)
    } else {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_flag_is_read_in_either_language() {
        assert_eq!([flag("JA"), flag("nej"), flag("måske")], [Some(true), Some(false), None]);
    }
}
