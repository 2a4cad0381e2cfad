//! A tariff that has been read and checked.

use crate::{
    charge::Schedule,
    formula::{Expr, Table, Value},
    input::{Input, InputId},
    money::Money,
    names::Names,
    sections::Section,
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Date, Lang, Text, say};

/// One tariff sheet, ready to price. Start with [`Tariff::parse`].
#[derive(Clone, Debug)]
pub struct Tariff {
    pub(crate) about: About,
    pub(crate) year_starts: MonthDay,
    pub(crate) inputs: Vec<Input>,
    pub(crate) input_names: Names,
    pub(crate) values: Vec<Value>,
    pub(crate) tables: Vec<Table>,
    pub(crate) yearly: Schedule,
    pub(crate) connection: Schedule,
    pub(crate) fees: Schedule,
    pub(crate) payment: Option<Payment>,
    pub(crate) basis: Option<BasisRule>,
    pub(crate) interest: Option<InterestRule>,
    pub(crate) notes: Vec<Note>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) examples: Vec<Example>,
}

/// The facts at the top of a tariff file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct About {
    /// The utility's name.
    pub utility: String,
    /// The first day of the prices.
    pub valid_from: Date,
    /// Their last day, if the sheet has one.
    pub valid_to: Option<Date>,
    /// A code such as `DKK`.
    pub currency: String,
    /// The VAT rate.
    #[serde(serialize_with = "crate::money::as_text")]
    pub vat_percent: Decimal,
    /// Whether lines are priced with VAT in them, or VAT is added to their sum.
    pub prices_include_vat: bool,
    /// The sheet that the file was written from. May be empty.
    pub source: String,
    /// Where it is published: always `http` or `https`.
    pub source_url: Option<String>,
    /// The file was written by someone other than the utility.
    pub transcription: bool,
}

impl About {
    /// What to write after an amount: `kr.`, or the code of another currency.
    pub fn currency_symbol(&self) -> &str {
        if self.currency == "DKK" { "kr." } else { &self.currency }
    }

    /// The period in words.
    pub fn period(&self, lang: Lang) -> String {
        match self.valid_to {
            Some(end) => say!(lang, PERIOD, self.valid_from, end),
            None => say!(lang, PERIOD_OPEN, self.valid_from),
        }
    }

    /// A warning if the prices do not hold on `today`.
    pub fn period_warning(&self, today: Date, lang: Lang) -> Option<String> {
        match self.valid_to {
            Some(end) if end < today => Some(say!(lang, PERIOD_PASSED, end)),
            _ => (today < self.valid_from).then(|| say!(lang, PERIOD_AHEAD, self.valid_from)),
        }
    }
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

#[derive(Clone, Debug)]
pub(crate) struct BasisRule {
    /// Each year's heat, and its degree days if the use is corrected for the weather.
    pub years: Vec<(InputId, Option<InputId>)>,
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
    pub section: Section,
    pub when: Option<Expr>,
    pub kind: NoteKind,
    pub text: Text,
}

impl Note {
    pub(crate) fn words(&self, lang: Lang) -> String {
        match self.kind {
            NoteKind::Reading => say!(lang, NOTE_READING, self.text),
            _ => self.text.get(lang).to_owned(),
        }
    }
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
    pub section: Section,
    pub require: Expr,
    pub field: InputId,
    pub message: Text,
}

#[derive(Clone, Debug)]
pub(crate) struct Example {
    pub name: Text,
    pub section: Section,
    pub answers: Vec<(String, String)>,
    pub total: Money,
    pub net: Option<Money>,
}

impl Tariff {
    /// Who publishes the tariff, and for when.
    pub fn about(&self) -> &About {
        &self.about
    }

    /// Every name that an answer may have.
    pub fn answer_names(&self) -> impl Iterator<Item = &str> {
        self.inputs.iter().map(|input| input.name.as_str())
    }

    /// Whether an answer may have this name.
    pub fn knows(&self, name: &str) -> bool {
        self.input_names.get(name).is_some()
    }

    /// Whether one answer is readable and in range, whatever the others are.
    pub fn accepts(&self, name: &str, value: &str) -> bool {
        self.input_names.get(name).is_some_and(|id| self.inputs[id].read(value, Lang::En).is_ok())
    }

    /// The first and last day of the heating year that `date` is in.
    pub(crate) fn heating_year(&self, date: Date) -> (Date, Date) {
        let next = self.year_starts.on_or_after(date);
        let start = if next == date { date } else { next.plus_months(-12) };
        (start, start.plus_months(12).day_before())
    }
}
