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
use varmepris_words::{Date, DateArithmetic, Text};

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

/// A day that comes back every year, such as 1 May. The year of the date that it holds is ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct MonthDay(pub Date);

impl MonthDay {
    /// Returns the first such day that is not before `date`.
    pub(crate) fn on_or_after(self, date: Date) -> Date {
        let same_year = self.0.plus_months((date.year() - self.0.year()) * 12);
        if same_year < date { same_year.plus_months(12) } else { same_year }
    }
}

/// The terms of payment in a file's `[payment]`.
#[derive(Clone, Debug)]
pub(crate) struct Payment {
    /// The last day to pay each instalment.
    pub due: Vec<MonthDay>,
    /// An instalment falls due this many days before the last day to pay it.
    pub grace_days: Option<usize>,
    /// Whether the instalments go by the multi-year basis, for a customer who gives one.
    pub by_basis: bool,
    /// The condition under which a customer is billed for each month's actual use, in place of
    /// instalments.
    pub monthly: Option<Expr>,
    /// The day of the next month on which a monthly bill is due.
    pub monthly_due_day: Option<u8>,
    pub settled_on: Option<MonthDay>,
    pub deposit_months: Option<usize>,
}

impl Payment {
    /// Returns the due dates of the heating year that begins on `start`, in order.
    pub(crate) fn due_dates(&self, start: Date) -> Vec<Date> {
        let mut dates: Vec<Date> = Vec::new();
        for date in self.due.iter().map(|day| day.on_or_after(start)) {
            add_day(&mut dates, date);
        }
        dates
    }

    /// Returns the day on which an instalment falls due, if the tariff gives days of grace before
    /// `last_day`.
    pub(crate) fn falls_due(&self, last_day: Date) -> Option<Date> {
        Date::from_day_number(last_day.day_number() - self.grace_days? as i32)
    }

    /// Returns the day on which the bill for the month that begins on `first` is due.
    pub(crate) fn monthly_due(&self, first: Date) -> Option<Date> {
        let next = first.plus_months(1);
        Date::new(next.year(), next.month(), self.monthly_due_day?)
    }
}

/// How a file's `[basis]` works out the multi-year basis.
#[derive(Clone, Debug)]
pub(crate) struct BasisRule {
    pub years: Vec<YearQuestions>,
    pub normal_degree_days: Decimal,
    pub hot_water_percent: Decimal,
}

/// The questions about one of the past years in a basis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct YearQuestions {
    pub heat: NumberId,
    /// The year's degree days are only asked for if the use is corrected for the weather.
    pub degree_days: Option<NumberId>,
}

/// How a file's `[interest]` works out interest on a late payment.
#[derive(Clone, Debug)]
pub(crate) struct InterestRule {
    pub percent: Decimal,
    pub plus_lending_rate: bool,
    pub per_month_begun: bool,
    /// The questions about the lending rate in the second half-year of a delay, the third and so
    /// on.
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
    /// The note says how the file's author understood an unclear passage on the sheet.
    Reading,
    Warning,
    /// The warning that the engine adds to a file that was not written from the sheet itself.
    SecondHand,
    /// The note is shown in the price list only.
    Terms,
    /// The note says why the prices change on its first day. Only the notice and the letters show it.
    Reason,
}

/// A condition that must hold for the answers to make sense.
#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub topic: Topic,
    pub require: Expr,
    pub field: QuestionId,
    pub message: Text,
}

/// A worked example in a tariff file, with the total that it should come to.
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
