//! Writes one priced row after another, and keeps the sums.

use crate::{
    answer_names::PAID,
    impact::tally::Tally,
    list::{Layout, Sink},
    outcome::{BrokenRow, Outcome},
    record::{Damage, Record},
    request::{Batch, Listener},
    revenue::Revenue,
    row::Priced,
    summary::{ColumnUse, LeftOut, Summary},
    totals_row::{RowKind, TotalsWatch},
};
use std::io;
use varmepris::Lang;
use varmepris_words::say;

const COLUMNS: [&str; 3] = ["net", "vat", "total"];
const AGAINST_COLUMNS: [&str; 4] = ["against_net", "against_vat", "against_total", "difference"];
/// The listener hears of the progress each time that this many rows have been written.
const PROGRESS_ROWS: usize = 10_000;

pub(crate) struct Output<'a> {
    rows_written: usize,
    has_balance: bool,
    totals: TotalsWatch,
    sink: Box<dyn Sink + 'a>,
    summary: Summary,
    impact: Option<Tally<'a>>,
    lang: Lang,
}

impl<'a> Output<'a> {
    /// Starts the output by writing its header.
    pub(crate) fn new(
        batch: &Batch<'a>,
        layout: &'a Layout,
        sink: Box<dyn Sink + 'a>,
    ) -> io::Result<Self> {
        let column_use = |(index, heading): (usize, &String)| ColumnUse {
            heading: heading.clone(),
            answer: layout.column_at(index).map(|column| column.meaning.name.clone()),
        };
        let summary = Summary {
            against: batch.against.map(|_| Revenue::default()),
            columns: layout.header.iter().enumerate().map(column_use).collect(),
            ..Summary::default()
        };
        let mut output = Self {
            rows_written: 0,
            has_balance: layout.columns.iter().any(|column| column.meaning.name == PAID),
            totals: TotalsWatch::new(layout),
            sink,
            summary,
            impact: batch.with_impact.then(|| Tally::new(*batch, layout)),
            lang: batch.lang,
        };
        output.write_header(&layout.header)?;
        Ok(output)
    }

    /// Counts and writes the next row of the list.
    pub(crate) fn row(
        &mut self,
        record: &Record,
        outcome: Result<Outcome, BrokenRow>,
        listener: &mut dyn Listener,
    ) -> io::Result<()> {
        let mut outcome = outcome.map_or_else(
            |BrokenRow(error)| Outcome::failed(error),
            |outcome| self.unless_totals(record, outcome),
        );
        if let Some(Damage::StrayQuote { first_line, last_line }) = record.damage {
            let warning = say!(self.lang, LIST_STRAY_QUOTE, first_line, last_line);
            listener.warn(&warning);
            outcome.warnings.insert(0, warning);
        }
        if outcome.error.is_none() && self.add_to_sums(&outcome).is_none() {
            outcome.error = Some(say!(self.lang, OVERFLOW));
        }
        self.summary.failed += usize::from(outcome.error.is_some());
        self.summary.warned += usize::from(!outcome.warnings.is_empty());
        if let Some(impact) = &mut self.impact {
            impact.count(record, &outcome);
        }
        self.rows_written += 1;
        if self.rows_written.is_multiple_of(PROGRESS_ROWS) {
            listener.progress(self.rows_written);
        }
        self.write_row(record, &outcome)
    }

    /// Drops the price of a row that is the total of other rows. This cannot be done while the
    /// row is priced, because it takes the rows above to know.
    fn unless_totals(&mut self, record: &Record, mut outcome: Outcome) -> Outcome {
        match self.totals.look_at(record) {
            RowKind::Customer => {}
            RowKind::Suspect => outcome.warnings.push(say!(self.lang, LIST_HAS_THE_SUMS)),
            RowKind::Totals => {
                outcome = Outcome::default();
                outcome.warnings.push(say!(self.lang, LIST_TOTALS_ROW));
            }
        }
        outcome
    }

    /// Returns `None`, and changes nothing, if a sum would overflow.
    fn add_to_sums(&mut self, outcome: &Outcome) -> Option<()> {
        let Some(own) = &outcome.own else { return Some(()) };
        let summary = &mut self.summary;
        let revenue = summary.revenue.checked_add(own.revenue)?;
        if let Some(other) = &outcome.against {
            summary.against = Some(summary.against?.checked_add(other.revenue)?);
            summary.pay_more += usize::from(other.revenue.total > own.revenue.total);
            summary.pay_less += usize::from(other.revenue.total < own.revenue.total);
            count_left_out(&mut summary.left_out_against, other);
        }
        summary.revenue = revenue;
        summary.priced += 1;
        count_left_out(&mut summary.left_out, own);
        Some(())
    }

    fn write_header(&mut self, header: &[String]) -> io::Result<()> {
        let mut added = COLUMNS.to_vec();
        if self.summary.against.is_some() {
            added.extend(AGAINST_COLUMNS);
        }
        added.extend(["error", "warning"]);
        if self.has_balance {
            added.push("balance");
        }
        for heading in header {
            // A list that was priced before must not end up with two columns called `total`.
            if added.iter().any(|name| name.eq_ignore_ascii_case(heading)) {
                self.sink.text(&format!("input_{heading}"))?;
            } else {
                self.sink.text(heading)?;
            }
        }
        for name in added {
            self.sink.text(name)?;
        }
        self.sink.end_row()
    }

    fn write_row(&mut self, record: &Record, outcome: &Outcome) -> io::Result<()> {
        let own = outcome.own.as_ref();
        self.sink.record(record)?;
        self.write_amounts(own)?;
        if self.summary.against.is_some() {
            self.write_amounts(outcome.against.as_ref())?;
            self.sink.amount(outcome.difference())?;
        }
        self.sink.text(outcome.error.as_deref().unwrap_or_default())?;
        match &outcome.warnings[..] {
            [only] => self.sink.text(only)?,
            several => self.sink.text(&several.join(" "))?,
        }
        if self.has_balance {
            self.sink.amount(own.and_then(|own| own.balance))?;
        }
        self.sink.end_row()
    }

    fn write_amounts(&mut self, priced: Option<&Priced>) -> io::Result<()> {
        self.sink.amount(priced.map(|priced| priced.revenue.net))?;
        self.sink.amount(priced.map(|priced| priced.vat))?;
        self.sink.amount(priced.map(|priced| priced.revenue.total))
    }

    pub(crate) fn finish(mut self) -> io::Result<Summary> {
        self.summary.impact = self.impact.map(|tally| tally.finish(&self.summary));
        self.sink.finish()?;
        Ok(self.summary)
    }
}

fn count_left_out(counts: &mut Vec<LeftOut>, priced: &Priced) {
    for reason in &priced.left_out {
        match counts.iter_mut().find(|known| known.reason == *reason) {
            Some(known) => known.rows += 1,
            None => counts.push(LeftOut { reason: reason.clone(), rows: 1 }),
        }
    }
}
