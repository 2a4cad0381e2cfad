//! Prices one row under one tariff: as a year, or as a statement.

use crate::{
    answer_names::{PAID, PERIOD_END, PERIOD_START, READING_UNIT, is_reading},
    cells,
    columns::Column,
    list::Layout,
    record::Record,
    request::Batch,
    revenue::Revenue,
};
use std::borrow::Cow;
use varmepris::{
    InputError, Money, Tariff,
    internal::{
        self, HasRemarks, LineAmount, PricedYear, Remark, RemarkKind, Role, TariffInternals, Weight,
    },
};
use varmepris_words::list;

/// What one row comes to under one tariff.
#[derive(Default)]
pub(crate) struct Priced {
    pub revenue: Revenue,
    pub vat: Money,
    /// This is set if the row says what was paid.
    pub balance: Option<Money>,
    pub warnings: Vec<String>,
    /// Each of these says why an incentive was left out.
    pub left_out: Vec<String>,
    /// This is empty unless the batch asks for the impact.
    pub lines: Vec<LineAmount>,
}

impl Priced {
    /// Keeps the remarks that a priced list shows.
    fn with_remarks(mut self, remarks: Vec<Remark>) -> Self {
        for remark in remarks {
            if remark.kind == RemarkKind::MissingTemperature {
                self.left_out.push(remark.text.clone());
            }
            if remark.weight == Weight::Warning {
                self.warnings.push(remark.text);
            }
        }
        self
    }
}

/// How much of a row is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    All,
    /// Only the columns whose meaning is certain are read, and they are priced as a whole year.
    Certain,
}

/// A tariff, made ready for the rows of one list.
pub(crate) struct RowTariff<'a> {
    tariff: &'a Tariff,
    layout: &'a Layout,
    /// The columns whose answers this tariff knows. A list may have others for the other tariff.
    columns: Vec<&'a Column>,
    /// The names of the list's answers that make a row a statement.
    statement_answers: Vec<&'a str>,
    batch: Batch<'a>,
}

impl<'a> RowTariff<'a> {
    pub(crate) fn new(tariff: &'a Tariff, layout: &'a Layout, batch: Batch<'a>) -> Self {
        let columns = layout.columns.iter().filter(|column| tariff.knows(&column.meaning.name));
        let names = layout.columns.iter().map(|column| &*column.meaning.name);
        let statement_answers = names.filter(|name| makes_statement(tariff, name)).collect();
        Self { tariff, layout, columns: columns.collect(), statement_answers, batch }
    }

    /// Returns whether the two extents can give different results.
    pub(crate) fn has_uncertain_columns(&self) -> bool {
        !self.statement_answers.is_empty()
            || self.layout.columns.iter().any(|column| !column.is_certain)
    }

    pub(crate) fn price(&self, record: &Record, extent: Extent) -> Result<Priced, String> {
        let mut values: Vec<(&str, Cow<'_, str>)> = Vec::with_capacity(self.columns.len());
        for column in &self.columns {
            if (column.is_certain || extent == Extent::All)
                && let Some(value) = cells::answer(record, column, self.layout, &self.batch)?
            {
                values.push((&column.meaning.name, value));
            }
        }
        let answers: Vec<(&str, &str)> =
            values.iter().map(|(name, value)| (*name, &**value)).collect();
        let is_statement = extent == Extent::All
            && answers.iter().any(|(name, _)| self.statement_answers.contains(name));
        let priced = if is_statement { self.statement(answers) } else { self.year(&answers) };
        priced.map_err(|error| self.in_one_line(&error))
    }

    fn year(&self, answers: &[(&str, &str)]) -> Result<Priced, InputError> {
        let year = PricedYear::new(self.tariff, answers, self.batch.lang)?;
        let totals = year.totals();
        let mut priced = Priced {
            revenue: Revenue { net: totals.net, total: totals.total },
            vat: totals.vat,
            ..Priced::default()
        };
        if self.batch.with_impact {
            priced.lines.extend(year.amounts());
        }
        Ok(priced.with_remarks(year.remarks_in_short()?))
    }

    fn statement(&self, mut answers: Vec<(&str, &str)>) -> Result<Priced, InputError> {
        let has_heat =
            answers.iter().any(|(name, _)| self.tariff.role_of(name) == Some(Role::Heat));
        let has_unit = answers.iter().any(|(name, _)| *name == READING_UNIT);
        let has_paid = answers.iter().any(|(name, _)| *name == PAID);
        if has_heat {
            // A list often has both, and the heat is right even where the meter was replaced.
            answers.retain(|(name, _)| !is_reading(name));
        }
        let heading_unit =
            self.layout.columns.iter().find_map(|column| column.meaning.reading_unit);
        if !has_unit && let Some(unit) = heading_unit {
            answers.push((READING_UNIT, unit));
        }
        let statement = self.tariff.statement(&answers, None, self.batch.lang)?;
        let bill = &statement.bill;
        let mut priced = Priced {
            revenue: Revenue { net: bill.net, total: bill.total },
            vat: bill.vat,
            balance: has_paid.then_some(statement.balance),
            ..Priced::default()
        };
        if self.batch.with_impact {
            priced.lines.extend(bill.lines.iter().map(internal::line_amount));
        }
        Ok(priced.with_remarks(bill.remarks().to_vec()))
    }

    fn in_one_line(&self, error: &InputError) -> String {
        if self.batch.is_on_page {
            // The page never shows an answer's name, and each message has its label.
            list(self.batch.lang, error.problems.iter().map(|problem| &problem.message), " ")
        } else {
            error.to_string().replace('\n', " ")
        }
    }
}

/// A row is a statement if it has dates, readings, what was paid, or an answer about one stretch.
fn makes_statement(tariff: &Tariff, name: &str) -> bool {
    [PAID, PERIOD_START, PERIOD_END].contains(&name)
        || is_reading(name)
        || tariff.role_of(name) == Some(Role::InStretch)
}
