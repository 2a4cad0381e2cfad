//! Calendar days.

use crate::{Lang, Show, join, messages};
use std::fmt;

/// A day in the years 1900 to 2200. It prints and serializes as `2024-03-01`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date(time::Date);

impl Date {
    /// `None` if there is no such day.
    pub fn new(year: i32, month: u8, day: u8) -> Option<Self> {
        let date = time::Date::from_calendar_date(year, month.try_into().ok()?, day).ok()?;
        (1900..=2200).contains(&year).then_some(Self(date))
    }

    /// Reads `2024-03-01`, or day, month and year as in `1.3.2024` and `1/3-2024`.
    pub fn parse(text: &str) -> Option<Self> {
        let mut parts = text.split(['-', '.', '/', ' ']).filter(|part| !part.is_empty());
        let (first, month, last) = (parts.next()?, parts.next()?, parts.next()?);
        let (year, day) = if first.len() == 4 { (first, last) } else { (last, first) };
        if parts.next().is_some() || text.trim_start().starts_with('-') {
            return None;
        }
        Self::new(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?)
    }

    pub fn year(self) -> i32 {
        self.0.year()
    }

    /// 1 to 12.
    pub fn month(self) -> u8 {
        self.0.month().into()
    }

    pub fn day(self) -> u8 {
        self.0.day()
    }
}

/// Calendar arithmetic for the engine. The year limits keep it far from the library's own.
#[doc(hidden)]
impl Date {
    pub fn day_number(self) -> i32 {
        self.0.to_julian_day()
    }

    pub fn from_day_number(number: i32) -> Option<Self> {
        time::Date::from_julian_day(number).ok().map(Self)
    }

    pub fn day_before(self) -> Self {
        Self(self.0.previous_day().unwrap_or(self.0))
    }

    pub fn day_after(self) -> Self {
        Self(self.0.next_day().unwrap_or(self.0))
    }

    pub fn days_in_month(self) -> u8 {
        self.0.month().length(self.year())
    }

    /// The same day of another month, or that month's last day if it is shorter.
    pub fn plus_months(self, months: i32) -> Self {
        let index = self.year() * 12 + i32::from(self.month()) - 1 + months;
        let (year, month) = (index / 12, time::Month::January.nth_next((index % 12) as u8));
        let day = self.day().min(month.length(year));
        Self(time::Date::from_calendar_date(year, month, day).unwrap_or(self.0))
    }

    pub fn iso(self) -> String {
        let two = |number: u8| join!(Lang::En, if number < 10 { "0" } else { "" }, number as usize);
        join!(Lang::En, self.year() as usize, "-", two(self.month()), "-", two(self.day()))
    }
}

impl Show for Date {
    fn show(&self, lang: Lang, out: &mut String) {
        let (day, year) = (usize::from(self.day()), self.year() as usize);
        let month = messages::month(self.month(), lang);
        out.push_str(&join!(lang, day, lang.pick(". ", " "), month, " ", year));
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
