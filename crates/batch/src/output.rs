//! Writes one priced row after another, and keeps the sums.

use crate::{
    account::Ledger,
    added_columns,
    answer_names::PAID,
    impact::tally::Tally,
    list::{Layout, Sink},
    outcome::Outcome,
    record::{Damage, Record},
    request::{Batch, Listener},
    revenue::Revenue,
    row::Priced,
    standing::Standing,
    summary::{ColumnUse, LeftOut, Summary},
    survey::{Repeats, Survey},
};
use std::io;
use varmepris_present::report::Block;
use varmepris_words::say;

/// What is known about a list as a whole before its first row is written.
#[derive(Clone)]
pub(crate) struct Preface {
    /// Each of these is a sentence about something that may make the revenue wrong.
    pub doubts: Vec<String>,
    /// The name of the year whose prices the rows get.
    pub year: String,
}

pub(crate) struct Output<'a> {
    rows_written: usize,
    has_balance: bool,
    repeats: Repeats,
    ledger: Ledger<'a>,
    sink: Box<dyn Sink + 'a>,
    summary: Summary,
    impact: Option<Tally<'a>>,
    batch: Batch<'a>,
}

impl<'a> Output<'a> {
    /// Starts the output by writing its header.
    pub(crate) fn new(
        batch: &Batch<'a>,
        layout: &'a Layout,
        survey: &Survey,
        preface: &Preface,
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
            has_balance: layout.has_answer(PAID),
            repeats: survey.repeats.clone(),
            ledger: Ledger::new(*batch, layout, preface.doubts.clone()),
            sink,
            summary,
            impact: batch.with_impact.then(|| Tally::new(*batch, layout)),
            batch: *batch,
        };
        for heading in added_columns::header(layout, batch, &preface.year) {
            output.sink.text(&heading)?;
        }
        output.sink.end_row()?;
        Ok(output)
    }

    /// Counts and writes the next row of the list.
    pub(crate) fn row(
        &mut self,
        record: &Record,
        outcome: &mut Outcome,
        listener: &mut dyn Listener,
    ) -> io::Result<()> {
        self.note_repeat(record, outcome);
        if let Some(Damage::StrayQuote { first_line, last_line }) = record.damage {
            let warning = say!(self.batch.lang, LIST_STRAY_QUOTE, first_line, last_line);
            listener.warn(&warning);
            outcome.warnings.insert(0, warning);
        }
        if outcome.error.is_none() && self.add_to_sums(outcome).is_none() {
            outcome.error = Some(say!(self.batch.lang, OVERFLOW));
        }
        let other_year = self.ledger.count(record, outcome);
        outcome.warnings.extend(other_year);
        self.summary.failed += usize::from(outcome.error.is_some());
        self.summary.warned += usize::from(!outcome.warnings.is_empty());
        if let Some(impact) = &mut self.impact {
            impact.count(record, outcome);
        }
        self.rows_written += 1;
        if self.rows_written.is_multiple_of(self.batch.progress_rows) {
            listener.progress(self.rows_written);
        }
        self.write_row(record, outcome)
    }

    /// This cannot be done while the row is priced, because it takes the rows before it to know.
    fn note_repeat(&mut self, record: &Record, outcome: &mut Outcome) {
        if outcome.own.is_some()
            && let Some(earlier) = self.repeats.earlier(record)
            && outcome.standing == Standing::Customer
        {
            outcome.standing = Standing::Repeat(earlier);
            outcome.warnings.extend(outcome.standing.warning(&self.batch));
        }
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
        let lang = self.batch.lang;
        let mut summary = self.summary;
        let has_unpriced_incentive =
            !summary.left_out.is_empty() || !summary.left_out_against.is_empty();
        summary.account = self.ledger.finish(summary.revenue.net, has_unpriced_incentive);
        summary.impact = self.impact.map(|tally| tally.finish(&summary));

        let mut blocks = vec![summary.account.table(lang)];
        blocks.extend(summary.revenue_sentences(lang).into_iter().map(Block::Text));
        let mut warnings = summary.account.warnings(summary.failed, summary.warned, lang);
        warnings.extend(summary.left_out_sentences(self.batch.against_prefix(), lang));
        blocks.extend(warnings.into_iter().map(Block::Warning));
        self.sink.finish(&blocks)?;
        Ok(summary)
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
