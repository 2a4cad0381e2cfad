//! What a tariff says besides its charges: payment, basis, interest, notes, rules and examples.

use crate::{
    model::{
        answer::{FlagId, NumberId, QuestionId},
        dated::add_day,
        formula::Expr,
    },
    numbers::money::Money,
};
use rust_decimal::Decimal;
use varmepris_words::{Date, Text};

/// What a schedule, note, rule or example is about. A file names it with the key `section`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Topic {
    Bill,
    Connect,
    Instalments,
    Statement,
    Fees,
    Interest,
    Basis,
}

/// A day that every year has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct MonthDay(pub Date);

impl MonthDay {
    /// The first such day that is not before `date`.
    pub(crate) fn on_or_after(self, date: Date) -> Date {
        let same_year = self.0.plus_months((date.year() - self.0.year()) * 12);
        if same_year < date { same_year.plus_months(12) } else { same_year }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Payment {
    /// The last days to pay.
    pub due: Vec<MonthDay>,
    /// An instalment falls due this many days before the last day to pay it.
    pub grace_days: Option<usize>,
    /// Instalments go by the multi-year basis, where one is given.
    pub by_basis: bool,
    /// When each month's actual use is billed in place of instalments.
    pub monthly: Option<Expr>,
    /// The day of the next month on which a monthly bill is due.
    pub monthly_due_day: Option<u8>,
    pub settled_on: Option<MonthDay>,
    pub deposit_months: Option<usize>,
}

impl Payment {
    /// The due dates of the heating year that begins on `start`, in order.
    pub(crate) fn due_dates(&self, start: Date) -> Vec<Date> {
        let mut dates: Vec<Date> = Vec::new();
        for date in self.due.iter().map(|day| day.on_or_after(start)) {
            add_day(&mut dates, date);
        }
        dates
    }

    /// When an instalment falls due, if that is before the last day to pay it.
    pub(crate) fn falls_due(&self, last_day: Date) -> Option<Date> {
        Date::from_day_number(last_day.day_number() - self.grace_days? as i32)
    }

    /// When the bill for the month that begins on `first` is due.
    pub(crate) fn monthly_due(&self, first: Date) -> Option<Date> {
        let next = first.plus_months(1);
        Date::new(next.year(), next.month(), self.monthly_due_day?)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct BasisRule {
    /// Each year's heat, and its degree days if the use is corrected for the weather.
    pub years: Vec<(NumberId, Option<NumberId>)>,
    pub normal_degree_days: Decimal,
    pub hot_water_percent: Decimal,
}

#[derive(Clone, Debug)]
pub(crate) struct InterestRule {
    pub percent: Decimal,
    pub plus_lending_rate: bool,
    pub per_month_begun: bool,
    /// The questions about the lending rate in the second half-year of a delay, the third and so on.
    pub later_rates: Vec<NumberId>,
}

/// A flag that is taken to be set for someone who connects now and has not answered it.
#[derive(Clone, Debug)]
pub(crate) struct Assumption {
    pub flag: FlagId,
    pub when: Expr,
}

#[derive(Clone, Debug)]
pub(crate) struct Note {
    pub topic: Topic,
    pub when: Option<Expr>,
    pub kind: NoteKind,
    pub text: Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoteKind {
    Info,
    /// How the file reads an unclear place on the sheet.
    Reading,
    Warning,
    /// The warning that the engine adds to a file that was not written from the sheet itself.
    SecondHand,
    /// Shown in the price list only.
    Terms,
}

/// Something that must hold for the answers to make sense.
#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub topic: Topic,
    pub require: Expr,
    pub field: QuestionId,
    pub message: Text,
}

#[derive(Clone, Debug)]
pub(crate) struct Example {
    pub name: Text,
    pub on: Option<Date>,
    pub topic: Topic,
    pub answers: Vec<(String, String)>,
    pub total: Money,
    pub net: Option<Money>,
}

impl Example {
    pub(crate) fn answers(&self) -> Vec<(&str, &str)> {
        self.answers.iter().map(|(name, value)| (&**name, &**value)).collect()
    }
}
