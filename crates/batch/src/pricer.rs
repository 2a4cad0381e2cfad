//! Prices one row after another, and keeps the sums.

use crate::{
    Batch,
    layout::Layout,
    output::Output,
    record::{Damage, MAX_ROW_BYTES, Record},
};
use std::{
    borrow::Cow,
    io::{self, Write},
};
use varmepris::{Money, Tariff, Totals};
use varmepris_words::{
    figures, list, say,
    typed::{self, Mark, Reading},
};

/// Sums over the rows that were priced.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    pub priced: usize,
    pub failed: usize,
    pub revenue: Revenue,
    /// Under the other tariff.
    pub against: Revenue,
    pub pay_more: usize,
    pub pay_less: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Revenue {
    pub net: Money,
    pub total: Money,
}

impl Revenue {
    fn plus(self, totals: Option<Totals>) -> Option<Self> {
        let Some(totals) = totals else { return Some(self) };
        Some(Self {
            net: self.net.checked_add(totals.net)?,
            total: self.total.checked_add(totals.total)?,
        })
    }
}

const COLUMNS: [&str; 3] = ["net", "vat", "total"];
const AGAINST_COLUMNS: [&str; 4] = ["against_net", "against_vat", "against_total", "difference"];

pub(crate) struct RowPricer<'a, W: Write> {
    batch: &'a Batch<'a>,
    layout: &'a Layout,
    /// For each of the two tariffs, which of the layout's answers it knows.
    knows: [Vec<bool>; 2],
    output: Output<W>,
    summary: Summary,
}

impl<'a, W: Write> RowPricer<'a, W> {
    /// Writes the header.
    pub(crate) fn new(batch: &'a Batch<'a>, layout: &'a Layout, out: W) -> io::Result<Self> {
        let against = AGAINST_COLUMNS.into_iter().filter(|_| batch.against.is_some());
        let added: Vec<&str> = COLUMNS.into_iter().chain(against).chain(["error"]).collect();
        let mut output = Output::new(out, layout)?;
        for heading in &layout.header {
            // A list that was priced before must not end up with two columns called `total`.
            let clashes = added.iter().any(|name| name.eq_ignore_ascii_case(heading));
            output.text(&[if clashes { "input_" } else { "" }, heading].concat());
        }
        added.iter().for_each(|name| output.text(name));
        output.end_row()?;
        let knows = [batch.tariff, batch.against.unwrap_or(batch.tariff)]
            .map(|tariff| layout.answers.iter().map(|(_, name)| tariff.knows(name)).collect());
        Ok(Self { batch, layout, knows, output, summary: Summary::default() })
    }

    /// Returns how many rows there have been.
    pub(crate) fn row(&mut self, record: &Record) -> io::Result<usize> {
        let width = self.layout.header.len();
        (0..width).for_each(|column| self.output.text(record.cell(column)));

        let own =
            self.check(record).and_then(|()| self.price(self.batch.tariff, &self.knows[0], record));
        let other = self.batch.against.filter(|_| own.is_ok()).map(|tariff| {
            self.price(tariff, &self.knows[1], record)
                .map_err(|error| ["--against: ", &error].concat())
        });
        let error =
            own.as_ref().err().or(other.as_ref().and_then(|other| other.as_ref().err())).cloned();
        let (own, other) = (own.ok(), other.and_then(Result::ok));
        let difference = own.zip(other).and_then(|(own, other)| other.total.checked_sub(own.total));
        self.amounts(own);
        if self.batch.against.is_some() {
            self.amounts(other);
            self.output.amount(difference);
        }
        let error = error
            .or_else(|| self.count(own, other).is_none().then(|| say!(self.batch.lang, OVERFLOW)));
        self.summary.failed += usize::from(error.is_some());
        self.output.text(&error.unwrap_or_default());
        self.output.end_row()?;
        Ok(self.summary.priced + self.summary.failed)
    }

    fn amounts(&mut self, totals: Option<Totals>) {
        let amounts =
            totals.map_or([None; 3], |totals| [totals.net, totals.vat, totals.total].map(Some));
        amounts.into_iter().for_each(|amount| self.output.amount(amount));
    }

    fn count(&mut self, own: Option<Totals>, other: Option<Totals>) -> Option<()> {
        let summary = &mut self.summary;
        (summary.revenue, summary.against) =
            (summary.revenue.plus(own)?, summary.against.plus(other)?);
        summary.priced += 1;
        if let Some((own, other)) = own.zip(other) {
            summary.pay_more += usize::from(other.total > own.total);
            summary.pay_less += usize::from(other.total < own.total);
        }
        Some(())
    }

    fn check(&self, record: &Record) -> Result<(), String> {
        let (lang, width) = (self.batch.lang, self.layout.header.len());
        let extra = || record.cells().skip(width);
        // A row may stop early or trail off in empty cells, as long as no answer is cut off.
        let is_short =
            self.layout.answers.last().is_some_and(|(column, _)| record.len() <= *column);
        match record.damage {
            Some(Damage::TooLong) => Err(say!(lang, LIST_ROW_TOO_LONG, MAX_ROW_BYTES / 1024)),
            Some(Damage::OpenQuote) => Err(say!(lang, LIST_OPEN_QUOTE)),
            None if is_short => Err(say!(lang, LIST_CELL_COUNT, record.len(), width)),
            // With commas, one cell too many may be "18,1" split in two, even if the last is empty.
            None if extra()
                .any(|cell| self.layout.separator == b',' || !cell.trim().is_empty()) =>
            {
                let message = say!(lang, LIST_CELL_COUNT, record.len(), width);
                Err([&message, " (", &list(lang, extra(), " | "), ")"].concat())
            }
            None => Ok(()),
        }
    }

    fn price(&self, tariff: &Tariff, knows: &[bool], record: &Record) -> Result<Totals, String> {
        let mut values = Vec::with_capacity(knows.len());
        for ((column, name), _) in
            self.layout.answers.iter().zip(knows).filter(|(_, known)| **known)
        {
            let cell = record.cell(*column).trim();
            if !cell.is_empty() {
                values.push((&**name, self.unambiguous(name, cell)?));
            }
        }
        let answers: Vec<(&str, &str)> =
            values.iter().map(|(name, value)| (*name, &**value)).collect();
        tariff
            .totals(&answers, self.batch.lang)
            .map_err(|error| error.to_string().replace('\n', " "))
    }

    /// Settles `18.100` by the list's decimal mark. The engine reads every other spelling itself.
    fn unambiguous<'c>(&self, name: &str, cell: &'c str) -> Result<Cow<'c, str>, String> {
        let Ok((reading @ Reading::Either { mark, decimal, thousands }, unit)) =
            typed::number(cell)
        else {
            return Ok(cell.into());
        };
        match self.layout.decimal.or(self.layout.usual_mark().filter(|usual| *usual == mark)) {
            Some(Mark::Point) if mark == Mark::Point => Ok(cell.into()),
            Some(known) => Ok((figures::plain(reading.with(known)) + unit).into()),
            None => {
                let [decimal, thousands] = [decimal.normalize(), thousands].map(figures::plain);
                Err(say!(self.batch.lang, LIST_AMBIGUOUS, name, cell, decimal, thousands))
            }
        }
    }

    pub(crate) fn finish(mut self) -> io::Result<Summary> {
        self.output.flush().map(|()| self.summary)
    }
}
