//! Days of the year and runs of months, with month names in either language.

use varmepris::{Date, Lang};
use varmepris_words::{
    join, list,
    messages::month,
    typed::{day_and_month, month_named},
};

/// A day of the year is kept as a date in this year. It has no 29 February, which cannot be a
/// yearly due date.
pub(crate) const ORDINARY_YEAR: i32 = 2001;

/// Reads a day such as `1. marts` or `1/3`.
pub(crate) fn day_of_year(text: &str) -> Option<Date> {
    let (day, month) = day_and_month(text)?;
    Date::new(ORDINARY_YEAR, month, day)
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
        assert_eq!(day_of_year("15. okt.").map(write_day_of_year).unwrap(), "15 Oct");
        assert_eq!(months("nov.–feb. og 6"), Some(vec![11, 12, 1, 2, 6]));
    }
}
