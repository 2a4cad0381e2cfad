//! Prices one row under one tariff: as a year, or as a statement.

use crate::{
    answer_names::{PAID, PERIOD_END, PERIOD_START, READING_UNIT, is_reading},
    columns::Column,
    list::Layout,
    record::Record,
    request::Batch,
    revenue::Revenue,
    row_answers::RowAnswers,
    years::Year,
};
use varmepris::{
    InputError, Money, Tariff,
    internal::{
        self, HasRemarks, LineAmount, PricedYear, Quantities, Remark, RemarkKind, Role,
        TariffInternals, Weight,
    },
};

/// What one row comes to under one tariff.
#[derive(Default)]
pub(crate) struct Priced {
    pub revenue: Revenue,
    pub vat: Money,
    /// This is set if the row says what was paid.
    pub balance: Option<Money>,
    pub quantities: Quantities,
    /// This is `None` if the row says nothing of its days, and has the tariff's own prices.
    pub year: Option<Year>,
    /// The row is a statement for less than a heating year.
    pub is_part_of_year: bool,
    pub has_unused_cells: bool,
    pub warnings: Vec<String>,
    /// These are the warnings that say that a figure in the row may be wrong. The others would hold
    /// even if every figure were right.
    pub doubts: Vec<String>,
    /// Each of these says why an incentive was left out.
    pub left_out: Vec<String>,
    /// This is empty unless the batch asks for the impact.
    pub lines: Vec<LineAmount>,
}

impl Priced {
    /// Keeps the remarks that a priced list shows.
    fn with_remarks(mut self, remarks: Vec<Remark>, batch: &Batch<'_>) -> Self {
        for remark in remarks {
            // This holds for every row, so the page says it once, lest it drown the rows' own warnings.
            if remark.kind == RemarkKind::SecondHand && batch.is_on_page {
                continue;
            }
            if remark.kind == RemarkKind::MissingTemperature {
                self.left_out.push(remark.text.clone());
            }
            if remark.kind == RemarkKind::Doubt {
                self.doubts.push(remark.text.clone());
            }
            if remark.weight == Weight::Warning {
                self.warnings.push(remark.text);
            }
        }
        self
    }
}

/// A tariff, made ready for the rows of one list.
pub(crate) struct RowTariff<'a> {
    pub tariff: &'a Tariff,
    layout: &'a Layout,
    /// The columns whose answers this tariff knows. A list may have others for the other tariff.
    columns: Vec<&'a Column>,
    /// The names of the list's answers that make a row a statement.
    statement_answers: Vec<&'a str>,
    pub batch: Batch<'a>,
}

impl<'a> RowTariff<'a> {
    pub(crate) fn new(tariff: &'a Tariff, layout: &'a Layout, batch: Batch<'a>) -> Self {
        let columns = layout.columns.iter().filter(|column| tariff.knows(&column.meaning.name));
        let names = layout.columns.iter().map(|column| &*column.meaning.name);
        let statement_answers = names.filter(|name| makes_statement(tariff, name)).collect();
        Self { tariff, layout, columns: columns.collect(), statement_answers, batch }
    }

    pub(crate) fn price(&self, record: &Record) -> Result<Priced, String> {
        let mut row = self.read(record);
        let mut priced = self.price_mending(&mut row)?;
        priced.has_unused_cells = row.has_unused_cells();
        let mut warnings = row.into_warnings();
        if !warnings.is_empty() {
            priced.doubts.splice(..0, warnings.clone());
            warnings.append(&mut priced.warnings);
            priced.warnings = warnings;
        }
        Ok(priced)
    }

    pub(crate) fn read<'r>(&'r self, record: &'r Record) -> RowAnswers<'r> {
        RowAnswers::read(record, &self.columns, self.layout, &self.batch)
    }

    /// Prices the row, and sets aside those of its answers that the engine refuses.
    pub(crate) fn price_mending(&self, row: &mut RowAnswers<'_>) -> Result<Priced, String> {
        loop {
            match self.price_answers(row.pairs()) {
                Ok(priced) => return Ok(priced),
                Err(error) if row.mend(&error, &self.statement_answers) => {}
                Err(error) => return Err(row.error(&error)),
            }
        }
    }

    pub(crate) fn price_answers(&self, answers: Vec<(&str, &str)>) -> Result<Priced, InputError> {
        let is_statement = answers.iter().any(|(name, _)| self.statement_answers.contains(name));
        if is_statement { self.statement(answers) } else { self.year(&answers) }
    }

    fn year(&self, answers: &[(&str, &str)]) -> Result<Priced, InputError> {
        let year = PricedYear::new(self.tariff, answers, self.batch.lang)?;
        let totals = year.totals();
        let mut priced = Priced {
            revenue: Revenue { net: totals.net, total: totals.total },
            vat: totals.vat,
            quantities: year.quantities(),
            ..Priced::default()
        };
        if self.batch.with_impact {
            priced.lines.extend(year.amounts());
        }
        Ok(priced.with_remarks(year.remarks_in_short()?, &self.batch))
    }

    fn statement(&self, mut answers: Vec<(&str, &str)>) -> Result<Priced, InputError> {
        let has_heat =
            answers.iter().any(|(name, _)| self.tariff.role_of(name) == Some(Role::Heat));
        let has_unit = answers.iter().any(|(name, _)| *name == READING_UNIT);
        let has_paid = answers.iter().any(|(name, _)| *name == PAID);
        let has_dates = answers.iter().any(|(name, _)| [PERIOD_START, PERIOD_END].contains(name));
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
        let has_own_year = has_dates || !self.tariff.has_one_set_of_prices();
        let mut priced = Priced {
            revenue: Revenue { net: bill.net, total: bill.total },
            vat: bill.vat,
            balance: has_paid.then_some(statement.balance),
            quantities: internal::quantities(&statement),
            is_part_of_year: self.tariff.heating_year_of(statement.period_start)
                != (statement.period_start, statement.period_end),
            year: has_own_year.then(|| Year::around(statement.period_start, self.tariff)),
            ..Priced::default()
        };
        if self.batch.with_impact {
            priced.lines.extend(bill.lines.iter().map(internal::line_amount));
        }
        Ok(priced.with_remarks(bill.remarks().to_vec(), &self.batch))
    }
}

/// A row is a statement if it has dates, readings, what was paid, or an answer about one stretch.
pub(crate) fn makes_statement(tariff: &Tariff, name: &str) -> bool {
    [PAID, PERIOD_START, PERIOD_END].contains(&name)
        || is_reading(name)
        || tariff.role_of(name) == Some(Role::InStretch)
}
