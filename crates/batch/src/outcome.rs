//! What one row comes to. It needs nothing from the other rows, so several can be worked out at once.

use crate::{
    list::Layout,
    record::{Damage, MAX_ROW_BYTES, Record},
    request::Batch,
    row::{Priced, RowTariff},
    standing::Standing,
    survey::Survey,
};
use varmepris::{Lang, Money};
use varmepris_words::{list, say};

/// All that is written after a row's own cells.
#[derive(Default)]
pub(crate) struct Outcome {
    /// The price under the batch's own tariff.
    pub own: Option<Priced>,
    /// The price under the tariff that is set against it.
    pub against: Option<Priced>,
    pub error: Option<String>,
    pub warnings: Vec<String>,
    pub standing: Standing,
}

impl Outcome {
    pub(crate) fn failed(error: String) -> Self {
        Self { error: Some(error), ..Self::default() }
    }

    /// Returns the reasons to doubt that the row is one customer with the right figures.
    pub(crate) fn doubts(&self, record: &Record, lang: Lang) -> Vec<String> {
        let mut doubts = Vec::new();
        if let Some(Damage::StrayQuote { first_line, last_line }) = record.damage {
            doubts.push(say!(lang, LIST_STRAY_QUOTE, first_line, last_line));
        }
        if !matches!(self.standing, Standing::Chosen { .. }) {
            doubts.extend(self.standing.reason(lang));
        }
        for doubt in self.own.iter().chain(&self.against).flat_map(|priced| &priced.doubts) {
            if !doubts.contains(doubt) {
                doubts.push(doubt.clone());
            }
        }
        doubts
    }

    /// Returns how much more the customer pays under the other tariff, with VAT.
    pub(crate) fn difference(&self) -> Option<Money> {
        let before = self.own.as_ref()?.revenue.total;
        let after = self.against.as_ref()?.revenue.total;
        after.checked_sub(before)
    }
}

/// Prices rows under the one or two tariffs of a batch.
pub(crate) struct RowPricer<'a> {
    own: RowTariff<'a>,
    against: Option<RowTariff<'a>>,
    layout: &'a Layout,
    survey: &'a Survey,
    batch: Batch<'a>,
}

impl<'a> RowPricer<'a> {
    pub(crate) fn new(batch: &Batch<'a>, layout: &'a Layout, survey: &'a Survey) -> Self {
        let for_rows = |tariff| RowTariff::new(tariff, layout, *batch);
        Self {
            own: for_rows(batch.tariff),
            against: batch.against.map(for_rows),
            layout,
            survey,
            batch: *batch,
        }
    }

    /// Returns the batch's own tariff and the one that is set against it, if there are two.
    pub(crate) fn both(&self) -> Option<[&RowTariff<'a>; 2]> {
        Some([&self.own, self.against.as_ref()?])
    }

    pub(crate) fn outcome(&self, record: &Record) -> Outcome {
        let standing = Standing::of(record, self.survey, self.batch.rows);
        let mut outcome = match self.why_broken(record) {
            _ if standing.is_left_out() => Outcome::default(),
            Some(error) => Outcome::failed(error),
            None => self.price(record),
        };
        outcome.warnings.extend(standing.warning(&self.batch));
        outcome.standing = standing;
        outcome
    }

    fn why_broken(&self, record: &Record) -> Option<String> {
        let lang = self.batch.lang;
        match record.damage {
            Some(Damage::TooLong) => Some(say!(lang, LIST_ROW_TOO_LONG, MAX_ROW_BYTES / 1024)),
            Some(Damage::OpenQuote) => Some(say!(lang, LIST_OPEN_QUOTE)),
            Some(Damage::StrayQuote { .. }) | None => self.too_many_cells(record),
        }
    }

    /// Too few cells are no error, since spreadsheets leave out the empty ones at the end.
    fn too_many_cells(&self, record: &Record) -> Option<String> {
        let width = self.layout.header.len();
        if record.len() <= width {
            return None;
        }
        let extra_cells = || record.cells().skip(width);
        // With commas, one cell too many may be "18,1" split in two, even if the last is empty.
        let is_comma_list = self.layout.dialect.separator == b',';
        if !is_comma_list && extra_cells().all(|cell| cell.trim().is_empty()) {
            return None;
        }
        let message = say!(self.batch.lang, LIST_CELL_COUNT, record.len(), width);
        Some(format!("{message} ({})", list(self.batch.lang, extra_cells(), " | ")))
    }

    fn price(&self, record: &Record) -> Outcome {
        let mut outcome = match self.own.price(record) {
            Ok(own) => Outcome { own: Some(own), ..Outcome::default() },
            Err(error) => return Outcome::failed(error),
        };
        if let Some(against) = &self.against {
            match against.price(record) {
                Ok(other) => outcome.against = Some(other),
                Err(error) => outcome.error = Some([self.batch.against_prefix(), &error].concat()),
            }
        }
        // The two tariffs often have the same doubt, and the row says it once.
        for priced in outcome.own.iter_mut().chain(&mut outcome.against) {
            priced.warnings.retain(|warning| !outcome.warnings.contains(warning));
            outcome.warnings.append(&mut priced.warnings);
        }
        outcome
    }
}
