//! What a tariff says besides its charges: payment, basis, interest, notes, rules and examples.

use crate::{
    model::{
        answer::{NumberId, QuestionId},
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
    pub due: Vec<MonthDay>,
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
            dates.insert(dates.partition_point(|earlier| *earlier < date), date);
        }
        dates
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
    pub topic: Topic,
    pub answers: Vec<(String, String)>,
    pub total: Money,
    pub net: Option<Money>,
}
