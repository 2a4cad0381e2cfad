//! Writes a letter for each customer of a list, as one printable file or as a workbook for mail merge.

mod address;
mod outlet;
mod summary;

pub(crate) use address::suggested_part;
pub use summary::LettersSummary;

use crate::{
    accepted_row::AcceptedRow,
    outcome::{Outcome, RowPricer},
    record::Record,
    request::{Batch, Error, Input, Listener},
    row::RowTariff,
    run::Surveyed,
};
use address::AddressColumns;
use outlet::Outlet;
use std::io::{self, Write};
use varmepris::internal::TariffInternals;
use varmepris_papers::{Addressee, Letter, Letters};
use varmepris_words::{list, say};

/// Says which letters to write, and how.
#[derive(Clone, Copy)]
pub struct Mailing<'a> {
    pub letters: &'a Letters<'a>,
    /// Pairs of a heading and the part of the address that the user says it holds, as in
    /// [`Batch::columns`]. An empty part keeps the column off the letters.
    pub recipients: &'a [(String, String)],
    pub only_substantial: bool,
    pub as_workbook: bool,
}

impl Batch<'_> {
    /// Writes the letters to `output`. They go by the prices of the mailing's change, whichever
    /// tariffs the batch has.
    pub fn letters(
        &self,
        input: impl Input,
        output: impl Write + Send,
        mailing: &Mailing<'_>,
        listener: &mut dyn Listener,
    ) -> Result<LettersSummary, Error> {
        let letters = mailing.letters;
        let change = letters.change();
        if mailing.only_substantial && !change.is_under_guidance() {
            return Err(Error::Request(say!(self.lang, REMIND_ONLY_KRONER)));
        }
        // A row with dates of its own must not pick the prices.
        let before = change.before.fixed();
        let after = change.after.fixed();
        let batch = Batch { tariff: &before, against: Some(&after), ..self.for_paper() };

        let mut list = Surveyed::open(&batch, input, listener).map_err(Error::List)?;
        let layout = list.layout();
        let columns = AddressColumns::find(&layout, mailing.recipients, &batch)?;
        let mut outlet = Outlet::start(output, &layout, letters, mailing.as_workbook, &batch)
            .map_err(Error::Output)?;
        let mut summary = LettersSummary::new(letters, columns.warnings(&batch));

        let mut long_letters = 0;
        let draft = |pricer: &RowPricer<'_>, record: &Record, outcome: &Outcome| {
            let tariffs = pricer.both().filter(|_| outcome.against.is_some())?;
            Some(
                columns
                    .addressee(record, batch.lang)
                    .and_then(|addressee| Ok((letter_for(record, tariffs, letters)?, addressee))),
            )
        };
        let mut send = |record: &Record, outcome: &Outcome, drafted: Option<Drafted>| {
            if outcome.standing.is_left_out() {
                return Ok(());
            }
            match approved(record, outcome, drafted, &batch) {
                Err(why) => {
                    summary.hold_back(record.line, layout.customer(record, batch.lang), why)
                }
                Ok((letter, _)) if mailing.only_substantial && !letter.is_substantial() => {
                    summary.not_substantial += 1;
                }
                Ok((letter, addressee)) => {
                    outlet.write(record, &letter, &addressee)?;
                    summary.written += 1;
                    summary.substantial += usize::from(letter.is_substantial());
                    long_letters += usize::from(letter.may_take_two_pages());
                }
            }
            Ok(())
        };
        let priced = list.price_and(&batch, io::sink(), listener, &draft, &mut send)?;
        summary.finish(priced);
        if !mailing.as_workbook {
            summary.warn_about_printing(long_letters);
        }
        outlet.finish(&summary).map_err(Error::Output)?;
        Ok(summary)
    }
}

/// A row's letter, or the reason why it cannot have one.
type Drafted = Result<(Letter, Addressee), String>;

fn letter_for(
    record: &Record,
    [before, after]: [&RowTariff<'_>; 2],
    letters: &Letters<'_>,
) -> Result<Letter, String> {
    let old = AcceptedRow::of(record, before)?.for_whole_year()?;
    let new = AcceptedRow::of(record, after)?.for_whole_year()?;
    letters.letter(&old.pairs(), &new.pairs())
}

/// A letter is sent only if nothing is wrong with its row, and nothing in it is in doubt.
fn approved(
    record: &Record,
    outcome: &Outcome,
    drafted: Option<Drafted>,
    batch: &Batch<'_>,
) -> Drafted {
    if let Some(error) = &outcome.error {
        return Err(error.clone());
    }
    let doubts = outcome.doubts(record, batch.lang);
    match drafted {
        Some(drafted) if doubts.is_empty() => drafted,
        _ => Err(list(batch.lang, doubts, " ")),
    }
}
