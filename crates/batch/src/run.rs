//! Opens a list and takes it through pricing.

use crate::{
    headings::{Headings, Purpose},
    list::{Discard, Layout, List, Rows, Sink},
    outcome::RowPricer,
    output::Output,
    pipeline,
    request::{Batch, Error, Format, Listener},
    summary::Summary,
    text, workbook,
};
use std::io::{self, Read, Write};

impl Batch<'_> {
    /// Prices the list in `input`, and writes the priced list to `output`.
    ///
    /// A list that cannot be read at all gives an [`Error::List`] of kind `InvalidData`. A bad row
    /// does not stop the run: it gets its error in the output, and the summary counts it.
    pub fn run(
        &self,
        input: impl Read + Send,
        output: impl Write + Send,
        listener: &mut dyn Listener,
    ) -> Result<Summary, Error> {
        let List { layout, mut rows } = open(self, input, Purpose::Pricing).map_err(Error::List)?;
        for notice in &layout.notices {
            listener.warn(notice);
        }
        price_rows(self, &layout, &mut *rows, output, listener)
    }
}

/// Reads a list as far as its header. Its first bytes tell a workbook from text, whatever the file
/// is called.
pub(crate) fn open<'r>(
    batch: &Batch<'_>,
    mut input: impl Read + Send + 'r,
    purpose: Purpose,
) -> io::Result<List<'r>> {
    let headings = Headings::new(batch, purpose)?;
    let mut start = Vec::new();
    input.by_ref().take(4).read_to_end(&mut start)?;
    let is_workbook = workbook::is_signature(&start);
    let input = io::Cursor::new(start).chain(input);
    if is_workbook { workbook::open(input, &headings) } else { text::open(input, &headings) }
}

pub(crate) fn price_rows(
    batch: &Batch<'_>,
    layout: &Layout,
    rows: &mut dyn Rows,
    output: impl Write + Send,
    listener: &mut dyn Listener,
) -> Result<Summary, Error> {
    let sink: Box<dyn Sink> = match batch.format {
        Format::Workbook => Box::new(workbook::Writer::new(output, layout, batch.lang)),
        Format::Text | Format::MarkedText => {
            Box::new(text::Writer::new(output, layout, batch.format))
        }
        Format::Nothing => Box::new(Discard),
    };
    let mut output = Output::new(batch, layout, sink).map_err(Error::Output)?;
    pipeline::run(rows, &RowPricer::new(batch, layout), &mut output, listener)?;
    output.finish().map_err(Error::Output)
}
