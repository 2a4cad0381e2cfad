//! Opens a list, surveys it, and takes it through pricing.

use crate::{
    headings::{Headings, Purpose},
    list::{Discard, Layout, List, Sink, Source},
    outcome::{Outcome, RowPricer},
    output::{Output, Preface},
    pipeline,
    record::Record,
    request::{Batch, Error, Format, Input, Listener},
    row::makes_statement,
    summary::Summary,
    survey::Survey,
    text, workbook,
    years::Year,
};
use std::{
    io::{self, Read, Write},
    sync::Arc,
};
use varmepris::internal::TariffInternals;
use varmepris_words::{and_list, say};

impl Batch<'_> {
    /// Prices the list in `input`, and writes the priced list to `output`.
    ///
    /// A list that cannot be read at all gives an [`Error::List`] of kind `InvalidData`. A bad row
    /// does not stop the run: it gets its error in the output, and the summary counts it.
    pub fn run(
        &self,
        input: impl Input,
        output: impl Write + Send,
        listener: &mut dyn Listener,
    ) -> Result<Summary, Error> {
        let mut list = Surveyed::open(self, input, listener).map_err(Error::List)?;
        if !self.wants_one_set_of_prices {
            return list.price(self, output, listener);
        }
        let years = list.years(self)?;
        if let [only] = &years[..] {
            list.preface.year.clone_from(only);
        }
        if years.len() < 2 {
            return list.price(self, output, listener);
        }
        let doubt = say!(self.lang, DOUBT_ONE_SET, and_list(self.lang, years), list.preface.year);
        list.preface.doubts.push(doubt);
        list.price(&Batch { tariff: &self.tariff.fixed(), ..*self }, output, listener)
    }
}

/// Reads a list as far as its header. Its first bytes tell a workbook from text, whatever the file
/// is called.
pub(crate) fn open<'r>(
    batch: &Batch<'_>,
    mut input: impl Input + 'r,
    purpose: Purpose,
) -> io::Result<List<'r>> {
    let headings = Headings::new(batch, purpose)?;
    let mut start = Vec::new();
    input.rewind()?;
    input.by_ref().take(4).read_to_end(&mut start)?;
    input.rewind()?;
    if workbook::is_signature(&start) {
        workbook::open(input, &headings)
    } else {
        text::open(input, &headings)
    }
}

/// A list whose rows are known for what they are, and which can be priced as often as needed.
pub(crate) struct Surveyed<'r> {
    layout: Arc<Layout>,
    source: Box<dyn Source + 'r>,
    survey: Survey,
    /// The error with which the list broke off during the survey.
    broke_off: Option<Error>,
    preface: Preface,
}

impl<'r> Surveyed<'r> {
    pub(crate) fn open(
        batch: &Batch<'_>,
        input: impl Input + 'r,
        listener: &mut dyn Listener,
    ) -> io::Result<Self> {
        let List { layout, mut source } = open(batch, input, Purpose::Pricing)?;
        for notice in &layout.notices {
            listener.warn(notice);
        }
        let (survey, outcome) = Survey::of(&mut *source.rows()?, &layout, batch);
        let mut doubts = layout.workbook.as_ref().map(|one| one.doubts.clone()).unwrap_or_default();
        if batch.tariffs().any(|tariff| tariff.second_hand().is_some()) {
            doubts.push(say!(batch.lang, DOUBT_SECOND_HAND));
        }
        doubts.extend(survey.dates.advice(&layout, batch));
        let preface = Preface { doubts, year: Year::of_prices(batch.tariff).name(batch.lang) };
        Ok(Self { layout: Arc::new(layout), source, survey, broke_off: outcome.err(), preface })
    }

    /// The layout is shared, so that a caller can use it while the rows are being read.
    pub(crate) fn layout(&self) -> Arc<Layout> {
        self.layout.clone()
    }

    /// If the list breaks off, the rows before that are still written.
    pub(crate) fn price(
        &mut self,
        batch: &Batch<'_>,
        output: impl Write + Send,
        listener: &mut dyn Listener,
    ) -> Result<Summary, Error> {
        self.price_and(batch, output, listener, &|_, _, _| (), &mut |_, _, ()| Ok(()))
    }

    /// Works as [`Self::price`] does, and does more with each row. `work` runs on any thread once the
    /// row is priced. `take` gets its results in the list's order, with all that is known of the row.
    pub(crate) fn price_and<T>(
        &mut self,
        batch: &Batch<'_>,
        output: impl Write + Send,
        listener: &mut dyn Listener,
        work: &(impl Fn(&RowPricer<'_>, &Record, &Outcome) -> T + Sync),
        take: &mut (impl FnMut(&Record, &Outcome, T) -> io::Result<()> + Send),
    ) -> Result<Summary, Error> {
        let layout = &*self.layout;
        let mut rows = self.source.rows().map_err(Error::List)?;
        let sink: Box<dyn Sink> = match batch.format {
            Format::Workbook => Box::new(workbook::Writer::new(output, layout, batch)),
            Format::Text | Format::MarkedText => Box::new(text::Writer::new(output, layout, batch)),
            Format::Nothing => Box::new(Discard),
        };
        let mut output =
            Output::new(batch, layout, &self.survey, &self.preface, sink).map_err(Error::Output)?;
        let pricer = RowPricer::new(batch, layout, &self.survey);
        let price_and_work = |record: &Record| {
            let outcome = pricer.outcome(record);
            let result = work(&pricer, record, &outcome);
            (outcome, result)
        };
        pipeline::run(&mut *rows, &price_and_work, &mut |record, (mut outcome, result)| {
            output.row(record, &mut outcome, listener)?;
            take(record, &outcome, result)
        })?;
        match self.broke_off.take() {
            Some(error) => Err(error),
            None => output.finish().map_err(Error::Output),
        }
    }

    /// Returns the name of each year whose prices some row would get, if rows can choose their prices.
    fn years(&mut self, batch: &Batch<'_>) -> Result<Vec<String>, Error> {
        let mut names = self.layout.columns.iter().map(|column| &column.meaning.name);
        let has_statements = names.any(|name| makes_statement(batch.tariff, name));
        if !has_statements || batch.tariff.has_one_set_of_prices() {
            return Ok(Vec::new());
        }
        let trial = Batch { format: Format::Nothing, with_impact: false, ..*batch };
        Ok(self.price(&trial, io::sink(), &mut ())?.account.years)
    }
}
