//! Dates, days of the year and runs of months, with month names in either language.

use varmepris::{Date, Lang};
use varmepris_words::{join, list, messages::month};

/// Has no 29 February, which a yearly due date cannot be.
const ORDINARY_YEAR: i32 = 2001;

fn month_named(word: &str) -> Option<u8> {
    let is_named =
        |number, lang| word.len() >= 3 && month(number, lang).to_lowercase().starts_with(word);
    (1..=12).find(|number| is_named(*number, Lang::Da) || is_named(*number, Lang::En))
}

/// The numbers in the text, day first, with a month's name as its number.
fn numbers(text: &str) -> Option<Vec<String>> {
    let (text, mut numbers, mut named) = (text.to_lowercase(), Vec::new(), None);
    for word in text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()) {
        match month_named(word) {
            Some(number) if named.replace(number).is_none() => {}
            None if word.bytes().all(|byte| byte.is_ascii_digit()) => numbers.push(word.to_owned()),
            None if ["d", "den", "pr"].contains(&word) => {}
            _ => return None,
        }
    }
    if let Some(month) = named {
        numbers.insert(Some(1).filter(|_| !numbers.is_empty())?, month.to_string());
    }
    Some(numbers)
}

/// `1. januar 2027`, `1.1.2027` or `2027-01-01`.
pub(crate) fn date(text: &str) -> Option<Date> {
    Date::parse(&numbers(text)?.join("."))
}

/// `1. marts` or `1/3`.
pub(crate) fn day_of_year(text: &str) -> Option<Date> {
    let [day, month] = &numbers(text)?[..] else { return None };
    Date::new(ORDINARY_YEAR, month.parse().ok()?, day.parse().ok()?)
}

pub(crate) fn show_day_of_year(day: Date, lang: Lang) -> String {
    join!(lang, day).rsplit_once(' ').unwrap_or_default().0.to_owned()
}

/// As a tariff file has it: `1 Mar`.
pub(crate) fn write_day_of_year(day: Date) -> String {
    format!("{} {:.3}", day.day(), month(day.month(), Lang::En))
}

/// The items of `a, b og c`.
pub(crate) fn items(text: &str) -> Vec<String> {
    let text = text.to_lowercase().replace(" og ", ",").replace(" and ", ",");
    let items = text.split([',', ';', '\n']).map(str::trim).filter(|item| !item.is_empty());
    items.map(str::to_owned).collect()
}

/// `november–marts, juni`, or the months' numbers.
pub(crate) fn months(text: &str) -> Option<Vec<u8>> {
    let one = |word: &str| {
        let word = word.trim().trim_end_matches('.');
        month_named(word).or(word.parse().ok().filter(|number| (1..=12).contains(number)))
    };
    let mut months = Vec::new();
    for item in items(text) {
        let item = item.replace(" til ", "-").replace(" to ", "-");
        let (first, last) = item.split_once(['-', '–']).unwrap_or((&item, &item));
        let (first, last) = (one(first)?, one(last)?);
        months.extend((0..=(last + 12 - first) % 12).map(|step| (first + step - 1) % 12 + 1));
    }
    Some(months)
}

pub(crate) fn show_months(months: &[u8], lang: Lang) -> String {
    let runs = months.chunk_by(|month, next| month % 12 + 1 == *next).map(|run| match run {
        [first, .., last] => join!(lang, month(*first, lang), "–", month(*last, lang)),
        _ => month(run[0], lang).to_owned(),
    });
    list(lang, runs, ", ")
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
