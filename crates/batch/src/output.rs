//! Writes one priced row after another, and keeps the sums.

use crate::{
    impact::Tally,
    list::{Layout, Sink},
    outcome::Outcome,
    record::{Damage, Record},
    request::{Batch, Listener},
    row::{PAID, Priced},
    summary::{Revenue, Summary},
    totals_row::{RowKind, TotalsWatch},
};
use std::io;
use varmepris::Lang;
use varmepris_words::say;

const COLUMNS: [&str; 3] = ["net", "vat", "total"];
const AGAINST_COLUMNS: [&str; 4] = ["against_net", "against_vat", "against_total", "difference"];

pub(crate) struct Output<'a> {
    rows: usize,
    has_balance: bool,
    totals: TotalsWatch,
    sink: Box<dyn Sink + 'a>,
    summary: Summary,
    impact: Option<Tally<'a>>,
    lang: Lang,
}

impl<'a> Output<'a> {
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
        Ok(Self {
            rows: 0,
            has_balance,
            totals: TotalsWatch::new(layout),
            sink,
            summary,
            impact: batch.with_impact.then(|| Tally::new(*batch, layout)),
            lang: batch.lang,
        })
    }

    pub(crate) fn row(
        &mut self,
        record: &Record,
        priced: Result<Outcome, String>,
        listener: &mut dyn Listener,
    ) -> io::Result<()> {
        let mut outcome = match priced.map(|outcome| (self.totals.look_at(record), outcome)) {
            Err(error) => Outcome { error: Some(error), ..Outcome::default() },
            Ok((RowKind::Totals, _)) => {
                Outcome { warnings: vec![say!(self.lang, LIST_TOTALS_ROW)], ..Outcome::default() }
            }
            Ok((kind, mut outcome)) => {
                let has_the_sums = kind == RowKind::Suspect;
                outcome.warnings.extend(has_the_sums.then(|| say!(self.lang, LIST_HAS_THE_SUMS)));
                outcome
            }
        };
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
        self.rows += 1;
        if self.rows.is_multiple_of(10_000) {
            listener.progress(self.rows);
        }
        self.write(record, &outcome)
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
        if self.summary.against.is_some() {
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
