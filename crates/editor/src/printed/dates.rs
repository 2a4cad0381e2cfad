//! Dates, days of the year and runs of months, with month names in either language.

use varmepris::{Date, Lang};
use varmepris_words::{join, list, messages::month};

/// A day of the year is kept as a date in this year. It has no 29 February, which cannot be a
/// yearly due date.
pub(crate) const ORDINARY_YEAR: i32 = 2001;
/// These words may stand before a date, as in "pr. 1. januar".
const FILLERS: [&str; 3] = ["d", "den", "pr"];

/// A month may be shortened to as few as three letters.
fn month_named(word: &str) -> Option<u8> {
    let is_named =
        |number, lang| word.len() >= 3 && month(number, lang).to_lowercase().starts_with(word);
    (1..=12).find(|number| is_named(*number, Lang::Da) || is_named(*number, Lang::En))
}

/// Returns the numbers in a date. A month's name counts as its number, and is put after the day.
fn numbers(text: &str) -> Option<Vec<String>> {
    let text = text.to_lowercase();
    let mut numbers = Vec::new();
    let mut named_months = Vec::new();
    for word in text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()) {
        if let Some(number) = month_named(word) {
            named_months.push(number);
        } else if word.bytes().all(|byte| byte.is_ascii_digit()) {
            numbers.push(word.to_owned());
        } else if !FILLERS.contains(&word) {
            return None;
        }
    }
    match named_months[..] {
        [] => {}
        [month] if !numbers.is_empty() => numbers.insert(1, month.to_string()),
        _ => return None,
    }
    Some(numbers)
}

/// Reads a date such as `1. januar 2027`, `1.1.2027` or `2027-01-01`.
pub(crate) fn date(text: &str) -> Option<Date> {
    Date::parse(&numbers(text)?.join("."))
}

/// Reads a day such as `1. marts` or `1/3`.
pub(crate) fn day_of_year(text: &str) -> Option<Date> {
    let [day, month] = &numbers(text)?[..] else { return None };
    Date::new(ORDINARY_YEAR, month.parse().ok()?, day.parse().ok()?)
}

pub(crate) fn show_day_of_year(day: Date, lang: Lang) -> String {
    let with_year = join!(lang, day);
    let (without_year, _) = with_year.rsplit_once(' ').unwrap_or_default();
    without_year.to_owned()
}

/// Writes a day as a tariff file has it, such as `1 Mar`.
pub(crate) fn write_day_of_year(day: Date) -> String {
    format!("{} {:.3}", day.day(), month(day.month(), Lang::En))
}

/// Splits a list such as `a, b og c` into its items.
pub(crate) fn items(text: &str) -> Vec<String> {
    let text = text.to_lowercase().replace(" og ", ",").replace(" and ", ",");
    let items = text.split([',', ';', '\n']).map(str::trim).filter(|item| !item.is_empty());
    items.map(str::to_owned).collect()
}

/// Reads months such as `november–marts, juni`. A month may also be given by its number.
pub(crate) fn months(text: &str) -> Option<Vec<u8>> {
    let read_month = |word: &str| {
        let word = word.trim().trim_end_matches('.');
        month_named(word).or(word.parse().ok().filter(|number| (1..=12).contains(number)))
    };
    let mut months = Vec::new();
    for item in items(text) {
        let item = item.replace(" til ", "-").replace(" to ", "-");
        let (first, last) = item.split_once(['-', '–']).unwrap_or((&item, &item));
        let last = read_month(last)?;
        let mut current = read_month(first)?;
        months.push(current);
        while current != last {
            current = month_after(current);
            months.push(current);
        }
    }
    Some(months)
}

pub(crate) fn show_months(months: &[u8], lang: Lang) -> String {
    let runs = months.chunk_by(|month, next| month_after(*month) == *next).map(|run| match run {
        [first, .., last] => join!(lang, month(*first, lang), "–", month(*last, lang)),
        _ => month(run[0], lang).to_owned(),
    });
    list(lang, runs, ", ")
}

fn month_after(month: u8) -> u8 {
    month % 12 + 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_month_may_go_by_its_name() {
        for text in
            ["1. januar 2027", "pr. 1. Jan. 2027", "January 1, 2027", "1/1-2027", "2027-01-01"]
        {
            assert_eq!(date(text), Date::new(2027, 1, 1), "{text}");
        }
        for text in ["januar 2027", "31. februar 2027", "1.1.27", "1. maj juni 2027", "maj"] {
            assert_eq!(date(text), None, "{text}");
        }
        assert_eq!(day_of_year("15. okt.").map(write_day_of_year).unwrap(), "15 Oct");
        assert_eq!(months("nov.–feb. og 6"), Some(vec![11, 12, 1, 2, 6]));
    }
}
