//! Prices one row under one tariff: as a year, or as a statement.

use crate::{
    cells, columns::subject, list::Layout, record::Record, request::Batch, summary::Revenue,
};
use std::borrow::Cow;
use varmepris::{
    InputError, Money, Tariff,
    internal::{self, HasRemarks, LineAmount, PricedYear, Remark, RemarkKind, Weight},
};
use varmepris_words::list;

pub(crate) const PAID: &str = "paid_on_account";
const READINGS: [&str; 2] = ["reading_start", "reading_end"];
/// Any of these makes the row a statement, as does an answer about one part of it.
const STATEMENT_ANSWERS: [&str; 5] = [PAID, "period_start", "period_end", READINGS[0], READINGS[1]];

fn makes_statement(tariff: &Tariff, name: &str) -> bool {
    let is_for_part =
        || name.starts_with("part") && tariff.answer_names().all(|whole| whole != name);
    STATEMENT_ANSWERS.contains(&name) || is_for_part()
}

pub(crate) struct Priced {
    pub revenue: Revenue,
    pub vat: Money,
    /// Set when the row says what was paid.
    pub balance: Option<Money>,
    pub warnings: Vec<String>,
    pub left_out: Vec<String>,
    /// Only the impact needs the lines.
    pub lines: Vec<LineAmount>,
}

/// How much of a row is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    All,
    /// A whole year, from the columns whose meaning is certain.
    Certain,
}

pub(crate) struct RowTariff<'a> {
    tariff: &'a Tariff,
    layout: &'a Layout,
    /// For each of the layout's columns.
    knows: Vec<bool>,
    may_be_statement: bool,
    batch: Batch<'a>,
}

impl<'a> RowTariff<'a> {
    pub(crate) fn new(tariff: &'a Tariff, layout: &'a Layout, batch: Batch<'a>) -> Self {
        let names = || layout.columns.iter().map(|column| &*column.meaning.name);
        let knows = names().map(|name| tariff.knows(name)).collect();
        let may_be_statement = names().any(|name| makes_statement(tariff, name));
        Self { tariff, layout, knows, may_be_statement, batch }
    }

    /// Whether the two extents can differ.
    pub(crate) fn has_uncertain_columns(&self) -> bool {
        self.may_be_statement || self.layout.columns.iter().any(|column| !column.is_certain)
    }

    pub(crate) fn price(&self, record: &Record, extent: Extent) -> Result<Priced, String> {
        let mut values: Vec<(&str, Cow<'_, str>)> = Vec::with_capacity(self.knows.len());
        for (column, known) in self.layout.columns.iter().zip(&self.knows) {
            if *known && (column.is_certain || extent == Extent::All) {
                let value = cells::answer(record, column, self.layout, &self.batch)?;
                values.extend(value.map(|value| (&*column.meaning.name, value)));
            }
        }
        let answers: Vec<(&str, &str)> =
            values.iter().map(|(name, value)| (*name, &**value)).collect();
        let is_statement = extent == Extent::All
            && self.may_be_statement
            && answers.iter().any(|(name, _)| makes_statement(self.tariff, name));
        let priced = if is_statement { self.statement(answers) } else { self.year(&answers) };
        priced.map_err(|error| match self.batch.is_on_page {
            // The page knows an answer by its label alone.
            true => {
                list(self.batch.lang, error.problems.iter().map(|problem| &problem.message), " ")
            }
            false => error.to_string().replace('\n', " "),
        })
    }

    fn year(&self, answers: &[(&str, &str)]) -> Result<Priced, InputError> {
        let year = PricedYear::new(self.tariff, answers, self.batch.lang)?;
        let totals = year.totals();
        let remarks = year.remarks_in_short()?;
        let warnings = remarks.iter().filter(|remark| remark.weight == Weight::Warning);
        Ok(Priced {
            revenue: Revenue { net: totals.net, total: totals.total },
            vat: totals.vat,
            balance: None,
            warnings: warnings.map(|warning| warning.text.clone()).collect(),
            left_out: left_out(&remarks),
            lines: if self.batch.with_impact { year.amounts().collect() } else { Vec::new() },
        })
    }

    fn statement(&self, mut answers: Vec<(&str, &str)>) -> Result<Priced, InputError> {
        let has = |wanted| answers.iter().any(|(name, _)| subject(name) == wanted);
        let (has_heat, has_unit, has_paid) = (has("heat_mwh"), has("reading_unit"), has(PAID));
        // A list often has both, and the heat is right even where the meter was replaced.
        answers.retain(|(name, _)| !(has_heat && READINGS.contains(name)));
        let unit = self.layout.columns.iter().find_map(|column| column.meaning.reading_unit);
        answers.extend(unit.filter(|_| !has_unit).map(|unit| ("reading_unit", unit)));
        let statement = self.tariff.statement(&answers, None, self.batch.lang)?;
        let bill = statement.bill;
        Ok(Priced {
            revenue: Revenue { net: bill.net, total: bill.total },
            vat: bill.vat,
            balance: has_paid.then_some(statement.balance),
            left_out: left_out(bill.remarks()),
            lines: bill.lines.iter().map(internal::line_amount).collect(),
            warnings: bill.warnings,
        })
    }
}

/// Returns the remarks that say that an incentive was left out.
fn left_out(remarks: &[Remark]) -> Vec<String> {
    let left_out = remarks.iter().filter(|remark| remark.kind == RemarkKind::MissingTemperature);
    left_out.map(|remark| remark.text.clone()).collect()
}
