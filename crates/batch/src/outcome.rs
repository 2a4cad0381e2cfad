//! What one row comes to. It needs nothing from the other rows, so several can be worked out at once.

use crate::{
    list::Layout,
    record::{Damage, MAX_ROW_BYTES, Record},
    request::Batch,
    row::{Extent, Priced, RowTariff},
};
use varmepris::Lang;
use varmepris_words::{list, say};

/// What comes after a row's own cells.
#[derive(Default)]
pub(crate) struct Outcome {
    pub own: Option<Priced>,
    pub against: Option<Priced>,
    pub error: Option<String>,
    pub warnings: Vec<String>,
}

pub(crate) struct RowPricer<'a> {
    own: RowTariff<'a>,
    against: Option<RowTariff<'a>>,
    layout: &'a Layout,
    against_lead: &'static str,
    lang: Lang,
}

impl<'a> RowPricer<'a> {
    pub(crate) fn new(batch: &Batch<'a>, layout: &'a Layout) -> Self {
        let for_rows = |tariff| RowTariff::new(tariff, layout, *batch);
        Self {
            own: for_rows(batch.tariff),
            against: batch.against.map(for_rows),
            layout,
            against_lead: batch.against_lead(),
            lang: batch.lang,
        }
    }

    /// The error is for a row whose cells cannot be told apart.
    pub(crate) fn outcome(&self, record: &Record) -> Result<Outcome, String> {
        self.check(record).map(|()| self.price(record))
    }

    /// A row may stop early, since spreadsheets leave out empty cells at the end.
    fn check(&self, record: &Record) -> Result<(), String> {
        let (lang, width) = (self.lang, self.layout.header.len());
        let extra = || record.cells().skip(width);
        // With commas, one cell too many may be "18,1" split in two, even if the last is empty.
        let is_extra =
            |cell: &str| self.layout.dialect.separator == b',' || !cell.trim().is_empty();
        match record.damage {
            Some(Damage::TooLong) => Err(say!(lang, LIST_ROW_TOO_LONG, MAX_ROW_BYTES / 1024)),
            Some(Damage::OpenQuote) => Err(say!(lang, LIST_OPEN_QUOTE)),
            _ if extra().any(is_extra) => {
                let message = say!(lang, LIST_CELL_COUNT, record.len(), width);
                Err([&message, " (", &list(lang, extra(), " | "), ")"].concat())
            }
            _ => Ok(()),
        }
    }

    /// A row that can be priced from its certain columns is priced, whatever the others hold.
    fn price(&self, record: &Record) -> Outcome {
        let all = self.price_to(record, Extent::All);
        if let Some(error) = all.error.as_ref().filter(|_| self.own.has_uncertain_columns())
            && let mut certain @ Outcome { error: None, .. } =
                self.price_to(record, Extent::Certain)
        {
            certain.warnings.insert(0, say!(self.lang, LIST_PARTLY_READ, error));
            return certain;
        }
        all
    }

    fn price_to(&self, record: &Record, extent: Extent) -> Outcome {
        let mut outcome = Outcome::default();
        match self.own.price(record, extent) {
            Ok(own) => outcome.own = Some(own),
            Err(error) => return Outcome { error: Some(error), ..outcome },
        }
        match self.against.as_ref().map(|tariff| tariff.price(record, extent)).transpose() {
            Ok(other) => outcome.against = other,
            Err(error) => outcome.error = Some([self.against_lead, &error].concat()),
        }
        for priced in outcome.own.iter_mut().chain(&mut outcome.against) {
            priced.warnings.retain(|warning| !outcome.warnings.contains(warning));
            outcome.warnings.append(&mut priced.warnings);
        }
        outcome
    }
}
