//! Calendar days, and the arithmetic that the engine does with them.

use crate::{
    lang::Lang,
    messages,
    show::{Show, concat},
};
use std::fmt;

/// A `Date` is a day of the calendar, with no time of day and no time zone.
///
/// It lies in the years 1900 to 2200. It prints and serializes as `2024-03-01`.
///
/// ```
/// # use varmepris_words as varmepris;
/// use varmepris::Date;
///
/// let day = Date::parse("1.3.2024").ok_or("no such day")?;
/// assert_eq!(Some(day), Date::new(2024, 3, 1));
/// assert_eq!(day.to_string(), "2024-03-01");
/// assert_eq!(Date::new(2023, 2, 29), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date(time::Date);

impl Date {
    /// Returns the date, or `None` if there is no such day in the years 1900 to 2200.
    pub fn new(year: i32, month: u8, day: u8) -> Option<Self> {
        let date = time::Date::from_calendar_date(year, month.try_into().ok()?, day).ok()?;
        (1900..=2200).contains(&year).then_some(Self(date))
    }

    /// Reads a date that is written as `2024-03-01`, or day first as in `1.3.2024` and `1/3-2024`.
    ///
    /// The year needs all four digits, and the month is never read first. Any other text gives
    /// `None`.
    pub fn parse(text: &str) -> Option<Self> {
        let mut numbers = text.split(['-', '.', '/', ' ']).filter(|number| !number.is_empty());
        let first = numbers.next()?;
        let month = numbers.next()?;
        let last = numbers.next()?;
        if numbers.next().is_some() || text.trim_start().starts_with('-') {
            return None;
        }
        let (year, day) = if first.len() == 4 { (first, last) } else { (last, first) };
        Self::new(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?)
    }

    /// Returns the year.
    pub fn year(self) -> i32 {
        self.0.year()
    }

    /// Returns the month, from 1 for January to 12 for December.
    pub fn month(self) -> u8 {
        self.0.month().into()
    }

    /// Returns the day of the month, from 1 to 31.
    pub fn day(self) -> u8 {
        self.0.day()
    }
}

/// `DateArithmetic` is what Varmepris's own crates need of a [`Date`] beyond its public methods.
///
/// It is a trait so that it stays out of the `varmepris` crate's interface. Its results may fall
/// just outside the years of [`Date::new`], which are far inside the limits of the `time` crate.
pub trait DateArithmetic: Sized {
    /// Returns the Julian day number. The difference between two of them is a count of days.
    fn day_number(self) -> i32;

    /// Returns the date that has this Julian day number.
    fn from_day_number(number: i32) -> Option<Self>;

    fn day_before(self) -> Self;

    fn day_after(self) -> Self;

    fn days_in_month(self) -> u8;

    /// Returns the same day of a later month, or that month's last day if the month is shorter.
    fn plus_months(self, months: i32) -> Self;

    /// Writes the date as `2024-03-01`, as `Display` does, but without Rust's formatting code.
    fn iso(self) -> String;
}

impl DateArithmetic for Date {
    fn day_number(self) -> i32 {
        self.0.to_julian_day()
    }

    fn from_day_number(number: i32) -> Option<Self> {
        time::Date::from_julian_day(number).ok().map(Self)
    }

    fn day_before(self) -> Self {
        Self(self.0.previous_day().unwrap_or(self.0))
    }

    fn day_after(self) -> Self {
        Self(self.0.next_day().unwrap_or(self.0))
    }

    fn days_in_month(self) -> u8 {
        self.0.month().length(self.year())
    }

    fn plus_months(self, months: i32) -> Self {
        let months_since_year_0 = self.year() * 12 + i32::from(self.month()) - 1 + months;
        let year = months_since_year_0 / 12;
        let month = time::Month::January.nth_next((months_since_year_0 % 12) as u8);
        let day = self.day().min(month.length(year));
        Self(time::Date::from_calendar_date(year, month, day).unwrap_or(self.0))
    }

    fn iso(self) -> String {
        let two_digits = |number: u8| {
            let padding = if number < 10 { "0" } else { "" };
            concat(Lang::En, &[&padding, &usize::from(number)])
        };
        let year = self.year() as usize;
        concat(Lang::En, &[&year, &"-", &two_digits(self.month()), &"-", &two_digits(self.day())])
    }
}

impl Show for Date {
    fn show(&self, lang: Lang, out: &mut String) {
        let day = usize::from(self.day());
        let month = messages::month(self.month(), lang);
        let year = self.year() as usize;
        out.push_str(&concat(lang, &[&day, &lang.pick(". ", " "), &month, &" ", &year]));
    }
}

impl fmt::Display for Date {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.iso())
    }
}

impl fmt::Debug for Date {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl serde::Serialize for Date {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.iso())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::join;

    #[test]
    fn reads_iso_and_day_first() {
        for text in ["2024-03-01", "1.3.2024", "01-03-2024", "1/3-2024", " 1. 3. 2024 "] {
            assert_eq!(Date::parse(text), Date::new(2024, 3, 1), "{text}");
        }
        for text in ["2023-02-29", "31.4.2024", "1.3.24", "2024-03", "1.3.2024.5", "i dag"] {
            assert_eq!(Date::parse(text), None, "{text}");
        }
    }

    #[test]
    fn a_short_month_ends_on_its_last_day() {
        let date = Date::new(2024, 1, 31).unwrap().plus_months(1);
        assert_eq!(date.iso(), "2024-02-29");
        assert_eq!(join!(Lang::Da, date), "29. februar 2024");
    }
}
