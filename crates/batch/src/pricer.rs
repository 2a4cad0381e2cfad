//! Prices and writes one row after another, and keeps the sums.

use crate::{
    impact::Tally,
    list::{Layout, Sink},
    record::{Damage, MAX_ROW_BYTES, Record},
    request::{Batch, Listener},
    row::{Extent, PAID, Priced, RowTariff},
    summary::{Revenue, Summary},
    totals_row::{RowKind, TotalsWatch},
};
use std::io;
use varmepris::Lang;
use varmepris_words::{list, say};

const COLUMNS: [&str; 3] = ["net", "vat", "total"];
const AGAINST_COLUMNS: [&str; 4] = ["against_net", "against_vat", "against_total", "difference"];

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
    has_balance: bool,
    totals: TotalsWatch,
    sink: Box<dyn Sink + 'a>,
    summary: Summary,
    impact: Option<Tally<'a>>,
    against_lead: &'static str,
    lang: Lang,
}

impl<'a> RowPricer<'a> {
    /// Writes the header.
    pub(crate) fn new(
        batch: &Batch<'a>,
        layout: &'a Layout,
        mut sink: Box<dyn Sink + 'a>,
    ) -> io::Result<Self> {
        let has_balance = layout.columns.iter().any(|column| column.meaning.name == PAID);
        let mut added = COLUMNS.to_vec();
        added.extend(AGAINST_COLUMNS.into_iter().filter(|_| batch.against.is_some()));
        added.extend(["error", "warning"]);
        added.extend(has_balance.then_some("balance"));
        let mut summary =
            Summary { against: batch.against.map(|_| Revenue::default()), ..Summary::default() };
        for (place, heading) in layout.header.iter().enumerate() {
            // A list that was priced before must not end up with two columns called `total`.
            let clashes = added.iter().any(|name| name.eq_ignore_ascii_case(heading));
            sink.text(&[if clashes { "input_" } else { "" }, heading].concat())?;
            let column = layout.column_at(place);
            summary
                .columns
                .push((heading.clone(), column.map(|column| column.meaning.name.clone())));
        }
        added.iter().try_for_each(|name| sink.text(name))?;
        sink.end_row()?;
        let for_rows = |tariff| RowTariff::new(tariff, layout, *batch);
        Ok(Self {
            own: for_rows(batch.tariff),
            against: batch.against.map(for_rows),
            layout,
            has_balance,
            totals: TotalsWatch::new(layout),
            sink,
            summary,
            impact: batch.with_impact.then(|| Tally::new(*batch, layout)),
            against_lead: batch.against_lead(),
            lang: batch.lang,
        })
    }

    pub(crate) fn row(&mut self, record: &Record, listener: &mut dyn Listener) -> io::Result<()> {
        let kind = self.check(record).map(|()| self.totals.look_at(record));
        let mut outcome = match &kind {
            Err(error) => Outcome { error: Some(error.clone()), ..Outcome::default() },
            Ok(RowKind::Totals) => {
                Outcome { warnings: vec![say!(self.lang, LIST_TOTALS_ROW)], ..Outcome::default() }
            }
            Ok(_) => self.price(record),
        };
        if kind == Ok(RowKind::Suspect) {
            outcome.warnings.push(say!(self.lang, LIST_HAS_THE_SUMS));
        }
        if let Some(Damage::StrayQuote { first_line, last_line }) = record.damage {
            let warning = say!(self.lang, LIST_STRAY_QUOTE, first_line, last_line);
            listener.warn(&warning);
            outcome.warnings.insert(0, warning);
        }
        if outcome.error.is_none() && self.count(&outcome).is_none() {
            outcome.error = Some(say!(self.lang, OVERFLOW));
        }
        self.summary.failed += usize::from(outcome.error.is_some());
        self.summary.warned += usize::from(!outcome.warnings.is_empty());
        if let Some(impact) = &mut self.impact {
            impact.count(record, &outcome);
        }
        self.write(record, &outcome)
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

    /// `None` if the sums overflow.
    fn count(&mut self, Outcome { own, against, .. }: &Outcome) -> Option<()> {
        let (Some(own), summary) = (own, &mut self.summary) else { return Some(()) };
        let revenue = summary.revenue.plus(own.revenue)?;
        if let Some(other) = against {
            summary.against = Some(summary.against?.plus(other.revenue)?);
            summary.pay_more += usize::from(other.revenue.total > own.revenue.total);
            summary.pay_less += usize::from(other.revenue.total < own.revenue.total);
        }
        summary.revenue = revenue;
        summary.priced += 1;
        for (priced, counts) in [own].into_iter().chain(against).zip(&mut summary.left_out) {
            for why in &priced.left_out {
                match counts.iter_mut().find(|(known, _)| known == why) {
                    Some((_, rows)) => *rows += 1,
                    None => counts.push((why.clone(), 1)),
                }
            }
        }
        Some(())
    }

    fn write(&mut self, record: &Record, outcome: &Outcome) -> io::Result<()> {
        let (own, other) = (outcome.own.as_ref(), outcome.against.as_ref());
        self.sink.record(record)?;
        self.amounts(own)?;
        if self.against.is_some() {
            self.amounts(other)?;
            let difference = |(own, other): (&Priced, &Priced)| {
                other.revenue.total.checked_sub(own.revenue.total)
            };
            self.sink.amount(own.zip(other).and_then(difference))?;
        }
        self.sink.text(outcome.error.as_deref().unwrap_or_default())?;
        self.sink.text(&outcome.warnings.join(" "))?;
        if self.has_balance {
            self.sink.amount(own.and_then(|own| own.balance))?;
        }
        self.sink.end_row()
    }

    fn amounts(&mut self, priced: Option<&Priced>) -> io::Result<()> {
        let amounts = priced.map(|priced| [priced.revenue.net, priced.vat, priced.revenue.total]);
        (0..3).try_for_each(|place| self.sink.amount(amounts.map(|amounts| amounts[place])))
    }

    pub(crate) fn finish(mut self) -> io::Result<Summary> {
        self.summary.impact = self.impact.map(|tally| tally.finish(&self.summary));
        self.sink.finish().map(|()| self.summary)
    }
}
