//! The board's paper: two pages on what new prices do to the revenue, with no customer's name.

mod groups;
mod pages;
mod weather;

use crate::{
    outcome::{Outcome, RowPricer},
    record::Record,
    request::{Batch, Error, Input, Listener},
    run::Surveyed,
};
use groups::Groups;
use pages::Pages;
use std::io;
use varmepris_papers::{Made, Paper, refuse_estimate};
use varmepris_words::{DateArithmetic, join, messages as m, say};
use weather::{Totals, WeatherPrices};

/// The paper, with what only the clerk is told about the list.
pub struct BoardPaper {
    /// Its warnings may name customers.
    pub made: Made,
    pub customers: usize,
    /// The number of rows with an error.
    pub failed: usize,
}

impl Batch<'_> {
    /// Makes the paper for a batch that has two tariffs. `by` is the heading of the column to give
    /// totals by, as in [`Batch::columns`].
    pub fn board_paper(
        &self,
        input: impl Input,
        paper: &Paper<'_>,
        by: Option<&str>,
        listener: &mut dyn Listener,
    ) -> Result<BoardPaper, Error> {
        let lang = self.lang;
        let after = self.against.ok_or_else(|| Error::Request(say!(lang, BOARD_WHICH_PRICES)))?;
        refuse_estimate(after, lang).map_err(Error::Request)?;
        let batch = Batch { with_impact: true, ..self.for_paper() };
        let mut list = Surveyed::open(&batch, input, listener).map_err(Error::List)?;
        let layout = list.layout();
        let mut groups = by.map(|heading| Groups::new(&layout, heading, &batch)).transpose()?;

        let mut all = Totals::default();
        let reprice = |pricer: &RowPricer<'_>, record: &Record, outcome: &Outcome| {
            WeatherPrices::of(pricer, record, outcome)
        };
        let mut count = |record: &Record, outcome: &Outcome, prices: Option<WeatherPrices>| {
            let Some(prices) = prices.filter(|_| outcome.error.is_none()) else { return Ok(()) };
            let totals = Totals::of_customer(&prices);
            all.add(&totals);
            if let Some(groups) = &mut groups {
                groups.add(record, &totals);
            }
            Ok(())
        };
        let summary = list.price_and(&batch, io::sink(), listener, &reprice, &mut count)?;
        if summary.priced == 0 {
            return Err(Error::Request(say!(lang, SOLVE_NO_ROWS)));
        }
        let groups = groups.map(Groups::finish).transpose()?;
        let impact = summary.impact.unwrap_or_default();
        let pages =
            Pages { paper, before: self.tariff.about(), after: after.about(), impact: &impact };
        let parts = [pages.revenue(), pages.weather_and_groups(&all, groups.as_ref())];

        let mut warnings = paper.warnings();
        warnings.extend(impact.account.warnings(impact.failed, impact.warned, lang));
        let made = Made {
            name: join!(lang, m::BOARD_FILE, "-", after.about().valid_from.iso(), ".html"),
            html: paper.file(m::BOARD_TITLE.get(lang), &paper.date(), &parts),
            warnings,
        };
        Ok(BoardPaper { made, customers: impact.priced, failed: impact.failed })
    }
}
