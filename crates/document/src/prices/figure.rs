//! One of a tariff's numbers, with what it is and when it holds.

use crate::{
    tariff::{
        charges::Schedule,
        units::PriceUnit,
        vat::{Column, Vat, rounded},
    },
    text::{document::Document, toml},
};
use varmepris::{Date, Decimal, Lang, internal::HeatUnit};
use varmepris_words::{figures::plain, list};

/// A number of a charge, or the rate of VAT. Each version of a dated number is a figure of its own.
#[derive(Clone)]
pub struct Figure {
    /// This is the path of the number, or of the pair of columns in which it is the billed one.
    pub path: String,
    /// This is the list that the charge is in. The rate of VAT is in none.
    pub schedule: Option<Schedule>,
    /// This is the path of the charge, which is empty for the rate of VAT.
    pub charge: String,
    pub charge_title: String,
    /// A charge that takes over from another has the same identity, although it is another entry.
    pub(super) charge_identity: String,
    /// This names the tier, choice or side that the figure is for, if the charge has any.
    pub detail: String,
    /// This says what the figure is, such as "Price" or "Up to and including".
    pub name: &'static str,
    pub kind: FigureKind,
    /// A figure that is not money uses only the unit's text.
    pub unit: PriceUnit,
    pub value: Decimal,
    pub first: Date,
    /// This is the first day on which the figure no longer holds.
    pub end: Option<Date>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FigureKind {
    /// It is a charge's own price.
    Price,
    /// It is another amount of money: a cap, a minimum or a rate for each degree.
    Money,
    /// It is not money, but a limit or a percentage.
    #[default]
    Other,
}

impl Figure {
    /// Returns a label that tells the figure from the others of its charge.
    pub fn label(&self, lang: Lang) -> String {
        list(lang, [&*self.detail, self.name], ": ")
    }

    pub fn is_money(&self) -> bool {
        self.kind != FigureKind::Other
    }

    pub fn is_yearly(&self) -> bool {
        self.schedule == Some(Schedule::Yearly)
    }

    pub fn holds_on(&self, day: Date) -> bool {
        self.first <= day && self.end.is_none_or(|end| day < end)
    }

    /// Returns the figure among `others` that has this one's place on `day`. `own` are the figures
    /// that this one is among, which may be those of another version of the file.
    pub fn counterpart<'f>(&self, own: &[Self], others: &'f [Self], day: Date) -> Option<&'f Self> {
        let is_alike = |other: &&Self| {
            (other.schedule, &other.charge_identity, &other.detail, other.name, other.kind)
                == (self.schedule, &self.charge_identity, &self.detail, self.name, self.kind)
        };
        // Two choices or two charges may be called the same, and are then told apart by their order.
        let mut namesakes = own.iter().filter(is_alike).filter(|other| other.holds_on(self.first));
        let index = namesakes.position(|other| other.path == self.path)?;
        others.iter().filter(is_alike).filter(|other| other.holds_on(day)).nth(index)
    }

    /// A new price keeps the decimals of the old, and has at least whole øre. A price for each kWh
    /// is so small that it needs hundredths of an øre.
    pub(super) fn decimals(&self) -> u32 {
        let least = if self.unit.per_heat == Some(HeatUnit::Kwh) { 4 } else { 2 };
        self.value.scale().max(least)
    }

    pub(super) fn times(&self, factor: Decimal) -> Option<Decimal> {
        Some(rounded(self.value.checked_mul(factor)?, self.decimals()))
    }

    /// Writes a new value for `day` as TOML, in both columns if the old one has both.
    pub(super) fn written(&self, value: Decimal, doc: &Document, day: Date) -> String {
        let billed = Column::billed(doc);
        let vat = Vat::of(doc, &self.charge, Some(day));
        if doc.at(&self.path).is_table()
            && let Some(other) = vat.convert(value, billed, value.scale())
        {
            let in_column = |column| plain(if column == billed { value } else { other });
            return toml::table(Column::BOTH.map(|column| (column.key(), in_column(column))));
        }
        plain(value)
    }
}
